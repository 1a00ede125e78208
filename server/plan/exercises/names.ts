/** Finds what an exercise names on its railway, and reports whatever is not there. */

import type { Equipment } from '../../../shared/faults.ts';
import { SECONDS_PER_DAY, clockText } from '../../../shared/units.ts';
import type { Problems, Source } from '../problems.ts';
import type { RailwayMap } from '../railway-map.ts';
import { alternatives, quoted, suggestion } from '../reading/wording.ts';
import type { Value } from '../reading/written.ts';

export const NAMED_KINDS = ['track', 'points', 'signal', 'train', 'section', 'remote', 'crossing'] as const;

export type NamedKind = (typeof NAMED_KINDS)[number];

type Listed = NamedKind | 'box' | 'line' | 'exit';

export class Names {
  constructor(
    readonly map: RailwayMap,
    readonly problems: Problems,
  ) {}

  index(kind: Listed, written: Value<string> | undefined): number | undefined {
    if (written?.value === undefined) return undefined;

    const ids = this.all(kind).map(({ id }) => id);
    const index = ids.indexOf(written.value);
    if (index >= 0) return index;

    const fault = `There ${kind === 'points' ? 'are' : 'is'} no ${kind} ${quoted(written.value)} in this exercise.`;
    this.problems.error(written.source, fault, suggestion(written.value, ids));
    return undefined;
  }

  id(kind: Listed, written: Value<string> | undefined): string | undefined {
    return this.index(kind, written) === undefined ? undefined : written?.value;
  }

  /** All that an entry names, of whatever kind. */
  equipment(entry: Partial<Record<NamedKind, Value<string>>>): Equipment[] {
    return NAMED_KINDS.flatMap((kind) => {
      const id = this.id(kind, entry[kind]);

      return id === undefined ? [] : { kind, id };
    });
  }

  /** Which one of these keys an entry has. */
  oneKey<Key extends string>(
    entry: { source: Source } & Partial<Record<NoInfer<Key>, unknown>>,
    keys: readonly Key[],
    what: string,
  ): Key | undefined {
    const given = keys.filter((key) => entry[key] !== undefined);
    if (given.length === 1) return given[0];

    const fault = given.length === 0 ? `${what} is not complete.` : `${what} has ${given.join(' and ')}.`;
    this.problems.error(entry.source, fault, `Give it just one of ${alternatives(keys)}.`);
    return undefined;
  }

  /** A time of day that must fall within a span, which may run past midnight. */
  timeWithin(time: number, source: Source, from: number, to: number, span: string): number | undefined {
    const within = [time, time + SECONDS_PER_DAY].find((it) => it >= from && it <= to);

    if (within === undefined) {
      const remedy = `Give a time from ${clockText(from)} to ${clockText(to)}.`;
      this.problems.error(source, `${clockText(time)} is outside ${span}.`, remedy);
    }

    return within;
  }

  private all(kind: Listed): { id: string }[] {
    const { layout, tables, timetable } = this.map;
    const { tracks, points, signals, boxes, lines } = layout;

    return {
      track: tracks,
      points,
      signal: signals,
      box: boxes,
      line: lines,
      exit: layout.exits,
      section: tables.sections,
      remote: layout.remotes,
      crossing: layout.crossings,
      train: timetable.workings,
    }[kind];
  }
}
