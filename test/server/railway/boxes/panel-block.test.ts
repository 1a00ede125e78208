import { describe, expect, test } from 'vitest';
import { railwayOf, THREE_BOXES } from './frames.ts';

/** Crane is a panel, with Birch's lever frame next to it. */
const FRINGE = THREE_BOXES.replace('at: 11500', 'at: 11500, kind: panel')
  .replace('switch-out: true', 'switch-out: false')
  .replace('CC: 11700..11883', 'CC: 11700..14000');

const BOTH_WAYS = `
2D01,suburban,Upton,,,09:00,
2D01,suburban,Downham,,09:20,,
2U02,suburban,Downham,,,09:00,
2U02,suburban,Upton,,09:20,,
2D03,suburban,Upton,,,09:03,
2D03,suburban,Downham,,09:25,,
2U04,suburban,Downham,,,09:03,
2U04,suburban,Upton,,09:25,,`;

const troubles = (line) => ['breach', 'violation', 'spad', 'accident'].flatMap(line.told);

describe('a panel next to a lever frame', () => {
  test('has a three-position instrument, whatever the practice', () => {
    const { sections } = railwayOf(FRINGE).line.game.map.tables;

    expect(sections.map(({ id, working }) => [id, working])).toEqual([
      ['ashby-birch', 'rotary'],
      ['birch-crane', 'absolute'],
    ]);
  });

  test('has none where its own signals there are automatic', () => {
    const text = FRINGE.replace('down@11300 }', 'down@11300, type: auto }').replace(
      'up@11100 }',
      'up@11100, type: auto }',
    );

    expect(railwayOf(text).line.game.map.tables.sections.map(({ id }) => id)).toEqual(['ashby-birch']);
  });

  test('clears its section signal only on Line Clear, and once for each', () => {
    const { line, birch, crane } = railwayOf(FRINGE);

    expect(line.request('C7', 'B8')).toBeRefused('no-line-clear', 'until Birch gives Line Clear');
    expect(birch.peg(crane, 'line-clear')).toBeAccepted();
    expect(line.request('C7', 'B8')).toBeAccepted();
    expect(line.aspect('C7')).not.toBe('red');
    expect(line.give({ kind: 'auto-working', signal: 'C7', on: true })).toBeRefused('not-fitted');

    line.train('up@11300', { heading: 'left' });
    line.cancel('C7');
    expect(line.give({ kind: 'restore-route', signal: 'C7' })).toBeRefused('no-line-clear', 'afresh');
    line.wait(125);
    expect(line.request('C7', 'B8')).toBeRefused('no-line-clear', 'afresh');
    expect(troubles(line)).toEqual([]);
  });

  test('accepts a train only with its home on and its clearing point clear', () => {
    const { line, birch, crane } = railwayOf(FRINGE);

    line.setRoute('C2', 'C3');
    expect(crane.peg(birch, 'line-clear')).toBeRefused('block-locked', 'home signal is not on');
    line.cancel('C2').until(() => line.panel('C2').lamp === 'on');
    line.failTrack('CB');
    expect(crane.peg(birch, 'line-clear')).toBeRefused('block-locked', 'inside the clearing point');
    line.mend('track', 'CB');
    expect(crane.peg(birch, 'line-clear')).toBeAccepted();
  });

  test('is worked by a robot with the whole exchange of bells', () => {
    const { line, birch, crane } = railwayOf(FRINGE, BOTH_WAYS);
    const unmarked = (register) => register.map((entry) => entry.replace('>', ''));

    line.leave().until(() => line.game.finished);

    expect(line.told('train-finished')).toHaveLength(4);
    expect(troubles(line)).toEqual([]);
    expect(unmarked(crane.register(birch))).toEqual(unmarked(birch.register(crane)));
    for (const code of ['>entering', 'entering', '>out-of-section', 'out-of-section'])
      expect(crane.register(birch).filter((it) => it === code)).toHaveLength(2);
  });

  test('prompts a person as a frame does', () => {
    const { line, crane } = railwayOf(FRINGE, BOTH_WAYS);

    line.leave();
    crane.take();
    line.until(() => crane.advice?.command);
    expect(crane.advice.command).toMatchObject({ kind: 'ring', box: 'crane', code: 'call-attention' });
  });
});
