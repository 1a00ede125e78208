import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { workingIndication } from '../../../server/game/observation.ts';
import { outcomeOf } from '../../../server/game/outcome.ts';
import { seconds } from '../../../shared/units.ts';
import { branchLine, junction, plainLine, twoWay } from '../layouts.ts';
import { compiled } from '../plan/compiled.ts';

const BOX = { kind: 'box', id: 'panel' };

function play(game, until = () => game.finished) {
  const told = [];

  while (!until() && !game.finished) told.push(...game.step().map(({ text }) => text));

  return told;
}

function finishes(game, count) {
  const told = play(game);

  expect(outcomeOf(game)).toMatchObject({
    trains: { due: count, finished: count, stuck: 0 },
    spads: 0,
    safetyViolations: 0,
  });

  return told;
}

const at = (minutes) => `${10 + Math.floor(minutes / 60)}:${String(minutes % 60).padStart(2, '0')}`;

/** Out to the terminus, and back as the next working. */
const shuttle = (number, start) => `
2P0${number},suburban,Junction,,,${at(start)},
2P0${number},,Cross,,${at(start + 3)},${at(start + 4)},
2P0${number},,Pier,1,${at(start + 9)},,2J0${number}
2J0${number},suburban,Pier,1,,${at(start + 14)},
2J0${number},,Cross,,${at(start + 19)},${at(start + 20)},
2J0${number},,Junction,,${at(start + 23)},,`;

describe('robots never lock the railway solid', () => {
  test('four trains booked together into a dead-end branch with one loop all get out again', () => {
    finishes(new Game(compiled(branchLine, [1, 2, 3, 4].map((n) => shuttle(n, n)).join('')), 1), 8);
  });

  test('so do any trains, whenever they are booked', () => {
    const kinds = [
      shuttle,
      (n, start) => `\n2S0${n},suburban,Pier,1,,${at(start)},\n2S0${n},,Junction,,${at(start + 9)},,`,
      (n, start) => `\n2T0${n},hauled,Junction,,,${at(start)},\n2T0${n},,Pier,,${at(start + 9)},,`,
      (n, start) =>
        `\n6F0${n},hauled,Junction,,,${at(start)},\n6F0${n},,Cross,1,${at(start + 5)},${at(start + 8)},\n6F0${n},,Junction,,${at(start + 15)},,`,
    ];
    const bookings = fc.array(fc.tuple(fc.constantFrom(...kinds), fc.nat(30)), {
      minLength: 2,
      maxLength: 4,
    });

    fc.assert(
      fc.property(bookings, (trains) => {
        const map = compiled(branchLine, trains.map(([kind, start], n) => kind(n, start)).join(''));
        const game = new Game(map, 1);

        play(game);
        expect(outcomeOf(game)).toMatchObject({
          trains: { finished: map.timetable.workings.length },
          spads: 0,
          safetyViolations: 0,
        });
      }),
      { seed: 1, numRuns: 25 },
    );
  });

  test('two trains cross at the loop, rather than one waiting outside for the other', () => {
    const told = finishes(new Game(compiled(branchLine, shuttle(1, 0) + shuttle(2, 12)), 1), 4);

    expect(told.indexOf('2P02 has entered from Junction.')).toBeLessThan(
      told.indexOf('2J01 has left Cross.'),
    );
  });

  test('opposing trains on a line with nowhere to pass go one after the other', () => {
    const rows =
      '1E01,suburban,West,,,10:00,\n1E01,,East,,10:04,,\n1W01,suburban,East,,,10:00,\n1W01,,West,,10:04,,';

    finishes(new Game(compiled(twoWay, rows), 1), 2);
  });

  test('a train that starts at the terminus, and one that turns back there on a single working', () => {
    const rows = `
2J01,suburban,Pier,1,,10:05,
2J01,,Junction,,10:15,,
2A01,suburban,Junction,,,10:00,
2A01,,Pier,,10:10,10:12,
2A01,,Junction,,10:25,,`;

    finishes(new Game(compiled(branchLine, rows), 1), 2);
  });
});

