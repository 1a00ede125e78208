/**
 * A short map can stand for an enormous search. The searches count their steps here, and are given up past a limit.
 * Steps are counted rather than timed, so that every machine accepts the same maps.
 */

import type { Problems, Source } from './problems.ts';

let left = Infinity;

class TooMuch extends Error {}

/** A unit is about one comparison. Outside `withinEffort` there is no limit. */
export function spend(units: number): void {
  if ((left -= units) < 0) throw new TooMuch();
}

export interface Limit {
  units: number;
  fault: string;
  remedy: string;
}

/** Undefined once the limit is among the problems. Work within other work draws on the outer limit. */
export function withinEffort<Result>(
  { units, fault, remedy }: Limit,
  source: Source,
  problems: Problems,
  work: () => Result,
): Result | undefined {
  if (left !== Infinity) return work();

  left = units;

  try {
    return work();
  } catch (error) {
    const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
    if (!(error instanceof TooMuch) && !isTooDeep) throw error;

    left = Infinity;
    problems.error(source, fault, remedy);
    return undefined;
  } finally {
    left = Infinity;
  }
}
