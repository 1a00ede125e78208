/**
 * The railway as it lies on the ground: immutable, plain JSON, and linked by array index.
 *
 * Lines are cut into *segments* wherever anything changes, so that one segment has one track circuit, speed
 * and gradient. A *course* is a segment taken in one direction; whatever moves or searches goes course by course.
 */

import type { Crossing } from './crossings.ts';

/** An index that points at nothing. */
export const NONE = -1;

export type Side = 'left' | 'right';
export type Direction = Side | 'both';
export type Lie = 'N' | 'R';
export type Practice = 'british' | 'midland' | 'indian';
export type SignalType = 'main' | 'auto' | 'distant' | 'shunt' | 'limit-of-shunt';

export interface Line {
  id: string;
  /** As railwaymen say it: in words, and without the part that it comes from. */
  name: string;
  /** For drawing, top down. A train heading right has smaller rows on its left. */
  row: number;
  from: number;
  to: number;
  direction: Direction;
  siding: boolean;
  /** Shunt moves may enter it while it is occupied. */
  permissive: boolean;
}

export interface Segment {
  /** The line that it lies on or, for half of a link, the line at that end of the link. */
  line: number;
  /** Whether it is half of a link between two lines. */
  link: boolean;
  /** Positions of its left and right ends. They are equal between turnouts that stand toe to toe. */
  from: number;
  to: number;
  /** Rows of its left and right ends, which differ on a link. */
  fromRow: number;
  toRow: number;
  length: number;
  /** NONE in a gap between track circuits. */
  track: number;
  /** The permanent limit, which signalling is designed for. */
  speed: number;
  /** What trains must keep to: that, or a lower temporary restriction. */
  limit: number;
  /** Rise over run, going right. */
  gradient: number;
}

/** What a train meets at the far end of a course. `next`, `normal` and `reverse` are courses. */
export type CourseEnd =
  | { kind: 'plain'; next: number }
  | { kind: 'facing'; points: number; turnout: number; normal: number; reverse: number }
  /** `lie` is the one that lets this course through. */
  | { kind: 'trailing'; points: number; turnout: number; lie: Lie; next: number }
  | { kind: 'edge'; edge: number }
  | { kind: 'buffer' }
  /** A spur that only overlaps may use. A train that runs off it is derailed. */
  | { kind: 'overrun' };

export interface Track {
  id: string;
  segments: number[];
}

/** One pair of blades. The three courses all lead away from it. */
export interface Turnout {
  points: number;
  toe: number;
  normal: number;
  reverse: number;
  /** A vehicle within this distance along one leg stands foul of the other. */
  clearance: number;
}

/** What one key works: a single turnout, or both ends of a crossover. */
export interface Points {
  id: string;
  box: number;
  turnouts: number[];
  /** Its tracks: it never moves while one is occupied. */
  tracks: number[];
  /** The limit over the reverse leg. */
  speed: number;
  /** One crank handle serves all the points of a zone. */
  zone: number;
  /** It goes reverse only while these lie so, and then holds them: a single slip, or trapping. */
  requires: { points: number; lie: Lie }[];
  /** Those that are worked on the ground need a release from their box. */
  workedBy: 'box' | 'ground-frame' | 'siding-key';
}

/** Two segments that cross on the level, each `offset` from its left end. */
export interface Diamond {
  roads: [Spot, Spot];
  /** A vehicle within this distance along one road stands foul of the other. */
  clearance: number;
}

export interface Spot {
  segment: number;
  offset: number;
}

