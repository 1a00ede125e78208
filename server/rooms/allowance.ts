import { refuse } from './refuse.ts';

export const TOO_FAST = refuse('too-fast', 'That is too many at once. Wait a moment.');

/** How often someone may do a thing: a burst at once, and then so many a second. */
export class Allowance {
  private left: number;
  private countedAt = performance.now();

  constructor(private readonly rate: { burst: number; perSecond: number }) {
    this.left = rate.burst;
  }

  /** Uses one, if there is one to use. */
  take(): boolean {
    const now = performance.now();
    const earned = ((now - this.countedAt) / 1000) * this.rate.perSecond;

    this.left = Math.min(this.rate.burst, this.left + earned);
    this.countedAt = now;
    if (this.left < 1) return false;

    this.left -= 1;

    return true;
  }
}
