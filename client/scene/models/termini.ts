/** Where every line ends at a station's buffers: its concourse, the building behind that, and a train shed. */

import { headingOf, lengthOf, positionOn } from '../../../shared/courses.ts';
import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { CESS } from '../site/land.ts';
import { holds, middleOf, owns, type Span } from '../site/profile.ts';
import type { Site } from '../site/site.ts';
import { RED_BRICK, SLATE } from './buildings.ts';

/** A platform belongs to a terminus if it ends within this many metres of the last buffers. */
const NEAR_BUFFERS = 40;
const CONCOURSE = { from: 3.2, to: 20, surface: 0.915 };
const HALL = { depth: 14, height: 11, ridge: 15, bay: 5 };
/** It is built only over a station that is at least so wide. */
const SHED = { leastWidth: 24, bay: 12, bays: 10, springing: 8, rise: 0.24, facets: 12 };
const STONE = 0xd9ceb0;
const IRON = 0x2b4f6e;

interface Terminus {
  name: string;
  position: number;
  /** 1 if trains arrive heading right, else -1. */
  way: number;
}

function terminiOf({ layout, roads, section }: Site): Terminus[] {
  const termini = layout.ends.flatMap((end, course): Terminus[] => {
    const way = headingOf(course) === 'right' ? 1 : -1;
    const position = positionOn(layout, course, lengthOf(layout, course));
    if (end.kind !== 'buffer' || roads.all.some((road) => holds(road, position + way))) return [];

    const platform = section.platforms.find(
      ({ from, to }) => Math.abs((way > 0 ? to : from) - position) < NEAR_BUFFERS,
    );

    return platform ? [{ name: layout.stations[platform.station].name, position, way }] : [];
  });

  return [...new Map(termini.map((terminus) => [`${terminus.name} ${terminus.way}`, terminus])).values()];
}

export function buildTermini(builder: Builder, stretch: Span): void {
  const { land } = builder.site;

  for (const { name, position, way } of terminiOf(builder.site)) {
    if (!owns(stretch, position)) continue;

    const within = position - way * SHED.bay * SHED.bays;
    const across = {
      from: Math.min(land.acrossAt(position, -1, 0), land.acrossAt(within, -1, 0)),
      to: Math.max(land.acrossAt(position, 1, 0), land.acrossAt(within, 1, 0)),
    };
    const half = (across.to - across.from) / 2;

    builder.standAt(position, middleOf(across), 0, way);
    builder
      .paint(0x8f8a80, 'weathered')
      .box(CONCOURSE.from, CONCOURSE.to, -half, half, CESS, CONCOURSE.surface);
    buildHall(builder, name, half);
    if (2 * half >= SHED.leastWidth) buildShed(builder, half);
  }
}

function buildHall(builder: Builder, name: string, half: number): void {
  const near = CONCOURSE.to;
  const far = near + HALL.depth;
  const bays = Math.floor((2 * half) / HALL.bay);

  builder.paint(RED_BRICK, 'brick').box(near, far, -half, half, CESS, HALL.height);
  builder.paint(SLATE, 'weathered');
  for (const eaves of [near, far]) {
    builder.corner(eaves, -half, HALL.height).corner(eaves, half, HALL.height);
    builder
      .corner((near + far) / 2, half, HALL.ridge)
      .corner((near + far) / 2, -half, HALL.ridge)
      .face();
  }

  for (let bay = 0; bay < bays; bay++) {
    const right = (bay - (bays - 1) / 2) * HALL.bay;
    builder.paint(STONE).front(near - 0.1, right - 1.5, right + 1.5, CONCOURSE.surface, 4.9);
    builder.paint(0x232b33, 'window').front(near - 0.25, right - 1.2, right + 1.2, CONCOURSE.surface, 4.6);
    builder.front(near - 0.25, right - 0.8, right + 0.8, 7.9, 10.2);
  }

  builder.paint(STONE).front(near - 0.1, -half, half, 5.5, 7.3);
  builder
    .paint(IRON)
    .text(name.toUpperCase(), near - 0.3, 0, 6.4, Math.min(1.6, half / builder.textWidth(name, 1)));
}

/** Iron ribs on brick walls, glazed over the crown. */
function buildShed(builder: Builder, half: number): void {
  const { bay, bays, springing, rise, facets } = SHED;
  const rightAt = (facet: number) => -half * Math.cos((Math.PI * facet) / facets);
  const upAt = (facet: number) => springing + 2 * half * rise * Math.sin((Math.PI * facet) / facets);

  for (let near = -bay * bays; near < CONCOURSE.to; near += bay) {
    const far = Math.min(near + bay, CONCOURSE.to);

    for (const side of [-1, 1]) {
      builder.paint(RED_BRICK, 'brick').side(side * half, near, far, CESS, springing);
      builder.paint(STONE).post(near, side * half, 0.9, CESS, springing);
      builder.paint(0x9db4c4).side(side * (half - 0.1), near + 3, far - 3, 3.6, 6.8);
      builder.paint(0xffd9a0, 'window').glow(PICTURES.glow, near, (side * half) / 3, springing + 1, 1.2, 0.9);
    }

    for (let facet = 0; facet < facets; facet++) {
      const [left, right, leftUp, rightUp] = [
        rightAt(facet),
        rightAt(facet + 1),
        upAt(facet),
        upAt(facet + 1),
      ];
      const glazed = Math.abs(facet + 0.5 - facets / 2) < facets / 4;

      builder
        .paint(glazed ? 0xd3e0e6 : 0x7b7f80)
        .corner(near, left, leftUp)
        .corner(near, right, rightUp);
      builder.corner(far, right, rightUp).corner(far, left, leftUp).face();
      builder.paint(IRON).box(near, far, left - 0.1, left + 0.1, leftUp - 0.3, leftUp);
      builder.corner(near, left, leftUp - 1.3).corner(near, right, rightUp - 1.3);
      builder.corner(near, right, rightUp).corner(near, left, leftUp).cover(PICTURES.lattice);
    }
  }
}
