import { describe, expect, test } from 'vitest';
import { planOf } from '../../../client/frame/logic/box-plan.ts';
import { NumberEntry } from '../../../client/frame/logic/levers.ts';
import { bookingsAt } from '../../../client/frame/logic/trains-due.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import { clockText } from '../../../shared/units.ts';
import { testMap } from '../../server/recording/studio.ts';
import { shippedMaps } from '../../server/shipped-maps.ts';

const SIZE = { width: 880, height: 160 };

const frames = [...shippedMaps(), testMap('three-boxes'), testMap('single-line')]
  .map(chartOf)
  .flatMap((chart) => chart.layout.boxes.map(({ name, kind }, box) => ({ name, kind, box, chart })))
  .filter(({ kind }) => kind === 'frame');

describe.each(frames)('$name', ({ chart, box }) => {
  const plan = planOf(chart, drawDiagram(chart.layout), box, SIZE);

  test('its diagram shows every working lever once, within the frame', () => {
    const marks = [...plan.signals, ...plan.points, ...plan.crossings.map((it) => ({ ...it, y: it.top }))];
    const working = [...chart.levers.keys()].filter(
      (lever) => chart.levers[lever].box === box && chart.levers[lever].kind !== 'spare',
    );

    expect(marks.flatMap(({ levers }) => levers).sort((a, b) => a - b)).toEqual(working);
    for (const { x, y } of [...marks, ...plan.lamps, ...plan.signposts])
      expect(x > 0 && x < SIZE.width && y > 0 && y < SIZE.height).toBe(true);
  });

  test('it has a lamp for its own berth tracks, and none for those of other boxes', () => {
    const lit = plan.lamps.map(({ track }) => track);

    for (const { berth, box: owner } of chart.sectionEnds.filter((end) => end.berth >= 0))
      expect(lit.includes(berth)).toBe(owner === box);
  });
});

test('a train is listed with its code, at its booked stop or else at a time between those on either side', () => {
  const chart = chartOf(testMap('three-boxes'));
  const firstAt = (box: number) => {
    const { offer, stops, time } = bookingsAt(chart, box).find(({ headcode }) => headcode === '2D01')!;

    return [offer, stops, clockText(time).slice(0, 5)];
  };

  expect(firstAt(1)).toEqual(['3-1', true, '09:06']);
  expect(firstAt(0)).toEqual(['3-1', false, '09:02']);
});

test('two figures typed quickly make one lever number, if the frame is that long', () => {
  const entry = new NumberEntry(16);

  expect([entry.type(1, 0), entry.type(2, 300)]).toEqual([1, 12]);
  expect([entry.type(1, 5000), entry.type(7, 5300)]).toEqual([1, 7]);
  expect([entry.type(1, 9000), entry.type(2, 12_000)]).toEqual([1, 2]);
});
