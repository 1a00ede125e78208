/**
 * A reel is a keyframe and what follows it, up to the next. This reads one, trusting nothing in it, and puts it in
 * terms of the game's state as it is now: what that no longer has is dropped, and what the reel lacks has its default.
 */

import { z } from 'zod';
import { COLLECTIONS, type Collection, type Field, type Fields } from './collections.ts';
import { readEntry } from './entries.ts';
import { LAST_TICK, LONGEST_TEXT, MOST_RECORDS, corrupt, tooLarge } from './format.ts';
import type { Entry, Key, Value } from './format.ts';

const LARGEST_NUMBER = 2 ** 31;

export interface Step {
  collection: Collection;
  key: Key;
  /** What changes, which for a new record is every field. Null removes the record. */
  fields: Fields | null;
}

export interface Moment {
  tick: number;
  steps: Step[];
}

export interface Reel {
  /** The first is the keyframe. */
  moments: Moment[];
  entries: Entry[];
}

/** A collection as the reel knows it. */
interface Written {
  collection: Collection;
  /** By the reel's numbers. */
  fields: (Field | undefined)[];
  initial: Fields;
  keys: Set<Key>;
}

const shapeFormat = z.record(z.string(), z.record(z.string(), z.unknown()));

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw corrupt('part of it is not JSON');
  }
}

export function readReel(text: string): Reel {
  const [firstLine, ...lines] = text.trimEnd().split('\n');
  const shape = readShape(parseJson(firstLine));
  const reel: Reel = { moments: [], entries: [] };

  for (const line of lines) {
    const value = parseJson(line);

    if (Array.isArray(value)) reel.moments.push(readMoment(value, shape, reel.moments.at(-1)?.tick ?? 0));
    else reel.entries.push(...readEntry(value));
  }
  if (reel.moments.length === 0) throw corrupt('a reel has no keyframe');

  return reel;
}

function readShape(value: unknown): (Written | undefined)[] {
  const { data: shape } = shapeFormat.safeParse(value);
  if (!shape) throw corrupt('a reel does not say what it holds');

  return Object.entries(shape).map(([name, initials]) => {
    const collection = COLLECTIONS.find((it) => it.name === name);
    if (!collection) return undefined;

    const fields = Object.keys(initials).map((key) => collection.fields.find((field) => field.name === key));
    const initial = Object.fromEntries(
      collection.fields.map((field) => [field.name, checked(field, initials[field.name] ?? field.initial)]),
    );

    return { collection, fields, initial, keys: new Set<Key>() };
  });
}

function readMoment(frame: unknown[], shape: (Written | undefined)[], earliest: number): Moment {
  const [tick] = frame;
  const steps: Step[] = [];

  if (!isIndex(tick, LAST_TICK + 1) || tick < earliest) throw corrupt('its clock is out of order');

  for (let index = 1; index < frame.length; index++) {
    const change = frame[index];
    if (!Array.isArray(change) || !isIndex(change[0], shape.length))
      throw corrupt('a change names no collection');

    const written = shape[change[0]];
    if (written) steps.push(readStep(change, written));
  }

  return { tick, steps };
}

function readStep(change: unknown[], written: Written): Step {
  const { collection, keys } = written;
  const removed = change[2] === null && collection.kind !== 'game';
  const key = checkedKey(change[1], written, removed);

  if (removed) {
    if (collection.kind === 'map') keys.delete(key);
    else while (keys.size > Number(key)) keys.delete(keys.size - 1);

    return { collection, key, fields: null };
  }

  const fields: Fields = keys.has(key) ? {} : { ...written.initial };

  if (keys.add(key).size > MOST_RECORDS) throw tooLarge(`it has over ${MOST_RECORDS} ${collection.name}`);

  for (let index = 2; index < change.length; index += 2) {
    const number = change[index];
    if (!isIndex(number, written.fields.length)) throw corrupt('a change names no field');

    const field = written.fields[number];
    if (field) fields[field.name] = checked(field, change[index + 1]);
  }

  return { collection, key, fields };
}

function checkedKey(key: unknown, { collection, keys }: Written, removed: boolean): Key {
  if (collection.kind === 'game') return 0;
  if (collection.kind === 'map' && typeof key === 'string' && key.length <= LONGEST_TEXT) return key;
  // A list has no gaps.
  if (collection.kind === 'list' && isIndex(key, removed ? MOST_RECORDS : keys.size + 1)) return key;

  throw corrupt(`one of its ${collection.name} is out of place`);
}

function checked({ name, initial, whole }: Field, value: unknown): Value {
  if (typeof value === typeof initial) {
    if (typeof value === 'boolean') return value;
    if (typeof value === 'string' && value.length <= LONGEST_TEXT) return value;
    if (typeof value === 'number' && Math.abs(value) <= LARGEST_NUMBER && (!whole || Number.isInteger(value)))
      return value;
  }

  throw corrupt(`it has a value that "${name}" cannot take`);
}

const isIndex = (value: unknown, length: number): value is number =>
  Number.isInteger(value) && (value as number) >= 0 && (value as number) < length;
