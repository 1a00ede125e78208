/** Distances, times and gradients as the cab's cards give them. */

import { clockText } from '../../shared/units.ts';
import type { Weather } from '../../shared/weather.ts';

/** Finer as it gets nearer, so that the figure is steady enough to read. */
export function distanceText(metres: number): string {
  if (metres >= 995) return `${(metres / 1000).toFixed(1)} km`;

  return `${metres > 100 ? Math.round(metres / 10) * 10 : Math.round(metres)} m`;
}

/** A working timetable's time: hours and minutes, with any half minute. */
export const bookedText = (time: number): string =>
  clockText(time).slice(0, 5) + (time % 60 >= 30 ? '½' : '');

export function latenessText(seconds: number): string {
  const halves = Math.round(Math.abs(seconds) / 30);
  if (halves === 0) return 'On time';

  return `${halves > 1 ? halves >> 1 : ''}${halves % 2 ? '½' : ''} min ${seconds > 0 ? 'late' : 'early'}`;
}

const RAIL_TEXT = { dry: 'Dry rail', wet: 'Wet rail', leaves: 'Leaves on the line' };

export const weatherText = ({ rail, fog }: Weather): string => RAIL_TEXT[rail] + (fog ? ', fog' : '');

/** To a tenth of a metre when that matters, as in drawing up to couple. */
export const gapText = (metres: number): string =>
  metres < 9.95 ? `${metres.toFixed(1)} m` : distanceText(metres);

export function gradientText(gradient: number): string {
  return gradient === 0 ? 'level' : `${gradient > 0 ? '↗' : '↘'} 1 in ${Math.round(1 / Math.abs(gradient))}`;
}
