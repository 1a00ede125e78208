/** Switching a box out joins its neighbours' bells and instruments, and leaves its running signals off. */

import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { book, type Booking } from '../interlocking/availability.ts';
import { refusalFor } from '../interlocking/obstacles.ts';
import { lockRoute } from '../interlocking/route-setting.ts';
import { beginRelease } from '../interlocking/sectional-release.ts';
import { isObstacle } from '../interlocking/swinging-overlap.ts';
import { wakeEverything } from '../interlocking/wake.ts';
import { boxThing, leverThing, refusal } from '../names.ts';
import type { Railway } from '../railway.ts';
import { NEVER } from '../state.ts';
import { isRinging } from './bells.ts';
import { liesFully } from './locking.ts';
import { noteBreach, writeUp } from './register.ts';
import {
  controllingEnd,
  farEnd,
  isInForce,
  needleOf,
  routeInto,
  sectionThing,
  trainIn,
  trainsOver,
} from './sections.ts';

export function workBlockSwitch(railway: Railway, box: number, out: boolean): Refusal | undefined {
  const { state, wiring } = railway;
  if (state.boxes[box].switchedOut === out) return undefined;

  const outcome = considerSwitch(railway, box, out);
  if ('text' in outcome) return outcome;

  const ends = wiring.frames.endsOf[box];

  if (out && !ends.every((end) => isInForce(railway, end, ['closing'])))
    noteBreach(railway, box, 'send-closing', 'switched out without sending Closing to both sides');

  state.boxes[box].switchedOut = out;
  for (const booking of outcome) lockRoute(railway, booking);
  workThroughLevers(railway, box, out);

  for (const end of ends) {
    // It stands for a code that is owed, and is lifted by sending that.
    state.blocks[end].inForce = out ? [] : ['opening'];
    for (const at of [end, farEnd(railway, end)])
      Object.assign(state.tappers[at], { unanswered: '', attentionUntil: NEVER });
  }
  writeUp(railway, box, { remark: out ? 'Switched out' : 'Switched in' });
  wakeEverything(railway);

  return undefined;
}

/** The routes that the switch would set, or why it will not turn. */
export function considerSwitch(railway: Railway, box: number, out: boolean): Booking[] | Refusal {
  const { tables, wiring } = railway;
  const ends = wiring.frames.endsOf[box];
  const routes = throughRoutes(railway, box);

  if (!routes) return refusal('not-fitted', 'This box has no block switch.', boxThing(railway, box));

  const busy = ends
    .flatMap((end) => [controllingEnd(railway, end), farEnd(railway, end)])
    .find((end) => !isQuiet(railway, end));

  if (busy !== undefined) {
    const text = 'The switch turns only while both lines are normal on both sides, and no bell is ringing.';
    return refusal('block-locked', text, sectionThing(railway, busy));
  }
  if (
    trainsOver(
      railway,
      routes.flatMap((route) => tables.routes[route].courses),
    ).length > 0
  )
    return refusal('block-locked', 'A train is still on the running lines.', boxThing(railway, box));
  if (!out) return [];

  const pulled = wiring.frames.leversOf[box].find(
    (lever) => tables.levers[lever].signal !== NONE && !liesFully(railway, lever, 'N'),
  );
  if (pulled !== undefined) {
    const text = `Put lever ${tables.levers[pulled].number} back. The switch takes the running signals off by itself.`;
    return refusal('lever-locked', text, leverThing(railway, pulled));
  }

  const bookings: Booking[] = [];

  for (const route of routes) {
    const booking = book(railway, route);
    if (isObstacle(booking)) return refusalFor(railway, booking);

    bookings.push(booking);
  }

  return bookings;
}

function isQuiet(railway: Railway, end: number): boolean {
  const { unproved, stage, inForce } = railway.state.blocks[end];

  return (
    needleOf(railway, end) === 'normal' &&
    !unproved &&
    stage === 'none' &&
    inForce.every((code) => code === 'closing' || code === 'opening') &&
    !trainIn(railway, end) &&
    routeInto(railway, end) === NONE &&
    !isRinging(railway.state.tappers[end])
  );
}

/** The fastest way from each home signal into the next section. Undefined where the box cannot switch out. */
function throughRoutes({ layout, tables, wiring }: Railway, box: number): number[] | undefined {
  const ends = wiring.frames.endsOf[box].map((end) => tables.sectionEnds[end]);
  if (ends.length === 0 || ends.some(({ through }) => through === NONE)) return undefined;

  function onFrom(signal: number): number[] | undefined {
    const fastestFirst = (tables.routesFrom[signal] ?? [])
      .filter((route) => tables.routes[route].class === 'main')
      .sort((a, b) => Math.sign(tables.routes[b].turnoutSpeed - tables.routes[a].turnoutSpeed) || 0);

    for (const route of fastestFirst) {
      const { block, exit } = tables.routes[route];
      const rest = block === NONE ? onFrom(layout.exits[exit].signal) : [];
      if (rest) return [route, ...rest];
    }

    return undefined;
  }

  const ways = ends.filter(({ home }) => home !== NONE).map(({ home }) => onFrom(home));

  return ways.every((way) => way !== undefined) ? ways.flat() : undefined;
}

/** The bolts and distants go with the signals. No train can be coming, so nothing is back locked. */
function workThroughLevers(railway: Railway, box: number, out: boolean): void {
  const { tables, state, wiring } = railway;

  for (const index of wiring.frames.leversOf[box]) {
    const { kind, route, needs } = tables.levers[index];

    if (kind === 'lock') state.levers[index].reversed = true;
    if (kind === 'distant')
      state.levers[index].reversed = out && needs.every(({ lever }) => liesFully(railway, lever, 'R'));
    if (!out && route !== NONE && state.routes[route].phase === 'set') beginRelease(railway, route);
  }
}
