/** What a server prints when it is ready: where it is, and how to bring others in. */

import type { AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

const EVERY_ADDRESS = ['0.0.0.0', '::'];

const isLoopback = (address: string): boolean => address.startsWith('127.') || address === '::1';

function networkAddresses(): string[] {
  return Object.values(networkInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => address);
}

export function invitation({ address, port }: AddressInfo, onNetwork = networkAddresses()): string {
  const url = (host: string) => `http://${host.includes(':') ? `[${host}]` : host}:${port}/`;
  const everywhere = EVERY_ADDRESS.includes(address);
  const opening = `Lineclear is running at ${url(everywhere ? '127.0.0.1' : address)}`;

  if (isLoopback(address)) {
    return [
      opening,
      'Only this computer can reach it. To invite others, start it with --host 0.0.0.0',
      "(npm start -- --host 0.0.0.0) and send them a game's link or code.",
    ].join('\n');
  }

  return [
    opening,
    "To invite others, send them a game's code and this address:",
    ...(everywhere ? onNetwork : [address]).map((host) => `  ${url(host)}`),
    'Anyone who can reach the address can play.',
  ].join('\n');
}
