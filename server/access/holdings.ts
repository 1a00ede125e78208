/** Which address brought each game, copy or screening into memory, for as long as it stays there. */

import { limits } from './limits.ts';
import { TooMany } from './rates.ts';

export type Held = 'games' | 'copies' | 'screenings';

const WORDS: Record<Held, string> = { games: 'games', copies: 'exercises', screenings: 'screenings' };

export class Holdings {
  private readonly held = new Map<string, string>();
  /** By code, where that is known beforehand. */
  private readonly coming = new Map<string | symbol, string>();

  constructor(
    private readonly kind: Held,
    private readonly inMemory: (code: string) => boolean,
  ) {}

  /** `bring` resolves to the code of what it has brought. Many who ask for one `code` at once count as one. */
  async add(address: string, bring: () => Promise<string>, code?: string): Promise<string> {
    if (code !== undefined && this.coming.has(code)) return bring();

    const place = code ?? Symbol();

    this.insistOnRoom(address);
    this.coming.set(place, address);
    try {
      const brought = await bring();

      if (!this.held.has(brought)) this.held.set(brought, address);

      return brought;
    } finally {
      this.coming.delete(place);
    }
  }

  private insistOnRoom(address: string): void {
    const most = limits[`${this.kind}-per-address`];

    for (const code of this.held.keys()) if (!this.inMemory(code)) this.held.delete(code);
    if ([...this.held.values(), ...this.coming.values()].filter((it) => it === address).length >= most) {
      throw new TooMany(
        `Your address has as many ${WORDS[this.kind]} open as this server allows (${most}). Try again in a few minutes.`,
      );
    }
  }
}
