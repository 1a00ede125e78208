/** Whether a route can be set now, and with which overlap. Asking changes nothing. */

import { NONE } from '../../../shared/layout.ts';
import type { Claim, Overlap } from '../../plan/tables.ts';
import type { Railway } from '../railway.ts';
import type { Obstacle } from './obstacles.ts';
import { leverWanted, settingsOfClaim } from './points-locking.ts';
import { isHeld } from './route-state.ts';
import { approachesStandingTrain, mayShare } from './standing-train.ts';
import {
  isObstacle,
  leastDisturbingFirst,
  occupiedTrackOf,
  planMoves,
  type Moves,
} from './swinging-overlap.ts';

export interface Booking extends Moves {
  route: number;
  /** NONE when it needs none. */
  overlap: number;
}

/** `replacing` is a route whose place this one takes, so that its locks do not count. */
export function book(railway: Railway, index: number, replacing = index): Booking | Obstacle {
  return firstBooking(railway, index, replacing, ({ settings }) => leverWanted(railway, settings));
}

/** What it would take, if the signalman first worked whichever points levers it needs. */
export const bookByHand = (railway: Railway, index: number): Booking | Obstacle =>
  firstBooking(railway, index, index, () => undefined);

function firstBooking(
  railway: Railway,
  index: number,
  replacing: number,
  vet: (booking: Booking) => Obstacle | undefined,
): Booking | Obstacle {
  const { tables, state } = railway;
  const tryWith = (overlap: Overlap | undefined) => {
    const outcome = bookWith(railway, index, overlap, replacing);
    return isObstacle(outcome) ? outcome : (vet(outcome) ?? outcome);
  };
  const route = tables.routes[index];

  const excluded = route.excludes.find((other) => ['set', 'timing'].includes(state.routes[other].phase));
  if (excluded !== undefined) return { kind: 'excluded', route: excluded };

  const alone = tryWith(undefined);
  if (isObstacle(alone) || route.overlaps.length === 0 || approachesStandingTrain(railway, route))
    return alone;

  let obstacle: Obstacle | undefined;

  for (const overlap of overlapsToTry(railway, index)) {
    const outcome = tryWith(overlap);
    if (!isObstacle(outcome)) return outcome;

    obstacle ??= outcome;
  }

  return obstacle!;
}

/** An overlap that is still held for the train in front is kept. Otherwise clear ones come first. */
function overlapsToTry(railway: Railway, index: number): Overlap[] {
  const { overlaps } = railway.tables.routes[index];
  const { overlap: held } = railway.state.routes[index];
  if (held !== NONE) return [overlaps[held]];

  const blocked = (overlap: Overlap) => Number(occupiedTrackOf(railway, overlap) !== NONE);

  return leastDisturbingFirst(railway, overlaps).sort((a, b) => blocked(a) - blocked(b));
}

function bookWith(
  railway: Railway,
  index: number,
  overlap: Overlap | undefined,
  replacing: number,
): Booking | Obstacle {
  const { tables, state } = railway;
  const route = tables.routes[index];
  const claims: Claim[] = overlap ? [...route.sections, overlap] : route.sections;
  const isOwn = (obstacle: Obstacle) =>
    obstacle.kind === 'lock' && obstacle.claim.route === replacing && replacing !== index;

  const moves = planMoves(railway, claims.flatMap(settingsOfClaim), claims, isOwn);
  if (isObstacle(moves)) return moves;

  for (const claim of claims) {
    const opposing = claim.opposing.find((other) => isHeld(state, other) && !mayShare(railway, route, other));
    if (opposing) return { kind: 'opposing', claim: opposing };
  }

  return { route: index, overlap: overlap?.index ?? NONE, ...moves };
}
