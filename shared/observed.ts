/**
 * What can be observed of a running game, as flat records. A panel is drawn from *indications*, which faults can
 * make lie. A cab or the lineside is drawn from the *ground*, which is the truth.
 */

import type { Aspect } from './aspects.ts';
import type { Authority } from './authority.ts';
import type { BellCode } from './bell-codes.ts';
import type { Key, Reverser } from './commands.ts';
import type { Needle } from './frames.ts';
import type { Lie, Side } from './layout.ts';
import type { CrewAction, FrameRelease, Override } from './lineside.ts';

export interface TrackIndication {
  occupied: boolean;
}

export interface SegmentIndication {
  /** The direction of the route or overlap that holds it; empty when it is free. Automatic signals light nothing. */
  locked: Side | '';
  /** Whether only an overlap holds it. */
  overlap: boolean;
}

export interface SignalIndication {
  /** `timing` flashes red while approach locking runs down. An automatic signal is `blank` unless replaced. */
  lamp: 'on' | 'off' | 'shunt-off' | 'timing' | 'blank';
  /** The route for which its button is in (or which is timing), or NONE. */
  route: number;
  /** A train has used the route, so the button wants pulling. */
  used: boolean;
  auto: boolean;
  collar: boolean;
  /** Whether a cancelled route from it still holds anything. */
  holding: boolean;
}

export interface PointsIndication {
  /** Empty while they are not detected. */
  detected: Lie | '';
  called: Lie;
  key: Key;
  locked: boolean;
  collar: boolean;
  crankHandleOut: boolean;
  /** They have been wound by hand and clipped, and not moved since. */
  secured: boolean;
  /** Of their ground frame or siding key. */
  release: FrameRelease;
}

export interface BerthIndication {
  /** The description of the first train making for this exit, or empty. */
  headcode: string;
  /** Those that wait behind it, as a list for reading. */
  queued: string;
  /** Whether the button has a collar on, at an exit with no signal. */
  collar: boolean;
}

/** A slot that has been asked for, or `given`. `box` is the one that gives it. */
export interface SlotIndication {
  box: number;
  exit: number;
  given: boolean;
}

export interface RemoteIndication {
  /** Its link is down, and so its other indications are dark. */
  failed: boolean;
  override: Override;
}

export interface AlarmIndication {
  box: number;
  text: string;
  acknowledged: boolean;
}

export interface LeverIndication {
  /** Where it is, or is being put. */
  lie: Lie;
  /** An electric lock holds it short of there: its points are not detected, or its signal is back locked. */
  checked: boolean;
  /** The tick at which a back lock frees it, or NONE. */
  freeAt: number;
  collar: boolean;
  /** The seal of its release has been broken, and the release is not yet used. */
  released: boolean;
  /** Its arm, as the repeater or the eye has it; empty for other levers. */
  arm: 'on' | 'off' | 'wrong' | '';
  lampOut: boolean;
}

/** What is on the block shelf at one end of a section. */
export interface SectionEndIndication {
  /** The end whose tapper rings the bell here, past any boxes that are switched out; NONE while this box is. */
  far: number;
  /** This box's handle, the needle for trains coming here, and the repeater for trains going away. */
  handle: Needle;
  incoming: Needle;
  outgoing: Needle;
  /** Whether the treadle has yet to free a rotary handle from Train on Line. */
  handleLocked: boolean;
  /** The tick at which a release that is being wound down takes effect, or NONE. */
  releaseAt: number;
  /** A driver has pressed the plunger at the home signal. */
  trainWaiting: boolean;
  tunnelAlarm: boolean;
  /** `away` is with a driver or at the far box. */
  token: 'in' | 'in-hand' | 'held-out' | 'away' | '';
  heldDown: boolean;
  /** The tokenless acceptance switch. */
  accepting: boolean;

  /** How many codes this end has begun. The rest tell of the latest. */
  codes: number;
  /** Its beats so far, in milliseconds after the first, joined with commas. */
  beats: string;
  /** Tapped beats are in real time. Those from the card or a robot are in game time, and are all listed at once. */
  byHand: boolean;
  /** The tick of its first beat. */
  rungAt: number;
  /** Empty until it has ended. */
  understood: BellCode | 'unclear' | '';
  /** The code from this end that waits to be repeated. */
  unanswered: BellCode | '';
}

export interface BoxIndication {
  switchedOut: boolean;
  /** Whether automatic route setting is on for its area; and the workings switched the other way, joined with commas. */
  ars: boolean;
  arsExcept: string;
  /** For a person in a mechanical box: what a good signalman would do next, or is waiting for. */
  advice: string;
  /** The command that does it, as JSON; or empty. */
  step: string;
}

/** A line in a box's train register. */
export interface RegisterEntry {
  box: number;
  tick: number;
  /** The end of the section that it concerns, or NONE. */
  end: number;
  /** Whether the code came from this box. */
  sent: boolean;
  /** Empty for a remark. */
  code: BellCode | '';
  /** Such as "Refused", or "Sealed release used". */
  remark: string;
  /** Of a passing time: by how many seconds the train is late. */
  late: number;
}

