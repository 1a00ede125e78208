/** The text of a timetable as workings over a layout. Whether a train can get from call to call is checked later. */

import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Stock } from '../../../shared/stock.ts';
import type { Timetable, Working } from '../../../shared/timetable.ts';
import { SECONDS_PER_DAY, clockText } from '../../../shared/units.ts';
import type { Problems, Source } from '../problems.ts';
import { gatherJourneys, readJourney, type Journey } from './timetable-journeys.ts';
import { Names, Places } from './timetable-places.ts';
import { readRows, type Row } from './timetable-rows.ts';
import { startOfService } from './timetable-times.ts';
import { quoted, suggestion } from './wording.ts';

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
  const stockNames = new Names(stock.map(({ id }, index) => [id, index]));
  const placed = rows.map((row) => ({ ...row, where: places.read(row, problems) }));
  const gathered = gatherJourneys(placed, problems);
  const journeys = inTimeOrder(gathered.flatMap((each) => readJourney(each, stockNames, problems) ?? []));
  const workings = workingsOf(journeys);

  linkWorkings(gathered, journeys, workings, problems);
  if (problems.errors.length > errorsBefore) return undefined;

  const firstTimes = journeys.map(({ calls, start }) => calls[0].arrive ?? start);
  const start = firstTimes.reduce((earliest, time) => Math.min(earliest, time), firstTimes[0] ?? 0);

  return {
    timetable: { start, stock, workings },
    sources: journeys.map((journey) => journey.rows.map((row) => row.source)),
  };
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
      next: NONE,
      previous: NONE,
    };
  });
}

/** `gathered` includes the journeys that are at fault, which are not blamed a second time here. */
function linkWorkings(gathered: Row[][], journeys: Journey[], workings: Working[], problems: Problems): void {
  const byHeadcode = new Map<string, number[]>(gathered.map(([{ train }]) => [train, []]));
  journeys.forEach(({ headcode }, index) => byHeadcode.get(headcode)?.push(index));

  journeys.forEach((journey, index) => {
    const row = rowNamingNext(journey, problems);
    if (!row) return;

    const candidates = byHeadcode.get(row.next);
    if (!candidates) {
      const fault = `${journey.headcode} is to form ${quoted(row.next)}, which is not in the timetable.`;
      problems.error(row.source, fault, suggestion(row.next, [...byHeadcode.keys()]));
      return;
    }

    const next = candidates.find((candidate) => candidate > index) ?? candidates.at(-1);
    if (next === undefined) return;

    const rival = workings[next].previous === NONE ? undefined : journeys[workings[next].previous];
    const objection = objectionTo(journey, journeys[next], rival);

    if (objection) {
      problems.error(
        row.source,
        `${journey.headcode} cannot form ${row.next}: ${objection.why}.`,
        objection.remedy,
      );
    } else {
      workings[index].next = next;
      workings[next].previous = index;
    }
  });
}

function rowNamingNext({ rows, headcode }: Journey, problems: Problems): Row | undefined {
  const [row, ...more] = rows.filter(({ next }) => next !== '');
  const other = more.find(({ next }) => next !== row.next);

  if (other) {
    const fault = `${headcode} is to form both ${quoted(row.next)} and ${quoted(other.next)}.`;
    problems.error(other.source, fault, 'Name one next working.');
  }

  return row;
}

function objectionTo(
  journey: Journey,
  next: Journey,
  rival: Journey | undefined,
): { why: string; remedy: string } | undefined {
  const end = journey.calls[journey.calls.length - 1];
  const endName = journey.rows[journey.rows.length - 1].place;
  const [start] = next.calls;
  const ends = journey.calls.findLast((call) => call.arrive !== null)?.arrive ?? journey.start;

  if (end.place.kind === 'edge') {
    return { why: `it leaves the map at ${endName}`, remedy: 'End it at a station, or leave "next" empty.' };
  }
  if (end.place !== start.place) {
    const why = `it ends at ${endName}, and that starts at ${next.rows[0].place}`;
    return { why, remedy: 'Start the next working where this one ends.' };
  }
  if (next.start < ends || next.start <= journey.start) {
    const why = `that leaves at ${clockText(next.start)}, before this has arrived`;
    return { why, remedy: 'Start the next working later.' };
  }
  if (journey.stock !== next.stock)
    return { why: 'their stock differs', remedy: 'Give both the same stock.' };
  if (rival)
    return { why: `${rival.headcode} forms it already`, remedy: 'Form each working from one train.' };

  return undefined;
}
