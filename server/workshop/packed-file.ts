/** A file's bytes as a stream, unpacked on the way if it is gzipped or zipped. */

import { createReadStream } from 'node:fs';
import { open } from 'node:fs/promises';
import { pipeline, type Readable } from 'node:stream';
import { promisify } from 'node:util';
import { createGunzip } from 'node:zlib';
import yauzl from 'yauzl';
import { ImportError } from '../importers/report.ts';

const MOST_ENTRIES = 1000;

export interface PackedFile {
  chunks: AsyncIterable<Uint8Array>;
  /** From 0 to 1. */
  done: () => number;
}

/** Of a zip's files, the largest that has a `wanted` name; or else the largest of all. */
export async function openPacked(path: string, wanted: RegExp): Promise<PackedFile> {
  const file = await open(path);
  const [{ buffer: mark }, { size }] = await Promise.all([
    file.read(Buffer.alloc(2), 0, 2, 0),
    file.stat(),
  ]).finally(() => file.close());

  if (mark.toString('latin1') === 'PK') return openZipped(path, wanted).catch(damaged);

  const raw = createReadStream(path);
  const isGzipped = mark.toString('hex') === '1f8b';

  // A failure at either stage reaches whoever reads the last.
  return {
    chunks: guarded(isGzipped ? pipeline(raw, createGunzip(), () => {}) : raw),
    done: () => raw.bytesRead / size,
  };
}

async function openZipped(path: string, wanted: RegExp): Promise<PackedFile> {
  const zip = await promisify<string, yauzl.Options, yauzl.ZipFile>(yauzl.open)(path, { autoClose: false });
  const entries: yauzl.Entry[] = [];

  try {
    if (zip.entryCount > MOST_ENTRIES)
      throw new ImportError(`The zip holds more than ${MOST_ENTRIES} files.`);

    await new Promise((resolve, reject) =>
      zip
        .on('entry', (it: yauzl.Entry) => entries.push(it))
        .on('end', resolve)
        .on('error', reject),
    );

    const isWanted = ({ fileName }: yauzl.Entry) => Number(wanted.test(fileName));
    const [entry] = entries.sort(
      (a, b) => isWanted(b) - isWanted(a) || b.uncompressedSize - a.uncompressedSize,
    );
    if (!entry) throw new ImportError('The zip is empty.');

    const stream = await promisify<yauzl.Entry, Readable>(zip.openReadStream.bind(zip))(entry);
    let read = 0;

    return { chunks: guarded(stream, (bytes) => (read += bytes)), done: () => read / entry.uncompressedSize };
  } finally {
    // It waits for the stream.
    zip.close();
  }
}

async function* guarded(stream: Readable, count?: (bytes: number) => void): AsyncIterable<Uint8Array> {
  try {
    for await (const chunk of stream as AsyncIterable<Buffer>) {
      count?.(chunk.length);
      yield chunk;
    }
  } catch (error) {
    damaged(error);
  }
}

function damaged(error: unknown): never {
  const isOfUnpacking =
    !(error instanceof ImportError) && (error as NodeJS.ErrnoException).syscall === undefined;

  throw isOfUnpacking ? new ImportError(`It cannot be unpacked: ${(error as Error).message}.`) : error;
}
