/** Finds what has changed in a game's state since it was last looked at. */

import { valuesOf, type GameState } from '../../shared/game-state.ts';
import {
  COLLECTIONS,
  eachRecord,
  listIn,
  mapIn,
  type Collection,
} from '../../shared/recording/collections.ts';
import { LONGEST_TEXT, type Change, type Key, type Value } from '../../shared/recording/format.ts';

/** The only records of a collection that can have changed, or undefined if any may have. */
export type Touched = (collection: object) => Iterable<Key> | undefined;

/** A millimetre is close enough. Small figures keep more, since an acceleration is multiplied by minutes. */
function shortened(value: Value): Value {
  if (typeof value === 'boolean') return value;
  if (typeof value === 'string') return value.slice(0, LONGEST_TEXT);

  const scale = Math.abs(value) < 1 ? 1e5 : 1e3;

  return Number.isFinite(value) ? Math.round(value * scale) / scale : 0;
}

class CollectionDifferences {
  private readonly known = new Map<Key, Value[]>();

  constructor(
    private readonly collection: Collection,
    private readonly number: number,
  ) {}

  find(state: GameState, changes: Change[], touched: Touched | undefined): void {
    const { collection } = this;
    const keys = touched?.(listIn(state, collection));
    if (!keys) return this.compareAll(state, changes);

    for (const key of keys) {
      const record =
        typeof key === 'number' ? listIn(state, collection)[key] : mapIn(state, collection).get(key)!;

      this.compare(valuesOf(record), key, changes);
    }
  }

  private compareAll(state: GameState, changes: Change[]): void {
    let count = 0;

    eachRecord(state, this.collection, (record, key) => {
      count++;
      this.compare(valuesOf(record), key, changes);
    });
    if (count < this.known.size) this.forgetMissing(state, changes);
  }

  private compare(values: Value[], key: Key, changes: Change[]): void {
    const { fields } = this.collection;
    let known = this.known.get(key);
    let change: Change | undefined;

    if (!known) {
      known = fields.map((field) => field.initial);
      change = [this.number, key];
      this.known.set(key, known);
    }

    for (let field = 0; field < fields.length; field++) {
      const value = values[fields[field].index];
      if (value === known[field]) continue;

      if (shortened(value) !== shortened(known[field]))
        (change ??= [this.number, key]).push(field, shortened(value));
      known[field] = value;
    }

    if (change) changes.push(change);
  }

  private forgetMissing(state: GameState, changes: Change[]): void {
    const missing = new Set(this.known.keys());

    eachRecord(state, this.collection, (_, key) => missing.delete(key));

    for (const key of missing) {
      this.known.delete(key);
      changes.push([this.number, key, null]);
    }
  }
}

/** It begins knowing nothing, so the first changes that it finds are a keyframe. */
export class Differences {
  private readonly collections = COLLECTIONS.map(
    (collection, number) => new CollectionDifferences(collection, number),
  );
  private begun = false;

  find(state: GameState, touched?: Touched): Change[] {
    const changes: Change[] = [];

    for (const collection of this.collections)
      collection.find(state, changes, this.begun ? touched : undefined);
    this.begun = true;

    return changes;
  }
}
