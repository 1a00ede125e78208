/** `lineclear check` */

import type { Command } from 'commander';
import { NONE } from '../../shared/layout.ts';
import { rehearse } from '../game/rehearsal.ts';
import { loadMap, withExercises, type SourcedMap } from '../library/load-map.ts';
import { Problems } from '../plan/problems.ts';
import { mapArgument, timetableOption } from './arguments.ts';
import { EXIT, counted, printJson, problemLines, wantsJson } from './output.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find the errors and design weaknesses in a map, its timetable, exercises and lessons')
    .addArgument(mapArgument())
    .addOption(timetableOption())
    .action(check);
}

function check(ref: string, flags: { timetable?: string }, command: Command): void {
  const loaded = loadMap(ref, { timetable: flags.timetable });
  const { map } = loaded;
  const { errors, warnings } = withExercises(loaded);
  const rehearsed = new Problems();

  for (const lesson of map?.lessons ?? []) rehearse(lesson, rehearsed);
  errors.push(...rehearsed.errors);
  warnings.push(...rehearsed.warnings);

  if (errors.length > 0) process.exitCode = EXIT.failed;

  if (wantsJson(command)) {
    printJson({ errors, warnings });
    return;
  }

  const tally = `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}.`;

  console.log(
    [...problemLines({ errors, warnings }), map ? `${contentsOf(map)} ${tally}` : tally].join('\n'),
  );
}

function contentsOf({ layout, tables, timetable, exercises, lessons }: SourcedMap): string {
  const routes = tables.routes.filter(({ entrance }) => entrance !== NONE);
  const contents = [
    counted(layout.signals.length, 'signal'),
    counted(routes.length, 'route'),
    ...(tables.levers.length > 0
      ? [counted(tables.levers.length, 'lever'), counted(tables.sections.length, 'block section')]
      : []),
    counted(timetable.workings.length, 'train'),
    ...(exercises.length > 0 ? [counted(exercises.length, 'exercise')] : []),
    ...(lessons.length > 0 ? [counted(lessons.length, 'lesson')] : []),
  ];

  return `${layout.name}: ${contents.join(', ')}.`;
}
