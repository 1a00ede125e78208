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
  for (const authority of register.ofTrains) {
    for (const course of railway.trainById.get(authority.train)!.path) {
      const cause = ground.blindness(course);

      // A lever's back lock needs no track to tell it of a train.
      const waitsOnTracks =
        authority.stage === 'promised' && !ground.layout.signals[authority.signal].semaphore;
      const matters = cause === 'hidden-train' || waitsOnTracks || authority.courses.includes(course);

      if (cause && matters) authority.excuse ??= cause;
    }
  }
}

export function judgeHeld(watch: Watch, authority: Authority, bladesMoved: boolean): void {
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
