/** All that anyone, person or robot, can ask of the railway. Things are named by their IDs. */

import type { BellCode } from './bell-codes.ts';
import type { Phrase } from './calls.ts';
import type { RouteClass } from './chart.ts';
import type { CrossingAction } from './crossings.ts';
import type { Equipment, Fault } from './faults.ts';
import type { Needle } from './frames.ts';
import type { Lie } from './layout.ts';
import type { CrewAction, Override } from './lineside.ts';
import type { Post } from './posts.ts';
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
  /** Gives the release of the ground frame or siding key that works these points, or takes it back. */
  | { kind: 'release-ground-frame'; points: string; on: boolean }
  | { kind: 'override-switch'; remote: string; to: Override }
  | { kind: 'acknowledge-alarms'; box: string }
  /** Switches automatic route setting for one working; or for the box's whole area, and so for all of them. */
  | { kind: 'ars'; box: string; train?: string; on: boolean }
  /** Lets a standing train pass the one signal in front of it at danger, or go on after a SPAD, once it is repeated back. */
  | { kind: 'authorise'; train: string }
  /** Tells a driver to go on sight from the next stop signal to the one after, whatever they show. */
  | { kind: 'caution'; train: string }
  /** By radio, to one train or to all in the box's area. They stay stopped until it is taken off. */
  | { kind: 'stop-trains'; box: string; train?: string; on: boolean }
  /** The technician takes some minutes to come, and then mends it. */
  | { kind: 'call-technician'; box: string; equipment: Equipment }
  | CallCommand
  | CrossingCommand
  | FrameCommand
  | SlotCommand
  | ExitCollarCommand
  | DescriberCommand;

/** Gives another panel leave to signal one train to this exit, or asks for that. Off takes it back, or turns it down. */
export type SlotCommand = { kind: 'give-slot' | 'ask-slot'; box: string; exit: string; on: boolean };

/** For the button at a buffer stop or an edge. That at a signal takes the signal's collar. */
export type ExitCollarCommand = { kind: 'collar-exit'; box: string; exit: string; on: boolean };

/** A berth goes by the ID of its exit. */
export type DescriberCommand =
  | { kind: 'interpose'; box: string; berth: string; code: string }
  | { kind: 'cancel-description'; box: string; berth: string };

/** One of the buttons of a CCTV crossing. */
export type CrossingCommand = { kind: 'crossing'; crossing: string; action: CrossingAction };

/** A word by telephone or radio: a set phrase, free text, or both. A driver's goes to his signaller by default. */
export type CallCommand = { kind: 'call'; from: Post; to?: Post; phrase?: Phrase; text?: string };

export const TOKEN_ACTIONS = ['withdraw', 'hand-over', 'take-back', 'replace'] as const;
export const TOKENLESS_ACTIONS = ['accept', 'normal', 'offer', 'arrived'] as const;

/** The work of a mechanical box. A lever goes by its number. */
export type FrameCommand = { box: string } & (
  | { kind: 'lever'; lever: number; to: Lie }
  | { kind: 'collar-lever'; lever: number; on: boolean }
  /** Breaks the seal that frees a signal lever, for one pull, from the tracks that lock it. It is logged. */
  | { kind: 'release-lever'; lever: number }
  /** Switches the box out, joining its neighbours; or in again. */
  | { kind: 'block-switch'; out: boolean }
  | SectionCommand
);

/** Given at the box's own end of a section. */
export type SectionCommand = { section: string } &
  /** One beat on the tapper. `at` is in milliseconds by the sender's own clock, from any start. */
  (
    | { kind: 'beat'; at: number }
    /** The beats so far are the whole code. */
    | { kind: 'end-code' }
    /** A whole code, tapped out at a steady pace. */
    | { kind: 'ring'; code: BellCode }
    /** A word with the box at the other end. */
    | { kind: 'telephone'; text: string }
    /** Keeps the tapper of a token instrument down, so that the far box can draw a token. */
    | { kind: 'hold-down'; on: boolean }
    | { kind: 'peg'; to: Needle }
    /** The sealed or wind-down release of the instrument's locks. It is logged. */
    | { kind: 'release-block' }
    /** A token that is handed over is held out until its train takes it. */
    | { kind: 'token'; action: (typeof TOKEN_ACTIONS)[number] }
    /** The first two turn the acceptance switch, and the others are buttons. */
    | { kind: 'tokenless'; action: (typeof TOKENLESS_ACTIONS)[number] }
  );

export type DriverCommand =
  /** Notches: see `stock.ts`. */
  | { kind: 'drive'; train: string; power: number; brake: number }
  | { kind: 'reverser'; train: string; position: Reverser }
  | { kind: 'aws-button'; train: string; pressed: boolean }
  | { kind: 'horn'; train: string; on: boolean }
  | { kind: 'doors'; train: string; open: boolean }
  | { kind: 'change-ends'; train: string }
  /** Presses the plunger at the signal that holds the train. */
  | { kind: 'train-waiting'; train: string }
  /** At the ground frame or siding key that the train's way on needs: asks for it, reverses it, or clears its signal. */
  | { kind: 'ground-frame'; train: string; action: CrewAction }
  /** Repeats the signaller's authority, naming the signal; or none, to go on after a SPAD. */
  | { kind: 'repeat-back'; train: string; passing: string }
  | CallCommand
  /** Cuts out a failed AWS, and the TPWS with it. The train must be standing, and it is logged. */
  | { kind: 'isolate-aws'; train: string; on: boolean }
  /** Joins it to the portion just in front, or divides it, as its timetable books. */
  | { kind: 'couple'; train: string }
  | { kind: 'divide'; train: string };

export type HostCommand =
  | { kind: 'fail'; fault: Fault }
  | { kind: 'mend'; equipment: Equipment }
  | { kind: 'remove-train'; train: string }
  /** Has the driver of a standing train change ends, and go back as far as he can. */
  | { kind: 'reverse-train'; train: string }
  /** A train that stands at a call is to leave, or a working that has yet to enter is to come, so many seconds from now. */
  | { kind: 'retime-train'; train: string; seconds: number }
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
