/** What the page shows of a folder: what `check` finds in reading it, the drawing, and the routes. */

import { drawDiagram } from '../../shared/diagram/draw-diagram.ts';
import { NONE, type Layout } from '../../shared/layout.ts';
import {
  EXERCISE_FILE,
  TIMETABLE_FILE,
  type Drawing,
  type Folder,
  type Preview,
  type RouteLocking,
} from '../../shared/workshop.ts';
import { chartOf } from '../game/chart.ts';
import { loadExercise, type SourcedMap } from '../library/load-map.ts';
import type { Route, Setting } from '../plan/tables.ts';
import { loadFolder } from './folder.ts';

/** Of errors, and of warnings. */
const MOST_SHOWN = 500;

export function previewOf(files: Folder): Preview {
  const loaded = loadFolder(files, { timetable: true });
  const { map } = loaded;
  const onlyTrainsAreWrong = !map && loaded.errors.every(({ file }) => file === TIMETABLE_FILE);
  const drawn = onlyTrainsAreWrong ? loadFolder(files, { timetable: false }).map : map;
  const exercises = Object.entries(files).flatMap(([path, text]) => {
    const [, id] = EXERCISE_FILE.exec(path) ?? [];

    return map && id ? loadExercise(map, { id, text }, path) : [];
  });
  const all = [loaded, ...exercises];

  return {
    errors: all.flatMap(({ errors }) => errors).slice(0, MOST_SHOWN),
    warnings: all.flatMap(({ warnings }) => warnings).slice(0, MOST_SHOWN),
    drawing: drawn && drawingOf(drawn),
    playable: map !== undefined,
  };
}

const drawingOf = (map: SourcedMap): Drawing => ({
  chart: chartOf(map),
  diagram: drawDiagram(map.layout),
  routes: map.tables.routes.flatMap((route, index) =>
    route.entrance === NONE ? [] : lockingOf(map.layout, route, index),
  ),
});

function lockingOf(layout: Layout, { exit, sections, overlaps }: Route, route: number): RouteLocking {
  const lies = (settings: Setting[]) => [
    ...new Set(settings.map(({ points, lie }) => layout.points[points].id + lie)),
  ];
  const names = (tracks: number[]) => tracks.flatMap((track) => layout.tracks[track]?.id ?? []);

  return {
    route,
    exit: layout.exits[exit].id,
    points: lies(sections.flatMap(({ points }) => points)),
    tracks: names(sections.map(({ track }) => track)),
    flank: lies(sections.flatMap(({ flank }) => flank)),
    overlaps: overlaps.map(({ tracks }) => names(tracks)),
  };
}
