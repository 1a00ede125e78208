/** The things that a random signaller might do. Each gives its commands now, and any that undo them for later. */

import type { Command } from '../../shared/commands.ts';
import { opposite } from '../../shared/courses.ts';
import { LAMPS, POINTS_FAULTS, TRACK_FAULTS, type Equipment, type Fault } from '../../shared/faults.ts';
import { NONE, type Lie } from '../../shared/layout.ts';
import { seconds } from '../../shared/units.ts';
import { RAIL_CONDITIONS } from '../../shared/weather.ts';
import type { Route } from '../plan/tables.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import type { Dice } from './dice.ts';
import { pullOff, WAIT, type Work } from './lever-work.ts';

export interface Hand {
  railway: Railway;
  dice: Dice;
  /** Gives a command after so many ticks. */
  give: (command: Command, delay?: number) => void;
}

export type Move = (hand: Hand) => void;

export const LIES: Lie[] = ['N', 'R'];

/** How many routes ahead of a train anyone looks. */
const REACH = 4;

const THROWING = seconds(5);

export function requestFor({ layout }: Pick<Railway, 'layout'>, route: Route): Command {
  return {
    kind: 'set-route',
    signal: layout.signals[route.entrance].id,
    exit: layout.exits[route.exit].id,
    class: route.class,
    ...(route.overlap === '' ? {} : { overlap: route.overlap }),
  };
}

/** Gives every slot that a route needs, or takes them back. */
export const slotsFor = ({ layout }: Pick<Railway, 'layout'>, route: Route, on = true): Command[] =>
  route.slots.map((box) => ({
    kind: 'give-slot',
    box: layout.boxes[box].id,
    exit: layout.exits[route.exit].id,
    on,
  }));

/** The signals that a train is making for, as far as the first with no route set. */
export function signalsAhead({ layout, tables, state }: Railway, train: Train | undefined): number[] {
  const signals: number[] = [];

  for (let exit = train?.berth ?? NONE; signals.length < REACH;) {
    const signal = layout.exits[exit]?.signal ?? NONE;
    if (signal === NONE) break;

    signals.push(signal);
    exit = tables.routes[state.signals[signal].route]?.exit ?? NONE;
  }

  return signals;
}

const withButtons = ({ layout }: Railway): number[] =>
  [...layout.signals.keys()].filter((signal) => ['main', 'shunt'].includes(layout.signals[signal].type));

/** More often than not, one that matters to a train. */
export function someSignal({ railway, dice }: Hand): number | undefined {
  const ahead = signalsAhead(railway, dice.pick(railway.state.trains));
  const controlled = ahead.filter((signal) => railway.layout.signals[signal].type !== 'auto');

  return dice.pick(controlled.length > 0 && dice.chance(0.7) ? controlled : withButtons(railway));
}

export function atSignal(move: (hand: Hand, signal: string, index: number) => void): Move {
  return (hand) => {
    const signal = someSignal(hand);
    if (signal !== undefined) move(hand, hand.railway.layout.signals[signal].id, signal);
  };
}

function atPoints(move: (hand: Hand, points: string) => void): Move {
  return (hand) => {
    const points = hand.dice.pick(hand.railway.layout.points);
    if (points) move(hand, points.id);
  };
}

function atStandingTrain(move: (hand: Hand, train: string) => void): Move {
  return (hand) => {
    const train = hand.dice.pick(hand.railway.state.trains.filter(({ speed }) => speed === 0));
    if (train) move(hand, train.id);
  };
}

/** Gives each command of a piece of lever work in turn, waiting for any points to go over. */
export function workThrough({ give }: Hand, work: Work, delay = 0): void {
  for (const step of work) {
    if (step === WAIT) delay += THROWING;
    else give(step, delay++);
  }
}

export function setFrom(hand: Hand, signal: number | undefined, delay = 0): void {
  const { railway, dice, give } = hand;
  const route = dice.pick(railway.tables.routesFrom[signal ?? NONE] ?? []);
  if (route === undefined) return;

  // Now and then a slot is forgotten, or taken back.
  for (const slot of slotsFor(railway, railway.tables.routes[route]))
    if (dice.chance(0.85)) give(slot, delay);
  for (const slot of slotsFor(railway, railway.tables.routes[route], false))
    if (dice.chance(0.15)) give(slot, delay + dice.spell(0, 90));

  if (railway.wiring.frames.routeLever[route] !== NONE) workThrough(hand, pullOff(railway, route), delay);
  else give(requestFor(railway, railway.tables.routes[route]), delay);
}

function throwPoints({ dice, give }: Hand, points: string, lie: Lie, delay = 0): void {
  give({ kind: 'key-points', points, key: lie }, delay);
  give({ kind: 'key-points', points, key: 'C' }, delay + dice.spell(0, 20));
}

