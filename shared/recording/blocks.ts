/**
 * The file's framing: a signature, then blocks that are only ever appended. A block's header has a checksum of its
 * own, so that a damaged length cannot pass for a file that was cut off.
 */

import CRC32 from 'crc-32';
import { FORMAT_VERSION, MOST_FILE_BYTES, RecordingError, corrupt, megabytes, tooLarge } from './format.ts';

/** As in PNG, these bytes show up a transfer that took the file for text. */
const SIGNATURE = Uint8Array.from('\x89Lineclear\r\n\x1a\n', (character) => character.charCodeAt(0));
const PREAMBLE_BYTES = SIGNATURE.length + 2;

/** `reel` opens a compressed stream with a keyframe, and `more` carries that stream on. */
const KINDS = ['head', 'reel', 'more', 'end'] as const;
const AT = { kind: 0, packed: 1, unpacked: 5, bodySum: 9, headerSum: 13 };
const HEADER_BYTES = 17;

export interface Block {
  kind: (typeof KINDS)[number];
  /** How many bytes the body unpacks to. */
  unpacked: number;
  body: Uint8Array;
}

const viewOf = (bytes: Uint8Array) => new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

export function joinBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((length, part) => length + part.length, 0));
  let offset = 0;

  for (const part of parts) {
    joined.set(part, offset);
    offset += part.length;
  }

  return joined;
}

export function preamble(): Uint8Array {
  const bytes = joinBytes([SIGNATURE, new Uint8Array(2)]);

  viewOf(bytes).setUint16(SIGNATURE.length, FORMAT_VERSION);

  return bytes;
}

export function writeBlock({ kind, unpacked, body }: Block): Uint8Array {
  const bytes = joinBytes([new Uint8Array(HEADER_BYTES), body]);
  const header = viewOf(bytes);

  header.setUint8(AT.kind, KINDS.indexOf(kind));
  header.setUint32(AT.packed, body.length);
  header.setUint32(AT.unpacked, unpacked);
  header.setInt32(AT.bodySum, CRC32.buf(body));
  header.setInt32(AT.headerSum, CRC32.buf(bytes.subarray(0, AT.headerSum)));

  return bytes;
}

/** What a whole file ends with. Without it, a reader says that the recording was cut off. */
export const END_OF_RECORDING = writeBlock({ kind: 'end', unpacked: 0, body: new Uint8Array() });

export function readVersion(file: Uint8Array): number {
  const signed = SIGNATURE.every((byte, index) => index >= file.length || file[index] === byte);

  if (file.length === 0) throw new RecordingError('empty', 'This file is empty.');
  if (!signed) throw notARecording(file);
  if (file.length < PREAMBLE_BYTES) throw cutBeforeStart();

  const version = viewOf(file).getUint16(SIGNATURE.length);

  if (version === 0) throw corrupt('it has no format version');
  if (version > FORMAT_VERSION) {
    throw new RecordingError(
      'later-version',
      `This recording is from a later Lineclear: its format is version ${version}, and this one reads up to version ${FORMAT_VERSION}. Update Lineclear to play it.`,
    );
  }

  return version;
}

export const cutBeforeStart = (): RecordingError =>
  new RecordingError(
    'empty',
    'This recording is cut off before its first moment, so there is nothing to play.',
  );

export function checkFileSize(bytes: number): void {
  if (bytes > MOST_FILE_BYTES) throw tooLarge(`the limit for a file is ${megabytes(MOST_FILE_BYTES)}`);
}

/** Every block that is there in full. */
export function* readBlocks(file: Uint8Array): Generator<Block> {
  const view = viewOf(file);

  for (let start = PREAMBLE_BYTES; start + HEADER_BYTES <= file.length;) {
    const kind = KINDS[view.getUint8(start + AT.kind)];
    const end = start + HEADER_BYTES + view.getUint32(start + AT.packed);
    const damaged = () => corrupt(`the block at byte ${start} is damaged`);

    if (
      !kind ||
      CRC32.buf(file.subarray(start, start + AT.headerSum)) !== view.getInt32(start + AT.headerSum)
    )
      throw damaged();
    if (end > file.length) return;

    const body = file.subarray(start + HEADER_BYTES, end);
    if (CRC32.buf(body) !== view.getInt32(start + AT.bodySum)) throw damaged();

    yield { kind, unpacked: view.getUint32(start + AT.unpacked), body };
    start = end;
  }
}

function notARecording(file: Uint8Array): RecordingError {
  const opening = new TextDecoder().decode(file.subarray(0, 4 * PREAMBLE_BYTES)).replaceAll('\0', '');

  return /^[^ -~]*Lineclear[\r\n]/.test(opening)
    ? corrupt('it has been saved or sent as text, which changes its bytes. Copy the original again')
    : new RecordingError('not-a-recording', 'This file is not a Lineclear recording.');
}
