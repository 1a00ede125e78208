/**
 * What a driver must be ready for: limits, stops and signals ahead. It comes only from aspects that have been seen
 * and from route knowledge. Beyond the signals in sight, every route that those aspects allow is reckoned with.
 */

import { isMainProceed, isOff, type Aspect } from '../../../shared/aspects.ts';
import { ON_SIGHT } from '../../../shared/authority.ts';
import { segmentOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { platformsFor } from '../../../shared/timetable.ts';
import { sightingIn } from '../../../shared/weather.ts';
import type { Route } from '../../plan/tables.ts';
import { offsetOn } from '../equipment/hazards.ts';
import { asUnderstood, leastAspectAfter } from '../interlocking/sequences.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { mayIgnore } from './authority.ts';
import { isLastCall } from './calls.ts';
import { fallUnder, gradientOf, headCourse } from './path.ts';

/** How far off a ground signal can be read, in clear weather. */
const GROUND_SIGHTING = 250;

/** How far short of each the driver means to stop. */
export const SHORT_OF_SIGNAL = 10;
const SHORT_OF_BUFFERS = 3;

/** The share of its tripping speed at which a driver crosses the loop before a buffer stop. */
const UNDER_LOOP = 0.8;

/** No train needs to look further, and no sequence of aspects promises more. */
const HORIZON = 6000;

export interface Target {
  /** From the start of the course that the head is on. */
  distance: number;
  speed: number;
  /** The steepest fall on the way there; never above zero. */
  fall: number;
  /** `unseen` is a signal that may prove to be red, though the last one was green. */
  kind: 'limit' | 'signal' | 'unseen' | 'platform' | 'obstruction' | 'coupling';
  /** For a hazard, which counts only while it is ahead and within this range. */
  within?: number;
}

export interface Sighting {
  signal: number;
  /** Where it comes into sight, measured like a target. */
  from: number;
  /** What it showed, if it was in sight. */
  aspect: Aspect | '';
}

export interface Outlook {
  targets: Target[];
  /** The outlook holds for as long as these look the same. */
  sightings: Sighting[];
}

/** What is known on coming to a course. */
interface Knowledge {
  distance: number;
  fall: number;
  limit: number;
  /** The last main or distant signal (or NONE), and the least that it shows. */
  signal: number;
  aspect: Aspect;
  /** The latest aspect that was really seen. */
  seen: Aspect;
  /** Whether a main signal is yet to be met: only the first can be read. */
  first: boolean;
  /** The route that the way is supposed to follow; with none, it follows the blades. */
  route: Route | undefined;
}

export function lookAhead(railway: Railway, train: Train): Outlook {
  const { layout } = railway;
  const outlook = new Lookout(railway, train);

  outlook.follow(headCourse(train), {
    distance: 0,
    fall: fallUnder(layout, train),
    limit: layout.segments[segmentOf(headCourse(train))].limit,
    signal: train.lastSignal,
    aspect: train.lastAspect,
    seen: train.lastAspect,
    first: true,
    route: undefined,
  });

  return outlook;
}

class Lookout implements Outlook {
  readonly targets: Target[] = [];
  readonly sightings: Sighting[] = [];
  private readonly sighting: number;
  /** The platforms that would do for its next stop. */
  private readonly stopsAt: number[];

  constructor(
    private readonly railway: Railway,
    private readonly train: Train,
  ) {
    const { layout, timetable, state } = railway;
    const { calls } = timetable.workings[train.working];
    const { call } = state.workings[train.working];
    let stop = train.stop && !isLastCall(railway, train) ? call + 1 : call;

    while (stop < calls.length && !calls[stop].stops) stop++;

    this.sighting = sightingIn(state.weather);
    this.stopsAt = stop < calls.length ? platformsFor(layout, calls, stop) : [];
  }

  private add({ fall }: Knowledge, kind: Target['kind'], distance: number, speed = 0): void {
    this.targets.push({ distance, speed, fall, kind });
  }

  private sight(signal: number, distance: number, range: number): Aspect | '' {
    const { train } = this;
    const { state } = this.railway;
    const aspect = distance - train.head <= range ? state.signals[signal].aspect : '';
    this.sightings.push({ signal, from: distance - range, aspect });

    return aspect;
  }

  follow(start: number, known: Knowledge): void {
    const { layout } = this.railway;

    for (
      let course = start;
      course !== NONE && known.distance < HORIZON;
      course = this.onFrom(course, known)
    ) {
      const { limit: speed, length } = layout.segments[segmentOf(course)];

      known.fall = Math.min(known.fall, gradientOf(layout, course));
      if (speed < known.limit) this.add(known, 'limit', known.distance, speed);
      known.limit = speed;
      this.markPlatforms(course, known);
      this.markBufferLoops(course, known);
      this.markHazards(course, known);
      known.distance += length;

      if (layout.signalAt[course] !== NONE && !this.passes(layout.signalAt[course], known)) return;
    }
  }

  private markPlatforms(course: number, known: Knowledge): void {
    const { layout } = this.railway;

    for (const platform of this.stopsAt) {
      for (const mark of layout.platforms[platform].marks) {
        if (mark.course === course) this.add(known, 'platform', known.distance + mark.offset);
      }
    }
  }

  private markBufferLoops(course: number, known: Knowledge): void {
    const { layout } = this.railway;

    for (const marker of layout.markersOn[course]) {
      if (marker.kind === 'overspeed' && marker.signal === NONE)
        this.add(known, 'limit', known.distance + marker.offset, marker.speed * UNDER_LOOP);
    }
  }

  private markHazards(course: number, { distance: start, fall }: Knowledge): void {
    const { layout, state } = this.railway;

    for (const hazard of state.hazards) {
      const offset = offsetOn(layout, course, hazard);
      if (offset === undefined) continue;

      const distance = start + offset;

      this.targets.push(
        hazard.kind === 'restriction'
          ? { kind: 'limit', distance, speed: hazard.speed, fall, within: Infinity }
          : {
              kind: 'obstruction',
              distance: distance - SHORT_OF_SIGNAL,
              speed: 0,
              fall,
              within: this.sighting / 2,
            },
      );
    }
  }

  private onFrom(course: number, known: Knowledge): number {
    const { layout, state } = this.railway;
    const end = layout.ends[course];
    if (end.kind === 'plain') return end.next;
    if (end.kind === 'edge') return NONE;

    if (end.kind === 'buffer' || end.kind === 'overrun') {
      this.add(known, 'obstruction', known.distance - SHORT_OF_BUFFERS);
      return NONE;
    }

    if (known.route) {
      return end.kind === 'trailing'
        ? end.next
        : known.route.courses.includes(end.normal)
          ? end.normal
          : end.reverse;
    }

    const { lie } = state.points[end.points];
    if (end.kind === 'facing' && lie !== '') return lie === 'N' ? end.normal : end.reverse;
    if (end.kind === 'trailing' && lie === end.lie) return end.next;

    this.add(
      known,
      'obstruction',
      known.distance - layout.turnouts[end.turnout].clearance - SHORT_OF_BUFFERS,
    );
    return NONE;
  }

  /** Whether the search goes on from here along a single way. */
  private passes(index: number, known: Knowledge): boolean {
    const { train } = this;
    const { layout, tables } = this.railway;
    const signal = layout.signals[index];
    if (signal.type === 'shunt' || signal.type === 'limit-of-shunt')
      return this.passesGroundSignal(index, known);

    const seen = known.first ? this.sight(index, known.distance, this.sighting) : '';
    const expected =
      known.signal === NONE
        ? known.aspect
        : leastAspectAfter(layout.practice, layout.signals[known.signal], known.aspect, signal);
    const aspect = asUnderstood(signal, seen || expected, known.signal === NONE ? 'yellow' : known.aspect);
    const flashed = known.aspect === 'flashing-yellow';

    known.signal = index;
    known.aspect = aspect;
    known.first = false;
    if (seen) known.seen = aspect;
    if (signal.type === 'distant') return true;

    if (seen && (isOff(seen) || train.mayPass === index)) {
      if (!isMainProceed(seen)) this.add(known, 'limit', known.distance, ON_SIGHT);
      known.route = undefined;
      return true;
    }

    if (!isMainProceed(aspect)) {
      this.add(
        known,
        !seen && known.seen === 'green' ? 'unseen' : 'signal',
        known.distance - SHORT_OF_SIGNAL,
      );
      return false;
    }

    for (const at of tables.routesFrom[index]) {
      const route = tables.routes[at];

      if (couldBeSet(route, known, flashed)) this.follow(route.courses[0], along(route, known));
    }

    return false;
  }

  private passesGroundSignal(index: number, known: Knowledge): boolean {
    const { railway, train } = this;
    const { layout } = railway;

    // Past a main aspect the shunt signals are pre-set; otherwise each must be seen to be off.
    const mainMove = known.first ? train.authority === 'main' : isMainProceed(known.aspect);
    const seen = known.route
      ? ''
      : this.sight(index, known.distance, Math.min(this.sighting, GROUND_SIGHTING));
    const board = layout.signals[index].type === 'limit-of-shunt';

    if (seen ? isOff(seen) || (board && mainMove) : mainMove) {
      if (!mainMove) this.add(known, 'limit', known.distance, ON_SIGHT);
      return true;
    }
    if (train.mayPass === index || (known.first && mayIgnore(railway, train, index))) return true;

    this.add(known, 'signal', known.distance - SHORT_OF_SIGNAL);
    return false;
  }
}

/** Spelt out, since a spread would give the copy another shape, and slow all that reads either. */
function along(route: Route, { distance, fall, limit, signal, aspect, seen, first }: Knowledge): Knowledge {
  return { distance, fall, limit, signal, aspect, seen, first, route };
}

/** A junction that is released from red, or flashed for, would have been announced by the signals before it. */
function couldBeSet(route: Route, { aspect, seen }: Knowledge, flashed: boolean): boolean {
  if (route.class !== 'main' || route.release.kind !== (flashed ? 'flashing' : 'free')) return false;

  return route.bestAspect === 'green' || aspect === 'yellow' || (aspect !== 'green' && seen !== 'green');
}
