import { POINTS_COLUMNS, ROUTE_COLUMNS, cellText, type Column } from './columns.ts';
import type { ControlTable } from './control-table.ts';
import { CROSSING_COLUMNS } from './crossings.ts';
import { BLOCK_COLUMNS, BOX_COLUMN, LEVER_COLUMNS } from './frame-columns.ts';

/** A spreadsheet would run a cell that starts so as a formula, and names come from a stranger's map. */
const FORMULA = /^[=+\-@]/;

function field(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;

  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function csv<Row>(columns: Column<Row>[], rows: Row[]): string {
  const header = columns.map(({ key }) => key);
  const body = rows.map((row) => columns.map((column) => cellText(column, row)));

  return [header, ...body].map((cells) => `${cells.map(field).join(',')}\n`).join('');
}

/** A CSV file holds one table, which has the same columns for every map. */
export const CSV_TABLES = {
  routes: ({ routes }: ControlTable) => csv(ROUTE_COLUMNS, routes),
  points: ({ points }: ControlTable) => csv(POINTS_COLUMNS, points),
  crossings: ({ crossings }: ControlTable) => csv(CROSSING_COLUMNS, crossings),
  levers: ({ frames }: ControlTable) =>
    csv(
      [BOX_COLUMN, ...LEVER_COLUMNS],
      frames.flatMap(({ levers }) => levers),
    ),
  blocks: ({ frames }: ControlTable) =>
    csv(
      BLOCK_COLUMNS,
      frames.flatMap(({ blocks }) => blocks),
    ),
};

export type CsvTable = keyof typeof CSV_TABLES;

export const tablesAsCsv = (table: ControlTable, which: CsvTable = 'routes'): string =>
  CSV_TABLES[which](table);
