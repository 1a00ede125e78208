/** All that changes on the railway, as plain data that can be saved and restored whole. Times are ticks. */

import type { Aspect } from '../../shared/aspects.ts';
import type { Authority } from '../../shared/authority.ts';
import type { Phrase } from '../../shared/calls.ts';
import type { Key, Reverser } from '../../shared/commands.ts';
import type { Equipment, Lamp, PointsFault, TrackFault } from '../../shared/faults.ts';
import type { Lie } from '../../shared/layout.ts';
import type { FrameRelease } from '../../shared/lineside.ts';
import type { Hazard, RemoteIndication, SlotIndication } from '../../shared/observed.ts';
import type { Weather } from '../../shared/weather.ts';
import type { FramesState } from './boxes/state.ts';
import type { CrossingState } from './crossings/state.ts';
import type { Random } from './random.ts';

/** The time of something that has not happened, or is not due. */
export const NEVER = -1;

export const hasCome = (state: RailwayState, tick: number): boolean => tick !== NEVER && state.tick >= tick;

export interface TrackState {
  /** The truth: how many of its segments have a train on them, counting each train. */
  vehicles: number;
  /** What it reports, and since when. */
  occupied: boolean;
  since: number;
  fault: TrackFault | '';
  /** A fault that comes and goes: whether it has come, and when that next changes. */
  acting: boolean;
  changesAt: number;
  /** A derailment holds it occupied until it is mended. */
  latched: boolean;
}

export interface PointsState {
  /** The truth: how the blades lie, or empty in mid-stroke. */
  lie: Lie | '';
  /** The lie that they were last in, to which an obstruction lets them go back. */
  cameFrom: Lie;
  /** From 0 at normal to `STROKE` at reverse. */
  blades: number;
  /** What they report, and since when. */
  detected: Lie | '';
  since: number;
  called: Lie;
  /** When the motor began to drive, or NEVER while it is still. */
  drivingSince: number;
  cutOut: boolean;
  /** In a swinging overlap, the points that must be detected before these may move. */
  after: number[];
  key: Key;
  collar: boolean;
  fault: PointsFault | '';
  /** When they will have been wound by hand and clipped; NEVER once they are called the other way. */
  securedAt: number;
  /** They have been run through. */
  damaged: boolean;
  /** Of a ground frame or siding key; and the train whose crew is at it, with the exit that it was making for. */
  release: FrameRelease;
  crew: { train: string; berth: number } | null;
}

export interface SignalState {
  /** The truth: what it shows, and the route whose indicator is lit (or NONE). */
  aspect: Aspect;
  indicated: number;
  /** The route that is set or timing from it, or NONE. */
  route: number;
  /** Working automatically, by its A button. */
  auto: boolean;
  /** Put back by its replacement button. */
  replaced: boolean;
  collar: boolean;
  /** Treadles report when a train last passed it, and whether the train now in rear has crossed its magnet. */
  passedAt: number;
  magnetCrossed: boolean;
  /** How many of each lamp's two filaments have burnt out. */
  burnt: Record<Lamp, number>;
  indicatorLampsOut: number;
  flasherStuck: boolean;
  magnetDead: boolean;
  /** A semaphore's arm hangs between on and off. */
  armWrong: boolean;
}

export interface RouteState {
  /** `timing` is cancelled but approach locked; `releasing` is freeing behind a train. */
  phase: 'free' | 'set' | 'timing' | 'releasing';
  /** When it took that phase. */
  since: number;
  /** How many of its sections have been freed. */
  released: number;
  /** The overlap that it holds, and while that swings, the one that it is leaving; or NONE. */
  overlap: number;
  swingingFrom: number;
  /** Since it was set: its signal has cleared; a train has put that back; the train is proved past. */
  cleared: boolean;
  used: boolean;
  provedPast: boolean;
  /** Whether the berth and first track, and the first and second, have been occupied together. */
  bridged: [boolean, boolean];
  /** When it was set, and when a train last entered it. Setting it again does not forget a train still in it. */
  setAt: number;
  enteredAt: number;
  /** When its overlap will have timed out. */
  overlapFreeAt: number;
  /** Its pre-set shunt signals stay off for the train that is in it. */
  holdsPresets: boolean;
  flashing: 'undecided' | 'yes' | 'no';
  /** A warning route has found its full overlap in use, and takes it when it comes free. */
  awaitsOverlap: boolean;
  tracksOverridden: boolean;
  emergencyReleaseAt: number;
}

export interface AwsState {
  /** When it crossed the magnet whose warning is not yet acknowledged. */
  warnedAt: number;
  bellUntil: number;
  sunflower: boolean;
  pressed: boolean;
  /** The button went down while the horn sounded, so letting go will acknowledge. */
  armed: boolean;
  /** Ticks added to the time for acknowledging, for a driver who hears the horn late over the network. */
  allowance: number;
  failed: boolean;
  isolated: boolean;
  /** When the TPWS applied the brakes, and whether the button has been pressed since. */
  trippedAt: number;
  tripAcknowledged: boolean;
}

