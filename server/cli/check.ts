/** `lineclear check` */

import type { Command } from 'commander';
import { NONE } from '../../shared/layout.ts';
import { loadMap } from '../library/load-map.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { mapArgument, timetableOption } from './arguments.ts';
import { EXIT, counted, printJson, problemLines, wantsJson } from './output.ts';

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('find the errors and design weaknesses in a map and its timetable')
    .addArgument(mapArgument())
    .addOption(timetableOption())
    .action(check);
}

function check(ref: string, flags: { timetable?: string }, command: Command): void {
  const { map, errors, warnings } = loadMap(ref, { timetable: flags.timetable });

  if (!map) process.exitCode = EXIT.failed;

  if (wantsJson(command)) {
    printJson({ errors, warnings });
    return;
  }

  const tally = `${counted(errors.length, 'error')}, ${counted(warnings.length, 'warning')}.`;

  console.log(
    [...problemLines({ errors, warnings }), map ? `${contentsOf(map)} ${tally}` : tally].join('\n'),
  );
}

function contentsOf({ layout, tables, timetable }: RailwayMap): string {
  const routes = tables.routes.filter(({ entrance }) => entrance !== NONE);
  const contents = [
    counted(layout.signals.length, 'signal'),
    counted(routes.length, 'route'),
    ...(tables.levers.length > 0
      ? [counted(tables.levers.length, 'lever'), counted(tables.sections.length, 'block section')]
      : []),
    counted(timetable.workings.length, 'train'),
  ];

  return `${layout.name}: ${contents.join(', ')}.`;
}
