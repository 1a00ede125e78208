/** What searches ask of a layout at every step, and would otherwise go through the whole of it to find. */

import type { Diamond, Layout } from '../../../shared/layout.ts';

interface LayoutIndex {
  /** By course: the platforms whose stopping marks lie on it, in order. */
  platforms: Map<number, number[]>;
  /** By points: the others that require them to lie one way. */
  requiring: number[][];
  /** By segment. */
  diamonds: Diamond[][];
}

const cache = new WeakMap<Layout, LayoutIndex>();

/** The layout must be finished. */
export function indexOf(layout: Layout): LayoutIndex {
  let index = cache.get(layout);
  if (!index) cache.set(layout, (index = build(layout)));

  return index;
}

function build({ platforms, points, segments, diamonds }: Layout): LayoutIndex {
  const index: LayoutIndex = {
    platforms: new Map(),
    requiring: points.map(() => []),
    diamonds: segments.map(() => []),
  };
  const marks = platforms.flatMap(({ marks }, platform) => marks.map((mark) => ({ ...mark, platform })));

  for (const { course, platform } of marks.sort((a, b) => a.offset - b.offset))
    index.platforms.set(course, [...(index.platforms.get(course) ?? []), platform]);

  points.forEach(({ requires }, requirer) => {
    for (const required of requires) index.requiring[required.points].push(requirer);
  });

  for (const diamond of diamonds)
    for (const segment of new Set(diamond.roads.map((road) => road.segment)))
      index.diamonds[segment].push(diamond);

  return index;
}
