/** A class's results, with a row for each trainee. */

import { stringify } from 'csv-stringify/sync';
import { HEADINGS, type Heading, type Result } from '../../shared/exercise.ts';
import { samePost } from '../../shared/posts.ts';
import type { StoredTrainee } from '../store/classes.ts';

export interface ResultRow {
  trainee: StoredTrainee;
  rewinds: number;
  /** Of their copy, if it has ended. */
  result: Result | undefined;
}

const ALL_HEADINGS = Object.keys(HEADINGS) as Heading[];

const COLUMNS = [
  'name',
  'team',
  'post',
  'outcome',
  'score',
  'reason',
  ...ALL_HEADINGS.map((heading) => `lost_${heading}`),
  'delay_seconds',
  'attended_percent',
  'rewinds',
  'notes',
];

/** A spreadsheet would run `=1+1` as a formula, and turn `007`, `May 5` or `TRUE` into something else. */
const asText = (text: string): string =>
  /^(?!\p{L})(?=.)|^(true|false)$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*\W*\d[\d\W]*$/isu.test(
    text,
  )
    ? `'${text}`
    : text;

function recordOf({ trainee: { name, team, post, notes }, rewinds, result }: ResultRow) {
  const own = result?.posts.find((it) => samePost(it.post, post));
  const who = { name, team, post: post.name, rewinds, notes };
  if (!result || !own) return { ...who, outcome: 'not finished' };

  return {
    ...who,
    outcome: own.passed ? 'passed' : 'failed',
    score: own.score,
    reason: own.reason,
    ...Object.fromEntries(ALL_HEADINGS.map((heading) => [`lost_${heading}`, own.lost[heading]])),
    delay_seconds: Math.round(result.delaySeconds),
    attended_percent: Math.round(100 * own.attended),
  };
}

/** The byte order mark tells a spreadsheet that it is UTF-8, and quotes keep a name whole where `;` parts cells. */
export const resultsAsCsv = (rows: ResultRow[]): string =>
  stringify(rows.map(recordOf), {
    columns: COLUMNS,
    header: true,
    bom: true,
    record_delimiter: 'windows',
    quoted_match: /[;\t\r\n]/,
    cast: { string: asText },
  });
