/** The text of a timetable as workings over a layout. Whether a train can get from call to call is checked later. */

import type { Layout } from '../../../shared/layout.ts';
import type { Stock } from '../../../shared/stock.ts';
import type { Timetable, Working } from '../../../shared/timetable.ts';
import { SECONDS_PER_DAY } from '../../../shared/units.ts';
import type { Problems, Source } from '../problems.ts';
import { checkHeadcode, gatherJourneys, readJourney, type Journey } from './timetable-journeys.ts';
import { readLinks, type Link } from './timetable-links.ts';
import { Places } from './timetable-places.ts';
import { shareOutParts } from './timetable-portions.ts';
import { readRows } from './timetable-rows.ts';
import { Fleet } from './timetable-stock.ts';
import { readTimes, startOfService } from './timetable-times.ts';

export interface ReadTimetable {
  timetable: Timetable;
  /** By working, then by call. */
  sources: Source[][];
}

export function readTimetable(
  text: string,
  file: string,
  layout: Layout,
  stock: Stock[],
  problems: Problems,
): ReadTimetable | undefined {
  const errorsBefore = problems.errors.length;
  const rows = readRows(text, file, problems);
  if (!rows) return undefined;

  const places = new Places(layout);
  const fleet = new Fleet(stock);
  const placed = rows.map((row) => ({ ...row, where: places.read(row, problems) }));
  const gathered = gatherJourneys(placed, problems);
  const journeys = inTimeOrder(gathered.flatMap((each) => readJourney(each, fleet, problems) ?? []));
  const workings = workingsOf(journeys);
  const headcodes = gathered.map(([{ train }]) => train);
  const links = readLinks(headcodes, journeys, problems);

  // With a working or a link missing, parts would seem not to add up.
  if (problems.errors.length === errorsBefore) linkWorkings(links, journeys, workings, fleet, problems);
  if (problems.errors.length > errorsBefore) return undefined;

  const firstTimes = journeys.map(({ calls, start }) => calls[0].arrive ?? start);
  const start = firstTimes.reduce((earliest, time) => Math.min(earliest, time), firstTimes[0] ?? 0);

  return {
    timetable: { start, stock: fleet.stock, workings },
    sources: journeys.map((journey) => journey.rows.map((row) => row.source)),
  };
}

/** Finds the errors that need no map to be seen, for when the map has errors of its own. */
export function checkTimetableAlone(text: string, file: string, problems: Problems): void {
  // Only the map can tell where one working ends and another begins, so each row stands alone.
  for (const row of readRows(text, file, problems) ?? []) {
    if (checkHeadcode(row, problems)) readTimes([row], problems);
  }
}

function inTimeOrder(journeys: Journey[]): Journey[] {
  const begins = startOfService(journeys.map(({ start }) => start));

  return journeys
    .map((journey) => (journey.start < begins ? nextDay(journey) : journey))
    .sort((a, b) => a.start - b.start);
}

function nextDay(journey: Journey): Journey {
  const later = (time: number | null) => (time === null ? null : time + SECONDS_PER_DAY);

  return {
    ...journey,
    start: journey.start + SECONDS_PER_DAY,
    calls: journey.calls.map((call) => ({ ...call, arrive: later(call.arrive), depart: later(call.depart) })),
  };
}

function workingsOf(journeys: Journey[]): Working[] {
  const uses = new Map<string, number>();

  return journeys.map(({ headcode, stock, calls }) => {
    const use = (uses.get(headcode) ?? 0) + 1;
    uses.set(headcode, use);

    return {
      id: use === 1 ? headcode : `${headcode}#${use}`,
      headcode,
      stock,
      calls,
      forms: [],
      formedFrom: [],
    };
  });
}

function linkWorkings(
  links: Link[],
  journeys: Journey[],
  workings: Working[],
  fleet: Fleet,
  problems: Problems,
): void {
  const indexes = new Map(journeys.map((journey, index) => [journey, index]));
  const shares = shareOutParts(links, fleet, problems);

  for (const link of links) {
    const [from, to] = [indexes.get(link.from)!, indexes.get(link.to)!];
    const parts = shares.get(link);
    if (!parts) continue;

    workings[from].forms.push({ working: to, stock: fleet.madeOf(parts) });
    workings[to].formedFrom.push(from);
  }
}
