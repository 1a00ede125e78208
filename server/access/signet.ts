/** Signs identities with the store's secret, so that every process of a cluster knows them, and none can be made up. */

import { createHmac, randomBytes, timingSafeEqual } from 'node:crypto';

const NAME_BYTES = 18;
const MARK_LENGTH = 24;

/** How a game knows someone besides by their token. Neither gives back what it was made from. */
export interface Visitor {
  identity: string;
  address: string;
}

export class Signet {
  constructor(private readonly secret: string) {}

  /** The one that is shown, if this server signed it; or else a new one. */
  identify(shown = ''): string {
    const [name] = shown.split('.');

    return isSame(shown, this.signed(name))
      ? shown
      : this.signed(randomBytes(NAME_BYTES).toString('base64url'));
  }

  visitor(identity: string, address: string): Visitor {
    return { identity: this.mark('identity', identity), address: this.mark('address', address) };
  }

  private signed(name: string): string {
    return `${name}.${this.mark('signature', name)}`;
  }

  private mark(purpose: string, text: string): string {
    const hmac = createHmac('sha256', this.secret).update(`${purpose}:${text}`);

    return hmac.digest('base64url').slice(0, MARK_LENGTH);
  }
}

/** It takes no longer for being nearly right. */
export function isSame(shown: string, secret: string): boolean {
  const digest = (text: string) => createHmac('sha256', '').update(text).digest();

  return timingSafeEqual(digest(shown), digest(secret));
}
