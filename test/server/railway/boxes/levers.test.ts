import { describe, expect, test } from 'vitest';
import { explain } from '../../../../server/game/explanation.ts';
import { isChecked } from '../../../../server/railway/boxes/locking.ts';
import { mph } from '../../../../shared/units.ts';
import { railwayOf, THREE_BOXES } from './frames.ts';

const BOLT = 'Down loop entry points lock';
const [FACING, TRAILING] = [10, 11];
const THROUGH = ['Down home to down', 'Down starter', 'Down advanced starter'];

function withLineClearAhead() {
  const railway = railwayOf(THREE_BOXES);

  railway.birch.agree(railway.crane, 'stopping');
  railway.crane.peg(railway.birch, 'line-clear');

  return railway;
}

describe('the frame', () => {
  test('has each running line at its own end, in the order that a train meets the signals', () => {
    const { levers } = railwayOf(THREE_BOXES).line.game.map.tables;

    expect(levers.filter(({ box }) => box === 1).map(({ kind, plate }) => `${kind}: ${plate}`)).toEqual([
      'distant: Down distant',
      'stop: Down home to down loop',
      'stop: Down home to down',
      'stop: Down starter',
      'stop: Down advanced starter',
      'stop: Down loop starter',
      'spare: Spare',
      'spare: Spare',
      'lock: Down loop entry points lock',
      'points: Down loop entry points',
      'points: Down loop exit points',
      'spare: Spare',
      'spare: Spare',
      'stop: Up starter',
      'stop: Up home',
      'distant: Up distant',
    ]);
  });

  test('refuses a lever that it does not have', () => {
    expect(railwayOf(THREE_BOXES).birch.pull(17)).toBeRefused('unknown', 'no lever 17');
  });
});

describe('the locking', () => {
  test('a signal needs its facing points bolted, and then holds the bolt and the points', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    expect(birch.pull('Down home to down')).toBeRefused(
      'lever-locked',
      'needs 9 (Down loop entry points lock) pulled',
    );
    birch.pullOff(BOLT, 'Down home to down');

    expect(line.aspect('B2')).toBe('green');
    expect(birch.putBack(BOLT)).toBeRefused('lever-locked', 'locked by 3 (Down home to down)');
    expect(birch.pull(FACING)).toBeRefused('lever-locked');
    expect(birch.pull('Down home to down loop')).toBeRefused('lever-locked');
  });

  test('a bolt holds its points whichever way they lie', () => {
    const { birch } = railwayOf(THREE_BOXES);

    birch.pullOff(BOLT);
    expect(birch.pull(FACING)).toBeRefused('lever-locked', 'locked by 9');

    birch.restore(BOLT);
    birch.pullOff(FACING, BOLT);
    expect(birch.putBack(FACING)).toBeRefused('lever-locked', 'locked by 9');
  });

  test('is reciprocal: no two levers that lock each other can be pulled in either order', () => {
    const { birch } = railwayOf(THREE_BOXES);

    birch.pullOff(TRAILING);
    expect(birch.pull('Down starter')).toBeRefused('lever-locked', 'needs 11');

    birch.restore(TRAILING);
    birch.pullOff('Down starter');
    expect(birch.pull(TRAILING)).toBeRefused('lever-locked', 'locked by 4');
  });

  test('a distant needs every stop signal off, and must be put back first', () => {
    const { line, birch } = withLineClearAhead();

    birch.pullOff(BOLT, ...THROUGH.slice(0, 2));
    expect(birch.pull('Down distant')).toBeRefused('lever-locked', 'needs 5 (Down advanced starter) pulled');
    expect(line.aspect('B1')).toBe('yellow');

    birch.pullOff(THROUGH[2], 'Down distant');
    expect(line.aspect('B1')).toBe('green');
    for (const plate of THROUGH) expect(birch.putBack(plate)).toBeRefused('lever-locked', 'locked by 1');
  });

  test('a collar stops a pull, but never stops a signal being put back', () => {
    const { birch } = railwayOf(THREE_BOXES);
    const collar = (on) => birch.give('collar-lever', { lever: birch.number('Up home'), on });

    collar(true);
    expect(birch.pull('Up home')).toBeRefused('collared');
    collar(false);
    birch.pullOff('Up home');
    collar(true);
    expect(birch.putBack('Up home')).toBeAccepted();
  });

  test('"why" lists what a lever needs, and which of that is met', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    birch.pullOff(FACING);
    const { summary, rows } = explain(line.game, { kind: 'lever', box: 'birch', lever: 2 });

    expect(summary).toContain('needs 9 (Down loop entry points lock) pulled first');
    expect(rows[0].conditions.filter(({ met }) => !met).map(({ text }) => text)).toEqual([
      '9 (Down loop entry points lock) reverse',
    ]);
    expect(rows[0].conditions.some(({ text, met }) => met && text.startsWith('10 '))).toBe(true);
  });
});

describe('electric locks', () => {
  test('a train on the points locks them and their bolt', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    birch.pullOff(BOLT);
    line.train('down@6500');

    expect(birch.putBack(BOLT)).toBeRefused('track-occupied', 'LA');
  });

  test('a points lever frees nothing until its points are detected', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    line.fail({ kind: 'obstructed', points: '12' });
    birch.pullOff(TRAILING);

    expect(birch.pull('Down loop starter')).toBeRefused(
      'lever-locked',
      'until 11 (Down loop exit points) is fully',
    );
  });

  test('a signal put back in front of a train goes on, but holds its locking for 120 s', () => {
    const { line, birch } = railwayOf(THREE_BOXES);
    const home = line.game.map.tables.levers.findIndex(({ plate }) => plate === 'Down home to down');

    birch.pullOff(BOLT, 'Down home to down');
    line.train('down@6350');
    birch.putBack('Down home to down');

    expect(line.aspect('B2')).toBe('red');
    expect(birch.putBack(BOLT)).toBeRefused('lever-locked');
    expect(line.until(() => !isChecked(line.game.railway, home))).toBeCloseTo(120, 0);
    expect(birch.putBack(BOLT)).toBeAccepted();
  });

  test('the track from home to starter locks the home, until its seal is broken for one pull', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    line.failTrack('BE');
    expect(birch.pull('Up home')).toBeRefused('track-occupied', 'track BE');

    birch.give('release-lever', { lever: birch.number('Up home') });
    birch.pullOff('Up home');
    expect(line.aspect('B8')).not.toBe('red');
    expect(line.told('override')).toEqual(['Birch used the sealed release of lever 15.']);

    birch.restore('Up home');
    line.wait(120);
    expect(birch.pull('Up home')).toBeRefused('track-occupied');
  });
});

describe('with the line ahead not clear', () => {
  test('it is a breach to clear the home before the train is nearly at a stand', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    line.train('up@7900', { heading: 'left' }).run(mph(40));
    birch.pullOff('Up home');

    expect(line.told('breach')).toEqual([
      'Birch cleared signal B8 before 2B10 was nearly at a stand, with the line ahead not clear.',
    ]);
  });

  test('it is none once the train has stopped', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    line.train('up@7250', { heading: 'left' });
    birch.pullOff('Up home');

    expect(line.told('breach')).toEqual([]);
  });
});
