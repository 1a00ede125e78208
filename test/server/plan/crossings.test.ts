import { expect, test } from 'vitest';
import { tablesAsText } from '../../../server/cli/tables/as-text.ts';
import { controlTable } from '../../../server/cli/tables/control-table.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { Names } from '../../../server/plan/exercises/names.ts';
import { readFaults } from '../../../server/plan/exercises/read-faults.ts';
import { Problems } from '../../../server/plan/problems.ts';
import { readMap } from '../../../server/plan/reading/read-map.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import { CCTV, GATED, HALF_BARRIERS, lineWith } from '../railway/crossings/railways.ts';
import { attempt, compiled } from './compiled.ts';

const aboutCrossings = (messages: string[]) => messages.filter((it) => /crossing/i.test(it));

test.each([
  ['goes over no line', lineWith('kind: cctv, at: 9000')],
  ['names an unknown line', lineWith('kind: cctv, at: 4200, lines: [mian]')],
  ['runs into signal 3', lineWith('kind: cctv, at: 4002')],
  ['runs into the tunnel', `${CCTV}scenery: [{ kind: tunnel, span: 4100..4500 }]`],
  ['runs into platform 1 at Halt', `${CCTV}stations: { Halt: { platforms: { 1: main@4100..4250 } } }`],
  ['no signal to protect it', lineWith('kind: cctv, at: 1000')],
  ['protected by automatic signal 1', lineWith('kind: cctv, at: 2100')],
  ['has no gate lever', lineWith('kind: gated, at: 4200')],
  ['has no monitor', GATED.replace('gated', 'cctv')],
])('it is an error when a crossing %s', (words, text) => {
  expect(attempt(text).errors).toEqual([expect.stringContaining(words)]);
});

test.each([
  ['10 m beyond signal 3', lineWith('kind: cctv, at: 4010')],
  ['900 m beyond signal 3', lineWith('kind: cctv, at: 4900')],
  ['too far to work its gates', GATED.replace('at: 4170', 'at: 4500')],
  ['no track circuit', CCTV.replace('D: 4000..4300', 'D: 4000..4190')],
  ['a train stands at signal 3', lineWith('kind: half-barriers, at: 4200')],
  ['over 100 mph', HALF_BARRIERS.replace('60 mph', '110 mph')],
])('check warns of a crossing: %s', (words, text) => {
  expect(aboutCrossings(attempt(text).warnings)).toEqual([expect.stringContaining(words)]);
});

test('a well-sited crossing draws no warning, and is in the tables', () => {
  const printed = (text) => {
    const { layout, tables } = compiled(text);

    expect(aboutCrossings(attempt(text).warnings)).toEqual([]);
    return tablesAsText(controlTable(layout, tables), layout);
  };

  expect(printed(CCTV)).toMatch(/Crossings +Mill Lane\n[^]*Crossing Mill Lane\n[^]*Held by tracks +D\n/);
  expect(printed(GATED)).toMatch(/brown +Mill Lane gates/);
  expect(printed(HALF_BARRIERS)).toMatch(/Strike-in +805 m/);
});

test('the road is drawn beyond the signal that protects it on each line', () => {
  const { layout, tables } = loadMap('wend-valley', { timetable: null }).map;
  const { crossings, signals } = drawDiagram(layout, tables.routes);
  const sides = tables.crossings.flatMap(({ lockedBy }, index) =>
    lockedBy.map(({ route }) => {
      const { x, facing } = signals[tables.routes[route].entrance];

      return x < crossings[index].x === (facing === 'right');
    }),
  );

  expect(new Set(sides)).toEqual(new Set([true]));
});

test('an exercise can name a crossing in a fault that it can have', () => {
  const problems = new Problems();
  const source = { file: 'exercise.yaml', line: 1 };
  const read = (fault) =>
    readFaults(
      { source, fault: { source, value: fault }, crossing: { source, value: 'Mill Lane' } },
      new Names(compiled(HALF_BARRIERS), problems),
    );

  expect([read('stalled'), problems.errors]).toEqual([[{ kind: 'stalled', crossing: 'Mill Lane' }], []]);
  read('caught');
  expect(problems.errors[0].message).toContain('no full barriers');
});

test('a part keeps its crossings wherever it is put, and the whole map may add more', () => {
  const part = { file: 'part.yaml', text: `lineclear: 1\nname: Part\n${HALF_BARRIERS}` };
  const text = `
lineclear: 1
name: Whole
parts:
  one: { map: part.yaml, at: 10000, reversed: true, rename: { Mill Lane: Fen Road } }
crossings:
  Drove: { kind: half-barriers, at: 7000 }
`;

  expect(readMap(text, 'map.yaml', new Problems(), () => part).crossings).toMatchObject([
    { id: 'Fen Road', position: 5000, lines: ['one-main'] },
    { id: 'Drove', position: 7000, lines: ['one-main'] },
  ]);
});

test('half barriers that a train from an edge would reach before they close are warned of', () => {
  const warningsAt = (position: number) =>
    attempt(`
lines: { down: { span: 0..3000, direction: right, speed: 60 mph, tracks: { A: 0..3000 } } }
edges: { West: down@0, East: down@3000 }
crossings: { Lane: { kind: half-barriers, at: ${position} } }`).warnings;

  expect(warningsAt(500)).toEqual([expect.stringContaining('Crossing Lane is too near West')]);
  expect([warningsAt(900), warningsAt(2900)]).toEqual([[], []]);
});