export interface Signal {
  id: string;
  /** An automatic signal that would have to lock something is worked as a `main` one. */
  type: SignalType;
  aspects: 2 | 3 | 4;
  box: number;
  /** It stands at the far end of this course, and faces trains on it. */
  course: number;
  line: number;
  position: number;
  facing: Side;
  /** An automatic signal that the signaller can put back to red. */
  replacement: boolean;
  /** A main signal that works by itself, except while a ground frame beyond it is in use. */
  semiAutomatic: boolean;
  /** A yellow shunt signal may be passed when on, towards a spur that it does not read to. */
  yellow: boolean;
  /** What the position light under a main signal is there for: calling on, and shunting to any exit. */
  callOn: boolean;
  shunt: boolean;
  /**
   * Worked from a lever frame: an arm, or a disc for a shunt signal. A stop arm that is off shows `green` whatever
   * lies ahead, and one that is neither on nor off is `dark`.
   */
  semaphore: boolean;
  /** It has a "D" sign: a driver who is held at it presses the train-waiting plunger. */
  plunger: boolean;
  /** Its only ways on, where the map lists them: for each, the points that it takes reverse. */
  ways?: number[][];
}

/** Something between the rails, met `offset` into a course by trains on that course only. */
export type Marker = { course: number; offset: number } &
  /** With NONE for its signal, it is the permanent magnet before a temporary restriction's warning board. */
  (
    | { kind: 'magnet'; signal: number }
    /** TPWS loops, live while their signal is at danger. One before a buffer stop has NONE, and is always live. */
    | { kind: 'train-stop'; signal: number }
    | { kind: 'overspeed'; signal: number; speed: number }
    /** The boards of a temporary speed restriction. */
    | { kind: 'board'; board: 'warning' | 'speed' | 'termination'; speed: number }
    | { kind: 'catch-points' }
    | { kind: 'hot-box-detector' }
  );

/** Somewhere that a route can end. Each has an exit button and a describer berth. */
export interface Exit {
  /** A signal's own ID, an edge's name or a buffer stop's line; made longer only where that would repeat. */
  id: string;
  kind: 'signal' | 'buffer' | 'edge';
  /** It stands at the far end of this course. */
  course: number;
  /** NONE unless its kind is `signal`. */
  signal: number;
}

export interface Edge {
  name: string;
  /** Courses that start at this edge, where the line's direction lets trains in. */
  entries: number[];
}

export interface Platform {
  id: string;
  station: number;
  line: number;
  from: number;
  to: number;
  /** Where the front of a train stops, for each direction that the line allows. */
  marks: { course: number; offset: number }[];
}

export interface Station {
  name: string;
  /** Sidings or a shunting neck: its platforms are only places to stop, with nothing built and no passengers. */
  yard: boolean;
  platforms: number[];
}

export interface Box {
  id: string;
  name: string;
  kind: 'panel' | 'frame';
  /** Where its building stands on the plan. */
  position: number;
}

/** Part of a panel's area whose interlocking stands far off, and is worked over a link that can fail. */
export interface Remote {
  id: string;
  box: number;
  signals: number[];
  points: number[];
  tracks: number[];
}

/** Seen from the cab and marked on the panel; the railway itself takes no notice. It spans every line there. */
export interface Scenery {
  kind: 'overbridge' | 'underbridge' | 'viaduct' | 'tunnel' | 'town' | 'wood';
  name: string;
  from: number;
  to: number;
}

export interface Layout {
  name: string;
  description: string;
  practice: Practice;
  /** The length of a full overlap. */
  overlap: number;
  /** The map does without flank protection: no points are set, and no tracks proved, against an overrun from the side. */
  openFlanks?: boolean;
  lines: Line[];
  segments: Segment[];
  /** By course. */
  ends: CourseEnd[];
  /** By course: the signal at its far end, or NONE. */
  signalAt: number[];
  /** By course: the exit at its far end, or NONE. */
  exitAt: number[];
  /** By course, nearest first. */
  markersOn: Marker[][];
  tracks: Track[];
  turnouts: Turnout[];
  points: Points[];
  diamonds: Diamond[];
  signals: Signal[];
  exits: Exit[];
  edges: Edge[];
  stations: Station[];
  platforms: Platform[];
  boxes: Box[];
  remotes: Remote[];
  crossings: Crossing[];
  scenery: Scenery[];
  /** By segment, from left to right, in tiles: where the map says that it is drawn. */
  drawing?: { x: number; y: number }[][];
}
