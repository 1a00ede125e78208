/** The crank handle of a zone: while it is out, the motors are cut off, and no signal clears over its points. */

import { NONE, type Lie } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { leversInTheWay, lockingRefusal } from '../boxes/locking.ts';
import { trainsAstride } from '../equipment/blades.ts';
import { callPoints, crankHandleIsOut, WINDING } from '../equipment/points.ts';
import { headcodeOf, pointsThing, refusal, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import { refusalFor } from './obstacles.ts';
import { isHeld } from './route-state.ts';
import { pointsChanged } from './wake.ts';

export function moveCrankHandle(railway: Railway, points: number, out: boolean): Refusal | undefined {
  const { layout, tables, state } = railway;
  const { zone } = layout.points[points];
  const members = [...layout.points.keys()].filter((other) => layout.points[other].zone === zone);
  if (out === crankHandleIsOut(railway, points)) return undefined;

  if (out) {
    for (const member of members) {
      const lock = tables.locks[member].find(({ claim }) => isHeld(state, claim));
      if (lock) return refusalFor(railway, { kind: 'lock', points: member, claim: lock.claim });
    }

    const things = members.map((member) => pointsThing(railway, member));
    state.crankHandles.push(zone);
    railway.report(
      'override',
      `The crank handle for ${things.map(({ id }) => id).join(', ')} points is taken out.`,
      things,
    );
  } else {
    state.crankHandles = state.crankHandles.filter((other) => other !== zone);
  }

  for (const member of members) pointsChanged(railway, member);

  return undefined;
}

/** Whoever winds them is on the spot, so goes by what is really there and not by the track circuit. He then clips them. */
export function windPoints(railway: Railway, points: number, lie: Lie): Refusal | undefined {
  const thing = pointsThing(railway, points);
  const [train] = trainsAstride(railway, points);

  if (!crankHandleIsOut(railway, points)) {
    return refusal('crank-handle', `Take out the crank handle before winding ${thing.id} points.`, thing);
  }
  if (lie === 'R' && railway.layout.points[points].workedBy !== 'box')
    return refusalFor(railway, { kind: 'ground-frame', points });
  if (train) {
    return refusal(
      'track-occupied',
      `${headcodeOf(railway, train)} is on ${thing.id} points.`,
      trainThing(train),
      thing,
    );
  }

  const locked = followWithLevers(railway, points, lie);
  if (locked) return locked;

  // The key is put to centre, or it would disagree with the blades when the handle went back.
  Object.assign(railway.state.points[points], { key: 'C', cutOut: false });
  callPoints(railway, points, lie);
  railway.state.points[points].securedAt = railway.state.tick + WINDING;
  railway.busy.points.add(points);
  railway.state.revision++;

  return undefined;
}

/** In a frame, the man on the ground draws the bolt and the signalman follows him with the levers, if their locking allows. */
function followWithLevers(railway: Railway, points: number, lie: Lie): Refusal | undefined {
  const { pointsLever, lockLever } = railway.wiring.frames;
  const [lever, bolt] = [pointsLever[points], lockLever[points]];
  if (lever === NONE || railway.state.points[points].called === lie) return undefined;

  const inTheWay = leversInTheWay(railway, lever, lie).find((it) => it.lever !== bolt);
  if (inTheWay) return lockingRefusal(railway, lever, inTheWay);

  if (bolt !== NONE) railway.state.levers[bolt].reversed = false;

  return undefined;
}
