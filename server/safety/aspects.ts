/** No aspect may promise more than the line ahead allows. Each rule answers with what is wrong, if anything is. */

import { isMainProceed, isOff, type Aspect } from '../../shared/aspects.ts';
import { trackOf } from '../../shared/courses.ts';
import { NONE, type Signal } from '../../shared/layout.ts';
import { mph } from '../../shared/units.ts';
import type { Authority } from './authority.ts';
import { branchesFrom, isStop, speedOver, tracksBefore, type Branch } from './geography.ts';
import type { Ground } from './ground.ts';
import { endsMainMove, walk } from './ways.ts';

/** How many signals ahead an aspect says are off. */
const PROMISE: Record<Aspect, number> = {
  dark: 0,
  red: 0,
  'position-light': 0,
  yellow: 0,
  'flashing-yellow': 0,
  'double-yellow': 1,
  'flashing-double-yellow': 1,
  green: 2,
};

/** A turnout this far below the fastest route needs the train slowed for it. The odd mile is for rounding. */
const SLOW_DIVERGENCE = mph(11);
const SLOWEST_FLASHED = mph(29);
const RELEASE_DISTANCE = 700;
const MOST_INDICATOR_LAMPS_OUT = 2;

export const promisesNext = (aspect: Aspect): boolean => PROMISE[aspect] > 0 || aspect === 'flashing-yellow';

const isRunning = (signal?: Signal): boolean => isStop(signal) || signal?.type === 'distant';

const isPlain = ({ points }: Branch): boolean => points === NONE;

export function judgeAspect(ground: Ground, authority: Authority, steps: Branch[]): string | undefined {
  const { signal, onSight } = authority;
  if (steps.length === 0) return undefined;

  const fault = onSight
    ? judgePositionLight(ground, signal, steps)
    : (judgeSignalsAhead(ground, steps) ??
      judgeIndicator(ground, signal, steps) ??
      (ground.layout.signals[signal].semaphore ? undefined : judgeSequence(ground, signal, steps)));

  return fault && shows(ground, signal, fault);
}

export function judgeDistant(ground: Ground, signal: number): string | undefined {
  if (!promisesNext(ground.aspect(signal))) return undefined;
  if (ground.layout.signals[signal].semaphore) return judgeDistantArm(ground, signal);

  const { steps, barredBy } = walk(
    ground,
    branchesFrom(ground.layout, ground.layout.signals[signal].course),
    isRunning,
  );

  // Points that lie against the way are the stop signal's affair.
  const fault = barredBy === NONE && steps.length > 0 ? judgeSequence(ground, signal, steps) : undefined;

  return fault && shows(ground, signal, fault);
}

/** A stop arm says nothing of the next. The distant speaks for all those of its box, by the fastest way through. */
function judgeDistantArm(ground: Ground, distant: number): string | undefined {
  const { layout, geography } = ground;
  const { box, course } = layout.signals[distant];
  const wayFrom = (from: number) => walk(ground, branchesFrom(layout, from), isRunning).steps;

  for (let steps = wayFrom(course); steps.length > 0;) {
    const last = steps.at(-1)!.course;
    const signal = layout.signalAt[last];
    const next = layout.signals[signal];

    if (!isStop(next))
      return layout.ends[last].kind === 'buffer'
        ? shows(ground, distant, 'towards a buffer stop')
        : undefined;
    if (next.box !== box) return undefined;
    if (!isMainProceed(ground.aspect(signal))) return shows(ground, distant, `with signal ${next.id} on`);

    steps = wayFrom(last);
    if (speedOver(layout, signal, steps) < Math.max(...geography.speedsTo[signal].values()))
      return shows(ground, distant, `with signal ${next.id} off for a slower way than its fastest`);
  }

  return undefined;
}

function shows(ground: Ground, signal: number, fault: string): string {
  const { id, semaphore } = ground.layout.signals[signal];

  return `signal ${id} ${semaphore ? 'is off' : `shows ${ground.aspect(signal).replaceAll('-', ' ')}`} ${fault}`;
}

function signalsAlong({ layout }: Ground, steps: Branch[]): number[] {
  const signals: number[] = [];

  for (const { course } of steps) if (layout.signalAt[course] !== NONE) signals.push(layout.signalAt[course]);

  return signals;
}

