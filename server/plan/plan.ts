/**
 * A map as its author wrote it, once read and checked: SI units, defaults filled in, every name known, and every
 * position on its line. Each item remembers where it was written, so that later stages can point there.
 */

import type { CrossingKind } from '../../shared/crossings.ts';
import type { Point } from '../../shared/diagram/diagram.ts';
import type { BlockControl, BlockWorking } from '../../shared/frames.ts';
import type {
  Box,
  Direction,
  Lie,
  Points,
  Practice,
  Scenery,
  Side,
  SignalType,
} from '../../shared/layout.ts';
import type { Stock } from '../../shared/stock.ts';
import type { Source } from './problems.ts';

/** A place on a line, written `line@position`. */
export interface At {
  line: string;
  position: number;
}

/** `from` is always less than `to`. */
export interface Span {
  from: number;
  to: number;
}

export interface PlanLine extends Span {
  source: Source;
  id: string;
  /** Its ID within its own part. */
  ownId?: string;
  row: number;
  direction: Direction;
  speed: number;
  /** None of these four lists has spans that overlap. */
  tracks: (Span & { id: string; source: Source })[];
  speeds: (Span & { speed: number })[];
  /** Temporary speed restrictions. */
  restrictions: (Span & { speed: number })[];
  /** Rise over run, going right. */
  gradients: (Span & { gradient: number })[];
  /** Unless the author says, a line with no track circuits and no edge is one. */
  siding: boolean | undefined;
  permissive: boolean;
  /** Where it is drawn, from end to end. */
  drawn?: (Point & { position: number })[];
}

export interface PlanPoints {
  source: Source;
  id: string;
  /** On two different lines. */
  joins: [At, At];
  /** Where its link turns back, which is beyond both its ends. */
  turnsAt?: number;
  /** Unless the author says, the lower of the two lines' speeds. */
  speed: number;
  /** The link passes over, not through, whatever lies between its rows, but for the diamonds that are listed. */
  flyover: boolean;
  requires: { points: string; lie: Lie }[];
  workedBy: Points['workedBy'];
  /** The bends of its link in the drawing. */
  drawn?: Point[];
}

/** Each road is a line or, with `link`, the link of the points that `line` names. */
export interface PlanDiamond {
  source: Source;
  roads: (At & { link: boolean })[];
}

export interface PlanSignal {
  source: Source;
  id: string;
  at: At;
  facing: Side;
  type: SignalType;
  aspects: 2 | 3 | 4;
  callOn: boolean;
  /** A main signal with shunt routes to every exit. Without this it has them only where no main route can go. */
  shunt: boolean;
  replacement: boolean;
  semiAutomatic: boolean;
  yellow: boolean;
  /** False leaves out its AWS magnet. */
  aws: boolean;
  /** Its only ways on, each as the points that it takes reverse. Undefined leaves it every way. */
  ways?: string[][];
}

export interface PlanStation {
  source: Source;
  name: string;
  yard: boolean;
  /** Its codes in the national timetable. */
  tiplocs: string[];
  platforms: (Span & { source: Source; id: string; line: string })[];
}

/** Signals and points go to the first box whose span (and lines, if it lists any) holds them; else the nearest. */
export interface PlanBox extends Span {
  source: Source;
  id: string;
  name: string;
  lines: string[];
  kind: Box['kind'];
  position: number;
  switchesOut: boolean;
}

/** It has whatever stands within its span, on its lines if it lists any. */
export interface PlanRemote extends Span {
  source: Source;
  id: string;
  lines: string[];
}

/** The author's choices for the block section between two frames. Undefined leaves one to be derived. */
export interface PlanSection {
  source: Source;
  between: string[];
  working: BlockWorking | undefined;
  controls: BlockControl[] | undefined;
  clearing: number | undefined;
}

export interface PlanCrossing {
  source: Source;
  id: string;
  kind: CrossingKind;
  position: number;
  lines: string[];
}

/** The author's changes to one derived route. Names in it are checked when the tables are derived. */
export interface RouteOverride {
  source: Source;
  route: string;
  omit: boolean;
  overlap?: number;
  /** These two replace what was derived. */
  flank?: { points: string; lie: Lie }[];
  flankTracks?: string[];
  release?: 'free' | 'from-red' | 'flashing';
  /** Seconds. */
  approachLocking?: number;
  /** A junction indicator's position, the text of a theatre indicator, or null for none. */
  indicator?: number | string | null;
}

export interface Plan {
  /** The top of the file. */
  source: Source;
  name: string;
  description: string;
  practice: Practice;
  /** Undefined leaves it to the practice. */
  overlap: number | undefined;
  /** False leaves a route's flanks guarded only against what stands foul. */
  flankProtection: boolean;
  /** Train-operated route release. */
  trainOperatedRelease: boolean;
  /** Whether controlled main signals and buffer stops at platforms have TPWS loops. */
  tpws: boolean;
  /** The most seconds by which a train may, by the seed's chance, enter late. */
  lateness: number;
  /** And by which a passenger train may overstay a call. */
  dwellLateness: number;
  lines: PlanLine[];
  points: PlanPoints[];
  diamonds: PlanDiamond[];
  /** Each `At` here is an end of its line, and no end is used twice. */
  edges: { source: Source; name: string; ends: At[]; tiplocs: string[] }[];
  overruns: (At & { source: Source })[];
  /** Each is on a one-way line. */
  catchPoints: (At & { source: Source })[];
  /** Of hot axle boxes. */
  detectors: At[];
  remotes: PlanRemote[];
  signals: PlanSignal[];
  stations: PlanStation[];
  /** Empty when the map is one panel. */
  boxes: PlanBox[];
  /** What the block instruments enforce, where a section does not say. */
  blockControls: BlockControl[];
  blockControlsSource: Source;
  sections: PlanSection[];
  crossings: PlanCrossing[];
  routes: RouteOverride[];
  scenery: Scenery[];
  /** The built-in stock, and the map's own. */
  stock: Stock[];
}
