/** Control tables: all that the interlocking knows. Derived once for a map, and never changed. */

import type { ChartRoute } from '../../shared/chart.ts';
import type { Frames } from '../../shared/frames.ts';
import type { Lie } from '../../shared/layout.ts';

export interface Setting {
  points: number;
  lie: Lie;
}

/** A track that must be clear, `unless` some points are detected lying so that it cannot matter: `BD or 102R`. */
export interface TrackControl {
  track: number;
  unless: Setting[];
}

/** What is locked and freed as one: a route's way over one track, or one of its overlaps. */
export interface Claim {
  route: number;
  kind: 'section' | 'overlap';
  /** Which of the route's sections or overlaps it is. */
  index: number;
  courses: number[];
  /** The points that it runs over. */
  points: Setting[];
  /** Points off its way that it locks too: flank and trap points, and those that its own points require. */
  flank: Setting[];
  /** Claims that run the other way over it, or across it. */
  opposing: Claim[];
}

export interface Section extends Claim {
  /** NONE in a gap between track circuits. */
  track: number;
}

export interface Overlap extends Claim {
  length: number;
  tracks: number[];
  foulTracks: TrackControl[];
  /** Those of its points that face the train, and may swing to another of the route's overlaps. */
  hinges: number[];
}

/** Met once the track has been occupied for so long. It is how a train's distance from a signal is judged. */
export interface Trigger {
  track: number;
  ticks: number;
}

/** A track on the way to a signal. It matters only while no points `unless` are detected turning trains away. */
export type ApproachTrack = TrackControl;

/** How the signal clears for a route. Any one trigger of a list meets it. */
export type Release =
  | { kind: 'free' }
  | { kind: 'from-red'; triggers: Trigger[]; /** Too slow a turnout for a double yellow. */ slow: boolean }
  | {
      kind: 'flashing';
      /** For when it falls back to release from red. */
      triggers: Trigger[];
      /** A train is too near the signal in rear for flashing to begin. */
      tooLate: Trigger[];
      /** A train has passed the signal in rear. */
      passedRear: Trigger[];
    }
  /** Warning, call-on and shunt aspects, which wait for the train to be nearly at a stand. */
  | { kind: 'berth'; triggers: Trigger[] };

export interface Route extends ChartRoute {
  /** Routes between the same buttons share it; the preferred path comes first. */
  letter: string;
  /** The section end whose block it leads into or, with no entrance, is the acceptance of; else NONE. */
  block: number;
  length: number;
  /** The lowest limit over the turnouts that it takes reverse; Infinity if there are none. */
  turnoutSpeed: number;
  /** The track in rear of the entrance, or NONE. */
  berth: number;
  /** In the order that a train meets them. */
  sections: Section[];
  /** One for each lie of the facing points beyond the exit. Empty when the route needs none. */
  overlaps: Overlap[];
  /** The tracks of the route itself that must be clear. */
  provedTracks: number[];
  /** Foul tracks, and those between the route and a converging signal. */
  flankTracks: TrackControl[];
  /** For a call-on, tracks of which one must be occupied. */
  platformTracks: number[];
  /** Shunt signals along the route that clear with it, each with the section that it leads into. */
  presets: { signal: number; section: number }[];
  /** Distant signals along the route, in order. */
  distants: number[];
  /** Signals that must be lit: the exit and the distants. */
  provedLit: number[];
  /** Signals along the route that face the other way, and must be at danger. */
  opposingSignals: number[];
  /** The gated and CCTV crossings that it runs over, which must be proved clear. */
  crossings: number[];
  release: Release;
  /** The exit could be read by mistake, so it is held at red until this route's approach release is met. */
  holdsExit: boolean;
  /** Routes that must not be set while this one is, beyond those that its points and claims rule out. */
  excludes: number[];
  /** The other panels whose slots it needs. */
  slots: number[];
  /** Yellow into a terminal platform, through a loop in Indian practice, or where a semaphore distant stays on. */
  bestAspect: 'yellow' | 'green';
  /** Empty means that the route is approach locked whenever its signal has cleared. */
  approach: ApproachTrack[];
  approachTicks: number;
  /** How long a train must have been on the last track before its overlap is freed. */
  overlapTicks: number;
  /** How much longer, if it never clears the track before. */
  straddlingTicks: number;
}

/** Where a distant signal's line can lead. */
export interface Reading {
  points: Setting[];
  /** Those between the two signals. A train on one puts the distant back to caution. */
  tracks: number[];
  signal: number;
}

/** A course that leads to a crossing's road. Both figures are metres from the start of the course. */
export interface Approach {
  course: number;
  distance: number;
  /** Where a train sets automatic barriers going. */
  strikeIn: number;
}

export interface CrossingControls {
  /** The sections of routes, and the tracks, that hold it closed. Automatic barriers have neither. */
  lockedBy: { route: number; section: number }[];
  tracks: number[];
  approaches: Approach[];
}

export interface Tables extends Frames {
  trainOperatedRelease: boolean;
  routes: Route[];
  /** By signal. */
  routesFrom: number[][];
  /** By exit. */
  routesTo: number[][];
  /** By signal: the routes that pre-set it. */
  presetBy: number[][];
  /** By signal; empty except for distants. */
  readings: Reading[][];
  /** By crossing. */
  crossings: CrossingControls[];
  /** By points: the claims that lock them, either way. */
  locks: { claim: Claim; lie: Lie }[][];
}
