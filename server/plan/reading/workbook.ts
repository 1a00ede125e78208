/** The sheets of an xlsx workbook as CSV, with a line for each row so that errors can name it. */

import { stringify } from 'csv-stringify/sync';
import { unzipSync } from 'fflate';
import { SaxesParser } from 'saxes';
import { SECONDS_PER_DAY, clockText } from '../../../shared/units.ts';

const MOST_UNPACKED_MB = 24;
const MOST_ROWS = 100_000;
const MOST_COLUMNS = 100;
const MOST_CHARACTERS = 16_000_000;

/** The built-in number formats that show a time. */
const TIME_FORMATS = [18, 19, 20, 21, 22, 45, 46, 47].map(String);

/** Up to this many days, a time cell is hours past 24. Beyond, it has a date. */
const LONGEST_TIMETABLE = 4;

const WANTED =
  /^xl\/(?:workbook\.xml|_rels\/workbook\.xml\.rels|sharedStrings\.xml|styles\.xml|worksheets\/[^/]+\.xml)$/;

/** Its message ends the sentence "This workbook cannot be read:". */
export class WorkbookError extends Error {}

type Attributes = Record<string, string | undefined>;

/** In the order of their tabs. Each is read only when it is asked for. */
export function* sheetsOf(bytes: Uint8Array): Generator<string> {
  const files = unpack(bytes);
  const targets = new Map<string | undefined, string | undefined>();
  const sheets: (string | undefined)[] = [];

  if (!files['xl/workbook.xml']) throw new WorkbookError('it is a zip file, but not an xlsx one');

  walk(files['xl/_rels/workbook.xml.rels'], (_, { Id, Target }) => targets.set(Id, Target));
  walk(
    files['xl/workbook.xml'],
    (path, it) => path.endsWith('/sheet') && sheets.push(targets.get(it['r:id'])),
  );

  const strings = sharedStrings(files['xl/sharedStrings.xml']);
  const times = timeStyles(files['xl/styles.xml']);

  for (const target of sheets) yield csvOf(files[`xl/${target?.replace(/^\/xl\//, '')}`], strings, times);
}

function unpack(bytes: Uint8Array): Partial<Record<string, Uint8Array>> {
  let size = 0;

  try {
    return unzipSync(bytes, {
      filter({ name, originalSize }) {
        if (WANTED.test(name) && (size += originalSize) > MOST_UNPACKED_MB * 2 ** 20)
          throw new WorkbookError(`it unpacks to more than ${MOST_UNPACKED_MB} MB`);

        return WANTED.test(name);
      },
    });
  } catch (error) {
    throw error instanceof WorkbookError ? error : new WorkbookError('it is damaged or cut short');
  }
}

/** Tells of each element as it closes, by the names of its parent and itself. */
function walk(
  xml: Uint8Array | undefined,
  visit: (path: string, attributes: Attributes, text: string) => unknown,
): void {
  const parser = new SaxesParser();
  const open: string[] = [];
  let text = '';

  parser.on('error', () => {
    throw new WorkbookError('it is damaged');
  });
  parser.on('opentag', ({ name }) => {
    if (open.push(name.slice(name.indexOf(':') + 1)) > MOST_COLUMNS) throw new WorkbookError('it is damaged');
    text = '';
  });
  parser.on('text', (more) => (text += more));
  parser.on('closetag', ({ attributes }) => {
    const name = open.pop();

    visit(`${open.at(-1)}/${name}`, attributes, text);
  });

  if (xml) parser.write(new TextDecoder().decode(xml)).close();
}

const isText = (path: string): boolean => path === 'si/t' || path === 'is/t' || path === 'r/t';

function sharedStrings(xml: Uint8Array | undefined): string[] {
  const strings: string[] = [];
  let runs = '';

  walk(xml, (path, _, text) => {
    if (isText(path)) runs += text;
    if (path !== 'sst/si') return;

    strings.push(runs);
    runs = '';
  });

  return strings;
}

/** By style: whether it shows a number as a time. */
function timeStyles(xml: Uint8Array | undefined): boolean[] {
  const formats = new Set(TIME_FORMATS);
  const styles: boolean[] = [];

  walk(xml, (path, { numFmtId = '', formatCode = '' }) => {
    if (path === 'numFmts/numFmt' && /h/i.test(formatCode.replace(/"[^"]*"|\\./g, ''))) formats.add(numFmtId);
    if (path === 'cellXfs/xf') styles.push(formats.has(numFmtId));
  });

  return styles;
}

function csvOf(xml: Uint8Array | undefined, strings: string[], times: boolean[]): string {
  const rows: string[][] = [];
  let cells: string[] = [];
  let value = '';
  let characters = 0;

  walk(xml, (path, { r, t = 'n', s = '0' }, text) => {
    if (path === 'c/v' || isText(path)) value += text;

    if (path === 'row/c') {
      const shown =
        t === 's' ? (strings[Number(value)] ?? '') : t === 'n' ? numberText(value, times[Number(s)]) : value;
      const column = r === undefined ? cells.length : columnOf(r);

      if ((characters += shown.length) > MOST_CHARACTERS) throw new WorkbookError('it holds too much text');
      if (column < MOST_COLUMNS) cells[column] = shown.replace(/[\r\n]+/g, ' ');
      value = '';
    } else if (path === 'sheetData/row' && cells.some((cell) => cell !== '')) {
      const row = r === undefined ? rows.length : Number(r) - 1;
      if (!(row >= 0 && row < MOST_ROWS)) throw new WorkbookError(`it has more than ${MOST_ROWS} rows`);

      rows[row] = Array.from(cells, (cell) => cell ?? '');
    }
    if (path === 'sheetData/row') cells = [];
  });

  return stringify(Array.from(rows, (row) => row ?? []));
}

const columnOf = (reference: string): number =>
  [...reference.replace(/\d+$/, '')].reduce(
    (column, letter) => column * 26 + Number.parseInt(letter, 36) - 9,
    0,
  ) - 1;

function numberText(value: string, isTime: boolean): string {
  const number = Number(value);
  if (value === '' || !Number.isFinite(number)) return value;

  // Binary fractions are stored with more figures than were typed.
  if (!isTime) return String(Number(number.toPrecision(15)));

  const time = Math.round((number > LONGEST_TIMETABLE ? number % 1 : number) * SECONDS_PER_DAY);

  return `${Math.floor(time / 3600)}${clockText(time).slice('HH'.length)}`;
}
