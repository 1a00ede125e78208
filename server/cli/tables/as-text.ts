/** A control table is too wide for a terminal, so each route is a paragraph, with a line for each column in use. */

import type { Layout } from '../../../shared/layout.ts';
import { aligned } from '../output.ts';
import {
  NOTATION,
  POINTS_COLUMNS,
  ROUTE_COLUMNS,
  cellOf,
  cellText,
  columnsInUse,
  type Column,
} from './columns.ts';
import type { ControlTable, RouteRow } from './control-table.ts';
import { CROSSING_COLUMNS } from './crossings.ts';
import { BLOCK_COLUMNS, FRAME_NOTATION, LEVER_COLUMNS, factsOf } from './frame-columns.ts';
import type { FrameRow } from './locking-chart.ts';

const IN_HEADING = ['id', 'entrance', 'exit', 'class', 'from', 'to'];
const ELECTRIC = ['electricLocks', 'fittings'];
const LABEL_WIDTH = 25;

export function tablesAsText({ routes, points, crossings, frames }: ControlTable, layout: Layout): string {
  const paragraphs = [
    [`${layout.name}: control tables`],
    aligned([...NOTATION, ...(frames.length > 0 ? FRAME_NOTATION : [])]),
    ...frames.flatMap(frameParagraphs),
    ...routes.map((route) => [headingOf(route), ...details(ROUTE_COLUMNS, route)]),
    ...points.map((row) => [`Points ${row.id}`, ...details(POINTS_COLUMNS, row)]),
    ...crossings.map((row) => [`Crossing ${row.id}`, ...details(CROSSING_COLUMNS, row)]),
  ];

  return `${paragraphs.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

/** The mechanical locking is narrow enough to be a table. The electric locks follow it, a lever to a line. */
function frameParagraphs(frame: FrameRow): string[][] {
  const { name, levers, blocks } = frame;
  const chart = (keep: (key: string) => boolean, rows = levers) => {
    const columns = columnsInUse(LEVER_COLUMNS, rows).filter(({ key }) => key === 'number' || keep(key));
    const cells = rows.map((row) => columns.map((column) => cellText(column, row)));

    return aligned([columns.map(({ title }) => title), ...cells]).map((line) => `  ${line}`);
  };
  const isElectric = (key: string) => ELECTRIC.includes(key);
  const wired = levers.filter((lever) =>
    LEVER_COLUMNS.some((column) => isElectric(column.key) && cellText(column, lever) !== ''),
  );

  return [
    [`Frame ${name}: ${factsOf(frame)}`, ...chart((key) => !isElectric(key))],
    ...(wired.length > 0 ? [chart(isElectric, wired)] : []),
    ...blocks.map((row) => [`Block ${row.id}: ${row.from} to ${row.to}`, ...details(BLOCK_COLUMNS, row)]),
  ];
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
