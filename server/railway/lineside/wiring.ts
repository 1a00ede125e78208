/** Indexes into the ground frames and remote interlockings. */

import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { framesOf, throughRoute } from '../../plan/routes/local-working.ts';

export interface LinesideWiring {
  /** The points that are worked on the ground. */
  groundFrames: number[];
  /** By route: those of them that it needs reversed. */
  framesOf: number[][];
  /** By exit: whether any such route starts there. */
  leadsToFrame: boolean[];
  /** By signal: the route for which it can work by itself, or NONE. */
  throughRoute: number[];
  semiAutomatics: number[];
  /** The remote interlocking that each is in, or NONE. */
  remoteOf: Record<'signals' | 'points' | 'tracks', number[]>;
}

export function wireLineside({ layout, tables }: RailwayMap): LinesideWiring {
  const frames = tables.routes.map((route) => framesOf(layout, route));
  const remoteOf = (things: 'signals' | 'points' | 'tracks') =>
    layout[things].map((_, index) => layout.remotes.findIndex((remote) => remote[things].includes(index)));

  return {
    groundFrames: [...layout.points.keys()].filter((points) => layout.points[points].workedBy !== 'box'),
    framesOf: frames,
    leadsToFrame: layout.exits.map(
      ({ signal }) => signal !== NONE && tables.routesFrom[signal].some((route) => frames[route].length > 0),
    ),
    throughRoute: layout.signals.map((_, signal) => throughRoute(layout, tables, signal)),
    semiAutomatics: [...layout.signals.keys()].filter((signal) => layout.signals[signal].semiAutomatic),
    remoteOf: { signals: remoteOf('signals'), points: remoteOf('points'), tracks: remoteOf('tracks') },
  };
}
