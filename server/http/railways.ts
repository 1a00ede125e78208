/** The railways that a server offers. */

import type { LessonCard } from '../../shared/lesson.ts';
import type { RailwayCard } from '../../shared/protocol.ts';
import { listMaps, withExercises, type ExerciseMap, type SourcedMap } from '../library/load-map.ts';
import { endOf } from '../plan/cut-timetable.ts';
import type { RailwayMap } from '../plan/railway-map.ts';

/**
 * The shipped maps, then the user's own, each with the best for a newcomer first. One of the user's replaces a shipped map
 * of the same name. A broken map is left out, and its errors are in `complaints`.
 */
export function loadRailways(ownFolder?: string): { maps: SourcedMap[]; complaints: string[] } {
  const maps = new Map<string, SourcedMap>();
  const complaints: string[] = [];

  for (const loaded of ownFolder === undefined ? [listMaps()] : [listMaps(), listMaps(ownFolder)]) {
    for (const map of loaded.flatMap((each) => each.map ?? []).sort(newcomersFirst)) maps.set(map.id, map);

    for (const each of loaded) {
      const lines = withExercises(each).errors.map(
        ({ file, line, message }) => `  ${file}:${line}: ${message}`,
      );
      const heading = each.map
        ? `Exercises of the map "${each.id}" have errors, so they are left out:`
        : `The map "${each.id}" has errors, so it is left out:`;

      if (lines.length > 0) complaints.push([heading, ...lines].join('\n'));
    }
  }

  return { maps: [...maps.values()], complaints };
}

/** With few boxes, a person works the whole railway; and with many trains, they are never kept waiting. */
const newcomersFirst = (one: RailwayMap, other: RailwayMap): number =>
  one.layout.boxes.length - other.layout.boxes.length ||
  other.timetable.workings.length - one.timetable.workings.length;

export function cardOf({ id, layout, timetable, lessons }: SourcedMap): RailwayCard {
  const { start, workings } = timetable;

  return {
    id,
    name: layout.name,
    description: layout.description,
    metres:
      Math.max(...layout.lines.map((line) => line.to)) - Math.min(...layout.lines.map((line) => line.from)),
    signals: layout.signals.length,
    boxes: layout.boxes.length,
    workings: workings.length,
    start,
    end: endOf(timetable),
    lessons: lessons.map(lessonCardOf),
  };
}

function lessonCardOf({ exercise }: ExerciseMap): LessonCard {
  const { id, title, summary, posts } = exercise.briefing;

  return { id, title, summary, view: posts[0].view, steps: exercise.objectives.length };
}
