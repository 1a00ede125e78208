/** The command as a script meets it: a real process, its output and its exit code. */

import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../library/scratch-folder.ts';
import { signalledLine } from '../measures/signalled-line.ts';
import { WAYSIDE, WAYSIDE_TRAINS } from '../plan/reading/wayside.ts';
import { lineclear } from './lineclear.ts';

const wayside = (map = WAYSIDE) => scratchFolder({ 'map.yaml': map, 'timetable.csv': WAYSIDE_TRAINS });

test('maps lists the shipped maps with their boxes', () => {
  const { status, json } = lineclear('maps', '--json');

  expect(status).toBe(0);
  expect(json).toContainEqual({
    id: 'kesterby-junction',
    name: 'Kesterby Junction',
    boxes: [{ id: expect.any(String), kind: 'panel' }],
    exercises: expect.arrayContaining(['dark-signal', 'first-shift']),
    lessons: expect.arrayContaining(['1-first-route']),
  });
});

test('check passes a map that has only warnings', () => {
  const { status, json } = lineclear(
    'check',
    wayside(WAYSIDE.replace('type: auto', 'type: auto, yellow: true')),
    '--json',
  );

  expect(status).toBe(0);
  expect(json).toMatchObject({ errors: [], warnings: [{ line: 23 }] });
});

test('check fails a broken map, and gives each error its file and line', () => {
  const folder = wayside(WAYSIDE.replace('20 mph', '20').replace('down@1750', 'dwn@1750'));
  const { status, stdout } = lineclear('check', folder);

  expect(status).toBe(1);
  expect(stdout.split('\n')).toEqual([
    expect.stringContaining(`${join(folder, 'map.yaml')}:5: error: `),
    expect.stringContaining(':20: error: Signal 11 names an unknown line, "dwn". Did you mean "down"?'),
    '2 errors, 0 warnings.',
    '',
  ]);
});

test('run finishes the timetable, and one seed always gives one state', () => {
  const folder = wayside(`${WAYSIDE}lateness: 2 min`);
  const [first, again, other] = ['7', '7', '8'].map((seed) =>
    lineclear('run', folder, '--seed', seed, '--json'),
  );

  expect(first.status).toBe(0);
  expect(first.json).toMatchObject({
    trains: { due: 2, finished: 2, stuck: 0 },
    spads: 0,
    safetyViolations: 0,
    wallSeconds: expect.any(Number),
  });
  expect(again.json.stateHash).toBe(first.json.stateHash);
  expect(other.json.stateHash).not.toBe(first.json.stateHash);
});

test('run stops when it is told to', () => {
  const { status, stdout } = lineclear('run', wayside(), '--for', '90s');

  expect(status).toBe(0);
  expect(stdout).toContain('06:00:00 to 06:01:30');
});

test('tables needs no sound timetable', () => {
  const { status, json } = lineclear(
    'tables',
    scratchFolder({ 'map.yaml': WAYSIDE, 'timetable.csv': '?' }),
    '--json',
  );

  expect(status).toBe(0);
  expect(json.routes).toContainEqual(
    expect.objectContaining({ entrance: '15', exit: 'East', points: { 102: 'R' } }),
  );
});

test('a map that is not there is a failure of input, in JSON', () => {
  const { status, json } = lineclear('run', 'kesterby-junktion', '--json');

  expect(status).toBe(1);
  expect(json.errors[0].message).toContain('Did you mean "kesterby-junction"?');
});

test('wrong usage exits with 2, in JSON', () => {
  const { status, json } = lineclear('run', 'kesterby-junction', '--for', 'ever', '--json');

  expect(status).toBe(2);
  expect(json.errors[0].message).toContain('such as 2h');
});

test('brake measures a stop, and says so when there is none', () => {
  const brake = (...more: string[]) => lineclear('brake', '--speed', '60 mph', '--json', ...more);

  expect(brake('--stock', 'locomotive+coaches', '--gradient', '-1/200', '--emergency')).toMatchObject({
    status: 0,
    json: { metres: expect.closeTo(600, -2), seconds: expect.closeTo(42, -1) },
  });
  expect(brake('--stock', 'unfitted', '--gradient', '-1/30')).toMatchObject({
    status: 1,
    json: { metres: null, errors: [{ message: expect.stringContaining('cannot stop') }] },
  });
  expect(brake('--stock', 'hauld').json.errors[0].message).toContain('Did you mean "hauled"?');
});

test('headway times a stopping train, and needs the whole of its stop described', () => {
  const folder = scratchFolder({ 'map.yaml': signalledLine({ spacing: 3059 }) });
  const headway = (...more: string[]) =>
    lineclear(
      'headway',
      folder,
      '--line',
      'main',
      '--speed',
      '130 km/h',
      '--length',
      '250',
      '--stop',
      'Halt',
      ...more,
    );

  expect(
    headway('--dwell', '30', '--braking-distance', '1189', '--acceleration', '0.6', '--json').json.signals[2],
  ).toEqual({
    id: 'S2',
    yellow: expect.closeTo(137, 0),
    doubleYellow: null,
    green: expect.closeTo(221.6, 0),
  });
  expect(headway()).toMatchObject({ status: 2, stderr: expect.stringContaining('all four') });
});

test('run --from starts with the trains in place, and refuses a time outside the timetable', () => {
  const from = (time) => lineclear('run', 'test/server/two-boxes', '--from', time, '--for', '1s', '--json');

  expect(from('10:06').json).toMatchObject({ simulatedSeconds: 1, trains: { due: 2, finished: 0 } });
  expect(from('09:00')).toMatchObject({ status: 1, stdout: expect.stringContaining('runs from 10:00:00') });
});
