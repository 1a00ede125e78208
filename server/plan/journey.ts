/**
 * How a train can get from call to call. For each call, and each exit that the train might be making for, a journey
 * knows the cost of the best way to finish; so a train that is sent astray still has a best way on.
 */

import { opposite, segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { platformsFor, type Call } from '../../shared/timetable.ts';
import { spend } from './effort.ts';
import type { Network, Way } from './network.ts';

/** Costs are seconds of running, with these added to put the worse ways last. */
const SHUNTING = 300;
const OTHER_PLATFORM = 600;
const REVERSAL = 900;
export const MISSED_CALL = 100_000;
const WRONG_END = 100 * MISSED_CALL;

/** Where a train's authority ends, and the call that it makes after any on the way there. */
export interface Stage {
  exit: number;
  call: number;
}

export interface Leg {
  to: Stage;
  /** Of this leg and all the rest of the journey; Infinity if it cannot be finished. */
  cost: number;
  /** The first call that can still be made, which is later than the one asked about if some must be missed. */
  firstCall: number;
  /** The call on this leg at which the train turns back, or NONE. If it does, `to` lies back the other way. */
  turnsAt: number;
}

export interface RouteLeg extends Leg {
  route: number;
}

export interface Booking {
  calls: Call[];
  /** Of the train. */
  length: number;
  /** The journeys that its train makes next, which must be able to leave from where this one ends. */
  onward: Journey[];
  /** It ends by joining another train, and so only its booked platform will do. */
  joins: boolean;
}

const byCost = <T extends Leg>(legs: T[]): T[] =>
  legs.filter(({ cost }) => cost < Infinity).sort((a, b) => a.cost - b.cost);

export class Journey {
  /** Worked out when first asked for. The search never comes round again, as turning back uses up a call. */
  private readonly known = {
    legsFrom: new Map<number, RouteLeg[]>(),
    take: new Map<number, RouteLeg>(),
    along: new Map<Way, Leg[]>(),
    departing: new Map<Way, Leg[]>(),
  };

  private readonly calls: Call[];
  readonly onward: Journey[];

  constructor(
    private readonly network: Network,
    private readonly booking: Booking,
  ) {
    this.calls = booking.calls;
    this.onward = booking.onward;
  }

  isOver({ call }: Stage): boolean {
    return call >= this.calls.length;
  }

  /** The routes on from a stage, the best first. */
  legsFrom(stage: Stage): RouteLeg[] {
    if (this.isOver(stage) || stage.exit === NONE) return [];

    const key = stage.call * this.network.onward.length + stage.exit;
    let legs = this.known.legsFrom.get(key);

    if (!legs) {
      legs = byCost(this.network.onward[stage.exit].map((route) => this.take(route, stage.call)));
      this.known.legsFrom.set(key, legs);
    }

    return legs;
  }

  /** The routes by which the train can come in from its edge, the best first. */
  entries(): RouteLeg[] {
    const [{ place, line }] = this.calls;
    const { layout, routes, entries } = this.network;
    const usable = entries.filter((route) => {
      const [first] = routes[route].courses;
      const onLine = line === NONE || layout.segments[segmentOf(first)].line === line;

      return onLine && layout.edges[place.index].entries.includes(first);
    });

    return byCost(usable.map((route) => this.take(route, 1)));
  }

  /** The stopping marks at which the train can begin at its station, the best first. */
  starts(): (Leg & { course: number })[] {
    const [{ place, platform: booked }] = this.calls;
    const { layout } = this.network;

    return byCost(
      layout.stations[place.index].platforms.flatMap((platform) =>
        layout.platforms[platform].marks.map(({ course }) => {
          const leg = this.along(this.network.wayOut(course), 1);

          return { ...leg, course, cost: leg.cost + platformCost(booked, platform) };
        }),
      ),
    );
  }

  /** What taking a route comes to, whether or not it is the best. */
  take(route: number, call: number): RouteLeg {
    const { ways, routes, runningTimes } = this.network;
    const key = call * routes.length + route;

    let leg = this.known.take.get(key);

    if (!leg) {
      const { to, cost: rest, firstCall, turnsAt } = this.along(ways[route], call);
      const cost = rest + runningTimes[route] + (routes[route].class === 'shunt' ? SHUNTING : 0);

      this.known.take.set(key, (leg = { to, cost, firstCall, turnsAt, route }));
    }

    return leg;
  }

  /** Going along a way with `call` to make next. */
  along(way: Way, call: number): Leg {
    let legs = this.known.along.get(way);
    if (!legs) this.known.along.set(way, (legs = []));

    return (legs[call] ??= this.makeOrMiss(way, call));
  }

  /** A call that cannot be made is given up at once. */
  private makeOrMiss(way: Way, call: number): Leg {
    spend(300);

    const { to, cost, turnsAt } = this.makeCalls(way, 0, call);
    const leg = { to, cost, firstCall: call, turnsAt };
    if (leg.cost < MISSED_CALL || call >= this.calls.length - 1) return leg;

    const without = this.along(way, call + 1);

    return without.cost + MISSED_CALL <= leg.cost + 1
      ? { ...without, cost: without.cost + MISSED_CALL }
      : leg;
  }

  /** For a train that stands at `call` with this way ahead of it: the better of going on and turning back. */
  departing(way: Way, call: number): Leg {
    if (!this.known.departing.has(way)) this.known.departing.set(way, []);

    return (this.known.departing.get(way)![call] ??= this.onOrBack(
      this.along(way, call + 1),
      way.courses[0],
      call,
    ));
  }

  private onOrBack(on: Leg, course: number, call: number): Leg {
    if (on.cost < REVERSAL) return on;

    const wayBack = this.network.wayOut(opposite(course));
    if (this.booking.length > this.network.roomBehind(course, wayBack)) return on;

    const back = this.along(wayBack, call + 1);

    return back.cost + REVERSAL < on.cost ? { ...back, cost: back.cost + REVERSAL, turnsAt: call } : on;
  }

  /** Makes whichever calls lie at the way's platforms, from the `first` of those on. */
  private makeCalls(way: Way, first: number, call: number): Leg {
    if (call >= this.calls.length)
      return { to: { exit: way.exit, call }, cost: 0, firstCall: call, turnsAt: NONE };

    if (way.platforms.length === 0) return this.reach(way.exit, call);

    const { layout } = this.network;
    const { platform: booked, stops } = this.calls[call];
    const usable = platformsFor(layout, this.calls, call);
    const at = way.platforms.findIndex((platform, index) => index >= first && usable.includes(platform));
    if (at === NONE) return this.reach(way.exit, call);

    const platform = way.platforms[at];
    const { course } = layout.platforms[platform].marks.find((mark) => way.courses.includes(mark.course))!;
    let rest = this.makeCalls(way, at + 1, call + 1);

    if (call === this.calls.length - 1) rest.cost += this.handOver(way, course, platform);
    else if (stops) rest = this.onOrBack(rest, course, call);

    return { ...rest, cost: rest.cost + platformCost(booked, platform) };
  }

  /** The price of ending where the next working could not leave from. */
  private handOver(way: Way, course: number, platform: number): number {
    const ahead = this.network.way(way.courses.slice(way.courses.indexOf(course)), way.exit);
    if (this.booking.joins && platform !== this.calls.at(-1)!.platform) return Infinity;

    return this.onward.some((journey) => journey.departing(ahead, 0).cost >= MISSED_CALL) ? MISSED_CALL : 0;
  }

  private reach(exit: number, call: number): Leg {
    const { layout } = this.network;
    const end = exit !== NONE && layout.exits[exit].kind === 'edge' ? layout.exits[exit].course : NONE;
    const to = { exit, call };
    if (end === NONE)
      return { to, cost: this.legsFrom(to)[0]?.cost ?? Infinity, firstCall: call, turnsAt: NONE };

    const { place, line } = this.calls.at(-1)!;
    const edge = layout.ends[end];
    const booked = place.kind === 'edge' && edge.kind === 'edge' && edge.edge === place.index;
    const missed = (this.calls.length - 1 - call) * MISSED_CALL;
    const cost = missed + (booked ? platformCost(line, layout.segments[segmentOf(end)].line) : WRONG_END);

    return { to: { exit, call: this.calls.length }, cost, firstCall: call, turnsAt: NONE };
  }
}

const platformCost = (booked: number, used: number): number =>
  booked === NONE || booked === used ? 0 : OTHER_PLATFORM;
