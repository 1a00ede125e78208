/** The things that a random signalman might do at a lever frame and its block shelf. */

import { ALL_CODES, type BellCode } from '../../shared/bell-codes.ts';
import { TOKEN_ACTIONS, TOKENLESS_ACTIONS } from '../../shared/commands.ts';
import { SECTION_FAULTS } from '../../shared/faults.ts';
import { NEEDLES, sectionOf } from '../../shared/frames.ts';
import { NONE } from '../../shared/layout.ts';
import { seconds } from '../../shared/units.ts';
import { farEnd, routeInto, trainIn } from '../railway/boxes/sections.ts';
import {
  accept,
  atLever,
  atShelf,
  clearBack,
  moveLever,
  pullOff,
  putBack,
  throwLever,
  type ShelfCommand,
} from './lever-work.ts';
import {
  crank,
  atSignal,
  breakDown,
  LIES,
  routeTrain,
  setFrom,
  signalsAhead,
  someSignal,
  workThrough,
  type Hand,
  type Move,
  type Moves,
} from './moves.ts';

/** Long enough for the longest code to be rung. */
const RINGING = seconds(9);

/** The codes that bar a line, each with the one that lifts it. */
const LIFTED_BY: Partial<Record<BellCode, BellCode>> = {
  'shunt-ahead': 'shunt-withdrawn',
  'under-warning': 'out-of-section',
  'obstruction-danger': 'obstruction-removed',
  'runaway-wrong-line': 'obstruction-removed',
  'no-tail-lamp-rear': 'obstruction-removed',
  'blocking-back-inside': 'obstruction-removed',
  'blocking-back-outside': 'obstruction-removed',
};

const atAnyLever =
  (move: (hand: Hand, lever: number) => void): Move =>
  (hand) =>
    move(hand, hand.dice.between(0, hand.railway.tables.levers.length - 1));

/** More often than not, an end that has a train on its way. */
function atEnd(move: (hand: Hand, end: number) => void): Move {
  return (hand) => {
    const { railway, dice } = hand;
    const ends = [...railway.state.blocks.keys()];
    const busy = ends.filter((end) => railway.state.blocks[end].handle !== 'normal');
    const end = dice.pick(busy.length > 0 && dice.chance(0.6) ? busy : ends);

    if (end !== undefined) move(hand, end);
  };
}

/** The route whose lever is over for a signal that matters. */
const atPulledLever = (move: (hand: Hand, route: number) => void): Move =>
  atSignal((hand, _, signal) => {
    const { route } = hand.railway.state.signals[signal];
    if (route !== NONE && hand.railway.wiring.frames.routeLever[route] !== NONE) move(hand, route);
  });

/** Puts back the levers that trains have done with, or that none is making for. */
const restoreLevers: Move = (hand) => {
  const { railway, dice } = hand;
  const { tables, state } = railway;
  const wanted = state.trains.flatMap((train) => signalsAhead(railway, train));

  for (const { route, signal, box } of tables.levers) {
    if (route === NONE || state.routes[route].phase !== 'set' || state.boxes[box].switchedOut) continue;
    if (state.routes[route].used || (!wanted.includes(signal) && dice.chance(0.3)))
      workThrough(hand, putBack(railway, route));
  }
};

/** Clears each section that is empty, with the release if a train has been taken out of it. */
const restoreInstruments: Move = (hand) => {
  const { railway, dice } = hand;

  railway.state.blocks.forEach(({ handle, unproved }, end) => {
    if ((handle === 'normal' && !unproved) || trainIn(railway, end) || routeInto(railway, end) !== NONE)
      return;
    if (unproved && !dice.chance(0.15)) return;

    workThrough(hand, [
      ...(unproved ? [atShelf(railway, end, { kind: 'release-block' })] : []),
      ...clearBack(railway, end),
    ]);
  });
};

const pullDistant: Move = ({ railway, dice, give }) => {
  const { tables, state } = railway;
  const isOver = ({ lever }: { lever: number }) => state.routes[tables.levers[lever].route].phase === 'set';
  const lever = dice.pick(
    [...tables.levers.keys()].filter(
      (it) => tables.levers[it].kind === 'distant' && tables.levers[it].needs.every(isOver),
    ),
  );

  if (lever !== undefined) give(moveLever(railway, lever, 'R'));
};

/** Throws a signal back, and goes at once, or soon, for its points, its section or a second pull. */
const snatch = atPulledLever((hand, route) => {
  const { railway, dice } = hand;
  const { sections, block } = railway.tables.routes[route];
  const setting = dice.pick(sections.flatMap(({ points, flank }) => [...points, ...flank]));

  workThrough(hand, putBack(railway, route));

  for (const delay of [2, dice.spell(0, 30), dice.spell(30, 130)]) {
    if (setting && railway.wiring.frames.pointsLever[setting.points] !== NONE)
      workThrough(hand, throwLever(railway, { ...setting, lie: setting.lie === 'N' ? 'R' : 'N' }), delay);
    if (block !== NONE && dice.chance(0.5)) workThrough(hand, clearBack(railway, block), delay);
    if (dice.chance(0.3)) workThrough(hand, pullOff(railway, route), delay);
  }
});

