/** Puts a train on the railway, and finds whether there is room to put one in a platform. */

import { lengthOf, opposite, segmentOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { FULL_SERVICE } from '../../../shared/stock.ts';
import { claimsOf } from '../../plan/routes/claims.ts';
import { tracksOf } from '../../plan/routes/ways.ts';
import { partsOf } from '../../plan/stock.ts';
import { noWord } from '../calls/speech.ts';
import { occupy, readTrack } from '../equipment/tracks.ts';
import type { Obstacle } from '../interlocking/obstacles.ts';
import { isAutomatic, isHeld } from '../interlocking/route-state.ts';
import { isClear } from '../interlocking/track-controls.ts';
import type { Railway } from '../railway.ts';
import { NEVER, type Train } from '../state.ts';
import { quietAws } from './aws.ts';
import { lowestLimit, nextCourse } from './path.ts';

type Position = Pick<Train, 'path' | 'head' | 'tail'>;

export type Standing = Position & { platform: number };

/** `mark` is the course of a stopping mark at the working's first station. */
export function roomInPlatform(railway: Railway, working: number, mark: number): Standing | Obstacle {
  const { layout, timetable, state, trainsOn } = railway;
  const { calls, stock } = timetable.workings[working];
  const platform = layout.stations[calls[0].place.index].platforms.find((it) =>
    layout.platforms[it].marks.some(({ course }) => course === mark),
  )!;
  const { offset } = layout.platforms[platform].marks.find(({ course }) => course === mark)!;

  const position = layOut(railway, mark, offset, timetable.stock[stock].length);
  if ('kind' in position) return position;

  const tracks = tracksOf(layout, position.path);
  const track = tracks.find((it) => state.tracks[it].occupied);
  if (track !== undefined) return { kind: 'occupied', track };
  if (position.path.some((course) => trainsOn[segmentOf(course)].length > 0))
    return { kind: 'platform-taken', platform };

  return moveInTheWay(railway, tracks) ?? { ...position, platform };
}

/** Where a train would lie with its head here. It may hang over points only if they lie still, and lie for it. */
export function layOut(railway: Railway, course: number, head: number, length: number): Position | Obstacle {
  const { layout, state } = railway;
  const path = [course];
  let tail = head - length;

  while (tail < 0) {
    const end = layout.ends[opposite(path[0])];
    const behind = nextCourse(railway, opposite(path[0]));

    if ('points' in end) {
      const { lie, called } = state.points[end.points];
      if (lie !== called || (end.kind === 'trailing' && lie !== end.lie))
        return { kind: 'overhang', points: end.points };
    }
    if (behind === NONE) break;

    path.unshift(opposite(behind));
    tail += lengthOf(layout, behind);
  }

  return { path, head, tail };
}

/** A train must not appear on tracks that a route holds, nor put a signal back in front of whatever is coming. */
function moveInTheWay(railway: Railway, tracks: number[]): Obstacle | undefined {
  const { layout, tables, state, wiring } = railway;

  for (const index of tracks.flatMap((track) => wiring.routesByTrack[track])) {
    const route = tables.routes[index];
    const held = claimsOf(route).find(
      (claim) =>
        isHeld(state, claim) && tracksOf(layout, claim.courses).some((track) => tracks.includes(track)),
    );
    const flanked =
      state.routes[index].phase === 'set' && route.flankTracks.some(({ track }) => tracks.includes(track));
    const claim = held ?? (flanked ? route.sections[0] : undefined);
    if (!claim) continue;
    if (!isAutomatic(railway, route)) return { kind: 'way-in', claim };

    // Even a signal that is on may only just have gone back, for a fault, too late for a train to stop.
    const coming = route.approach.find((control) => !isClear(state, control));
    const track = route.provedTracks.find((it) => state.tracks[it].occupied) ?? coming?.track;
    if (track !== undefined) return { kind: 'occupied', track };
  }

  return undefined;
}

export function putOnRailway(
  railway: Railway,
  working: number,
  { path, head, tail }: Position,
  id = railway.timetable.workings[working].id,
): Train {
  const { layout, timetable, state } = railway;
  const { stock } = timetable.workings[working];
  const train: Train = {
    id,
    working,
    stock,
    parts: [...partsOf(timetable.stock, stock)],
    path,
    head,
    tail,
    forwards: true,
    speed: 0,
    acceleration: 0,
    odometer: 0,
    limit: 0,
    stoodSince: state.tick,
    wrecked: false,
    share: 1,
    loose: false,
    tailLamp: true,
    hotBox: false,
    runaway: false,
    failed: false,
    overruns: false,
    detained: 0,
    sentBack: false,
    word: noWord(),
    power: 0,
    brake: FULL_SERVICE,
    reverser: 'forward',
    brakeForce: 1,
    wheels: '',
    doorsOpen: false,
    doorsShutAt: NEVER,
    horn: false,
    aws: quietAws(),
    authority: 'draw-up',
    mayPass: NONE,
    lastSignal: NONE,
    lastAspect: 'red',
    berth: NONE,
    block: NONE,
    stop: null,
  };

  train.limit = lowestLimit(railway, train);
  state.trains.push(train);
  state.workings[working].status = 'running';
  railway.trainById.set(id, train);

  for (const course of path) occupy(railway, segmentOf(course), train);

  // The next command in this tick must already find the tracks occupied.
  for (const track of tracksOf(layout, path)) readTrack(railway, track);

  return train;
}
