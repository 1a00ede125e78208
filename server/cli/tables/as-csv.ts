import { ROUTE_COLUMNS, cellText } from './columns.ts';
import type { ControlTable } from './control-table.ts';

/** A spreadsheet would run a cell that starts so as a formula, and names come from a stranger's map. */
const FORMULA = /^[=+\-@]/;

function field(text: string): string {
  const inert = FORMULA.test(text) ? `'${text}` : text;

  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

/** One row to a route, with the same columns for every map. */
export function tablesAsCsv({ routes }: ControlTable): string {
  const header = ROUTE_COLUMNS.map(({ key }) => key);
  const rows = routes.map((route) => ROUTE_COLUMNS.map((column) => cellText(column, route)));

  return [header, ...rows].map((cells) => `${cells.map(field).join(',')}\n`).join('');
}
