/** Answers "why?" for a signal or points, from the very checks that decide. */

import { isOff } from '../../shared/aspects.ts';
import { NONE, type Lie } from '../../shared/layout.ts';
import type { Condition, Explanation, Questioned } from '../../shared/refusals.ts';
import { capitalised } from '../../shared/wording.ts';
import { crankHandleIsOut } from '../railway/equipment/points.ts';
import { approachFreeAt, isApproachLocked } from '../railway/interlocking/approach-locking.ts';
import { presettingRoute, signalReadBy } from '../railway/interlocking/aspects.ts';
import { book } from '../railway/interlocking/availability.ts';
import { holding, refusalFor, type Obstacle } from '../railway/interlocking/obstacles.ts';
import { considerKey } from '../railway/interlocking/points-keys.ts';
import { obstaclesTo } from '../railway/interlocking/points-locking.ts';
import { isHeld } from '../railway/interlocking/route-state.ts';
import { isObstacle } from '../railway/interlocking/swinging-overlap.ts';
import { isDark } from '../railway/lineside/remotes.ts';
import { lieName, pointsThing, routeName, secondsUntil, signalThing, trackThing } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { conditionsOf } from './conditions.ts';
import type { Game } from './game.ts';
import { explainLever } from './lever-explanation.ts';

const NO_LINK = 'The link to its interlocking has failed, so the box can tell nothing of it.';

export function explain({ railway }: Game, thing: Questioned): Explanation | undefined {
  if (thing.kind === 'lever') return explainLever(railway, thing.box, thing.lever);

  const index = railway.wiring.ids[thing.kind].get(thing.id);
  if (index === undefined) return undefined;

  if (isDark(railway, thing.kind === 'signal' ? 'signals' : 'points', index))
    return { summary: NO_LINK, rows: [] };

  return thing.kind === 'signal' ? explainSignal(railway, index) : explainPoints(railway, index);
}

function explainSignal(railway: Railway, signal: number): Explanation {
  const { layout, tables, state } = railway;
  const { route: current } = state.signals[signal];
  const rows = tables.routesFrom[signal].map((index) => {
    const { id, exit, class: kind, overlap } = tables.routes[index];

    return {
      title: `${id} to ${layout.exits[exit].id}, ${kind}${overlap && `, overlap ${overlap}`}`,
      current: index === current,
      conditions: [...lockingOf(railway, index), ...conditionsOf(railway, index)],
    };
  });

  return {
    summary: summarise(railway, signal),
    rows: rows.sort((a, b) => Number(b.current) - Number(a.current)),
  };
}

/** Whether the route is set; or could be, and what it still holds from last time. */
function lockingOf(railway: Railway, index: number): Condition[] {
  const { tables, state } = railway;
  const { phase } = state.routes[index];
  const things = [signalThing(railway, tables.routes[index].entrance)];

  if (phase === 'set') return [{ text: 'Route set and locked', met: true, things }];
  if (phase === 'timing') {
    const secondsLeft = secondsUntil(railway, approachFreeAt(railway, index));
    return [
      {
        text: 'Cancelled, and approach locked until the train has passed or stopped',
        met: false,
        things,
        secondsLeft,
      },
    ];
  }

  const outcome = book(railway, index);
  const conditions = [
    isObstacle(outcome) ? unmet(railway, outcome) : { text: 'Free to be set', met: true, things: [] },
  ];
  const { sections, overlaps } = tables.routes[index];

  for (const claim of [sections.find((it) => isHeld(state, it)), overlaps.find((it) => isHeld(state, it))]) {
    const held = claim && holding(railway, claim);
    if (held)
      conditions.push({
        text: `Still held: ${held.words}`,
        met: false,
        things: held.things,
        ...countdown(railway, held.freeAt),
      });
  }

  return conditions;
}

const countdown = (railway: Railway, freeAt: number) =>
  freeAt === NEVER ? {} : { secondsLeft: secondsUntil(railway, freeAt) };

function unmet(railway: Railway, obstacle: Obstacle): Condition {
  const { text, things } = refusalFor(railway, obstacle);

  return {
    text,
    met: false,
    things,
    ...('claim' in obstacle ? countdown(railway, holding(railway, obstacle.claim).freeAt) : {}),
  };
}

