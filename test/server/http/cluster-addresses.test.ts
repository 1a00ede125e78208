import { expect, test } from 'vitest';
import { ownAddress, siblingOrigins } from '../../../server/cluster/addresses.ts';

const listening = (address: string) => ({ address, port: 2567, family: '' });

test.each([
  ['127.0.0.1', undefined, '127.0.0.1:2567'],
  ['::1', undefined, '[::1]:2567'],
  ['0.0.0.0', 'node1', 'node1:2567'],
  ['0.0.0.0', '[fd00::5]', '[fd00::5]:2567'],
  ['0.0.0.0', 'node1:80', 'node1:80'],
])('a process on %s that advertises %s is at %s', (address, advertised, expected) =>
  expect(ownAddress(listening(address), advertised)).toBe(expected),
);

test('one on every address names one of them', () =>
  expect(ownAddress(listening('0.0.0.0'))).toMatch(/^[1-9][\d.]+:2567$/));

test.each([
  ['by its own address', { host: '10.0.0.1:2567' }, ['http://10.0.0.1:2568', 'http://10.0.0.2']],
  ['by another name', { host: 'club.example:2567' }, ['http://club.example:2568']],
  ["by a balancer's port", { host: '10.0.0.1:8080' }, []],
  ['through a proxy', { host: '10.0.0.1:2567', 'x-forwarded-for': '192.0.2.1' }, []],
  ['with a host that would break out of a policy', { host: 'a;script-src*:2567' }, []],
  ['with no host', {}, []],
])('a browser that comes %s is told of the siblings that it could reach', (_, headers, expected) =>
  expect(siblingOrigins(headers, '10.0.0.1:2567', ['10.0.0.1:2567', '10.0.0.1:2568', '10.0.0.2:80'])).toEqual(
    expected,
  ),
);
