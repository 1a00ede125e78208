/** What has been given to a train must stay as it was given, though its signal has gone back. */

import { segmentOf } from '../../shared/courses.ts';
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

/** Judges the trains' authorities that this tick has touched. Blades that move may touch any. */
export function judgeAllHeld(watch: Watch): void {
  const { railway, ground, register } = watch;
  const { points, segments } = railway.changed;
  if (points.size + segments.size === 0) return;

  const isTouched = (course: number) => segments.has(segmentOf(course));

  for (const authority of register.ofTrains) {
    const { since, courses, overlap } = authority;

    if (points.size > 0 || since === ground.tick || courses.some(isTouched) || overlap.some(isTouched))
      judgeHeld(watch, authority, points.size > 0);
  }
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
