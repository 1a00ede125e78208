/** The weather, which the host sets for the whole railway. */

import { FULL_SERVICE, type Stock } from './stock.ts';

export const RAIL_CONDITIONS = ['dry', 'wet', 'leaves'] as const;

export type RailCondition = (typeof RAIL_CONDITIONS)[number];

export interface Weather {
  rail: RailCondition;
  fog: boolean;
}

/** How far off a main signal can be read, in metres. */
export const sightingIn = ({ fog }: Weather): number => (fog ? 200 : 750);

/** The hardest that any train can brake before its wheels slide, as a deceleration. */
export const BRAKING_GRIP: Record<RailCondition, number> = { dry: 1.5, wet: 0.8, leaves: 0.4 };

/** The share of that grip which a wheel keeps once it has begun to slide. */
export const SLIDING = 0.7;

/** The highest notch, up to full service, that will not make the wheels slide at any speed. */
export const usableNotches = (stock: Stock, rail: RailCondition): number =>
  Math.max(1, Math.min(FULL_SERVICE, Math.floor((BRAKING_GRIP[rail] / stock.braking) * FULL_SERVICE)));

/** The share of its greatest effort that a train can put down before its wheels slip. */
export const PULLING_GRIP: Record<RailCondition, number> = { dry: 1, wet: 0.8, leaves: 0.6 };
