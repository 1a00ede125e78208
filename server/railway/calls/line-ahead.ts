/** What a signaller must be sure of before giving his word. No interlocking checks it for him. */

import { headingOf, opposite, positionOn, segmentOf } from '../../../shared/courses.ts';
import { isInterlocked } from '../../../shared/crossings.ts';
import { NONE } from '../../../shared/layout.ts';
import type { RuleId } from '../../../shared/rules.ts';
import { isStopSignal } from '../../plan/layout/markers.ts';
import { controllingEnd, hasLineClear, isInForce, nameAt, trainsOver } from '../boxes/sections.ts';
import { crossingName } from '../crossings/locking.ts';
import { isOccupied } from '../crossings/road.ts';
import { obstructionOn } from '../equipment/hazards.ts';
import { crankHandleIsOut, isSecured } from '../equipment/points.ts';
import { isLocked } from '../interlocking/points-locking.ts';
import { isHeld } from '../interlocking/route-state.ts';
import { headcodeOf } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { headCourse, nextCourse } from '../trains/path.ts';
import { partnerOf } from '../trains/workings.ts';

export interface Danger {
  rule: RuleId;
  /** It ends a sentence, as in "authorised 2A01 on with 101 points not detected". */
  text: string;
}

/** `passing` is the signal to be passed, or NONE for a train that is to go on from where it stands. */
export function dangerAhead(railway: Railway, train: Train, passing: number): Danger | undefined {
  const start = passing === NONE ? headCourse(train) : railway.layout.signals[passing].course;
  const courses = toNextSignal(railway, start, passing !== NONE);
  const beyond = passing === NONE ? courses : courses.slice(1);

  // A driver who has overrun is on the spot, and can see for himself how the points lie.
  if (passing === NONE)
    return conflict(railway, train, train.lastSignal, beyond) ?? unsafeCrossing(railway, beyond, train);

  return (
    insecurePoints(railway, courses) ??
    occupied(railway, train, beyond) ??
    unsafeCrossing(railway, beyond, train) ??
    conflict(railway, train, passing, beyond) ??
    unaccepted(railway, passing, beyond)
  );
}

function toNextSignal(railway: Railway, start: number, pastFirst: boolean): number[] {
  const { layout } = railway;
  const courses: number[] = [];

  for (
    let course = start;
    course !== NONE && !courses.includes(course);
    course = nextCourse(railway, course)
  ) {
    const signal = layout.signals[layout.signalAt[course]];

    courses.push(course);
    if (signal && isStopSignal(signal) && !(pastFirst && course === start)) break;
  }

  return courses;
}

function insecurePoints(railway: Railway, courses: number[]): Danger | undefined {
  const { layout, state, wiring } = railway;

  for (const course of courses) {
    const end = layout.ends[course];
    const endsHere = course === courses.at(-1) && layout.signalAt[course] !== NONE && courses.length > 1;
    if (!('points' in end) || endsHere) continue;

    const { detected, called, key } = state.points[end.points];
    const secured = isSecured(railway, end.points);
    const held =
      secured ||
      key !== 'C' ||
      isLocked(railway, end.points) ||
      crankHandleIsOut(railway, end.points) ||
      wiring.frames.pointsLever[end.points] !== NONE;
    const danger = (what: string): Danger => ({
      rule: 'authorise-when-secure',
      text: `with ${layout.points[end.points].id} points ${what}`,
    });

    if (detected !== called && !secured) return danger('neither detected nor secured');
    if (end.kind === 'trailing' && called !== end.lie) return danger('set against it');
    if (!held) return danger('free to move');
  }

  return undefined;
}

function occupied(railway: Railway, train: Train, courses: number[]): Danger | undefined {
  const other = trainsOver(railway, courses).find((it) => it !== train && it !== partnerOf(railway, train));

  if (other)
    return { rule: 'authorise-when-clear', text: `with ${headcodeOf(railway, other)} on the line ahead` };

  return obstructionOn(railway, courses) && { rule: 'authorise-when-clear', text: 'towards an obstruction' };
}

function unsafeCrossing(railway: Railway, courses: number[], train: Train): Danger | undefined {
  const { layout, state } = railway;
  const head = positionOn(layout, headCourse(train), train.head);

  for (const [index, crossing] of layout.crossings.entries()) {
    const course = courses.find((it) => crossing.spots.some(({ segment }) => segment === segmentOf(it)));
    if (course === undefined || !isInterlocked(crossing)) continue;
    if (course === headCourse(train) && head > crossing.position === (headingOf(course) === 'right'))
      continue;

    const road = state.crossings[index];

    if (road.phase !== 'closed' || isOccupied(road, state.tick))
      return {
        rule: 'authorise-when-clear',
        text: `with ${crossingName(railway, index)} not closed and empty`,
      };
  }

  return undefined;
}

/** A route for some other move, along or across the way. */
function conflict(railway: Railway, train: Train, own: number, courses: number[]): Danger | undefined {
  const { layout, tables, state } = railway;
  const segments = new Set(courses.map(segmentOf));
  const ourWay = [...train.path, ...courses];

  const rival = tables.routes.find(({ entrance, sections }, index) => {
    if (state.routes[index].phase === 'free' || (entrance === own && own !== NONE)) return false;

    const joins = entrance !== NONE && !ourWay.includes(layout.signals[entrance].course);
    const meets = (course: number) =>
      segments.has(segmentOf(course)) &&
      (courses.includes(opposite(course)) || (joins && !train.path.includes(course)));

    return sections.some((section) => isHeld(state, section) && section.courses.some(meets));
  });

  return rival && { rule: 'authorise-when-clear', text: 'with another move signalled over the line ahead' };
}

function unaccepted(railway: Railway, passing: number, courses: number[]): Danger | undefined {
  const { layout, tables, state, wiring } = railway;
  const block = wiring.frames.blockOfHome[layout.signalAt[courses.at(-1) ?? NONE]] ?? NONE;
  if (block === NONE || !tables.sectionEnds[block].sectionSignals.includes(passing)) return undefined;

  const end = controllingEnd(railway, block);
  const { stage, sent, handle } = state.blocks[end];
  const hasLeave =
    stage === 'accepted' || handle === 'line-clear' || isInForce(railway, end, ['shunt-ahead']);

  return hasLineClear(railway, end) || (!sent && hasLeave)
    ? undefined
    : { rule: 'signal-when-accepted', text: `with no train accepted by ${nameAt(railway, end)}` };
}
