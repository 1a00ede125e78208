/** The last caution, which a driver must carry in their head, since nothing on the desk shows it. */

import { isMainProceed, isOff, type Aspect } from '../../shared/aspects.ts';
import type { Layout, Side, Signal } from '../../shared/layout.ts';
import { isOnGround } from '../scene/signal-face.ts';
import type { RoadAhead } from './road-ahead.ts';
import { saysStop, type SeenSignal } from './signal-ahead.ts';
import { Reports } from './word-due.ts';

/** How many more signals it is to a red, after each caution. */
const SIGNALS_TO_RED: Partial<Record<Aspect, number>> = { yellow: 1, 'double-yellow': 2 };

/** A signal, and the aspect that it amounts to. */
interface Reading {
  signal: Signal;
  aspect: Aspect;
}

const isStopArm = ({ semaphore, type }: Signal): boolean => semaphore && type !== 'distant';

/** A stop arm that is off says nothing of the next one, so it is only as good as the distant before it. */
function read(before: Reading | undefined, { signal, aspect }: SeenSignal): Reading | undefined {
  if (isOnGround(signal)) return before;

  const promised = before?.aspect === 'green' || before?.aspect === 'double-yellow';
  const cautions = isStopArm(signal)
    ? isMainProceed(aspect) && !promised
    : signal.semaphore && aspect === 'dark';

  return { signal, aspect: cautions ? 'yellow' : aspect };
}

export class Recollection {
  readonly reports = new Reports();
  private last: Reading | undefined;
  private heading: Side | undefined;
  private approaching: SeenSignal[] = [];

  /** Takes in one look at the line. */
  note(heading: Side, road: RoadAhead, seen: SeenSignal[], standing: boolean): void {
    if (heading !== this.heading) {
      this.heading = heading;
      this.last = undefined;
      this.approaching = [];
    }

    // Those beyond a signal that is still ahead were not passed: the points have moved.
    const stillAhead = this.approaching.findIndex(({ index }) =>
      road.signals.some(({ signal }) => signal === index),
    );
    for (const passed of this.approaching.slice(0, stillAhead < 0 ? undefined : stillAhead))
      this.last = read(this.last, passed);

    // A signalman may put his signals back in front of a train that has stopped.
    if (standing && this.last?.signal.semaphore && this.last.aspect === 'green') this.last.aspect = 'yellow';

    this.approaching = seen.map((signal) => this.asLastOff(signal));
  }

  /** Whether the stop arm in sight is being approached with no distant off to vouch for those beyond it. */
  get underCaution(): boolean {
    return this.last?.aspect !== 'green';
  }

  /** The signal beyond the one being read that is seen at danger, or that the latest caution says will be. */
  expectedRed(layout: Layout, road: RoadAhead, seen: SeenSignal[]): RoadAhead['signals'][number] | undefined {
    const running = seen.filter(({ signal }) => !isOnGround(signal));
    const red = running.slice(1).find(saysStop);
    if (red) return { signal: red.index, distance: red.distance };

    const latest = running.reduce(read, this.last);
    const beyond = road.signals.filter(
      ({ signal, distance }) =>
        distance > (running.at(-1)?.distance ?? -1) && !isOnGround(layout.signals[signal]),
    );
    const next = beyond.length > 0 ? layout.signals[beyond[0].signal] : undefined;

    // A driver who has just taken over cannot know how the distant stood.
    if (!latest) return next && isStopArm(next) ? beyond[0] : undefined;
    // One box's caution ends at the next box's distant.
    if (isStopArm(latest.signal) && next?.type === 'distant') return undefined;

    const count = SIGNALS_TO_RED[latest.aspect];

    return count
      ? beyond.filter(({ signal }) => layout.signals[signal].type !== 'distant')[count - 1]
      : undefined;
  }

  /** A signal goes back to red as the train reaches it, which the picture may show a moment before it is passed. */
  private asLastOff(seen: SeenSignal): SeenSignal {
    const before = this.approaching.find(({ index }) => index === seen.index);

    return before && isOff(before.aspect) && !isOff(seen.aspect) ? before : seen;
  }
}
