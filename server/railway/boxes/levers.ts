/** Working a lever. Past the locking and the electric locks, it calls points or sets a route like any button. */

import { NONE, type Lie } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { considerGates } from '../crossings/controls.ts';
import { crankHandleIsOut, inCorrespondence } from '../equipment/points.ts';
import { refusalFor } from '../interlocking/obstacles.ts';
import { leverWanted, obstaclesTo } from '../interlocking/points-locking.ts';
import { isObstacle, makeMoves, planMoves } from '../interlocking/swinging-overlap.ts';
import { signalChanged } from '../interlocking/wake.ts';
import { leverThing, pointsThing, refusal, routeThing, signalThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { leversInTheWay, lieOf, lockingRefusal } from './locking.ts';
import { writeUp } from './register.ts';
import { considerPull, putBack } from './signal-levers.ts';

/** What moving the lever would do. */
export type Stroke = () => void;

export function moveLever(railway: Railway, index: number, to: Lie): Refusal | undefined {
  const outcome = considerLever(railway, index, to);
  if (typeof outcome !== 'function') return outcome;

  outcome();

  return undefined;
}

export function considerLever(railway: Railway, index: number, to: Lie): Stroke | Refusal {
  const { tables, state } = railway;
  const { kind, number, signal } = tables.levers[index];
  if (lieOf(railway, index) === to) return () => undefined;

  // Nothing but its own distant or king lever may stop a signal being put back.
  if (state.levers[index].collar && !(signal !== NONE && to === 'N'))
    return refusal('collared', `There is a reminder collar on lever ${number}.`, leverThing(railway, index));

  const [inTheWay] = leversInTheWay(railway, index, to);
  if (inTheWay) return lockingRefusal(railway, index, inTheWay);

  if (kind === 'gates') return considerGates(railway, tables.levers[index].crossing, to);
  if (kind === 'king') return () => workKing(railway, index, to === 'R');
  if (kind === 'points') return considerPoints(railway, index, to);
  if (kind === 'stop' || kind === 'shunt')
    return to === 'R' ? considerPull(railway, index) : () => putBack(railway, index);

  return (
    (kind === 'lock' ? boltRefusal(railway, index, to) : undefined) ??
    (() => {
      state.levers[index].reversed = to === 'R';
      if (signal !== NONE) signalChanged(railway, signal);
    })
  );
}

/** It does for the signals that it holds off what a panel's A button does. */
function workKing(railway: Railway, index: number, over: boolean): void {
  const { tables, state } = railway;

  state.levers[index].reversed = over;

  for (const { lever } of tables.levers[index].needs) {
    state.signals[tables.levers[lever].signal].auto = over;
    signalChanged(railway, tables.levers[lever].signal);
  }
}

function considerPoints(railway: Railway, index: number, lie: Lie): Stroke | Refusal {
  const { points } = railway.tables.levers[index];
  const moves = planMoves(railway, [{ points, lie }], [], () => false);
  if (isObstacle(moves)) return refusalFor(railway, moves);

  // A clearing point can be swung only towards points that are already set.
  const wanted = leverWanted(
    railway,
    moves.settings.filter((it) => it.points !== points),
  );

  return wanted ? refusalFor(railway, wanted) : () => makeMoves(railway, moves);
}

/** The bolt enters only points that are home, and cannot be drawn under or in front of a train. */
function boltRefusal(railway: Railway, index: number, to: Lie): Refusal | undefined {
  const { points } = railway.tables.levers[index];
  const lying = railway.state.points[points];
  const thing = pointsThing(railway, points);

  if (to === 'R') {
    return inCorrespondence(lying) && !crankHandleIsOut(railway, points)
      ? undefined
      : refusal('lever-locked', `The bolt will not enter: ${thing.id} points are not fully over.`, thing);
  }

  const obstacle = obstaclesTo(railway, { points, lie: lying.called === 'N' ? 'R' : 'N' }).find(
    (it) =>
      it.kind === 'track' ||
      it.kind === 'vehicle' ||
      (it.kind === 'lock' &&
        it.claim.kind === 'section' &&
        it.claim.points.some((own) => own.points === points)),
  );

  return obstacle && refusalFor(railway, obstacle);
}

export function collarLever({ state }: Railway, index: number, on: boolean): undefined {
  state.levers[index].collar = on;
}

export function releaseLever(railway: Railway, index: number): Refusal | undefined {
  const { layout, tables, state } = railway;
  const { box, number, route, signal } = tables.levers[index];
  const thing = leverThing(railway, index);

  if (route === NONE || tables.routes[route].provedTracks.length === 0)
    return refusal('not-fitted', `No track locks lever ${number}, so it has no release.`, thing);
  if (state.levers[index].released) return undefined;

  state.levers[index].released = true;
  writeUp(railway, box, { remark: `Sealed release of lever ${number} used` });
  railway.report('override', `${layout.boxes[box].name} used the sealed release of lever ${number}.`, [
    routeThing(railway, route),
    signalThing(railway, signal),
    thing,
  ]);

  return undefined;
}
