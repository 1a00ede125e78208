/** Sending trains on: offering each to the box ahead, and clearing the signals once it is accepted. */

import { otherEnd } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import type { RouteLeg } from '../../plan/journey.ts';
import {
  equipmentAt,
  farEnd,
  hasLineClear,
  isDead,
  isInForce,
  needleOf,
  routeInto,
  sectionAt,
} from '../../railway/boxes/sections.ts';
import { isClearAhead } from '../../railway/boxes/signal-levers.ts';
import { dangerAhead } from '../../railway/calls/line-ahead.ts';
import { headcodeOf } from '../../railway/names.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER } from '../../railway/state.ts';
import { signalHolding } from '../../railway/trains/authority.ts';
import { isReady } from '../../railway/trains/calls.ts';
import { heldFor, trainToWaitFor } from '../regulation.ts';
import { signalledAlong } from '../traffic.ts';
import { isReadyFor } from './accepting.ts';
import { offerOf } from './answering.ts';
import { send } from './bell-work.ts';
import { isBarred, isSuspect } from './emergencies.ts';
import { breakSeal, reserve, setPoints, work } from './lever-work.ts';
import { holdingOf } from './margins.ts';
import { fitWays, isOpen, openRoute, settingsAlong, type Passage, type Way } from './passages.ts';
import type { Duties, Duty, Shift } from './shift.ts';

/** Seconds before a train comes to the box, and before it is due away from a stop there, that it is offered on. */
const RUNNING_LEAD = 150;
const DEPARTURE_LEAD = { approaching: 240, standing: 75 };

/** How long a train waits clear of the running line before it is drawn out to wait there instead. */
const WAITING_INSIDE = seconds(4 * 60);

/** How long Line Clear is waited for once the offer has been repeated. */
const PEGGING = seconds(30);

/** Whether the box ahead has taken a train that has yet to be signalled away. */
export function isSpokenFor(railway: Railway, block: number): boolean {
  const { stage, sent, spent, handle } = railway.state.blocks[block];
  if (sectionAt(railway, block).working === 'tokenless') return hasLineClear(railway, block);

  return stage === 'accepted' && !sent && !(spent && handle !== 'normal') && handle !== 'train-on-line';
}

/** The ways by which this train could use what the box ahead has accepted. */
export function acceptedWays({ railway, survey }: Shift, { prospect, ways }: Passage): Way[] {
  return ways.filter(({ block, legs }) => {
    if (block === NONE || !isSpokenFor(railway, block)) return false;

    const { offered } = railway.state.blocks[block];

    return (
      (offered === '' || offered === offerOf(railway, prospect.train.working)) &&
      survey.staysFluid(prospect, ...legs)
    );
  });
}

/** `taken` has the blocks that earlier trains are first in line for. */
export function* forward(shift: Shift, passage: Passage, taken: Set<number>): Duties {
  const { railway, survey } = shift;
  const { prospect } = passage;
  const headcode = headcodeOf(railway, prospect.train);

  if (isSuspect(railway, prospect.train))
    return yield { text: `Keep the signals on: ${headcode} is to be examined.` };

  const fit = fitWays(railway, passage).filter(({ block }) => !taken.has(block));
  const accepted = acceptedWays(shift, { ...passage, ways: fit }).find(({ legs }) =>
    isOpen(railway, prospect, legs),
  );

  if (accepted) {
    taken.add(accepted.block);
    return yield* sendOn(shift, passage, accepted);
  }
  if (prospect.eta - railway.time > RUNNING_LEAD) return;

  const holding = prospect.train.runaway ? undefined : holdingOf(shift, passage, passage.ways[0]);

  if (holding) {
    const why = `${railway.timetable.workings[holding.forWorking].headcode} to go first`;

    if (holding.aside.length > 0)
      yield* drawForward(shift, passage, holding.aside[0], `to put ${headcode} aside, for ${why}`);
    else yield { text: `Hold ${headcode} for ${why}.` };
    return;
  }

  const givesWay = (legs: RouteLeg[]) =>
    legs.some(({ route }, at) =>
      trainToWaitFor(railway, signalledAlong(railway, prospect, legs.slice(0, at)), route, survey.prospects),
    );
  const mayTake = (legs: RouteLeg[]) =>
    isOpen(railway, prospect, legs) && !givesWay(legs) && survey.staysFluid(prospect, ...legs);
  const way = fit.find(
    (it) => isDue(railway, passage, it) && isOfferable(railway, it.block) && mayTake(it.legs),
  );

  if (way?.block === NONE) return yield* clearSignals(shift, passage, way);
  if (way) {
    taken.add(way.block);
    yield offer(shift, passage, way.block);
  }

  const first = passage.checked
    ? fitWays(railway, passage).find((it) => mayDrawUp(railway, passage, it) && mayTake(it.legs.slice(0, 1)))
    : undefined;

  if (first) yield* drawForward(shift, passage, first.legs[0], `to let ${headcode} draw forward`);
  else if (!way) yield { text: `Keep the signals on for ${headcode}: it cannot be sent on yet.` };
}

