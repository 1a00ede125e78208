/** From a file's bytes to its JSON, within limits that are checked before much is spent. */

import { Unzip, UnzipInflate, UnzipPassThrough } from 'fflate';
import bunzip from 'seek-bzip';
import { Problems } from '../../plan/problems.ts';
import { decode } from '../../plan/reading/decode.ts';
import { printable } from '../../plan/reading/wording.ts';
import { ImportError } from '../report.ts';

const MB = 2 ** 20;
export const MOST_BYTES = 24 * MB;
const MOST_PACKED_BYTES = 2 * MB;
const MOST_VALUES = 1_000_000;
const DEEPEST = 32;
const BZIP2 = 12;
/** Small, since each may inflate a thousandfold before it can be counted. */
const CHUNK = 4096;

export const tooLarge = (): ImportError => new ImportError(`It holds more than ${MOST_BYTES / MB} MB.`);

export function jsonIn(bytes: Uint8Array): unknown {
  if (bytes.length > MOST_BYTES) throw tooLarge();

  const isZip = bytes[0] === 0x50 && bytes[1] === 0x4b;
  const text = decode(isZip ? unzip(bytes) : bytes, '', new Problems());

  if (text?.trim() === '') throw new ImportError('It is empty.');
  if (!text?.trimStart().startsWith('{'))
    throw new ImportError('It is neither a JSON object nor a .ts2 zip.');
  checkShape(text);

  try {
    return JSON.parse(text.trim());
  } catch (error) {
    throw new ImportError(`Its JSON is damaged or cut short: ${printable((error as Error).message)}.`);
  }
}

/** A parser would spend many times a text's size on one that is all brackets. */
function checkShape(text: string): void {
  let [depth, values, inString] = [0, 0, false];

  for (let at = 0; at < text.length; at++) {
    const letter = text[at];

    if (letter === '"') inString = !inString;
    else if (inString) at += Number(letter === '\\');
    else if (letter === '}' || letter === ']') depth--;
    else if (letter === '{' || letter === '[' || letter === ',') {
      if (letter !== ',' && ++depth > DEEPEST)
        throw new ImportError(`It is nested more than ${DEEPEST} deep.`);
      if (++values > MOST_VALUES) throw new ImportError(`It holds more than ${MOST_VALUES} values.`);
    }
  }
}

/** Hands on the packed bytes, which can be unpacked only when they are all there. */
class StillPacked extends UnzipPassThrough {
  static override compression = BZIP2;
}

function unzip(bytes: Uint8Array): Uint8Array {
  if (bytes.length > MOST_PACKED_BYTES)
    throw new ImportError(`It is a zip of more than ${MOST_PACKED_BYTES / MB} MB. Unpack it first.`);

  const chunks: Uint8Array[] = [];
  const found = { compression: -1, size: 0, whole: false };
  const zip = new Unzip((file) => {
    if (found.compression !== -1 || !/(?:^|\/)simulation\.json$/i.test(file.name)) return;

    found.compression = file.compression;
    file.ondata = (error, chunk, last) => {
      if (error) throw error;
      if ((found.size += chunk.length) > MOST_BYTES) throw tooLarge();

      chunks.push(chunk);
      found.whole = last;
    };
    file.start();
  });

  zip.register(UnzipInflate);
  zip.register(StillPacked);

  try {
    for (let at = 0; at < bytes.length && !found.whole; at += CHUNK)
      zip.push(bytes.subarray(at, at + CHUNK), at + CHUNK >= bytes.length);
    if (found.compression === -1) throw new ImportError('It is a zip with no simulation.json in it.');

    return found.compression === BZIP2 ? unbzip(Buffer.concat(chunks)) : Buffer.concat(chunks);
  } catch (error) {
    if (error instanceof ImportError) throw error;

    throw new ImportError(
      'It is a zip that is damaged, cut short, or packed by other than deflate or bzip2.',
    );
  }
}

function unbzip(packed: Buffer): Uint8Array {
  const unpacked = new Uint8Array(MOST_BYTES);
  let [read, written] = [0, 0];

  bunzip.decode(
    {
      readByte: () => packed.readUInt8(read++),
      read: (into: Uint8Array, at: number, count: number) => packed.copy(into, at, read, (read += count)),
    },
    {
      writeByte(byte) {
        if (written === MOST_BYTES) throw tooLarge();
        unpacked[written++] = byte;
      },
    },
  );

  return unpacked.subarray(0, written);
}
