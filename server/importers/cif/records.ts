/** The lines of a CIF file, from its bytes as they come. No more than one chunk is ever held. */

import { encodingOf } from '../../plan/reading/decode.ts';
import { printable } from '../../plan/reading/wording.ts';
import { ImportError } from '../report.ts';

const RECORD_TYPES = new Set('HD TI TA TD AA BS BX TN LO LI CR LT LN ZZ'.split(' '));

/** A record has 80 columns. */
const LONGEST_LINE = 400;
const MOST_IDLE_LINES = 10_000;
const MOST_GB = 4;

/** Calls back with each record and its line's number. */
export async function readRecords(
  chunks: AsyncIterable<Uint8Array>,
  onRecord: (record: string, line: number) => void,
): Promise<void> {
  let decoder: InstanceType<typeof TextDecoder> | undefined;
  let [rest, line, idle, bytes] = ['', 0, 0, 0];

  function take(text: string): void {
    line++;

    if (RECORD_TYPES.has(text.slice(0, 2)) && text.length <= LONGEST_LINE) return onRecord(text, line);

    // Blank lines, the Rail Delivery Group's remarks, and the mark that ends a DOS file.
    if (!/^(?:\s*\p{Cc}?$|\/!!)/u.test(text) || ++idle > MOST_IDLE_LINES) throw notCif(text, line);
  }

  for await (const chunk of chunks) {
    if ((bytes += chunk.length) > MOST_GB * 2 ** 30)
      throw new ImportError(`It holds more than ${MOST_GB} GB.`);

    decoder ??= new TextDecoder(encodingOf(chunk));

    // A return at the very end may be the first half of a line end.
    const lines = (rest + decoder.decode(chunk, { stream: true })).split(/\r\n|\n|\r(?!$)/);

    rest = lines.pop()!;
    for (const text of lines) take(text);
    if (rest.length > LONGEST_LINE) throw notCif(rest, line + 1);
  }

  take(rest.trimEnd());
  if (line === idle) throw new ImportError('It holds no CIF records.');
}

const notCif = (text: string, line: number): ImportError =>
  new ImportError(`Line ${line} is not a CIF record: "${printable(text, 30)}".`);

/** Columns are counted from 1, and both ends are included, as the format's own description has them. */
export const field = (record: string, first: number, last = first): string =>
  record.slice(first - 1, last).trim();
