import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { tablesAsCsv } from '../../../server/cli/tables/as-csv.ts';
import { tablesAsHtml } from '../../../server/cli/tables/as-html.ts';
import { tablesAsText } from '../../../server/cli/tables/as-text.ts';
import { controlTable } from '../../../server/cli/tables/control-table.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { WAYSIDE } from '../plan/reading/wayside.ts';
import { SINGLE_LINE, THREE_BOXES } from '../railway/boxes/frames.ts';

function tablesOf(text = WAYSIDE) {
  const { layout, tables } = loadMap(scratchFolder({ 'map.yaml': text })).map!;
  const table = controlTable(layout, tables);

  return { layout, table, csv: () => parse<Record<string, string>>(tablesAsCsv(table), { columns: true }) };
}

test('every route from a signal is listed, by name', () => {
  const { routes, points } = tablesOf().table;

  expect(routes.map(({ entrance, exit }) => `${entrance}>${exit}`)).toEqual([
    '11>15',
    '11>13',
    '13>East',
    '15>East',
    '2>West',
  ]);
  expect(routes[0]).toMatchObject({
    id: '11A',
    class: 'main',
    points: { 101: 'R' },
    tracks: ['AB', 'AC', 'LA'],
    flank: {},
    overlaps: [
      { points: { 102: 'N' }, tracks: ['LB'] },
      { points: { 102: 'R' }, tracks: ['LB', 'AE'] },
    ],
    approachLocking: { seconds: 120 },
    release: { kind: 'from-red', after: [{ track: 'AA' }] },
  });
  expect(points[0]).toEqual({
    id: '101',
    tracks: ['AC'],
    requires: {},
    lockedBy: { N: ['11B'], R: ['11A'] },
  });
});

test('CSV has a row for each route, with its alternative overlaps numbered', () => {
  const rows = tablesOf().csv();

  expect(rows).toHaveLength(5);
  expect(rows[0]).toMatchObject({
    id: '11A',
    points: '101R',
    overlapPoints: '1: 102N; 2: 102R',
    overlapTracks: '1: LB; 2: LB AE',
  });
});

test('a conditional track is plain in JSON, and printed with the points that excuse it', () => {
  const { table, layout } = tablesOf();
  const conditions = [
    { track: 'BD', unless: { 102: 'R' } },
    { track: 'BE', unless: { 102: 'R' } },
    { track: 'BF', unless: {} },
  ];
  const routes = [{ ...table.routes[0], flankTrackConditions: conditions }];

  expect(tablesAsText({ routes, points: [], crossings: [], frames: [] }, layout)).toMatch(
    /Flank tracks +\(BD BE or 102R\) BF\n/,
  );
});

test('text gives each route a paragraph', () => {
  const { table, layout } = tablesOf();

  expect(tablesAsText(table, layout)).toMatch(
    /Route 11B: 11 to 13, main\n +Route points +101N\n +Route tracks +AB AC AD\n/,
  );
});

