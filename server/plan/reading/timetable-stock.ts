/** A timetable's own list of stock: the map's, and the formations that its trains are made up into. */

import type { Stock } from '../../../shared/stock.ts';
import type { Problems } from '../problems.ts';
import { formation, partsOf } from '../stock.ts';
import { Names } from './timetable-places.ts';
import type { Row } from './timetable-rows.ts';
import { quoted, suggestion } from './wording.ts';

const MOST_PARTS = 12;

/** What is left of a train when some parts are taken off; undefined if it does not have them all. */
export function without(parts: number[], taken: number[]): number[] | undefined {
  const left = [...parts];

  for (const part of taken) {
    if (!left.includes(part)) return undefined;
    left.splice(left.indexOf(part), 1);
  }

  return left;
}

export const sameParts = (one: number[], other: number[]): boolean => without(one, other)?.length === 0;

export class Fleet {
  readonly stock: Stock[];
  private readonly names: Names<number>;
  private readonly formations = new Map<string, number>();

  constructor(kinds: Stock[]) {
    this.stock = [...kinds];
    this.names = new Names(kinds.map(({ id }, index) => [id, index]));
  }

  partsOf(index: number): number[] {
    return partsOf(this.stock, index);
  }

  nameOf(parts: number[]): string {
    return parts.map((part) => this.stock[part].id).join('+');
  }

  /** The stock that is made of these parts, which is added to the list if it is new. */
  madeOf(parts: number[]): number {
    if (parts.length === 1) return parts[0];

    const key = parts.join();
    if (!this.formations.has(key))
      this.formations.set(key, this.stock.push(formation(this.stock, parts)) - 1);

    return this.formations.get(key)!;
  }

  /** The stock of one journey. */
  read(rows: Row[], problems: Problems): number | undefined {
    const named = rows.find((row) => row.stock !== '') ?? rows[0];
    const parts = this.partsNamed(named.stock);
    const objection = this.objectionTo(named, parts);

    if (objection) {
      problems.error(named.source, ...objection);
      return undefined;
    }

    const changed = rows.find((row) => row.stock !== '' && !sameParts(this.partsNamed(row.stock), parts));
    if (changed) {
      problems.error(
        changed.source,
        `${changed.train} changes from ${named.stock} to ${quoted(changed.stock)} on its way.`,
        'Give a train one stock, or give the second train its own headcode.',
      );
    }

    return this.madeOf(parts);
  }

  /** Empty if any part is not known. */
  private partsNamed(text: string): number[] {
    const parts = namesIn(text).map((name) => this.names.find(name));

    return parts.every((part) => part !== undefined) ? parts : [];
  }

  private objectionTo({ train, stock }: Row, parts: number[]): [fault: string, remedy: string] | undefined {
    const unknown = namesIn(stock).find((name) => this.names.find(name) === undefined);

    if (stock === '') return [`${train} has no stock.`, suggestion('', this.names.all)];
    if (unknown === '')
      return [`A part of ${quoted(stock)} is missing.`, 'Write stock on both sides of each +.'];
    if (unknown !== undefined)
      return [`There is no stock called ${quoted(unknown)}.`, suggestion(unknown, this.names.all)];
    if (parts.length > MOST_PARTS)
      return [`${train} has more than ${MOST_PARTS} parts.`, 'Give the map a longer stock of its own.'];
    if (parts.every((part) => this.stock[part].power === 0))
      return [
        `${train} has no power to move it.`,
        `Give it an engine, as in locomotive+${this.nameOf(parts)}.`,
      ];

    return undefined;
  }
}

const namesIn = (text: string): string[] => text.split('+').map((name) => name.trim());
