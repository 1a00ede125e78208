/** The collections and fields of the game's state, read from its schema, so that recordings follow it as it grows. */

import { GameState } from '../game-state.ts';
import { GAME, type Key, type Value } from './format.ts';

export type Fields = Record<string, Value>;

export interface Field {
  name: string;
  /** Its place among the values of its schema. */
  index: number;
  initial: Value;
  whole: boolean;
}

export interface Collection {
  name: string;
  kind: 'game' | 'list' | 'map';
  fields: Field[];
  Made: new () => object;
}

type Made = Collection['Made'];
type Declared = { name: string; index: number; type: string | { array?: Made; map?: Made } };

const declaredIn = (Made: Made): Declared[] =>
  Object.values(Reflect.get(Made, Reflect.get(Symbol, 'metadata') as symbol) as Record<number, Declared>);

function fieldOf(Made: Made, { name, index, type }: Declared): Field {
  if (typeof type !== 'string')
    throw new Error(`Only flat records can be recorded, and ${name} is not flat.`);

  return { name, index, initial: (new Made() as Fields)[name], whole: type.includes('int') };
}

function collectionOf({ name, type }: Declared): Collection[] {
  if (typeof type === 'string') return [];

  const Made = type.array ?? type.map;
  if (typeof Made !== 'function') throw new Error(`Only records can be recorded, and ${name} holds none.`);

  const fields = declaredIn(Made).map((declared) => fieldOf(Made, declared));

  return [{ name, kind: type.array ? 'list' : 'map', fields, Made }];
}

/** The tick is not among the game's fields, since every frame carries it. */
export const COLLECTIONS: readonly Collection[] = [
  {
    name: GAME,
    kind: 'game',
    fields: declaredIn(GameState)
      .filter(({ name, type }) => typeof type === 'string' && name !== 'tick')
      .map((declared) => fieldOf(GameState, declared)),
    Made: GameState,
  },
  ...declaredIn(GameState).flatMap(collectionOf),
];

export const listIn = (state: GameState, { name }: Collection): Fields[] =>
  Reflect.get(state, name) as Fields[];

export const mapIn = (state: GameState, { name }: Collection): Map<string, Fields> =>
  Reflect.get(state, name) as Map<string, Fields>;

export function eachRecord(
  state: GameState,
  collection: Collection,
  visit: (record: object, key: Key) => void,
): void {
  if (collection.kind === 'game') visit(state, 0);
  else if (collection.kind === 'list') listIn(state, collection).forEach(visit);
  else mapIn(state, collection).forEach(visit);
}
