import { describe, expect, test } from 'vitest';
import { stateOf } from '../../../client/panel/logic/controls.ts';
import { flashAt } from '../../../client/panel/logic/flashing.ts';
import { trackLights } from '../../../client/panel/logic/track-lights.ts';
import { latenessText } from '../../../client/panel/logic/trains-due.ts';
import { segmentOf } from '../../../shared/courses.ts';
import { stillRailway } from './still-railway.ts';

describe('at a turnout', () => {
  function turnout() {
    const railway = stillRailway('kesterby-junction');
    const { layout } = railway.chart;
    const { toe, normal, reverse } =
      layout.turnouts[layout.points[railway.indexIn(layout.points, '101')].turnouts[0]];
    const legs = [toe, normal, reverse].map(segmentOf);

    return { ...railway, legs, lights: () => legs.map((leg) => trackLights(layout, railway.observed)[leg]) };
  }

  test.each([
    ['N', ['occupied', 'occupied', '']],
    ['R', ['occupied', '', 'occupied']],
    ['', ['occupied', 'occupied', 'occupied']],
  ])('red lights follow points detected “%s”', (detected, expected) => {
    const { track, points, lights } = turnout();
    track('AV').occupied = true;
    points('101').detected = detected;

    expect(lights()).toEqual(expected);
  });

  test('white lights show a route and its overlap apart, until a train turns them red', () => {
    const { observed, legs, track, lights } = turnout();
    observed.segments[legs[0]] = { locked: 'right', overlap: false };
    observed.segments[legs[1]] = { locked: 'right', overlap: true };
    expect(lights()).toEqual(['route', 'overlap', '']);

    track('AV').occupied = true;
    expect(lights()).toEqual(['occupied', 'occupied', '']);
  });
});

test.each([1, 16])('lamps flash once a real second at %ix', (speed) => {
  const atMs = (ms: number) => flashAt((ms / 100) * speed, speed);

  expect([100, 400, 600, 900, 1100].map((ms) => atMs(ms).lit)).toEqual([true, true, false, false, true]);
  expect(atMs(600).changesInMs).toBeCloseTo(400);
});

test('a controlled signal that is dark is said to have no light', () => {
  const { chart, observed, signal, indexIn } = stillRailway('kesterby-junction');
  const subject = { kind: 'signal' as const, index: indexIn(chart.layout.signals, '11') };

  observed.remotes = [];
  signal('11').lamp = 'blank';
  expect(stateOf(chart, observed, subject)).toBe('no light');
});

test('lateness is told in half minutes', () => {
  expect([0, 30, 150, 180, -60].map(latenessText)).toEqual([
    'on time',
    '½ late',
    '2½ late',
    '3 late',
    '1 early',
  ]);
});
