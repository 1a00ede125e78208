import { mph } from './units.ts';

/**
 * What a train moves under: a main aspect; a position light; the signaller's word; or only the right to draw up to
 * the signal in front, as when it starts from a platform or has changed ends. It has `none` after a SPAD, or after
 * changing ends where points come before the next signal.
 */
export type Authority = 'main' | 'shunt' | 'verbal' | 'draw-up' | 'none';

/** Whether it must be able to stop short of anything. */
export const goesOnSight = ({ authority }: { authority: Authority }): boolean =>
  authority === 'shunt' || authority === 'verbal';

/** The most that a train does when it goes on sight. */
export const ON_SIGHT = mph(15);
