import { describe, expect, test } from 'vitest';
import { WebSocket } from 'ws';
import { networkOf } from '../../../server/access/callers.ts';
import { call, from, openSocket, serve, type Headers } from './calling.ts';

const PUBLIC = 'https://trains.example.org';
const THROUGH_TLS = { 'x-forwarded-proto': 'https', 'x-forwarded-host': 'trains.example.org' };

describe('a page', () => {
  test.each<[string, Headers, object, boolean]>([
    ['of its own', { host: 'club:2567', origin: 'http://club:2567' }, {}, true],
    ['of another site', { origin: 'http://elsewhere.test' }, {}, false],
    ['on another port', { host: 'club:2567', origin: 'http://club:8080' }, {}, false],
    ['whose name only starts the same', { host: 'club', origin: 'http://club.elsewhere.test' }, {}, false],
    ['in a sandbox', { origin: 'null' }, {}, false],
    ['that only embeds it', { 'sec-fetch-site': 'cross-site' }, {}, false],
    [
      'behind a proxy that passes on the host',
      { host: 'trains.example.org:443', origin: PUBLIC },
      { trustProxy: [] },
      true,
    ],
    ['behind a trusted proxy', { ...THROUGH_TLS, origin: PUBLIC }, {}, true],
    ['behind a proxy that is not trusted', { ...THROUGH_TLS, origin: PUBLIC }, { trustProxy: [] }, false],
    ['on plain HTTP, of a site with TLS', { ...THROUGH_TLS, origin: 'http://trains.example.org' }, {}, false],
    ['whose origin is listed', { origin: PUBLIC }, { origins: [PUBLIC] }, true],
  ])('%s is judged alike for a request and a socket', async (_, headers, access, allowed) => {
    const server = await serve(access);
    const route = `POST /api/games/${await server.createGame()}/seats`;
    const socket = await openSocket(server, (await call(server, route, {})).body, headers);

    expect((await call(server, route, {}, headers)).status).toBe(allowed ? 201 : 403);
    expect(socket).toEqual(allowed ? expect.any(WebSocket) : 403);
  });
});

test('every answer has a policy that allows no eval and nothing inline, and may not be framed', async () => {
  const server = await serve();

  for (const route of ['GET /api/games', 'GET /nowhere', 'POST /api/games']) {
    const { headers } = await call(server, route, undefined, { host: "evil; script-src 'unsafe-inline'" });

    expect(headers['content-security-policy']).toMatch(
      /^default-src 'none';script-src 'self';.*frame-ancestors 'none'/,
    );
    expect(headers['content-security-policy']).not.toMatch(/unsafe|\*/);
    expect(headers).toMatchObject({ 'referrer-policy': 'same-origin', 'x-content-type-options': 'nosniff' });
  }
});

test.each([
  [['loopback'], true],
  [['10.0.0.0/8'], false],
  [[], false],
])('with proxies at %j, it is %s that forwarded headers are believed', async (trustProxy, believed) => {
  const server = await serve({ trustProxy, limits: { requests: 1 } });
  const { headers } = await call(server, 'GET /api/games', undefined, {
    ...THROUGH_TLS,
    ...from('203.0.113.1'),
  });

  expect('strict-transport-security' in headers).toBe(believed);
  expect(headers['content-security-policy']?.includes('wss://trains.example.org')).toBe(believed);
  expect((await call(server, 'GET /api/games', undefined, from('203.0.113.2'))).status).toBe(
    believed ? 200 : 429,
  );
});

test('a client cannot choose its address by adding to the header that its proxy passes on', async () => {
  const server = await serve({ limits: { requests: 1 } });
  const ask = async (chain: string) => (await call(server, 'GET /api/games', undefined, from(chain))).status;

  expect([await ask('10.1.1.1, 203.0.113.1'), await ask('10.2.2.2, 203.0.113.1:4711')]).toEqual([200, 429]);
  expect([await ask('nonsense'), await ask('other nonsense')]).toEqual([200, 429]);
});

test('an IPv6 network is one address, and IPv4 is the same however it is written', () => {
  expect(networkOf('2001:db8:0:1::1')).toBe(networkOf('2001:DB8:0:ff:1:2:3:4'));
  expect(networkOf('2001:db8:0:1::1')).not.toBe(networkOf('2001:db8:0:100::1'));
  expect(networkOf('::ffff:203.0.113.1')).toBe('203.0.113.1');
});
