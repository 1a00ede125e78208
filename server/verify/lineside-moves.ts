/** Random work at ground frames and remote interlockings, for the railways that have them. */

import { CREW_ACTIONS, OVERRIDES } from '../../shared/lineside.ts';
import type { Railway } from '../railway/railway.ts';
import { breakDown, type Move, type Moves } from './moves.ts';

/** Puts back whatever holds the points, and tries the release both too soon and once it may be free. */
const release: Move = ({ railway, dice, give }) => {
  const { layout, tables, wiring } = railway;
  const index = dice.pick(wiring.lineside.groundFrames)!;
  const points = layout.points[index].id;
  const entrances = new Set(tables.locks[index].map(({ claim }) => tables.routes[claim.route].entrance));

  for (const entrance of dice.chance(0.5) ? entrances : [])
    if (entrance in layout.signals) give({ kind: 'cancel-route', signal: layout.signals[entrance].id });

  for (const delay of [1, dice.spell(1, 130)])
    give({ kind: 'release-ground-frame', points, on: true }, delay);
  give({ kind: 'release-ground-frame', points, on: false }, dice.spell(1, 200));
};

const meddle: Move = ({ railway, dice, give }) => {
  const train = dice.pick(railway.state.trains)?.id;
  if (train !== undefined) give({ kind: 'ground-frame', train, action: dice.pick([...CREW_ACTIONS])! });
};

const loseLink: Move = (hand) => {
  const { id } = hand.dice.pick(hand.railway.layout.remotes)!;

  breakDown(hand, [{ kind: 'link', remote: id }], { kind: 'remote', id });
};

const override: Move = ({ railway, dice, give }) => {
  const remote = dice.pick(railway.layout.remotes)!.id;

  give({ kind: 'override-switch', remote, to: dice.pick([...OVERRIDES])! });
  give({ kind: 'override-switch', remote, to: 'normal' }, dice.spell(1, 200));
};

const AT_GROUND_FRAMES: Moves = [
  [4, release],
  [1, meddle],
];

const AT_REMOTES: Moves = [
  [0.5, loseLink],
  [1, override],
];

export const outlyingMoves = ({ layout, wiring }: Railway): Moves => [
  ...(wiring.lineside.groundFrames.length > 0 ? AT_GROUND_FRAMES : []),
  ...(layout.remotes.length > 0 ? AT_REMOTES : []),
];
