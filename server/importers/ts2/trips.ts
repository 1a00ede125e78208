/** The trains' duties as workings of a timetable. */

import { SECONDS_PER_DAY } from '../../../shared/units.ts';
import type { Report } from '../report.ts';
import type { Row, Trip } from '../writing.ts';
import type { Duty } from './duties.ts';
import { headsRight, leaving, type Move, type Node } from './graph.ts';
import type { Line } from './lines.ts';
import { Namer, remarkOn, word } from './naming.ts';
import type { Platform } from './places.ts';
import { leftOf } from './roads.ts';
import type { Service } from './simulation.ts';
import { USUAL_STOCK } from './stock.ts';
import type { Survey } from './survey.ts';

/** A train that is booked to appear up to this long before the game starts is there already. Any earlier is tomorrow's. */
const ALREADY_THERE = 3 * 3600;
/** Seconds allowed for a move from a siding to the first call. */
const FROM_SIDING = 180;
/** Seconds by which a time may be put later without remark. */
const SLIP = 60;

type Call = Service['lines'][number];

const timeOf = ({ arrive, pass, depart }: Row): number | null => depart ?? pass ?? arrive;
const rowAt = (place: string, platform: string): Row => ({
  place,
  platform,
  arrive: null,
  depart: null,
  pass: null,
});

export class Planner {
  private readonly headcodes = new Namer(16);
  private readonly notes = {
    renamed: [] as string[],
    places: [] as string[],
    tracks: [] as string[],
    times: [] as string[],
    unfinished: [] as string[],
  };
  /** The latest time of the duty in hand. */
  private clock = 0;

  constructor(
    private readonly survey: Survey,
    private readonly lineOf: (node: Node) => Line,
    private readonly report: Report,
  ) {}

  trips(): Trip[] {
    const trips = this.survey.duties.flatMap((duty) => this.tripsOf(duty));
    const { changed, skipped } = this.report;
    const { renamed, places, tracks, times, unfinished } = this.notes;

    remarkOn(changed, 'Services', renamed, 'A headcode is one word of up to 16 characters.');
    remarkOn(
      skipped,
      'Times at',
      places,
      'There is no platform, timing point or edge there for these trains.',
    );
    remarkOn(changed, 'Calls at', tracks, 'No track there has that code, so the train may use any.');
    remarkOn(changed, 'The times of', times, 'Some ran backwards, and are put as late as the one before.');
    remarkOn(
      changed,
      'Services',
      unfinished,
      'No edge lies beyond the last place that they pass, so they end there.',
    );

    return trips;
  }

  private tripsOf(duty: Duty): Trip[] {
    const { train, type, services, origin } = duty;
    const start = this.survey.simulation.options.currentTime ?? 0;
    const appears = train.appearTime ?? start;
    const trips: Trip[] = [];
    let first = 'station' in origin ? rowAt(origin.station.name, origin.id) : this.edgeRow(origin);

    this.clock =
      appears < start - ALREADY_THERE &&
      services[0].lines.every((it) => (it.scheduledDepartureTime ?? 0) < start)
        ? appears + SECONDS_PER_DAY
        : Math.max(appears, start);

    for (const service of services) {
      const isLast = service === services.at(-1);
      const rows = this.rowsOf(service, first, 'station' in origin || trips.length > 0);
      const exit =
        isLast || !service.lines.at(-1)?.mustStop ? this.exitRow(service, rows, duty.head) : undefined;

      if (exit) rows.push(exit);
      if (rows.length < 2) {
        this.report.skipped.push({
          what: `Service ${service.serviceCode}`,
          why: 'It goes to no other place on the map.',
        });
        continue;
      }

      const end = rows.at(-1)!;
      const headcode = this.headcodes.give(word(service.serviceCode) || 'train');
      const trip = {
        uid: `train ${train.trainId}`,
        headcode,
        stock: [(type && this.survey.stock.get(type)) ?? USUAL_STOCK.id],
        rows,
        next: [],
      };

      Object.assign(end, { arrive: end.arrive ?? timeOf(end), pass: null, depart: null });
      if (headcode !== service.serviceCode)
        this.notes.renamed.push(`${service.serviceCode} (now ${headcode})`);
      if (!this.isEdge(rows[0])) trips.at(-1)?.next.push(trip);
      trips.push(trip);
      first = rowAt(end.place, end.platform);
    }

    return trips;
  }

  private isEdge({ place }: Row): boolean {
    return [...this.survey.places.edges.values()].some(({ name }) => name === place);
  }

  private edgeRow(node: Node): Row {
    return rowAt(this.survey.places.edges.get(node)!.name, this.lineOf(node).id);
  }

