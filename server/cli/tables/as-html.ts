/** The control tables as one self-contained page, laid out for A3 or A4 landscape, with the plan at its head. */

import { diagramSvg, svgBounds } from '../../../shared/diagram/diagram-svg.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import type { Layout } from '../../../shared/layout.ts';
import { counted } from '../output.ts';
import { NOTATION, POINTS_COLUMNS, ROUTE_COLUMNS, cellOf, columnsInUse, type Column } from './columns.ts';
import type { ControlTable } from './control-table.ts';
import { CROSSING_COLUMNS } from './crossings.ts';
import { BLOCK_COLUMNS, FRAME_NOTATION, LEVER_COLUMNS, factsOf } from './frame-columns.ts';
import type { FrameRow } from './locking-chart.ts';
import { PAGE_STYLE } from './page-style.ts';

/** A long plan is cut into strips of at most this many tiles, so that its lettering can be read on paper. */
const WIDEST_STRIP = 72;
const TILES_REPEATED = 4;

const escaped = (text: string): string => text.replace(/[&<>"']/g, (letter) => `&#${letter.charCodeAt(0)};`);

export function tablesAsHtml({ routes, points, crossings, frames }: ControlTable, layout: Layout): string {
  const controlled = routes.filter((route) => !route.automatic);
  const automatic = routes.filter((route) => route.automatic);
  const facts = [
    `${layout.practice[0].toUpperCase()}${layout.practice.slice(1)} practice`,
    counted(layout.signals.length, 'signal'),
    counted(routes.length, 'route'),
    counted(layout.tracks.length, 'track circuit'),
  ];

  return `<!doctype html>
<html lang="en-GB">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(layout.name)}: control tables</title>
<style>${PAGE_STYLE}</style>
</head>
<body>
<header><div><p>Signalling plan and control tables</p><h1>${escaped(layout.name)}</h1></div><p>${facts.join(' · ')}</p></header>
<section class="plan"><h2>Plan <small>not to scale</small></h2>
${planOf(layout)}
</section>
${frames.map(frameSection).join('\n')}
${section('Controlled signals', ROUTE_COLUMNS, controlled, (route) => route.entrance)}
${keyTo(NOTATION)}
${section('Points', POINTS_COLUMNS, points, (row) => row.id)}
${section('Level crossings', CROSSING_COLUMNS, crossings, (row) => row.id)}
${section('Automatic signals', ROUTE_COLUMNS, automatic, (route) => route.entrance)}
<footer>Derived from the plan by Lineclear. For simulation only.</footer>
</body>
</html>
`;
}

function keyTo(notation: [string, string][]): string {
  return `<dl>${notation.map(([example, meaning]) => `<div><dt>${example}</dt><dd>${meaning}</dd></div>`).join('')}</dl>`;
}

/** Each frame has a sheet of its own, to hang in its box. */
function frameSection(frame: FrameRow): string {
  const blockColumns = BLOCK_COLUMNS.filter(({ key }) => key !== 'to');

  return `<section class="frame"><h2>${escaped(frame.name)} <small>locking chart: ${factsOf(frame)}</small></h2>
${tableOf(LEVER_COLUMNS, frame.levers, ({ number }) => String(number))}
${tableOf(blockColumns, frame.blocks, ({ id }) => id)}
${keyTo(FRAME_NOTATION)}
</section>`;
}

/** Each strip is a window on the one drawing. */
function planOf(layout: Layout): string {
  const diagram = drawDiagram(layout);
  const { width, height } = svgBounds(diagram, true);
  const drawing = diagramSvg(layout, { labelled: true, diagram });
  const count = Math.max(1, Math.ceil((width - TILES_REPEATED) / (WIDEST_STRIP - TILES_REPEATED)));
  if (count === 1) return `<figure style="max-width:${width * 20}px">${drawing}</figure>`;

  const step = (width - TILES_REPEATED) / count;
  const strips = Array.from({ length: count }, (_, index) => {
    const view = [index * step, 0, step + TILES_REPEATED, height].join(' ');
    const caption = `Part ${index + 1} of ${count}`;

    return `<figure><svg viewBox="${view}" role="img" aria-label="${caption}"><use href="#plan"/></svg><figcaption>${caption}</figcaption></figure>`;
  });
  const sized = drawing.replace('<svg ', `<svg id="plan" width="${width}" height="${height}" `);

  return [`<svg class="drawing" aria-hidden="true"><defs>${sized}</defs></svg>`, ...strips].join('\n');
}

function section<Row>(
  title: string,
  all: Column<Row>[],
  rows: Row[],
  bundleOf: (row: Row) => string,
): string {
  return rows.length === 0 ? '' : `<section><h2>${title}</h2>${tableOf(all, rows, bundleOf)}</section>`;
}

/** Rows with one `bundleOf` are ruled off together, and kept on one page. */
function tableOf<Row>(all: Column<Row>[], rows: Row[], bundleOf: (row: Row) => string): string {
  if (rows.length === 0) return '';

  const columns = columnsInUse(all, rows);
  const bundles = new Map<string, string[]>();

  for (const row of rows) {
    const cells = columns.map((column, index) => cellHtml(column, row, index === 0));
    bundles.set(bundleOf(row), [...(bundles.get(bundleOf(row)) ?? []), `<tr>${cells.join('')}</tr>`]);
  }

  const bodies = [...bundles.values()].map((lines) => `<tbody>\n${lines.join('\n')}\n</tbody>`);

  return `<table>\n${headOf(columns)}\n${bodies.join('\n')}\n</table>`;
}

function headOf<Row>(columns: Column<Row>[]): string {
  const upper = columns.map(({ group, title }, index) => {
    if (!group) return `<th scope="col" rowspan="2">${title}</th>`;
    if (columns[index - 1]?.group === group) return '';

    return `<th scope="colgroup" colspan="${columns.filter((column) => column.group === group).length}">${group}</th>`;
  });
  const lower = columns.filter(({ group }) => group).map(({ title }) => `<th scope="col">${title}</th>`);

  return `<thead><tr>${upper.join('')}</tr><tr>${lower.join('')}</tr></thead>`;
}

function cellHtml<Row>(column: Column<Row>, row: Row, heading: boolean): string {
  const lines = cellOf(column, row).map(
    (items) => `<p>${items.map((item) => `<span>${escaped(item)}</span>`).join(' ')}</p>`,
  );

  const swatch = column.swatch ? `<i style="background:${column.swatch(row)}"></i>` : '';

  return heading
    ? `<th scope="row">${lines.join('')}</th>`
    : `<td class="${column.key}">${swatch}${lines.join('')}</td>`;
}
