/** Two bare HTTP servers: the first forwards to the second, which says what it saw. */

import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { Callers } from '../../../server/access/callers.ts';
import { setLimits } from '../../../server/access/limits.ts';
import { Sockets } from '../../../server/access/sockets.ts';
import { Forwarder, MISDIRECTED, receive } from '../../../server/cluster/forwarding.ts';

const CLIENT = '192.0.2.7';

async function listening(listener: RequestListener) {
  const server = createServer(listener);

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());

  return { server, address: `127.0.0.1:${(server.address() as AddressInfo).port}` };
}

/** `pass` is the one that the first shows. */
async function pair(pass: string) {
  const sockets = new Sockets(new Callers());
  const back = await listening((request, response) => {
    const arrival = receive(request, { id: 'back', address: back.address, pass: 'right' }, sockets);
    const { socket, headers, url } = request;
    if (arrival === 'misdirected') return void response.writeHead(MISDIRECTED).end();

    response.writeHead(201).flushHeaders();
    void text(request).then((body) =>
      response.write(JSON.stringify({ from: socket.remoteAddress, host: headers.host, url, body })),
    );
    if (url !== '/held') request.once('end', () => setImmediate(() => response.end()));
  });
  const front = await listening((request, response) => {
    Object.defineProperty(request.socket, 'remoteAddress', { value: CLIENT, configurable: true });
    new Forwarder()
      .request({ id: 'back', address: back.address, pass }, request, request.url!, response)
      .catch(() => response.writeHead(503).end());
  });

  back.server.on('connection', (socket) => sockets.connected(socket));

  return front.address;
}

test("the owner sees the client's address, host, path and body", async () => {
  const host = await pair('right');
  const response = await fetch(`http://${host}/a?b`, { method: 'POST', body: 'é'.repeat(100_000) });

  expect(response.status).toBe(201);
  expect(await response.json()).toEqual({ from: CLIENT, host, url: '/a?b', body: 'é'.repeat(100_000) });
});

test('a process that has since taken that address does not serve it', async () =>
  expect((await fetch(`http://${await pair('old')}/`)).status).toBe(503));

test("forwarded connections are not counted against the forwarder's address", async () => {
  const host = await pair('right');

  setLimits({ 'connections-per-address': 1 });
  onTestFinished(() => setLimits());

  for (let held = 0; held < 3; held++) expect((await fetch(`http://${host}/held`)).status).toBe(201);
});
