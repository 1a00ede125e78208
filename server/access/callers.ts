/** Where a request comes from: its address, as far as trusted proxies vouch for it, and the page that sent it. */

import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';
import proxyaddr from 'proxy-addr';

/** One household or site is commonly given a whole /56 of IPv6. */
const PREFIX_BYTES = 7;

export class Callers {
  private readonly trusts: (address: string, hop: number) => boolean;

  /** `proxies` are addresses or ranges. `origins` are those of pages that may call besides the server's own. */
  constructor(
    proxies: readonly string[] = [],
    private readonly origins: readonly string[] = [],
  ) {
    this.trusts = proxyaddr.compile([...proxies]);
  }

  addressOf(request: IncomingMessage): string {
    // A proxy that is set up wrongly may pass on something that is no address.
    const address = proxyaddr.all(request, this.trusts).map(withoutPort).findLast(isIP);

    return networkOf(address);
  }

  isProxy(address: string | undefined): boolean {
    return address !== undefined && this.trusts(address, 0);
  }

  isSecure(request: IncomingMessage): boolean {
    return this.forwarded(request, 'proto') === 'https';
  }

  /** As the browser has it. Undefined if it is not fit to be put in a header. */
  hostOf(request: IncomingMessage): string | undefined {
    const host = (this.forwarded(request, 'host') ?? request.headers.host ?? '').toLowerCase();

    return /^([\w.-]+|\[[\da-f:]+\])(:\d+)?$/.test(host) ? host : undefined;
  }

  /** Only a browser says where a request is from, and only a browser can be made to send one unwittingly. */
  isForeign(request: IncomingMessage): boolean {
    const { origin, 'sec-fetch-site': site } = request.headers;
    if (origin === undefined) return site === 'cross-site' || site === 'same-site';
    if (this.origins.includes(origin)) return false;
    if (!URL.canParse(origin)) return true;

    const { protocol, host } = new URL(origin);
    const own = `${protocol}//${this.hostOf(request) ?? ''}`;

    return (
      !URL.canParse(own) || new URL(own).host !== host || (this.isSecure(request) && protocol !== 'https:')
    );
  }

  private forwarded(request: IncomingMessage, what: 'proto' | 'host'): string | undefined {
    const header = request.headers[`x-forwarded-${what}`];

    return header && this.isProxy(request.socket.remoteAddress)
      ? String(header).split(',')[0].trim()
      : undefined;
  }
}

/** All that is counted as one address. */
export function networkOf(address: string | undefined): string {
  if (address === undefined || !ipaddr.isValid(address)) return 'unknown';

  const parsed = ipaddr.process(address);

  return parsed.kind() === 'ipv4'
    ? parsed.toString()
    : Buffer.from(parsed.toByteArray().slice(0, PREFIX_BYTES)).toString('hex');
}

const withoutPort = (address: string | undefined): string =>
  (address ?? '').replace(/^([\d.]+):\d+$/, '$1').replace(/^\[(.*)\](:\d+)?$/, '$1');
