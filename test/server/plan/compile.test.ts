import { describe, expect, test } from 'vitest';
import { branchLine, junction, plainLine, swinging, terminus } from '../layouts.ts';
import { attempt } from './compiled.ts';

const autos = (count, aspects) => Array.from({ length: count }, () => `type: auto, aspects: ${aspects}`);
const warningsOf = (text, rows?) => attempt(text, rows).warnings;

describe('design warnings', () => {
  test('signals closer than braking distance', () => {
    expect(warningsOf(plainLine(autos(2, 3), { speed: '100 mph' }))).toEqual([
      expect.stringMatching(
        /Signal S2 is 1000 m from its first caution, signal S1, closer than the braking distance of 20\d\d m/,
      ),
    ]);
    expect(warningsOf(plainLine(autos(3, 4), { speed: '95 mph' }))).toEqual([]);
  });

  test('a falling gradient lengthens the braking distance', () => {
    const line = (gradient) =>
      plainLine(autos(2, 3), { speed: '70 mph', line: `gradients: { 0..4000: ${gradient} },` });

    expect(warningsOf(line('1/1000'))).toEqual([]);
    expect(warningsOf(line('-1/100'))).toEqual([expect.stringContaining('closer than')]);
  });

  test('signals too far apart', () => {
    expect(warningsOf(plainLine(autos(3, 4), { speed: '70 mph' }))).toEqual([
      expect.stringContaining('too far apart'),
    ]);
  });

  test('a distant too near its stop signal', () => {
    expect(warningsOf(plainLine(['type: distant', 'aspects: 2'], { speed: '100 mph' }))).toEqual([
      expect.stringContaining('closer than'),
    ]);
  });

  test('a short overlap', () => {
    const short = `
lines: { main: { span: 0..2100, direction: right, speed: 30 mph, tracks: { A: 0..1000, B: 1000..2000, C: 2000..2100 } } }
edges: { West: [main@0] }
signals: { 1: { at: main@1000 }, 3: { at: main@2000 } }`;

    expect(warningsOf(short)).toEqual([expect.stringContaining('Route 1A has a short overlap: 100 m')]);
    expect(warningsOf(short.replace('30 mph', '15 mph'))).toEqual([]);
  });

  test('an unreachable platform', () => {
    const stranded = junction({ more: 'routes: { 10A: { omit: true }, 10A(C): { omit: true } }' });

    expect(warningsOf(stranded)).toContainEqual(expect.stringContaining('Platform 1 at Town is unreachable'));
  });

  test('a main route that no track circuit covers, and a signal in mid-track', () => {
    expect(warningsOf(swinging.replace('MC: 1200..2000', 'MC: 1500..2000'))).toContainEqual(
      expect.stringContaining('Route 1A runs over main@1200..1500'),
    );
    expect(warningsOf(swinging.replace('1: { at: main@1000 }', '1: { at: main@900 }'))).toContainEqual(
      expect.stringContaining('Signal 1 stands in the middle of track MA'),
    );
    expect(warningsOf(terminus.replace('stops@2500', 'stops@2510'))).toContainEqual(
      expect.stringContaining('Signal 54 stands in the middle'),
    );
  });

  test('a track under two routes that do not conflict', () => {
    const double = (upTrack: string) => `
lines:
  down: { span: 0..3000, direction: right, speed: 40 mph, tracks: { DA: 0..1000, DB: 1000..3000 } }
  up: { span: 0..3000, direction: left, speed: 40 mph, tracks: { UA: 2000..3000, ${upTrack}: 0..2000 } }
edges: { West: [down@0, up@0], East: [down@3000, up@3000] }
signals: { 1: { at: down@1000 }, 2: { at: up@2000 } }`;

    expect(warningsOf(double('UB'))).toEqual([]);
    expect(warningsOf(double('DB'))).toEqual([expect.stringContaining('Track DB lies under both 1A and 2A')]);
  });
});

describe('a plan that cannot be laid', () => {
  test('has all its faults reported together, each with a remedy', () => {
    const broken = swinging
      .replace('[main@2040, relief@2100]', '[main@2200, relief@2100]')
      .replace('[yard@2120, relief@2180]', '[main@3000, relief@3000]');

    expect(attempt(broken).errors).toEqual([
      expect.stringMatching(/Points 201 would double back .* Positions grow to the right/),
      expect.stringMatching(/Both ends of points 202 are at 3000, .* Move one end/),
    ]);
  });

  test('a line end cannot be both an edge and a link', () => {
    expect(attempt(swinging.replace('Yard: [yard@1500]', 'Yard: [yard@1500, yard@2120]')).errors).toEqual([
      expect.stringContaining('already taken by edge Yard'),
    ]);
  });

  test('lines joined end to end are plain track, and a signal may stand at the very start of one', () => {
    const { map, errors } = attempt(`
lines:
  a: { span: 0..1000, direction: right, speed: 60 mph, tracks: { A: 0..1000 } }
  b: { span: 1000..2000, direction: right, speed: 60 mph, tracks: { B: 1000..2000 } }
edges: { West: [a@0], East: [b@2000] }
points: { join: { joins: [b@1000, a@1000] } }
signals: { 1: { at: a@0, type: auto } }`);

    expect(errors).toEqual([]);
    expect(map.layout.points).toEqual([]);
    expect(map.tables.routes[0].provedTracks).toHaveLength(2);
  });
});

test('a signal where two lines meet end to end has a route that starts on the next track', () => {
  const { layout, tables } = attempt(terminus).map;
  const { sections } = tables.routes.find(({ id }) => id === '3A(S)');

  expect(sections.map(({ track }) => layout.tracks[track].id)).toEqual(['PC', 'PD']);
});

describe('a timetable that the railway cannot run', () => {
  test('names the call that no route reaches', () => {
    const rows = '1A01,hauled,West,,,10:00,\n1A01,,Town,,10:04,10:05,\n1A01,,Branch,,10:10,,';

    expect(attempt(junction(), rows).errors).toEqual([
      expect.stringContaining('No signalled route takes 1A01 from Town to Branch'),
    ]);
  });

  test('a call at a terminus, where the train turns back, is fine unless its rear would stand beyond the starting signal', () => {
    const rows =
      '2A01,suburban,Junction,,,10:00,\n2A01,,Cross,2,10:03,10:04,\n2A01,,Pier,,10:10,10:15,\n2A01,,Cross,1,10:20,10:21,\n2A01,,Junction,,10:25,,';

    expect(attempt(branchLine, rows).errors).toEqual([]);
    expect(attempt(branchLine, rows.replace('suburban', 'freight')).errors).toEqual([
      expect.stringContaining('380 m fits wherever it turns back'),
    ]);
  });
});
