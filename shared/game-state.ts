/** The state that Colyseus keeps alike on server and clients: the records of `observed.ts`, in flat collections. */

import { $values, schema, t, type SchemaType } from '@colyseus/schema';
import type { Phase } from './classes.ts';
import type { DelayCause } from './control.ts';
import type { CrossingPhase, Lane } from './crossings.ts';
import type { ObjectiveProgress } from './exercise.ts';
import type { Needle } from './frames.ts';
import { NONE } from './layout.ts';
import type * as observed from './observed.ts';
import type { Post } from './posts.ts';
import type { RailCondition } from './weather.ts';

// A field without a default would arrive as undefined.
const flag = () => t.boolean().default(false);
const whole = () => t.int32().default(0);
const index = () => t.int32().default(NONE);
const real = () => t.float64().default(0);
const text = () => t.string().default('');
const oneOf = <Value extends string>(initial: NoInfer<Value>) => t.string<Value>().default(initial);

export const TrackState = schema({ occupied: flag() }, 'Track');

export const SegmentState = schema(
  { locked: oneOf<observed.SegmentIndication['locked']>(''), overlap: flag() },
  'Segment',
);

export const SignalState = schema(
  {
    lamp: oneOf<observed.SignalIndication['lamp']>('on'),
    route: whole(),
    used: flag(),
    auto: flag(),
    collar: flag(),
    holding: flag(),
  },
  'Signal',
);

export const PointsState = schema(
  {
    detected: oneOf<observed.PointsIndication['detected']>(''),
    called: oneOf<observed.PointsIndication['called']>('N'),
    key: oneOf<observed.PointsIndication['key']>('C'),
    locked: flag(),
    collar: flag(),
    crankHandleOut: flag(),
    secured: flag(),
    release: oneOf<observed.PointsIndication['release']>(''),
  },
  'Points',
);

export const BerthState = schema({ headcode: text(), queued: text(), collar: flag() }, 'Berth');

export const SlotState = schema({ box: whole(), exit: whole(), given: flag() }, 'Slot');

export const RemoteState = schema(
  { failed: flag(), override: oneOf<observed.RemoteIndication['override']>('normal') },
  'Remote',
);

export const AlarmState = schema({ box: whole(), text: text(), acknowledged: flag() }, 'Alarm');

export const LeverState = schema(
  {
    lie: oneOf<observed.LeverIndication['lie']>('N'),
    checked: flag(),
    freeAt: index(),
    collar: flag(),
    released: flag(),
    arm: oneOf<observed.LeverIndication['arm']>(''),
    lampOut: flag(),
  },
  'Lever',
);

export const SectionEndState = schema(
  {
    far: index(),
    handle: oneOf<Needle>('normal'),
    incoming: oneOf<Needle>('normal'),
    outgoing: oneOf<Needle>('normal'),
    handleLocked: flag(),
    releaseAt: index(),
    trainWaiting: flag(),
    tunnelAlarm: flag(),
    token: oneOf<observed.SectionEndIndication['token']>(''),
    heldDown: flag(),
    accepting: flag(),
    codes: whole(),
    beats: text(),
    byHand: flag(),
    rungAt: whole(),
    understood: oneOf<observed.SectionEndIndication['understood']>(''),
    unanswered: oneOf<observed.SectionEndIndication['unanswered']>(''),
  },
  'SectionEnd',
);

export const BoxState = schema(
  { switchedOut: flag(), ars: flag(), arsExcept: text(), advice: text(), step: text() },
  'Box',
);

export const RegisterEntryState = schema(
  {
    box: whole(),
    tick: whole(),
    end: index(),
    sent: flag(),
    code: oneOf<observed.RegisterEntry['code']>(''),
    remark: text(),
    late: whole(),
  },
  'RegisterEntry',
);

export const WorkingState = schema(
  {
    status: oneOf<observed.WorkingIndication['status']>('due'),
    train: text(),
    call: whole(),
    late: whole(),
    berth: whole(),
    standing: text(),
    plan: text(),
    held: flag(),
    box: index(),
    calling: flag(),
    telephone: index(),
    readyAt: index(),
    stopped: flag(),
  },
  'Working',
);

export const HazardState = schema(
  {
    id: text(),
    kind: oneOf<observed.Hazard['kind']>('obstruction'),
    line: whole(),
    from: real(),
    to: real(),
    speed: real(),
  },
  'Hazard',
);

export const CrossingState = schema(
  {
    phase: oneOf<CrossingPhase>('open'),
    since: whole(),
    share: real(),
    picture: flag(),
    held: flag(),
    clear: flag(),
    locked: flag(),
    failed: flag(),
  },
  'Crossing',
);

export const LaneState = schema(
  {
    waiting: whole(),
    nextAt: whole(),
    count: whole(),
    enteredAt: whole(),
    earlierAt: whole(),
    stuck: oneOf<Lane['stuck']>(''),
  },
  'Lane',
);

export const JobState = schema({ box: whole(), name: text(), arrivesAt: whole() }, 'Job');

export const SignalSightState = schema(
  { aspect: oneOf<observed.SignalSight['aspect']>('red'), indicated: whole(), lampOut: flag() },
  'SignalSight',
);

export const PointsSightState = schema({ lie: oneOf<observed.PointsSight['lie']>('') }, 'PointsSight');

/** The view tag of what can be seen to be wrong with a train. Without it, those fields arrive undefined. */
export const DEFECTS = 1;

