/** An arm on the move. The wire draws it off steadily; it goes back by its own weight, and bounces on its stop. */

import { ease, mix } from './site/easing.ts';

/** All times are real seconds. */
const PULL = { takes: 0.7, overshoot: 0.08, settles: 0.45 };
const FALL = { takes: 0.4, rebound: 0.5, bounces: 3 };
/** An arm that has been out of the picture for longer than this is simply found where it rests. */
const UNWATCHED = 1.5;

export class ArmMotion {
  private from = 0;
  private to = 0;
  private since = -Infinity;
  private seenAt = -Infinity;

  /** How far through its stroke it is, from 0 for on to 1 for off, given where it is to `rest`. */
  follow(rest: number, seconds: number, atOnce: boolean): number {
    if (atOnce || seconds < this.since || Math.abs(seconds - this.seenAt) > UNWATCHED) {
      this.from = this.to = rest;
      this.since = -Infinity;
    } else if (rest !== this.to) {
      this.from = this.strokeAt(seconds);
      this.to = rest;
      this.since = seconds;
    }
    this.seenAt = seconds;

    return this.strokeAt(seconds);
  }

  private strokeAt(seconds: number): number {
    const { from, to } = this;
    const time = seconds - this.since;

    return from === to ? to : mix(from, to, to > from ? pulled(time) : fallen(time));
  }
}

/** These two give the share of the way that it has gone. */
function pulled(time: number): number {
  const { takes, overshoot, settles } = PULL;
  if (time < takes) return (1 + overshoot) * ease(time / takes);

  return 1 + overshoot * (1 - ease((time - takes) / settles));
}

function fallen(time: number): number {
  let elapsed = time / FALL.takes;
  if (elapsed < 1) return elapsed ** 2;
  elapsed -= 1;

  for (let bounce = 1; bounce <= FALL.bounces; bounce++) {
    const speed = FALL.rebound ** bounce;
    if (elapsed < 2 * speed) return 1 - elapsed * (2 * speed - elapsed);
    elapsed -= 2 * speed;
  }

  return 1;
}
