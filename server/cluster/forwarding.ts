/**
 * Passes a request or a socket to the process that owns its game. That one sees it just as this one did, down to the
 * client's address, so no check needs to know that there is a cluster.
 */

import { timingSafeEqual } from 'node:crypto';
import { once } from 'node:events';
import {
  request as send,
  type IncomingHttpHeaders,
  type IncomingMessage,
  type ServerResponse,
} from 'node:http';
import { connect, type Socket } from 'node:net';
import { pipeline, type Duplex } from 'node:stream';
import type { Sockets } from '../access/sockets.ts';
import { log } from '../operations/log.ts';
import { keyOf } from '../store/keys.ts';
import { LeaseLost } from '../store/leases.ts';
import type { Process } from '../store/processes.ts';
import { partsOf } from './addresses.ts';

/** The pass of the process that it is meant for, and the client's address. */
const FORWARDED = 'lineclear-forwarded';
const CONNECTING_MS = 2000;
/** These are about one connection, not the message. */
const HOP_BY_HOP = ['connection', 'keep-alive', 'expect'];
export const MISDIRECTED = 421;

const endToEnd = (headers: IncomingHttpHeaders, ...more: string[]): IncomingHttpHeaders =>
  Object.fromEntries(Object.entries(headers).filter(([name]) => ![...HOP_BY_HOP, ...more].includes(name)));

const vouchFor = (request: IncomingMessage, { pass }: Process) => ({
  [FORWARDED]: `${pass} ${request.socket.remoteAddress}`,
});

/** `misdirected` if it was meant for a process that had this address before, or is a client's invention. */
export function receive(
  request: IncomingMessage,
  self: Process,
  sockets: Sockets,
): 'first-hand' | 'forwarded' | 'misdirected' {
  const header = request.headers[FORWARDED];
  if (header === undefined) return 'first-hand';

  const [pass, address] = String(header).split(' ');
  if (!timingSafeEqual(Buffer.from(keyOf(pass)), Buffer.from(keyOf(self.pass)))) return 'misdirected';

  // Each has a connection to itself, which the forwarding process has counted already.
  sockets.excuse(request.socket);
  Object.defineProperty(request.socket, 'remoteAddress', { value: address, configurable: true });

  return 'forwarded';
}

export class Forwarder {
  /** Each open connection, and the ID of the process that it goes to. */
  private readonly lines = new Map<Socket, string>();
  private readonly unreachable = new Set<string>();

  /** False, with the request untouched, if that process cannot be reached. */
  async request(
    to: Process,
    request: IncomingMessage,
    url: string,
    response: ServerResponse,
  ): Promise<boolean> {
    const line = await this.dial(to);
    if (!line) return false;
    if (response.closed) return Boolean(line.destroy());

    const headers = { ...endToEnd(request.headers), ...vouchFor(request, to) };
    const onward = send({ createConnection: () => line, method: request.method, path: url, headers });

    response.once('close', () => line.destroy());
    request.pipe(onward.on('error', () => undefined));

    const [answer] = (await once(onward, 'response').catch(() => [])) as [IncomingMessage?];
    if (!answer || answer.statusCode === MISDIRECTED) throw new LeaseLost();

    response.writeHead(answer.statusCode!, endToEnd(answer.headers, 'transfer-encoding'));
    pipeline(answer, response, () => undefined);

    return true;
  }

  /** Bytes go through as they are, so pings time the whole way, and a slow reader is felt by the owner. */
  async socket(to: Process, request: IncomingMessage, socket: Duplex, head: Buffer): Promise<void> {
    const line = await this.dial(to);
    if (!line) return void socket.destroy();

    const headers = Object.entries({ ...request.headers, ...vouchFor(request, to) });
    const lines = [
      `GET ${request.url} HTTP/1.1`,
      ...headers.map(([name, value]) => `${name}: ${String(value)}`),
    ];

    line.write(`${lines.join('\r\n')}\r\n\r\n`, 'latin1');
    line.write(head);
    pipeline(socket, line, socket, () => [socket, line].forEach((end) => end.destroy()));
  }

  /** A process that has frozen, or lost its power, closes nothing itself. */
  hangUp(on: (id: string) => boolean): void {
    for (const [line, id] of this.lines) if (on(id)) line.destroy();
  }

  private async dial({ id, address }: Process): Promise<Socket | undefined> {
    const line = connect({ ...partsOf(address), noDelay: true }).on('error', () => undefined);

    try {
      await once(line, 'connect', { signal: AbortSignal.timeout(CONNECTING_MS) });
    } catch (err) {
      if (!this.unreachable.has(id)) log.warn({ err, address }, 'Another process cannot be reached');
      this.unreachable.add(id);

      return void line.destroy();
    }

    this.unreachable.delete(id);
    this.lines.set(line, id);

    return line.once('close', () => this.lines.delete(line));
  }
}
