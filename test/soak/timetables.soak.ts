import { describe, expect, test } from 'vitest';
import { Game } from '../../server/game/game.ts';
import { outcomeOf } from '../../server/game/outcome.ts';
import { listMaps } from '../../server/library/load-map.ts';
import { badDay } from '../server/game/bad-day.ts';

const SEEDS = Array.from({ length: 20 }, (_, index) => index + 1);

function finishes(map, seed) {
  const game = new Game(map, seed);
  const { length } = map.timetable.workings;

  while (!game.finished) game.step();

  expect(outcomeOf(game)).toMatchObject({
    trains: { due: length, finished: length, stuck: 0 },
    spads: 0,
    safetyViolations: 0,
    incidents: 0,
  });

  return outcomeOf(game);
}

describe.each(listMaps())('robots finish $id', ({ map }) => {
  test.each(SEEDS)('seed %i', (seed) => expect(finishes(map, seed).meanDelaySeconds).toBeLessThan(60));
  test.each(SEEDS)('with trains up to 20 minutes late, seed %i', (seed) =>
    finishes({ ...map, lateness: 20 * 60 }, seed),
  );

  test.each(SEEDS)('with a third of them up to 30 minutes late and a fault every hour, seed %i', (seed) => {
    const { length } = map.timetable.workings;

    expect(outcomeOf(badDay(map, seed))).toMatchObject({ trains: { finished: length }, safetyViolations: 0 });
  });
});
