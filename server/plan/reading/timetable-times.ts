/** A timetable's times, made to keep growing past midnight whether it is written `24:10` or `00:10`. */

import { SECONDS_PER_DAY, clockText } from '../../../shared/units.ts';
import type { Problems } from '../problems.ts';
import { readTimeOfDay } from './times-of-day.ts';
import type { Row } from './timetable-rows.ts';
import { quoted } from './wording.ts';

/** Within a journey, a clock that goes back by more than this has passed midnight; by less, it is a mistake. */
const HALF_A_DAY = SECONDS_PER_DAY / 2;
/** So long a lull must be the daytime, whatever order the trains are listed in. */
const LONGEST_LULL = 18 * 3600;

const TIME_COLUMNS = ['arrive', 'pass', 'depart'] as const;

export type Times = Record<(typeof TIME_COLUMNS)[number], number | null>;

/** The times of each row of one journey. */
export function readTimes(rows: Row[], problems: Problems): Times[] {
  let latest = 0;

  return rows.map((row) => {
    const times: Times = { arrive: null, pass: null, depart: null };

    for (const column of TIME_COLUMNS) {
      if (row[column] === '') continue;

      let time = readTimeOfDay(row[column]);
      if (typeof time !== 'number') {
        const fault = `The ${column} time cannot be ${quoted(row[column])}.`;
        problems.error(row.source, fault, time.remedy);
        continue;
      }

      while (time < latest - HALF_A_DAY) time += SECONDS_PER_DAY;

      if (time < latest) {
        const fault = `${row.train} is booked to ${column} at ${row[column]}, which is before ${clockText(latest)}.`;
        problems.error(row.source, fault, "Put the train's rows and times in the order that it runs.");
      }

      times[column] = latest = time;
    }

    return times;
  });
}

/**
 * Journeys that start before the time returned belong to the second day. A timetable runs through midnight when
 * its longest lull falls elsewhere, and the first train listed comes after that lull.
 */
export function startOfService(startsAsListed: number[]): number {
  const starts = startsAsListed.toSorted((a, b) => a - b);
  const overMidnight = SECONDS_PER_DAY - (starts[starts.length - 1] - starts[0]);
  // More than a day of trains can only have been written with hours past 24.
  if (!(overMidnight > 0)) return 0;

  let lull = overMidnight;
  let resumes = 0;

  for (let index = 1; index < starts.length; index++) {
    const gap = starts[index] - starts[index - 1];
    if (gap <= lull) continue;

    lull = gap;
    resumes = starts[index];
  }

  const passesMidnight = resumes < SECONDS_PER_DAY && (startsAsListed[0] >= resumes || lull >= LONGEST_LULL);

  return passesMidnight ? resumes : 0;
}
