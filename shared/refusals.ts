/** Every "no" has a reason that names the thing in the way. */

/** Something that a view can light up. */
export interface Thing {
  kind: 'signal' | 'points' | 'track' | 'route' | 'train' | 'lever' | 'section' | 'crossing' | 'box';
  /** A lever's is its number, in the box that is being told. */
  id: string;
}

export type RefusalKind =
  // The sender
  | 'malformed'
  | 'not-your-post'
  | 'not-host'
  | 'spectator'
  | 'muted'
  | 'not-in-exercise'
  | 'not-saved'
  | 'post-taken'
  | 'paused'
  | 'too-fast'
  | 'no-connection'
  | 'unknown'
  // The interlocking
  | 'no-route'
  | 'route-already-set'
  | 'no-route-set'
  | 'collared'
  | 'points-keyed'
  | 'route-locked'
  | 'approach-locked'
  | 'overlap-locked'
  | 'points-locked'
  | 'track-occupied'
  | 'opposing-route'
  | 'no-slot'
  | 'crank-handle'
  | 'no-power'
  | 'no-room'
  | 'no-link'
  | 'ground-frame'
  | 'not-fitted'
  | 'already-called'
  | 'crossing'
  // Lever frames and block instruments
  | 'lever-locked'
  | 'no-line-clear'
  | 'block-locked'
  | 'token'
  | 'bell-busy'
  | 'switched-out'
  // Trains
  | 'train-moving'
  | 'not-at-platform'
  | 'not-held'
  | 'not-due'
  | 'not-booked'
  | 'too-far'
  | 'wrecked';

export interface Refusal {
  kind: RefusalKind;
  /** A sentence in railway words, for a person. */
  text: string;
  /** What is in the way, the most telling first. */
  things: Thing[];
}

/** One line of the answer to "why?": a condition in a control table, as it stands now. */
export interface Condition {
  text: string;
  met: boolean;
  things: Thing[];
  /** While a timer runs towards meeting it. */
  secondsLeft?: number;
}

export interface Explanation {
  /** How things stand, in a sentence. */
  summary: string;
  /** For a signal, one row for each route (the set one first); for points, one for each lie. */
  rows: {
    title: string;
    /** Whether this is the route now set, or the lie now called. */ current: boolean;
    conditions: Condition[];
  }[];
}

/** What "why?" can be asked of. A lever goes by its number. */
export type Questioned =
  { kind: 'signal' | 'points'; id: string } | { kind: 'lever'; box: string; lever: number };
