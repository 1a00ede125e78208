/** A checked timetable. Times are seconds after the first midnight, and keep growing past the next. */

import { NONE, type Layout } from './layout.ts';
import type { Stock } from './stock.ts';

export type Place = { kind: 'edge' | 'station'; index: number };

export interface Call {
  place: Place;
  /** An index into the layout's platforms, or NONE for any. */
  platform: number;
  /** At an edge, the line to use, or NONE for any. */
  line: number;
  /** False at an edge, and where the train only passes through. */
  stops: boolean;
  /** Null where none is booked. A passing time is both. A working's first call always has `depart`. */
  arrive: number | null;
  depart: number | null;
}

export const placeName = ({ edges, stations }: Layout, { place }: Pick<Call, 'place'>): string =>
  (place.kind === 'edge' ? edges : stations)[place.index].name;

/** Where a call can be made. A move within one station, as into a refuge siding, ends only at its booked platform. */
export function platformsFor({ stations }: Layout, calls: Call[], call: number): number[] {
  const { place, platform } = calls[call];
  if (place.kind !== 'station') return [];

  const before = calls[call - 1]?.place;
  const isShunt = before?.kind === 'station' && before.index === place.index && platform !== NONE;

  return isShunt ? [platform] : stations[place.index].platforms;
}

/** One booked journey, of two calls or more. */
export interface Working {
  /** The headcode, with `#2`, `#3`… after it when the headcode is used again. */
  id: string;
  headcode: string;
  /** An index into the timetable's stock. */
  stock: number;
  calls: Call[];
  /**
   * What its train forms next, each with the stock that goes to it. Two make a divide, and are listed from the
   * front of the train as it arrives.
   */
  forms: { working: number; stock: number }[];
  /** The workings whose trains form it. Two make a join. */
  formedFrom: number[];
}

export interface Timetable {
  /** The earliest time in it, which is when a game starts. */
  start: number;
  stock: Stock[];
  /** In order of their first departures. */
  workings: Working[];
}
