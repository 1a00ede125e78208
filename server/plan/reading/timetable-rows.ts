/** A timetable's text as rows of named cells. It forgives what spreadsheets and hands do to CSV. */

import { CsvError, parse } from 'csv-parse/sync';
import { spend } from '../effort.ts';
import type { Problems, Source } from '../problems.ts';
import { alternatives, nearest, quoted } from './wording.ts';

const COLUMNS = ['train', 'stock', 'place', 'platform', 'arrive', 'depart', 'pass', 'next'] as const;
const NEEDED: Column[] = ['train', 'stock', 'place'];
const DELIMITERS = [',', ';', '\t', '|'];
const USUAL_HEADER = 'train,stock,place,platform,arrive,depart';

/** A spreadsheet's `#REF!` or `#N/A` is no remark: its row must not vanish. */
const REMARK = /^(?:#(?![A-Z/0]+[!?]$|N\/A$)|```)/;

/** Enough to tell the header from a title, even when one of its names is misspelt. */
const FEWEST_KNOWN_COLUMNS = 3;
const MOST_TITLE_LINES = 50;
const MOST_ROWS = 100_000;
const LONGEST_ROW = 20_000;

export type Column = (typeof COLUMNS)[number];
export type Row = Record<Column, string> & { source: Source };

interface Cells {
  source: Source;
  cells: string[];
}

const tidy = (cell: string): string =>
  cell
    .replace(/[\u200b\ufeff]/g, '')
    .replace(/\s+/g, ' ')
    .trim();
const isColumn = (name: string): name is Column => (COLUMNS as readonly string[]).includes(name);
const headingOf = (cell: string): string => tidy(cell.replaceAll('"', '')).toLowerCase();
const isHeader = (cells: string[]): boolean =>
  cells.map(headingOf).filter(isColumn).length >= FEWEST_KNOWN_COLUMNS;
const isRemark = (cells: string[]): boolean => REMARK.test(cells.find((cell) => cell !== '') ?? '#');

export function readRows(text: string, file: string, problems: Problems): Row[] | undefined {
  const lines = text.split(/\r\n?|\n/, MOST_ROWS + 1);

  if (lines.length > MOST_ROWS) {
    problems.error(
      { file, line: MOST_ROWS },
      `The timetable has more than ${MOST_ROWS} rows.`,
      'Make it shorter.',
    );
    return undefined;
  }

  const long = lines.findIndex((line) => line.length > LONGEST_ROW);

  if (long >= 0) {
    problems.error(
      { file, line: long + 1 },
      `This row is longer than ${LONGEST_ROW} characters.`,
      'Check that it is the right file.',
    );
    return undefined;
  }

  const start = findHeader(lines);
  if (!start) {
    problems.error({ file, line: 1 }, 'The timetable has no header row.', `Start it with "${USUAL_HEADER}".`);
    return undefined;
  }

  const [header, ...body] = splitCells(lines, start, file, problems) ?? [];
  const columns = header && readHeader(header, problems);
  if (!columns) return undefined;

  return withOneSpelling(
    body
      .filter(({ cells }) => !isRemark(cells) && !isHeader(cells))
      .map((row) => rowOf(row, columns, problems)),
  );
}

/** A British headcode has a capital. Any other is spelt throughout as it first was. */
function withOneSpelling(rows: Row[]): Row[] {
  const spellings = new Map(rows.toReversed().map(({ train }) => [train.toLowerCase(), train]));
  const spelt = (name: string) =>
    /^\d[a-z]\d\d$/i.test(name) ? name.toUpperCase() : spellings.get(name.toLowerCase());

  return rows.map((row) => ({
    ...row,
    train: spelt(row.train)!,
    next: spelt(row.next) ?? row.next.replace(/\S+/g, (name) => spelt(name) ?? name),
  }));
}

export const hasHeader = (text: string): boolean =>
  findHeader(text.split('\n', MOST_TITLE_LINES)) !== undefined;

function findHeader(lines: string[]): { index: number; delimiter: string } | undefined {
  for (const [index, line] of lines.slice(0, MOST_TITLE_LINES).entries()) {
    const delimiter = DELIMITERS.find((candidate) => isHeader(line.split(candidate)));
    if (delimiter && !line.startsWith('#')) return { index, delimiter };
  }

  return undefined;
}

function splitCells(
  lines: string[],
  { index, delimiter }: { index: number; delimiter: string },
  file: string,
  problems: Problems,
): Cells[] | undefined {
  const rows: Cells[] = [];
  let line = index + 1;

  try {
    parse(lines.slice(index).join('\n'), {
      delimiter,
      ltrim: delimiter !== '\t',
      relax_column_count: true,
      relax_quotes: true,
      on_record: (cells: string[], { lines: linesRead }) => {
        spend(50 * cells.length);
        rows.push({ source: { file, line }, cells: cells.map(tidy) });
        line = index + linesRead + 1;
        return null;
      },
    });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;

    problems.error(
      { file, line },
      'A quotation mark in this row is never closed.',
      'Close it, or take it out.',
    );
    return undefined;
  }

  return rows;
}

/** The heading of each column, in order. */
function readHeader({ source, cells }: Cells, problems: Problems): string[] | undefined {
  const errorsBefore = problems.errors.length;
  const headings = cells.map(headingOf);
  const absent = COLUMNS.filter((column) => !headings.includes(column));
  const misspelt: (string | undefined)[] = [];

  headings.forEach((heading, index) => {
    if (isColumn(heading)) {
      if (headings.indexOf(heading) === index) return;
      problems.error(source, `There are two columns called ${heading}.`, 'Remove one of them.');
    } else if (heading !== '') {
      const meant = nearest(heading, absent) ?? absent.find((column) => heading.startsWith(column));
      misspelt.push(meant);

      if (meant)
        problems.error(source, `There is no column called ${quoted(heading)}.`, `Did you mean "${meant}"?`);
      else
        problems.warn(
          source,
          `The column ${quoted(heading)} is not used.`,
          `Columns are ${alternatives(COLUMNS)}.`,
        );
    }
  });

  for (const column of NEEDED) {
    if (headings.includes(column) || misspelt.includes(column)) continue;
    problems.error(source, `The timetable has no ${column} column.`, `Start it with "${USUAL_HEADER}".`);
  }

  return problems.errors.length === errorsBefore ? headings : undefined;
}

function rowOf({ source, cells }: Cells, headings: string[], problems: Problems): Row {
  if (cells.slice(headings.length).some((cell) => cell !== '')) {
    const fault = `This row has ${cells.length} cells, but the header has ${headings.length}.`;
    problems.error(
      source,
      fault,
      'Take out the extra ones, and put quotation marks round a name with a comma.',
    );
  }

  const named = COLUMNS.map((column) => [column, cells[headings.indexOf(column)] ?? '']);

  return { source, ...(Object.fromEntries(named) as Record<Column, string>) };
}
