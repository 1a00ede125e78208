/**
 * Decides when to draw, and how finely. On a machine that cannot keep up, frames must not queue: they would
 * delay the controls as well as the picture. So a moving picture gets coarser, and a still one is drawn once.
 */

/** All times are milliseconds. A frame that takes longer than this is slow. */
const SLOW = 45;
const QUICK = 20;
/** After a slow frame the machine rests for as long again, but flashing lamps need a few frames a second. */
const LONGEST_REST = 100;
/** This much time in slow frames, one after another, lowers the resolution. No one hitch counts for all of it. */
const PATIENCE = { total: 600, oneFrame: 300 };
/** This much time in quick frames raises it again. */
const CONFIDENCE = 20_000;
/** A picture that has not changed for this long is drawn again at its finest. */
const STILL = 1500;
const RESOLUTIONS = [2, 1.5, 1, 0.7, 0.5];

export class Pacing {
  private readonly steps: number[];
  private step = 0;
  private slowFor = 0;
  private quickFor = 0;
  private startedAt: number | undefined;
  private restUntil = 0;
  private coarseSince: number | undefined;

  constructor(devicePixelRatio: number) {
    const finest = Math.min(devicePixelRatio, RESOLUTIONS[0]);

    this.steps = [finest, ...RESOLUTIONS.filter((resolution) => resolution < finest)];
  }

  /**
   * Ask at each animation frame once the last drawing is finished. Returns the resolution at which to draw,
   * or undefined to leave the picture alone.
   */
  next(now: number, changed: boolean): number | undefined {
    if (this.startedAt !== undefined) this.learn(now, now - this.startedAt);
    this.startedAt = undefined;
    if (now < this.restUntil) return undefined;

    if (changed) {
      this.startedAt = now;
      this.coarseSince = this.step > 0 ? now : undefined;
      return this.steps[this.step];
    }

    if (this.coarseSince === undefined || now - this.coarseSince < STILL) return undefined;
    this.coarseSince = undefined;
    return this.steps[0];
  }

  private learn(now: number, took: number): void {
    this.slowFor = took > SLOW ? this.slowFor + Math.min(took, PATIENCE.oneFrame) : 0;
    this.quickFor = took < QUICK ? this.quickFor + took : 0;
    if (took > SLOW) this.restUntil = now + Math.min(took, LONGEST_REST);

    if (this.slowFor >= PATIENCE.total) this.changeStep(1);
    else if (this.quickFor >= CONFIDENCE) this.changeStep(-1);
  }

  private changeStep(by: number): void {
    if (this.step + by in this.steps) this.step += by;
    this.slowFor = 0;
    this.quickFor = 0;
  }
}
