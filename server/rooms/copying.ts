/** Copying plain records into schemas. Colyseus sends only the fields whose values differ. */

import type { ArraySchema, MapSchema } from '@colyseus/schema';

/** Makes the list match the records, keeping the instances that it has. */
export function copyList<Plain extends object, State extends Plain>(
  list: ArraySchema<State>,
  records: readonly Plain[],
  Made: new () => State,
): void {
  while (list.length > records.length) list.pop();
  while (list.length < records.length) list.push(new Made());

  records.forEach((record, index) => Object.assign(list[index], record));
}

/** The instance under a key, made if there is none. */
export function entryOf<State>(map: MapSchema<State>, key: string, Made: new () => State): State {
  let entry = map.get(key);

  if (entry === undefined) {
    entry = new Made();
    map.set(key, entry);
  }

  return entry;
}

export function keepOnly<State>(map: MapSchema<State>, keys: readonly string[]): void {
  const kept = new Set(keys);

  for (const key of [...map.keys()]) {
    if (!kept.has(key)) map.delete(key);
  }
}
