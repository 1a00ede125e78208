import { expect, test } from 'vitest';
import { dueAt, visitsOf } from '../../../client/control/due.ts';
import { between, withTraces } from '../../../client/control/live-paths.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { NONE } from '../../../shared/layout.ts';
import { clockText } from '../../../shared/units.ts';
import { twoBoxes } from '../../server/two-boxes/two-boxes.ts';

const visits = visitsOf(chartOf(twoBoxes));
const path = (...fixes) => fixes.map(([time, position]) => ({ time, position }));

test('a train is due at each box when it is booked to reach its first signal', () => {
  expect(visits[0].map(({ box, time }) => [box, clockText(time)])).toEqual([
    [0, '10:00:00'],
    [1, '10:05:36'],
  ]);
});

test('a box lists the trains that it has, then those to come as they are expected, and none that has passed', () => {
  const listed = (box, ...workings) => dueAt(box, visits, workings).map(({ working }) => working);
  const due = { status: 'due', box: NONE, late: 0 };

  expect(listed(1, due, due)).toEqual([0, 1]);
  expect(listed(1, { ...due, late: 900 }, due)).toEqual([1, 0]);
  expect(listed(1, due, { status: 'running', box: 1, late: 0 })).toEqual([1, 0]);
  expect(listed(0, { status: 'running', box: 1, late: 0 }, due)).toEqual([1]);
  expect(listed(1, { ...due, status: 'finished' }, due)).toEqual([1]);
});

test('a new trace takes the place of the last look at its train', () => {
  const trace = {
    working: 0,
    fixes: [
      [60, 600],
      [75, 750],
    ],
  };

  expect(withTraces([path([0, 0], [60, 600], [70, 700])], [trace], 75)).toEqual([
    path([0, 0], [60, 600], [75, 750]),
  ]);
});

test('a path is cut to the window', () => {
  const whole = path([0, 0], [100, 1000], [200, 1000]);

  expect(between(whole, 50, 150)).toEqual(path([50, 500], [100, 1000], [150, 1000]));
  expect(between(whole, 300, 400)).toEqual([]);
});
