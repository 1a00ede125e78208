/** What a random signaller might do at a level crossing. He never looks at the picture. */

import type { Command } from '../../shared/commands.ts';
import { CROSSING_ACTIONS, TRAVEL, WARNING, type CrossingAction } from '../../shared/crossings.ts';
import { CROSSING_FAULTS } from '../../shared/faults.ts';
import { NONE } from '../../shared/layout.ts';
import { routeHolding } from '../railway/crossings/locking.ts';
import type { Railway } from '../railway/railway.ts';
import { moveLever } from './lever-work.ts';
import type { Hand, Move, Moves } from './moves.ts';

export const button = ({ layout }: Railway, index: number, action: CrossingAction): Command => ({
  kind: 'crossing',
  crossing: layout.crossings[index].id,
  action,
});

const gateLever = ({ tables }: Railway, index: number): number =>
  tables.levers.findIndex(({ crossing }) => crossing === index);

export function closing(railway: Railway, index: number): Command[] {
  const lever = gateLever(railway, index);

  return lever === NONE
    ? [button(railway, index, 'picture-on'), button(railway, index, 'lower')]
    : [moveLever(railway, lever, 'R')];
}

export function opening(railway: Railway, index: number): Command {
  const lever = gateLever(railway, index);

  return lever === NONE ? button(railway, index, 'raise') : moveLever(railway, lever, 'N');
}

const anyCrossing = ({ railway, dice }: Hand): number => dice.between(0, railway.layout.crossings.length - 1);

function close({ railway, dice, give }: Hand, index: number): void {
  for (const command of closing(railway, index)) give(command);
  give(button(railway, index, 'clear'), WARNING + TRAVEL + dice.spell(0.5, 5));
}

/** Those that a route waits for, and any one other. */
const closeRoads: Move = (hand) => {
  const { railway } = hand;

  for (const index of railway.layout.crossings.keys())
    if (routeHolding(railway, index) !== NONE && railway.state.crossings[index].phase !== 'closed')
      close(hand, index);
  close(hand, anyCrossing(hand));
};

const failCrossing: Move = (hand) => {
  const { railway, dice, give } = hand;
  const { id } = railway.layout.crossings[anyCrossing(hand)];

  give({ kind: 'fail', fault: { kind: dice.pick(CROSSING_FAULTS)!, crossing: id } });
  give({ kind: 'mend', equipment: { kind: 'crossing', id } }, dice.spell(5, 120));
};

export const CROSSING_MOVES: Moves = [
  [20, closeRoads],
  [15, (hand) => hand.give(opening(hand.railway, anyCrossing(hand)))],
  [4, (hand) => hand.give(button(hand.railway, anyCrossing(hand), hand.dice.pick(CROSSING_ACTIONS)!))],
  [1, failCrossing],
];
