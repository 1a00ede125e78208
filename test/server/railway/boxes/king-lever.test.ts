import { expect, test } from 'vitest';
import { verify } from '../../../../server/verify/verify.ts';
import { compiled } from '../../plan/compiled.ts';
import { railwayOf, THREE_BOXES } from './frames.ts';

const LONE_FRAME = `
lines:
  down: { span: 0..5000, direction: right, speed: 60 mph, tracks: { A: 0..2000, B: 2000..2600, C: 2600..5000 } }
edges: { West: [down@0], East: [down@5000] }
signals:
  1: { at: down@800, type: distant }
  2: { at: down@2000 }
  3: { at: down@2600 }
boxes: { elm: { name: Elm, kind: frame, span: 0..5000, at: 2300 } }`;

const TWO_TRAINS = `
2A01,suburban,West,,,09:00,
2A01,,East,,09:05,,
2A03,suburban,West,,,09:06,
2A03,,East,,09:11,,`;

const kingsOf = (text) => compiled(text).tables.levers.filter(({ kind }) => kind === 'king');

test('only a line that tracks prove all through, at a frame with no block, has a king lever', () => {
  expect(kingsOf(LONE_FRAME).map(({ plate }) => plate)).toEqual(['Down king lever']);
  expect(kingsOf(LONE_FRAME.replace('B: 2000..2600', 'B: 2000..2300'))).toEqual([]);
  expect(kingsOf(THREE_BOXES)).toEqual([]);
});

test('it needs the signals off, holds them, and then lets each train through by itself', () => {
  const { line, elm } = railwayOf(LONE_FRAME, TWO_TRAINS);

  expect(elm.pull('Down king lever')).toBeRefused('lever-locked', 'Down home');
  elm.pullOff('Down home', 'Down starter', 'Down king lever');
  expect(elm.putBack('Down home')).toBeRefused('lever-locked', 'Down king lever');

  line.until(() => line.isOccupied('B'));
  expect(line.aspect('2')).toBe('red');
  line.until(() => line.game.finished);

  expect(line.told('train-finished')).toHaveLength(2);
  expect(['violation', 'spad'].flatMap(line.told)).toEqual([]);
});

test('once it is put back, a pull is for one train again', () => {
  const { line, elm } = railwayOf(LONE_FRAME, TWO_TRAINS);

  elm.pullOff('Down home', 'Down starter', 'Down king lever');
  elm.restore('Down king lever');
  line.until(() => line.told('train-finished').length > 0);
  expect(line.aspects('2', '3')).toEqual(['red', 'red']);
});

test('a robot who takes over works on, and random play finds no violation', () => {
  const { line, elm } = railwayOf(LONE_FRAME, TWO_TRAINS);

  elm.pullOff('Down home', 'Down starter', 'Down king lever');
  line.leave().until(() => line.game.finished);

  expect(line.told('train-finished')).toHaveLength(2);
  expect(verify(compiled(LONE_FRAME), { hours: 5, seed: 1 }).violations).toEqual([]);
});
