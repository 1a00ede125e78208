/** The line beyond an authority's last signal, which is kept for the train until it has had time to stop. */

import { lengthOf, trackOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { mph, seconds, TICK_SECONDS } from '../../shared/units.ts';
import { pointsThing } from '../railway/names.ts';
import type { Train } from '../railway/state.ts';
import { coursesOf, lastTrack, type Authority } from './authority.ts';
import type { Ground } from './ground.ts';
import { judgeOverlapLine } from './vehicles.ts';
import { endanger, holderOf, type Watch } from './watch.ts';
import { walkOverlap } from './ways.ts';

/** How long facing points may swing with the signal in rear still off. */
const SWING = seconds(8);

/** A train is under control once it has been this slow, and has had time to stop at this rate. */
const UNDER_CONTROL = mph(24);
const BRAKING = 0.5;

export function judgeOverlap(watch: Watch, authority: Authority): void {
  const { railway, ground, register } = watch;

  if (authority.overlapLength === 0) {
    authority.overlap = [];
    return;
  }

  const { ways, against, swinging } = walkOverlap(ground, authority.courses.at(-1)!, authority.overlapLength);
  const swungTooLong = swinging.filter(
    (points) =>
      ground.layout.practice === 'indian' ||
      (authority.stage === 'offered' && ground.tick - register.state.movedAt[points] > SWING),
  );

  authority.overlap = ways.length === 1 ? coursesOf(ways[0]) : [...new Set(ways.flatMap(coursesOf))];
  if (swinging.length > 0) ground.lookAgain();

  for (const points of against.concat(swungTooLong)) {
    const thing = pointsThing(railway, points);

    endanger(watch, authority, {
      kind: authority.stage === 'offered' ? 'points-not-set' : 'points-moved',
      text: `${thing.id} points do not lie for the overlap of ${holderOf(watch, authority).name}`,
      things: [thing],
      cause: railway.state.points[points].damaged ? 'damaged-points' : undefined,
    });
  }

  judgeOverlapLine(watch, authority, ways);
}

/** Gives up the overlap of a train that is on the last track of its way, once it has no more need of it. */
export function timeOverlap({ layout, tick }: Ground, authority: Authority, train: Train): void {
  if (authority.overlapLength === 0) return;

  const track = lastTrack(layout, authority);
  if (trackOf(layout, train.path[train.path.length - 1]) !== track) return;

  let length = 0;

  for (const course of authority.courses)
    if (trackOf(layout, course) === track) length += lengthOf(layout, course);

  if (authority.arrivedAt === NONE) authority.arrivedAt = tick;
  authority.slowed ||= train.speed < UNDER_CONTROL;

  const hadTime = (tick - authority.arrivedAt) * TICK_SECONDS >= Math.sqrt((2 * length) / BRAKING);
  if (train.speed === 0 || (authority.slowed && hadTime)) giveUpOverlap(authority);
}

export function giveUpOverlap(authority: Authority): void {
  authority.overlapLength = 0;
  authority.overlap = [];
}
