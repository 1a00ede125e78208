/** What a random signaller might do at a level crossing. He never looks at the picture. */

import { CROSSING_ACTIONS, TRAVEL, WARNING, type CrossingAction } from '../../shared/crossings.ts';
import { CROSSING_FAULTS } from '../../shared/faults.ts';
import { NONE } from '../../shared/layout.ts';
import { routeHolding } from '../railway/crossings/locking.ts';
import { moveLever } from './lever-work.ts';
import type { Hand, Move, Moves } from './moves.ts';

const press = ({ railway, give }: Hand, index: number, action: CrossingAction, delay = 0): void =>
  give({ kind: 'crossing', crossing: railway.layout.crossings[index].id, action }, delay);

const gateLever = ({ railway }: Hand, index: number): number =>
  railway.tables.levers.findIndex(({ crossing }) => crossing === index);

const anyCrossing = ({ railway, dice }: Hand): number => dice.between(0, railway.layout.crossings.length - 1);

function close(hand: Hand, index: number): void {
  const lever = gateLever(hand, index);
  if (lever !== NONE) return hand.give(moveLever(hand.railway, lever, 'R'));

  press(hand, index, 'picture-on');
  press(hand, index, 'lower');
  press(hand, index, 'clear', WARNING + TRAVEL + hand.dice.spell(0.5, 5));
}

/** Those that a route waits for, and any one other. */
const closeRoads: Move = (hand) => {
  const { railway } = hand;

  for (const index of railway.layout.crossings.keys())
    if (routeHolding(railway, index) !== NONE && railway.state.crossings[index].phase !== 'closed')
      close(hand, index);
  close(hand, anyCrossing(hand));
};

const openRoad: Move = (hand) => {
  const index = anyCrossing(hand);
  const lever = gateLever(hand, index);

  if (lever === NONE) press(hand, index, 'raise');
  else hand.give(moveLever(hand.railway, lever, 'N'));
};

const failCrossing: Move = (hand) => {
  const { railway, dice, give } = hand;
  const { id } = railway.layout.crossings[anyCrossing(hand)];

  give({ kind: 'fail', fault: { kind: dice.pick(CROSSING_FAULTS)!, crossing: id } });
  give({ kind: 'mend', equipment: { kind: 'crossing', id } }, dice.spell(5, 120));
};

export const CROSSING_MOVES: Moves = [
  [20, closeRoads],
  [15, openRoad],
  [4, (hand) => press(hand, anyCrossing(hand), hand.dice.pick(CROSSING_ACTIONS)!)],
  [1, failCrossing],
];
