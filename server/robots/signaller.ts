/** The robot at a panel: sets each train's route in time for greens, and tidies up behind it. */

import type { SignallerCommand } from '../../shared/commands.ts';
import { NONE } from '../../shared/layout.ts';
import type { RouteLeg } from '../plan/journey.ts';
import { obstructionOn } from '../railway/equipment/hazards.ts';
import { crankHandleIsOut } from '../railway/equipment/points.ts';
import { considerRoute } from '../railway/interlocking/route-setting.ts';
import { occupiedTrackOf } from '../railway/interlocking/swinging-overlap.ts';
import type { Railway } from '../railway/railway.ts';
import { isBeingWound, needingHands, nextByHand } from './failures/hand-working.ts';
import { showsTrain } from './failures/symptoms.ts';
import { classOf, shouldGiveWay } from './regulation.ts';
import { routeToUse, slackFor } from './route-choice.ts';
import { isSignalmans } from './signalman/passages.ts';
import type { Survey } from './survey.ts';
import type { Prospect } from './traffic.ts';

/** A route is set once the train is this few signals from it, which is one more than can show a caution. */
const SIGNALS_AHEAD = 3;

/** But not while the train is more than this many seconds away, or from leaving a station on the way. */
const RUNNING_LEAD = 200;
const DEPARTURE_LEAD = 45;

export type Give = (command: SignallerCommand) => void;

/** `works` says whether a box is the robot's to work. */
export function workBoxes(
  railway: Railway,
  survey: Survey,
  works: (box: number) => boolean,
  give: Give,
): void {
  const { layout, state } = railway;

  // Trains are served in the order that they will arrive, and between equals by class.
  const panels = [...layout.boxes.keys()].filter((box) => layout.boxes[box].kind === 'panel' && works(box));
  const prospects = [...new Set(panels.flatMap((box) => survey.approaching(box, SIGNALS_AHEAD)))].sort(
    (a, b) => a.eta - b.eta || classOf(railway, a.train.working) - classOf(railway, b.train.working),
  );

  for (const prospect of prospects) {
    const signal = layout.exits[prospect.stage.exit]?.signal ?? NONE;
    const box = layout.signals[signal]?.box ?? 0;
    if (!works(box)) continue;

    if (signal === NONE || isSignalmans(railway, signal)) continue;
    if (state.signals[signal].route !== NONE || !wantsRoute(railway, prospect)) continue;

    // One route at a time, so that each is chosen knowing of the last.
    if (setRouteFor(railway, survey, prospect, signal, give)) return tidy(railway, survey, works, give);
  }

  tidy(railway, survey, works, give);
  returnCrankHandles(railway, works, give);
}

function wantsRoute(
  railway: Railway,
  { journey, stage, routes, eta, readyAt, waits, train }: Prospect,
): boolean {
  if (waits || train.wrecked || journey.isOver(stage) || routes.length > SIGNALS_AHEAD) return false;

  return (
    readyAt - railway.time <= DEPARTURE_LEAD && (routes.length < 2 || eta - railway.time <= RUNNING_LEAD)
  );
}

function setRouteFor(
  railway: Railway,
  survey: Survey,
  prospect: Prospect,
  signal: number,
  give: Give,
): boolean {
  const { layout, tables } = railway;
  const legs = prospect.journey.legsFrom(prospect.stage);

  for (const leg of byOverlap(railway, prospect, legs)) {
    if (leg.cost > legs[0].cost + slackFor(railway, prospect)) continue;

    const route = routeToUse(railway, prospect, leg);
    if (!route) continue;

    const [byHand] = needingHands(railway, route);

    if (byHand) {
      const step =
        prospect.routes.length === 0 && survey.staysFluid(prospect, leg) && nextByHand(railway, byHand);
      if (!step) continue;

      give(step);
      return true;
    }

    const command = {
      kind: 'set-route',
      signal: layout.signals[signal].id,
      exit: layout.exits[route.exit].id,
      class: route.class,
      overlap: route.overlap,
    } as const;

    const booking = considerRoute(railway, signal, command);
    if ('text' in booking) continue;

    const overlap = tables.routes[booking.route].overlaps[booking.overlap];
    const foul = route.class === 'main' && overlap ? occupiedTrackOf(railway, overlap) : NONE;
    if (foul !== NONE && showsTrain(railway, foul)) continue;

    if (shouldGiveWay(railway, prospect, leg.route, survey.prospects)) return false;
    if (!survey.staysFluid(prospect, leg)) continue;

    give(command);
    return true;
  }

  return false;
}

/** Where each overlap is a route of its own, a train that will not wait takes the one that lies along its way on. */
function byOverlap(railway: Railway, prospect: Prospect, legs: RouteLeg[]): RouteLeg[] {
  const { tables, timetable } = railway;
  const { calls } = timetable.workings[prospect.train.working];

  function suits({ route, to }: RouteLeg): number {
    const { overlap, overlaps } = tables.routes[route];
    if (overlap === '') return 0;

    const onward = tables.routes[prospect.journey.legsFrom(to)[0]?.route];
    const leadsOn = onward?.courses.includes(overlaps[0].courses.at(-1)!) ?? false;
    const stops = calls.slice(prospect.stage.call, to.call).some((call) => call.stops);

    return leadsOn === stops ? 1 : 0;
  }

  return legs.toSorted((a, b) => a.cost - b.cost || suits(a) - suits(b));
}

/** Pulls the buttons of used routes, and undoes whatever a person left that would be in the way. */
function tidy(railway: Railway, survey: Survey, works: (box: number) => boolean, give: Give): void {
  const { layout, tables, state } = railway;

  layout.signals.forEach(({ id, type, box, semaphore }, index) => {
    const { route, replaced, collar } = state.signals[index];
    if (route === NONE || collar || semaphore || !works(box)) return;

    if (type === 'auto') {
      if (replaced && !obstructionOn(railway, tables.routes[route].courses))
        give({ kind: 'replace-signal', signal: id, on: false });
    } else if (
      state.routes[route].phase === 'set' &&
      (state.routes[route].used || survey.isUnwanted(route) || isInHandsWay(railway, survey, route))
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
