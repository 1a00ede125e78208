/** What has been given to a train must stay as it was given, though its signal has gone back. */

import { NONE } from '../../shared/layout.ts';
import { pointsThing } from '../railway/names.ts';
import type { Authority } from './authority.ts';
import { findConflicts } from './conflicts.ts';
import { judgeOverlap, timeOverlap } from './overlaps.ts';
import { hasLapsed } from './promises.ts';
import { judgeLineAhead } from './vehicles.ts';
import { endanger, holderOf, type Watch } from './watch.ts';

/** Lets go of what time has freed. */
export function timeAuthorities({ railway, ground, register }: Watch): void {
  for (const authority of register.ofTrains) {
    if (authority.stage === 'taken') timeOverlap(ground, authority, railway.trainById.get(authority.train)!);
    else if (hasLapsed(ground, authority)) register.remove(authority);
  }
}

/** An interlocking that has lost sight of a train may free all that it held for it. */
export function noteHiddenTrains({ railway, ground, register }: Watch): void {
  if (!ground.mayBeBlind) return;

  for (const { id, path } of railway.state.trains) {
    for (const course of path) {
      const cause = ground.blindness(course);
      if (!cause) continue;

      for (const authority of register.heldBy(id)) {
        // A lever's back lock needs no track to tell it of a train.
        const waitsOnTracks =
          authority.stage === 'promised' && !ground.layout.signals[authority.signal].semaphore;

        if (cause === 'hidden-train' || waitsOnTracks || authority.courses.includes(course))
          authority.excuse ??= cause;
      }
    }
  }
}

/** Judges the trains' authorities that are new, or that another train has come on to. Blades that move may touch any. */
export function judgeAllHeld(watch: Watch): void {
  const { railway, register } = watch;
  const { points, segments } = railway.changed;
  const touched = register.fresh.splice(0);

  if (points.size > 0) {
    for (const authority of register.ofTrains) judgeHeld(watch, authority, true);
    return;
  }

  for (let at = 0; at < segments.size; at++) {
    const trains = railway.trainsOn[segments.at(at)];

    for (const authority of trains.length > 0 ? register.over(segments.at(at)) : []) {
      const isIntruded = trains.length > 1 || trains[0].id !== authority.train;
      if (isIntruded && !touched.includes(authority)) touched.push(authority);
    }
  }

  if (touched.length > 1) touched.sort((one, other) => one.serial - other.serial);
  for (const authority of touched) if (register.ofTrains.has(authority)) judgeHeld(watch, authority, false);
}

function judgeHeld(watch: Watch, authority: Authority, bladesMoved: boolean): void {
  const isNew = authority.since === watch.ground.tick;

  if (bladesMoved) judgeGuards(watch, authority);
  judgeLineAhead(watch, authority);
  judgeOverlap(watch, authority);

  if (bladesMoved || isNew) {
    watch.register.index(authority);
    findConflicts(watch, authority);
  }
}

function judgeGuards(watch: Watch, authority: Authority): void {
  const { railway, ground } = watch;

  for (const { points, lie, beside, flank } of authority.guards) {
    const at = authority.courses.indexOf(beside);
    if (ground.lie(points) === lie || at === NONE || (!flank && at < authority.behind)) continue;

    const thing = pointsThing(railway, points);
    const { name } = holderOf(watch, authority);

    endanger(watch, authority, {
      kind: flank ? 'flank' : 'points-moved',
      text: `${thing.id} points ${flank ? 'left open the flank' : 'moved in front'} of ${name}`,
      things: [thing],
      cause: railway.state.points[points].damaged ? 'damaged-points' : undefined,
    });
  }
}
