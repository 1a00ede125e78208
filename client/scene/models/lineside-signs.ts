/** Mileposts and speed boards, permanent and temporary. */

import { headingOf, lengthOf, positionOn, runsWithTraffic, segmentOf } from '../../../shared/courses.ts';
import type { CourseEnd } from '../../../shared/layout.ts';
import { MILE } from '../../../shared/units.ts';
import type { Builder } from '../drawing/builder.ts';
import { CESS } from '../site/land.ts';
import { multiples, owns, type Span } from '../site/profile.ts';
import { speedFigure } from '../speed-figure.ts';
import { buildRestrictionBoard } from './restriction-boards.ts';
import { clearGround } from './signal-posts.ts';

const QUARTERS = ['', '¼', '½', '¾'];
/** Characters that these signs need beyond ASCII. */
export const SIGN_CHARACTERS = '¼½¾←→';

/** A board stands this far short of the place where its limit starts, clear of the blades. */
const SET_BACK = 4;

export function buildSigns(builder: Builder, stretch: Span): void {
  const { layout } = builder.site;

  for (const position of multiples(stretch, MILE / 4)) if (position >= 0) buildMilepost(builder, position);

  layout.ends.forEach((end, course) => {
    const position = positionOn(layout, course, lengthOf(layout, course) - SET_BACK);
    if (owns(stretch, position) && runsWithTraffic(layout, course))
      signLimits(builder, course, end, position);
  });

  for (const marker of layout.markersOn.flat()) {
    const position = positionOn(layout, marker.course, marker.offset);
    if (marker.kind === 'board' && owns(stretch, position))
      buildRestrictionBoard(standBeside(builder, marker.course, position), marker);
  }
}

export function standBeside(builder: Builder, course: number, position: number): Builder {
  const way = headingOf(course) === 'right' ? 1 : -1;
  const track = builder.site.roads.bySegment[segmentOf(course)].acrossAt(position);

  return builder.standAt(position, track + way * clearGround(builder.site, position, track, way), 0, way);
}

function buildMilepost(builder: Builder, position: number): void {
  const quarters = Math.round(position / (MILE / 4));
  const miles = Math.floor(quarters / 4);
  const text = quarters % 4 && !miles ? QUARTERS[quarters % 4] : `${miles}${QUARTERS[quarters % 4]}`;

  for (const way of [-1, 1]) {
    builder.standAt(position, builder.site.land.acrossAt(position, -1, -0.5), 0, way);
    builder.paint(0xf2c511).front(-0.05, -0.06, 0.06, CESS, 0.5).front(-0.06, -0.36, 0.36, 0.5, 0.98);
    builder.paint(0x111111).text(text, -0.1, 0, 0.74, 0.38);
  }
}

function signLimits(builder: Builder, course: number, end: CourseEnd, position: number): void {
  if (end.kind !== 'plain' && end.kind !== 'facing') return;

  const { layout, roads } = builder.site;
  const speedOn = (on: number) => layout.segments[segmentOf(on)].speed;
  const way = headingOf(course) === 'right' ? 1 : -1;
  const straight = speedOn(end.kind === 'plain' ? end.next : end.normal);
  const boards: { speed: number; arrow: string }[] = [];

  if (straight !== speedOn(course)) boards.push({ speed: straight, arrow: '' });
  if (end.kind === 'facing' && speedOn(end.reverse) < straight) {
    boards.push({
      speed: speedOn(end.reverse),
      arrow: roads.switches[end.turnout].hand * way < 0 ? '←' : '→',
    });
  }
  if (!boards.length) return;

  standBeside(builder, course, position);
  builder.paint(0x8d9499).post(0.06, 0, 0.08, CESS, 1.2 + boards.length * 1.2);

  boards.forEach(({ speed, arrow }, index) => {
    const up = 2.1 + index * 1.2;
    const figure = String(speedFigure(speed, layout.practice));

    builder.paint(0x70767a).disc(0.02, 0, up, 0.49).paint(0xd0201a).disc(-0.02, 0, up, 0.49);
    builder.paint(0xffffff).disc(-0.05, 0, up, 0.38);
    builder.paint(0x111111).text(figure, -0.08, 0, up, figure.length > 2 ? 0.46 : 0.6);
    if (arrow)
      builder
        .paint(0xffffff)
        .front(-0.02, -0.4, 0.4, up + 0.52, up + 0.88)
        .paint(0x111111)
        .text(arrow, -0.08, 0, up + 0.74, 0.7);
  });
}
