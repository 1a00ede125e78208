/** The N, centre and R key of each set of points. */

import type { Key } from '../../../shared/commands.ts';
import type { Lie } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { withRequired } from '../../plan/routes/ways.ts';
import { pointsOutOfReach } from '../lineside/reach.ts';
import { lieName, pointsThing, refusal } from '../names.ts';
import type { Railway } from '../railway.ts';
import { refusalFor, type Obstacle } from './obstacles.ts';
import { leverWanted } from './points-locking.ts';
import { isObstacle, makeMoves, planMoves, type Moves } from './swinging-overlap.ts';

export function keyPoints(railway: Railway, points: number, key: Key): Refusal | undefined {
  const { state } = railway;
  const thing = pointsThing(railway, points);

  if (state.points[points].collar) {
    return refusal('collared', `There is a reminder collar on the key of ${thing.id} points.`, thing);
  }

  if (key !== 'C' && railway.layout.points[points].workedBy !== 'box')
    return refusalFor(railway, { kind: 'ground-frame', points });

  if (key !== 'C') {
    const moves = considerKey(railway, points, key);
    if ('text' in moves) return moves;

    makeMoves(railway, moves);
  }

  state.points[points].key = key;
  state.revision++;

  return undefined;
}

/** What turning the key would do, or why it would be refused. */
export function considerKey(railway: Railway, points: number, lie: Lie): Moves | Refusal {
  const { layout, state } = railway;
  const unmet = withRequired(layout, [{ points, lie }]).find(
    (it) => it.points !== points && state.points[it.points].called !== it.lie,
  );

  if (unmet) {
    const [own, other] = [pointsThing(railway, points), pointsThing(railway, unmet.points)];
    const text = `${own.id} points go ${lieName(lie)} only while ${other.id} points are ${lieName(unmet.lie)}.`;

    return refusal('points-locked', text, other, own);
  }

  const isOwnKey = (obstacle: Obstacle) => obstacle.kind === 'key' && obstacle.points === points;
  const moves = planMoves(railway, [{ points, lie }], [], isOwnKey);

  if (isObstacle(moves)) return refusalFor(railway, moves);

  const lever = leverWanted(railway, moves.settings);
  if (lever) return refusalFor(railway, lever);

  return pointsOutOfReach(railway, railway.wiring.lineside.remoteOf.points[points], moves.settings) ?? moves;
}

export function collarPoints({ state }: Railway, points: number, on: boolean): undefined {
  state.points[points].collar = on;
  state.revision++;
}
