/** The workshop's routes. */

import type { RailwayCard } from '../../shared/protocol.ts';
import type { Bulletin, Folder, Intake, Preview, Verification } from '../../shared/workshop.ts';
import { api } from '../shell/address.ts';
import type { Schema } from './editor/schema-walk.ts';

const FILE = 'application/octet-stream';
const PATIENCE_MS = 2 * 60_000;
const LONG_PATIENCE_MS = 30 * 60_000;

export interface Following {
  /** `done` runs from 0 to 1 in each stage. */
  onProgress: (stage: 'sending' | 'working', done: number) => void;
  signal: AbortSignal;
}

export const requests = {
  schema: (name: string) => api.call<Schema>(`schemas/${name}.json`),
  shippedMaps: () => api.call<RailwayCard[]>('workshop/maps'),
  shippedMap: (id: string) =>
    api.call<Folder>(`workshop/maps/${encodeURIComponent(id)}`, undefined, PATIENCE_MS),
  check: (files: Folder) => api.call<Preview>('workshop/check', { files }, PATIENCE_MS),
  play: (files: Folder) => api.call<{ code: string }>('workshop/games', { files }, PATIENCE_MS),

  async open(name: string, body: Blob): Promise<Intake> {
    const route = `workshop/files?name=${encodeURIComponent(name)}`;

    return (
      await api.send(route, { method: 'POST', type: FILE, body }, PATIENCE_MS)
    ).json() as Promise<Intake>;
  },

  verify: (files: Folder, following: Following) =>
    follow<Verification>('verify', 'application/json', JSON.stringify({ files }), following),

  importTs2: (file: Blob, following: Following) => follow<Intake>('import/ts2', FILE, file, following),

  importCif: (files: Folder, file: Blob, date: string, following: Following) =>
    follow<Intake>(
      `import/cif?date=${date}`,
      FILE,
      new Blob([JSON.stringify({ files }), '\n', file]),
      following,
    ),
};

async function follow<Result>(
  route: string,
  type: string,
  body: string | Blob,
  { onProgress, signal }: Following,
) {
  const response = await api.send(
    `workshop/${route}`,
    { method: 'POST', type, body, signal },
    LONG_PATIENCE_MS,
  );
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let unread = '';

  for (let piece = await reader.read(); !piece.done; piece = await reader.read()) {
    const lines = (unread + piece.value).split('\n');

    unread = lines.pop()!;

    for (const bulletin of lines.map((line) => JSON.parse(line) as Bulletin<Result>)) {
      if ('result' in bulletin) return bulletin.result;
      if ('error' in bulletin) throw new Error(bulletin.error);

      onProgress('working', bulletin.progress);
    }
  }

  throw new Error('The server stopped before it had finished.');
}
