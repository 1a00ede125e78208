/** Ways in which equipment fails. A fault lasts until it is mended, except a loss of the mains. */

export const TRACK_FAULTS = ['stuck-occupied', 'flickering', 'hides-trains'] as const;
export const POINTS_FAULTS = ['obstructed', 'no-detection'] as const;
export const LAMPS = ['red', 'yellow', 'second-yellow', 'green', 'position-light'] as const;

/** `wire` is a tunnel's alarm wire, cut. Mending the section is the report that the line is clear. */
export const SECTION_FAULTS = ['instrument', 'wire'] as const;
/**
 * `hot-box` smokes, `divided` parts it in the middle, and `failed` leaves it with no power. With `overrun`, its robot
 * driver misses the next signal at danger.
 */
export const TRAIN_FAULTS = ['tail-lamp', 'hot-box', 'divided', 'runaway', 'failed', 'overrun'] as const;

/** `stalled` befalls the next road vehicle, and `caught` one that jumps the lights when full barriers next fall. */
export const CROSSING_FAULTS = ['barriers', 'stalled', 'caught'] as const;

/** Each lamp has a main filament and a standby. */
export const FILAMENTS = 2;

/** The most seconds by which a train can be made late at once. */
export const LATEST = 6 * 3600;

export type CrossingFault = (typeof CROSSING_FAULTS)[number];
export type SectionFault = (typeof SECTION_FAULTS)[number];
export type TrainFault = (typeof TRAIN_FAULTS)[number];
export type TrackFault = (typeof TRACK_FAULTS)[number];
export type PointsFault = (typeof POINTS_FAULTS)[number];
export type Lamp = (typeof LAMPS)[number];

export type Fault =
  | { kind: TrackFault; track: string }
  | { kind: PointsFault; points: string }
  /** Burns out one filament: the main one first, then the standby. */
  | { kind: 'filament'; signal: string; lamp: Lamp }
  /** Burns out one of the five lamps of the signal's junction indicators. */
  | { kind: 'indicator-lamp'; signal: string }
  | { kind: 'flasher'; signal: string }
  /** Its AWS magnet is dead, and so warns even at green. */
  | { kind: 'magnet'; signal: string }
  /** The train's AWS sounds a warning that cannot be acknowledged, until it is isolated. */
  | { kind: 'aws'; train: string }
  | { kind: TrainFault; train: string }
  /** A working enters so much later; or, if it is running, is kept so long at its next stop. */
  | { kind: 'late'; train: string; seconds: number }
  /** A tree across a line, at a position in metres. It is reported to the box by telephone. */
  | { kind: 'obstruction'; line: string; at: number }
  /** A temporary speed limit, in metres a second. Every driver is told of it. */
  | { kind: 'restriction'; line: string; from: number; to: number; speed: number }
  /** A semaphore's arm hangs between on and off. */
  | { kind: 'arm'; signal: string }
  | { kind: SectionFault; section: string }
  | { kind: CrossingFault; crossing: string }
  /** A remote interlocking loses its link with the box. */
  | { kind: 'link'; remote: string }
  /** The standby supply takes over after a few seconds; the alarm shows until the mains are mended. */
  | { kind: 'mains' };

/** A `hazard` is an obstruction or a restriction, and its ID is where it starts, such as `down@4200`. */
export const EQUIPMENT_KINDS = [
  'track',
  'points',
  'signal',
  'train',
  'section',
  'remote',
  'crossing',
  'hazard',
] as const;

/** What a technician is sent to. Mending puts right all that is wrong with it. */
export type Equipment = { kind: (typeof EQUIPMENT_KINDS)[number]; id: string } | { kind: 'mains' };

export const hazardId = (line: string, from: number): string => `${line}@${Math.round(from)}`;
