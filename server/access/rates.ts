/** What each address has done in the last minute. */

import { RateLimiterMemory, type RateLimiterRes } from 'rate-limiter-flexible';
import { keyOf } from '../store/keys.ts';
import { limits } from './limits.ts';

const MINUTE_SECONDS = 60;

/** An address is past one of its limits. The message is a sentence for a person. */
export class TooMany extends Error {
  constructor(
    message: string,
    readonly retrySeconds?: number,
  ) {
    super(message);
  }
}

function tooMany(what: string, { msBeforeNext }: RateLimiterRes): TooMany {
  const seconds = Math.max(1, Math.ceil(msBeforeNext / 1000));

  return new TooMany(
    `There have been too many ${what} from your address. Try again in ${seconds} s.`,
    seconds,
  );
}

const eachMinute = (points: number) => new RateLimiterMemory({ points, duration: MINUTE_SECONDS });

export class Rate {
  private readonly limiter: RateLimiterMemory;

  /** `what` is plural. */
  constructor(
    most: number,
    private readonly what: string,
  ) {
    this.limiter = eachMinute(most);
  }

  async spend(address: string): Promise<void> {
    await this.limiter.consume(address).catch((spent: RateLimiterRes) => {
      throw tooMany(this.what, spent);
    });
  }
}

/** An address that has run out is refused even when it guesses right, or it would still learn which guess that was. */
export class Guesses {
  private readonly wrong = eachMinute(limits.guesses);
  private readonly tried = eachMinute(1);

  /** `what` is plural. */
  constructor(private readonly what: string) {}

  /** Undefined while the address may guess. */
  async refusal(address: string): Promise<TooMany | undefined> {
    const spent = await this.wrong.get(address);

    return spent && spent.msBeforeNext > 0 && spent.remainingPoints <= 0
      ? tooMany(this.what, spent)
      : undefined;
  }

  async insistOnOne(address: string): Promise<void> {
    const refusal = await this.refusal(address);
    if (refusal) throw refusal;
  }

  /** The same `guess` again is free, so that a page which keeps asking for a deleted class locks nobody out. */
  async noteWrong(address: string, guess?: string): Promise<void> {
    await this.insistOnOne(address);

    const isNew =
      guess === undefined || (await this.tried.penalty(`${address} ${keyOf(guess)}`)).isFirstInDuration;

    if (isNew) await this.wrong.penalty(address);
  }
}