function judgePositionLight(ground: Ground, signal: number, steps: Branch[]): string | undefined {
  const { layout, geography } = ground;
  const { type, course, callOn, shunt } = layout.signals[signal];
  const berth = trackOf(layout, course);
  const last = steps.at(-1)!.course;
  const exit = layout.signalAt[last];
  if (type === 'shunt') return undefined;

  if (berth !== NONE && !ground.mayShowTrain(berth)) return 'with no train waiting at it';

  // Only a call-on reads to where the main aspect could, unless the signal is fitted for shunting there too.
  if (!callOn || shunt || exit === NONE || !geography.speedsTo[signal].has(last)) return undefined;

  const { id } = layout.signals[exit];
  if (ground.aspect(exit) === 'dark') return `with signal ${id} dark ahead`;

  return layout.practice === 'indian' && isOff(ground.aspect(exit))
    ? `with signal ${id} off ahead`
    : undefined;
}

function judgeSignalsAhead(ground: Ground, steps: Branch[]): string | undefined {
  for (const signal of signalsAlong(ground, steps)) {
    const { id, type } = ground.layout.signals[signal];
    const aspect = ground.aspect(signal);

    if (type === 'shunt' && !isOff(aspect)) return `with shunt signal ${id} on in its route`;
    if (type !== 'limit-of-shunt' && aspect === 'dark') return `with signal ${id} dark ahead`;
  }

  return undefined;
}

/** An indicator means to the monitor what it does to a driver: the place that the chart says it reads to. */
function judgeIndicator({ railway, geography }: Ground, signal: number, steps: Branch[]): string | undefined {
  const { indicated, indicatorLampsOut } = railway.state.signals[signal];
  const speeds = geography.speedsTo[signal];
  const { course } = steps.at(-1)!;

  if (indicated === NONE) {
    const isFastest =
      speeds.size === 1 ? speeds.has(course) : speeds.get(course) === Math.max(...speeds.values());
    return isFastest ? undefined : 'with no indicator, where the points do not lie for its fastest route';
  }

  const { courses, indicator } = railway.tables.routes[indicated];
  if (courses.at(-1) !== course) return 'with the indicator for another route';

  return indicator?.kind === 'junction' && indicatorLampsOut > MOST_INDICATOR_LAMPS_OUT
    ? 'with too few lamps in its indicator to be read'
    : undefined;
}

function judgeSequence(ground: Ground, signal: number, steps: Branch[]): string | undefined {
  const { layout } = ground;
  const aspect = ground.aspect(signal);
  if (!promisesNext(aspect)) return undefined;

  const next = signalsAlong(ground, steps).find((it) => isRunning(layout.signals[it]));

  if (layout.ends[steps.at(-1)!.course].kind === 'buffer' && !isStop(layout.signals[next ?? NONE]))
    return 'towards a buffer stop';
  if (layout.practice === 'indian' && isStop(layout.signals[signal]) && steps.some(({ lie }) => lie === 'R'))
    return 'over a turnout';
  if (next === undefined) return undefined;

  const ahead = ground.aspect(next);
  if (!isMainProceed(ahead) || (aspect === 'green' && !allowsGreen(ground, signal, next)))
    return `with signal ${layout.signals[next].id} at ${ahead.replaceAll('-', ' ')}`;

  return layout.practice === 'indian' || !isStop(layout.signals[next]) || layout.signals[next].semaphore
    ? undefined
    : judgeDivergence(ground, aspect, next);
}

function allowsGreen(ground: Ground, signal: number, next: number): boolean {
  const { signals, practice } = ground.layout;
  const { aspects, type } = signals[signal];
  const ahead = ground.aspect(next);
  if (PROMISE[ahead] > 0) return true;
  if (aspects === 4 || (practice === 'indian' && type === 'distant')) return false;

  // A two-aspect distant speaks for every stop signal up to the next distant.
  return !(aspects === 2 && signals[next].aspects === 2 && isStop(signals[next]) && ahead === 'yellow');
}

/** A junction that is off for a slow divergence must be flashed for, or have a train close up to it. */
function judgeDivergence(ground: Ground, aspect: Aspect, junction: number): string | undefined {
  const { layout, geography } = ground;
  const { id, course } = layout.signals[junction];
  if (geography.ways[junction].length === 1 && geography.ways[junction][0].every(isPlain)) return undefined;

  const { steps } = walk(ground, branchesFrom(layout, course), endsMainMove);
  const speed = speedOver(layout, junction, steps);

  if (speed >= Math.max(...geography.speedsTo[junction].values()) - SLOW_DIVERGENCE) return undefined;
  if (aspect === 'flashing-yellow')
    return speed < SLOWEST_FLASHED ? `for a turnout at signal ${id} that is too slow for it` : undefined;

  const released = tracksBefore(layout, junction, RELEASE_DISTANCE).some((track) =>
    ground.mayShowTrain(track),
  );

  return released || trackOf(layout, course) === NONE
    ? undefined
    : `with signal ${id} off for a slow divergence, and nothing to slow the train`;
}