/** Sets a route of any class for a train that needs one. Beyond a warning route it waits, or that would step up. */
export const routeTrain: Move = (hand) => {
  const { railway, dice } = hand;
  const routeFrom = (signal: number) => railway.tables.routes[railway.state.signals[signal].route];
  const wanted = railway.state.trains
    .map((train) => signalsAhead(railway, train))
    .filter((signals) => signals.every((signal) => routeFrom(signal)?.class !== 'warning'))
    .flatMap((signals) => signals.filter((signal) => !routeFrom(signal)));

  setFrom(hand, dice.pick(wanted) ?? (dice.chance(0.2) ? dice.pick(withButtons(railway)) : undefined));
};

/** Pulls the button of a route that has been used, or that no train is making for. */
const tidyUp: Move = ({ railway, dice, give }) => {
  const { layout, state } = railway;
  const wanted = state.trains.flatMap((train) => signalsAhead(railway, train));
  const signal = dice.pick(
    withButtons(railway).filter((it) => {
      const route = state.routes[state.signals[it].route];
      return route?.phase === 'set' && (route.used || !wanted.includes(it) || dice.chance(0.05));
    }),
  );

  if (signal !== undefined) give({ kind: 'cancel-route', signal: layout.signals[signal].id });
};

/** Takes a route away, and goes at once, or soon, for what it held. */
const snatch = atSignal((hand, signal, index) => {
  const { railway, dice, give } = hand;
  const { layout, tables, state } = railway;
  const route = tables.routes[state.signals[index].route];
  const claims = route ? [...route.sections, ...route.overlaps] : [];

  give({ kind: 'cancel-route', signal });

  for (const delay of [0, dice.spell(0, 30), dice.spell(30, 130)]) {
    const setting = dice.pick(claims.flatMap(({ points, flank }) => [...points, ...flank]));
    const rival = tables.routes[dice.pick(claims.flatMap(({ opposing }) => opposing))?.route ?? NONE];

    if (rival && rival.entrance !== NONE && dice.chance(0.5)) give(requestFor(railway, rival), delay);
    else if (setting)
      throwPoints(hand, layout.points[setting.points].id, setting.lie === 'N' ? 'R' : 'N', delay);
  }
  if (dice.chance(0.4)) give({ kind: 'restore-route', signal }, dice.spell(0, 100));
});

const switchOn = (kind: 'auto-working' | 'collar-signal', most: number): Move =>
  atSignal(({ dice, give }, signal) => {
    give({ kind, signal, on: true });
    give({ kind, signal, on: false }, dice.spell(1, most));
  });

const replace: Move = ({ railway, dice, give }) => {
  const { signals } = railway.layout;
  const signal = (dice.pick(signals.filter(({ replacement }) => replacement)) ?? dice.pick(signals))?.id;
  if (signal === undefined) return;

  give({ kind: 'replace-signal', signal, on: true });
  give({ kind: 'replace-signal', signal, on: false }, dice.spell(1, 60));
};

const collarPoints = atPoints(({ dice, give }, points) => {
  give({ kind: 'collar-points', points, on: true });
  give({ kind: 'collar-points', points, on: false }, dice.spell(1, 20));
  give({ kind: 'key-points', points, key: 'C' }, dice.spell(21, 22));
});

export const crank = atPoints(({ dice, give }, points) => {
  give({ kind: 'crank-handle', points, out: true });
  give({ kind: 'wind-points', points, lie: dice.pick(LIES)! }, dice.spell(0, 5));
  give({ kind: 'crank-handle', points, out: false }, dice.spell(5, 80));
});

/** The signal that a train would face if it changed ends, unless points come first. */
function signalBehind({ layout }: Railway, { path }: Train): number {
  let course = opposite(path[0]);

  while (layout.signalAt[course] === NONE) {
    const end = layout.ends[course];
    if (end.kind !== 'plain') return NONE;

    course = end.next;
  }

  return layout.signalAt[course];
}

/** Turns round a train that has a signal behind it, and finds it a route. Most shunt moves come about so. */
const turnBack: Move = (hand) => {
  const { railway, dice, give } = hand;
  const hasWayBack = (train: Train) => railway.tables.routesFrom[signalBehind(railway, train)]?.length > 0;
  const train = dice.pick(railway.state.trains.filter((it) => it.speed === 0 && hasWayBack(it)));
  if (!train) return;

  give({ kind: 'change-ends', train: train.id });
  setFrom(hand, signalBehind(railway, train), 1);
};

/** Whatever of these is not refused, the robot driver can cope with. */
const meddle = atStandingTrain(({ dice, give }, train) => {
  const commands: Command[] = [
    { kind: 'drive', train, power: dice.between(0, 5), brake: 0 },
    { kind: 'reverser', train, position: 'reverse' },
    { kind: 'aws-button', train, pressed: true },
    { kind: 'horn', train, on: true },
    { kind: 'doors', train, open: true },
    { kind: 'isolate-aws', train, on: dice.chance(0.5) },
    { kind: 'couple', train },
    { kind: 'divide', train },
  ];

  give(dice.pick(commands)!);
});

