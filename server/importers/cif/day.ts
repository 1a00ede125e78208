/** Picks one day out of a CIF file: the schedules and associations in force, after overlays, cancellations and updates. */

import { SECONDS_PER_DAY } from '../../../shared/units.ts';
import { ImportError } from '../report.ts';
import { field } from './records.ts';

/** A cancellation beats an overlay or a short-term schedule, and those beat the permanent one. */
const PRECEDENCE: Partial<Record<string, number>> = { P: 0, O: 1, N: 1, C: 2 };

/** Several times as many as run in Britain on a day. */
const MOST_IN_FORCE = 300_000;
const MOST_CALLS = 400;

/** Times are seconds after the midnight before the train set out. */
export interface Visit {
  /** The map's name for it. */
  place: string;
  platform: string;
  arrive: number | null;
  depart: number | null;
  pass: number | null;
  /** The locations on either side, on the map or not; empty at the train's origin or destination. */
  before: string;
  after: string;
}

interface Version {
  /** Its first date and its kind tell it from others of the same train. */
  since: string;
  kind: string;
}

export interface Schedule extends Version {
  uid: string;
  headcode: string;
  status: string;
  power: string;
  mph: number;
  visits: Visit[];
  /** It has an end, and so was not cut off. */
  whole: boolean;
}

export interface Association extends Version {
  main: string;
  other: string;
  category: string;
  /** Whether the other train sets out on the same day. */
  sameDay: boolean;
  place: string;
}

/** Every version that covers the day, by what it is a version of. */
class Versions<Item extends Version> {
  private readonly all = new Map<string, Item[]>();
  private count = 0;

  /** An update's revision or deletion takes away what it names. */
  remove(key: string, { since, kind }: Version): void {
    const known = this.all.get(key);

    if (known)
      this.all.set(
        key,
        known.filter((it) => it.since !== since || it.kind !== kind),
      );
  }

  add(key: string, item: Item): void {
    if (++this.count > MOST_IN_FORCE)
      throw new ImportError(`It has more than ${MOST_IN_FORCE} entries for that day.`);

    this.all.set(key, [...(this.all.get(key) ?? []), item]);
  }

  /** For each, the one in force first. */
  ranked(): Item[][] {
    const rank = ({ kind }: Item) => PRECEDENCE[kind] ?? 0;

    return [...this.all.values()]
      .filter((items) => items.length > 0)
      .map((items) => items.toReversed().sort((a, b) => rank(b) - rank(a) || b.since.localeCompare(a.since)));
  }
}

export class Day {
  readonly schedules = new Versions<Schedule>();
  readonly associations = new Versions<Association>();
  /** The first and last dates of any schedule, as YYYY-MM-DD. */
  span: [string, string] | undefined;

  private readonly weekday: number;
  private schedule: Schedule | undefined;
  private location = '';
  private time = 0;

  /** `places` gives the map's name for a location, by its code or its description in capitals; and learns more. */
  constructor(
    private readonly date: string,
    private readonly places: Map<string, string>,
  ) {
    this.weekday = (new Date(date).getUTCDay() + 6) % 7;
  }

  read(record: string, line: number): void {
    const type = record.slice(0, 2);

    if (type[0] === 'L') {
      if (this.schedule && type !== 'LN') this.readLocation(this.schedule, type, record, line);
    } else if (type === 'BS') this.readSchedule(record, line);
    else if (type === 'AA') this.readAssociation(record, line);
    else if (type === 'TI' || type === 'TA') this.readName(record);
  }

  private readName(record: string): void {
    const [code, place] = [field(record, 3, 9), this.places.get(field(record, 19, 44).toUpperCase())];

    if (place !== undefined && !this.places.has(code)) this.places.set(code, place);
  }

  /** Whether a record whose dates start in this column applies to the day. */
  private covers(record: string, column: number, line: number): boolean {
    const [first, last] = [column, column + 6].map((at) => dateOf(field(record, at, at + 5), line));

    if (record[0] === 'B')
      this.span = [lesser(first, this.span?.[0] ?? first), greater(last, this.span?.[1] ?? last)];

    return first <= this.date && this.date <= last && field(record, column + 12 + this.weekday) === '1';
  }

  private readSchedule(record: string, line: number): void {
    const uid = field(record, 4, 9);
    const version = { since: field(record, 10, 15), kind: field(record, 80) };

    this.schedule = undefined;
    this.schedules.remove(uid, version);
    if (field(record, 3) === 'D' || !this.covers(record, 10, line)) return;

    this.schedule = {
      ...version,
      uid,
      status: field(record, 30),
      headcode: field(record, 33, 36),
      power: field(record, 51, 53),
      mph: Number(field(record, 58, 60)),
      visits: [],
      whole: false,
    };
    this.schedules.add(uid, this.schedule);
    [this.location, this.time] = ['', 0];
  }

  private readLocation(schedule: Schedule, type: string, record: string, line: number): void {
    const location = field(record, 3, 9);
    const timeAt = (column: number) => this.timeOf(field(record, column, column + 4), line);
    const arrive = type === 'LO' ? null : timeAt(11);
    const depart = type === 'LT' ? null : timeAt(type === 'LO' ? 11 : 16);
    const pass = type === 'LI' ? timeAt(21) : null;
    const platform = type === 'LI' ? field(record, 34, 36) : field(record, 20, 22);
    const place = this.places.get(location);
    const last = schedule.visits.at(-1);

    if (last?.after === '') last.after = location;
    if (place !== undefined)
      schedule.visits.push({ place, platform, arrive, depart, pass, before: this.location, after: '' });
    if (schedule.visits.length > MOST_CALLS)
      throw new ImportError(`The train at line ${line} has over ${MOST_CALLS} calls.`);

    this.location = location;
    schedule.whole = type === 'LT';
  }

  /** They wrap at midnight, which may fall far from the map, so every one of a train's times is followed. */
  private timeOf(text: string, line: number): number | null {
    if (text === '') return null;
    if (!/^(?:[01]\d|2[0-3])[0-5]\dH?$/.test(text))
      throw new ImportError(`Line ${line} has "${text}" for a time.`);

    let time = Number(text.slice(0, 2)) * 3600 + Number(text.slice(2, 4)) * 60 + (text.length > 4 ? 30 : 0);

    while (time < this.time - SECONDS_PER_DAY / 2) time += SECONDS_PER_DAY;

    return (this.time = Math.max(time, this.time));
  }

  private readAssociation(record: string, line: number): void {
    const [main, other, location] = [field(record, 4, 9), field(record, 10, 15), field(record, 38, 44)];
    const version = { since: field(record, 16, 21), kind: field(record, 80) };
    const place = this.places.get(location);
    const key = `${main} ${other} ${location}`;
    if (place === undefined) return;

    this.associations.remove(key, version);
    if (field(record, 3) === 'D' || !this.covers(record, 16, line)) return;

    const [category, sameDay] = [field(record, 35, 36), !['N', 'P'].includes(field(record, 37))];

    this.associations.add(key, { ...version, main, other, place, category, sameDay });
  }
}

const lesser = (one: string, other: string): string => (one < other ? one : other);
const greater = (one: string, other: string): string => (one > other ? one : other);

/** `999999` stands for no end. */
function dateOf(text: string, line: number): string {
  if (!/^\d{6}$/.test(text)) throw new ImportError(`Line ${line} has "${text}" for a date.`);

  const century = text >= '60' && text !== '999999' ? '19' : '20';

  return `${century}${text.slice(0, 2)}-${text.slice(2, 4)}-${text.slice(4)}`;
}
