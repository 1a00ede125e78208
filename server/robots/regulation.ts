/** Which of two trains that want the same piece of line goes first. */

import { NONE } from '../../shared/layout.ts';
import { seconds } from '../../shared/units.ts';
import { totalLength, tracksOf } from '../plan/routes/ways.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER } from '../railway/state.ts';
import { stockOf } from '../railway/trains/path.ts';
import type { Prospect } from './traffic.ts';

/** Seconds by which a train wants its route before it comes to the signal, to see only greens. */
const GREENS = 70;

/** A train that has been held this long goes next, whatever is coming. */
const PATIENCE = seconds(8 * 60);

/** Seconds that a train loses in getting away from a stand. */
const STARTING = 30;

/** Seconds more that a slower train needs in hand, since it goes on checking a faster one for miles. */
const RUNNING_AHEAD = 90;

const UNCLASSED = 5;

/** Class 1 is an express and class 9 the slowest goods; a light engine, class 0, comes last. */
export function classOf({ timetable }: Railway, { train }: Prospect): number {
  const first = timetable.workings[train.working].headcode.charAt(0);
  if (first === '0') return 10;

  return first >= '1' && first <= '9' ? Number(first) : UNCLASSED;
}

/** Whether giving this train the route now would check a more important one that is about to want the same line. */
export function shouldGiveWay(
  railway: Railway,
  prospect: Prospect,
  route: number,
  others: Prospect[],
): boolean {
  const { layout, tables, state } = railway;
  const { train } = prospect;
  const heldSince =
    train.stoodSince === NEVER ? state.tick : Math.max(train.stoodSince, train.stop?.readyAt ?? 0);
  if (state.tick - heldSince > PATIENCE) return false;

  const { courses, turnoutSpeed, exit } = tables.routes[route];
  const stock = stockOf(railway, train);
  const own = new Set([...tracksOf(layout, courses), ...tracksOf(layout, prospect.courses)]);
  const speed = Math.min(stock.maxSpeed, turnoutSpeed, 25);
  const clearAt =
    prospect.eta +
    (train.speed === 0 ? STARTING : 0) +
    (totalLength(layout, courses) / 2 + stock.length) / speed;

  return others.some((other) => {
    if (other.waits || classOf(railway, other) >= classOf(railway, prospect)) return false;

    const wanted = other.journey.legsFrom(other.stage)[0]?.route ?? NONE;
    if (wanted === NONE || other.stage.exit === prospect.stage.exit) return false;

    const theirs = tables.routes[wanted];
    const crosses = theirs.sections.some(({ opposing }) =>
      opposing.some((claim) => claim.route === route && claim.kind === 'section'),
    );
    const shared = theirs.provedTracks.filter((track) => own.has(track));
    const blockedByUs = tracksOf(layout, prospect.courses).some((track) =>
      theirs.provedTracks.includes(track),
    );
    if (blockedByUs || (!crosses && shared.length === 0)) return false;

    const ahead =
      theirs.exit === exit && stock.maxSpeed < stockOf(railway, other.train).maxSpeed ? RUNNING_AHEAD : 0;

    return other.eta - GREENS < clearAt + ahead;
  });
}
