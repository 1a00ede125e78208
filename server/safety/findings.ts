/** What the monitor reports. A danger with a cause is an incident; one with none is a failure of the interlocking. */

import type { Thing } from '../../shared/refusals.ts';

export type DangerKind =
  | 'collision'
  | 'derailment'
  | 'run-through'
  | 'spad'
  /** A signal is off over points that do not lie for it, or into a spur. */
  | 'points-not-set'
  | 'points-moved'
  | 'conflict'
  | 'line-occupied'
  | 'flank'
  | 'aspect'
  /** A signal is off into another panel's area without its leave. */
  | 'slot'
  /** A bolt or a lever that should have been held. */
  | 'locking'
  /** Line Clear given, or a section signal pulled, against a control of the instrument. */
  | 'block'
  /** The line is given over a crossing that is not closed to the road. */
  | 'crossing'
  | 'clearing-point'
  | 'second-train'
  | 'token';

/** All that an interlocking cannot prevent, in words that end a sentence. */
const CAUSES = {
  'hidden-train': 'a track failed to show a train',
  'no-track-circuit': 'there is no track circuit to show a train',
  'put-back': 'a signal went back too late for the train to stop',
  spad: 'a driver did not stop at a signal',
  unsignalled: 'a train moved with no signal to protect it',
  driving: 'a train was driven too fast',
  authority: 'a train was moving on the word of the signaller',
  'emergency-release': 'a route was given an emergency release',
  'track-override': "a route's track controls were overridden",
  'crank-handle': 'points were wound by hand',
  'damaged-points': 'points were run through',
  'sealed-release': 'a signalman used a release',
  'not-enforced': 'a rule was broken that no control enforces here',
  'shunt-ahead': 'a train went into the section as a shunt',
  divided: 'a train divided',
  runaway: 'a train ran away',
  obstruction: 'the line was obstructed',
  'road-user': 'a road vehicle was on a crossing',
} as const;

export type Cause = keyof typeof CAUSES;

export interface Danger {
  kind: DangerKind;
  /** A sentence, without its full stop. */
  text: string;
  things: Thing[];
  cause?: Cause;
}

export interface Finding extends Danger {
  tick: number;
}

export const sentenceOf = ({ text, cause }: Danger): string =>
  cause ? `${text}: ${CAUSES[cause]}.` : `${text}.`;
