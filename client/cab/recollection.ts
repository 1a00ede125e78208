/** What a driver must carry in their head, since nothing on the desk shows it. */

import { isMainProceed, isOff, type Aspect } from '../../shared/aspects.ts';
import type { Layout, Side } from '../../shared/layout.ts';
import type { DeskSight } from '../../shared/observed.ts';
import type { RoadAhead } from './road-ahead.ts';
import { AT_THE_SIGNAL, isOnGround, type SeenSignal } from './signal-ahead.ts';

/** How many more signals it is to a red, after each caution. */
const SIGNALS_TO_RED: Partial<Record<Aspect, number>> = { yellow: 1, 'double-yellow': 2 };

export class Recollection {
  /** The last signal passed promised no clear line. */
  onSight = false;
  /** The horn has gone on through a press and release of the button. */
  awsFailed = false;
  tpwsAcknowledged = false;

  /** Moving on the signaller's word, which holds past ground signals as far as the next main one. */
  private byWord = false;
  private lastAspect: Aspect | undefined;
  private heading: Side | undefined;
  private approaching: SeenSignal[] = [];

  /** Takes in one look at the line. */
  note(desk: DeskSight, heading: Side, road: RoadAhead, seen: SeenSignal[]): void {
    if (heading !== this.heading) {
      this.heading = heading;
      this.lastAspect = undefined;
      this.byWord = false;
      this.approaching = [];
    }

    // Those beyond a signal that is still ahead were not passed: the points have moved.
    const stillAhead = this.approaching.findIndex(({ index }) =>
      road.signals.some(({ signal }) => signal === index),
    );
    for (const passed of this.approaching.slice(0, stillAhead < 0 ? undefined : stillAhead))
      this.pass(passed);

    this.approaching = seen.map((signal) => this.asLastOff(signal));
    this.awsFailed &&= desk.awsSound === 'horn';
    this.tpwsAcknowledged &&= desk.tpwsBraking;
  }

  noteAwsReset(desk: DeskSight | undefined, warned: boolean): void {
    this.awsFailed = warned && desk?.awsSound === 'horn';
    this.tpwsAcknowledged = desk?.tpwsBraking ?? false;
  }

  /** A train that stands at a ground signal at danger, and yet is not held, has the signaller's word. */
  noteNotHeld(seen: SeenSignal[]): void {
    const [first] = seen;
    if (first?.signal.type !== 'shunt' || first.signal.yellow || isOff(first.aspect)) return;

    if (first.distance < AT_THE_SIGNAL) this.byWord = this.onSight = true;
  }

  /** Leaves out those that are not for this move. A limit of shunt is only for a train that goes on sight. */
  thatApply(seen: SeenSignal[]): SeenSignal[] {
    const shunting = this.onSight || seen.some(({ onSight }) => onSight);

    return seen.filter(({ signal, aspect }) => {
      if (!isOnGround(signal) || isOff(aspect)) return true;

      return !this.byWord && (signal.type === 'shunt' || shunting);
    });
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

  private pass({ signal, aspect, onSight }: SeenSignal): void {
    if (isOnGround(signal)) {
      this.onSight ||= onSight;
      return;
    }

    this.lastAspect = aspect;
    if (signal.type === 'distant') return;

    this.onSight = !isMainProceed(aspect);
    this.byWord = !isOff(aspect);
  }
}
