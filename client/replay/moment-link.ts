/** A moment of a recording, and where it is seen from, as the query of an address: `?at=07:31:05&view=cab:1A23`. */

import type { Chart } from '../../shared/chart.ts';
import { NONE } from '../../shared/layout.ts';
import { tickAtClock, timeOf } from '../../shared/recording/moments.ts';
import type { Recording } from '../../shared/recording/recording.ts';
import { clockText } from '../../shared/units.ts';
import { firstSight, placeInBox, type Place } from '../shell/place.ts';

export interface Moment {
  tick: number;
  place: Place;
}

export const firstPlace = (chart: Chart): Place =>
  firstSight(chart).kind === 'panel' ? { kind: 'panel', box: NONE } : { kind: 'lineside' };

export function nameOfPlace({ layout }: Chart, place: Place): string {
  if (place.kind === 'lineside') return 'lineside';
  if (place.kind === 'cab') return `cab:${place.train}`;

  return place.box === NONE ? 'panel' : `box:${layout.boxes[place.box].id}`;
}

export function placeNamed(chart: Chart, name: string): Place {
  const box = chart.layout.boxes.findIndex(({ id }) => name === `box:${id}`);

  if (name === 'lineside') return { kind: 'lineside' };
  if (name.startsWith('cab:')) return { kind: 'cab', train: name.slice('cab:'.length), readOnly: true };

  return box === NONE ? firstPlace(chart) : placeInBox(chart, box, true);
}

/** `view` is the name of a place. */
export const queryAt = (time: number, view: string): string =>
  `?at=${linkTime(time)}&view=${encodeURIComponent(view).replace('%3A', ':')}`;

export const queryOf = (recording: Recording, { tick, place }: Moment): string =>
  queryAt(timeOf(recording, tick), nameOfPlace(recording.chart, place));

/** Whatever the query lacks, or has wrong, is as at the start. */
export function momentIn(recording: Recording, query: string): Moment {
  const values = new URLSearchParams(query);
  const [, hours, minutes, seconds = 0] =
    /^(\d+):(\d\d)(?::(\d\d(?:\.\d)?))?$/.exec(values.get('at') ?? '') ?? [];
  const time = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds);

  return {
    tick: (hours === undefined ? undefined : tickAtClock(recording, time)) ?? recording.firstTick,
    place: placeNamed(recording.chart, values.get('view') ?? ''),
  };
}

/** Its hours run on past midnight, so that it names one moment however long the game. */
function linkTime(time: number): string {
  const tenths = Math.round(time * 10) % 10;
  const hours = String(Math.floor(time / 3600)).padStart(2, '0');

  return `${hours}${clockText(time).slice('HH'.length)}${tenths === 0 ? '' : `.${tenths}`}`;
}
