import { chance } from './chance.ts';

export const clamp = (value: number, least: number, most: number): number =>
  Math.min(most, Math.max(least, value));

export const mix = (from: number, to: number, share: number): number => from + (to - from) * share;

/** An S-curve that is level at both ends: 0 up to 0, and 1 from 1 on. */
export function ease(share: number): number {
  const within = clamp(share, 0, 1);

  return within * within * (3 - 2 * within);
}

/** 1 within a span, easing to 0 over `ramp` outside each end. */
export const plateau = (position: number, from: number, to: number, ramp: number): number =>
  ease(1 - Math.max(from - position, position - to) / ramp);

/** Smooth noise from 0 to 1, with about one bump to the unit. It repeats every `period` units. */
export function undulation(seed: number, x: number, y = 0, period = 1 << 20): number {
  const column = Math.floor(x);
  const row = Math.floor(y);
  const along = ease(x - column);
  const corner = (right: number, down: number) =>
    chance(seed, (column + right) % period, (row + down) % period);

  return mix(mix(corner(0, 0), corner(1, 0), along), mix(corner(0, 1), corner(1, 1), along), ease(y - row));
}
