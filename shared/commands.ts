/** All that anyone, person or robot, can ask of the railway. Things are named by their IDs. */

import type { RouteClass } from './chart.ts';
import type { Equipment, Fault } from './faults.ts';
import type { Lie } from './layout.ts';
import type { Weather } from './weather.ts';

export type Key = Lie | 'C';
export type Reverser = 'forward' | 'neutral' | 'reverse';

export type SignallerCommand =
  /**
   * Push the entrance button, then the exit. With no `class`, it is main where there is one (call-on when a
   * permissive platform is occupied), else shunt. With no `overlap`, any that is free will do.
   */
  | { kind: 'set-route'; signal: string; exit: string; class?: RouteClass; overlap?: string }
  /** Pull the entrance button. */
  | { kind: 'cancel-route'; signal: string }
  /** Push the entrance button while its approach locking times, to clear the signal again. */
  | { kind: 'restore-route'; signal: string }
  | { kind: 'auto-working'; signal: string; on: boolean }
  /** The replacement button of an automatic signal. */
  | { kind: 'replace-signal'; signal: string; on: boolean }
  /** Lets the shunt or call-on route now set from this signal clear once without its track controls. */
  | { kind: 'override-tracks'; signal: string }
  /** Frees, after a delay, all that this signal's cancelled routes still hold. It is logged. */
  | { kind: 'emergency-release'; signal: string }
  | { kind: 'collar-signal'; signal: string; on: boolean }
  | { kind: 'key-points'; points: string; key: Key }
  | { kind: 'collar-points'; points: string; on: boolean }
  /** Takes or returns the crank handle of these points' zone. */
  | { kind: 'crank-handle'; points: string; out: boolean }
  | { kind: 'wind-points'; points: string; lie: Lie }
  | { kind: 'acknowledge-alarms'; box: string }
  /** Lets a standing train pass the one signal in front of it at danger, or go on after a SPAD. */
  | { kind: 'authorise'; train: string };

export type DriverCommand =
  /** Notches: see `stock.ts`. */
  | { kind: 'drive'; train: string; power: number; brake: number }
  | { kind: 'reverser'; train: string; position: Reverser }
  | { kind: 'aws-button'; train: string; pressed: boolean }
  | { kind: 'horn'; train: string; on: boolean }
  | { kind: 'doors'; train: string; open: boolean }
  | { kind: 'change-ends'; train: string }
  /** Cuts out a failed AWS, and the TPWS with it. The train must be standing, and it is logged. */
  | { kind: 'isolate-aws'; train: string; on: boolean }
  /** Joins it to the portion just in front, or divides it, as its timetable books. */
  | { kind: 'couple'; train: string }
  | { kind: 'divide'; train: string };

export type HostCommand =
  | { kind: 'fail'; fault: Fault }
  | { kind: 'mend'; equipment: Equipment }
  | { kind: 'remove-train'; train: string }
  | ({ kind: 'weather' } & Weather);

/** Given by the server for a person at a train's desk: their measured round trip, in ticks of game time. */
export type DelayCommand = { kind: 'allow-delay'; train: string; ticks: number };

/** Given by the robot that stands for the railway beyond the map. */
export type FringeCommand = {
  kind: 'admit';
  train: string;
  /** A route from an edge, or a platform. */ by: number;
};

export type Command = SignallerCommand | DriverCommand | HostCommand | FringeCommand | DelayCommand;
