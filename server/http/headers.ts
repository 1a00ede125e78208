/** The headers that tell a browser what Lineclear's pages may do, and what other sites may do with them. */

import { randomBytes } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { RequestHandler, Response } from 'express';
import helmet, { strictTransportSecurity } from 'helmet';
import type { Services } from './api.ts';
import { siblingsFor } from './sibling-pages.ts';

const NONCE_BYTES = 16;

/** The one way for a page to add a style sheet of its own making, as the workshop's editor does. */
export const nonceOf = (response: ServerResponse): string =>
  (((response as Response).locals.nonce as string | undefined) ??=
    randomBytes(NONCE_BYTES).toString('base64'));

export function securityHeaders({ access: { callers, origins }, cluster }: Services): RequestHandler[] {
  /** Some browsers do not take `'self'` to cover a socket. A policy has no way to name an IPv6 address. */
  function reachable(request: IncomingMessage): string {
    const host = callers.hostOf(request);
    const own = host ? [`${callers.isSecure(request) ? 'wss' : 'ws'}://${host}`] : [];
    const others = [...origins, ...(cluster ? siblingsFor(cluster, request) : [])];

    return ["'self'", ...own, ...others.flatMap((origin) => [origin, origin.replace(/^http/, 'ws')])]
      .filter((source) => !/[[_]/.test(source))
      .join(' ');
  }

  const always = helmet({
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        'default-src': "'none'",
        'script-src': "'self'",
        'style-src': ["'self'", (_request, response) => `'nonce-${nonceOf(response)}'`],
        'img-src': ["'self'", 'data:'],
        'font-src': "'self'",
        'connect-src': [reachable],
        'base-uri': "'none'",
        'form-action': "'self'",
        'frame-ancestors': "'none'",
      },
    },
    // With none at all, some browsers also hide the origin that the server checks.
    referrerPolicy: { policy: 'same-origin' },
    xFrameOptions: { action: 'deny' },
    // On plain HTTP, as on a home network, a browser would only complain of these.
    crossOriginOpenerPolicy: false,
    originAgentCluster: false,
    strictTransportSecurity: false,
  });
  const overTls = strictTransportSecurity({ includeSubDomains: false });

  return [
    always,
    (request, response, next) => {
      if (!callers.isSecure(request)) return next();

      response.set('Cross-Origin-Opener-Policy', 'same-origin');
      overTls(request, response, next);
    },
  ];
}
