/**
 * Keeps robots from locking the railway solid. A train is let on only if there is still an order in which every
 * train can finish, each moving while the rest stand: the banker's algorithm, with tracks for money.
 */

import { NONE } from '../../shared/layout.ts';
import { MISSED_CALL, type Journey, type Stage } from '../plan/journey.ts';
import { totalLength, tracksOf } from '../plan/routes/ways.ts';
import type { Railway } from '../railway/railway.ts';

/** A train as it will be once it has gone as far as it has been signalled. */
export interface Waiting {
  journey: Journey;
  stage: Stage;
  length: number;
  /** The tracks that it will then stand on. */
  tracks: number[];
  /** The last course of its authority. */
  course: number;
  /** The working that it is to be joined into. The other portion of that is not in its way. */
  joins?: number;
}

/** How many times a train may be tried in a loop or platform, to let another by. */
const MOST_REFUGES = 3;
const MOST_TRIES = 200;

/** The tracks under a train of this length that stands at the end of these courses. */
export function tracksUnder({ layout }: Railway, courses: number[], length: number): number[] {
  let first = courses.length - 1;
  while (first > 0 && totalLength(layout, courses.slice(first)) < length + 15) first--;

  return tracksOf(layout, courses.slice(first));
}

export function everyTrainCanFinish(railway: Railway, trains: Waiting[]): boolean {
  let tries = 0;

  function search(waiting: Waiting[], refuges: number): boolean {
    const left = whoCannotFinish(railway, waiting);
    if (left.length === 0) return true;
    if (refuges === 0) return false;

    return left.some((range) =>
      range.refuges().some((moved) => {
        const others = left.filter((other) => other !== range).map(({ train }) => train);

        return tries++ < MOST_TRIES && search([...others, moved], refuges - 1);
      }),
    );
  }

  return search(trains, MOST_REFUGES);
}

/** Each train that finishes makes room for the rest, which go on from wherever they had got to. */
function whoCannotFinish(railway: Railway, trains: Waiting[]): Range[] {
  const standing = new Map<number, Waiting[]>();
  const left = trains.map((train) => new Range(railway, train, standing));

  for (const train of trains)
    for (const track of train.tracks) standing.set(track, [...(standing.get(track) ?? []), train]);

  for (let before = Infinity; left.length < before;) {
    before = left.length;

    for (let at = left.length - 1; at >= 0; at--) {
      if (!left[at].extend()) continue;

      const [{ train }] = left.splice(at, 1);

      for (const track of train.tracks)
        standing.set(
          track,
          standing.get(track)!.filter((it) => it !== train),
        );
    }
  }

  return left;
}

/** Somewhere that a train could get to, by this route; or by none, if it is there already. */
interface Place {
  journey: Journey;
  stage: Stage;
  route: number;
}

/** Where a train can get to while the others stand still, without missing a call that it need not. */
class Range {
  private readonly places: Place[] = [];
  private readonly visited = new Set<number>();
  /** Those that are yet to be tried, or were barred when they were. */
  private beyond: Place[];

  constructor(
    private readonly railway: Railway,
    readonly train: Waiting,
    private readonly standing: Map<number, Waiting[]>,
  ) {
    this.beyond = [{ journey: train.journey, stage: train.stage, route: NONE }];
  }

  /** Returns whether it can finish. */
  extend(): boolean {
    const trying = this.beyond;

    this.beyond = [];

    for (const place of trying) {
      const { journey, stage, route } = place;
      const key =
        2 * (stage.call * this.railway.layout.exits.length + stage.exit) +
        Number(journey === this.train.journey);

      if (route !== NONE && this.visited.has(key)) continue;
      if (route !== NONE && !this.isClear(route)) {
        this.beyond.push(place);
        continue;
      }

      this.visited.add(key);
      this.places.push(place);

      if (journey.isOver(stage)) {
        const onward = formNext(this.railway, this.waitingAt(place));
        if (!onward) return true;

        trying.push({ journey: onward.journey, stage: onward.stage, route });
        continue;
      }

      const legs = journey.legsFrom(stage);

      // A train with no way on at all is beyond help, and must not stop the rest being signalled.
      if (legs.length === 0 && this.places.length === 1) return true;

      for (const leg of legs)
        if (leg.cost < legs[0].cost + MISSED_CALL / 2)
          trying.push({ journey, stage: leg.to, route: leg.route });
    }

    return false;
  }

  /** The furthest first. */
  refuges(): Waiting[] {
    return this.places
      .slice(1)
      .reverse()
      .map((place) => this.waitingAt(place));
  }

  private waitingAt({ journey, stage, route }: Place): Waiting {
    const { railway, train } = this;
    if (route === NONE) return { ...train, journey, stage };

    const { courses } = railway.tables.routes[route];

    return {
      ...train,
      journey,
      stage,
      tracks: tracksUnder(railway, courses, train.length),
      course: courses.at(-1)!,
    };
  }

  private isClear(index: number): boolean {
    const { routes, sectionEnds } = this.railway.tables;
    const { sections, flankTracks, block } = routes[index];
    const { overlaps } = routes[block === NONE ? index : sectionEnds[block].acceptance];

    for (const { track } of sections) if (!this.isFree(track)) return false;
    for (const { track, unless } of flankTracks) if (unless.length === 0 && !this.isFree(track)) return false;
    for (const { tracks } of overlaps) if (this.areFree(tracks)) return true;

    return overlaps.length === 0;
  }

  private areFree(tracks: number[]): boolean {
    for (const track of tracks) if (!this.isFree(track)) return false;

    return true;
  }

  private isFree(track: number): boolean {
    const { train } = this;
    const others = this.standing.get(track);
    if (!others) return true;

    for (const other of others)
      if (other !== train && (train.joins === undefined || other.joins !== train.joins)) return false;

    return true;
  }
}

/** The train as it stands ready for its next working, if it has one that can start from here. */
function formNext(railway: Railway, place: Waiting): Waiting | undefined {
  const { network } = railway.journeys;
  const [onward] = place.journey.onward;
  if (!onward) return undefined;

  const leg = onward.departing(network.way([place.course], place.stage.exit), 0);

  return leg.cost === Infinity ? undefined : { ...place, journey: onward, stage: leg.to };
}
