/** A national timetable is too large to hold in memory, and a zip is read from its end: so it waits on the disk. */

import { createWriteStream } from 'node:fs';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import { LARGEST_CIF_MB, LARGEST_UPLOAD_MB } from '../../shared/workshop.ts';
import { Refusal } from './refusal.ts';

const MEGABYTE = 2 ** 20;
const LINE_END = 0x0a;
const TOO_LARGE = `That file is larger than ${LARGEST_CIF_MB} MB. Zip it first.`;
const NO_FOLDER = "Send the map's folder as a line of JSON, and then the file.";

/** `upload` is a line, which `use` is given, and then a file, which is gone once `use` has ended. */
export async function withSpooled(
  upload: Readable,
  declaredBytes: number,
  use: (line: Uint8Array, path: string) => Promise<void>,
): Promise<void> {
  if (declaredBytes > LARGEST_CIF_MB * MEGABYTE) throw new Refusal(TOO_LARGE);

  const folder = await mkdtemp(join(tmpdir(), 'lineclear-upload-'));
  const path = join(folder, 'file');
  const line: Buffer[] = [];
  let inLine = true;
  let bytes = 0;

  async function* afterLine(): AsyncIterable<Buffer> {
    // The sender could not be told of a refusal if its connection were destroyed.
    for await (const chunk of upload.iterator({ destroyOnReturn: false }) as AsyncIterable<Buffer>) {
      const end = inLine ? chunk.indexOf(LINE_END) : -1;

      if (inLine && bytes > LARGEST_UPLOAD_MB * MEGABYTE) throw new Refusal(NO_FOLDER);
      if ((bytes += chunk.length) > LARGEST_CIF_MB * MEGABYTE) throw new Refusal(TOO_LARGE);

      if (inLine) line.push(end < 0 ? chunk : chunk.subarray(0, end));
      inLine &&= end < 0;
      if (!inLine) yield chunk.subarray(end + 1);
    }
  }

  try {
    await pipeline(afterLine, createWriteStream(path)).catch((error: Error) => {
      throw upload.readableAborted ? new Refusal('The upload was cut short.') : error;
    });
    if (inLine) throw new Refusal(NO_FOLDER);

    await use(Buffer.concat(line), path);
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