/** A working, as the list of trains shows it. */
export interface WorkingIndication {
  /** `waiting` is queueing outside the map, or for its platform. */
  status: 'due' | 'waiting' | 'running' | 'finished';
  /** The ID of the train that is running it, or empty. A train keeps its ID from working to working. */
  train: string;
  /** The call that it is at or making for. */
  call: number;
  /** Seconds, in whole half minutes; negative when early. */
  late: number;
  /** The exit whose berth holds it, or NONE. */
  berth: number;
  /** Why it stands, in a sentence; empty while it moves. */
  standing: string;
  /** What automatic route setting means to do for it at a person's panel, or why it waits; or empty. */
  plan: string;
  /** Whether it stands at a signal at danger or after a SPAD, and so could be authorised on. */
  held: boolean;
  /** The box that has charge of its train, or NONE. */
  box: number;
  /** Its driver has called that box, and had no answer. */
  calling: boolean;
  /** The signal on whose telephone he is calling, or NONE. */
  telephone: number;
  /** The starting signal at which it is ready to start, until a route is set; or NONE. */
  readyAt: number;
  /** It has been stopped by radio. */
  stopped: boolean;
}

/** An obstruction, which has no length and no speed, or a temporary limit. Everyone is told of both. */
export interface Hazard {
  id: string;
  kind: 'obstruction' | 'restriction';
  line: number;
  from: number;
  to: number;
  speed: number;
}

/** Something that the technician has been called to. */
export interface JobIndication {
  box: number;
  /** Such as "track AB". */
  name: string;
  /** The tick at which he gets there. */
  arrivesAt: number;
}

export interface SignalSight {
  aspect: Aspect;
  /** The route whose indicator is lit or whose arm is off, or NONE. */
  indicated: number;
  /** A semaphore's lamp has gone out, though its arm still works. */
  lampOut: boolean;
}

export interface PointsSight {
  /** Empty in mid-stroke. */
  lie: Lie | '';
}

/** A train as seen from outside. Its front is the end with the driver in it. */
export interface TrainSight {
  working: number;
  /** What it is made of now, which between a divide and a join is not all of its working's stock. */
  stock: number;
  /** That stock's parts from front to rear, as indexes joined with commas. A hauled train or a unit is one part. */
  parts: string;
  /** The courses under it from rear to front, each heading towards the front, joined with commas. */
  path: string;
  /** Of the front, into the last of those courses. Past the course's length while it leaves the map. */
  offset: number;
  /** Negative when it moves backwards. */
  speed: number;
  acceleration: number;
  /** Metres moved forwards since it entered, less those moved back: for smoothing between reports. */
  odometer: number;
  /** The tick at which `path` to `odometer` held. They are sent again only when reckoning from them would stray. */
  tick: number;
  doorsOpen: boolean;
  horn: boolean;
  wrecked: boolean;
  /** How much of its stock's length this is: less than 1 once it has divided by accident. */
  share: number;
  /** It is the portion that was left behind, with no engine. */
  loose: boolean;
  tailLamp: boolean;
  /** An axle box is smoking. */
  hotBox: boolean;
}

/** A train as its driver sees it. */
export interface DeskSight {
  power: number;
  brake: number;
  reverser: Reverser;
  /** The brake gauge, where 1 is full service. */
  brakeForce: number;
  awsSound: 'bell' | 'horn' | '';
  sunflower: boolean;
  /** The AWS has cut the power and applied the brakes. */
  awsBraking: boolean;
  /** The lowest limit under the train, or the stock's own. */
  limit: number;
  /** Its warning cannot be acknowledged, and it is not yet isolated. */
  awsFailed: boolean;
  awsIsolated: boolean;
  /** The TPWS has applied the brakes. They come off a minute later, once the AWS button has been pressed. */
  tpwsBraking: boolean;
  tpwsAcknowledged: boolean;
  authority: Authority;
  wheels: 'slipping' | 'sliding' | '';
  /**
   * At a call: `boarding` until time is up and the work done, then `ready` to shut the doors, and `right-away` once
   * the guard has given the signal to start. Between workings it may first want to `divide`, to draw up to the
   * portion in front and `couple`, or to `wait` for another portion to come.
   */
  station: 'boarding' | 'ready' | 'right-away' | 'divide' | 'couple' | 'wait' | '';
  /** The signaller has authorised it past the signal ahead. */
  authorised: boolean;
  /** An authority has been given, and counts once it is repeated back. */
  mustRepeat: boolean;
  /** The signal that it names; NONE if it is to go on after a SPAD, or there is none to repeat. */
  passing: number;
  /** It must go on sight past the next stop signal, whatever that shows. */
  cautioned: boolean;
  /** It has been told by radio to stop, and to stay stopped. */
  stopped: boolean;
  /** Its engines give no power. */
  failed: boolean;
  /** The section whose token the driver carries, or NONE. */
  token: number;
  /** It is making for a single line whose token it has not been given. */
  needsToken: boolean;
  /** It stands at a signal whose train-waiting plunger has yet to be pressed. */
  atPlunger: boolean;
  /** Its way on is by a ground frame: what the crew must do next. */
  groundFrame: 'stop' | CrewAction | 'wait' | '';
}
