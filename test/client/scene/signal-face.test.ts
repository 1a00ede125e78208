import { expect, test } from 'vitest';
import { faceOf, flashIsOn, isLit } from '../../../client/scene/signal-face.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import type { Aspect, RouteIndicator } from '../../../shared/aspects.ts';
import { plainLine } from '../../server/layouts.ts';
import { compiled } from '../../server/plan/compiled.ts';
import { kesterby } from '../cab/footplate.ts';

const chart = chartOf(kesterby);
const face = (id: string) =>
  faceOf(
    chart,
    chart.layout.signals.findIndex((signal) => signal.id === id),
  );
const lit = (id: string, aspect: Aspect, indicator: RouteIndicator | null = null, flashOn = true) =>
  face(id).lenses.filter((lens) => isLit(lens, aspect, indicator, flashOn));
const colours = (lenses: { colour: string }[]) => lenses.map(({ colour }) => colour);

test('heads have the red at the bottom, and the green between the two yellows', () => {
  expect(colours(face('D1').lenses)).toEqual(['red', 'yellow', 'green', 'yellow']);
  expect(colours(face('DB1').lenses)).toEqual(['red', 'yellow', 'green']);
});

test('each aspect lights its own lamps', () => {
  expect(colours(lit('D1', 'red'))).toEqual(['red']);
  expect(colours(lit('D1', 'double-yellow'))).toEqual(['yellow', 'yellow']);
  expect(colours(lit('D1', 'green'))).toEqual(['green']);
  expect(lit('D1', 'dark')).toEqual([]);
});

test('only flashing aspects go out between flashes', () => {
  expect(lit('D9', 'flashing-double-yellow', null, true)).toHaveLength(2);
  expect(lit('D9', 'flashing-double-yellow', null, false)).toHaveLength(0);
  expect(lit('D9', 'double-yellow', null, false)).toHaveLength(2);
});

test('a junction indicator is five white lamps that point the way', () => {
  const feather = (id: string, position: number) => lit(id, 'dark', { kind: 'junction', position });

  expect(colours(feather('21', 4))).toEqual(Array(5).fill('white'));
  expect(feather('21', 4).at(-1)!.right).toBeGreaterThan(0.5);
  expect(feather('21', 1)).toEqual([]);
});

test('a call-on keeps its red, and a ground signal loses it', () => {
  expect(colours(lit('12', 'position-light'))).toEqual(['red', 'white', 'white']);
  expect(colours(lit('51', 'red'))).toEqual(['white', 'red']);
  expect(colours(lit('51', 'position-light'))).toEqual(['white', 'white']);
});

test('an Indian distant has two yellows and no red', () => {
  const indian = chartOf(loadMap('sundarvati-road').map!);
  const distant = indian.layout.signals.findIndex(({ type }) => type === 'distant');

  expect(colours(faceOf(indian, distant).lenses)).toEqual(['yellow', 'green', 'yellow']);
});

test.each([1, 4, 16])('at %ix a lamp flashes once in each real second', (speed) => {
  const tenSeconds = Array.from({ length: 101 }, (_, beat) =>
    flashIsOn(beat * speed, { speed, paused: false }),
  );

  expect(tenSeconds.filter((on, beat) => on && tenSeconds[beat - 1] === false)).toHaveLength(10);
});

test('a paused game leaves flashing lamps lit, not dark', () => {
  expect(flashIsOn(8, { speed: 1, paused: false })).toBe(false);
  expect(flashIsOn(8, { speed: 1, paused: true })).toBe(true);
});

test('a two-aspect stop signal has a yellow, unless a distant follows it', () => {
  const plain = chartOf(compiled(plainLine(['aspects: 2', 'aspects: 2', 'type: distant', 'aspects: 2'])));

  expect([0, 1, 3].map((signal) => colours(faceOf(plain, signal).lenses))).toEqual([
    ['red', 'yellow', 'green'],
    ['red', 'green'],
    ['red', 'green'],
  ]);
});
