/** What an author may list, where it would otherwise be derived. */

import { describe, expect, test } from 'vitest';
import { attempt, compiled, controlTable } from './compiled.ts';

const threeLines = ({ top = '', signal = '' } = {}) => `
${top}
lines:
  a: { span: 0..3000, direction: right, speed: 40 mph, tracks: { A1: 0..1000, A2: 1000..1300, A3: 1300..3000 } }
  b: { span: 0..3000, direction: right, speed: 40 mph, tracks: { B1: 0..1000, B2: 1000..1300, B3: 1300..3000 } }
  c: { span: 0..3000, direction: right, speed: 40 mph, tracks: { C1: 0..1000, C2: 1000..1300, C3: 1300..3000 } }
points:
  101: { joins: [a@1100, c@1200] }
edges: { West: [a@0, b@0, c@0], Upper: [a@3000], Middle: [b@3000], Lower: [c@3000] }
signals:
  1: { at: a@1000${signal} }
  3: { at: b@1000 }
  5: { at: c@1000 }
`;

const exitsOf = (text: string, signal: string) =>
  Object.entries(controlTable(compiled(text)))
    .filter(([id]) => id.startsWith(signal))
    .map(([, row]: any) => row.exit);

describe('ways', () => {
  test('are all routes unless a signal lists them', () => {
    expect(exitsOf(threeLines(), '1')).toEqual(['Upper', 'Lower']);
    expect(exitsOf(threeLines({ signal: ', ways: [[101]]' }), '1')).toEqual(['Lower']);
    expect(exitsOf(threeLines({ signal: ', ways: [[]]' }), '1')).toEqual(['Upper']);
  });

  test('must name points that exist', () => {
    expect(attempt(threeLines({ signal: ', ways: [[102]]' })).errors).toEqual([
      expect.stringContaining('takes unknown points, "102"'),
    ]);
  });
});

describe('diamonds', () => {
  const count = (top: string) => compiled(threeLines({ top })).layout.diamonds.length;

  test('are found from the rows unless the map lists them', () => {
    expect(count('')).toBe(1);
    expect(count('diamonds: []')).toBe(0);
    expect(count('diamonds: [[101@1150, b@1150]]')).toBe(1);
  });

  test('must be on their link', () => {
    expect(attempt(threeLines({ top: 'diamonds: [[101@900, b@1150]]' })).errors).toEqual([
      expect.stringContaining('Move it within 1100..1200'),
    ]);
  });
});

test('two sets of points cannot join the same places', () => {
  const twice = threeLines().replace('points:', 'points:\n  100: { joins: [c@1200, a@1100] }');

  expect(attempt(twice).errors).toEqual([
    expect.stringContaining('Points 101 join the same two places as 100'),
  ]);
});
