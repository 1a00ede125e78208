/**
 * With no load balancer, a page whose own process has died carries on through another. So each process tells such a
 * browser of the others, and treats their pages as its own.
 */

import type { IncomingMessage } from 'node:http';
import type { RequestHandler } from 'express';
import { OTHERS_HEADER } from '../../shared/cluster.ts';
import type { Sockets } from '../access/sockets.ts';
import { siblingOrigins } from '../cluster/addresses.ts';
import type { Cluster } from '../cluster/cluster.ts';
import { MISDIRECTED, receive } from '../cluster/forwarding.ts';

/** They go in a header of every answer. */
const MOST_NAMED = 8;
const PREFLIGHT_KEPT_SECONDS = 600;

function originsOf({ roll }: Cluster, request: IncomingMessage, deadToo: boolean): string[] {
  const others = roll.others.filter(({ alive }) => alive || deadToo).map(({ address }) => address);

  return siblingOrigins(request.headers, roll.self.address, others);
}

/** Those that the sender may turn to. */
export const siblingsFor = (cluster: Cluster, request: IncomingMessage): string[] =>
  originsOf(cluster, request, false).slice(0, MOST_NAMED);

/** If it is from a sibling's page, makes it look as if from this process's own, and returns the true origin. */
export function adoptSiblingsPage(cluster: Cluster, request: IncomingMessage): string | undefined {
  const { headers } = request;
  const { origin } = headers;
  if (origin === undefined || !originsOf(cluster, request, true).includes(origin)) return undefined;

  headers.origin = `http://${headers.host}`;
  delete headers['sec-fetch-site'];

  return origin;
}

/** It comes before everything that reads a request's address or origin. */
export function clusterDoor(cluster: Cluster, sockets: Sockets): RequestHandler {
  return (request, response, next) => {
    const arrival = receive(request, cluster.roll.self, sockets);
    if (arrival === 'misdirected') return void response.status(MISDIRECTED).end();
    if (arrival === 'forwarded') return next();

    const others = siblingsFor(cluster, request);
    const origin = adoptSiblingsPage(cluster, request);

    if (others.length > 0) response.set(OTHERS_HEADER, others.join());
    if (origin === undefined) return next();

    response.vary('Origin');
    response.set({ 'Access-Control-Allow-Origin': origin, 'Access-Control-Expose-Headers': '*' });
    if (request.method !== 'OPTIONS') return next();

    response.set({
      'Access-Control-Allow-Methods': '*',
      'Access-Control-Allow-Headers': request.get('access-control-request-headers') ?? '',
      'Access-Control-Max-Age': String(PREFLIGHT_KEPT_SECONDS),
    });
    response.status(204).end();
  };
}
