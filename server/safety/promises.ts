/** A signal that goes back in a driver's face has still promised its route, until the driver has had time to stop. */

import { isOff } from '../../shared/aspects.ts';
import { lengthOf, opposite, trackOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { serviceBraking } from '../../shared/stock.ts';
import { seconds } from '../../shared/units.ts';
import type { Train } from '../railway/state.ts';
import { promisesNext } from './aspects.ts';
import type { Authority } from './authority.ts';
import { isStop, signalEnding } from './geography.ts';
import type { Ground } from './ground.ts';
import type { Watch } from './watch.ts';
import { walk } from './ways.ts';

/** A driver who expected the signal to be off is allowed this long to notice, however slow the train. */
const NOTICING = seconds(30);

/** Whoever has not stopped by now is not trying to. Both are just short of approach locking's timers. */
const STOPPING = { main: seconds(118), onSight: seconds(58) };

/** No train needs more room than this. */
const FURTHEST = 4000;

interface Approach {
  train: Train;
  distance: number;
  /** Whether there is no running signal between the two. */
  next: boolean;
}

export function putBack(watch: Watch, authority: Authority): void {
  const { ground, register } = watch;
  const approach = approaching(ground, authority.signal);

  register.state.putBackAt[authority.signal] = ground.tick;

  if (approach && (expectsItOff(ground, authority, approach) || !canStop(ground, approach))) {
    register.handTo(approach.train.id, authority, 'promised', ground.tick);
  } else {
    register.remove(authority);
  }
}

export function hasLapsed(ground: Ground, { signal, since, onSight, train }: Authority): boolean {
  const age = ground.tick - since;
  if (age < NOTICING) return false;

  const approach = approaching(ground, signal, false);

  return (
    approach?.train.id !== train || canStop(ground, approach) || age >= STOPPING[onSight ? 'onSight' : 'main']
  );
}

/** The nearest train in rear of the signal, if it is heading there and (when `signalled`) nothing else stops it. */
function approaching(ground: Ground, signal: number, signalled = true): Approach | undefined {
  const { layout } = ground;
  const back = { course: opposite(layout.signals[signal].course), points: NONE, lie: 'N' } as const;
  let distance = 0;
  let next = true;

  for (const step of walk(ground, [back], () => false).steps) {
    const course = opposite(step.course);
    const between = step === back ? undefined : signalEnding(layout, course);
    const holds = between && between.type !== 'distant' && between.type !== 'limit-of-shunt';
    if (distance > FURTHEST || (signalled && holds && !isOff(ground.aspect(layout.signalAt[course])))) break;

    const trains = ground.trainsOn(course);
    const [train] = trains.filter(({ path }) => path.at(-1) === course).sort((a, b) => b.head - a.head);

    next &&= !isStop(between) && between?.type !== 'distant';
    distance += lengthOf(layout, course);
    if (train && !train.wrecked) return { train, distance: distance - train.head, next };
    if (trains.length > 0) break;
  }

  return undefined;
}

/** The driver is at the signal, or was told by the one before that it was off. */
function expectsItOff(
  { layout }: Ground,
  { signal, onSight }: Authority,
  { train, next }: Approach,
): boolean {
  const berth = trackOf(layout, layout.signals[signal].course);
  if (!next) return false;
  if (berth !== NONE && trackOf(layout, train.path.at(-1)!) === berth) return true;

  return (
    !onSight && train.authority === 'main' && train.lastSignal !== NONE && promisesNext(train.lastAspect)
  );
}

function canStop({ railway }: Ground, { train, distance }: Approach): boolean {
  const stock = railway.timetable.stock[train.stock];
  const { speed, brakeForce } = train;
  const applying = (speed * stock.brakeApply * Math.max(0, 1 - brakeForce)) / 2;

  // The brakes fade with the square of the speed, whose mean over a stop is half that at its start.
  return applying + (speed * speed) / (2 * serviceBraking(stock, speed / Math.SQRT2)) <= distance;
}
