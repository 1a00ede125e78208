/** A map's own stock. Each is a variation on a built-in kind or on one above it, and may replace a built-in kind. */

import type { Stock } from '../../../shared/stock.ts';
import type { Problems } from '../problems.ts';
import { BUILT_IN_STOCK } from '../stock.ts';
import type { WrittenMap } from './map-format.ts';
import { quoted, suggestion } from './wording.ts';

const USUAL_PATTERN = 'hauled';

/** Where parts have stock of the same name, the first has its way. */
export function readStock(written: WrittenMap, ofParts: Stock[], problems: Problems): Stock[] {
  const known = new Map(BUILT_IN_STOCK.map((stock) => [stock.id, stock]));

  for (const stock of ofParts.filter((it) => !BUILT_IN_STOCK.includes(it)).reverse())
    known.set(stock.id, stock);

  for (const { source, key: id, item } of written.stock ?? []) {
    const like = item.like?.value ?? (known.has(id) ? id : USUAL_PATTERN);

    if (id.includes('+')) {
      const remedy = 'Leave out the +, which a timetable uses to couple stock together.';
      problems.error(source, `Stock cannot be called ${quoted(id)}.`, remedy);
    }
    if (!known.has(like)) {
      const fault = `Stock ${id} is like ${quoted(like)}, which is neither built in nor written above it.`;
      problems.error(item.like?.source ?? source, fault, suggestion(like, [...known.keys()]));
    }

    const pattern = known.get(like) ?? BUILT_IN_STOCK[0];

    known.set(id, {
      ...pattern,
      id,
      name: item.name?.value ?? pattern.name,
      passenger: item.passenger?.value ?? pattern.passenger,
      length: item.length?.value ?? pattern.length,
      mass: item.mass?.value ?? pattern.mass,
      maxSpeed: item.speed?.value ?? pattern.maxSpeed,
      power: item.power?.value ?? pattern.power,
      effort: item.effort?.value ?? pattern.effort,
      braking: item.braking?.value ?? pattern.braking,
    });
  }

  return [...known.values()];
}
