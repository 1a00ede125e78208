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
import { gradientOf, headCourse } from './path.ts';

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
  const { layout, tables, timetable, state } = railway;
  const outlook: Outlook = { targets: [], sightings: [] };
  const sighting = sightingIn(state.weather);
  const { calls } = timetable.workings[train.working];
  const { call } = state.workings[train.working];
  const nextCall = train.stop && !isLastCall(railway, train) ? call + 1 : call;
  const stop = calls.findIndex(({ stops }, at) => at >= nextCall && stops);
  const stopsAt = stop === NONE ? [] : platformsFor(layout, calls, stop);

  const add = (known: Knowledge, kind: Target['kind'], distance: number, speed = 0) =>
    outlook.targets.push({ distance, speed, fall: known.fall, kind });

  function sight(signal: number, distance: number, range: number): Aspect | '' {
    const aspect = distance - train.head <= range ? state.signals[signal].aspect : '';
    outlook.sightings.push({ signal, from: distance - range, aspect });

    return aspect;
  }

  function follow(start: number, known: Knowledge): void {
    for (let course = start; course !== NONE && known.distance < HORIZON; course = onFrom(course, known)) {
      const { limit: speed, length } = layout.segments[segmentOf(course)];

      known.fall = Math.min(known.fall, gradientOf(layout, course));
      if (speed < known.limit) add(known, 'limit', known.distance, speed);
      known.limit = speed;
      markPlatforms(course, known);
      markBufferLoops(course, known);
      markHazards(course, known);
      known.distance += length;

      if (layout.signalAt[course] !== NONE && !passes(layout.signalAt[course], known)) return;
    }
  }

  function markPlatforms(course: number, known: Knowledge): void {
    for (const platform of stopsAt) {
      for (const mark of layout.platforms[platform].marks) {
        if (mark.course === course) add(known, 'platform', known.distance + mark.offset);
      }
    }
  }

  function markBufferLoops(course: number, known: Knowledge): void {
    for (const marker of layout.markersOn[course]) {
      if (marker.kind === 'overspeed' && marker.signal === NONE)
        add(known, 'limit', known.distance + marker.offset, marker.speed * UNDER_LOOP);
    }
  }

  function markHazards(course: number, { distance: start, fall }: Knowledge): void {
    for (const hazard of state.hazards) {
      const offset = offsetOn(layout, course, hazard);
      if (offset === undefined) continue;

      const distance = start + offset;

      outlook.targets.push(
        hazard.kind === 'restriction'
          ? { kind: 'limit', distance, speed: hazard.speed, fall, within: Infinity }
          : {
              kind: 'obstruction',
              distance: distance - SHORT_OF_SIGNAL,
              speed: 0,
              fall,
              within: sighting / 2,
            },
      );
    }
  }

  function onFrom(course: number, known: Knowledge): number {
    const end = layout.ends[course];
    if (end.kind === 'plain') return end.next;
    if (end.kind === 'edge') return NONE;

    if (end.kind === 'buffer' || end.kind === 'overrun') {
      add(known, 'obstruction', known.distance - SHORT_OF_BUFFERS);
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

    add(known, 'obstruction', known.distance - layout.turnouts[end.turnout].clearance - SHORT_OF_BUFFERS);
    return NONE;
  }

  /** Whether the search goes on from here along a single way. */
  function passes(index: number, known: Knowledge): boolean {
    const signal = layout.signals[index];
    if (signal.type === 'shunt' || signal.type === 'limit-of-shunt') return passesGroundSignal(index, known);

    const seen = known.first ? sight(index, known.distance, sighting) : '';
    const expected =
      known.signal === NONE
        ? known.aspect
        : leastAspectAfter(layout.practice, layout.signals[known.signal], known.aspect, signal);
    const aspect = asUnderstood(signal, seen || expected, known.signal === NONE ? 'yellow' : known.aspect);
    const flashed = known.aspect === 'flashing-yellow';

    Object.assign(known, { signal: index, aspect, seen: seen ? aspect : known.seen, first: false });
    if (signal.type === 'distant') return true;

    if (seen && (isOff(seen) || train.mayPass === index)) {
      if (!isMainProceed(seen)) add(known, 'limit', known.distance, ON_SIGHT);
      known.route = undefined;
      return true;
    }

    if (!isMainProceed(aspect)) {
      add(known, !seen && known.seen === 'green' ? 'unseen' : 'signal', known.distance - SHORT_OF_SIGNAL);
      return false;
    }

    for (const route of tables.routesFrom[index].map((it) => tables.routes[it])) {
      if (couldBeSet(route, known, flashed)) follow(route.courses[0], { ...known, route });
    }

    return false;
  }

  function passesGroundSignal(index: number, known: Knowledge): boolean {
    // Past a main aspect the shunt signals are pre-set; otherwise each must be seen to be off.
    const mainMove = known.first ? train.authority === 'main' : isMainProceed(known.aspect);
    const seen = known.route ? '' : sight(index, known.distance, Math.min(sighting, GROUND_SIGHTING));
    const board = layout.signals[index].type === 'limit-of-shunt';

    if (seen ? isOff(seen) || (board && mainMove) : mainMove) {
      if (!mainMove) add(known, 'limit', known.distance, ON_SIGHT);
      return true;
    }
    if (train.mayPass === index || (known.first && mayIgnore(railway, train, index))) return true;

    add(known, 'signal', known.distance - SHORT_OF_SIGNAL);
    return false;
  }

  follow(headCourse(train), {
    distance: 0,
    fall: Math.min(0, ...train.path.map((course) => gradientOf(layout, course))),
    limit: layout.segments[segmentOf(headCourse(train))].limit,
    signal: train.lastSignal,
    aspect: train.lastAspect,
    seen: train.lastAspect,
    first: true,
    route: undefined,
  });

  return outlook;
}

/** A junction that is released from red, or flashed for, would have been announced by the signals before it. */
function couldBeSet(route: Route, { aspect, seen }: Knowledge, flashed: boolean): boolean {
  if (route.class !== 'main' || route.release.kind !== (flashed ? 'flashing' : 'free')) return false;

  return route.bestAspect === 'green' || aspect === 'yellow' || (aspect !== 'green' && seen !== 'green');
}
