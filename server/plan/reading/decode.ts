/** A file's bytes as text, however an editor or a spreadsheet saved it. */

import type { Problems } from '../problems.ts';

const SAMPLE_BYTES = 64;
const UNREADABLE = '\ufffd';

export function decode(bytes: Uint8Array, file: string, problems: Problems): string | undefined {
  const unicode = unicodeText(bytes);
  const text = unicode ?? legacyText(bytes);

  if (text.includes('\0')) {
    const fault = 'This is not a text file: it holds a zero byte.';
    problems.error({ file, line: lineWith('\0', text) }, fault, 'Save it as plain text or CSV, in UTF-8.');
    return undefined;
  }

  // Nothing marks a code page, so the author is told of the guess.
  if (unicode === undefined) {
    problems.warn(
      { file, line: lineWith(UNREADABLE, new TextDecoder().decode(bytes)) },
      'This line is not UTF-8, so the whole file is read as Windows-1252.',
      'Save it as UTF-8 if any letters come out wrong.',
    );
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
export function encodingOf(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf-16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf-16be';

  const sample = bytes.subarray(0, SAMPLE_BYTES);
  const zeros = sample.filter((byte) => byte === 0).length;
  if (zeros <= sample.length / 4) return 'utf-8';

  return sample.indexOf(0) % 2 === 1 ? 'utf-16le' : 'utf-16be';
}

/** Streaming avoids a short cut by which some versions of Node read this encoding as Latin-1. */
function legacyText(bytes: Uint8Array): string {
  return new TextDecoder('windows-1252').decode(bytes, { stream: true });
}

function lineWith(letter: string, text: string): number {
  return text.split(letter, 1)[0].split(/\r\n?|\n/).length;
}
