/** A timetable's times, as people, working timetables and spreadsheets write them. */

import { SECONDS_PER_DAY } from '../../../shared/units.ts';
import { readClock } from './quantities.ts';

const HALF = /\s*(?:½|1⁄2| 1\/2|h)$/i;
const HALF_OF_DAY = /\s*[ap]\.?m\.?$/i;

/** A spreadsheet counts days from the turn of 1900, and may show that with a time. */
const NO_DATE = /^(?:1899-12-3[01]|1900-01-00)[T ]/;

/** Seconds after midnight; or, for a time that could be read two ways or none, what to do about it. */
export function readTimeOfDay(written: string): number | { remedy: string } {
  const half = HALF.test(written) ? 30 : 0;
  const text = written.replace(HALF, '').replace(NO_DATE, '');
  const [suffix = ''] = HALF_OF_DAY.exec(text) ?? [];
  const figures = text.slice(0, text.length - suffix.length);
  const time = readClock(withColons(figures, suffix !== '') + suffix);

  if (time !== undefined && (half === 0 || time % 60 === 0)) return time + half;
  if (/^[0-3][.,]\d{3,}$/.test(written))
    return Math.round(Number(written.replace(',', '.')) * SECONDS_PER_DAY);

  return { remedy: `${doubtAbout(written)}Write HH:MM or HH:MM:SS, such as 06:05.` };
}

function withColons(figures: string, hasHalfOfDay: boolean): string {
  // A spreadsheet takes 0.25 for six in the morning, and 06.50 for the number 6.5.
  if (/^0[.,]/.test(figures)) return figures;
  if (hasHalfOfDay && /^\d{1,2}$/.test(figures)) return `${figures}:00`;

  return figures
    .replace(/^(\d{1,2})(\d\d)$/, '$1:$2')
    .replace(/^(\d{1,2})[.,h ](\d\d)$/i, '$1:$2')
    .replace(/^(\d{1,2})\.(\d\d)\.(\d\d)$/, '$1:$2:$3')
    .replace(/^(\d+:\d\d:\d\d)[.,]0+$/, '$1');
}

function doubtAbout(text: string): string {
  if (/^0[.,]\d\d?$/.test(text)) return 'It could be minutes after midnight, or a fraction of a day. ';
  if (/^\d{1,2}[.,]\d$/.test(text)) return 'A spreadsheet may have dropped its last zero. ';

  return /^\d{1,2}$/.test(text) ? 'It could be an hour, or minutes after midnight. ' : '';
}
