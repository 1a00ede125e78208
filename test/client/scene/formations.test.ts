import { expect, test } from 'vitest';
import { formationOf, hasCab } from '../../../client/scene/models/formations.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { BUILT_IN_STOCK } from '../../../server/plan/stock.ts';
import { spectate } from '../lineside/spectator.ts';

const made = (...ids: string[]) =>
  formationOf(ids.map((id) => BUILT_IN_STOCK.find((stock) => stock.id === id)!));

test('joined units meet cab to cab', () => {
  const cabs = made('suburban', 'suburban').filter(hasCab);

  expect(cabs.map(({ behind, reversed }) => [behind, reversed])).toEqual([
    [0, false],
    [60, true],
    [80, false],
    [140, true],
  ]);
});

test('a light engine is one vehicle, and coaches have no cab until it is on one end', () => {
  expect(made('locomotive')).toHaveLength(1);
  expect(made('coaches').map(hasCab)).toEqual(Array(8).fill(false));
  expect(made('coaches', 'locomotive').findIndex(hasCab)).toBe(8);
});

test('no two kinds of stock are made of the same vehicles', () => {
  const looks = BUILT_IN_STOCK.map((stock) =>
    [...new Set(formationOf([stock]).map(({ kind }) => kind))].join(),
  );

  expect(new Set(looks).size).toBe(BUILT_IN_STOCK.length);
});

test('a train is drawn at its true length as it joins and divides', () => {
  const map = loadMap('wendmouth-central').map!;
  const { game, traffic, run } = spectate(map);
  const lengths = new Map<string, number>();
  const changes = new Set<number>();

  while (changes.size < 2 && !game.finished) {
    run(20);

    for (const { id, vehicles } of traffic.trains.values()) {
      const { length } = map.timetable.stock[game.railway.trainById.get(id)!.stock];
      const last = vehicles.at(-1)!;

      expect(last.behind + last.length).toBeCloseTo(length);
      if (length !== (lengths.get(id) ?? length)) changes.add(Math.sign(length - lengths.get(id)!));
      lengths.set(id, length);
    }
  }

  expect(changes).toEqual(new Set([1, -1]));
});
