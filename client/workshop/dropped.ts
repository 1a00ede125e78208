/** Files as they come from a drop or a chooser, and a folder as it leaves. */

import { strToU8, zipSync } from 'fflate';
import {
  LARGEST_UPLOAD_MB,
  MOST_FILES,
  TIMETABLE_FILE,
  type Folder,
  type Intake,
} from '../../shared/workshop.ts';
import { fileNameFor } from '../instructor/maker/files.ts';
import { download } from '../shell/download.ts';
import { titleOf } from './projects.ts';
import { requests } from './requests.ts';

export interface Dropped {
  path: string;
  file: File;
}

const TOO_MANY = `A folder may hold ${MOST_FILES} files.`;

export const chosenIn = (input: HTMLInputElement): Dropped[] =>
  [...(input.files ?? [])].map((file) => ({ path: file.webkitRelativePath || file.name, file }));

/** It must be called while the drop is being handled. */
export async function droppedIn({ items }: DataTransfer): Promise<Dropped[]> {
  const dropped: Dropped[] = [];
  const tops = [...items].map((item) => item.webkitGetAsEntry() ?? item.getAsFile());

  async function gather(entry: FileSystemEntry): Promise<void> {
    if (entry.name.startsWith('.')) return;
    if (dropped.length >= MOST_FILES) throw new Error(TOO_MANY);

    if (entry.isFile) {
      const file = await new Promise<File>((resolve, reject) =>
        (entry as FileSystemFileEntry).file(resolve, reject),
      );

      return void dropped.push({ path: entry.fullPath.slice(1), file });
    }

    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const more = () =>
      new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));

    for (let batch = await more(); batch.length > 0; batch = await more())
      for (const each of batch) await gather(each);
  }

  for (const top of tops) {
    if (top instanceof File) dropped.push({ path: top.name, file: top });
    else if (top) await gather(top);
  }

  return dropped;
}

/** The importer that a lone file is for, if its name shows that. */
export function importerFor([first, ...more]: Dropped[]): 'ts2' | 'cif' | undefined {
  if (!first || more.length > 0) return undefined;
  if (/\.(ts2|json)$/i.test(first.path)) return 'ts2';

  return /\.(cif|mca|gz)$/i.test(first.path) ? 'cif' : undefined;
}

/** The server reads them, as `check` would. Several go as one zip. */
export async function openDropped(all: Dropped[]): Promise<Intake> {
  const dropped = all.filter(({ path }) => !/(^|\/)\./.test(path));

  if (dropped.length === 0) throw new Error('There is no file in that.');
  if (dropped.length > MOST_FILES) throw new Error(TOO_MANY);
  if (dropped.reduce((sum, { file }) => sum + file.size, 0) > LARGEST_UPLOAD_MB * 2 ** 20)
    throw new Error(
      `That is larger than the ${LARGEST_UPLOAD_MB} MB that a map's folder may be. For a national timetable, choose "Import CIF".`,
    );
  if (dropped.length === 1) return requests.open(dropped[0].file.name, dropped[0].file);

  const entries = dropped.map(
    async ({ path, file }) => [path, new Uint8Array(await file.arrayBuffer())] as const,
  );

  return requests.open('folder.zip', zipOf(await Promise.all(entries)));
}

const zipOf = (entries: (readonly [string, Uint8Array])[]): Blob =>
  new Blob([zipSync(Object.fromEntries(entries))], { type: 'application/zip' });

export function downloadFolder(files: Folder): void {
  const name = fileNameFor(titleOf(files), 'railway', '');
  // An empty timetable is no timetable.
  const worthKeeping = Object.entries(files).filter(([path, text]) => path !== TIMETABLE_FILE || text.trim());

  download(zipOf(worthKeeping.map(([path, text]) => [`${name}/${path}`, strToU8(text)])), `${name}.zip`);
}
