/** What happens on the railway that a person might be told of. */

import type { Thing } from './refusals.ts';
import type { RuleId } from './rules.ts';

export type EventKind =
  | 'train-entered'
  | 'train-arrived'
  | 'train-departed'
  | 'train-finished'
  | 'train-misrouted'
  | 'call-missed'
  | 'train-removed'
  | 'spad'
  /** The AWS or TPWS has applied a train's brakes. */
  | 'intervention'
  | 'accident'
  | 'alarm'
  /** A code has been sent and repeated. */
  | 'bell'
  /** A word by telephone or radio. Its first thing is the box or train that is told, and its second the speaker. */
  | 'telephone'
  /** A person broke a rule that no equipment enforced. Its first thing is the box or train at fault. */
  | 'breach'
  /** A person set a safeguard aside: an emergency release, a track override, a crank handle, an authority. */
  | 'override'
  /** From the safety monitor: a danger that the interlocking could not prevent. */
  | 'incident'
  /** From the safety monitor: a failure of the interlocking. */
  | 'violation';

export interface RailwayEvent {
  kind: EventKind;
  tick: number;
  text: string;
  things: Thing[];
  /** The rule that a breach broke. */
  rule?: RuleId;
}
