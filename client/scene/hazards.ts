/** Where obstructions and speed restrictions lie on the railway, for every view that shows them. */

import type { Layout, Segment } from '../../shared/layout.ts';
import type { Hazard } from '../../shared/observed.ts';
import type { Span } from './site/profile.ts';
import { speedFigure, speedUnit } from './speed-figure.ts';

/** The part of a segment that a hazard covers, as positions; undefined if it covers none. */
export function coverOn(
  { line, link, from, to }: Segment,
  hazard: Span & { line: number },
): Span | undefined {
  if (link || line !== hazard.line || hazard.to < from || hazard.from > to) return undefined;

  return { from: Math.max(from, hazard.from), to: Math.min(to, hazard.to) };
}

export function hazardInWords(layout: Layout, { kind, line, from, to, speed }: Hazard): string {
  const where = `on the ${layout.lines[line].name} line`;

  return kind === 'obstruction'
    ? `Obstruction ${where} at ${Math.round(from)} m`
    : `${speedFigure(speed, layout.practice)} ${speedUnit(layout.practice)} ${where}, ${Math.round(from)} to ${Math.round(to)} m`;
}
