/** Indexes into the frames and block sections. */

import type { Lever } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';

export interface FrameWiring {
  /** By box. */
  leversOf: number[][];
  endsOf: number[][];
  /** The lever that works each route, distant signal, set of points and facing-point lock; or NONE. */
  routeLever: number[];
  distantLever: number[];
  pointsLever: number[];
  lockLever: number[];
  /** By lever: those that hold it while they are reversed. */
  heldBy: number[][];
  /** By signal: the section end that it is the home of, or NONE. */
  blockOfHome: number[];
  /** By section end: the routes from its section signals. */
  routesInto: number[][];
}

function where<T>(items: T[], test: (item: T) => boolean): number[] {
  return [...items.keys()].filter((index) => test(items[index]));
}

export function wireFrames({ layout, tables }: RailwayMap): FrameWiring {
  const { levers, routes, sectionEnds } = tables;
  const leverFor = (things: unknown[], works: (lever: Lever, thing: number) => boolean) =>
    things.map((_, thing) => levers.findIndex((lever) => works(lever, thing)));

  return {
    leversOf: layout.boxes.map((_, box) => where(levers, (lever) => lever.box === box)),
    endsOf: layout.boxes.map((_, box) => where(sectionEnds, (end) => end.box === box)),
    routeLever: leverFor(routes, (lever, route) => lever.route === route),
    distantLever: leverFor(layout.signals, (it, signal) => it.kind === 'distant' && it.signal === signal),
    pointsLever: leverFor(layout.points, (it, points) => it.kind === 'points' && it.points === points),
    lockLever: leverFor(layout.points, (it, points) => it.kind === 'lock' && it.points === points),
    heldBy: levers.map((_, index) =>
      where(
        levers,
        ({ needs, holds }) => holds.includes(index) || needs.some(({ lever }) => lever === index),
      ),
    ),
    blockOfHome: layout.signals.map((_, signal) => sectionEnds.findIndex(({ home }) => home === signal)),
    routesInto: sectionEnds.map((_, end) => where(routes, (it) => it.block === end && it.entrance !== NONE)),
  };
}
