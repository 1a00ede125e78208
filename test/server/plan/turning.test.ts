/** Links that turn a train round. */

import { expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { outcomeOf } from '../../../server/game/outcome.ts';
import { verify } from '../../../server/verify/verify.ts';
import { attempt, compiled, controlTable } from './compiled.ts';
import { BALLOON, ROUND_THE_BALLOON, ROUND_THE_TRIANGLE, TRIANGLE } from './turning-maps.ts';

const RAILWAYS = [
  ['a balloon loop', BALLOON, ROUND_THE_BALLOON],
  ['a triangle', TRIANGLE, ROUND_THE_TRIANGLE],
];

test('a route that turns back ends at a signal that faces the other way', () => {
  expect(controlTable(compiled(BALLOON))['3A']).toMatchObject({ exit: '4', tracks: 'G H J' });
});

test.each(RAILWAYS)('robots take trains round %s', (_, map, trains) => {
  const game = new Game(compiled(map, trains), 1);

  while (!game.finished) game.step();
  expect(outcomeOf(game)).toMatchObject({ trains: { finished: 2 }, spads: 0, safetyViolations: 0 });
});

test.each(RAILWAYS)('random play finds no fault in %s', (_, map) => {
  const { violations, moves } = verify(compiled(map), { hours: 1, seed: 1 });

  expect(violations).toEqual([]);
  expect(moves.main).toBeGreaterThan(0);
});

test('a link must turn well beyond both its ends', () => {
  expect(attempt(BALLOON.replace('turns-at: 2800', 'turns-at: 2610')).errors).toEqual([
    expect.stringContaining('Make "turns-at" 2630 or more'),
  ]);
});

test('a circuit is refused', () => {
  const { errors } = attempt(`
lines:
  top: { span: 0..1000, speed: 40 mph }
  bottom: { span: 0..1000, speed: 40 mph }
points:
  east: { joins: [top@1000, bottom@1000], turns-at: 1200 }
  west: { joins: [top@0, bottom@0], turns-at: -200 }
`);

  expect(errors).toEqual([expect.stringContaining('Points east and west close a circuit')]);
});