describe('the robot signaller', () => {
  const stopper = (code, start, platform = '2', leave = start + 6) =>
    `${code},suburban,West,,,${at(start)},\n${code},,Town,${platform},${at(start + 4)},${at(leave)},\n${code},,East,,${at(leave + 4)},,\n`;

  test('gives an express nothing but greens', () => {
    const game = new Game(compiled(junction(), '1A01,hauled,West,,,10:00,\n1A01,,East,,10:04,,'), 1);
    const passed = new Set();

    play(game, () => {
      const [train] = game.railway.state.trains;
      if (train && train.lastSignal >= 0) passed.add(train.lastAspect);
      return false;
    });
    expect([...passed]).toEqual(['green']);
  });

  test('holds a slower train in the loop for an express that is close behind', () => {
    const rows = `${stopper('2A01', 0, '1')}1A02,hauled,West,,,10:05,\n1A02,,East,,10:09,,`;
    const told = finishes(new Game(compiled(junction(), rows), 1), 2);

    expect(told.indexOf('1A02 has left for East.')).toBeLessThan(told.indexOf('2A01 has left for East.'));
  });

  test('does not keep a train waiting for ever behind a stream of more important ones', () => {
    const expresses = [3, 5, 7, 9, 11, 13, 15, 17].map(
      (start, n) => `1A1${n},hauled,West,,,${at(start)},\n1A1${n},,East,,${at(start + 4)},,\n`,
    );
    const told = finishes(new Game(compiled(junction(), stopper('2A01', 0, '1') + expresses.join('')), 1), 9);

    expect(told.indexOf('2A01 has left for East.')).toBeLessThan(told.indexOf('1A15 has left for East.'));
  });

  test('finds another platform when the booked one stays occupied', () => {
    const told = finishes(
      new Game(compiled(junction(), stopper('2A01', 0, '2', 40) + stopper('2A02', 5)), 1),
      2,
    );

    expect(told).toContain('2A02 has arrived at Town, platform 1.');
  });

  test('takes over a box that was left with a wrong route, a key turned and an automatic signal replaced', () => {
    const game = new Game(compiled(junction(), stopper('2A01', 0, '1')), 1);

    game.setHeld(BOX, true);
    game.submit({ kind: 'key-points', points: '101', key: 'N' });
    game.submit({ kind: 'set-route', signal: '10', exit: '16' });
    game.submit({ kind: 'replace-signal', signal: 'A2', on: true });
    play(game, () => game.railway.state.tick > seconds(300));
    game.setHeld(BOX, false);

    expect(finishes(game, 1)).toContain('2A01 has arrived at Town, platform 1.');
  });

  test('sees a train that a person sent the wrong way off the railway, and it is not counted as finished', () => {
    const game = new Game(compiled(junction(), stopper('2A01', 0)), 1);

    game.setHeld(BOX, true);
    game.submit({ kind: 'set-route', signal: '10', exit: '16' });
    const told = play(game, () => game.railway.state.tick > seconds(400));
    game.setHeld(BOX, false);

    expect([...told, ...play(game)]).toEqual(
      expect.arrayContaining([
        '2A01 misses its call at Town.',
        '2A01 has left for Branch, which is not where it was booked to go.',
      ]),
    );
    expect(outcomeOf(game).trains).toEqual({ due: 1, finished: 0, stuck: 0 });
  });
});

describe('trains enter at an edge only when it is safe', () => {
  const together = ['1A01', '1A02', '1A03']
    .map((code) => `${code},hauled,West,,,10:00,\n${code},,East,,10:05,,`)
    .join('\n');

  test('and otherwise queue outside, in order, saying why', () => {
    const game = new Game(compiled(junction(), together), 1);
    const told = play(game, () => game.railway.state.tick > seconds(10));

    expect(workingIndication(game, 1)).toMatchObject({
      status: 'waiting',
      standing: expect.stringContaining('Waiting outside'),
    });
    expect([...told, ...finishes(game, 3)].filter((text) => text.includes('entered'))).toEqual(
      ['1A01', '1A02', '1A03'].map((code) => `${code} has entered from West.`),
    );
  });

  test('and appear in a platform only with nothing coming, even if a fault has put the signal behind it on', () => {
    const line = plainLine(Array(4).fill('type: auto'), {
      more: 'stations: { Halt: { platforms: { 1: main@3500..3700 } } }',
    });
    const game = new Game(
      compiled(
        line,
        '1A01,hauled,West,,,10:00,\n1A01,,East,,10:05,,\n2A02,suburban,Halt,1,,10:03:40,\n2A02,,East,,10:08,,',
      ),
      1,
    );

    play(game, () => game.railway.state.tick === seconds(95));
    game.submit({ kind: 'fail', fault: { kind: 'stuck-occupied', track: 'O4' } });
    play(game, () => game.railway.state.tick > seconds(110));
    expect(game.trainIds()).toEqual(['1A01']);
  });

  test('at a speed from which they can stop at the first signal', () => {
    const game = new Game(
      compiled(junction().replace('A1: { at: main@1000, type: auto }', 'A1: { at: main@1000 }'), together),
      1,
    );

    game.setHeld(BOX, true);
    play(game, () => game.railway.state.tick > seconds(300));
    expect(game.railway.state).toMatchObject({ spads: 0, trains: [{ speed: 0 }] });
    expect(workingIndication(game, 0)).toMatchObject({
      held: true,
      standing: 'Held at signal A1. No route is set.',
    });
  });
});
