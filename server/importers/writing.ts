/** Trips as the text of a timetable that `check` passes. */

import { stringify } from 'csv-stringify/sync';
import { clockText } from '../../shared/units.ts';
import { checkJourneys } from '../plan/journeys.ts';
import { Problems } from '../plan/problems.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { readTimetable } from '../plan/reading/read-timetable.ts';
import { ImportError, type Report } from './report.ts';

const HEADER = ['train', 'stock', 'place', 'platform', 'arrive', 'depart', 'pass', 'next'];

export interface Row {
  place: string;
  platform: string;
  arrive: number | null;
  depart: number | null;
  pass: number | null;
}

/** One working of the timetable that is being made. */
export interface Trip {
  uid: string;
  headcode: string;
  /** Its parts, from the front. */
  stock: string[];
  rows: Row[];
  next: Trip[];
}

export const startOf = ({ rows: [first] }: Trip): number => first.depart ?? first.pass ?? first.arrive!;

/** Hours go on past 24, so that there is no doubt which day is meant. */
function timeText(time: number | null): string {
  if (time === null) return '';

  const hours = String(Math.floor(time / 3600)).padStart(2, '0');

  return hours + clockText(time).slice('HH'.length).replace(/:00$/, '');
}

const cellsOf = ({ headcode, stock, rows, next }: Trip): string[][] =>
  rows.map(({ place, platform, arrive, depart, pass }, at) => [
    headcode,
    at === 0 ? stock.join('+') : '',
    place,
    platform,
    ...[arrive, depart, pass].map(timeText),
    at === rows.length - 1 ? next.map((it) => it.headcode).join(' ') : '',
  ]);

/**
 * The timetable's own reader has the last word. A train that it refuses is eased, if `ease` finds a way; then its link
 * is broken; and then it is left out.
 */
export function writeTrips(
  all: Trip[],
  map: RailwayMap,
  report: Report,
  ease?: (trip: Trip) => boolean,
): { text: string; trips: Trip[] } {
  for (let trips = all.toSorted((a, b) => startOf(a) - startOf(b)); ;) {
    const text = stringify([HEADER, ...trips.flatMap(cellsOf)]);
    if (trips.length === 0) return { text, trips };

    const byLine = [undefined, undefined, ...trips.flatMap((trip) => trip.rows.map(() => trip))];
    const problems = new Problems();
    const read = readTimetable(
      text,
      'timetable.csv',
      map.layout,
      map.timetable.stock.filter(({ id }) => !id.includes('+')),
      problems,
    );

    if (read) checkJourneys({ ...map, timetable: read.timetable }, read.sources, problems);
    if (problems.errors.length === 0) return { text, trips };

    for (const [trip, why] of new Map(problems.errors.map(({ line, message }) => [byLine[line], message]))) {
      if (!trip) throw new ImportError(why);
      if (ease?.(trip)) continue;

      const linked = trip.next.length > 0 ? [trip] : trips.filter(({ next }) => next.includes(trip));

      report.skipped.push({
        what: linked.length > 0 ? `The link to or from ${nameOf(trip)}` : nameOf(trip),
        why,
      });
      for (const it of linked) it.next = [];
      if (linked.length === 0) trips = trips.filter((it) => it !== trip);
    }
  }
}

const nameOf = ({ headcode, uid }: Trip): string => `${headcode} (${uid})`;
