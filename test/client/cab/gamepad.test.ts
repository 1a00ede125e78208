import { expect, test } from 'vitest';
import { PadReader } from '../../../client/cab/input/gamepad.ts';

const [A, B, RIGHT_TRIGGER, DOWN] = [0, 1, 7, 13];

const pad = (values = {}, stick = 0, mapping = 'standard') => ({
  mapping,
  buttons: Array.from({ length: 17 }, (_, button) => ({ value: values[button] ?? 0 })),
  axes: [0, stick, 0, 0],
});

/** Reads one set of pads every 100 ms, and returns what the hands did. */
function played(...readings) {
  const done: string[] = [];
  const reader = new PadReader({
    press: (action) => done.push(action),
    release: (action) => done.push(`-${action}`),
  });

  readings.forEach((pads, index) => reader.read([pads].flat(), 100 * index));

  return done;
}

test('a button acts once however long it is held, and is released when let go', () => {
  expect(played(...Array(20).fill(pad({ [A]: 1, [B]: 1 })), pad())).toEqual([
    'aws',
    'doors',
    '-aws',
    '-doors',
  ]);
});

test('a handle runs through its notches after a pause', () => {
  expect(played(...Array(4).fill(pad({ [DOWN]: 1 })))).toEqual(['slower']);
  expect(played(...Array(8).fill(pad({ [DOWN]: 1 })))).toEqual(['slower', 'slower', 'slower']);
});

test('a trigger that trembles on the threshold gives one notch', () => {
  expect(played(...[0.59, 0.61, 0.58, 0.62].map((value) => pad({ [RIGHT_TRIGGER]: value })))).toEqual([
    'more-power',
  ]);
});

test('the left stick drives, and its drift does not', () => {
  expect(played(pad({}, 0.2), pad({}, -1), pad({}, 1))).toEqual(['faster', '-faster', 'slower']);
});

test('unplugging lets go, and empty slots and unknown mappings are ignored', () => {
  expect(played([null, pad({ [A]: 1 })], [null, null], pad({ [B]: 1 }, 0, ''))).toEqual(['aws', '-aws']);
});
