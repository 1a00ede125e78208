/** What comes and goes on the line itself: a fallen tree, and the boards of an emergency speed restriction. */

import { courseOf, runsWithTraffic } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Hazard } from '../../../shared/observed.ts';
import type { Builder } from '../drawing/builder.ts';
import { PICTURES } from '../drawing/pictures.ts';
import { coverOn } from '../hazards.ts';
import { holds, type Span } from '../site/profile.ts';
import { standBeside } from './lineside-signs.ts';
import { buildRestrictionBoard } from './restriction-boards.ts';

/** Metres before a restriction at which its warning board stands, where the line is long enough. */
const WARNING = 1000;

const BARK = 0x5b4630;
const SPLIT_WOOD = 0xd9bf8c;
/** A tint, over the picture's own green. */
const LEAVES = 0xf2ffd8;
/** Where each mass of leaves lies: ahead, right and up, then its width and height. */
const CROWN = [
  [0.9, 0.7, 0.3, 3, 3.1],
  [-0.9, 1.2, -0.1, 2.2, 1.9],
  [0.6, -0.7, 0.5, 2, 1.7],
];

export function buildHazard(builder: Builder, hazard: Hazard, view: Span): void {
  const { layout, roads } = builder.site;
  const segmentAt = (at: number) =>
    layout.segments.findIndex((segment) => coverOn(segment, { line: hazard.line, from: at, to: at }));

  if (hazard.kind === 'obstruction') {
    const segment = holds(view, hazard.from) ? segmentAt(hazard.from) : NONE;
    if (segment !== NONE)
      buildTree(builder.standAt(hazard.from, roads.bySegment[segment].acrossAt(hazard.from)));

    return;
  }

  const { from, to, speed } = hazard;
  const boards = [
    ['right', 'warning', from - WARNING],
    ['right', 'speed', from],
    ['right', 'termination', to],
    ['left', 'warning', to + WARNING],
    ['left', 'speed', to],
    ['left', 'termination', from],
  ] as const;

  for (const [heading, board, position] of boards) {
    const segment = holds(view, position) ? segmentAt(position) : NONE;
    const course = courseOf(segment, heading);

    if (segment !== NONE && runsWithTraffic(layout, course))
      buildRestrictionBoard(standBeside(builder, course, position), { board, speed });
  }
}

/** It fouls only its own line, so it is kept within that line's width. */
function buildTree(builder: Builder): void {
  builder.paint(BARK, 'weathered').box(-0.35, 0.35, -2, 0.6, 0.1, 0.8).box(-0.25, 0.25, 0.6, 1.8, 0.2, 0.7);
  builder.post(0, -0.6, 0.2, 0.8, 1.7).post(0, 0.4, 0.24, 0.8, 2.1);
  builder.paint(SPLIT_WOOD).box(-0.28, 0.28, -2.25, -2, 0.2, 0.7);

  builder.paint(LEAVES);
  for (const [ahead, right, up, width, height] of CROWN)
    builder.sprite(PICTURES.bush, ahead, right, up, width, height);
}
