/** Which of two trains that want the same piece of line goes first. */

import { seconds } from '../../shared/units.ts';
import { tracksOf } from '../plan/routes/ways.ts';
import type { Route, Section } from '../plan/tables.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { stockOf } from '../railway/trains/path.ts';
import { signalledOn, type Prospect } from './traffic.ts';

/** Seconds by which a train wants its route before it comes to the signal, to see only greens. */
const GREENS = 70;

/** A train that has been held this long goes next: it waits for nobody, and the rest wait for it. */
const PATIENCE = seconds(4 * 60);

/** Seconds that a train loses in getting away from a stand. */
const STARTING = 30;

/** Seconds more that a slower train needs in hand, since it goes on checking a faster one for miles. */
const RUNNING_AHEAD = 90;

/** The most that a train is reckoned to average while it clears a junction, in metres a second. */
const CROSSING_SPEED = 25;

const UNCLASSED = 5;

/** Class 1 is an express and class 9 the slowest goods; a light engine, class 0, comes last. */
export function classOf({ timetable }: Railway, working: number): number {
  const first = timetable.workings[working].headcode.charAt(0);
  if (first === '0') return 10;

  return first >= '1' && first <= '9' ? Number(first) : UNCLASSED;
}

/** Ticks for which it has stood ready to go, with no signal off. */
export function heldFor({ state }: Railway, { train, routes }: Prospect): number {
  const { stoodSince, stop } = train;
  if (stoodSince === NEVER || stop?.readyAt === NEVER || routes.length > 0) return 0;

  return state.tick - Math.max(stoodSince, stop?.readyAt ?? 0);
}

const isOverdue = (railway: Railway, prospect: Prospect): boolean => heldFor(railway, prospect) > PATIENCE;

/** Whether giving this train the route now would check a more important one that is about to want the same line. */
export function shouldGiveWay(
  railway: Railway,
  prospect: Prospect,
  route: number,
  others: Prospect[],
): boolean {
  const { layout, tables } = railway;
  const { train } = prospect;
  if (isOverdue(railway, prospect)) return false;

  const ours = tables.routes[route];
  const stock = stockOf(railway, train);
  const holding = tracksOf(layout, prospect.courses);
  const speed = Math.min(stock.maxSpeed, ours.turnoutSpeed, CROSSING_SPEED);
  const clearAt =
    prospect.eta + (train.speed === 0 ? STARTING : 0) + (ours.length / 2 + stock.length) / speed;

  function wouldCheck(other: Prospect): boolean {
    const slower = stock.maxSpeed < stockOf(railway, other.train).maxSpeed;

    for (let ahead = other; !ahead.waits && ahead.eta - GREENS < clearAt + RUNNING_AHEAD;) {
      const [leg] = ahead.journey.legsFrom(ahead.stage);
      const theirs = leg && tables.routes[leg.route];

      // There is no waiting for a train that is behind this one, or is itself held up.
      if (!theirs || theirs.provedTracks.some((track) => holding.includes(track))) return false;
      if (
        other.train.speed === 0 &&
        others.some((third) => third !== other && standsOn(railway, third, theirs))
      )
        return false;

      if (theirs.exit === ours.exit) return ahead.eta - GREENS < clearAt + (slower ? RUNNING_AHEAD : 0);
      if (conflict(theirs, ours) && ahead.eta - GREENS < clearAt) return true;

      ahead = signalledOn(railway, ahead, leg);
    }

    return false;
  }

  const outranks = (other: Prospect) =>
    classOf(railway, other.train.working) < classOf(railway, train.working) || isOverdue(railway, other);

  return others.some((other) => outranks(other) && wouldCheck(other));
}

const standsOn = ({ layout }: Railway, { train }: Prospect, route: Route): boolean =>
  train.speed === 0 && tracksOf(layout, train.path).some((track) => route.provedTracks.includes(track));

function conflict(theirs: Route, ours: Route): boolean {
  const crosses = ({ opposing }: Section) =>
    opposing.some((claim) => ours.sections.some((section) => section === claim));

  return (
    theirs.sections.some(crosses) || theirs.provedTracks.some((track) => ours.provedTracks.includes(track))
  );
}
