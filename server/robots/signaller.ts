/** Works the panels: a robot's wholly, and a person's so far as its automatic route setting is switched on. */

import type { SignallerCommand } from '../../shared/commands.ts';
import { NONE } from '../../shared/layout.ts';
import { trainsOver } from '../railway/boxes/sections.ts';
import { obstructionOn } from '../railway/equipment/hazards.ts';
import { crankHandleIsOut } from '../railway/equipment/points.ts';
import { isUnderArs, usesArs } from '../railway/interlocking/ars-switches.ts';
import type { Railway } from '../railway/railway.ts';
import { decide, isDue, SIGNALS_AHEAD, signalWanted } from './ars.ts';
import { correctDescriber } from './describing.ts';
import { isBeingWound, needingHands } from './failures/hand-working.ts';
import { rankOf } from './regulation.ts';
import type { Survey } from './survey.ts';

export type Give = (command: SignallerCommand) => void;

/** `works` says whether a box is the robot's to work. */
export function workBoxes(
  railway: Railway,
  survey: Survey,
  works: (box: number) => boolean,
  give: Give,
): void {
  const { boxes } = railway.layout;
  const panels = [...boxes.keys()].filter(
    (box) => boxes[box].kind === 'panel' && (works(box) || usesArs(railway, box)),
  );
  const command = nextRoute(railway, survey, panels, works);

  if (command) give(command);
  tidy(railway, survey, works, give);
  giveSlots(railway, works, give);
  correctDescriber(railway, survey.firstInBerths, works, give);
  for (const box of panels.filter((it) => !works(it))) pullUsedButtons(railway, box, give);
  if (!command) returnCrankHandles(railway, works, give);
}

/** One at a time, so that each is chosen knowing of the last. Trains are served as they will arrive, and then by rank. */
function nextRoute(
  railway: Railway,
  survey: Survey,
  panels: number[],
  works: (box: number) => boolean,
): SignallerCommand | undefined {
  const prospects = [...new Set(panels.flatMap((box) => survey.approaching(box, SIGNALS_AHEAD)))].sort(
    (a, b) => a.eta - b.eta || rankOf(railway, a.train.working) - rankOf(railway, b.train.working),
  );

  for (const prospect of prospects) {
    const signal = isDue(railway, prospect) ? signalWanted(railway, prospect) : NONE;
    if (signal === NONE) continue;

    const { box } = railway.layout.signals[signal];
    if (!works(box) && !isUnderArs(railway, box, prospect.train.working)) continue;

    const decision = decide(railway, survey, prospect, signal, works(box));
    if ('command' in decision) return decision.command;
  }

  return undefined;
}

/** When asked, unless the line is obstructed. A person's box does so while its whole area is under automatic route setting. */
function giveSlots(railway: Railway, works: (box: number) => boolean, give: Give): void {
  const { layout, tables, state } = railway;
  const isOpen = (route: number) => !obstructionOn(railway, tables.routes[route].courses);

  for (const { box, exit, given } of state.slots) {
    if (!given && (works(box) || state.ars[box].on) && tables.routesTo[exit].some(isOpen))
      give({ kind: 'give-slot', box: layout.boxes[box].id, exit: layout.exits[exit].id, on: true });
  }
}

/** Behind its own trains. Automatic route setting undoes nothing else that a signaller has done. */
function pullUsedButtons(railway: Railway, box: number, give: Give): void {
  const { layout, tables, state } = railway;

  layout.signals.forEach((signal, index) => {
    const { route, collar, auto } = state.signals[index];
    if (signal.box !== box || signal.type === 'auto' || route === NONE || collar || auto) return;
    if (state.routes[route].phase !== 'set' || !state.routes[route].used) return;

    const [train] = trainsOver(railway, tables.routes[route].courses);

    if (train ? isUnderArs(railway, box, train.working) : state.ars[box].on)
      give({ kind: 'cancel-route', signal: signal.id });
  });
}

/** Pulls the buttons of used routes, and undoes whatever a person left that would be in the way. */
function tidy(railway: Railway, survey: Survey, works: (box: number) => boolean, give: Give): void {
  const { layout, tables, state } = railway;

  layout.signals.forEach(({ id, type, box, semaphore }, index) => {
    const { route, replaced, collar } = state.signals[index];
    if ((type === 'auto' && !replaced) || route === NONE || collar || semaphore || !works(box)) return;

    // One that was left to work by itself over a crossing would keep the road shut.
    const worksItself =
      layout.signals[index].semiAutomatic &&
      state.signals[index].auto &&
      tables.routes[route].crossings.length === 0;

    if (type === 'auto') {
      if (!obstructionOn(railway, tables.routes[route].courses))
        give({ kind: 'replace-signal', signal: id, on: false });
    } else if (
      state.routes[route].phase === 'set' &&
      ((!worksItself && (state.routes[route].used || survey.isUnwanted(route))) ||
        isInHandsWay(railway, survey, route))
    ) {
      give({ kind: 'cancel-route', signal: id });
    }
  });

  layout.points.forEach(({ id, box }, index) => {
    const { key, collar } = state.points[index];
    if (key !== 'C' && !collar && works(box)) give({ kind: 'key-points', points: id, key: 'C' });
  });

  for (const { box, acknowledged } of state.alarms) {
    if (!acknowledged && works(box)) give({ kind: 'acknowledge-alarms', box: layout.boxes[box].id });
  }
}

/** The crank handle comes out only with no route set, and a signal that is on can be put back in front of anything. */
function isInHandsWay(railway: Railway, survey: Survey, index: number): boolean {
  const route = railway.tables.routes[index];

  return (
    needingHands(railway, route).length > 0 &&
    survey.prospects.some(({ routes, train }) => routes[0] === index && train.speed === 0)
  );
}

function returnCrankHandles(railway: Railway, works: (box: number) => boolean, give: Give): void {
  if (railway.state.crankHandles.length === 0) return;

  const idle = railway.layout.points.find(
    ({ box }, index) => works(box) && crankHandleIsOut(railway, index) && !isBeingWound(railway, index),
  );

  if (idle) give({ kind: 'crank-handle', points: idle.id, out: false });
}
