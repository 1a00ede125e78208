/** The interlocking's tables with names in place of indices. This is what `tables --json` prints. */

import type { RouteIndicator } from '../../../shared/aspects.ts';
import type { RouteClass } from '../../../shared/chart.ts';
import { NONE, type Layout, type Lie } from '../../../shared/layout.ts';
import { TICKS_PER_SECOND } from '../../../shared/units.ts';
import type { Release, Route, Tables } from '../../plan/tables.ts';
import { crossingRows, type CrossingRow } from './crossings.ts';
import { lockingCharts, type FrameRow } from './locking-chart.ts';
import { Naming, type ConditionalTrack, type Lies, type OverlapRow } from './naming.ts';

export interface RouteRow {
  id: string;
  entrance: string;
  exit: string;
  class: RouteClass;
  automatic: boolean;
  points: Lies;
  tracks: string[];
  /** Those of its tracks that must be clear for the signal to clear. */
  provedTracks: string[];
  /** For a call-on, tracks of which one must be occupied. */
  platformTracks: string[];
  flank: Lies;
  flankTracks: string[];
  /** The flank tracks again, each with the points that excuse it. */
  flankTrackConditions: ConditionalTrack[];
  overlaps: OverlapRow[];
  overlapReleaseSeconds: number;
  presets: string[];
  crossings: string[];
  opposing: string[];
  approachLocking: { tracks: ConditionalTrack[]; seconds: number };
  release: { kind: Release['kind']; after: { track: string; seconds: number }[] };
  bestAspect: Route['bestAspect'];
  indicator: RouteIndicator | null;
}

export interface PointsRow {
  id: string;
  tracks: string[];
  requires: Lies;
  /** The routes that lock them each way, whether as route, overlap or flank points. */
  lockedBy: Record<Lie, string[]>;
}

export interface ControlTable {
  routes: RouteRow[];
  points: PointsRow[];
  frames: FrameRow[];
  crossings: CrossingRow[];
}

export function controlTable(layout: Layout, tables: Tables): ControlTable {
  const naming = new Naming(layout, tables);

  return {
    routes: tables.routes
      .filter(({ entrance }) => entrance !== NONE)
      .map((route) => routeRow(layout, naming, route)),
    points: layout.points.map((_, index) => pointsRow(layout, tables, naming, index)),
    crossings: crossingRows(layout, tables, naming),
    frames: lockingCharts(layout, tables, naming),
  };
}

function routeRow(layout: Layout, naming: Naming, route: Route): RouteRow {
  const { signals } = layout;
  const { sections, release } = route;
  const opposing = [...sections, ...route.overlaps].flatMap((claim) =>
    claim.opposing.map((other) => other.route),
  );
  const triggers = release.kind === 'free' ? [] : release.triggers;

  return {
    id: route.id,
    entrance: signals[route.entrance].id,
    exit: naming.exit(route.exit),
    class: route.class,
    automatic: signals[route.entrance].type === 'auto',
    points: naming.lies(sections.flatMap(({ points }) => points)),
    tracks: naming.tracks(sections.map(({ track }) => track)),
    provedTracks: naming.tracks(route.provedTracks),
    platformTracks: naming.tracks(route.platformTracks),
    flank: naming.lies(sections.flatMap(({ flank }) => flank)),
    flankTracks: naming.tracks(route.flankTracks.map(({ track }) => track)),
    flankTrackConditions: naming.conditions(route.flankTracks),
    overlaps: route.overlaps.map((overlap) => naming.overlap(overlap)),
    overlapReleaseSeconds: route.overlapTicks / TICKS_PER_SECOND,
    presets: route.presets.map(({ signal }) => signals[signal].id),
    crossings: route.crossings.map((crossing) => layout.crossings[crossing].id),
    opposing: naming.routes([...opposing, ...route.excludes]),
    approachLocking: {
      tracks: naming.conditions(route.approach),
      seconds: route.approachTicks / TICKS_PER_SECOND,
    },
    release: {
      kind: release.kind,
      after: triggers.map(({ track, ticks }) => ({
        track: layout.tracks[track].id,
        seconds: ticks / TICKS_PER_SECOND,
      })),
    },
    bestAspect: route.bestAspect,
    indicator: route.indicator,
  };
}

function pointsRow(layout: Layout, tables: Tables, naming: Naming, index: number): PointsRow {
  const { id, tracks, requires } = layout.points[index];
  const locking = (way: Lie) =>
    naming.routes(tables.locks[index].filter(({ lie }) => lie === way).map(({ claim }) => claim.route));

  return {
    id,
    tracks: naming.tracks(tracks),
    requires: naming.lies(requires),
    lockedBy: { N: locking('N'), R: locking('R') },
  };
}
