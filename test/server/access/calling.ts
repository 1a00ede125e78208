/** Requests and sockets with any headers, which `fetch` would not send. */

import { once } from 'node:events';
import { request, type IncomingHttpHeaders, type IncomingMessage } from 'node:http';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import type { AccessOptions } from '../../../server/access/access.ts';
import { TOKENS_HEADER, type Seat } from '../../../shared/protocol.ts';
import { startTestServer, type TestServer } from '../test-server.ts';
import { twoBoxes } from '../two-boxes/two-boxes.ts';

export const KEY = 'the-operators-key';

export type Headers = Record<string, string>;

/** It closes when the test ends. Loopback is its proxy, so that a test can come `from` any address. */
export async function serve(access: AccessOptions = {}): Promise<TestServer> {
  const server = await startTestServer({ maps: [twoBoxes], access: { trustProxy: ['loopback'], ...access } });

  onTestFinished(async () => void (await server.close()));

  return server;
}

export const from = (address: string): Headers => ({ 'x-forwarded-for': address });
export const showing = (token: string): Headers => ({ [TOKENS_HEADER]: token });
export const withKey = (key = KEY): Headers => ({ authorization: `Bearer ${key}` });

export interface Answer {
  status: number;
  headers: IncomingHttpHeaders;
  text: string;
  body: any;
}

/** `route` is such as `GET /healthz`. Bytes are sent as a file, and anything else as JSON. */
export async function call({ url }: TestServer, route: string, body?: unknown, headers: Headers = {}) {
  const [method, path] = route.split(' ');
  const isFile = body instanceof Uint8Array;
  const sent = isFile ? body : Buffer.from(JSON.stringify(body) ?? '');
  const about = {
    'content-type': `application/${isFile ? 'octet-stream' : 'json'}`,
    'content-length': sent.length,
  };
  const asking = request(url, { method, path, headers: { ...(body !== undefined && about), ...headers } });
  const [response] = (await once(asking.end(sent), 'response')) as [IncomingMessage];

  return answerIn(response);
}

export async function answerIn(response: IncomingMessage): Promise<Answer> {
  const { statusCode: status = 0, headers } = response;
  const whole = await text(response);

  return {
    status,
    headers,
    text: whole,
    body: /^[[{]/.test(whole) && headers['content-type']?.includes('/json') && JSON.parse(whole),
  };
}

/** Resolves to the socket, which has not answered its handshake; or to the status or close code that refused it. */
export function openSocket({ url }: TestServer, { reservation }: Seat, headers: Headers = {}) {
  const { processId, roomId, sessionId } = reservation;
  const address = `${url.replace('http', 'ws')}/${processId}/${roomId}?sessionId=${sessionId}`;
  const socket = new WebSocket(address, { headers });

  return new Promise<WebSocket | number>((resolve, reject) => {
    socket.once('message', () => resolve(socket));
    socket.once('close', resolve);
    socket.once('unexpected-response', (_, response) => resolve(response.resume().statusCode!));
    socket.on('error', reject);
  });
}
