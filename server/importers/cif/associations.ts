/** Next workings, divides and joins, as a timetable's `next` column has them. */

import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import type { Report } from '../report.ts';
import { startOf, type Trip } from '../writing.ts';
import type { Association } from './day.ts';
import type { Router } from './trips.ts';

/** Undefined once it is made; or else why it cannot be. */
type Outcome = string | undefined;

const WORDS: Partial<Record<string, string>> = {
  NP: 'forming',
  VV: 'dividing to make',
  JJ: 'being joined by',
};

/** Adds a trip for the second half of each train that goes on after a join or a divide. */
export function associate(
  trips: Trip[],
  all: Association[],
  map: RailwayMap,
  router: Router,
  report: Report,
): void {
  const byUid = new Map<string, Trip[]>();

  for (const trip of trips) byUid.set(trip.uid, [...(byUid.get(trip.uid) ?? []), trip]);

  const find = (uid: string, test: (trip: Trip) => boolean) => byUid.get(uid)?.find(test);
  const rowAt = (trip: Trip, place: string) =>
    trip.rows.findIndex((row, at) => at > 0 && row.place === place && row.pass === null);
  const timeOf = ({ main, place }: Association) => {
    const trip = find(main, (it) => rowAt(it, place) !== NONE);

    return trip?.rows[rowAt(trip, place)].arrive ?? 0;
  };

  // In order of time, so that stock is passed on down each chain.
  for (const association of all.toSorted((a, b) => timeOf(a) - timeOf(b))) {
    const { category, place, sameDay } = association;
    const main = find(association.main, (trip) => rowAt(trip, place) !== NONE);
    const other = find(
      association.other,
      (trip) => trip.rows.at(category === 'JJ' ? -1 : 0)!.place === place,
    );
    if (!main || !(category in WORDS)) continue;

    let outcome: Outcome = sameDay
      ? 'The other train does not start or end there that day.'
      : 'The other train belongs to another day.';

    if (other && sameDay) {
      const linker = new Linker(trips, byUid.get(main.uid)!, map, router);
      const at = rowAt(main, place);

      outcome =
        category === 'NP'
          ? linker.form(main, other)
          : category === 'VV'
            ? linker.divide(main, at, other)
            : linker.join(main, at, other);
    }

    const what = `${main.headcode} ${WORDS[category]} ${other?.headcode ?? association.other} at ${place}`;

    if (outcome) report.skipped.push({ what, why: outcome });
  }
}

class Linker {
  /** A second half goes in both lists. */
  constructor(
    private readonly trips: Trip[],
    private readonly ofMain: Trip[],
    private readonly map: RailwayMap,
    private readonly router: Router,
  ) {}

  form(trip: Trip, next: Trip): Outcome {
    const end = trip.rows.at(-1)!;

    if (end.place !== next.rows[0].place || this.router.isEdge(end))
      return 'It does not end in a station of the map.';
    if (trip.next.length > 0 || this.isFormed(next)) return 'One of them is linked to another train already.';
    if (startOf(next) < end.arrive!) return 'The next working leaves before it arrives.';

    trip.next = [next];
    next.stock = trip.stock;
    next.rows[0].platform = end.platform;

    return undefined;
  }

  divide(trip: Trip, at: number, portion: Trip): Outcome {
    const row = trip.rows[at];

    if (row.depart === null || this.router.isEdge(row)) return 'It does not stop there and go on.';
    if (this.isFormed(portion) || startOf(portion) < row.arrive!)
      return 'The portion cannot be made from it.';
    if (trip.stock.length < 2 && this.isFormed(trip)) return 'It was formed by a train of only one portion.';

    if (trip.stock.length < 2) trip.stock = [...trip.stock, ...portion.stock];

    const onward = this.cut(trip, at);
    const [first, second] = [onward, portion].sort((a, b) => startOf(a) - startOf(b));
    const heading = (rows: Trip['rows']) =>
      Math.sign(this.router.positionOf(rows[1]) - this.router.positionOf(rows[0]));

    // The first to leave is the front portion, unless it goes back the way that it came.
    trip.next = heading(first.rows) === heading(trip.rows.slice(-2)) ? [first, second] : [second, first];
    trip.next[0].stock = trip.stock.slice(0, -1);
    trip.next[1].stock = trip.stock.slice(-1);
    portion.rows[0].platform = row.platform;

    return undefined;
  }

  join(trip: Trip, at: number, portion: Trip): Outcome {
    const [row, end] = [trip.rows[at], portion.rows.at(-1)!];
    const { layout, tables } = this.map;
    const marks = layout.platforms[this.router.platformOf(row)]?.marks ?? [];
    const canCallOn = tables.routes.some(
      (it) => it.class === 'call-on' && marks.some(({ course }) => it.courses.includes(course)),
    );

    if (row.depart === null || portion.next.length > 0 || end.arrive! > row.depart)
      return 'They are not there together.';
    if (!canCallOn) return 'Its platform is not known, or has no call-on route for the second to arrive by.';

    const onward = this.cut(trip, at);

    onward.stock = [...trip.stock, ...portion.stock];
    trip.next = portion.next = [onward];
    end.platform = row.platform;

    return undefined;
  }

  /** Ends the trip at a call, and returns the rest of it. */
  private cut(trip: Trip, at: number): Trip {
    const row = trip.rows[at];
    const onward = { ...trip, rows: [{ ...row, arrive: null }, ...trip.rows.slice(at + 1)] };

    trip.rows = [...trip.rows.slice(0, at), { ...row, depart: null }];
    this.trips.push(onward);
    this.ofMain.push(onward);

    return onward;
  }

  private isFormed(trip: Trip): boolean {
    return this.trips.some(({ next }) => next.includes(trip));
  }
}
