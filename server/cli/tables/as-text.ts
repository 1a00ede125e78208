/** A control table is too wide for a terminal, so each route is a paragraph, with a line for each column in use. */

import type { Layout } from '../../../shared/layout.ts';
import { aligned } from '../output.ts';
import { NOTATION, POINTS_COLUMNS, ROUTE_COLUMNS, cellOf, type Column } from './columns.ts';
import type { ControlTable, RouteRow } from './control-table.ts';

const IN_HEADING = ['id', 'entrance', 'exit', 'class'];
const LABEL_WIDTH = 25;

export function tablesAsText({ routes, points }: ControlTable, layout: Layout): string {
  const paragraphs = [
    [`${layout.name}: control tables`],
    aligned(NOTATION),
    ...routes.map((route) => [headingOf(route), ...details(ROUTE_COLUMNS, route)]),
    ...points.map((row) => [`Points ${row.id}`, ...details(POINTS_COLUMNS, row)]),
  ];

  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

function headingOf({ id, entrance, exit, automatic, class: kind }: RouteRow): string {
  return `Route ${id}: ${entrance} to ${exit}, ${automatic ? 'automatic' : kind}`;
}

function details<Row>(columns: Column<Row>[], row: Row): string[] {
  return columns
    .filter(({ key }) => !IN_HEADING.includes(key))
    .flatMap((column) => {
      const label = column.group ? `${column.group} ${column.title.toLowerCase()}` : column.title;

      return cellOf(column, row).map(
        (items, line) => `  ${(line === 0 ? label : '').padEnd(LABEL_WIDTH)}${items.join(' ')}`,
      );
    });
}
