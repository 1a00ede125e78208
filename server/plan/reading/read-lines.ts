/** A map's lines, and the check that a place which names one is really on it. */

import type { At, PlanLine, Span } from '../plan.ts';
import type { Problems, Source } from '../problems.ts';
import type { WrittenLine, WrittenMap } from './map-format.ts';
import { readDrawnLine } from './read-drawing.ts';
import * as values from './values.ts';
import { quoted, suggestion } from './wording.ts';
import type { Entry, Value } from './written.ts';

const spanText = ({ from, to }: Span): string => `${from}..${to}`;
export const atText = ({ line, position }: At): string => `${line}@${position}`;

export class Lines {
  /** Undefined for a line whose span is at fault: it has a name, but nothing can be measured against it. */
  private readonly byId = new Map<string, PlanLine | undefined>();
  /** The map's own, without those of its parts. */
  readonly all: PlanLine[] = [];

  constructor(
    written: WrittenMap,
    ofParts: PlanLine[],
    private readonly problems: Problems,
  ) {
    let row = -1;

    for (const line of ofParts) this.byId.set(line.id, line);

    for (const { key: id, item } of written.lines ?? []) {
      row = item.row?.value ?? row + 1;
      const line = readLine(id, row, item, problems);

      this.byId.set(id, line);
      if (line) this.all.push(line);
    }

    if (this.byId.size === 0) {
      problems.error(
        written.source,
        'The map has no lines.',
        'Add "lines", such as { up: { span: 0..6200, speed: 60 mph } }.',
      );
    }
    warnOfSharedRows([...ofParts, ...this.all], problems);
  }

  /** `what` begins the sentence that says what is wrong, such as `Signal 10`. */
  named(id: string, source: Source, what: string): PlanLine | undefined {
    if (!this.byId.has(id) && this.byId.size > 0) {
      const remedy = suggestion(id, [...this.byId.keys()]);
      this.problems.error(source, `${what} names an unknown line, ${quoted(id)}.`, remedy);
    }

    return this.byId.get(id);
  }

  locate(written: Value<At> | undefined, what: string): { at: At; line: PlanLine } | undefined {
    if (!written?.value) return undefined;

    const { source, value: at } = written;
    const line = this.named(at.line, source, what);
    if (!line) return undefined;
    if (at.position >= line.from && at.position <= line.to) return { at, line };

    const fault = `${what} is at ${atText(at)}, which is off the end of that line.`;
    this.problems.error(source, fault, `Move it within ${spanText(line)}, or lengthen the line.`);
    return undefined;
  }
}

export function checkWithin(span: Span, line: Span, source: Source, what: string, problems: Problems): void {
  if (span.from >= line.from && span.to <= line.to) return;

  const fault = `${what} (${spanText(span)}) runs off the end of its line.`;
  problems.error(source, fault, `Keep it within ${spanText(line)}, or lengthen the line.`);
}

function readLine(id: string, row: number, written: WrittenLine, problems: Problems): PlanLine | undefined {
  const span = written.span?.value;
  if (!span) return undefined;

  const tracks = (written.tracks ?? []).flatMap(({ source, key, item }) =>
    item.value ? { source, id: key, ...item.value } : [],
  );
  const limits = (spans: typeof written.speeds) =>
    bySpan(spans, problems).map(({ value, ...where }) => ({ ...where, speed: value }));
  const gradients = bySpan(written.gradients, problems).map(({ value, ...where }) => ({
    ...where,
    gradient: value,
  }));

  return {
    source: written.source,
    id,
    row,
    ...span,
    direction: written.direction ? (written.direction.value ?? 'right') : 'both',
    speed: written.speed?.value ?? 0,
    tracks: inOrder(tracks, span, (track) => `Track ${track.id} on ${id}`, problems),
    speeds: inOrder(limits(written.speeds), span, () => `A speed limit on ${id}`, problems),
    restrictions: inOrder(limits(written.restrictions), span, () => `A restriction on ${id}`, problems),
    gradients: inOrder(gradients, span, () => `A gradient on ${id}`, problems),
    siding: written.siding?.value,
    permissive: written.permissive?.value ?? false,
    ...(written.drawn && { drawn: readDrawnLine(id, span, written, problems) }),
  };
}

/** Values whose keys are spans, such as `1000..2000: 40 mph`. */
function bySpan(
  written: Entry<string, Value<number>>[] | undefined,
  problems: Problems,
): (Span & { source: Source; value: number })[] {
  return (written ?? []).flatMap(({ source, key, item }) => {
    const { data: span, error } = values.span.safeParse(key);
    if (error) problems.error(source, `${quoted(key)} is not a span.`, error.issues[0].message);

    return span && item.value !== undefined ? { source, ...span, value: item.value } : [];
  });
}

/** Sorts stretches of a line from left to right, and reports any that overlap or leave it. */
function inOrder<Stretch extends Span & { source: Source }>(
  stretches: Stretch[],
  line: Span,
  title: (stretch: Stretch) => string,
  problems: Problems,
): Stretch[] {
  const sorted = stretches.toSorted((a, b) => a.from - b.from);

  sorted.forEach((stretch, index) => {
    checkWithin(stretch, line, stretch.source, title(stretch), problems);

    const before = sorted[index - 1];
    if (before && stretch.from < before.to) {
      problems.error(
        stretch.source,
        `${title(stretch)} (${spanText(stretch)}) overlaps the one before it (${spanText(before)}).`,
        'Start it where that one ends, or shorten that one.',
      );
    }
  });

  return sorted;
}

function warnOfSharedRows(lines: PlanLine[], problems: Problems): void {
  const sorted = lines.toSorted((a, b) => a.row - b.row || a.from - b.from);

  sorted.forEach((line, index) => {
    const before = sorted[index - 1];
    if (before?.row !== line.row || line.from >= before.to) return;

    const fault = `Lines ${before.id} and ${line.id} are both on row ${line.row}, and would be drawn on top of each other.`;
    problems.warn(line.source, fault, 'Give one of them another row.');
  });
}
