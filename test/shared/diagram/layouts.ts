/** Layouts to draw: awkward ones written out, and others made by chance. */

import { compilePlan } from '../../../server/plan/compile.ts';
import { Problems } from '../../../server/plan/problems.ts';
import { readMap } from '../../../server/plan/reading/read-map.ts';

/** Undefined when the map has errors, which are then in `problems`. */
export function tryCompiling(map: object, problems = new Problems()) {
  const plan = readMap(JSON.stringify({ lineclear: 1, name: 'Test', ...map }), 'map.yaml', problems);
  const compiled = plan && compilePlan(plan, problems);

  return compiled && { layout: compiled.layout, routes: compiled.tables.routes };
}

export function compiled(map: object) {
  const problems = new Problems();
  const result = tryCompiling(map, problems);
  if (!result) throw new Error(problems.errors.map(({ message }) => message).join('\n'));

  return result;
}

/** A two-way line, with a track circuit between each pair of joints. */
export function line(name: string, row: number, ...joints: number[]) {
  const tracks = joints.slice(1).map((to, at) => [`${name}${at + 1}`, `${joints[at]}..${to}`]);

  return { row, span: `${joints[0]}..${joints.at(-1)}`, speed: '40 mph', tracks: Object.fromEntries(tracks) };
}

const link = (from: string, to: string, more = {}) => ({ joins: [from, to], ...more });

export const AWKWARD = {
  'a bare line': { lines: { a: { span: '0..100', speed: '20 mph' } } },
  scissors: {
    lines: { a: line('A', 0, 0, 400, 550, 700, 1000), b: line('B', 1, 0, 400, 550, 700, 1000) },
    points: { 1: link('a@500', 'b@600'), 2: link('b@500', 'a@600') },
  },
  'turnouts toe to toe, on rows that are negative and far apart': {
    lines: { a: line('A', -7, 0, 1000), b: line('B', -2, 0, 1000), c: line('C', 40, 0, 1000) },
    points: { 1: link('a@400', 'b@500'), 2: link('b@500', 'c@600') },
  },
  'a diamond and a flyover': {
    lines: { a: line('A', 0, 0, 600, 2000), b: line('B', 1, 0, 600, 2000), c: line('C', 2, 0, 600, 2000) },
    points: { 1: link('a@300', 'c@500'), 2: link('c@1000', 'a@1400', { flyover: true }) },
  },
  'lines that share a row': {
    lines: { a: line('A', 0, 0, 3000), b: line('B', 1, 200, 800), c: line('C', 1, 1500, 2400) },
    points: { 1: link('a@100', 'b@200'), 2: link('c@2400', 'a@2500') },
  },
  'signals between the ends of crossing links': {
    lines: { a: line('A', 0, 0, 500, 700, 2000), b: line('B', 1, 0, 500, 700, 2000) },
    points: { 1: link('a@300', 'b@900'), 2: link('b@300', 'a@900') },
    signals: {
      'A very long number': { at: 'a@500', facing: 'right' },
      2: { at: 'a@500', facing: 'left' },
      3: { at: 'b@700', facing: 'right', type: 'shunt' },
    },
    stations: { 'Upper <Middle> & "Lower"': { platforms: { 1: 'a@400..800', 2: 'b@400..800' } } },
  },
};