function isDue(railway: Railway, { prospect }: Passage, { legs }: Way): boolean {
  const { readyAt } = signalledAlong(railway, prospect, legs.slice(0, -1));

  return readyAt - railway.time <= DEPARTURE_LEAD[prospect.train.speed === 0 ? 'standing' : 'approaching'];
}

function isOfferable(railway: Railway, block: number): boolean {
  if (block === NONE) return true;

  const { blocks } = railway.state;
  const { stage, sent } = blocks[block];
  const { working } = sectionAt(railway, block);

  if (sent || stage !== 'none' || routeInto(railway, block) !== NONE) return false;
  if (isBarred(railway, block)) return false;
  if (working === 'token')
    return equipmentAt(railway, block).token === 'in' && blocks[otherEnd(block)].stage === 'none';
  if (working === 'tokenless')
    return [block, otherEnd(block)].every((end) => needleOf(railway, end) === 'normal');

  return needleOf(railway, block) !== 'train-on-line';
}

function offer(shift: Shift, { prospect }: Passage, block: number): Duty {
  const { railway } = shift;
  const end = farEnd(railway, block);
  const headcode = headcodeOf(railway, prospect.train);
  const name = shift.neighbour(end);

  if (sectionAt(railway, end).working !== 'tokenless')
    return send(shift, end, offerOf(railway, prospect.train.working), `to offer ${headcode}`);

  return railway.state.blocks[block].accepting && isReadyFor(railway, block)
    ? shift.atShelf(end, `Press Offer, to offer ${headcode} to ${name}.`, {
        kind: 'tokenless',
        action: 'offer',
      })
    : { text: `Wait for ${name} to be ready for ${headcode}.` };
}

/** The train has been accepted: wait for the needle or draw the token, and then pull off. */
function* sendOn(shift: Shift, passage: Passage, way: Way): Duties {
  const { railway } = shift;
  const { block } = way;
  const end = farEnd(railway, block);
  const headcode = headcodeOf(railway, passage.prospect.train);
  const isToken = sectionAt(railway, block).working === 'token';

  if (isBarred(railway, block))
    return yield { text: `Keep the signals on: the line to ${shift.neighbour(end)} is obstructed.` };

  if (isDead(railway, block) && equipmentAt(railway, block).token === 'in') {
    yield* sendByWord(shift, passage, way);
  } else if (isToken && railway.state.blocks[block].accepting) {
    yield shift.atShelf(end, `Draw a token for ${headcode}.`, { kind: 'token', action: 'withdraw' });
  } else if (!hasLineClear(railway, block)) {
    yield railway.state.tick - railway.state.tappers[block].sentAt < PEGGING
      ? { text: `Wait for ${shift.neighbour(end)} to ${isToken ? 'hold down' : 'give Line Clear'}.` }
      : offer(shift, passage, block);
  } else if (isToken && equipmentAt(railway, block).token === 'in-hand') {
    yield shift.atShelf(end, `Hold the token out for the driver of ${headcode}.`, {
      kind: 'token',
      action: 'hand-over',
    });
  } else if (isInForce(railway, block, ['under-warning'])) {
    yield* drawForward(shift, passage, way.legs[0], `and warn the driver of ${headcode}`);
  } else {
    yield* clearSignals(shift, passage, way);
  }
}

