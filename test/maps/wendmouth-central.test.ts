import { expect, test } from 'vitest';
import { Game } from '../../server/game/game.ts';
import { outcomeOf } from '../../server/game/outcome.ts';
import { loadMap } from '../../server/library/load-map.ts';
import { shippedMaps } from '../server/shipped-maps.ts';

const map = loadMap('wendmouth-central').map!;

function play(game: Game): string[] {
  const told: string[] = [];

  while (!game.finished) told.push(...game.step().map(({ text }) => text));

  return told;
}

test('the home signal reads to six platforms, each with a call-on', () => {
  const { layout, tables } = map;
  const routes = tables.routesFrom[layout.signals.findIndex(({ id }) => id === '21')].map(
    (it) => tables.routes[it],
  );
  const shown = (kind: string) =>
    routes.filter((it) => it.class === kind).map(({ indicator }) => indicator.text);

  expect(shown('main')).toEqual(['1', '2', '3', '4', '5', '6']);
  expect(shown('call-on')).toEqual(shown('main'));
});

test('robots work the peak nearly to time, with its joins and run-rounds', () => {
  const game = new Game(map, 1);
  const told = play(game);
  const { length } = map.timetable.workings;

  expect(outcomeOf(game)).toMatchObject({
    trains: { due: length, finished: length, stuck: 0 },
    spads: 0,
    safetyViolations: 0,
    incidents: 0,
  });
  expect(outcomeOf(game).meanDelaySeconds).toBeLessThan(45);
  expect(told.filter((text) => text.includes('are coupled'))).toHaveLength(5);
});

test('it is not the railway that a newcomer is given', () => {
  expect(shippedMaps()[0].id).toBe('kesterby-junction');
});
