import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { outcomeOf } from '../../../server/game/outcome.ts';
import { loadMap, remakeMap } from '../../../server/library/load-map.ts';
import { controlTable } from '../plan/compiled.ts';
import { scratchFolder } from './scratch-folder.ts';

const STRETCH = `lineclear: 1
name: Stretch
lines:
  down: { span: 0..3000, direction: right, speed: 60 mph, gradients: { 0..500: 1/200 }, tracks: { A: 0..1500, B: 1500..1700, C: 1700..3000 } }
  up: { span: 0..3000, direction: left, speed: 60 mph, tracks: { F: 0..1000, E: 1000..1200, D: 1200..3000 } }
edges: { West: [down@0, up@0], East: [down@3000, up@3000] }
signals: { 1: { at: down@1500 }, 2: { at: up@1200 } }
stations: { Halt: { platforms: { 1: down@1200..1450, 2: up@1250..1500 } } }
`;

function load(parts: string, files = {}) {
  const map = `lineclear: 1\nname: Whole\nparts:\n${parts}`;
  const folder = scratchFolder({ 'map.yaml': map, 'stretch.yaml': STRETCH, ...files });

  return { ...loadMap(folder), folder };
}

const FIRST = '  a: { map: stretch.yaml, prefix: A }\n';
const second = (more = 'join: { West: East }') =>
  `  b: { map: stretch.yaml, prefix: B, rename: { Halt: Bury }, ${more} }\n`;
const signalsOf = ({ layout }) =>
  layout.signals.map(({ id, position, facing }) => `${id} ${position} ${facing}`);

describe('a map made of parts', () => {
  test('has each where its join puts it, under its own names, as a panel of its own', () => {
    const { map, errors } = load(FIRST + second());

    expect(errors).toEqual([]);
    expect(signalsOf(map)).toEqual(['A1 1500 right', 'A2 1200 left', 'B1 4500 right', 'B2 4200 left']);
    expect(map.layout.lines.map(({ id }) => id)).toEqual(['a-down', 'a-up', 'b-down', 'b-up']);
    expect(map.layout.edges.map(({ name }) => name)).toEqual(['West', 'East']);
    expect(map.layout.signals.map(({ box }) => map.layout.boxes[box].id)).toEqual(['a', 'a', 'b', 'b']);
    expect(controlTable(map).A1A).toMatchObject({ exit: 'B1', tracks: 'AB AC BA' });
  });

  test('runs trains from one part into the next', () => {
    const timetable = `train,stock,place,platform,arrive,depart
2A01,suburban,West,,,09:00\n2A01,,Halt,,09:02,09:03\n2A01,,Bury,,09:06,09:07\n2A01,,East,,09:09,`;
    const game = new Game(load(FIRST + second(), { 'timetable.csv': timetable }).map, 1);

    while (!game.finished) game.step();
    expect(outcomeOf(game)).toMatchObject({ trains: { finished: 1 }, spads: 0, safetyViolations: 0 });
  });

  test('turns a reversed part end for end, hills and all', () => {
    const { map } = load(
      FIRST + second('reversed: true, join: { East: East }').replace('Halt:', 'West: Far, Halt:'),
    );
    const hill = map.layout.segments.filter(({ gradient }) => gradient !== 0);

    expect(signalsOf(map).slice(2)).toEqual(['B1 4500 left', 'B2 4800 right']);
    expect(map.layout.lines.map(({ row, direction }) => `${row} ${direction}`).slice(2)).toEqual([
      '1 left',
      '0 right',
    ]);
    expect(hill.map(({ from, to, gradient }) => [from, to, gradient])).toEqual([
      [0, 500, 0.005],
      [5500, 6000, -0.005],
    ]);
  });

  test('derives for a shipped map the control tables that it has alone', () => {
    const alone = loadMap('wendmouth-central').map;
    const { map } = load('  w: { map: wendmouth-central, at: 70 km, row: 9 }\n');
    const withoutExits = (table) =>
      Object.entries(table).map(([id, row]) => [id, { ...row, exit: '', opposing: [] }]);

    expect(withoutExits(controlTable(map))).toEqual(withoutExits(controlTable(alone)));
    expect(map.timetable.stock.map(({ id }) => id)).toContain('diesel-unit');
  });

  test('may add lines, signals and boxes of its own', () => {
    const { map, errors } = load(`${FIRST}
lines: { spur: { row: 0, span: 3000..4000, direction: right, speed: 30 mph, tracks: { S: 3000..4000 } } }
points: { link: { joins: [a-down@3000, spur@3000] } }
signals: { 9: { at: a-down@3000 } }
boxes: { west: { span: 0..2000 }, east: { span: 2000..4000 } }`);

    expect(errors).toEqual([]);
    expect(map.layout.signals.map(({ box }) => map.layout.boxes[box].id)).toEqual(['west', 'west', 'east']);
    expect(map.layout.edges.map(({ entries }) => entries.length)).toEqual([1, 1]);
  });

  test('is remade from its save when the files of its parts have gone', () => {
    const { map, folder } = load(FIRST + second());

    rmSync(join(folder, 'stretch.yaml'));
    expect(remakeMap(JSON.parse(JSON.stringify(map.source))).map.layout).toEqual(map.layout);
    expect(remakeMap({ ...map.source, parts: {} }).errors[0].message).toMatch(/did not come with the map/);
  });
});

test.each([
  ['  a: { map: kesterby-junctoin }', /^4: .*Did you mean "kesterby-junction"/],
  [FIRST + second('join: { Wets: East }'), /^5: Part b has no free edge "Wets". Did you mean "West"/],
  [FIRST + second('join: { East: East }'), /^5: East cannot be joined to East: both face the same way/],
  [FIRST + second('join: { West: East }, at: 10'), /^5: .*not in the same place/],
  [FIRST + second().replace('prefix: B', 'prefix: A'), /^5: There is already a signal called A1/],
  [FIRST + second().replace('Halt: Bury', ''), /^5: There is already a place called Halt/],
  [FIRST + second().replace('Halt:', 'Hatl:'), /^5: Stretch has nothing called "Hatl" to rename/],
  ['  a: { map: sundarvati-road }', /^4: Part a is in indian practice/],
  ['  a: { map: map.yaml }', /^4: A map that is a part cannot have parts/],
])('%s is refused with its line', (parts, message) => {
  expect(load(parts).errors.map(({ line, message }) => `${line}: ${message}`)).toContainEqual(
    expect.stringMatching(message),
  );
});

test('an error in a part is reported in that part’s own file', () => {
  const { errors, folder } = load(FIRST, { 'stretch.yaml': STRETCH.replace('up@1200', 'upp@1200') });

  expect(errors).toMatchObject([{ file: join(folder, 'stretch.yaml'), line: 7 }]);
});
