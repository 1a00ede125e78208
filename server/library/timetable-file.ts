/** A timetable's file as text, whether it was saved as text or as a workbook. */

import type { Problems } from '../plan/problems.ts';
import { decode } from '../plan/reading/decode.ts';
import { hasHeader } from '../plan/reading/timetable-rows.ts';
import { sheetsOf, WorkbookError } from '../plan/reading/workbook.ts';
import { readFile } from './text-file.ts';

const ZIP = [0x50, 0x4b, 0x03, 0x04];
const OLD_EXCEL = [0xd0, 0xcf, 0x11, 0xe0];

const SAVE_IT_AGAIN = 'Save it as xlsx or CSV.';

export function readTimetableFile(file: string, problems: Problems): string | undefined {
  const bytes = readFile(file, problems);

  return bytes && timetableText(bytes, file, problems);
}

export function timetableText(bytes: Uint8Array, file: string, problems: Problems): string | undefined {
  const startsWith = (mark: number[]) => mark.every((byte, at) => bytes[at] === byte);
  const source = { file, line: 1 };

  if (startsWith(OLD_EXCEL))
    return void problems.error(source, 'This is an old xls workbook, or one with a password.', SAVE_IT_AGAIN);
  if (!startsWith(ZIP)) return decode(bytes, file, problems);

  try {
    for (const sheet of sheetsOf(bytes)) if (hasHeader(sheet)) return sheet.normalize('NFC');

    return '';
  } catch (error) {
    if (!(error instanceof WorkbookError)) throw error;

    return void problems.error(source, `This workbook cannot be read: ${error.message}.`, SAVE_IT_AGAIN);
  }
}
