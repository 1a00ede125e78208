/** What a recording's writer and its readers agree on. `docs/replay.md` describes the format. */

import type { Chart } from '../chart.ts';
import type { Command } from '../commands.ts';
import type { RailwayEvent } from '../events.ts';
import type { Post } from '../posts.ts';
import type { Refusal } from '../refusals.ts';

/** A new field or collection in the game's state needs no new version. A change of meaning does. */
export const FORMAT_VERSION = 1;
export const FILE_EXTENSION = '.lineclear';

export const MEGABYTE = 1024 * 1024;

/** A reader refuses whatever goes past these, and a recorder stops short of them. */
export const MOST_FILE_BYTES = 64 * MEGABYTE;
export const MOST_UNPACKED_BYTES = 512 * MEGABYTE;
/** Of the head, or of one reel: the most that is ever unpacked at once. */
export const MOST_PART_BYTES = 16 * MEGABYTE;
export const MOST_ENTRIES = 500_000;
export const MOST_RECORDS = 50_000;
export const LONGEST_TEXT = 4000;
export const LAST_TICK = 1000 * 60 * 60 * 10;

export interface Head {
  /** The map's ID. */
  map: string;
  chart: Chart;
}

export type Value = boolean | number | string;

/** Each collection's fields, in order, with the value that a new record starts with. */
export type Shape = Record<string, Record<string, Value>>;

/** In a shape, the fields of the game itself are the one record of this collection. */
export const GAME = '';

/** A list's index, or a map's key. */
export type Key = number | string;

/**
 * Collections and fields are numbered as in the shape. Pairs of field and value follow the key, and make the record
 * if it is new. A lone null removes it, and from a list all that follow it.
 */
export type Change = [collection: number, key: Key, ...pairs: (Value | null)[]];

export type Frame = [tick: number, ...changes: Change[]];

export interface EventEntry extends RailwayEvent {
  type: 'event';
}

export interface CommandEntry {
  type: 'command';
  tick: number;
  /** The player's name, or empty for a robot. */
  by: string;
  /** Absent for someone with no post, such as a host who only watches. */
  post?: Post;
  command: Command;
  /** Absent if it was accepted. */
  refusal?: Refusal;
}

export interface MessageEntry {
  type: 'message';
  tick: number;
  /** The speaker's name, or empty for a notice. */
  from: string;
  text: string;
}

/** Something that happened, as against how things stood. */
export type Entry = EventEntry | CommandEntry | MessageEntry;

export type RecordingFault = 'not-a-recording' | 'later-version' | 'too-large' | 'corrupt' | 'empty';

/** Why a file is refused. Its message is a sentence for a person. */
export class RecordingError extends Error {
  constructor(
    readonly fault: RecordingFault,
    message: string,
  ) {
    super(message);
  }
}

export const corrupt = (why: string): RecordingError =>
  new RecordingError('corrupt', `This recording is corrupt: ${why}.`);

export const tooLarge = (why: string): RecordingError =>
  new RecordingError('too-large', `This recording is too large: ${why}.`);

export const megabytes = (bytes: number): string => `${bytes / MEGABYTE} MB`;
