import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { tablesAsCsv } from '../../../server/cli/tables/as-csv.ts';
import { tablesAsHtml } from '../../../server/cli/tables/as-html.ts';
import { tablesAsText } from '../../../server/cli/tables/as-text.ts';
import { controlTable } from '../../../server/cli/tables/control-table.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { WAYSIDE } from '../plan/reading/wayside.ts';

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

  expect(tablesAsText({ routes, points: [] }, layout)).toMatch(/Flank tracks +\(BD BE or 102R\) BF\n/);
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
