/** Where processes reach one another, and where a browser that has no load balancer may. An address is `host:port`. */

import type { IncomingHttpHeaders } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { networkInterfaces } from 'node:os';

const EVERY_ADDRESS = ['0.0.0.0', '::'];
const OF_A_PROXY = ['forwarded', 'x-forwarded-for', 'x-forwarded-host', 'x-forwarded-proto', 'x-real-ip'];
const HTTP_PORT = 80;

const addressOf = (host: string, port: number): string => `${isIPv6(host) ? `[${host}]` : host}:${port}`;

export function partsOf(address: string): { host: string; port: number } {
  const { hostname, port } = new URL(`http://${address}`);

  return { host: hostname.replace(/^\[|\]$/g, ''), port: Number(port || HTTP_PORT) };
}

/** `advertised` is the operator's word for it, with or without a port. */
export function ownAddress({ address, port }: AddressInfo, advertised?: string): string {
  if (advertised !== undefined) return /:\d+$/.test(advertised) ? advertised : `${advertised}:${port}`;
  if (!EVERY_ADDRESS.includes(address)) return addressOf(address, port);

  const outward = Object.values(networkInterfaces())
    .flat()
    .find((each) => each?.family === 'IPv4' && !each.internal);

  return addressOf(outward?.address ?? '127.0.0.1', port);
}

/**
 * The origins of the other processes, as the sender of this request would reach them. One who came through a proxy is
 * told of none. One who knows this machine by another name is told only of those on it, by that name.
 */
export function siblingOrigins(headers: IncomingHttpHeaders, own: string, others: string[]): string[] {
  if (OF_A_PROXY.some((name) => name in headers) || !URL.canParse(`http://${headers.host ?? ''}`)) return [];

  const [asked, self] = [partsOf(headers.host!), partsOf(own)];
  // It goes into a content security policy.
  if (asked.port !== self.port || !/^[\w.:-]+$/.test(asked.host)) return [];

  const reachable = others.flatMap((address) => {
    const { host, port } = partsOf(address);
    if (address === own) return [];
    if (host === self.host) return addressOf(asked.host, port);

    return asked.host === self.host ? address : [];
  });

  return [...new Set(reachable.map((address) => new URL(`http://${address}`).origin))];
}
