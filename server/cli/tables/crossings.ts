/** The table of level crossings. */

import { runsWithTraffic } from '../../../shared/courses.ts';
import { isInterlocked, linesOf, type CrossingKind } from '../../../shared/crossings.ts';
import type { Layout } from '../../../shared/layout.ts';
import type { Tables } from '../../plan/tables.ts';
import type { Column } from './columns.ts';
import type { Naming } from './naming.ts';

export interface CrossingRow {
  id: string;
  kind: CrossingKind;
  box: string;
  at: string[];
  /** The routes that need it clear, and hold it closed; and the tracks that hold it too. */
  routes: string[];
  tracks: string[];
  /** For automatic barriers, the furthest that a train running with the traffic strikes in; else null. */
  strikeInMetres: number | null;
}

export function crossingRows(layout: Layout, tables: Tables, naming: Naming): CrossingRow[] {
  return layout.crossings.map((crossing, index) => {
    const { lockedBy, tracks, approaches } = tables.crossings[index];
    const reaches = approaches
      .filter(({ course }) => runsWithTraffic(layout, course))
      .map(({ distance, strikeIn }) => distance - strikeIn);

    return {
      id: crossing.id,
      kind: crossing.kind,
      box: layout.boxes[crossing.box].id,
      at: linesOf(layout, crossing).map((line) => `${layout.lines[line].id}@${crossing.position}`),
      routes: naming.routes(lockedBy.map(({ route }) => route)),
      tracks: naming.tracks(tracks),
      strikeInMetres: isInterlocked(crossing) ? null : Math.round(Math.max(...reaches)),
    };
  });
}

export const CROSSING_COLUMNS: Column<CrossingRow>[] = [
  { key: 'id', title: 'Crossing', lines: ({ id }) => [[id]] },
  { key: 'kind', title: 'Kind', lines: ({ kind }) => [[kind]] },
  { key: 'box', title: 'Box', lines: ({ box }) => [[box]] },
  { key: 'at', title: 'At', lines: ({ at }) => [at] },
  { key: 'routes', title: 'Frees and is held by', lines: ({ routes }) => [routes] },
  { key: 'tracks', title: 'Held by tracks', lines: ({ tracks }) => [tracks] },
  {
    key: 'strikeIn',
    title: 'Strike-in',
    lines: ({ strikeInMetres: metres }) => [metres === null ? [] : [`${metres} m`]],
  },
];
