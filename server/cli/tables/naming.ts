/** Names for the things that the tables hold by index. */

import { sectionOf } from '../../../shared/frames.ts';
import { NONE, type Layout, type Lie } from '../../../shared/layout.ts';
import type { Overlap, Route, Setting, Tables, TrackControl } from '../../plan/tables.ts';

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

const distinct = <T>(items: T[]): T[] => [...new Set(items)];

export class Naming {
  constructor(
    private readonly layout: Layout,
    private readonly tables: Tables,
  ) {}

  overlap({ points, tracks, flank, foulTracks, length }: Overlap): OverlapRow {
    return {
      points: this.lies(points),
      tracks: this.tracks(tracks),
      flank: this.lies(flank),
      foulTracks: this.conditions(foulTracks),
      metres: Math.round(length),
    };
  }

  exit(index: number): string {
    const { id, signal, course } = this.layout.exits[index];
    const end = this.layout.ends[course];

    if (signal !== NONE) return this.layout.signals[signal].id;

    return end.kind === 'edge' ? this.layout.edges[end.edge].name : id;
  }

  lies(settings: Setting[]): Lies {
    return Object.fromEntries(settings.map(({ points, lie }) => [this.layout.points[points].id, lie]));
  }

  tracks(indices: number[]): string[] {
    return distinct(indices)
      .filter((track) => track !== NONE)
      .map((track) => this.layout.tracks[track].id);
  }

  conditions(controls: TrackControl[]): ConditionalTrack[] {
    return controls.map(({ track, unless }) => ({
      track: this.layout.tracks[track].id,
      unless: this.lies(unless),
    }));
  }

  routes(indices: number[]): string[] {
    return distinct(indices)
      .sort((a, b) => a - b)
      .map((index) => this.tables.routes[index])
      .filter((route) => this.isListed(route))
      .map(({ id }) => id);
  }

  /** Of the routes with no signal, one from an edge is left out. An acceptance counts where it holds its clearing point. */
  private isListed({ entrance, block }: Route): boolean {
    return (
      entrance !== NONE ||
      (block !== NONE && this.tables.sections[sectionOf(block)].controls.includes('clearing-point'))
    );
  }
}
