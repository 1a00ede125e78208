import { expect, test } from 'vitest';
import { invitation } from '../../../server/http/invitation.ts';

const on = (address: string) => invitation({ address, port: 2567, family: '' }, ['192.0.2.7']);

test('on loopback, it says how to let others in', () => {
  expect(on('127.0.0.1')).toMatch(/http:\/\/127\.0\.0\.1:2567\/[^]*--host 0\.0\.0\.0/);
  expect(on('::1')).toContain('http://[::1]:2567/');
  expect(on('127.0.0.1')).not.toContain('192.0.2.7');
});

test('on every address, it gives those that others can use', () => {
  expect(on('0.0.0.0')).toContain('http://192.0.2.7:2567/');
  expect(on('0.0.0.0')).not.toContain('0.0.0.0');
});
