/** A layout as an SVG picture: plain for a card, or fully labelled as a signalling plan. */

import { NONE, type Layout } from '../layout.ts';
import {
  boundsOf,
  centreOf,
  type Diagram,
  type Label,
  type LineEnd,
  type Point,
  type Rect,
} from './diagram.ts';
import { ARM, armOutline } from './arm-symbol.ts';
import { drawDiagram } from './draw-diagram.ts';
import { builtPlatforms } from './platforms.ts';
import { straightOn } from './strands.ts';

export interface SvgOptions {
  /** Adds signals, track joints and every name. Without it there are only lines and platforms. */
  labelled?: boolean;
  /** One already drawn from this layout. */
  diagram?: Diagram;
}

const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};
const escaped = (text: string): string => text.replaceAll(/[&<>"']/g, (letter) => ESCAPES[letter]);

/** User units to a tile. Browsers set type badly when its size is a fraction of a unit. */
const UNITS = 20;
const units = (tiles: number): number => Math.round(tiles * UNITS * 10) / 10;
const through = (points: Point[]): string =>
  `M${points.map(({ x, y }) => `${units(x)} ${units(y)}`).join('L')}`;
const upright = ({ x, y }: Point, reach: number): string =>
  through([
    { x, y: y - reach },
    { x, y: y + reach },
  ]);

/** The part of the diagram, in tiles, that the picture shows: use it to lay marks over the picture. */
export function svgBounds(diagram: Diagram, labelled = false): Rect {
  const { x, y, width, height } = boundsOf([
    ...diagram.paths.flat(),
    ...diagram.platforms,
    ...(labelled ? [...diagram.labels, ...diagram.signals] : []),
  ]);

  return { x: x - 1, y: y - 1, width: width + 2, height: height + 2 };
}

/** It is drawn in `currentColor`, and has a `viewBox` but no size of its own. */
export function diagramSvg(layout: Layout, options: SvgOptions = {}): string {
  const { labelled = false, diagram = drawDiagram(layout) } = options;
  const { x, y, width, height } = svgBounds(diagram, labelled);
  // A card may show a long railway very small, so there the lines keep their thickness.
  const thickness = labelled ? 'stroke-width="2.4"' : 'stroke-width="1.5" vector-effect="non-scaling-stroke"';
  const rails = [...diagram.paths.map(through), ...diagram.ends.map(endMark)].join('');

  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="${[x, y, width, height].map(units).join(' ')}" role="img"` +
      ` aria-label="Diagram of ${escaped(layout.name)}" fill="currentColor">`,
    ...builtPlatforms(layout).map((platform) => shaded(diagram.platforms[platform], labelled ? 0.18 : 0.45)),
    `<path d="${rails}" fill="none" stroke="currentColor" stroke-linecap="round" stroke-linejoin="round" ${thickness}/>`,
    ...(labelled ? planDetails(layout, diagram) : []),
    '</svg>',
  ].join('\n');
}

const shaded = ({ x, y, width, height }: Rect, opacity: number): string =>
  `<rect x="${units(x)}" y="${units(y)}" width="${units(width)}" height="${units(height)}" opacity="${opacity}"/>`;

const endMark = (end: LineEnd): string => (end.kind === 'edge' ? '' : upright(end, 0.3));

function planDetails(layout: Layout, diagram: Diagram): string[] {
  const platformNumbers = builtPlatforms(layout).map((platform) =>
    words({ ...diagram.platforms[platform], text: layout.platforms[platform].id }, 0.45, true),
  );

  return [
    ...diagram.structures.map((structure) => shaded(structure, 0.06)),
    '<g fill="none" stroke="currentColor" stroke-width="1">',
    `<path d="${jointsOf(layout, diagram)
      .map((joint) => upright(joint, 0.2))
      .join('')}"/>`,
    ...layout.signals.map((_, signal) => signalSymbol(layout, diagram, signal)),
    '</g>',
    '<g font-family="Helvetica, Arial, sans-serif" text-anchor="middle">',
    ...diagram.labels.map((label) =>
      words(label, label.height, label.kind !== 'track' && label.kind !== 'line'),
    ),
    ...platformNumbers,
    '</g>',
  ];
}

function words(label: Rect & Pick<Label, 'text'>, size: number, bold: boolean): string {
  const { x, y } = centreOf(label);
  const weight = bold ? ' font-weight="bold"' : '';

  return `<text x="${units(x)}" y="${units(y + size * 0.36)}" font-size="${units(size)}"${weight}>${escaped(label.text)}</text>`;
}

function jointsOf(layout: Layout, diagram: Diagram): Point[] {
  return layout.segments.flatMap(({ track }, segment) => {
    const next = straightOn(layout, segment, 'right');

    return next !== NONE && layout.segments[next].track !== track ? diagram.paths[segment].slice(-1) : [];
  });
}

/** A post with a circle for each lamp, solid for the red; the quadrant of a position light; or an arm or disc. */
function signalSymbol(layout: Layout, diagram: Diagram, signal: number): string {
  const { type, aspects, facing, semaphore } = layout.signals[signal];
  const symbol = diagram.signals[signal];
  const forward = facing === 'right' ? 1 : -1;
  const { x: middle, y } = centreOf(symbol);
  const foot = middle - (forward * symbol.width) / 2 + forward * 0.05;
  const along = (tiles: number, up = 0): Point => ({ x: foot + forward * tiles, y: y - forward * up });
  const post = `<path d="${through([along(0, -0.8), along(0), along(0.25)])}"/>`;

  if (semaphore && type === 'shunt') {
    const { x: cx } = along(0.5);

    return `${post}<circle cx="${units(cx)}" cy="${units(y)}" r="${units(0.25)}"/><path d="${upright(along(0.5), 0.25)}" stroke-width="3"/>`;
  }

  if (semaphore && type !== 'limit-of-shunt') {
    const distant = type === 'distant';
    const arm = armOutline(distant).map(([tiles, out]) => along(tiles, out));

    return `<path d="${through([along(0, -0.8), along(0, ARM.post), along(ARM.top, ARM.post)])}"/><path d="${through(arm)}Z"${distant ? '' : ' fill="currentColor"'}/>`;
  }

  if (type === 'shunt' || type === 'limit-of-shunt') {
    const head = [along(0.25, -0.2), along(0.25, 0.25), along(0.5, 0.25), along(0.75, 0), along(0.75, -0.2)];

    return `${post}<path d="${through(head)}Z"${type === 'shunt' ? '' : ' fill="currentColor"'}/>`;
  }

  const lamps = Array.from({ length: aspects }, (_, lamp) => {
    const fill = lamp === 0 && type !== 'distant' ? ' fill="currentColor"' : '';

    return `<circle cx="${units(along(0.4 + lamp * 0.3).x)}" cy="${units(y)}" r="${units(0.15)}"${fill}/>`;
  });

  return post + lamps.join('');
}
