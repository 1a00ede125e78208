/** Delay by where it arose, the traces of the live graph, and what the host can do to a train. */

import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { remakeMap } from '../../../server/library/load-map.ts';
import { ON_SIGHT } from '../../../shared/authority.ts';
import { GRAPH_KEPT } from '../../../shared/control.ts';
import { seconds } from '../../../shared/units.ts';
import { twoBoxes, WEST } from '../two-boxes/two-boxes.ts';

const STATION = 'stations:\n  Midway: { platforms: { 1: main@4000..4200 } }\n';
const TIMETABLE = `train,stock,place,platform,arrive,depart
2A01,suburban,Upton,,,10:00
2A01,suburban,Midway,1,10:04,10:05
2A01,suburban,Downham,,10:10:30,
`;

function railway(more = '', seed = 1) {
  const { map } = remakeMap({
    id: 'midway',
    map: twoBoxes.source.map + STATION + more,
    timetable: TIMETABLE,
  });
  const game = new Game(map!, seed);
  const { state } = game.railway;
  const train = () => state.trains[0];

  function until(condition) {
    for (const last = state.tick + seconds(3 * 3600); !condition(); game.step())
      if (state.tick > last) throw new Error(`Still not: ${condition}`);
  }

  function give(command) {
    let verdict;

    game.submit(command, (refusal) => (verdict = refusal));
    game.step();

    return verdict;
  }

  function wait(duration) {
    const end = state.tick + seconds(duration);

    until(() => state.tick >= end);
  }

  /** Seconds lost, by cause, box and place. */
  function finish() {
    until(() => game.finished);

    return Object.fromEntries(
      game.delays.state.totals.map(({ cause, box, place, seconds }) => [`${cause} ${box} ${place}`, seconds]),
    );
  }

  function holdAtFirstSignal() {
    game.setHeld(WEST, true);
    until(() => train()?.speed === 0);
  }

  const untilBoarding = () => until(() => train()?.stop?.readyAt > 0);

  return { game, state, train, until, give, wait, finish, holdAtFirstSignal, untilBoarding };
}

const late = (duration) => ({ kind: 'fail', fault: { kind: 'late', train: '2A01', seconds: duration } });

describe('delay', () => {
  test('is none for a train that keeps time', () => {
    expect(railway().finish()).toEqual({});
  });

  test('that is brought from beyond the map arose at entry, and is not counted again further on', () => {
    const line = railway();

    line.give(late(300));
    expect(line.finish()).toEqual({ 'entry 0 Upton': expect.closeTo(300, -1) });
  });

  test('at a station arose in dwell', () => {
    const line = railway();

    line.untilBoarding();
    line.give(late(200));
    expect(line.finish()).toEqual({ 'dwell 0 Midway': expect.closeTo(203, -1) });
  });

  test('at a signal is put down to it, though it shows only further on', () => {
    const line = railway();

    line.holdAtFirstSignal();
    line.wait(120);
    line.game.setHeld(WEST, false);
    line.until(() => line.train().stop);
    line.wait(1);

    const lateness = Math.floor(line.state.workings[0].late);

    expect(lateness).toBeGreaterThan(90);
    expect(line.finish()).toEqual({ 'held 0 Signal 1': lateness });
  });

  test.each([
    ['lateness', 'entry 0 Upton'],
    ['dwell-lateness', 'dwell 0 Midway'],
  ])("from a map's %s is settled by the seed, within the map's figure", (key, where) => {
    const lost = (seed) => railway(`${key}: 10 min\n`, seed).finish()[where] ?? 0;
    const bySeed = [1, 2, 3, 4, 5, 6].map(lost);

    expect(lost(1)).toBe(bySeed[0]);
    expect(new Set(bySeed).size).toBeGreaterThan(3);
    expect(Math.max(...bySeed)).toBeGreaterThan(60);
    expect(Math.max(...bySeed)).toBeLessThan(610);
  });
});

test('a trace is flat where its train stood, has few fixes, and is forgotten in time', () => {
  const line = railway();

  line.finish();

  const [{ fixes }] = line.game.traces.since(0);
  const flat = fixes.flatMap(([time, position], at) =>
    position === fixes[at - 1]?.[1] ? [{ position, stood: time - fixes[at - 1][0] }] : [],
  );

  expect(flat).toHaveLength(1);
  expect(flat[0].stood).toBeGreaterThan(45);
  expect(Math.abs(flat[0].position - 4100)).toBeLessThan(100);
  expect(fixes.length).toBeLessThan(20);
  expect(line.game.traces.since(fixes[5][0])).toEqual([{ working: 0, fixes: fixes.slice(4) }]);

  line.wait(GRAPH_KEPT + 600);
  expect(line.game.traces.state).toEqual({});
});

describe('the host', () => {
  const REVERSE = { kind: 'reverse-train', train: '2A01' };
  const retime = (wait, train = '2A01') => ({ kind: 'retime-train', train, seconds: wait });

  test('reverses a standing train, which goes back the way it came and leaves the line free', () => {
    const line = railway();

    line.game.setHeld(WEST, true);
    line.until(() => line.train());
    expect(line.give(REVERSE)).toMatchObject({ kind: 'train-moving' });

    line.holdAtFirstSignal();
    expect(line.give(REVERSE)).toBeUndefined();

    line.wait(40);
    expect(line.train().speed).toBeCloseTo(ON_SIGHT - 1, -0.5);

    line.until(() => !line.train());
    line.wait(10);
    expect(line.state.workings[0]).toMatchObject({ status: 'finished', completed: false });
    expect(line.state.tracks.some(({ occupied }) => occupied)).toBe(false);
    expect(line.game.monitor.violations).toEqual([]);
  });

  test('must also authorise a reversed train that has points in its way', () => {
    const line = railway();

    line.untilBoarding();
    line.give(REVERSE);
    line.wait(300);
    expect(line.train()).toMatchObject({ speed: 0, authority: 'none' });

    expect(line.give({ kind: 'authorise', train: '2A01' })).toBeUndefined();
    line.until(() => !line.train());
    expect(line.game.monitor.violations).toEqual([]);
  });

  test.each([0, 300])('re-times a train at a station to leave in %i s', (wait) => {
    const line = railway();

    line.untilBoarding();

    const from = line.game.railway.time;

    expect(line.give(retime(wait))).toBeUndefined();
    line.until(() => !line.train().stop);
    expect(line.game.railway.time - from - wait).toBeGreaterThan(0);
    expect(line.game.railway.time - from - wait).toBeLessThan(15);
  });

  test('re-times a train that has yet to enter, but not one that is between stations or has gone', () => {
    const line = railway();

    line.give(late(3000));
    expect(line.give(retime(60))).toBeUndefined();
    line.until(() => line.train());
    expect(line.state.tick).toBeCloseTo(seconds(62), -2);

    expect(line.give(retime(0))).toMatchObject({ kind: 'not-at-platform' });
    expect(line.give(retime(0, '9Z99'))).toMatchObject({ kind: 'unknown' });

    line.finish();
    expect(line.give(retime(0))).toMatchObject({ kind: 'not-due' });
  });
});
