/** A timetable's rows gathered into journeys, each of which becomes a working. */

import type { Call } from '../../../shared/timetable.ts';
import type { Problems } from '../problems.ts';
import type { Whereabouts } from './timetable-places.ts';
import type { Row } from './timetable-rows.ts';
import type { Fleet } from './timetable-stock.ts';
import { readTimes, type Times } from './timetable-times.ts';
import { quoted } from './wording.ts';

const HEADCODE = /^[^#\p{Cc}]{1,16}$/u;
const SCIENTIFIC = /^\d(?:[.,]\d+)?E\+\d+$/i;

/** `where` is undefined if the row's place is not known. */
export type PlacedRow = Row & { where: Whereabouts | undefined };

export interface Journey {
  headcode: string;
  rows: PlacedRow[];
  stock: number;
  /** One for each row. */
  calls: Call[];
  start: number;
}

const atEdge = (row: PlacedRow): boolean => row.where?.place.kind === 'edge';
const samePlace = (a: PlacedRow, b: PlacedRow): boolean => a.where?.place === b.where?.place;
const changesPlatform = (a: PlacedRow, b: PlacedRow): boolean =>
  a.platform !== '' && b.platform !== '' && a.where?.platform !== b.where?.platform;

/** The rows of each journey, in the order that the journeys begin in the file. */
export function gatherJourneys(rows: PlacedRow[], problems: Problems): PlacedRow[][] {
  const lastRows = new Map(rows.map((row) => [row.train, row]));
  const latest = new Map<string, PlacedRow[]>();
  const journeys: PlacedRow[][] = [];

  for (const row of rows) {
    if (!checkHeadcode(row, problems)) continue;

    const journey = latest.get(row.train);

    if (journey && !startsAgain(journey, row, row !== lastRows.get(row.train))) journey.push(row);
    else {
      const fresh = [row];
      journeys.push(fresh);
      latest.set(row.train, fresh);
    }
  }

  return journeys;
}

export function checkHeadcode({ source, train }: Row, problems: Problems): boolean {
  if (SCIENTIFIC.test(train)) {
    const fault = `${quoted(train)} looks like a headcode that a spreadsheet has turned into a number.`;
    problems.error(source, fault, 'Format the column as text, and type the headcode again.');
  } else if (!HEADCODE.test(train)) {
    const fault = train === '' ? 'This row has no train.' : `A train cannot be called ${quoted(train)}.`;
    problems.error(
      source,
      fault,
      'Give every row a headcode, such as 1A23, of up to 16 characters and with no #.',
    );
  }

  return HEADCODE.test(train);
}

/** A headcode is used again once its train has left the map, or has arrived and sets off afresh from a beginning. */
function startsAgain(journey: PlacedRow[], row: PlacedRow, moreFollow: boolean): boolean {
  if (journey.length < 2) return false;

  const last = journey[journey.length - 1];
  if (atEdge(last)) return true;

  const terminated = last.arrive !== '' && last.depart === '';
  const setsOff = row.arrive === '' && row.depart !== '' && moreFollow;

  const namesStockAfresh = row.stock !== '' && last.stock === '';

  return terminated && setsOff && (atEdge(row) || samePlace(row, journey[0]) || namesStockAfresh);
}

/** Undefined if anything is wrong with it. */
export function readJourney(rows: PlacedRow[], fleet: Fleet, problems: Problems): Journey | undefined {
  const errorsBefore = problems.errors.length;
  const kind = fleet.read(rows, problems);
  const times = readTimes(rows, problems);

  checkShape(rows, problems);

  const calls = rows.flatMap(({ where }, index) =>
    where ? callOf(where, times[index], index === 0, index === rows.length - 1) : [],
  );
  if (problems.errors.length > errorsBefore || calls.length < rows.length) return undefined;

  return { headcode: rows[0].train, rows, stock: kind ?? 0, calls, start: calls[0].depart ?? 0 };
}

function checkShape(rows: PlacedRow[], problems: Problems): void {
  const [first] = rows;
  if (!first.where) return;

  if (rows.length < 2) {
    const fault = `${first.train} starts at ${quoted(first.place)} and goes nowhere.`;
    problems.error(
      first.source,
      fault,
      'Add a row for where it ends. An edge can only be its first or last row.',
    );
  } else if (first.arrive + first.pass + first.depart === '') {
    problems.error(first.source, `${first.train} has no time to start.`, 'Give its first row a depart time.');
  }

  rows.forEach((row, index) => {
    if (row.where?.place.kind !== 'station') return;

    if (row.pass !== '' && row.arrive + row.depart !== '') {
      const fault = `${row.train} both passes and stops at ${row.place}.`;
      problems.error(row.source, fault, 'Give either a pass time, or arrive and depart times.');
    }
    if (index > 0 && samePlace(row, rows[index - 1]) && !changesPlatform(rows[index - 1], row)) {
      const fault = `${row.train} is at ${row.place} on two rows running.`;
      problems.error(
        row.source,
        fault,
        'Put arrive and depart on one row, name two different platforms, or give the next journey its own headcode.',
      );
    }
  });
}

function callOf(where: Whereabouts, { arrive, pass, depart }: Times, first: boolean, last: boolean): Call {
  if (where.place.kind === 'edge') {
    const time = first ? (depart ?? pass ?? arrive) : (arrive ?? pass ?? depart);

    return { stops: false, arrive: time, depart: time, ...where };
  }

  if (first) return { stops: true, arrive, depart: depart ?? pass ?? arrive, ...where };
  if (last) return { stops: true, arrive: arrive ?? pass ?? depart, depart, ...where };
  if (arrive === null && depart === null) return { stops: false, arrive: pass, depart: pass, ...where };

  return { stops: true, arrive: arrive ?? depart, depart: depart ?? arrive, ...where };
}
