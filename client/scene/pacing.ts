/**
 * Decides when to draw, and how finely. On a machine that cannot keep up, frames must not queue: they would
 * delay the controls as well as the picture.
 */

/** Milliseconds. A frame that takes longer than this is slow. */
const SLOW = 45;
/** After a slow frame the machine rests for as long again, but flashing lamps need a few frames a second. */
const LONGEST_REST = 120;
/** So many slow frames in a row lower the resolution by one step. */
const PATIENCE = 12;
const RESOLUTIONS = [2, 1.5, 1, 0.75];

export class Pacing {
  resolution: number;
  private slowFrames = 0;
  private startedAt: number | undefined;
  private restUntil = 0;

  constructor(devicePixelRatio: number) {
    this.resolution = Math.min(devicePixelRatio, RESOLUTIONS[0]);
  }

  /** Ask at each animation frame, saying whether the last drawing is finished. If the answer is yes, draw. */
  isTimeToDraw(now: number, finished: boolean): boolean {
    if (!finished) return false;
    if (this.startedAt !== undefined) this.learn(now, now - this.startedAt);

    const due = now >= this.restUntil;
    this.startedAt = due ? now : undefined;
    return due;
  }

  private learn(now: number, took: number): void {
    if (took <= SLOW) {
      this.slowFrames = 0;
      return;
    }

    this.restUntil = now + Math.min(took, LONGEST_REST);
    if (++this.slowFrames < PATIENCE) return;

    this.slowFrames = 0;
    this.resolution = RESOLUTIONS.find((step) => step < this.resolution) ?? this.resolution;
  }
}
