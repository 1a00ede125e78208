import { clockText } from '../../shared/units.ts';

export const hoursAndMinutes = (time: number): string => clockText(time).slice(0, 'HH:MM'.length);

export const counted = (count: number, one: string, many = `${one}s`): string =>
  `${count} ${count === 1 ? one : many}`;