/** The section signal is locked, so the train is drawn up to it and authorised past. */
function* sendByWord(shift: Shift, passage: Passage, { legs }: Way): Duties {
  const { railway } = shift;
  const { train } = passage.prospect;
  const headcode = headcodeOf(railway, train);
  const signal = railway.tables.routes[legs[0].route].entrance;
  const settings = settingsAlong(railway, legs);

  if (legs.length > 1) return yield* drawForward(shift, passage, legs[0], `to let ${headcode} draw forward`);
  if (!reserve(shift, settings)) return;

  const isTold = train.mayPass !== NONE || train.word.authorisedAt !== NEVER;
  const isDue = !train.stop || isReady(railway, train);

  yield (
    setPoints(shift, settings, `for ${headcode}`) ??
    (!isTold && isDue && signalHolding(railway, train) === signal && !dangerAhead(railway, train, signal)
      ? {
          text: `The instrument has failed: authorise ${headcode} to pass the section signal at danger.`,
          command: { kind: 'authorise', train: train.id },
        }
      : { text: `The instrument has failed. Keep the points set until ${headcode} has gone.` })
  );
}

/** All the points first, and then the signals in the order that the train meets them. */
function* clearSignals(shift: Shift, passage: Passage, { legs }: Way): Duties {
  const { railway } = shift;
  const why = `for ${headcodeOf(railway, passage.prospect.train)}`;
  const route = railway.tables.routes[legs[0].route];
  const settings = settingsAlong(railway, legs);

  if (route.block === NONE && !isClearAhead(railway, route))
    return yield* drawForward(shift, passage, legs[0], why);
  if (reserve(shift, settings)) yield setPoints(shift, settings, why) ?? pull(shift, passage, legs[0], why);
}

/** With the line ahead not clear, a signal is kept on until the train is nearly at a stand. */
function* drawForward(shift: Shift, passage: Passage, leg: RouteLeg, why: string): Duties {
  const { railway } = shift;

  if (!passage.checked)
    yield {
      text: `Keep the signal on until ${headcodeOf(railway, passage.prospect.train)} is nearly at a stand.`,
    };
  else if (reserve(shift, settingsAlong(railway, [leg]))) yield pull(shift, passage, leg, why);
}

function pull(shift: Shift, { prospect, checked }: Passage, leg: RouteLeg, why: string): Duty {
  const { layout, tables, wiring } = shift.railway;
  const route = openRoute(shift.railway, prospect, leg)!;
  const lever = wiring.frames.routeLever[tables.routes.indexOf(route)];
  const [signal, exit] = [layout.signals[route.entrance].id, layout.exits[route.exit].id];

  if (lever === NONE)
    return {
      text: `Set the route from ${signal} to ${exit} ${why}.`,
      command: { kind: 'set-route', signal, exit },
    };

  return (checked && breakSeal(shift, lever)) || work(shift, lever, 'R', why)!;
}

/** A train that is clear of the running line stays there, unless it has a call to make further on. */
function mayDrawUp(railway: Railway, { prospect }: Passage, { legs, block }: Way): boolean {
  const { entrance, turnoutSpeed } = railway.tables.routes[legs[0].route];
  const isHome = railway.wiring.frames.blockOfHome[entrance] !== NONE || prospect.train.speed > 0;
  if (legs.length === 1 && block !== NONE) return false;
  if (prospect.readyAt - railway.time > DEPARTURE_LEAD.standing) return false;

  return (
    isHome ||
    turnoutSpeed === Infinity ||
    legs[0].to.call > prospect.stage.call ||
    heldFor(railway, prospect) > WAITING_INSIDE
  );
}
