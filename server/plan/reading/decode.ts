/** A file's bytes as text, however an editor or a spreadsheet saved it. */

import type { Problems } from '../problems.ts';

const SAMPLE_BYTES = 64;

export function decode(bytes: Uint8Array, file: string, problems: Problems): string | undefined {
  const text = unicodeText(bytes) ?? legacyText(bytes, file, problems);

  if (text.includes('\0')) {
    problems.error({ file, line: 1 }, 'This is not a text file.', 'Save it as plain text or CSV, in UTF-8.');
    return undefined;
  }

  return text.normalize('NFC');
}

function unicodeText(bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** UTF-16 shows itself by its byte-order mark, or by the zero byte beside each plain letter. */
function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  const firstZero = bytes.subarray(0, SAMPLE_BYTES).indexOf(0);
  if (firstZero < 0) return 'utf-8';

  return firstZero % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

/** Nothing marks a code page, so the author is told of the guess. */
function legacyText(bytes: Uint8Array, file: string, problems: Problems): string {
  // Streaming avoids a short cut by which some versions of Node read this encoding as Latin-1.
  const text = new TextDecoder('windows-1252').decode(bytes, { stream: true });
  const line = text.split(/\r\n?|\n/).findIndex((content) => /\P{ASCII}/u.test(content)) + 1;

  problems.warn(
    { file, line: Math.max(1, line) },
    'This file is not in UTF-8, so it is read as Windows-1252.',
    'Save it as UTF-8 if any letters come out wrong.',
  );

  return text;
}
