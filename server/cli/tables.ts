/** `lineclear tables` */

import { Option, type Command } from 'commander';
import { mapArgument, mapOrFail } from './arguments.ts';
import { EXIT, printJson, wantsJson } from './output.ts';
import { CSV_TABLES, tablesAsCsv, type CsvTable } from './tables/as-csv.ts';
import { tablesAsHtml } from './tables/as-html.ts';
import { tablesAsText } from './tables/as-text.ts';
import { controlTable } from './tables/control-table.ts';

const FORMATS = ['text', 'csv', 'html'] as const;

interface TablesFlags {
  format: (typeof FORMATS)[number];
  table?: CsvTable;
}

export function addTables(program: Command): void {
  const format = new Option('--format <format>', 'html is a printable page with the plan');
  const table = new Option('--table <table>', 'which table to print as csv; levers is the locking charts');

  program
    .command('tables')
    .description('print the control tables and locking charts that are derived from a map')
    .addArgument(mapArgument())
    .addOption(format.choices(FORMATS).default('text'))
    .addOption(table.choices(Object.keys(CSV_TABLES)).implies({ format: 'csv' }))
    .action(tables);
}

function tables(ref: string, flags: TablesFlags, command: Command): void {
  if (flags.table && flags.format !== 'csv')
    command.error(`--table is for csv only: ${flags.format} holds every table.`, {
      exitCode: EXIT.wrongUsage,
    });

  // The tables do not depend on the timetable, so a fault in that must not withhold them.
  const map = mapOrFail(ref, { timetable: null }, command);
  if (!map) return;

  const table = controlTable(map.layout, map.tables);

  if (wantsJson(command)) return printJson(table);

  const formats = { text: tablesAsText, html: tablesAsHtml, csv: () => tablesAsCsv(table, flags.table) };

  process.stdout.write(formats[flags.format](table, map.layout));
  if (flags.format === 'csv' && !flags.table && table.frames.length > 0)
    console.error('These are the routes. Add --table levers for the locking charts, or --table blocks.');
}