/** Forgets the train in a section, and tries to send another after it or against it. */
const forgetTrain = atEnd((hand, end) => {
  const { railway, dice } = hand;
  const ahead = dice.chance(0.7) ? end : farEnd(railway, end);
  const { routesInto, routeLever } = railway.wiring.frames;
  // A panel's signal into a section has no lever.
  const route = dice.pick(routesInto[ahead].filter((it) => routeLever[it] !== NONE));

  if (dice.chance(0.15)) hand.give(atShelf(railway, end, { kind: 'release-block' }));
  workThrough(hand, clearBack(railway, end), 1);
  if (route !== undefined) workThrough(hand, [...putBack(railway, route), ...pullOff(railway, route)], 6);
});

const fiddle = atEnd(({ railway, dice, give }, end) => {
  const { working } = railway.tables.sections[sectionOf(end)];
  let command: ShelfCommand = { kind: 'peg', to: dice.pick(NEEDLES)! };

  if (working === 'tokenless') command = { kind: 'tokenless', action: dice.pick(TOKENLESS_ACTIONS)! };
  if (working === 'token') {
    command = dice.chance(0.3)
      ? { kind: 'hold-down', on: dice.chance(0.5) }
      : { kind: 'token', action: dice.pick(TOKEN_ACTIONS)! };
  }

  give(atShelf(railway, dice.chance(0.7) ? end : farEnd(railway, end), command));
});

/** Any code at all, which the far box repeats. */
const ringAnything = atEnd(({ railway, dice, give }, end) => {
  const code = dice.pick(ALL_CODES)!;
  const agree = (code: BellCode, delay: number) => {
    give(atShelf(railway, end, { kind: 'ring', code }), delay);
    give(atShelf(railway, farEnd(railway, end), { kind: 'ring', code }), delay + RINGING);
  };

  agree(code, 0);
  if (LIFTED_BY[code]) agree(LIFTED_BY[code], dice.spell(20, 180));
});

const tapAnyhow = atEnd(({ railway, dice, give }, end) => {
  for (let beats = dice.between(1, 8), delay = 0; beats > 0; beats--, delay += dice.between(2, 9))
    give(atShelf(railway, end, { kind: 'beat', at: (railway.state.tick + delay) * 100 }), delay);
});

const breakSeal = atSignal((hand, _, signal) => {
  const { railway, dice, give } = hand;
  const route = dice.pick(railway.tables.routesFrom[signal]) ?? NONE;
  const lever = railway.wiring.frames.routeLever[route] ?? NONE;
  if (lever === NONE) return;

  give({ kind: 'release-lever', ...atLever(railway, lever) });
  workThrough(hand, pullOff(railway, route), dice.between(0, 1));
});

const collar = atAnyLever(({ railway, dice, give }, lever) => {
  give({ kind: 'collar-lever', ...atLever(railway, lever), on: true });
  give({ kind: 'collar-lever', ...atLever(railway, lever), on: false }, dice.spell(1, 20));
});

/** The switch turns only between trains, so it is tried often. */
const turnSwitch: Move = ({ railway, dice, give }) => {
  const { layout, tables, state } = railway;
  const box = dice.pick(tables.sectionEnds.filter(({ through }) => through !== NONE))?.box;
  if (box === undefined) return;

  const { switchedOut } = state.boxes[box];
  if (!switchedOut || dice.chance(0.4))
    give({ kind: 'block-switch', box: layout.boxes[box].id, out: !switchedOut });
};

/** Once trains are about the line is seldom quiet enough, so some boxes are closed from the start. */
export const closeBoxes: Move = ({ railway: { layout, tables }, dice, give }) => {
  const boxes = new Set(tables.sectionEnds.filter(({ through }) => through !== NONE).map(({ box }) => box));

  for (const box of boxes)
    if (dice.chance(0.3)) give({ kind: 'block-switch', box: layout.boxes[box].id, out: true });
};

const failSection: Move = (hand) => {
  const section = hand.dice.pick(hand.railway.tables.sections)?.id;

  if (section !== undefined)
    breakDown(hand, [{ kind: hand.dice.pick(SECTION_FAULTS)!, section }], { kind: 'section', id: section });
};

const failArm = atSignal((hand, signal) =>
  breakDown(hand, [{ kind: 'arm', signal }], { kind: 'signal', id: signal }),
);

/** The portion that a divided train leaves behind stays until it has stood long enough to be cleared up. */
const failTrain: Move = (hand) => {
  const train = hand.dice.pick(hand.railway.state.trains)?.id;
  const kind = hand.dice.pick(['tail-lamp', 'hot-box', 'divided', 'runaway'] as const)!;

  if (train !== undefined) breakDown(hand, [{ kind, train }], { kind: 'train', id: train });
};

export const FRAME_MOVES: Moves = [
  [110, routeTrain],
  [30, restoreLevers],
  [30, restoreInstruments],
  [12, pullDistant],
  [8, (hand) => setFrom(hand, someSignal(hand))],
  [20, atAnyLever(({ railway, dice, give }, lever) => give(moveLever(railway, lever, dice.pick(LIES)!)))],
  [3, snatch],
  [8, forgetTrain],
  [10, fiddle],
  [2, atEnd((hand, end) => workThrough(hand, accept(hand.railway, end)))],
  [6, ringAnything],
  [1, tapAnyhow],
  [1, breakSeal],
  [1, collar],
  [1, crank],
  [4, turnSwitch],
  [1, atSignal(({ give }, signal) => give({ kind: 'emergency-release', signal }))],
  [1, failSection],
  [1, failArm],
  [0.6, failTrain],
];
