import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../server/library/load-map.ts';
import { measureHeadway } from '../../../server/measures/headway.ts';
import { kmh, mph } from '../../../shared/units.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { WAYSIDE } from '../plan/reading/wayside.ts';
import { signalledLine } from './signalled-line.ts';

const STOP = { station: 'Halt', dwell: 30, brakingDistance: 1189, acceleration: 0.6 };

const compiled = (text: string) => loadMap(scratchFolder({ 'map.yaml': text })).map;
const near = (seconds: number) =>
  expect.toSatisfy((time) => time !== null && Math.abs(time - seconds) <= 1.5);
const headways = (text: string, speed: number, length: number, more = {}) =>
  measureHeadway(compiled(text), { line: 'main', speed: kmh(speed), length, ...more }).signals;

describe.each([
  ['heading right', {}],
  ['heading left', { direction: 'left' }],
  ['with controlled signals', { type: 'main' }],
  ['with signals at the very start and near the edge', { lead: 0, tail: 20 }],
  ['with those controlled, and heading left', { lead: 0, tail: 20, type: 'main', direction: 'left' }],
])('the published headways, %s', (_, layout) => {
  test.each([
    [3, 2039, 160, 350, 114],
    [3, 2039, 97, 350, 181],
    [4, 1020, 160, 350, 91],
    [4, 1020, 130, 250, 107],
  ])('%i aspects %i m apart, at %i km/h and %i m long: %i s', (aspects, spacing, speed, length, seconds) => {
    const signals = headways(signalledLine({ ...layout, aspects, spacing }), speed, length);

    expect(signals.slice(0, 3)).toMatchObject(['S0', 'S1', 'S2'].map((id) => ({ id, green: near(seconds) })));
    expect(signals[0].doubleYellow === null).toBe(aspects === 3);
    expect(signals.every(({ green }) => green !== null)).toBe(true);
  });

  test('a stopping train', () => {
    expect(
      headways(signalledLine({ ...layout, spacing: 3059 }), 130, 250, { stop: STOP }).slice(0, 3),
    ).toMatchObject([
      { yellow: near(107), green: near(281) },
      { yellow: near(196), green: near(285) },
      { yellow: near(137), green: near(222) },
    ]);
  });
});

test('a four-aspect signal steps up once for each section that the train clears', () => {
  const [first] = headways(signalledLine({ aspects: 4, spacing: 1000 }), 180, 317);

  expect(first).toEqual({ id: 'S0', yellow: near(40), doubleYellow: near(60), green: near(80) });
});

test('the last signal goes straight to green, once the train has left the map', () => {
  expect(headways(signalledLine({ tail: 800 }), 180, 200).at(-1)).toEqual({
    id: 'S6',
    yellow: null,
    doubleYellow: null,
    green: near(30),
  });
});

test('a distant is timed from its own sighting until its stop signal clears', () => {
  const text = signalledLine({ aspects: 2, spacing: 3000, lead: 2000 }).replace(
    'signals:',
    'signals:\n  R0: { at: main@1000, type: distant }\n  R1: { at: main@4000, type: distant }',
  );

  expect(headways(text, 180, 317).slice(0, 2)).toMatchObject([
    { id: 'R0', yellow: null, green: near(100) },
    { id: 'S0', yellow: null, green: near(80) },
  ]);
});

test('a train that is already braking as it comes on still leaves on time', () => {
  const [starter] = headways(signalledLine({ spacing: 3059, lead: 400, starter: 0 }), 130, 250, {
    stop: STOP,
  });

  expect(starter).toMatchObject({ yellow: near(137), green: near(222) });
});

test('the main line is kept set through a station and a junction', () => {
  const { map } = loadMap('kesterby-junction', { timetable: null });
  const { signals, notes } = measureHeadway(map, { line: 'down', speed: mph(100), length: 250 });

  expect(notes).toEqual([]);
  expect(signals.find(({ id }) => id === '11').green).toEqual(near(10 + (14200 - 10650 + 250) / mph(100)));
});

test('a loop is followed out on to the main line', () => {
  expect(headways(WAYSIDE, 30, 100, { line: 'loop' })).toMatchObject([
    { id: '15', green: near(10 + 2600 / kmh(30)) },
  ]);
});

test('a train at a buffer stop holds the signal behind it', () => {
  const map = compiled(signalledLine({ count: 3, type: 'main' }).replace(/, East: .*\]/, ''));
  const { signals, notes } = measureHeadway(map, { line: 'main', speed: kmh(100), length: 100 });

  expect(signals.map(({ green }) => green !== null)).toEqual([true, false, false]);
  expect(notes).toEqual([expect.stringContaining('dead end')]);
});

test.each([
  [{ line: 'mian' }, 'Did you mean "main"?'],
  [{ stop: { ...STOP, station: 'Hlat' } }, 'no station called "Hlat"'],
])('%o is refused', (more, message) => {
  expect(() => headways(signalledLine({}), 100, 100, more)).toThrow(message);
});
