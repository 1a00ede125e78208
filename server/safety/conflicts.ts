/** Two authorities may never meet head on, or cross at a diamond, in their ways or their overlaps. */

import { opposite, segmentOf, trackOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { seconds } from '../../shared/units.ts';
import { lastTrack, lineAhead, runsAlong, type Authority } from './authority.ts';
import { endanger, holderOf, placeOf, type Watch } from './watch.ts';

/** Moves that were signalled up to a standing train may still be waiting this long after it has gone. */
const LATELY = seconds(30 * 60);

export function findConflicts(watch: Watch, authority: Authority): void {
  const { ground, register } = watch;

  for (const course of lineAhead(authority)) {
    for (const other of register.over(segmentOf(course))) {
      const isHeadOn = other !== authority && runsAlong(other, opposite(course));

      if (isHeadOn && !mayShare(watch, authority, other, course))
        reportConflict(watch, authority, other, course);
    }

    for (const road of ground.geography.crossings[segmentOf(course)])
      for (const other of register.over(segmentOf(road.course)))
        reportConflict(watch, authority, other, course);
  }
}

/** A move on sight may come up to a standing train, whether that has just arrived or has a shunt at its other end. */
function mayShare({ railway, ground }: Watch, a: Authority, b: Authority, course: number): boolean {
  const { layout, tick } = ground;
  const track = lastTrack(layout, a);
  if (!(a.onSight || b.onSight) || track === NONE || track !== lastTrack(layout, b)) return false;
  if (![track, NONE].includes(trackOf(layout, course))) return false;

  const { since } = railway.state.tracks[track];
  const hadTrain = ground.mayShowTrain(track) || (since > 0 && tick - since < LATELY);
  const isCautious = ({ onSight, arrivedAt, overlapLength, stage }: Authority) =>
    onSight || (stage === 'taken' && (arrivedAt !== NONE || overlapLength === 0));

  return hadTrain && isCautious(a) && isCautious(b);
}

function reportConflict(watch: Watch, authority: Authority, other: Authority, course: number): void {
  const key = `conflict ${authority.serial}`;
  const sameTrain = authority.train !== '' && authority.train === other.train;
  if (other === authority || sameTrain || other.reported.includes(key)) return;

  const [own, rival] = [authority, other].map((it) => holderOf(watch, it));
  const place = placeOf(watch, course);

  other.reported.push(key);
  authority.reported.push(`conflict ${other.serial}`);
  endanger(watch, authority, {
    kind: 'conflict',
    text: `${own.name} and ${rival.name} both have authority over ${place.name}`,
    things: [rival.thing, ...place.things],
    cause: other.stage === 'offered' ? undefined : other.excuse,
  });
  other.excuse ??= authority.excuse;
}
