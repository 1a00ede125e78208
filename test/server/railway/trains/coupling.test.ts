import { describe, expect, test } from 'vitest';
import { Game } from '../../../../server/game/game.ts';
import { deskSight, trainSight } from '../../../../server/game/observation.ts';
import { outcomeOf } from '../../../../server/game/outcome.ts';
import { terminus } from '../../layouts.ts';
import { compiled } from '../../plan/compiled.ts';

const JOIN = `
2A01,suburban,Town,,,10:00,
2A01,,Quay,1,10:04,,2B03
2A02,suburban,Town,,,10:04,
2A02,,Quay,1,10:09,,2B03
2B03,suburban+suburban,Quay,1,,10:15,
2B03,,Town,,10:19,,`;

const DIVIDE = `
2A01,suburban+suburban,Town,,,10:00,
2A01,,Quay,1,10:04,,2B03 2B02
2B02,suburban,Quay,1,,10:08,
2B02,,Town,,10:12,,
2B03,suburban,Quay,1,,10:14,
2B03,,Town,,10:18,,`;

const RUN_ROUND = `
1A01,locomotive+coaches,Town,,,10:00,
1A01,,Quay,1,10:04,,0A01 1B02
0A01,locomotive,Quay,1,,10:06,
0A01,,Stops,1,10:08,10:09,
0A01,,Neck,1,10:12,10:13,
0A01,,Quay,1,10:15,,1B02
1B02,locomotive+coaches,Quay,1,,10:22,
1B02,,Town,,10:26,,`;

function start(rows) {
  const game = new Game(compiled(terminus, rows), 1);
  const told = [];
  const until = (condition) => {
    while (!condition() && !game.finished) told.push(...game.step().map(({ text }) => text));
  };
  const give = (command) => {
    let verdict;
    game.submit(command, (refusal) => (verdict = refusal));
    game.step();
    return verdict;
  };
  const station = (id) => game.trainIds().includes(id) && deskSight(game, id).station;

  return { game, told, until, give, station };
}

describe('robots', () => {
  test.each([
    ['join two units', JOIN],
    ['divide a train, and take the outer portion out first', DIVIDE],
    ['run an engine round its train', RUN_ROUND],
  ])('%s, to time and with nothing amiss', (_, rows) => {
    const { game, told, until } = start(rows);
    const { length } = game.map.timetable.workings;

    until(() => false);
    expect(outcomeOf(game), told.join('\n')).toMatchObject({
      trains: { finished: length, stuck: 0 },
      spads: 0,
      safetyViolations: 0,
      incidents: 0,
    });
    expect(outcomeOf(game).meanDelaySeconds).toBeLessThan(60);
    expect(told.filter((text) => text.includes('brakes'))).toEqual([]);
    expect(game.railway.state.tracks.filter(({ vehicles }) => vehicles !== 0)).toEqual([]);
    expect(game.railway.state.routes.filter(({ phase }) => phase !== 'free')).toEqual([]);
  });

  test('leave with the engine leading after a run-round', () => {
    const { game, told, until } = start(RUN_ROUND);

    until(() => told.includes('1B02 has left Quay.'));
    const [id] = game.trainIds();
    const parts = trainSight(game, id).parts.split(',');
    expect(parts.map((part) => game.map.timetable.stock[part].id)).toEqual(['locomotive', 'coaches']);
  });
});

describe('a driver', () => {
  test('divides when the timetable says, and stays with the front portion', () => {
    const { game, until, give, station } = start(DIVIDE);

    until(() => station('2A01') === 'boarding' && game.railway.state.trains[0].doorsOpen);
    game.setHeld({ kind: 'train', id: '2A01' }, true);
    expect(give({ kind: 'divide', train: '2A01' }).kind).toBe('not-booked');

    until(() => station('2A01') === 'divide');
    const { head } = game.railway.state.trains[0];
    expect(give({ kind: 'divide', train: '2A01' })).toBeUndefined();
    expect(
      game.railway.state.trains.map((train) => [
        train.id,
        game.map.timetable.workings[train.working].id,
        train.head,
      ]),
    ).toEqual([
      ['2A01', '2B03', head],
      ['2B02', '2B02', expect.closeTo(head - 80)],
    ]);
  });

  test('must draw up to the other portion before coupling', () => {
    const { game, until, give, station } = start(JOIN);

    until(() => station('2A02') === 'couple');
    expect(station('2A01')).toBe('wait');
    expect(give({ kind: 'couple', train: '2A02' }).kind).toBe('too-far');
    expect(give({ kind: 'couple', train: '2A01' }).kind).toBe('not-booked');

    until(() => game.trainIds().length === 1);
    const [train] = game.railway.state.trains;
    expect(train.head - train.tail).toBeCloseTo(160);
  });

  test('is given the guard’s signal once the time is up and the doors are shut', () => {
    const { game, until, give, station } = start(DIVIDE);

    until(() => game.railway.time >= 10 * 3600 + 7 * 60);
    game.setHeld({ kind: 'train', id: '2B02' }, true);
    until(() => station('2B02') === 'ready');
    expect(game.railway.time).toBeCloseTo(10 * 3600 + 8 * 60);

    give({ kind: 'doors', train: '2B02', open: false });
    expect(station('2B02')).toBe('ready');
    until(() => station('2B02') === 'right-away');
    expect(game.railway.time).toBeCloseTo(10 * 3600 + 8 * 60 + 2.1);
  });
});

test('the guard waits for the starting signal, so a robot does not draw up a long platform to a red', () => {
  const { game, told, until, station } = start(DIVIDE);

  until(() => station('2B02') === 'boarding');
  game.setHeld({ kind: 'box', id: 'panel' }, true);
  until(() => game.railway.time > 10 * 3600 + 10 * 60);
  expect([station('2B02'), told.includes('2B02 has left Quay.')]).toEqual(['ready', false]);
});

test('a portion whose other half is removed goes to the depot, rather than wait for ever', () => {
  const { game, until, give, station } = start(JOIN);

  until(() => station('2A01') === 'wait' && game.trainIds().includes('2A02'));
  give({ kind: 'remove-train', train: '2A02' });
  until(() => false);
  expect([game.trainIds(), outcomeOf(game).trains.stuck]).toEqual([[], 0]);
});
