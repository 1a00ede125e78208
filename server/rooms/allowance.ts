import { limits } from '../access/limits.ts';
import { refuse } from './refuse.ts';

export const TOO_FAST = refuse('too-fast', 'That is too many at once. Wait a moment.');

export const messageRate = () => ({ burst: 3 * limits['message-rate'], perSecond: limits['message-rate'] });

export const talkRate = () => ({ burst: 10 * limits['chat-rate'], perSecond: limits['chat-rate'] });

/** A socket that sends more messages than this in a second is closed. */
export const floodRate = (): number => 25 * limits['message-rate'];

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
