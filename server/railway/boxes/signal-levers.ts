/** A stop signal's lever: the tracks and the block that lock it, and the rules that are left to the signalman. */

import { STOPS_TRAFFIC } from '../../../shared/bell-codes.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import type { RuleId } from '../../../shared/rules.ts';
import { mph } from '../../../shared/units.ts';
import type { Route } from '../../plan/tables.ts';
import { obstructionOn } from '../equipment/hazards.ts';
import { book } from '../interlocking/availability.ts';
import { cancel } from '../interlocking/cancelling.ts';
import { refusalFor } from '../interlocking/obstacles.ts';
import { lockRoute } from '../interlocking/route-setting.ts';
import { isOccupied } from '../interlocking/route-state.ts';
import { isObstacle } from '../interlocking/swinging-overlap.ts';
import { headcodeOf, leverThing, refusal, signalThing, trackThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { distanceToBerth } from '../trains/path.ts';
import type { Stroke } from './levers.ts';
import { noteBreach } from './register.ts';
import {
  controllingEnd,
  enforces,
  hasLineClear,
  isInForce,
  nameAt,
  sectionAt,
  sectionThing,
  trainsOver,
  wireIsCut,
} from './sections.ts';

/** A train is nearly at a stand once it is this slow, this near its signal. */
const CRAWL = mph(15);
const NEAR = 150;

export const isNearlyAtStand = (railway: Railway, train: Train): boolean =>
  train.speed === 0 || (train.speed <= CRAWL && distanceToBerth(railway, train) <= NEAR);

export function considerPull(railway: Railway, index: number): Stroke | Refusal {
  const { tables, state } = railway;
  const lever = tables.levers[index];
  const route = tables.routes[lever.route];
  const end = route.block === NONE ? NONE : controllingEnd(railway, route.block);

  const booking = book(railway, lever.route);
  if (isObstacle(booking)) return refusalFor(railway, booking);

  if (end !== NONE && enforces(railway, end, 'line-clear') && !hasLineClear(railway, end))
    return noLineClear(railway, index, end);

  const track = route.provedTracks.find((it) => isOccupied(state, it));

  if (track !== undefined && !state.levers[index].released) {
    const thing = trackThing(railway, track);
    const text = `Lever ${lever.number} is locked while track ${thing.id} is occupied.`;

    return refusal('track-occupied', text, thing, leverThing(railway, index));
  }

  return () => {
    const broken = ruleBroken(railway, route, end);
    if (broken) noteBreach(railway, lever.box, ...broken, signalThing(railway, lever.signal));

    lockRoute(railway, booking);
    state.routes[lever.route].tracksOverridden = state.levers[index].released;
    state.levers[index].released = false;
    if (end !== NONE) state.blocks[end].spent = true;
  };
}

function noLineClear(railway: Railway, index: number, end: number): Refusal {
  const { number } = railway.tables.levers[index];
  const { working } = sectionAt(railway, end);
  const name = nameAt(railway, end);
  let text = `Lever ${number} is locked until ${name} gives Line Clear.`;

  if (working === 'token') text = `Lever ${number} is locked until you have drawn a token for ${name}.`;
  if (working === 'tokenless') text = `Lever ${number} is locked until ${name} has accepted the train.`;
  if (railway.state.blocks[end].spent)
    text = `Lever ${number} has had its one pull. ${name} must accept a train afresh.`;

  return refusal('no-line-clear', text, sectionThing(railway, end), leverThing(railway, index));
}

function ruleBroken(railway: Railway, route: Route, end: number): [RuleId, string] | undefined {
  const { layout, state } = railway;
  const { id, course } = layout.signals[route.entrance];
  const coming = state.trains.filter(({ berth }) => berth === layout.exitAt[course]);
  const fast = coming.find((train) => !isNearlyAtStand(railway, train));
  const [ahead] = trainsOver(railway, route.courses).filter((train) => !train.path.includes(course));
  const barred = end !== NONE && (isInForce(railway, end, STOPS_TRAFFIC) || wireIsCut(railway, end));

  if (end !== NONE && !hasLineClear(railway, end))
    return ['signal-when-accepted', `cleared signal ${id} with no train accepted by ${nameAt(railway, end)}`];
  if (barred || obstructionOn(railway, route.courses))
    return ['signal-when-clear', `cleared signal ${id} towards a line that was reported obstructed`];
  if (route.class !== 'main') return undefined;
  if (ahead)
    return ['signal-when-clear', `cleared signal ${id} with ${headcodeOf(railway, ahead)} on the line ahead`];
  if (!fast) return undefined;

  const tooSoon = `cleared signal ${id} before ${headcodeOf(railway, fast)} was nearly at a stand`;

  if (end !== NONE && isInForce(railway, end, ['under-warning']))
    return ['check-at-home', `${tooSoon}, to be warned`];

  return isClearAhead(railway, route)
    ? undefined
    : ['check-at-home', `${tooSoon}, with the line ahead not clear`];
}

/** Whether the rest of the box's stop signals are off, or could be pulled, for a train that takes this route. */
export function isClearAhead(railway: Railway, route: Route): boolean {
  const { layout, tables, state } = railway;
  const next = layout.exits[route.exit].signal;
  if (next === NONE || layout.signals[next].box !== layout.signals[route.entrance].box) return true;

  return tables.routesFrom[next].some((index) => {
    const onward = tables.routes[index];
    if (onward.class !== 'main') return false;
    if (onward.block === NONE) return isClearAhead(railway, onward);

    const { phase, used } = state.routes[index];

    return (phase === 'set' && !used) || hasLineClear(railway, controllingEnd(railway, onward.block));
  });
}

export function putBack(railway: Railway, index: number): void {
  const { route, signal } = railway.tables.levers[index];
  const end = railway.wiring.frames.blockOfHome[signal];

  cancel(railway, route);
  if (end !== NONE) railway.state.blocks[end].trainWaiting = false;
}
