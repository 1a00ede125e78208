/** The places that an author gives to lines and links in the drawing. */

import type { Point } from '../../../shared/diagram/diagram.ts';
import type { PlanLine, Span } from '../plan.ts';
import type { Problems, Source } from '../problems.ts';
import type { WrittenLine } from './map-format.ts';
import * as values from './values.ts';
import { quoted } from './wording.ts';
import { valuesIn, type Value } from './written.ts';

export function readPoint(written: Value<number>[], source: Source, problems: Problems): Point[] {
  const [x, y] = valuesIn(written);

  if (written.length !== 2)
    problems.error(source, 'A place in the drawing takes two numbers.', 'Write [x, y], such as [12, 6].');

  return y === undefined ? [] : [{ x, y }];
}

export function readDrawnLine(
  id: string,
  span: Span,
  { drawn }: WrittenLine,
  problems: Problems,
): PlanLine['drawn'] {
  if (!drawn?.length) return undefined;

  const errorsBefore = problems.errors.length;
  const marks = drawn
    .flatMap(({ source, key, item }) => {
      const { data: position, error } = values.position.safeParse(key);
      if (error) problems.error(source, `${quoted(key)} is not a position.`, error.issues[0].message);

      return readPoint(item, source, problems).map((point) => ({ position: position ?? 0, ...point }));
    })
    .sort((a, b) => a.position - b.position);
  if (problems.errors.length > errorsBefore || marks.length < drawn.length) return undefined;

  const backwards = marks.find(
    ({ position, x }, at) => at > 0 && (x <= marks[at - 1].x || position === marks[at - 1].position),
  );

  if (marks[0].position !== span.from || marks.at(-1)!.position !== span.to) {
    problems.error(
      drawn[0].source,
      `Line ${id} is drawn from ${marks[0].position} to ${marks.at(-1)!.position}, which is not its span.`,
      `Give places for ${span.from} and ${span.to}, and for none beyond them.`,
    );
  } else if (backwards) {
    problems.error(
      drawn[0].source,
      `Line ${id} is not drawn to the right at ${backwards.position}.`,
      'Give each position once, with a greater x than the one before it.',
    );
  }

  return marks;
}
