/** A practice is a set of figures and choices over the one interlocking. */

import type { Practice } from '../../shared/layout.ts';
import { YARD } from '../../shared/units.ts';

export interface PracticeRules {
  /** Metres beyond the exit signal. */
  overlap: number;
  /** For warning and shunt routes. Zero where the practice has no warning routes and its shunts need no overlap. */
  shortOverlap: number;
  startersHaveOverlaps: boolean;
  /** Otherwise each overlap makes a route of its own. */
  overlapsSwing: boolean;
  provesFlankTracks: boolean;
  aws: boolean;
  /** How a driver is slowed for a turnout: by holding the signal, or by never showing better than yellow. */
  divergence: 'approach-release' | 'yellow';
  /** How far back a cancelled route looks for trains: to beyond the first caution, or just to the signal's rear. */
  approachLocking: 'comprehensive' | 'berth';
  /** `permissive` needs an occupied platform; `failure` proves no track, and so also serves when one has failed. */
  callOn: 'permissive' | 'failure';
  /** Seconds for which a cancelled route is held. */
  release: { main: number; callOn: number; shunt: number };
  /** How a double line between lever frames is worked, unless the map says. */
  doubleLine: 'absolute' | 'rotary';
  /** Metres from the home signal to the clearing point, on a double line. */
  clearing: number;
  /** Whether home signals have train-waiting plungers, and tunnels alarm wires. */
  plungers: boolean;
  tunnelWires: boolean;
}

const BRITISH: PracticeRules = {
  overlap: 183,
  shortOverlap: 46,
  startersHaveOverlaps: true,
  overlapsSwing: true,
  provesFlankTracks: true,
  aws: true,
  divergence: 'approach-release',
  approachLocking: 'comprehensive',
  callOn: 'permissive',
  release: { main: 120, callOn: 60, shunt: 60 },
  doubleLine: 'absolute',
  clearing: 440 * YARD,
  plungers: false,
  tunnelWires: false,
};

export const PRACTICES: Record<Practice, PracticeRules> = {
  british: BRITISH,
  midland: { ...BRITISH, doubleLine: 'rotary', plungers: true, tunnelWires: true },
  indian: {
    ...BRITISH,
    overlap: 120,
    shortOverlap: 0,
    clearing: 180,
    startersHaveOverlaps: false,
    overlapsSwing: false,
    provesFlankTracks: false,
    aws: false,
    divergence: 'yellow',
    approachLocking: 'berth',
    callOn: 'failure',
    release: { main: 120, callOn: 240, shunt: 120 },
  },
};
