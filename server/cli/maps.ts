/** `lineclear maps` */

import type { Command } from 'commander';
import { listMaps, withExercises } from '../library/load-map.ts';
import { EXIT, aligned, counted, printJson, problemLines, wantsJson } from './output.ts';

export function addMaps(program: Command): void {
  program.command('maps').description('list the shipped maps').action(maps);
}

function maps(_flags: object, command: Command): void {
  const loaded = listMaps();
  const sound = loaded.flatMap(({ map }) => map ?? []);
  const errors = loaded.flatMap((each) => withExercises(each).errors);

  if (wantsJson(command)) {
    printJson(
      sound.map(({ id, layout, exercises, lessons }) => ({
        id,
        name: layout.name,
        boxes: layout.boxes.map(({ id, kind }) => ({ id, kind })),
        exercises: exercises.map(({ exercise }) => exercise.briefing.id),
        lessons: lessons.map(({ exercise }) => exercise.briefing.id),
      })),
    );
  } else {
    const rows = sound.map(({ id, layout, timetable, exercises, lessons }) => [
      id,
      layout.name,
      `${layout.practice} practice`,
      counted(layout.signals.length, 'signal'),
      counted(timetable.workings.length, 'train'),
      counted(exercises.length, 'exercise'),
      counted(lessons.length, 'lesson'),
    ]);

    console.log(aligned(rows).join('\n'));
  }

  if (errors.length > 0) {
    console.error(problemLines({ errors, warnings: [] }).join('\n'));
    process.exitCode = EXIT.failed;
  }
}
