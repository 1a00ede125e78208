/** Signal boxes, and what the author says of the block sections between them. */

import { BLOCK_CONTROLS, type BlockControl } from '../../../shared/frames.ts';
import type { Practice } from '../../../shared/layout.ts';
import type { PlanBox, PlanSection } from '../plan.ts';
import type { Problems } from '../problems.ts';
import type { WrittenMap } from './map-format.ts';
import type { Lines } from './read-lines.ts';
import { valuesIn, type Value } from './written.ts';

export function readBoxes(
  written: WrittenMap,
  practice: Practice,
  lines: Lines,
  problems: Problems,
): PlanBox[] {
  return (written.boxes ?? []).flatMap(({ source, key: id, item }): PlanBox | [] => {
    for (const line of item.lines ?? []) {
      if (line.value) lines.named(line.value, line.source, `Box ${id}`);
    }

    const span = item.span?.value;
    if (!span) return [];

    const kind = item.kind?.value ?? (practice === 'midland' ? 'frame' : 'panel');
    const position = item.at?.value ?? (span.from + span.to) / 2;
    const switchesOut = item['switch-out']?.value ?? false;

    if (position < span.from || position > span.to)
      problems.error(
        source,
        `Box ${id} stands at ${position}, outside its own span.`,
        'Move it, or widen the span.',
      );
    if (switchesOut && kind !== 'frame')
      problems.error(source, `Box ${id} is a panel, which cannot switch out.`, 'Write "kind: frame".');

    return {
      source,
      id,
      name: item.name?.value ?? id,
      ...span,
      lines: valuesIn(item.lines ?? []),
      kind,
      position,
      switchesOut,
    };
  });
}

export const readControls = (
  written: Value<BlockControl>[] | undefined,
  otherwise: readonly BlockControl[] = BLOCK_CONTROLS,
): BlockControl[] => [...new Set(written ? valuesIn(written) : otherwise)];

export function readSections(written: WrittenMap, ofParts: PlanBox[], problems: Problems): PlanSection[] {
  const boxes = new Set([...ofParts.map(({ id }) => id), ...(written.boxes ?? []).map(({ key }) => key)]);

  return (written.sections ?? []).map(({ source, between, working, controls, clearing }) => {
    const names = valuesIn(between ?? []);

    for (const name of names.filter((it) => !boxes.has(it)))
      problems.error(
        source,
        `A section names box ${name}, which the map does not have.`,
        `Name two of: ${[...boxes].join(', ')}.`,
      );

    return {
      source,
      between: names,
      working: working?.value,
      controls: controls && readControls(controls),
      clearing: clearing?.value,
    };
  });
}
