/** Keeps each driver's outlook until something in it changes, since most ticks see nothing new. */

import { headingOf, lengthOf, segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { lookAhead, type Outlook, type Target } from '../railway/trains/lookout.ts';
import { coverOf, gradientOf, headCourse, nextCourse } from '../railway/trains/path.ts';

/** How far along the line a driver going on sight can see, and how far short of another train they stop. */
const SIGHT = 250;
const SHORT_OF_TRAIN = 8;

/** An outlook, with everything that it was made from. */
interface Kept extends Outlook {
  head: number;
  tail: number;
  working: number;
  call: number;
  stop: Train['stop'];
  authority: Train['authority'];
  mayPass: number;
  lastAspect: Train['lastAspect'];
  lastSignal: number;
  bladeMoves: number;
}

export const goesOnSight = ({ authority }: Train): boolean => authority === 'shunt' || authority === 'verbal';

export class Lookouts {
  private readonly kept = new WeakMap<Train, Kept>();

  constructor(private readonly railway: Railway) {}

  targetsOf(train: Train): Target[] {
    let kept = this.kept.get(train);
    if (!kept || !this.stillHolds(train, kept)) this.kept.set(train, (kept = this.look(train)));

    return train.authority === 'main' ? kept.targets : [...kept.targets, ...this.inSight(train)];
  }

  private look(train: Train): Kept {
    const { state, bladeMoves } = this.railway;
    const { working, stop, authority, mayPass, lastAspect, lastSignal } = train;
    const { targets, sightings } = lookAhead(this.railway, train);
    const [head, tail, call] = [headCourse(train), train.path[0], state.workings[working].call];

    return {
      targets,
      sightings,
      head,
      tail,
      working,
      call,
      stop,
      authority,
      mayPass,
      lastAspect,
      lastSignal,
      bladeMoves,
    };
  }

  private stillHolds(train: Train, kept: Kept): boolean {
    const { state, bladeMoves } = this.railway;

    for (const { signal, from, aspect } of kept.sightings) {
      if ((train.head >= from ? state.signals[signal].aspect : '') !== aspect) return false;
    }

    return (
      kept.head === headCourse(train) &&
      kept.tail === train.path[0] &&
      kept.working === train.working &&
      kept.call === state.workings[train.working].call &&
      kept.stop === train.stop &&
      kept.authority === train.authority &&
      kept.mayPass === train.mayPass &&
      kept.lastAspect === train.lastAspect &&
      kept.lastSignal === train.lastSignal &&
      kept.bladeMoves === bladeMoves
    );
  }

  /** Without a main aspect, the line is clear only as far as the driver can see that it is. */
  private inSight(train: Train): Target[] {
    const { railway } = this;
    const { layout } = railway;
    let nearest = goesOnSight(train) ? train.head + SIGHT : Infinity;
    let fall = 0;
    let start = 0;

    for (let course = headCourse(train); course !== NONE; course = nextCourse(railway, course)) {
      const segment = segmentOf(course);
      const length = lengthOf(layout, course);
      const notice = (from: number, to: number) => {
        const [near, far] = headingOf(course) === 'right' ? [from, to] : [length - to, length - from];
        if (start + far > train.head) nearest = Math.min(nearest, start + near - SHORT_OF_TRAIN);
      };

      fall = Math.min(fall, gradientOf(layout, course));

      for (const other of railway.trainsOn[segment]) {
        const cover = other !== train && coverOf(layout, other, segment);
        if (cover) notice(cover.from, cover.to);
      }
      for (const { from, to, fouls } of railway.wiring.foulingZones[segment]) {
        const standsFoul = (other: Train) => {
          const cover = other !== train && coverOf(layout, other, fouls.segment);
          return cover && cover.from <= fouls.to && cover.to >= fouls.from;
        };
        if (railway.trainsOn[fouls.segment].some(standsFoul)) notice(from, to);
      }

      start += length;
      if (start > train.head + SIGHT) break;
    }

    return nearest === Infinity ? [] : [{ distance: nearest, speed: 0, fall, kind: 'obstruction' }];
  }
}