function summarise(railway: Railway, signal: number): string {
  const { layout, state } = railway;
  const { id, type, semaphore } = layout.signals[signal];
  const { aspect, route } = state.signals[signal];
  const shows = aspect.replaceAll('-', ' ');

  if (semaphore && aspect === 'dark')
    return `The arm of signal ${id} is neither on nor off, which counts as on.`;
  if (semaphore && type === 'distant')
    return `Distant ${id} is ${aspect === 'green' ? 'off' : 'at caution'}.`;
  if (semaphore && isOff(aspect) && route !== NONE)
    return `Signal ${id} is off for ${routeName(railway, route)}.`;
  if (aspect === 'dark') return `Signal ${id} is dark: the lamp that it should be showing has failed.`;
  if (type === 'limit-of-shunt') return `${id} is a limit of shunt: no shunt move may pass it.`;

  if (type === 'distant') {
    const next = layout.signals[signalReadBy(railway, signal)];
    return `Distant ${id} shows ${shows}${next ? `, following signal ${next.id}` : ', as no signal lies ahead of it'}.`;
  }

  if (!isOff(aspect)) return `Signal ${id} is on. ${whySignalIsOn(railway, signal)}`;
  if (route === NONE)
    return `Signal ${id} is off, pre-set by ${routeName(railway, presettingRoute(railway, signal))}.`;

  const locked = type !== 'auto' && isApproachLocked(railway, route) ? ' It is approach locked.' : '';

  return `Signal ${id} shows ${shows} for ${routeName(railway, route)}.${locked}`;
}

export function whySignalIsOn(railway: Railway, signal: number): string {
  const { route, aspect } = railway.state.signals[signal];
  const { semaphore } = railway.layout.signals[signal];

  if (isDark(railway, 'signals', signal)) return NO_LINK;
  if (aspect === 'dark') return semaphore ? 'Its arm is neither on nor off.' : 'It is dark.';
  if (route === NONE) return semaphore ? 'Its lever has not been pulled.' : 'No route is set.';
  if (railway.state.routes[route].phase === 'timing')
    return `${capitalised(routeName(railway, route))} is timing out.`;

  const condition = conditionsOf(railway, route).find(({ met }) => !met);

  return condition ? `Waiting for: ${condition.text}.` : 'Its lamp for that aspect has failed.';
}

function explainPoints(railway: Railway, points: number): Explanation {
  const { called, detected, cutOut } = railway.state.points[points];
  const { id } = railway.layout.points[points];
  let summary = `${id} points are called ${lieName(called)}, and are not yet detected so.`;

  if (detected === called) summary = `${id} points are detected ${lieName(called)}.`;
  else if (cutOut)
    summary = `${id} points did not go ${lieName(called)}, and the motor has cut out. They can be sent back.`;
  else if (crankHandleIsOut(railway, points))
    summary = `${id} points are being wound ${lieName(called)} by hand.`;

  const rows = (['N', 'R'] as const).map((lie) => ({
    title: capitalised(lieName(lie)),
    current: lie === called,
    conditions:
      lie === called
        ? [
            {
              text: `Detected ${lieName(lie)}`,
              met: detected === lie,
              things: [pointsThing(railway, points)],
            },
          ]
        : conditionsToMove(railway, points, lie),
  }));

  return { summary, rows };
}

/** Each thing in the way; then, for each sort of lock that holds nothing, a line that says so. */
function conditionsToMove(railway: Railway, points: number, lie: Lie): Condition[] {
  const outcome = considerKey(railway, points, lie);
  const swings = 'swings' in outcome ? outcome.swings.map(({ route }) => route) : [];
  const obstacles = obstaclesTo(railway, { points, lie }).filter(
    (it) => !(it.kind === 'lock' && swings.includes(it.claim.route)),
  );
  const lacks = (kind: Obstacle['kind']) => !obstacles.some((it) => it.kind === kind);
  const met = (text: string, things: Condition['things'] = []): Condition => ({ text, met: true, things });
  const inTheWay = obstacles.map((obstacle) => unmet(railway, obstacle));
  const clear = railway.layout.points[points].tracks.filter(
    (track) => !obstacles.some((it) => it.kind === 'track' && it.track === track),
  );

  if ('text' in outcome && !inTheWay.some(({ text }) => text === outcome.text)) {
    inTheWay.unshift({ text: outcome.text, met: false, things: outcome.things });
  }

  return [
    ...inTheWay.filter(({ text }, at) => inTheWay.findIndex((other) => other.text === text) === at),
    ...swings.map((route) => met(`The overlap of ${routeName(railway, route)} can swing`)),
    ...(lacks('lock') && lacks('counter-lock') ? [met('No route holds them')] : []),
    ...clear
      .map((track) => trackThing(railway, track))
      .map((thing) => met(`Track ${thing.id} clear`, [thing])),
    ...(lacks('key') ? [met('Key at centre')] : []),
    ...(lacks('crank-handle') ? [met('Crank handle in')] : []),
  ];
}
