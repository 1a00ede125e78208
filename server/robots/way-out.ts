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
    const left = withoutFinishers(railway, waiting);
    if (left.length === 0) return true;
    if (refuges === 0) return false;

    return left.some((train) =>
      reachable(railway, train, left).places.some(
        (moved) =>
          tries++ < MOST_TRIES && search([...left.filter((other) => other !== train), moved], refuges - 1),
      ),
    );
  }

  return search(trains, MOST_REFUGES);
}

function withoutFinishers(railway: Railway, trains: Waiting[]): Waiting[] {
  const left = [...trains];

  for (let before = Infinity; left.length < before;) {
    before = left.length;
    for (let at = left.length - 1; at >= 0; at--)
      if (reachable(railway, left[at], left).finishes) left.splice(at, 1);
  }

  return left;
}

/** Where the train can get to while the others stand still, without missing a call that it need not. */
function reachable(
  railway: Railway,
  train: Waiting,
  all: Waiting[],
): { finishes: boolean; places: Waiting[] } {
  const { tables, layout } = railway;
  const inTheWay = (other: Waiting) =>
    other !== train && (train.joins === undefined || other.joins !== train.joins);
  const blocked = new Set(all.filter(inTheWay).flatMap((other) => other.tracks));
  const isFree = (tracks: number[]) => !tracks.some((track) => blocked.has(track));
  const places = [train];
  const visited = new Set<string>();

  for (const place of places) {
    const { journey, stage } = place;

    if (journey.isOver(stage)) {
      const onward = formNext(railway, place);
      if (!onward) return { finishes: true, places };

      places.push(onward);
      continue;
    }

    const legs = journey.legsFrom(stage);

    // A train with no way on at all is beyond help, and must not stop the rest being signalled.
    if (legs.length === 0) return { finishes: place === train, places };

    for (const { route: index, to, cost } of legs) {
      const { courses, block } = tables.routes[index];
      const { overlaps } = tables.routes[block === NONE ? index : tables.sectionEnds[block].acceptance];
      const key = `${place.journey === train.journey} ${to.exit} ${to.call}`;
      const clear =
        isFree(tracksOf(layout, courses)) &&
        (overlaps.length === 0 || overlaps.some(({ tracks }) => isFree(tracks)));
      if (!clear || visited.has(key) || cost >= legs[0].cost + MISSED_CALL / 2) continue;

      visited.add(key);
      places.push({
        ...place,
        stage: to,
        tracks: tracksUnder(railway, courses, place.length),
        course: courses.at(-1)!,
      });
    }
  }

  return { finishes: false, places: places.slice(1).reverse() };
}

/** The train as it stands ready for its next working, if it has one that can start from here. */
function formNext(railway: Railway, place: Waiting): Waiting | undefined {
  const { network } = railway.journeys;
  const [onward] = place.journey.onward;
  if (!onward) return undefined;

  const leg = onward.departing(network.way([place.course], place.stage.exit), 0);

  return leg.cost === Infinity ? undefined : { ...place, journey: onward, stage: leg.to };
}
