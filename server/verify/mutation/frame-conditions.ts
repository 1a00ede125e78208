/** The conditions that only a mechanical box has: bolts, distants and the controls of its instruments. */

import { sectionOf, type BlockControl } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import type { Tables } from '../../plan/tables.ts';

export type FrameCondition =
  /** A signal lever needs a bolt in; a bolt holds its points; a distant needs a stop signal off. */
  | { kind: 'bolt' | 'bolt-holding' | 'distant'; lever: number; other: number }
  | { kind: 'block-control'; end: number; control: BlockControl };

export const isOfFrame = (condition: { kind: string }): condition is FrameCondition =>
  'lever' in condition || 'end' in condition;

export function frameConditionsOf({ levers, sections, sectionEnds }: Tables): FrameCondition[] {
  const locks = levers.flatMap(({ kind, needs, holds }, lever): FrameCondition[] => {
    const needed = needs.map((need) => need.lever);

    if (kind === 'distant') return needed.map((other) => ({ kind, lever, other }));
    if (kind === 'lock') return holds.map((other) => ({ kind: 'bolt-holding', lever, other }));

    return needed
      .filter((other) => levers[other].kind === 'lock')
      .map((other) => ({ kind: 'bolt', lever, other }));
  });
  const controls = sectionEnds.flatMap(({ line }, end) =>
    (line === NONE ? [] : sections[sectionOf(end)].controls).map((control): FrameCondition => ({
      kind: 'block-control',
      end,
      control,
    })),
  );

  return [...locks, ...controls];
}

/** Such as "birch lever 3: bolt 9", or "block to B2: sequential". */
export function nameInFrame({ layout, tables }: RailwayMap, condition: FrameCondition): string {
  if (condition.kind === 'block-control')
    return `block to ${layout.signals[tables.sectionEnds[condition.end].home].id}: ${condition.control}`;

  const { box, number } = tables.levers[condition.lever];
  const kind = condition.kind.replaceAll('-', ' ');

  return `${layout.boxes[box].id} lever ${number}: ${kind} ${tables.levers[condition.other].number}`;
}
