/** `lineclear tables` */

import { Option, type Command } from 'commander';
import { mapArgument, mapOrFail } from './arguments.ts';
import { printJson, wantsJson } from './output.ts';
import { tablesAsCsv } from './tables/as-csv.ts';
import { tablesAsHtml } from './tables/as-html.ts';
import { tablesAsText } from './tables/as-text.ts';
import { controlTable } from './tables/control-table.ts';

const FORMATS = { text: tablesAsText, csv: tablesAsCsv, html: tablesAsHtml };

export function addTables(program: Command): void {
  const format = new Option('--format <format>', 'html is a printable page with the plan');

  program
    .command('tables')
    .description('print the control tables that are derived from a map')
    .addArgument(mapArgument())
    .addOption(format.choices(Object.keys(FORMATS)).default('text'))
    .action(tables);
}

function tables(ref: string, flags: { format: keyof typeof FORMATS }, command: Command): void {
  // The tables do not depend on the timetable, so a fault in that must not withhold them.
  const map = mapOrFail(ref, { timetable: null }, command);
  if (!map) return;

  const table = controlTable(map.layout, map.tables);

  if (wantsJson(command)) printJson(table);
  else process.stdout.write(FORMATS[flags.format](table, map.layout));
}
