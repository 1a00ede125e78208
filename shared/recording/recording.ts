/** Opens a recording. All of it is checked first, so that nothing is found wrong in the middle of playing it. */

import type { Chart } from '../chart.ts';
import { checkFileSize, cutBeforeStart, readBlocks, readVersion, type Block } from './blocks.ts';
import {
  MOST_ENTRIES,
  MOST_PART_BYTES,
  MOST_UNPACKED_BYTES,
  corrupt,
  megabytes,
  tooLarge,
  type Entry,
} from './format.ts';
import { fitTo } from './fit.ts';
import { unpack, unpackedBytes } from './packing.ts';
import { readHead } from './read-head.ts';
import { parseJson, readReel, type Reel } from './reel.ts';

export interface Recording {
  formatVersion: number;
  /** The map's ID. */
  map: string;
  chart: Chart;
  firstTick: number;
  lastTick: number;
  /** The file stops short of its end mark, or has too many entries to read on. It plays up to `lastTick` all the same. */
  cut: boolean;
  /** Every name that a player went by. */
  players: Set<string>;
  /** In order of time. */
  entries: Entry[];
  /** Still packed, in order of time. Each holds good until the next begins. */
  reels: { firstTick: number; blocks: Block[] }[];
}

/** Called between reels with the share that is done. By waiting, it lets a server or a page get on with other work. */
export type Pause = (done: number) => void | Promise<void>;

/** Rejects with a `RecordingError` if the file cannot be played. */
export async function openRecording(file: Uint8Array, pause?: Pause): Promise<Recording> {
  const formatVersion = readVersion(file);
  const { head, reels, cut } = partsOf(file);
  const { map, chart } = readHead(parseJson(unpack([head])));
  const recording: Recording = {
    formatVersion,
    map,
    chart,
    firstTick: 0,
    lastTick: 0,
    cut,
    players: new Set(),
    entries: [],
    reels: [],
  };
  const checkFit = fitTo(chart);

  for (const [index, blocks] of reels.entries()) {
    // A recorder that has been restarted cannot count its earlier entries, so too many is no reason to lose them all.
    if (recording.entries.length > MOST_ENTRIES) {
      recording.cut = true;
      break;
    }

    const reel = readReel(unpack(blocks));

    reel.moments.forEach(checkFit);
    addReel(recording, blocks, reel);
    await pause?.((index + 1) / reels.length);
  }
  recording.entries.sort((one, other) => one.tick - other.tick);

  return recording;
}

/** Checksums and declared sizes settle most refusals here, before anything is unpacked. */
function partsOf(file: Uint8Array): { head: Block; reels: Block[][]; cut: boolean } {
  checkFileSize(file.length);

  const blocks = [...readBlocks(file)];
  const [head, ...rest] = blocks.filter(({ kind }) => kind !== 'end');
  const reels: Block[][] = [];

  if (rest.length === 0) throw cutBeforeStart();
  if (head.kind !== 'head' || rest[0].kind !== 'reel' || rest.some(({ kind }) => kind === 'head'))
    throw corrupt('its blocks are out of order');

  for (const block of rest) {
    if (block.kind === 'reel') reels.push([]);
    reels[reels.length - 1].push(block);
  }

  if (unpackedBytes(blocks) > MOST_UNPACKED_BYTES)
    throw tooLarge(`it unpacks to more than the limit of ${megabytes(MOST_UNPACKED_BYTES)}`);
  if ([[head], ...reels].some((part) => unpackedBytes(part) > MOST_PART_BYTES))
    throw tooLarge(`one part of it unpacks to more than the limit of ${megabytes(MOST_PART_BYTES)}`);

  return { head, reels, cut: blocks[blocks.length - 1].kind !== 'end' };
}

function addReel(recording: Recording, blocks: Block[], { moments, entries }: Reel): void {
  const firstTick = moments[0].tick;

  // After a restart, the game may go on from a little before where its recording had got to.
  while ((recording.reels.at(-1)?.firstTick ?? -1) >= firstTick) recording.reels.pop();
  while (firstTick < recording.lastTick && (recording.entries.at(-1)?.tick ?? -1) > firstTick)
    recording.entries.pop();

  recording.reels.push({ firstTick, blocks });
  recording.firstTick = recording.reels[0].firstTick;
  recording.lastTick = moments[moments.length - 1].tick;

  for (const { steps } of moments) {
    for (const { collection, fields } of steps) {
      if (collection.name === 'players' && fields?.name) recording.players.add(String(fields.name));
    }
  }
  for (const entry of entries) recording.entries.push(entry);
}
