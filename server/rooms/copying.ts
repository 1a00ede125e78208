/** Copying plain records into schemas. Most are as they were, and a schema's setters are slow, so it compares first. */

import type { ArraySchema, MapSchema } from '@colyseus/schema';
import { COLLECTIONS, valuesOf, type Field, type Fields } from '../../shared/recording/collections.ts';

const FIELDS = new Map(COLLECTIONS.map(({ Made, fields }) => [Made, fields]));

/** Whether anything differed. A field that the record lacks is left alone. */
function copyFields(record: object, into: object, fields: Field[]): boolean {
  const values = valuesOf(into);
  let differed = false;

  for (const { name, index } of fields) {
    const value = (record as Fields)[name];
    if (value === values[index] || value === undefined) continue;

    (into as Fields)[name] = value;
    differed = true;
  }

  return differed;
}

/** Nothing else may write to a collection that it copies into. */
export class Copier {
  /** Each of those collections, and whether it has changed since `takeUnchanged`. */
  private readonly changed = new Map<object, boolean>();

  /** Makes the list match the records, keeping the instances that it has. Where there is none, one stays as it is. */
  list<Plain extends object, State extends Plain>(
    list: ArraySchema<State>,
    records: readonly (Plain | undefined)[],
    Made: new () => State,
  ): void {
    const fields = FIELDS.get(Made)!;
    let changed = list.length !== records.length;

    while (list.length > records.length) list.pop();
    while (list.length < records.length) list.push(new Made());

    list.forEach((entry, index) => {
      const record = records[index];

      if (record && copyFields(record, entry, fields)) changed = true;
    });
    this.note(list, changed);
  }

  /** The instance under the key is made if there is none. */
  entry<State extends object>(
    map: MapSchema<State>,
    key: string,
    record: Partial<NoInfer<State>>,
    Made: new () => State,
  ): void {
    const known = map.get(key);
    const entry = known ?? new Made();

    if (!known) map.set(key, entry);
    if (copyFields(record, entry, FIELDS.get(Made)!) || !known) this.note(map, true);
  }

  keepOnly<State>(map: MapSchema<State>, keys: readonly string[]): void {
    const kept = new Set(keys);
    const gone = [...map.keys()].filter((key) => !kept.has(key));

    for (const key of gone) map.delete(key);
    this.note(map, gone.length > 0);
  }

  /** Those of its collections that are as they were when it was last asked. */
  takeUnchanged(): Set<object> {
    const unchanged = new Set<object>();

    for (const [collection, changed] of this.changed) {
      if (changed) this.changed.set(collection, false);
      else unchanged.add(collection);
    }

    return unchanged;
  }

  private note(collection: object, changed: boolean): void {
    if (changed || !this.changed.has(collection)) this.changed.set(collection, changed);
  }
}