test('the page holds the plan and every route, and fetches nothing', () => {
  const { table, layout } = tablesOf();
  const page = tablesAsHtml(table, layout);

  expect(page).toMatch(/<svg[^]*>AD<\/text>[^]*<\/svg>/);
  for (const { id } of table.routes) expect(page).toContain(`<th scope="row"><p><span>${id}</span>`);
  expect(page).not.toMatch(/<script|<link|src=|url\(/);
});

test("an author's names are never a formula, markup or a prototype", () => {
  const text = WAYSIDE.replace('Wayside', '<script>')
    .replace('  11:', `  '=1,"<b>':`)
    .replace('101:', '__proto__:');
  const { table, layout, csv } = tablesOf(text);

  expect(csv()[0].entrance).toBe(`'=1,"<b>`);
  expect(tablesAsHtml(table, layout)).not.toMatch(/<script|<b>/);
  expect(JSON.stringify(table.routes[0].points)).toBe('{"__proto__":"R"}');
});

describe('a lever frame', () => {
  const framesOf = (text = THREE_BOXES) => tablesOf(`lineclear: 1\nname: Frames\n${text}`);
  const lever = (frame, plate) => frame.levers.find((it) => it.plate === plate);

  test('has a chart that shows each lock against both its levers', () => {
    const birch = framesOf().table.frames[1];

    expect(birch).toMatchObject({ name: 'Birch', switchesOut: true });
    expect(birch.levers.slice(0, 11)).toMatchObject([
      { number: 1, colour: 'yellow', plate: 'Down distant', releasedBy: [3, 4, 5] },
      { number: 2, colour: 'red', works: 'B2A', releasedBy: [9, 10], locksNormal: [] },
      { number: 3, colour: 'red', works: 'B2B', releasedBy: [9], locksNormal: [10], releases: [1] },
      { number: 4, locksNormal: [11] },
      { number: 5 },
      { number: 6, releasedBy: [11] },
      { number: 7, colour: 'white', works: null },
      { number: 8 },
      { number: 9, colour: 'blue', locksBothWays: [10], releases: [2, 3] },
      { number: 10, colour: 'black', works: '11', locksNormal: [3], releases: [2] },
      { number: 11, locksNormal: [4], releases: [6] },
    ]);
  });

  test('has its electric locks, and only those that the map fits', () => {
    const fitted = framesOf().table;
    const bare = framesOf(`${THREE_BOXES}block-controls: [sequential]\n`).table;
    const locks = ({ frames }, plate) => lever(frames[1], plate).electricLocks;

    expect(locks(fitted, 'Down advanced starter')).toMatchObject({
      freedBy: { box: 'Crane' },
      backLockSeconds: 120,
    });
    expect(locks(fitted, 'Down home to down').tracks).toEqual(['LA', 'BB']);
    expect(locks(fitted, 'Down loop entry points')).toMatchObject({
      tracks: ['LA'],
      detection: true,
      clearingPoints: ['ashby/B2'],
    });
    expect(fitted.points[0].lockedBy).toEqual({ N: ['B2B', 'ashby/B2'], R: ['B2A', 'ashby/B2'] });

    expect(locks(bare, 'Down advanced starter').freedBy).toBeNull();
    expect(locks(bare, 'Down loop entry points').clearingPoints).toEqual([]);
  });

  test('lists the block lines that come to it', () => {
    expect(framesOf().table.frames[2].blocks).toMatchObject([
      {
        id: 'birch/C2',
        from: 'Birch',
        working: 'rotary',
        sectionSignals: ['B5'],
        distant: 'C1',
        home: 'C2',
        berth: 'CA',
        clearingMetres: 402,
        tunnelWire: true,
      },
    ]);
  });

  test('is in every format', () => {
    const { table, layout } = framesOf(SINGLE_LINE);
    const rows = (which) => parse<Record<string, string>>(tablesAsCsv(table, which), { columns: true });

    expect(tablesAsText(table, layout)).toMatch(
      /Frame Moor: 12 levers[^]*\n +6 +blue +Loop entry points lock +2 +7 +2 3\n/,
    );
    expect(tablesAsHtml(table, layout)).toMatch(/<h2>Moor <small>locking chart[^]*acceptance by East/);
    expect(rows('levers')).toHaveLength(36);
    expect(rows('levers')[2]).toMatchObject({
      box: 'West',
      number: '3',
      colour: 'red',
      electricLocks: expect.stringContaining('token to Moor'),
    });
    expect(rows('blocks').map(({ id, working }) => `${id} ${working}`)).toEqual([
      'moor/W8 token',
      'west/M2 token',
      'east/M8 tokenless',
      'moor/E2 tokenless',
    ]);
  });

  test("keeps an author's name for it as text", () => {
    const { table, layout } = framesOf(THREE_BOXES.replace('name: Birch', "name: '=<b>'"));

    expect(tablesAsHtml(table, layout)).not.toContain('<b>');
    expect(tablesAsCsv(table, 'levers')).not.toMatch(/^=/m);
  });
});
