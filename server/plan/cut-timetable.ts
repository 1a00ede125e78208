/** Part of a timetable, for a game that starts late in the day or wants only some of the trains. */

import type { Timetable, Working } from '../../shared/timetable.ts';
import { clockText, SECONDS_PER_DAY } from '../../shared/units.ts';

/** A train that has been gone this many seconds has left no mark on the railway. */
const LONG_GONE = 5 * 60;

export const firstTime = ({ calls }: Working): number => calls[0].depart!;

/** Its last booked time; or, if it forms other trains, when the last of those leaves. */
export function lastTime({ workings }: Timetable, { calls, forms }: Working): number {
  const booked = calls.flatMap(({ arrive, depart }) => [arrive ?? 0, depart ?? 0]);

  return Math.max(...booked, ...forms.map(({ working }) => firstTime(workings[working])));
}

export const endOf = (timetable: Timetable): number =>
  timetable.workings.reduce((end, working) => Math.max(end, lastTime(timetable, working)), timetable.start);

/** When the clock first shows this time while the timetable runs, which may be after midnight; or why it never does. */
export function timeInDay(timetable: Timetable, clock: number): number | string {
  const { start } = timetable;
  const end = endOf(timetable);
  const time = clock < start ? clock + SECONDS_PER_DAY : clock;

  return time >= start && time <= end
    ? time
    : `The timetable runs from ${clockText(start)} to ${clockText(end)}, so it cannot start at ${clockText(clock)}.`;
}

/** Without the trains that are over by then, so that robots can soon bring the rest to where they should be. */
export const timetableFrom = (timetable: Timetable, time: number): Timetable =>
  cutTimetable(timetable, (working) => lastTime(timetable, working) >= time - LONG_GONE, time);

/** A train whose earlier working is cut starts in its platform. It starts no later than `latestStart`. */
export function cutTimetable(
  timetable: Timetable,
  wanted: (working: Working) => boolean,
  latestStart = Infinity,
): Timetable {
  const kept = withTheirPortions(timetable, wanted);
  const renumbered = new Map(kept.map((working, index) => [working, index]));

  const workings = kept.map((index): Working => {
    const { forms, formedFrom, ...working } = timetable.workings[index];

    return {
      ...working,
      forms: forms.flatMap((next) =>
        renumbered.has(next.working) ? { ...next, working: renumbered.get(next.working)! } : [],
      ),
      formedFrom: formedFrom.flatMap((earlier) => renumbered.get(earlier) ?? []),
    };
  });
  const start = Math.min(latestStart, ...workings.slice(0, 1).map(firstTime));

  return { stock: timetable.stock, workings, start: Number.isFinite(start) ? start : timetable.start };
}

/** A join or a divide is kept whole, or not at all. */
function withTheirPortions({ workings }: Timetable, wanted: (working: Working) => boolean): number[] {
  const kept = new Set([...workings.keys()].filter((index) => wanted(workings[index])));

  for (const index of kept) {
    const { forms } = workings[index];

    for (const { working } of forms) {
      const { formedFrom } = workings[working];
      if (forms.length > 1 || formedFrom.length > 1) for (const it of [working, ...formedFrom]) kept.add(it);
    }
  }

  return [...kept].sort((a, b) => a - b);
}