/** What has passed between a driver and the signaller. */
export interface Word {
  /** What the driver has reported since the last signal, and when he made a call that is still unanswered. */
  reported: Phrase[];
  calledAt: number;
  /** The signal that he called from, or NONE; and whether he has only to say that he waits at it. */
  calledFrom: number;
  onlyWaiting: boolean;
  /** When he and the signaller last spoke. */
  spokeAt: number;
  /** The answer that he owes. */
  asked: Phrase | '';
  /** An authority that is yet to be repeated back, and the signal that it is for; or NONE, to go on from here. */
  authorisedAt: number;
  passing: number;
  cautioned: boolean;
  stoppedAt: number;
  /** He has already been found breaking the latest order. */
  rebuked: boolean;
}

export interface Train {
  /** That of its first working. */
  id: string;
  working: number;
  /** Indexes into the timetable's stock: what it is as a whole, and its parts from head to tail. */
  stock: number;
  parts: number[];

  /**
   * The courses under it from tail to head, where the head is whichever end leads. When it starts to move the
   * other way the path is turned round, so `speed` is never negative.
   */
  path: number[];
  /** Metres into the last and first of those. Beyond an edge they run off the ends of the path. */
  head: number;
  tail: number;
  /** Whether the driver is at the head. */
  forwards: boolean;
  speed: number;
  acceleration: number;
  /** Metres moved forwards, less those moved back. */
  odometer: number;
  /** The lowest limit under it. */
  limit: number;
  stoodSince: number;
  wrecked: boolean;
  /** How much of its stock it is, and whether it is the portion that a broken coupling left with no driver. */
  share: number;
  loose: boolean;
  tailLamp: boolean;
  hotBox: boolean;
  /** Its brakes will not hold it, until it has come to rest by itself. */
  runaway: boolean;
  failed: boolean;
  /** Its robot driver will misjudge the next signal at danger. */
  overruns: boolean;
  /** Ticks for which it will be kept at its next stop. */
  detained: number;
  /** The host has turned it round, and it has yet to run and stop again. */
  sentBack: boolean;

  power: number;
  brake: number;
  reverser: Reverser;
  /** Where 1 is full service. */
  brakeForce: number;
  wheels: 'slipping' | 'sliding' | '';
  doorsOpen: boolean;
  doorsShutAt: number;
  horn: boolean;
  aws: AwsState;
  word: Word;

  authority: Authority;
  /** The signal that it has been authorised to pass at danger, or NONE. */
  mayPass: number;
  /**
   * The last main or distant signal that it passed, and what that showed. Where there is none, `lastAspect` is the
   * least that its driver expects of the next.
   */
  lastSignal: number;
  lastAspect: Aspect;
  /** The exit that it is making for, or NONE. */
  berth: number;
  /** The section end whose block it last entered, or NONE. */
  block: number;

  /** While it stands at a call. `readyAt` is NEVER until the station work has begun. */
  stop: { platform: number; readyAt: number } | null;
}

export interface WorkingState {
  /** `admitted` has its way in from an edge set, and waits for the points. */
  status: 'due' | 'admitted' | 'running' | 'finished';
  /** When it comes to its edge or platform, lateness and all. */
  dueAt: number;
  /** The route by which it is admitted. */
  entry: number;
  /** The call that it is at or making for. */
  call: number;
  /** Seconds, at its last booked time. */
  late: number;
  /** Whether it ended where it was booked to. */
  completed: boolean;
}

export interface Alarm {
  /** What must be mended, where that is neither a signal nor the power supply. */
  about?: Equipment;
  /** It is the train describer's, and about no equipment. */
  describer?: true;
  /** The signal that it is about, or NONE for the power supply. */
  signal: number;
  /** The crossing that it is about instead. */
  crossing?: number;
  box: number;
  text: string;
  acknowledged: boolean;
}

export interface Job {
  box: number;
  equipment: Equipment;
  name: string;
  arrivesAt: number;
}

export interface RailwayState extends FramesState {
  tick: number;
  random: Random;
  /** Goes up whenever equipment or locking changes, so that a reader can tell when to look again. */
  revision: number;
  tracks: TrackState[];
  points: PointsState[];
  signals: SignalState[];
  routes: RouteState[];
  crossings: CrossingState[];
  /** The zones whose crank handles are out. */
  crankHandles: number[];
  /** By box: whether automatic route setting is on, and the workings that are switched the other way. */
  ars: { on: boolean; except: number[] }[];
  /** Those that are asked for or given. The list is replaced at each change. */
  slots: SlotIndication[];
  /** The exits with no signal whose buttons have collars on. */
  collaredExits: number[];
  /** By exit: the codes in the train describer, the first train first. */
  berths: string[][];
  remotes: RemoteIndication[];
  mainsFailed: boolean;
  /** Until then there is no power at all. */
  standbyAt: number;
  alarms: Alarm[];
  hazards: Hazard[];
  jobs: Job[];
  weather: Weather;
  trains: Train[];
  workings: WorkingState[];
  spads: number;
}
