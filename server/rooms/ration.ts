/** Keeps a game to a share of the thread that all games run on. One that wants more runs slow, and the rest keep time. */

const SHARE = 0.25;
/** The most that can be saved up for a burst. */
const MOST_SAVED_MS = 50;

export class Ration {
  private leftMs = MOST_SAVED_MS;

  constructor(private readonly now = () => performance.now()) {}

  get spent(): boolean {
    return this.leftMs <= 0;
  }

  earn(elapsedMs: number): void {
    this.leftMs = Math.min(MOST_SAVED_MS, this.leftMs + SHARE * elapsedMs);
  }

  spendOn<Result>(work: () => Result): Result {
    const began = this.now();

    try {
      return work();
    } finally {
      this.leftMs -= this.now() - began;
    }
  }
}
