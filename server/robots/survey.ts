/** One look over the whole railway, shared by the robots that act on it. It is made only if one of them asks. */

import { NONE } from '../../shared/layout.ts';
import type { Leg, RouteLeg } from '../plan/journey.ts';
import { occupiedApproach } from '../railway/interlocking/approach-locking.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { wayAhead } from '../railway/trains/path.ts';
import { joinedAfter } from '../railway/trains/workings.ts';
import { approachesOf, FORESIGHT } from './approaches.ts';
import { forecastsOf, type Forecast } from './forecast.ts';
import { asWaiting, firstInEachBerth, prospectOf, signalledAlong, type Prospect } from './traffic.ts';
import { exitsThatRunOut } from './running-out.ts';
import { everyTrainCanFinish, tracksUnder, type Waiting } from './way-out.ts';

export class Survey {
  private readonly made = new Map<Train, Prospect>();
  private berths: Map<number, Train> | undefined;
  private all: Prospect[] | undefined;
  private foreseen: Forecast[] | undefined;

  constructor(private readonly railway: Railway) {}

  get prospects(): Prospect[] {
    return (this.all ??= this.railway.state.trains.map((train) => this.of(train)));
  }

  /** Those of the trains that are within so many routes of a signal that the box works. */
  approaching(box: number, routes = FORESIGHT): Prospect[] {
    const { railway } = this;
    const routesAway = approachesOf(railway.map)[box];

    return railway.state.trains
      .filter((train) => routesAway[wayAhead(railway, train).exit] <= routes)
      .map((train) => this.of(train));
  }

  /** By exit: the nearest of the trains that are making for it. */
  get firstInBerths(): Map<number, Train> {
    return (this.berths ??= firstInEachBerth(this.railway));
  }

  of(train: Train): Prospect {
    let prospect = this.made.get(train);

    if (!prospect) this.made.set(train, (prospect = prospectOf(this.railway, train, this.firstInBerths)));

    return prospect;
  }

  get forecasts(): Forecast[] {
    return (this.foreseen ??= forecastsOf(this.railway, this.prospects));
  }

  /** Whether every train can still finish if this one is signalled along the legs. */
  staysFluid(prospect: Prospect, ...legs: RouteLeg[]): boolean {
    return this.allows(prospect, asWaiting(this.railway, signalledAlong(this.railway, prospect, legs)));
  }

  /** The same, for a train that would come on to the railway along these courses. */
  hasRoomFor(working: number, leg: Leg, courses: number[]): boolean {
    return this.allows(undefined, this.newcomer(working, leg, courses));
  }

  /** Whether a route that is set serves no train, and can be taken away without putting a signal back in front of one. */
  isUnwanted(route: number): boolean {
    const { layout, tables } = this.railway;
    const { course, box } = layout.signals[tables.routes[route].entrance];
    const prospects = this.approaching(box);
    if (prospects.some(({ routes }) => routes.includes(route))) return false;
    if (occupiedApproach(this.railway, route) === NONE) return true;

    const exit = layout.exitAt[course];

    return prospects.some(
      ({ train, stage, misrouted }) => misrouted && stage.exit === exit && train.speed === 0,
    );
  }

  private newcomer(working: number, leg: Leg, courses: number[]): Waiting {
    const { timetable, journeys } = this.railway;
    const { length } = timetable.stock[timetable.workings[working].stock];
    const tracks = tracksUnder(this.railway, courses, length);
    const joins = joinedAfter(this.railway, working);

    return { journey: journeys.of[working], stage: leg.to, length, tracks, course: courses.at(-1)!, joins };
  }

  private allows(moving: Prospect | undefined, moved: Waiting): boolean {
    const { railway } = this;
    const admitted = railway.admitted.map((working) => {
      const { entry } = railway.state.workings[working];
      return this.newcomer(
        working,
        railway.journeys.of[working].take(entry, 1),
        railway.tables.routes[entry].courses,
      );
    });
    const runsOut = exitsThatRunOut(railway.map);
    const others = railway.state.trains
      .filter((train) => train !== moving?.train && !runsOut[wayAhead(railway, train).exit])
      .map((train) => asWaiting(railway, this.of(train)))
      .concat(admitted);

    if (others.length === 0 && runsOut[moved.stage.exit]) return true;
    if (everyTrainCanFinish(railway, [...others, moved])) return true;

    // Where people have already made a tangle, standing still would not undo it. But no more trains are let into it.
    return moving !== undefined && !everyTrainCanFinish(railway, [...others, asWaiting(railway, moving)]);
  }
}
