/**
 * Automatic route setting: calls each train's route in time for greens, or says why it waits. A signaller can switch it
 * on; and it is the heart of the robot signaller, who adds the rules for failures.
 */

import type { SignallerCommand } from '../../shared/commands.ts';
import { NONE } from '../../shared/layout.ts';
import { frameName } from '../../shared/lineside.ts';
import { clockText } from '../../shared/units.ts';
import type { RouteLeg } from '../plan/journey.ts';
import { obstructionOn } from '../railway/equipment/hazards.ts';
import { considerRoute } from '../railway/interlocking/route-setting.ts';
import { slotLacking, standingOf } from '../railway/interlocking/slots.ts';
import { occupiedTrackOf } from '../railway/interlocking/swinging-overlap.ts';
import { outOfReach } from '../railway/lineside/reach.ts';
import { headcodeOf } from '../railway/names.ts';
import type { Railway } from '../railway/railway.ts';
import { needingHands, nextByHand } from './failures/hand-working.ts';
import { showsTrain } from './failures/symptoms.ts';
import { trainToWaitFor } from './regulation.ts';
import { routeToUse, slackFor } from './route-choice.ts';
import { isSignalmans } from './signalman/passages.ts';
import type { Survey } from './survey.ts';
import type { Prospect } from './traffic.ts';

/** A route is set once the train is this few signals from it, which is one more than can show a caution. */
export const SIGNALS_AHEAD = 3;

/** But not while the train is more than this many seconds away, or from leaving a station on the way. */
const RUNNING_LEAD = 200;
const DEPARTURE_LEAD = 45;

/** What to do for a train now; or else why not, as the end of a sentence. */
export type Decision = { command: SignallerCommand; leg: RouteLeg } | { waits: string };

/** The panel signal that the train wants a route from next, or NONE. */
export function signalWanted(railway: Railway, { journey, stage, train }: Prospect): number {
  const { layout, state } = railway;
  const signal = layout.exits[stage.exit]?.signal ?? NONE;
  if (signal === NONE || train.wrecked || journey.isOver(stage) || isSignalmans(railway, signal)) return NONE;

  return layout.signals[signal].type === 'auto' || state.signals[signal].route !== NONE ? NONE : signal;
}

export function isDue(railway: Railway, { routes, eta, readyAt, waits }: Prospect): boolean {
  if (waits || routes.length > SIGNALS_AHEAD) return false;

  return (
    readyAt - railway.time <= DEPARTURE_LEAD && (routes.length < 2 || eta - railway.time <= RUNNING_LEAD)
  );
}

/** For a train that is due. Only a signaller `mayWind` points that have failed. */
export function decide(
  railway: Railway,
  survey: Survey,
  prospect: Prospect,
  signal: number,
  mayWind: boolean,
): Decision {
  const legs = prospect.journey.legsFrom(prospect.stage);
  const { framesOf, remoteOf } = railway.wiring.lineside;
  const frame = framesOf[legs[0]?.route]?.at(0);
  let waits: string | undefined;

  if (outOfReach(railway, remoteOf.signals[signal]))
    return { waits: 'its remote interlocking is out of reach.' };
  if (frame !== undefined)
    return { waits: `its crew does that, at ${frameName(railway.layout.points[frame])}.` };

  for (const leg of byOverlap(railway, prospect, legs)) {
    if (leg.cost > legs[0].cost + slackFor(railway, prospect)) continue;

    const decision = decideOn(railway, survey, prospect, signal, leg, mayWind);
    if ('command' in decision || decision.final) return decision;

    waits ??= decision.waits;
  }

  return { waits: waits ?? 'it has no way on from here.' };
}

/** A wait that is `final` is not to be got round by another way. */
function decideOn(
  railway: Railway,
  survey: Survey,
  prospect: Prospect,
  signal: number,
  leg: RouteLeg,
  mayWind: boolean,
): { command: SignallerCommand; leg: RouteLeg } | { waits: string; final?: true } {
  const { layout, tables } = railway;
  const route = routeToUse(railway, prospect, leg);

  if (!route)
    return {
      waits: `the line is ${obstructionOn(railway, tables.routes[leg.route].courses) ? 'obstructed' : 'occupied'}.`,
    };

  const [byHand] = needingHands(railway, route);

  if (byHand) {
    const mayStart = mayWind && prospect.routes.length === 0 && survey.staysFluid(prospect, leg);
    const command = mayStart && nextByHand(railway, byHand);

    return command ? { command, leg } : { waits: `${layout.points[byHand.points].id} points have failed.` };
  }

  const command = {
    kind: 'set-route',
    signal: layout.signals[signal].id,
    exit: layout.exits[route.exit].id,
    class: route.class,
    overlap: route.overlap,
  } as const;

  const booking = considerRoute(railway, signal, command);
  if ('text' in booking) return { waits: `it is refused. ${booking.text}` };

  const overlap = tables.routes[booking.route].overlaps[booking.overlap];
  const foul = route.class === 'main' && overlap ? occupiedTrackOf(railway, overlap) : NONE;
  if (foul !== NONE && showsTrain(railway, foul)) return { waits: 'a train is in the overlap.' };

  const first = trainToWaitFor(railway, prospect, leg.route, survey.prospects);
  if (first) return { waits: `${headcodeOf(railway, first.train)} is to go first.`, final: true };

  if (!survey.staysFluid(prospect, leg)) return { waits: 'it would leave another train no way out.' };

  const slot = slotLacking(railway, booking.route);
  if (!slot) return { command, leg };
  if (standingOf(railway, slot))
    return { waits: `${layout.boxes[slot.box].name} has not given the slot.`, final: true };

  const box = layout.boxes[layout.signals[signal].box].id;

  return { command: { kind: 'ask-slot', box, exit: command.exit, on: true }, leg };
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

/** What it means to do for a train, in a sentence or two. */
export function planFor(railway: Railway, survey: Survey, prospect: Prospect, signal: number): string {
  const { layout, tables } = railway;
  const [best] = prospect.journey.legsFrom(prospect.stage);
  const wayOf = (leg: RouteLeg | undefined) =>
    `${layout.signals[signal].id}${leg ? ` to ${layout.exits[tables.routes[leg.route].exit].id}` : ''}`;

  if (prospect.waits) return `Will set ${wayOf(best)} when it is the next train there.`;
  if (prospect.readyAt - railway.time > DEPARTURE_LEAD)
    return `Will set ${wayOf(best)} for it to leave at ${clockText(Math.round(prospect.readyAt / 30) * 30)}.`;
  if (!isDue(railway, prospect)) return `Will set ${wayOf(best)} when it is nearer.`;

  const decision = decide(railway, survey, prospect, signal, false);

  return 'waits' in decision
    ? `Waiting to set ${wayOf(best)}: ${decision.waits}`
    : `Setting ${wayOf(decision.leg)}.`;
}
