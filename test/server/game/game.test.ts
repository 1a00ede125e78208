import { describe, expect, test } from 'vitest';
import { firstBoxOf, Game } from '../../../server/game/game.ts';
import { workingIndication } from '../../../server/game/observation.ts';
import { outcomeOf, stateHash } from '../../../server/game/outcome.ts';
import { seconds } from '../../../shared/units.ts';
import { junction } from '../layouts.ts';
import { compiled } from '../plan/compiled.ts';
import { eachShipped, isLarge } from '../shipped-maps.ts';

function run(map, seed, ticks = Infinity) {
  const game = new Game(map, seed);

  while (!game.finished && game.railway.state.tick < ticks) game.step();

  return game;
}

describe.each(eachShipped())('$id', ({ map }) => {
  test('robots work its timetable, safely and nearly to time', () => {
    const { length } = map.timetable.workings;
    const outcome = outcomeOf(run(map, 1, isLarge(map) ? seconds(3 * 3600) : Infinity));

    expect(outcome).toMatchObject({ trains: { stuck: 0 }, spads: 0, safetyViolations: 0, incidents: 0 });
    expect(outcome.trains.finished).toBeGreaterThanOrEqual(isLarge(map) ? 10 : length);
    expect(outcome.meanDelaySeconds).toBeLessThan(60);
  });

  test('one seed always gives one state, and another seed another', () => {
    const [first, again, other] = [7, 7, 8].map((seed) => stateHash(run(map, seed, seconds(900))));

    expect(again).toBe(first);
    expect(other).not.toBe(first);
  });

  test('its state is plain data', () => {
    const { state } = run(map, 1, seconds(900)).railway;

    expect(JSON.parse(JSON.stringify(state))).toEqual(state);
  });

  test('a newcomer starts with a train coming up to a signal that is theirs to clear', () => {
    const game = new Game(map, 1);
    const id = firstBoxOf(map);

    game.setHeld({ kind: 'box', id }, true);
    game.runToFirstDecision(id);
    expect(game.railway.state.tick).toBeLessThan(seconds(600));
    expect(game.railway.state.trains.some(({ speed }) => speed > 0)).toBe(true);
  });
});

const trains = (hour, next) => `
2A01,suburban,West,,,${hour}:55,
2A01,,Town,2,${hour}:59,${next}:02,
2A01,,East,,${next}:05,,
1A02,hauled,West,,,${next}:01,
1A02,,East,,${next}:05,,`;

test('a timetable that runs past midnight runs like one at noon', () => {
  const told = (hour, next) => {
    const game = new Game(compiled(junction(), trains(hour, next)), 1);
    const events = [];

    while (!game.finished) events.push(...game.step());

    return { events, delay: outcomeOf(game).meanDelaySeconds };
  };

  expect(told('23', '00')).toEqual(told('11', '12'));
  expect(told('23', '24').events).toHaveLength(6);
});

test('nothing in the railway knows who drives: a robot’s commands, given by a person, do the same', () => {
  const map = compiled(junction(), trains('11', '12'));
  const [robots, people] = [new Game(map, 1), new Game(map, 1)];
  const submit = robots.submit.bind(robots);

  for (const id of ['2A01', '1A02']) people.setHeld({ kind: 'train', id }, true);
  robots.submit = (command) => {
    submit(command);
    if (robots.postOf(command)?.kind === 'train') people.submit(command);
  };

  while (!robots.finished) {
    robots.step();
    people.step();
  }
  expect(stateHash(people)).toBe(stateHash(robots));
});

test('a train that stands for half an hour with no booked reason is stuck, says why, and does not keep a run going', () => {
  const game = new Game(compiled(junction(), trains('11', '12')), 1);

  game.setHeld({ kind: 'box', id: 'panel' }, true);
  while (!game.finished) game.step();

  expect(outcomeOf(game).trains).toEqual({ due: 2, finished: 0, stuck: 2 });
  expect(workingIndication(game, 0).standing).toBe('Held at signal 10. No route is set.');
});

test('each command belongs to a post', () => {
  const game = run(
    compiled(
      junction({ more: 'boxes: { A: { span: 0..5500 }, B: { span: 5500..9000 } }' }),
      trains('11', '12'),
    ),
    1,
    50,
  );

  expect(game.postOf({ kind: 'cancel-route', signal: '10' })).toEqual({ kind: 'box', id: 'A' });
  expect(game.postOf({ kind: 'key-points', points: '103', key: 'N' })).toEqual({ kind: 'box', id: 'B' });
  expect(game.postOf({ kind: 'horn', train: '2A01', on: true })).toEqual({ kind: 'train', id: '2A01' });
  expect(game.postOf({ kind: 'authorise', train: '2A01' })).toEqual({ kind: 'box', id: 'A' });
  expect(game.postOf({ kind: 'remove-train', train: '2A01' })).toBe('host');
  expect(game.postOf({ kind: 'admit', train: '1A02', by: 0 })).toBeUndefined();
  expect(game.postOf({ kind: 'cancel-route', signal: '99' })).toBeUndefined();
});
