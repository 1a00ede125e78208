/** Holds a recording's state to its chart, since views look one up by the other without checking. */

import { ALL_CODES } from '../bell-codes.ts';
import type { Chart } from '../chart.ts';
import { NONE } from '../layout.ts';
import { FARTHEST } from './chart-format.ts';
import type { Collection } from './collections.ts';
import { corrupt, type Value } from './format.ts';
import { countsIn } from './read-head.ts';
import type { Moment } from './reel.ts';

type Test = (value: Value) => boolean;

/** The longest that a timer can wait. */
const LONGEST_CODE_MS = 2 ** 31;

const within =
  (least: number, most: number): Test =>
  (value) =>
    Number(value) >= least && Number(value) <= most;

const onThePlan = within(-FARTHEST, FARTHEST);

const codeOr =
  (...others: Value[]): Test =>
  (value) =>
    [...ALL_CODES, ...others].includes(value);

/** Returns a check of the fields that point into the chart, or that a view reckons with. */
export function fitTo(chart: Chart): (moment: Moment) => void {
  const count = countsIn(chart);
  const one = (things: string) => within(0, count(things) - 1);
  const maybe = (things: string) => within(NONE, count(things) - 1);
  const several = (things: string): Test => {
    const isOne = one(things);

    return (value) => /^\d+(,\d+)*$/.test(String(value)) && String(value).split(',').every(isOne);
  };

  const tests: Partial<Record<string, Partial<Record<string, Test>>>> = {
    signals: { route: maybe('routes') },
    signalSights: { indicated: maybe('routes') },
    workings: {
      berth: maybe('exits'),
      box: maybe('boxes'),
      telephone: maybe('signals'),
      readyAt: maybe('signals'),
    },
    hazards: { line: one('lines'), from: onThePlan, to: onThePlan, speed: within(0, 200) },
    slots: { box: one('boxes'), exit: one('exits') },
    delays: { box: maybe('boxes') },
    crossings: { share: within(0, 1) },
    lanes: { waiting: within(0, 100), count: within(0, Infinity) },
    jobs: { box: maybe('boxes') },
    alarms: { box: maybe('boxes') },
    sectionEnds: {
      far: maybe('sectionEnds'),
      understood: codeOr('', 'unclear'),
      unanswered: codeOr(''),
      beats: (value) => String(value).split(',').map(Number).every(within(-LONGEST_CODE_MS, LONGEST_CODE_MS)),
    },
    register: { box: one('boxes'), end: maybe('sectionEnds'), code: codeOr('') },
    desks: { token: maybe('sections'), passing: maybe('signals') },
    trains: {
      working: maybe('workings'),
      stock: one('stock'),
      parts: several('stock'),
      path: several('courses'),
      speed: within(-200, 200),
      acceleration: within(-5000, 5000),
    },
  };

  return ({ steps }) => {
    for (const { collection, key, fields } of steps) {
      const length = lengthFor(chart, collection);
      if (fields && length !== undefined && Number(key) >= length)
        throw corrupt(`it has more ${collection.name} than its chart`);

      for (const name in fields) {
        if (tests[collection.name]?.[name]?.(fields[name]) === false)
          throw corrupt(`the ${name} of one of its ${collection.name} does not fit its chart`);
      }
    }
  };
}

/** How many records a list has, if it has one for each of something in the chart. */
export function lengthFor(chart: Chart, { kind, name }: Collection): number | undefined {
  if (kind !== 'list') return undefined;

  const { layout, timetable } = chart;
  const listOf = (holder: object): unknown => Reflect.get(holder, name === 'berths' ? 'exits' : name);

  return [layout, timetable, chart].map(listOf).find((things) => Array.isArray(things))?.length;
}
