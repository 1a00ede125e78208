/** Copying plain records into schemas. Most are as they were, and a schema's setters are slow, so it compares first. */

import type { ArraySchema, MapSchema } from '@colyseus/schema';
import { valuesOf } from '../../shared/game-state.ts';
import { COLLECTIONS, type Field, type Fields } from '../../shared/recording/collections.ts';
import type { Key } from '../../shared/recording/format.ts';
import type { Touched } from '../recording/differences.ts';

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
  private readonly touched = new Map<object, Set<Key>>();
  /** Those that have gained or lost a record since `tellTouched`. */
  private readonly reshaped = new Set<object>();

  /** Makes the list match the records, keeping the instances that it has. Where there is none, one stays as it is. */
  list<Plain extends object, State extends Plain>(
    list: ArraySchema<State>,
    records: readonly (Plain | undefined)[],
    Made: new () => State,
  ): void {
    const fields = FIELDS.get(Made)!;
    const touched = this.touchedIn(list);

    if (list.length !== records.length) this.reshaped.add(list);
    while (list.length > records.length) list.pop();
    while (list.length < records.length) list.push(new Made());

    list.forEach((entry, index) => {
      const record = records[index];

      if (record && copyFields(record, entry, fields)) touched.add(index);
    });
  }

  /** The instance under the key is made if there is none. */
  entry<State extends object>(
    map: MapSchema<State>,
    key: string,
    record: Partial<NoInfer<State>>,
    Made: new () => State,
  ): void {
    const touched = this.touchedIn(map);
    const known = map.get(key);
    const entry = known ?? new Made();

    if (!known) {
      map.set(key, entry);
      this.reshaped.add(map);
    }
    if (copyFields(record, entry, FIELDS.get(Made)!)) touched.add(key);
  }

  keepOnly<State>(map: MapSchema<State>, keys: readonly string[]): void {
    const kept = new Set(keys);
    const gone = [...map.keys()].filter((key) => !kept.has(key));

    for (const key of gone) map.delete(key);
    if (gone.length > 0) this.reshaped.add(map);
  }

  /** Tells of all that it has changed since it was last asked. What it tells is good only until `hear` returns. */
  tellTouched(hear: (touched: Touched) => void): void {
    hear((collection) => (this.reshaped.has(collection) ? undefined : this.touched.get(collection)));

    this.reshaped.clear();
    for (const keys of this.touched.values()) if (keys.size > 0) keys.clear();
  }

  private touchedIn(collection: object): Set<Key> {
    let keys = this.touched.get(collection);

    if (!keys) this.touched.set(collection, (keys = new Set()));

    return keys;
  }
}
