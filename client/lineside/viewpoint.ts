/** The places from which a spectator can watch. */

import { builtPlatforms } from '../../shared/diagram/platforms.ts';
import { NONE, type Layout } from '../../shared/layout.ts';

/** A signal, a platform, a level crossing or a lever frame's box, by its index. */
export interface Stand {
  kind: 'signal' | 'platform' | 'box' | 'crossing';
  index: number;
}

export type Viewpoint = Stand | { kind: 'train'; id: string } | { kind: 'railway' };

export const WHOLE_RAILWAY: Viewpoint = { kind: 'railway' };

export const isStand = (viewpoint: Viewpoint): viewpoint is Stand => 'index' in viewpoint;

/** Equal for two viewpoints only if they are the same one. */
export function keyOf(viewpoint: Viewpoint): string {
  if (isStand(viewpoint)) return `${viewpoint.kind} ${viewpoint.index}`;

  return viewpoint.kind === 'train' ? `train ${viewpoint.id}` : viewpoint.kind;
}

export function nameOf(layout: Layout, { kind, index }: Stand): string {
  if (kind === 'signal') return `Signal ${layout.signals[index].id}`;
  if (kind === 'box') return `${layout.boxes[index].name} box`;
  if (kind === 'crossing') return `${layout.crossings[index].id} crossing`;

  const { station, id } = layout.platforms[index];
  return `${layout.stations[station].name} platform ${id}`;
}

function positionOf(layout: Layout, { kind, index }: Stand): number {
  if (kind === 'box') return layout.boxes[index].position;
  if (kind === 'crossing') return layout.crossings[index].position;

  return kind === 'signal' ? layout.signals[index].position : layout.platforms[index].from;
}

/** Everywhere to stand, from the left of the plan to its right. A yard has no platform to stand on. */
export function standsOf(layout: Layout): Stand[] {
  return [
    ...builtPlatforms(layout).map((index): Stand => ({ kind: 'platform', index })),
    ...layout.signals.map((_, index): Stand => ({ kind: 'signal', index })),
    ...layout.crossings.map((_, index): Stand => ({ kind: 'crossing', index })),
    ...layout.boxes.flatMap(({ kind }, index): Stand[] => (kind === 'frame' ? [{ kind: 'box', index }] : [])),
  ].sort((first, second) => positionOf(layout, first) - positionOf(layout, second));
}

/** The next place to the right, or with a `step` of -1 to the left. From anywhere else it is the opening one. */
export function nextStand(layout: Layout, from: Viewpoint, step: number): Viewpoint {
  const stands = standsOf(layout);
  const here = stands.findIndex((stand) => keyOf(stand) === keyOf(from));

  return here === NONE ? openingViewpoint(layout) : (stands[here + step] ?? from);
}

/** The middle platform of the largest station, where most is likely to happen. */
export function openingViewpoint(layout: Layout): Viewpoint {
  const [largest] = layout.stations
    .filter(({ yard, platforms }) => !yard && platforms.length > 0)
    .sort((first, second) => second.platforms.length - first.platforms.length);

  if (!largest) return standsOf(layout).at(0) ?? WHOLE_RAILWAY;

  return { kind: 'platform', index: largest.platforms[(largest.platforms.length - 1) >> 1] };
}
