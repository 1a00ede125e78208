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

/** Seconds: how late a train is when it has lost its path, and how near two booked times are when they decide nothing. */
const OUT_OF_PATH = 15 * 60;
const TIMED_TOGETHER = 60;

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

/** Its class, but one lower once it is so late that it has lost its path. The lowest goes first. */
export const rankOf = (railway: Railway, working: number): number =>
  classOf(railway, working) + Number(railway.state.workings[working].late > OUT_OF_PATH);

/** When the timetable would have it at the end of its authority. */
const bookedAt = ({ state }: Railway, { eta, train }: Prospect): number =>
  eta - state.workings[train.working].late;

/** A train that comes first, and that this one would check if it were given the route now. */
export function trainToWaitFor(
  railway: Railway,
  prospect: Prospect,
  route: number,
  others: Prospect[],
): Prospect | undefined {
  const { layout, tables } = railway;
  const { train } = prospect;
  if (isOverdue(railway, prospect)) return undefined;

  const ours = tables.routes[route];
  const stock = stockOf(railway, train);
  const holding = tracksOf(layout, prospect.courses);
  const speed = Math.min(stock.maxSpeed, ours.turnoutSpeed, CROSSING_SPEED);
  const clearAt =
    prospect.eta + (train.speed === 0 ? STARTING : 0) + (ours.length / 2 + stock.length) / speed;

  /** The other as it would be at the signal where it was checked. */
  function checked(other: Prospect): Prospect | undefined {
    const slower = stock.maxSpeed < stockOf(railway, other.train).maxSpeed;

    for (let ahead = other; !ahead.waits && ahead.eta - GREENS < clearAt + RUNNING_AHEAD;) {
      const [leg] = ahead.journey.legsFrom(ahead.stage);
      const theirs = leg && tables.routes[leg.route];

      // There is no waiting for a train that is behind this one, or is itself held up.
      if (!theirs || theirs.provedTracks.some((track) => holding.includes(track))) return undefined;
      if (
        other.train.speed === 0 &&
        others.some((third) => third !== other && standsOn(railway, third, theirs))
      )
        return undefined;

      if (theirs.exit === ours.exit)
        return ahead.eta - GREENS < clearAt + (slower ? RUNNING_AHEAD : 0) ? ahead : undefined;
      if (conflict(theirs, ours) && ahead.eta - GREENS < clearAt) return ahead;

      ahead = signalledOn(railway, ahead, leg);
    }

    return undefined;
  }

  return others.find((other) => {
    const lead = isOverdue(railway, other)
      ? 1
      : rankOf(railway, train.working) - rankOf(railway, other.train.working);
    const there = other !== prospect && lead >= 0 ? checked(other) : undefined;

    // Between equals the timetable decides, unless that would keep this one standing for long.
    return (
      there &&
      (lead > 0 ||
        (bookedAt(railway, there) < bookedAt(railway, prospect) - TIMED_TOGETHER && there.eta < clearAt))
    );
  });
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
