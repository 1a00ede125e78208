/** Whether a slow train has time to reach the next refuge before a faster one comes up behind it. */

import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import type { RouteLeg } from '../../plan/journey.ts';
import { tracksOf } from '../../plan/routes/ways.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER } from '../../railway/state.ts';
import { stockOf } from '../../railway/trains/path.ts';
import { timingsFrom, type Forecast, type Timing } from '../forecast.ts';
import { classOf, heldFor } from '../regulation.ts';
import { asWaiting, signalledAlong, type Prospect } from '../traffic.ts';
import { isOpen, type Passage, type Way } from './passages.ts';
import type { Shift } from './shift.ts';

/** Trains of this class and below it are goods, which may be put aside. */
const GOODS = 4;

/** How long a train is held for others: a passenger train, and a goods. */
const PATIENCE = { passenger: seconds(4 * 60), goods: seconds(20 * 60) };

/** No train is waited for that has itself been held this long. */
const HELD_UP = seconds(3 * 60);

/** Seconds: to get away from a stand; to be belled out of a section; and by which an express wants its distant. */
const STARTING = 60;
const CLEARING = 60;
const IN_HAND = 100;

/** A loop or siding costs a train no more than this over running through. */
const BY_REFUGE = 400;

export interface Holding {
  /** The working that goes first. */
  forWorking: number;
  /** The legs that take the train out of its way; none if it is so already. */
  aside: RouteLeg[];
}

/** Undefined if the train should go on: because it has the margin, or because there is nowhere to put it. */
export function holdingOf(shift: Shift, passage: Passage, way: Way): Holding | undefined {
  const { railway, survey } = shift;
  const { prospect } = passage;
  const { working } = prospect.train;
  const goods = classOf(railway, working) >= GOODS;
  if (way.block === NONE || heldFor(railway, prospect) > PATIENCE[goods ? 'goods' : 'passenger'])
    return undefined;

  const better = survey.forecasts.filter(
    (other) => classOf(railway, other.working) < Math.min(GOODS + 1, classOf(railway, working)),
  );
  const ours =
    better.length > 0 ? sectionsToRefuge(railway, prospect, way).slice(0, goods ? undefined : 1) : [];

  for (const other of better.filter(
    (it) => isComing(railway, it) && wouldCheck(railway, prospect, ours, it),
  )) {
    const aside = wayAside(railway, passage, other);

    if (aside?.length === 0 || (aside && goods && survey.staysFluid(prospect, ...aside)))
      return { forWorking: other.working, aside };
  }

  return undefined;
}

function isComing(railway: Railway, { working, prospect }: Forecast): boolean {
  const { dueAt } = railway.state.workings[working];

  return (prospect ? heldFor(railway, prospect) : dueAt === NEVER ? 0 : railway.state.tick - dueAt) < HELD_UP;
}

/** The block sections that the train would go through before it could next be put aside. */
function sectionsToRefuge(railway: Railway, prospect: Prospect, { legs }: Way): Timing[] {
  const { train, journey, stage, eta } = prospect;
  const start = { stage, eta: eta + (train.speed === 0 ? STARTING : 0) };
  const timings = timingsFrom(railway, train.working, start, legs);
  const hasRefuge = ({ leg }: Timing) => {
    const [best, ...others] = journey.legsFrom(leg.to);

    return (
      leg.turnsAt !== NONE ||
      others.some(({ cost, to }) => to.exit !== best.to.exit && cost < best.cost + BY_REFUGE)
    );
  };
  const last = timings.findIndex((timing, at) => at >= legs.length - 1 && hasRefuge(timing));

  return timings
    .slice(0, last === NONE ? undefined : last + 1)
    .filter(({ leg }) => railway.tables.routes[leg.route].block !== NONE);
}

function wouldCheck(railway: Railway, { train }: Prospect, ours: Timing[], other: Forecast): boolean {
  const { routes } = railway.tables;
  const { length, maxSpeed } = stockOf(railway, train);
  const theirs = ours.map(({ leg }) =>
    other.timings.find((timing) => routes[timing.leg.route].block === routes[leg.route].block),
  );
  const clearAt = ({ to }: Timing) => to + (2 * length) / maxSpeed + CLEARING;

  return (
    theirs[0] !== undefined &&
    ours.some((timing, at) => theirs[at] && theirs[at].from - IN_HAND < clearAt(timing))
  );
}

/** The fewest legs that leave the train standing clear of the other's line. */
function wayAside(railway: Railway, { prospect, ways }: Passage, other: Forecast): RouteLeg[] | undefined {
  const { layout, tables } = railway;
  const theirLine = tracksOf(layout, [
    ...(other.prospect?.courses ?? []),
    ...other.timings.flatMap(({ leg }) => tables.routes[leg.route].courses),
  ]);
  const isAside = (legs: RouteLeg[]) =>
    !asWaiting(railway, signalledAlong(railway, prospect, legs)).tracks.some((track) =>
      theirLine.includes(track),
    );

  if (isAside([])) return [];

  return ways
    .flatMap(({ legs }) => legs.slice(1).map((_, at) => legs.slice(0, at + 1)))
    .find((legs) => isAside(legs) && isOpen(railway, prospect, legs));
}
