/** Times a signal's steps up to green behind a train. */

import type { Aspect } from '../../shared/aspects.ts';

/** A driver must see a signal this many seconds before reaching it. */
const SIGHTING = 10;

const STEPS = ['yellow', 'doubleYellow', 'green'] as const;
const DANGER = -1;

/** Indexes into `STEPS`. */
const STEP_OF: Record<Aspect, number> = {
  dark: DANGER,
  red: DANGER,
  'position-light': DANGER,
  yellow: 0,
  'flashing-yellow': 0,
  'double-yellow': 1,
  'flashing-double-yellow': 1,
  green: 2,
};

/** Seconds from the train's sighting of the signal; null for an aspect that it does not step up to. */
export type Headways = Record<(typeof STEPS)[number], number | null>;

export class Stopwatch {
  private step: number;
  private readonly times: (number | null)[] = STEPS.map(() => null);

  constructor(aspect: Aspect) {
    this.step = STEP_OF[aspect];
  }

  see(aspect: Aspect, time: number): void {
    const step = STEP_OF[aspect];

    // A step up that is taken back, as when a signal clears on the train's own approach, is no use to the next train.
    if (step < this.step) this.times.fill(null, step + 1);
    if (step > this.step) this.times[step] = time;
    this.step = step;
  }

  read(reachedAt: number): Headways {
    const [yellow, doubleYellow, green] = this.times.map((time) =>
      time === null || time < reachedAt ? null : Math.round((time - reachedAt + SIGHTING) * 10) / 10,
    );

    return { yellow, doubleYellow, green };
  }
}