export const TrainSightState = schema(
  {
    working: whole(),
    stock: whole(),
    parts: text(),
    path: text(),
    offset: real(),
    speed: real(),
    acceleration: real(),
    odometer: real(),
    tick: whole(),
    doorsOpen: flag(),
    horn: flag(),
    wrecked: flag(),
    share: t.float64().default(1).view(DEFECTS),
    loose: flag(),
    tailLamp: t.boolean().default(true).view(DEFECTS),
    hotBox: flag().view(DEFECTS),
  },
  'TrainSight',
);

export const DeskSightState = schema(
  {
    power: whole(),
    brake: whole(),
    reverser: oneOf<observed.DeskSight['reverser']>('neutral'),
    brakeForce: real(),
    awsSound: oneOf<observed.DeskSight['awsSound']>(''),
    sunflower: flag(),
    awsBraking: flag(),
    awsFailed: flag(),
    awsIsolated: flag(),
    tpwsBraking: flag(),
    tpwsAcknowledged: flag(),
    authority: oneOf<observed.DeskSight['authority']>('draw-up'),
    wheels: oneOf<observed.DeskSight['wheels']>(''),
    limit: real(),
    station: oneOf<observed.DeskSight['station']>(''),
    authorised: flag(),
    mustRepeat: flag(),
    passing: index(),
    cautioned: flag(),
    stopped: flag(),
    failed: flag(),
    token: index(),
    needsToken: flag(),
    atPlunger: flag(),
    groundFrame: oneOf<observed.DeskSight['groundFrame']>(''),
  },
  'DeskSight',
);

export const PlayerState = schema(
  {
    name: text(),
    host: flag(),
    /** They joined only to watch, and can take no post. */
    spectator: flag(),
    /** The host has stopped them chatting. */
    muted: flag(),
    /** While this is false, a robot covers their post. */
    connected: flag(),
    /** Whether nobody else may take their post: they are at it, or have only just lost their connection. */
    keepsPost: flag(),
    postKind: oneOf<Post['kind'] | ''>(''),
    postId: text(),
    /** The boxes that they hold besides the one that they are at, as indexes joined with commas. */
    otherBoxes: text(),
    /** The headcode of the train that they drove to its end, until they choose what to do next. */
    drove: text(),
  },
  'Player',
);
export type PlayerState = SchemaType<typeof PlayerState>;

export const otherBoxesOf = ({ otherBoxes }: PlayerState): number[] =>
  otherBoxes === '' ? [] : otherBoxes.split(',').map(Number);

export const PostState = schema(
  {
    /** What is waiting for its holder, in a sentence, or empty; and whether that is holding anybody up. */
    wants: text(),
    pressing: flag(),
    /** Real seconds until it goes back to its robot for being idle; 0 unless its holder is being warned. */
    robotIn: whole(),
  },
  'Post',
);

export const DelayState = schema(
  { cause: oneOf<DelayCause>('held'), box: whole(), place: text(), seconds: whole() },
  'Delay',
);

export const ObjectiveState = schema(
  { text: text(), state: oneOf<ObjectiveProgress['state']>('open'), optional: flag() },
  'Objective',
);

export const GameState = schema(
  {
    tick: whole(),
    speed: whole(),
    paused: flag(),
    rail: oneOf<RailCondition>('dry'),
    fog: flag(),
    /** The timetable has ended. */
    finished: flag(),
    /** An error in the simulation is what paused it. */
    broken: flag(),
    /** The server cannot write to its store just now. */
    unsaved: flag(),
    /** The store is a shared one that cannot be reached, and the game is paused until it can. */
    stalled: flag(),
    /** Nobody new may join, and only those who have been in the game may open its recording. */
    private: flag(),
    players: t.map(PlayerState),
    /** Those that people are at, by `keyOfPost`. An exercise has neither these nor delays. */
    posts: t.map(PostState),
    delays: t.array(DelayState),

    /** Empty unless the game is a copy of an exercise. */
    phase: oneOf<Phase | ''>(''),
    /** Real seconds until it starts, while they are being counted down. */
    startsIn: whole(),
    /** When its time runs out, or when it ended. */
    endTick: whole(),
    /** Those that are not hidden. */
    objectives: t.array(ObjectiveState),
    /** Its debrief is ready. */
    marked: flag(),

    tracks: t.array(TrackState),
    segments: t.array(SegmentState),
    signals: t.array(SignalState),
    points: t.array(PointsState),
    berths: t.array(BerthState),
    slots: t.array(SlotState),
    workings: t.array(WorkingState),
    alarms: t.array(AlarmState),
    hazards: t.array(HazardState),
    jobs: t.array(JobState),
    levers: t.array(LeverState),
    sectionEnds: t.array(SectionEndState),
    boxes: t.array(BoxState),
    remotes: t.array(RemoteState),
    crossings: t.array(CrossingState),
    lanes: t.array(LaneState),
    /** The latest lines of every box's train register, keyed by numbers that only rise. */
    register: t.map(RegisterEntryState),

    // The ground, of which each client has its own view. Equipment is keyed by index, and trains by ID.
    signalSights: t.map(SignalSightState).view(),
    pointsSights: t.map(PointsSightState).view(),
    trains: t.map(TrainSightState).view(),
    desks: t.map(DeskSightState).view(),
  },
  'Game',
);
export type GameState = SchemaType<typeof GameState>;

type Values = (boolean | number | string)[];

/** Reading a record's values as one array is several times quicker than going through its getters. */
export const valuesOf = (record: object): Values => (record as { [$values]: Values })[$values];