  /** Times never go back: a big step back is midnight, and a small one a slip. */
  private later(time: number | null, service: Service): number | null {
    if (time === null) return null;

    const onTheDay = time + SECONDS_PER_DAY * Math.max(0, Math.round((this.clock - time) / SECONDS_PER_DAY));

    if (onTheDay < this.clock - SLIP) this.notes.times.push(service.serviceCode);

    return (this.clock = Math.max(this.clock, onTheDay));
  }

  /** From where the train is, through each of the service's places that is a station. */
  private rowsOf(service: Service, first: Row, standing: boolean): Row[] {
    const ready = this.clock;
    const rows = [first];

    for (const call of service.lines) {
      const row = this.stationRow(call, service);
      if (!row) continue;

      const last = rows.at(-1)!;
      const movesPlatform =
        rows.length > 1 &&
        call.mustStop &&
        row.platform !== '' &&
        last.platform !== '' &&
        row.platform !== last.platform;

      if (row.place !== last.place || movesPlatform) rows.push(row);
      else if (last.pass === null) last.depart = timeOf(row) ?? last.depart;
    }

    const [next] = rows.slice(1).flatMap((row) => row.arrive ?? timeOf(row) ?? []);

    // It must start later than the working before it.
    first.depart = standing
      ? Math.max(ready + Number(rows[0].depart === null), first.depart ?? (next ?? 0) - FROM_SIDING)
      : ready;
    if (next !== undefined) first.depart = Math.min(first.depart, next);
    this.clock = Math.max(this.clock, first.depart);

    return rows;
  }

  private stationRow(call: Call, service: Service): Row | undefined {
    const { placeCode, trackCode, mustStop } = call;
    const station = this.survey.places.stations.get(placeCode);
    const platform = station?.platforms.find(({ track }) => track === trackCode);

    if (!station || (!platform && !mustStop)) {
      const isEnd = call === service.lines[0] || call === service.lines.at(-1);
      const isTimed = (call.scheduledArrivalTime ?? call.scheduledDepartureTime) !== null;

      if (isTimed && !(isEnd && this.edgesAt(call).length > 0))
        this.notes.places.push(`${placeCode} ${trackCode}`.trim());
      return undefined;
    }

    const [arrive, depart] = [call.scheduledArrivalTime, call.scheduledDepartureTime].map((it) =>
      this.later(it, service),
    );
    const row = rowAt(station.name, platform?.id ?? '');

    if (!platform && trackCode !== '') this.notes.tracks.push(`${placeCode} ${trackCode}`);

    // A stop needs a time, or it would be a pass.
    return mustStop
      ? { ...row, arrive: arrive ?? (depart === null ? this.clock : null), depart }
      : { ...row, pass: depart ?? arrive };
  }

  private edgesAt({ placeCode }: Call): Node[] {
    return [...this.survey.places.edges].flatMap(([node, { code }]) =>
      code !== '' && code === placeCode ? node : [],
    );
  }

  /** Where it leaves the map, unless it ends with a stop. */
  private exitRow(service: Service, rows: Row[], head: Move): Row | undefined {
    const call = service.lines.at(-1);
    if (call?.mustStop && this.survey.places.stations.has(call.placeCode)) return undefined;

    const named = call ? this.edgesAt(call) : [];
    const booked = named.find((node) => this.survey.places.edges.get(node)!.track === call?.trackCode);
    const node = booked ?? named[0] ?? this.edgeBeyond(rows, head);

    if (!node) this.notes.unfinished.push(service.serviceCode);

    const time =
      call && named.length > 0
        ? this.later(call.scheduledArrivalTime ?? call.scheduledDepartureTime, service)
        : null;

    return node && { ...this.edgeRow(node), arrive: time, ...(!booked && { platform: '' }) };
  }

  /** The first edge that is met by going on from the last of these, as straight as can be. */
  private edgeBeyond(rows: Row[], head: Move): Node | undefined {
    const { stations, edges } = this.survey.places;
    const platformAt = ({ place, platform }: Row): Platform | undefined => {
      const all = [...stations.values()].find(({ name }) => name === place)?.platforms;

      return all?.find(({ id }) => id === platform) ?? all?.[0];
    };
    const [last, before] = rows.toReversed().map((row) => platformAt(row)?.pieces[0]);
    const rightwards = last && before ? leftOf(last) > leftOf(before) : headsRight(head);
    const pending = [last ? { piece: last, to: last.ends[Number(rightwards)] } : head];
    const seen = new Set<Node>();

    for (let move = pending.pop(); move; move = pending.pop()) {
      const { node, port } = move.to;
      if (edges.has(node) && this.lineOf(node).direction !== (headsRight(move) ? 'left' : 'right'))
        return node;
      if (seen.has(node)) continue;

      seen.add(node);
      pending.push(
        ...(port === 'back' ? (['reverse', 'on'] as const) : (['back'] as const)).flatMap(
          (it) => leaving(node, it) ?? [],
        ),
      );
    }

    return undefined;
  }
}
