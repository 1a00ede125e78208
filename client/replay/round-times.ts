const MINUTES_APART = [1, 2, 5, 10, 15, 30, 60, 120, 360, 720];
const MINUTES_PER_DAY = 24 * 60;

/** Times to label an axis with, at least so many seconds apart. */
export function roundTimes(from: number, to: number, leastApart: number): number[] {
  const minutes = leastApart / 60;
  const apart =
    60 *
    (MINUTES_APART.find((it) => it >= minutes) ?? Math.ceil(minutes / MINUTES_PER_DAY) * MINUTES_PER_DAY);
  const first = Math.ceil(from / apart);

  return Array.from({ length: Math.floor(to / apart) - first + 1 }, (_, index) => (first + index) * apart);
}
