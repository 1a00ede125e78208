/** Mechanical signal boxes: their lever frames, and the block sections between them. All of it is derived. */

import type { Lie } from './layout.ts';

/** `lock` bolts facing points, `gates` shuts a crossing's gates across the road, and `king` leaves signals to work by themselves. */
export type LeverKind = 'stop' | 'shunt' | 'distant' | 'points' | 'lock' | 'gates' | 'king' | 'spare';

export interface Lever {
  box: number;
  /** From 1, at the left of the frame. */
  number: number;
  kind: LeverKind;
  /** What its plate says, such as "Up home to branch". */
  plate: string;
  /** What it works; NONE where that does not apply. A stop or shunt lever works one arm, for one route. */
  signal: number;
  route: number;
  points: number;
  crossing: number;
  /** Worked by a motor, and so given a short handle. */
  power: boolean;
  /** Its arm is out of sight of the box, and has a repeater and a lamp indicator. */
  repeated: boolean;
  /** It reverses only while these levers lie so, and then holds them there. Those reversed are pulled first. */
  needs: { lever: number; lie: Lie }[];
  /** While reversed, it holds these whichever way they lie. */
  holds: number[];
}

/** `rotary` is the Midland's interlocking block: absolute block with a handle that turns only one way. */
export const BLOCK_WORKINGS = ['absolute', 'rotary', 'token', 'tokenless'] as const;
export type BlockWorking = (typeof BLOCK_WORKINGS)[number];

export const isSingleLine = (working: BlockWorking): boolean =>
  working === 'token' || working === 'tokenless';

/**
 * The rules that equipment can enforce. Where one is left out, a signalman can break it.
 *
 * - `line-clear`: Line Clear, or the token, frees the section signal for one pull.
 * - `home-normal`: Line Clear needs the home and distant on.
 * - `berth-track`: a train at the home forces the needle to Train on Line.
 * - `sequential`: a second Line Clear needs the first train proved through.
 * - `clearing-point`: Line Clear needs the line clear to the clearing point, and holds it so.
 */
export const BLOCK_CONTROLS = [
  'line-clear',
  'home-normal',
  'berth-track',
  'sequential',
  'clearing-point',
] as const;
export type BlockControl = (typeof BLOCK_CONTROLS)[number];

/** The line, or pair of lines, between two boxes that share one bell. */
export interface BlockSection {
  id: string;
  working: BlockWorking;
  controls: BlockControl[];
  /** Metres from the home signal to the clearing point. */
  clearing: number;
  /** Whether a tunnel in it has an alarm wire. */
  tunnelWire: boolean;
}

/**
 * A box's end of a section, with its tapper, bell and instruments. Section `s` has ends `2s` (on the left of the
 * plan) and `2s + 1`. The trains that come towards an end make up its *block*, which its signalman controls.
 */
export interface SectionEnd {
  box: number;
  /** The line that trains come in by, or NONE where they only leave. The rest are then NONE or empty too. */
  line: number;
  /** The signals of the box in rear that lead into the section. */
  sectionSignals: number[];
  /** The first stop signal of this box, its distant, and the track in rear of it. The last two may be NONE. */
  home: number;
  distant: number;
  berth: number;
  /** The plain line from the box in rear to the home. */
  courses: number[];
  /** The route, with no entrance, that Line Clear sets. Its overlaps run to the clearing point. */
  acceptance: number;
  /** Where the box can switch out: its end on the other side, which this one is then joined to. Else NONE. */
  through: number;
}

export const sectionOf = (end: number): number => end >> 1;
export const otherEnd = (end: number): number => end ^ 1;

export interface Frames {
  /** Box by box, each from the left. */
  levers: Lever[];
  sections: BlockSection[];
  sectionEnds: SectionEnd[];
}

/** On a tokenless instrument these read Normal, Train Accepted and Train in Section. */
export const NEEDLES = ['normal', 'line-clear', 'train-on-line'] as const;
export type Needle = (typeof NEEDLES)[number];
