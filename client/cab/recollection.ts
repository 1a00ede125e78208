/** The last caution, which a driver must carry in their head, since nothing on the desk shows it. */

import { isOff, type Aspect } from '../../shared/aspects.ts';
import type { Layout, Side } from '../../shared/layout.ts';
import type { RoadAhead } from './road-ahead.ts';
import { isOnGround, type SeenSignal } from './signal-ahead.ts';

/** How many more signals it is to a red, after each caution. */
const SIGNALS_TO_RED: Partial<Record<Aspect, number>> = { yellow: 1, 'double-yellow': 2 };

export class Recollection {
  private lastAspect: Aspect | undefined;
  private heading: Side | undefined;
  private approaching: SeenSignal[] = [];

  /** Takes in one look at the line. */
  note(heading: Side, road: RoadAhead, seen: SeenSignal[]): void {
    if (heading !== this.heading) {
      this.heading = heading;
      this.lastAspect = undefined;
      this.approaching = [];
    }

    // Those beyond a signal that is still ahead were not passed: the points have moved.
    const stillAhead = this.approaching.findIndex(({ index }) =>
      road.signals.some(({ signal }) => signal === index),
    );
    for (const passed of this.approaching.slice(0, stillAhead < 0 ? undefined : stillAhead))
      this.pass(passed);

    this.approaching = seen.map((signal) => this.asLastOff(signal));
  }

  /** The signal, not yet in sight, that the latest caution says will be at danger. */
  expectedRed(layout: Layout, road: RoadAhead, seen: SeenSignal[]): RoadAhead['signals'][number] | undefined {
    const latest = seen.findLast(({ signal }) => !isOnGround(signal));
    const aspect = latest?.aspect ?? this.lastAspect;
    const count = aspect && SIGNALS_TO_RED[aspect];
    if (!count) return undefined;

    const beyond = road.signals.filter(
      ({ signal, distance }) =>
        distance > (latest?.distance ?? -1) && ['main', 'auto'].includes(layout.signals[signal].type),
    );

    return beyond[count - 1];
  }

  /** A signal goes back to red as the train reaches it, which the picture may show a moment before it is passed. */
  private asLastOff(seen: SeenSignal): SeenSignal {
    const before = this.approaching.find(({ index }) => index === seen.index);

    return before && isOff(before.aspect) && !isOff(seen.aspect) ? before : seen;
  }

  private pass({ signal, aspect }: SeenSignal): void {
    if (!isOnGround(signal)) this.lastAspect = aspect;
  }
}
