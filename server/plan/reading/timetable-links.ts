/** Which workings each train goes on to form, as the `next` column says: turn-rounds, divides and joins. */

import { NONE } from '../../../shared/layout.ts';
import { clockText } from '../../../shared/units.ts';
import type { Problems, Source } from '../problems.ts';
import type { Journey } from './timetable-journeys.ts';
import type { Row } from './timetable-rows.ts';
import { quoted, suggestion } from './wording.ts';

/** A train divides in two, and two trains join. */
const MOST_PORTIONS = 2;

export interface Link {
  from: Journey;
  to: Journey;
  /** The row that asks for it. */
  source: Source;
}

interface Objection {
  why: string;
  remedy: string;
}

/** `headcodes` includes those of journeys that are at fault, which are not blamed a second time here. */
export function readLinks(headcodes: string[], journeys: Journey[], problems: Problems): Link[] {
  const byHeadcode = new Map<string, number[]>(headcodes.map((headcode) => [headcode, []]));
  const formers = journeys.map((): Journey[] => []);
  const links: Link[] = [];

  journeys.forEach(({ headcode }, index) => byHeadcode.get(headcode)?.push(index));

  journeys.forEach((from, index) => {
    const row = rowNamingNext(from, problems);
    if (!row) return;

    for (const name of headcodesIn(row, byHeadcode, problems)) {
      const candidates = byHeadcode.get(name)!;
      const next = candidates.find((candidate) => candidate > index) ?? candidates.at(-1);
      if (next === undefined) continue;

      const to = journeys[next];
      const objection = objectionTo(from, to) ?? objectionToJoin(from, to, formers[next]);

      if (objection) {
        problems.error(
          row.source,
          `${from.headcode} cannot form ${name}: ${objection.why}.`,
          objection.remedy,
        );
      } else {
        formers[next].push(from);
        links.push({ from, to, source: row.source });
      }
    }
  });

  return links;
}

function rowNamingNext({ rows, headcode }: Journey, problems: Problems): Row | undefined {
  const [row, ...more] = rows.filter(({ next }) => next !== '');
  const other = more.find(({ next }) => next !== row.next);

  if (other) {
    const fault = `${headcode} is to form ${quoted(row.next)} on one row, and ${quoted(other.next)} on another.`;
    problems.error(
      other.source,
      fault,
      'Fill in "next" once. For a divide, put both headcodes in that cell.',
    );
  }

  return row;
}

/** None, unless all are sound. */
function headcodesIn(
  { source, train, next }: Row,
  known: Map<string, unknown>,
  problems: Problems,
): string[] {
  // A headcode may itself hold a space.
  const names = known.has(next) ? [next] : next.split(' ');
  const unknown = names.find((name) => !known.has(name));

  if (names.length > MOST_PORTIONS) {
    const remedy = 'Name one, or two for a divide. A portion can divide again after a working of its own.';
    problems.error(source, `${train} is to form ${names.length} workings.`, remedy);
  } else if (unknown !== undefined) {
    const fault = `${train} is to form ${quoted(unknown)}, which is not in the timetable.`;
    const remedy = /[,;+&/]/.test(next)
      ? 'Put only a space between two headcodes.'
      : suggestion(unknown, [...known.keys()]);
    problems.error(source, fault, remedy);
  } else if (names[0] === names[1]) {
    problems.error(source, `${train} is to form ${names[0]} twice.`, 'Give each portion its own headcode.');
  } else return names;

  return [];
}

function objectionTo(journey: Journey, next: Journey): Objection | undefined {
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

  return undefined;
}

/** `others` are those that form `next` already. */
function objectionToJoin(journey: Journey, next: Journey, others: Journey[]): Objection | undefined {
  if (others.length === 0) return undefined;

  const names = others.map(({ headcode }) => headcode).join(' and ');
  if (others.length >= MOST_PORTIONS)
    return { why: `${names} form it already`, remedy: 'Join no more than two trains at once.' };

  const { platform } = next.calls[0];
  if (platform !== NONE && [journey, ...others].every(({ calls }) => calls.at(-1)!.platform === platform))
    return undefined;

  return {
    why: `to join ${names}, all three must be booked at one platform`,
    remedy: `Give the same platform on the last rows of ${names} and ${journey.headcode}, and the first of ${next.headcode}.`,
  };
}
