import { describe, expect, test } from 'vitest';
import { railwayOf, THREE_BOXES } from './frames.ts';

const POINTS = 'Down loop entry points';
const BOLT = 'Down loop entry points lock';
const HOME = 'Down home to down';

const crank = (line, out) => line.give({ kind: 'crank-handle', points: '11', out });
const wind = (line, lie) => line.give({ kind: 'wind-points', points: '11', lie });
const troubles = (line) => ['violation', 'breach', 'spad', 'accident'].flatMap(line.told);

describe('the crank handle of points in a frame', () => {
  test('can be taken only while no route holds them, and holds its signals at danger until returned', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    birch.pullOff(BOLT, HOME);
    expect(crank(line, true)).toBeRefused('route-locked');
    birch.restore(HOME);
    line.wait(120);
    expect(crank(line, true)).toBeAccepted();
    expect(birch.pull(HOME)).toBeRefused('crank-handle');
    expect(birch.advice.command).toEqual({ kind: 'crank-handle', points: '11', out: false });
    crank(line, false);
    expect(birch.pull(HOME)).toBeAccepted();
  });

  test('winds points that a failed track has bolted, and the levers follow', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    birch.pullOff(BOLT);
    line.failTrack('LA');
    expect(birch.putBack(BOLT)).toBeRefused('track-occupied');
    crank(line, true);
    expect(birch.advice).toBeUndefined();
    expect(wind(line, 'R')).toBeAccepted();
    expect([birch.lie(BOLT), birch.lie(POINTS)]).toEqual(['N', 'R']);
    expect(line.until(() => line.points('11').detected === 'R')).toBeGreaterThan(55);
    expect(birch.pull(BOLT)).toBeRefused('lever-locked');
    crank(line, false);
    expect(birch.pull(BOLT)).toBeAccepted();
    expect(troubles(line)).toEqual([]);
  });

  test('clips points that are not detected, so that a train can be authorised over them', () => {
    const { line } = railwayOf(THREE_BOXES);
    const train = line.train('down@6390');

    line.fail({ kind: 'no-detection', points: '11' });
    crank(line, true);
    wind(line, 'N');
    line.wait(61);
    train.authorise().runTo(7000, 5);
    expect(troubles(line)).toEqual([]);
  });

  test('is returned by a robot who takes over', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    crank(line, true);
    birch.leave();
    expect(line.wait(5).state.crankHandles).toEqual([]);
  });
});
