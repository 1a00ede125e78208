/** Judges a signal that is off: the points, the line, the flanks and the overlap must all be as it says they are. */

import { isOff } from '../../shared/aspects.ts';
import { segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { pointsThing } from '../railway/names.ts';
import { judgeAspect } from './aspects.ts';
import { layOut, newAuthority, readSignal, type Authority } from './authority.ts';
import { findConflicts } from './conflicts.ts';
import type { Protection } from './flanks.ts';
import { branchesFrom } from './geography.ts';
import { judgeOverlap } from './overlaps.ts';
import { putBack } from './promises.ts';
import { judgeSlots } from './slots.ts';
import { judgeLine } from './vehicles.ts';
import { endanger, holderOf, type Watch } from './watch.ts';
import { endsMainMove, walk, type Way } from './ways.ts';

/** Follows a change of aspect with the making, or the withdrawing, of an offer. */
export function noteAspect(watch: Watch, signal: number): void {
  const { ground, register } = watch;
  const held = register.atSignal.get(signal);

  if (held?.stage !== 'offered') return;
  if (isOff(ground.aspect(signal))) readSignal(ground, held);
  else putBack(watch, held);
}

/** `undisturbed` is whether only aspects have changed since it was last judged. */
export function judgeSignal(watch: Watch, signal: number, undisturbed: boolean): void {
  const { ground, register } = watch;
  if (!isOff(ground.aspect(signal))) return;

  const { type, course } = ground.layout.signals[signal];
  const held = register.atSignal.get(signal);

  // An automatic signal offers the same line whichever aspect it steps up to, and that line has been judged.
  if (undisturbed && type === 'auto' && held?.stage === 'offered')
    return judgeShown(watch, held, walk(ground, branchesFrom(ground.layout, course), endsMainMove));

  const authority = offerFrom(watch, signal);
  const way = layOut(ground, authority);

  // A pre-set shunt signal adds nothing to the main aspect that reads past it, which is judged in its own right.
  if (isPreset(watch, authority)) {
    register.remove(authority);
    return;
  }

  judgePoints(watch, authority, way);
  judgeLine(watch, authority, way);
  judgeOverlap(watch, authority);
  judgeSlots(watch, authority);
  register.index(authority);
  findConflicts(watch, authority);
  judgeShown(watch, authority, way);
}

function judgeShown(watch: Watch, authority: Authority, { barredBy, steps }: Way): void {
  const text = barredBy === NONE ? judgeAspect(watch.ground, authority, steps) : undefined;
  if (text) endanger(watch, authority, { kind: 'aspect', text, things: [] });
}

function offerFrom({ ground, register }: Watch, signal: number): Authority {
  const held = register.atSignal.get(signal);
  if (held?.stage === 'offered') return held;
  if (held) register.remove(held);

  const authority = newAuthority(ground, register.state.serials++, signal, false);

  readSignal(ground, authority);
  register.add(authority);

  return authority;
}

function isPreset({ ground, register }: Watch, { signal, courses }: Authority): boolean {
  const { type, course } = ground.layout.signals[signal];
  const readsPast = (other: Authority) =>
    !other.onSight && other.courses.includes(course) && other.courses.includes(courses[0]);

  return type === 'shunt' && register.over(segmentOf(course)).some(readsPast);
}

function judgePoints(watch: Watch, authority: Authority, { barredBy, needs }: Way & Protection): void {
  const { railway, ground } = watch;
  const { name } = holderOf(watch, authority);

  if (barredBy !== NONE) {
    const thing = pointsThing(railway, barredBy);
    const text = `${name} is off over ${thing.id} points, which do not lie for it`;

    endanger(watch, authority, { kind: 'points-not-set', text, things: [thing] });
  } else if (ground.layout.ends[authority.courses.at(-1) ?? NONE]?.kind === 'overrun') {
    const text = `${name} is off into an overrun spur`;

    if (ground.layout.signalAt[authority.courses.at(-1)!] === NONE)
      endanger(watch, authority, { kind: 'points-not-set', text, things: [] });
  }

  for (const { points, lie } of needs) {
    if (ground.lie(points) === lie) continue;

    const thing = pointsThing(railway, points);
    const text = `${name} is off with its flank open: ${thing.id} points could turn a move away, and do not`;

    endanger(watch, authority, { kind: 'flank', text, things: [thing] });
  }
}
