/** The journeys of a timetable's workings, and the check that each can be made. */

import { NONE } from '../../shared/layout.ts';
import { placeName, type Call, type Working } from '../../shared/timetable.ts';
import { Journey, MISSED_CALL, type Leg } from './journey.ts';
import { Network } from './network.ts';
import type { Problems, Source } from './problems.ts';
import type { RailwayMap } from './railway-map.ts';

export interface Journeys {
  network: Network;
  /** By working. Workings with the same calls share one. */
  of: Journey[];
}

const cache = new WeakMap<RailwayMap, Journeys>();

export function journeysOf(map: RailwayMap): Journeys {
  let journeys = cache.get(map);
  if (!journeys) cache.set(map, (journeys = planJourneys(map)));

  return journeys;
}

function planJourneys({ layout, tables, timetable: { workings, stock } }: RailwayMap): Journeys {
  const network = new Network(layout, tables);
  const patterns = new Map<string, Journey>();
  const patternOf = (calls: Call[]) =>
    calls
      .map(({ place, platform, line, stops }) => [place.kind, place.index, platform, line, stops])
      .join(';');

  // A journey looks one working ahead, and no further.
  function journey({ calls, stock: kind, forms }: Working, looksAhead: boolean): Journey {
    const { length } = stock[kind];
    const next = looksAhead ? forms.map(({ working }) => workings[working]) : [];
    const joins = next.some(({ formedFrom }) => formedFrom.length > 1);
    const key = [
      length,
      joins,
      patternOf(calls),
      ...next.map((it) => `${it.stock} ${patternOf(it.calls)}`),
    ].join('>');

    if (!patterns.has(key)) {
      const onward = next.map((working) => journey(working, false));
      patterns.set(key, new Journey(network, { calls, length, onward, joins }));
    }

    return patterns.get(key)!;
  }

  return { network, of: workings.map((working) => journey(working, true)) };
}

function firstLeg(journey: Journey, calls: Call[]): Leg | undefined {
  return calls[0].place.kind === 'edge' ? journey.entries()[0] : journey.starts()[0];
}

/** The routes that a working takes when nothing is in its way. */
export function bookedPath(map: RailwayMap, working: number): number[] {
  const journey = journeysOf(map).of[working];
  const { calls } = map.timetable.workings[working];
  const routes =
    calls[0].place.kind === 'edge'
      ? journey
          .entries()
          .slice(0, 1)
          .map(({ route }) => route)
      : [];

  for (let leg = firstLeg(journey, calls); leg;) {
    const [next] = journey.legsFrom(leg.to);
    if (next) routes.push(next.route);
    leg = next;
  }

  return routes;
}

/** `sources` holds the row of each working's each call. */
export function checkJourneys(map: RailwayMap, sources: Source[][], problems: Problems): void {
  const { layout, timetable } = map;
  const { network, of } = journeysOf(map);
  const nameOf = (call: Call) => placeName(layout, call);
  const canBeMade = (journey: Journey, calls: Call[]) =>
    (firstLeg(journey, calls)?.cost ?? Infinity) < MISSED_CALL;

  timetable.workings.forEach(({ headcode, calls, forms, stock }, working) => {
    const { length } = timetable.stock[stock];

    if (canBeMade(of[working], calls)) {
      warnOfOtherPlatforms(map, working, sources[working], problems);
      return;
    }

    const reaches = (call: number) => {
      const upTo = calls.slice(0, call + 1);
      return canBeMade(new Journey(network, { calls: upTo, length, onward: [], joins: false }), upTo);
    };
    const call = calls.findIndex((_, at) => at > 0 && !reaches(at));
    const next = forms.map((it) => it.working);

    if (call !== NONE) {
      problems.error(
        sources[working][call],
        `No signalled route takes ${headcode} from ${nameOf(calls[call - 1])} to ${nameOf(calls[call])}.`,
        `Check the order of its calls, and the map's points and signals. A train turns back only at a call, so add one where it must, and see that ${length} m fits wherever it turns back.`,
      );
    } else if (next.every((it) => canBeMade(of[it], timetable.workings[it].calls))) {
      problems.error(
        sources[working].at(-1)!,
        `${headcode} cannot reach a platform at ${nameOf(calls.at(-1)!)} from which ${next.map((it) => timetable.workings[it].headcode).join(' and ')} could leave.`,
        `Give a platform that it can reach a starting signal for that direction, with room for ${length} m behind it.`,
      );
    }
  });
}

function warnOfOtherPlatforms(map: RailwayMap, working: number, sources: Source[], problems: Problems): void {
  const { layout, timetable } = map;
  const { network, of } = journeysOf(map);
  const { headcode, calls, formedFrom } = timetable.workings[working];
  const used = new Set(bookedPath(map, working).flatMap((route) => network.ways[route].platforms));
  const [start] = calls[0].place.kind === 'station' ? of[working].starts() : [];

  calls.forEach(({ platform }, call) => {
    if (platform === NONE || used.has(platform) || (call === 0 && formedFrom.length > 0)) return;

    const { id, station, marks } = layout.platforms[platform];
    if (start && marks.some(({ course }) => network.wayOut(start.course).courses.includes(course))) return;

    problems.warn(
      sources[call],
      `${headcode} has no good way through platform ${id} at ${layout.stations[station].name}, and will use another.`,
      'Book it into a platform that lies on its way.',
    );
  });
}
