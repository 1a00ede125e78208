import { clockText } from '../../shared/units.ts';

export const hoursAndMinutes = (time: number): string => clockText(time).slice(0, 'HH:MM'.length);

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;

const SPANS: [unit: Intl.RelativeTimeFormatUnit, milliseconds: number][] = [
  ['day', 86_400_000],
  ['hour', 3_600_000],
  ['minute', 60_000],
];

/** Such as "3 hours ago". `when` is in milliseconds since 1970. */
export function howLongAgo(when: number): string {
  const since = Date.now() - when;
  const [unit, length] = SPANS.find(([, milliseconds]) => since >= milliseconds) ?? [];

  return unit && length
    ? new Intl.RelativeTimeFormat('en').format(-Math.floor(since / length), unit)
    : 'just now';
}

const MOST_NAMED = 3;

export function someNames(names: readonly string[]): string {
  const named = names.slice(0, MOST_NAMED).join(', ');

  return names.length > MOST_NAMED ? `${named} and ${names.length - MOST_NAMED} more` : named;
}