/** Offers a train with no thought for where it will go. */
const admit: Move = ({ railway, dice, give }) => {
  const { timetable, journeys, state } = railway;
  const working = state.workings.findIndex(({ status, dueAt }) => status === 'due' && dueAt <= state.tick);
  if (working === NONE) return;

  const { id, calls } = timetable.workings[working];
  const journey = journeys.of[working];
  const atEdge = calls[0].place.kind === 'edge';
  const by = dice.pick(
    atEdge ? journey.entries().map((it) => it.route) : journey.starts().map((it) => it.course),
  );

  if (by !== undefined) give({ kind: 'admit', train: id, by });
};

export function breakDown({ dice, give }: Hand, faults: Fault[], equipment: Equipment): void {
  for (const fault of faults) give({ kind: 'fail', fault });
  give({ kind: 'mend', equipment }, dice.spell(1, 120));
}

/** One at a time: the rules promise that no one track can fake a train's passage, and two can. */
const failTrack: Move = (hand) => {
  const { railway, dice } = hand;
  const { layout, tables, state } = railway;
  const route = tables.routes[state.signals[someSignal(hand) ?? NONE]?.route];
  const near = route ? [route.berth, ...route.sections.map(({ track }) => track)] : [];
  const track = (layout.tracks[dice.pick(near) ?? NONE] ?? dice.pick(layout.tracks))?.id;

  if (track !== undefined && state.tracks.every(({ fault }) => fault === ''))
    breakDown(hand, [{ kind: dice.pick(TRACK_FAULTS)!, track }], { kind: 'track', id: track });
};

const failPoints = atPoints((hand, points) =>
  breakDown(hand, [{ kind: hand.dice.pick(POINTS_FAULTS)!, points }], { kind: 'points', id: points }),
);

const failSignal: Move = (hand) => {
  const { railway, dice } = hand;
  const signal = (
    railway.layout.signals[dice.chance(0.5) ? (someSignal(hand) ?? NONE) : NONE] ??
    dice.pick(railway.layout.signals)
  )?.id;
  if (signal === undefined) return;

  const filament: Fault = { kind: 'filament', signal, lamp: dice.pick(LAMPS)! };
  const indicator: Fault = { kind: 'indicator-lamp', signal };
  const flasher: Fault = { kind: 'flasher', signal };
  const magnet: Fault = { kind: 'magnet', signal };
  const faults = [
    [filament],
    [filament, filament],
    [filament, filament],
    [indicator, indicator, indicator],
    [flasher],
    [magnet],
  ];

  breakDown(hand, dice.pick(faults)!, { kind: 'signal', id: signal });
};

const failAws: Move = (hand) => {
  const train = hand.dice.pick(hand.railway.state.trains)?.id;
  if (train !== undefined) breakDown(hand, [{ kind: 'aws', train }], { kind: 'train', id: train });
};

const changeWeather: Move = ({ dice, give }) => {
  give({ kind: 'weather', rail: dice.pick(RAIL_CONDITIONS)!, fog: dice.chance(0.3) });
  give({ kind: 'weather', rail: 'dry', fog: false }, dice.spell(60, 600));
};

/** Each move, with how often it is made. */
export type Moves = [number, Move][];

export const PANEL_MOVES: Moves = [
  [70, routeTrain],
  [50, tidyUp],
  [16, (hand) => setFrom(hand, someSignal(hand))],
  [14, atPoints((hand, points) => throwPoints(hand, points, hand.dice.pick(LIES)!))],
  [7, snatch],
  [3, atSignal(({ give }, signal) => give({ kind: 'restore-route', signal }))],
  [3, switchOn('auto-working', 600)],
  [1, switchOn('collar-signal', 20)],
  [1, replace],
  [1, collarPoints],
  [1, crank],
  [2, atSignal(({ give }, signal) => give({ kind: 'override-tracks', signal }))],
  [2, atSignal(({ give }, signal) => give({ kind: 'emergency-release', signal }))],
  [
    1,
    ({ railway, dice, give }) =>
      give({ kind: 'acknowledge-alarms', box: dice.pick(railway.layout.boxes)!.id }),
  ],
];

export const LINESIDE_MOVES: Moves = [
  [0.5, atStandingTrain(({ give }, train) => give({ kind: 'authorise', train }))],
  [10, turnBack],
  [1, atStandingTrain(({ give }, train) => give({ kind: 'change-ends', train }))],
  [1, meddle],
  [3, admit],
  [4, failTrack],
  [2, failPoints],
  [3, failSignal],
  [0.2, failAws],
  [0.1, changeWeather],
  [0.3, (hand) => breakDown(hand, [{ kind: 'mains' }], { kind: 'mains' })],
];
