/** A schedule's way across the map, as calls that its signalling can make. */

import { NONE } from '../../../shared/layout.ts';
import type { Call, Place } from '../../../shared/timetable.ts';
import { Journey, MISSED_CALL } from '../../plan/journey.ts';
import { Network } from '../../plan/network.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { extentOf } from '../../plan/timetable-warnings.ts';
import type { Row } from '../writing.ts';
import type { Schedule, Visit } from './day.ts';

/** The share of its best speed that a train averages to or from an edge that has no booked time. */
const USUAL_PACE = 0.7;

/** Ways that cost no more than this over the best cannot be told from it. */
const NO_PENALTY = 500;

export function stockFor({ headcode, power, mph }: Schedule): string {
  if (headcode.startsWith('0')) return 'locomotive';
  if (/^[478]|^6/.test(headcode)) return mph > 0 && mph <= 45 ? 'unfitted' : 'freight';
  if (power === 'HST' || mph > 110) return 'high-speed';

  return ['D', 'E', 'ED'].includes(power) ? 'hauled' : 'suburban';
}

export class Router {
  private readonly network: Network;
  private readonly places = new Map<string, Place>();
  private readonly costs = new Map<string, number>();
  /** By location off the map: the edge that other trains have shown it to lie beyond. */
  private readonly beyond = new Map<string, string>();

  constructor(private readonly map: RailwayMap) {
    const { layout, tables } = map;

    this.network = new Network(layout, tables);
    layout.stations.forEach(({ name }, index) => this.places.set(name, { kind: 'station', index }));
    layout.edges.forEach(({ name }, index) => this.places.set(name, { kind: 'edge', index }));
  }

  isEdge = ({ place }: Pick<Row, 'place'>): boolean => this.places.get(place)!.kind === 'edge';

  positionOf({ place }: Pick<Row, 'place'>): number {
    const { from, to } = extentOf(this.map.layout, { place: this.places.get(place)! });

    return (from + to) / 2;
  }

  /** NONE if the station has no such platform. */
  platformOf({ place, platform }: Row): number {
    const { stations, platforms } = this.map.layout;
    const { kind, index } = this.places.get(place)!;
    const isIt = (it: number) => platforms[it].id.toUpperCase() === platform.toUpperCase();

    return kind === 'station' ? (stations[index].platforms.find(isIt) ?? NONE) : NONE;
  }

  /** Each time that the train crosses the map. One place may have several locations, which make one call. */
  crossings(visits: Visit[]): Visit[][] {
    const crossings: Visit[][] = [[]];

    for (const visit of visits) {
      const crossing = crossings.at(-1)!;
      const last = crossing.at(-1);

      if (last?.place === visit.place) crossing[crossing.length - 1] = merged(last, visit);
      else if (!this.isEdge(visit) || !last) crossing.push(visit);
      else if (crossing.push(visit)) crossings.push([]);
    }

    return crossings.filter(
      (crossing) => crossing.length > 1 || crossing.some((visit) => !this.isEdge(visit)),
    );
  }

  /** The best ways to make a crossing, with an edge added at each end that needs one. More than one is a guess. */
  waysFor(visits: Visit[], stock: string): Row[][] {
    const [first, last] = [visits[0], visits.at(-1)!];
    const entries = this.edgesFor(first, first.before);
    const exits = this.edgesFor(last, last.after);

    const ways = entries.flatMap((entry) =>
      exits.map((exit) => {
        const rows = [
          ...this.edgeRow(entry, first, -1, stock),
          ...visits,
          ...this.edgeRow(exit, last, 1, stock),
        ];

        return { rows, cost: this.costOf(rows, stock) };
      }),
    );
    const best = Math.min(...ways.map(({ cost }) => cost));

    return ways
      .filter(({ cost }) => cost < MISSED_CALL && cost <= best + NO_PENALTY)
      .sort((a, b) => a.cost - b.cost)
      .map(({ rows }) => rows);
  }

  /** From a crossing that could be made only one way. */
  learn(visits: Visit[], rows: Row[]): void {
    const ends = [
      [visits[0].before, rows[0]],
      [visits.at(-1)!.after, rows.at(-1)!],
    ] as const;

    for (const [location, row] of ends)
      if (location !== '' && this.isEdge(row)) this.beyond.set(location, row.place);
  }

  /** Whether the train's best way uses the platform that this row books. */
  keepsPlatform(rows: Row[], row: Row, stock: string): boolean {
    const only = (kept: Row | undefined) => rows.map((it) => (it === kept ? it : { ...it, platform: '' }));

    return this.costOf(only(row), stock) < this.costOf(only(undefined), stock) + NO_PENALTY;
  }

  /** Undefined stands for none. */
  private edgesFor(visit: Visit, neighbour: string): (string | undefined)[] {
    if (this.isEdge(visit) || neighbour === '') return [undefined];

    const known = this.beyond.get(neighbour);

    return known === undefined ? this.map.layout.edges.map(({ name }) => name) : [known];
  }

  private edgeRow(edge: string | undefined, nearest: Visit, sign: 1 | -1, stock: string): Row[] {
    if (edge === undefined) return [];

    const [from, to] = [this.positionOf({ place: edge }), this.positionOf(nearest)].sort((a, b) => a - b);
    const speeds = this.map.layout.lines.flatMap((line, index) =>
      line.from < to && line.to > from
        ? this.map.layout.segments.filter((it) => it.line === index).map((it) => it.limit)
        : [],
    );
    const pace = USUAL_PACE * Math.min(this.stockCalled(stock).maxSpeed, Math.max(1, ...speeds));
    const time = nearest.pass ?? (sign < 0 ? nearest.arrive : nearest.depart)!;
    const pass = Math.max(0, time + sign * 30 * Math.ceil((to - from) / pace / 30));

    return [{ place: edge, platform: '', arrive: null, depart: null, pass }];
  }

  private stockCalled(id: string) {
    return this.map.timetable.stock.find((it) => it.id === id)!;
  }

  private costOf(rows: Row[], stock: string): number {
    const calls = rows.map((row): Call => {
      const stops = !this.isEdge(row) && row.pass === null;

      return {
        place: this.places.get(row.place)!,
        platform: this.platformOf(row),
        line: NONE,
        stops,
        arrive: null,
        depart: null,
      };
    });
    const key = JSON.stringify([stock, calls]);

    if (!this.costs.has(key)) {
      const journey = new Journey(this.network, {
        calls,
        length: this.stockCalled(stock).length,
        onward: [],
        joins: false,
      });
      const [leg] = calls.length < 2 ? [] : this.isEdge(rows[0]) ? journey.entries() : journey.starts();

      this.costs.set(key, leg?.cost ?? Infinity);
    }

    return this.costs.get(key)!;
  }
}

function merged(first: Visit, second: Visit): Visit {
  const stops = first.pass === null || second.pass === null;
  const stopping = first.pass === null ? first : second;

  return {
    ...first,
    platform: stopping.platform || second.platform || first.platform,
    arrive: stops && first.before !== '' ? (first.arrive ?? second.arrive) : null,
    depart: stops && second.after !== '' ? (second.depart ?? first.depart) : null,
    pass: stops ? null : first.pass,
    after: second.after,
  };
}
