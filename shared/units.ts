/** Everything inside is SI: metres, seconds, metres a second. These convert at the edges. */

export const TICKS_PER_SECOND = 10;
export const TICK_SECONDS = 1 / TICKS_PER_SECOND;
export const SECONDS_PER_DAY = 24 * 60 * 60;

export const GRAVITY = 9.81;

export const YARD = 0.9144;
export const CHAIN = 22 * YARD;
export const MILE = 80 * CHAIN;

export const mph = (speed: number): number => (speed * MILE) / 3600;
export const kmh = (speed: number): number => speed / 3.6;
export const toMph = (speed: number): number => (speed * 3600) / MILE;
export const toKmh = (speed: number): number => speed * 3.6;

/** A duration in seconds, as whole ticks. */
export const seconds = (duration: number): number => Math.round(duration * TICKS_PER_SECOND);

/** Seconds after the first midnight, as `HH:MM:SS` on a 24-hour clock. */
export function clockText(time: number): string {
  const ofDay = ((Math.floor(time) % SECONDS_PER_DAY) + SECONDS_PER_DAY) % SECONDS_PER_DAY;
  const parts = [Math.floor(ofDay / 3600), Math.floor(ofDay / 60) % 60, ofDay % 60];

  return parts.map((part) => String(part).padStart(2, '0')).join(':');
}
