/** Times that cannot be kept, however well the railway is worked. */

import { positionOn } from '../../shared/courses.ts';
import { NONE, type Layout } from '../../shared/layout.ts';
import { placeName, type Call, type Timetable, type Working } from '../../shared/timetable.ts';
import { clockText } from '../../shared/units.ts';
import { spend } from './effort.ts';
import type { Span } from './plan.ts';
import type { Problems, Source } from './problems.ts';
import type { RailwayMap } from './railway-map.ts';

/** Seconds that rounding to the minute can take off a running time. */
const ROUNDING = 60;

/** `sources` holds the row of each working's each call. */
export function warnOfTimes(
  { layout, timetable }: RailwayMap,
  sources: Source[][],
  problems: Problems,
): void {
  const runningTime = leastRunningTimes(layout);

  timetable.workings.forEach(({ headcode, calls, stock }, working) => {
    const timed = calls.filter(({ arrive, depart }) => (arrive ?? depart) !== null);

    timed.slice(1).forEach((to, index) => {
      const from = timed[index];
      const booked = (to.arrive ?? to.depart!) - (from.depart ?? from.arrive!);
      const least = runningTime(from, to, timetable.stock[stock].maxSpeed);
      if (booked + ROUNDING > least) return;

      problems.warn(
        sources[working][calls.indexOf(to)],
        `${headcode} has ${inMinutes(booked)} from ${placeName(layout, from)} to ${placeName(layout, to)}, which takes ${inMinutes(least)} even at full speed.`,
        'Give it longer.',
      );
    });
  });

  warnOfClashes(layout, timetable, sources, problems);
}

const inMinutes = (time: number): string => `${Math.round(time / 6) / 10} min`;

/** At the best speed of any line at each place on the way, and with no time to start or stop. */
function leastRunningTimes(layout: Layout): (from: Call, to: Call, topSpeed: number) => number {
  const known = new Map<string, number>();
  const spans = layout.segments.map(({ from, to, limit }) => ({ from, to, limit }));

  function between(low: number, high: number, topSpeed: number): number {
    const segments = spans.filter(({ from, to }) => to > low && from < high);
    const cuts = [...new Set([low, high, ...segments.flatMap(({ from, to }) => [from, to])])]
      .filter((cut) => cut >= low && cut <= high)
      .sort((a, b) => a - b);

    spend(spans.length + cuts.length * segments.length);

    return cuts.slice(1).reduce((time, end, index) => {
      const best = segments.reduce(
        (speed, it) => (it.from < end && it.to >= end ? Math.max(speed, it.limit) : speed),
        0,
      );

      return time + (end - cuts[index]) / Math.min(topSpeed, best || topSpeed);
    }, 0);
  }

  return (from, to, topSpeed) => {
    const key = [from.place.kind, from.place.index, to.place.kind, to.place.index, topSpeed].join();

    if (!known.has(key)) {
      const [one, other] = [extentOf(layout, from), extentOf(layout, to)];
      const [low, high] = [Math.min(one.to, other.to), Math.max(one.from, other.from)];

      known.set(key, low < high ? between(low, high, topSpeed) : 0);
    }

    return known.get(key)!;
  };
}

/** From the leftmost to the rightmost of its platforms or line ends. */
export function extentOf(layout: Layout, { place }: Pick<Call, 'place'>): Span {
  const positions =
    place.kind === 'station'
      ? layout.stations[place.index].platforms.flatMap((it) => [
          layout.platforms[it].from,
          layout.platforms[it].to,
        ])
      : layout.ends.flatMap((end, course) =>
          end.kind === 'edge' && end.edge === place.index
            ? positionOn(layout, course, layout.segments[course >> 1].length)
            : [],
        );

  return { from: Math.min(...positions), to: Math.max(...positions) };
}

interface Stay extends Span {
  working: number;
  call: number;
}

function warnOfClashes(
  layout: Layout,
  { workings }: Timetable,
  sources: Source[][],
  problems: Problems,
): void {
  const stays = layout.platforms.map((): Stay[] => []);

  workings.forEach(({ calls, forms }, working) =>
    calls.forEach(({ platform, arrive, depart }, call) => {
      const onward =
        call === calls.length - 1 ? forms.map((it) => workings[it.working].calls[0].depart!) : [];
      const from = arrive ?? depart;

      if (platform !== NONE && from !== null)
        stays[platform].push({ working, call, from, to: Math.max(depart ?? from, ...onward) });
    }),
  );

  stays.forEach((all, platform) => {
    let there: Stay[] = [];

    for (const stay of all.sort((a, b) => a.from - b.from)) {
      spend(20 * there.length);
      there = there.filter(({ to }) => to > stay.from);

      const other = there.find((it) => !areOneTrain(workings, it.working, stay.working));
      const { id, station } = layout.platforms[platform];

      there.push(stay);
      if (!other) continue;

      problems.warn(
        sources[stay.working][stay.call],
        `${workings[stay.working].headcode} is booked into platform ${id} at ${layout.stations[station].name} at ${clockText(stay.from)}, while ${workings[other.working].headcode} is there until ${clockText(other.to)}.`,
        'Change its platform or its time.',
      );
    }
  });
}

/** Portions that join, or have divided, share a platform by design. */
function areOneTrain(workings: Working[], one: number, other: number): boolean {
  const kin = (working: number) => [
    working,
    ...workings[working].forms.map((it) => it.working),
    ...workings[working].formedFrom,
  ];

  return kin(one).some((working) => kin(other).includes(working));
}
