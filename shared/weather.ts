/** The weather, which the host sets for the whole railway. */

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

/** The share of its greatest effort that a train can put down before its wheels slip. */
export const PULLING_GRIP: Record<RailCondition, number> = { dry: 1, wet: 0.8, leaves: 0.6 };
