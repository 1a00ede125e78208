/** Finds the maps that a map takes as its parts, and keeps their text. */

import { dirname, resolve } from 'node:path';
import { existsSync } from 'node:fs';
import { Problems, type Source } from '../plan/problems.ts';
import type { PartText } from '../plan/reading/read-map.ts';
import { findMapFiles, shippedMapsFolder } from './map-files.ts';
import { readTextFile } from './text-file.ts';

/** By the name or path that the map gives each. */
export type PartTexts = Record<string, string>;

/** A path from the map's own folder; or else the name of a map beside that folder, or of a shipped one. */
export function partFromFile(ref: string, source: Source, problems: Problems): PartText | undefined {
  const folder = dirname(source.file);
  const path = [resolve(folder, ref), resolve(folder, '..', ref)].find((it) => existsSync(it));
  const missing = new Problems();
  const files = findMapFiles(path ?? ref, shippedMapsFolder(), missing);
  const text = files && readTextFile(files.map, problems);

  problems.errors.push(...missing.errors.map((problem) => ({ ...problem, ...source })));

  return files && text !== undefined ? { file: files.map, text } : undefined;
}

/** It reads no file, so the map may have come from anyone. */
export function partFromTexts(
  texts: PartTexts,
  ref: string,
  source: Source,
  problems: Problems,
): PartText | undefined {
  if (Object.hasOwn(texts, ref)) return { file: ref, text: texts[ref] };

  problems.error(source, 'This part did not come with the map.', 'Add its file.');
  return undefined;
}
