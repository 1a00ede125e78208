/** The interlocking's tables with names in place of indices. This is what `tables --json` prints. */

import type { RouteIndicator } from '../../../shared/aspects.ts';
import type { RouteClass } from '../../../shared/chart.ts';
import { NONE, type Layout, type Lie } from '../../../shared/layout.ts';
import { TICKS_PER_SECOND } from '../../../shared/units.ts';
import type { Overlap, Release, Route, Setting, Tables, TrackControl } from '../../plan/tables.ts';

export type Lies = Record<string, Lie>;

/** A track that must be clear, unless any one of some points is detected as given. */
export interface ConditionalTrack {
  track: string;
  unless: Lies;
}

export interface OverlapRow {
  points: Lies;
  tracks: string[];
  flank: Lies;
  foulTracks: ConditionalTrack[];
  metres: number;
}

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
}

const distinct = <T>(items: T[]): T[] => [...new Set(items)];

export function controlTable(layout: Layout, tables: Tables): ControlTable {
  const naming = new Naming(layout, tables);

  return {
    routes: tables.routes.filter(({ entrance }) => entrance !== NONE).map((route) => naming.route(route)),
    points: layout.points.map((_, index) => naming.points(index)),
  };
}

class Naming {
  constructor(
    private readonly layout: Layout,
    private readonly tables: Tables,
  ) {}

  route(route: Route): RouteRow {
    const { signals } = this.layout;
    const { sections, release } = route;
    const opposing = [...sections, ...route.overlaps].flatMap((claim) =>
      claim.opposing.map((other) => other.route),
    );
    const triggers = release.kind === 'free' ? [] : release.triggers;

    return {
      id: route.id,
      entrance: signals[route.entrance].id,
      exit: this.exit(route.exit),
      class: route.class,
      automatic: signals[route.entrance].type === 'auto',
      points: this.lies(sections.flatMap(({ points }) => points)),
      tracks: this.tracks(sections.map(({ track }) => track)),
      provedTracks: this.tracks(route.provedTracks),
      platformTracks: this.tracks(route.platformTracks),
      flank: this.lies(sections.flatMap(({ flank }) => flank)),
      flankTracks: this.tracks(route.flankTracks.map(({ track }) => track)),
      flankTrackConditions: this.conditions(route.flankTracks),
      overlaps: route.overlaps.map((overlap) => this.overlap(overlap)),
      overlapReleaseSeconds: route.overlapTicks / TICKS_PER_SECOND,
      presets: route.presets.map(({ signal }) => signals[signal].id),
      opposing: this.routes([...opposing, ...route.excludes]),
      approachLocking: {
        tracks: this.conditions(route.approach),
        seconds: route.approachTicks / TICKS_PER_SECOND,
      },
      release: {
        kind: release.kind,
        after: triggers.map(({ track, ticks }) => ({
          track: this.layout.tracks[track].id,
          seconds: ticks / TICKS_PER_SECOND,
        })),
      },
      bestAspect: route.bestAspect,
      indicator: route.indicator,
    };
  }

  points(index: number): PointsRow {
    const { id, tracks, requires } = this.layout.points[index];
    const locking = (way: Lie) =>
      this.routes(this.tables.locks[index].filter(({ lie }) => lie === way).map(({ claim }) => claim.route));

    return {
      id,
      tracks: this.tracks(tracks),
      requires: this.lies(requires),
      lockedBy: { N: locking('N'), R: locking('R') },
    };
  }

  private overlap({ points, tracks, flank, foulTracks, length }: Overlap): OverlapRow {
    return {
      points: this.lies(points),
      tracks: this.tracks(tracks),
      flank: this.lies(flank),
      foulTracks: this.conditions(foulTracks),
      metres: Math.round(length),
    };
  }

  private exit(index: number): string {
    const { id, signal, course } = this.layout.exits[index];
    const end = this.layout.ends[course];

    if (signal !== NONE) return this.layout.signals[signal].id;

    return end.kind === 'edge' ? this.layout.edges[end.edge].name : id;
  }

  private lies(settings: Setting[]): Lies {
    return Object.fromEntries(settings.map(({ points, lie }) => [this.layout.points[points].id, lie]));
  }

  private tracks(indices: number[]): string[] {
    return distinct(indices)
      .filter((track) => track !== NONE)
      .map((track) => this.layout.tracks[track].id);
  }

  private conditions(controls: TrackControl[]): ConditionalTrack[] {
    return controls.map(({ track, unless }) => ({
      track: this.layout.tracks[track].id,
      unless: this.lies(unless),
    }));
  }

  private routes(indices: number[]): string[] {
    return distinct(indices)
      .sort((a, b) => a - b)
      .map((index) => this.tables.routes[index])
      .filter(({ entrance }) => entrance !== NONE)
      .map(({ id }) => id);
  }
}
