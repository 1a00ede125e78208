/**
 * What each semaphore looks like: its arms, the short posts or *dolls* that carry them, and which is off.
 * Sizes are metres to the right of, and above, the middle of the deck that the dolls stand on.
 */

import { isOff } from '../../shared/aspects.ts';
import type { Chart, ChartRoute } from '../../shared/chart.ts';
import { segmentOf } from '../../shared/courses.ts';
import type { Layout, Signal } from '../../shared/layout.ts';
import type { SignalSight } from '../../shared/observed.ts';
import { ARM_SHAPES, type ArmShape } from './arm-shapes.ts';
import { isOnGround } from './signal-face.ts';

export interface Arm {
  shape: ArmShape;
  /** Of its pivot. */
  right: number;
  up: number;
  /** The routes that it comes off for. With none, it comes off whenever its signal does. */
  routes: number[];
}

export interface SemaphoreFace {
  /** From the left. A disc has none. */
  dolls: { right: number; top: number }[];
  /** The first is the principal arm, for the fastest route. */
  arms: Arm[];
}

export type ArmSetting = 'on' | 'off' | 'wrong';

const DOLL_PITCH = 1.9;
/** The fastest route's arm stands highest. */
const HEIGHTS = { principal: 1.75, diverging: 1, small: 0.55, between: 0.7, aboveArm: 0.45 };

/** The Midland's arms drop into the lower quadrant. All others rise. */
export const dropsItsArms = ({ practice }: Layout): boolean => practice === 'midland';

export const hasArms = ({ semaphore, type }: Signal): boolean => semaphore && type !== 'limit-of-shunt';

/** For a small symbol that stands for the whole signal. A disc is round like a lamp, and so has none. */
export function armOf({ semaphore, type }: Signal): 'stop' | 'distant' | undefined {
  if (!semaphore || isOnGround({ type })) return undefined;

  return type === 'distant' ? 'distant' : 'stop';
}

export function semaphoreFaceOf(chart: Chart, index: number): SemaphoreFace {
  const { type, yellow } = chart.layout.signals[index];
  const shapes = ARM_SHAPES[dropsItsArms(chart.layout) ? 'lower' : 'upper'];

  if (type === 'shunt')
    return {
      dolls: [],
      arms: [{ shape: shapes[yellow ? 'yellow-disc' : 'disc'], right: 0, up: 0, routes: [] }],
    };

  const ways = waysFrom(chart, index);
  if (ways.length > 0) return bracketFor(chart, ways, shapes);

  return {
    dolls: [{ right: 0, top: HEIGHTS.principal + HEIGHTS.aboveArm }],
    arms: [
      { shape: shapes[type === 'distant' ? 'distant' : 'stop'], right: 0, up: HEIGHTS.principal, routes: [] },
    ],
  };
}

/** The signal's routes, grouped by where they lead. The chart lists them from the left. */
function waysFrom({ routes }: Chart, signal: number): number[][] {
  const own = [...routes.keys()].filter((route) => routes[route].entrance === signal);
  const exits = new Set(own.map((route) => routes[route].exit));

  return [...exits].map((exit) => own.filter((route) => routes[route].exit === exit));
}

function bracketFor(chart: Chart, ways: number[][], shapes: typeof ARM_SHAPES.lower): SemaphoreFace {
  const isMain = (route: number) => chart.routes[route].class === 'main';
  const speeds = ways.map((way) =>
    Math.max(0, ...way.filter(isMain).map((route) => speedOver(chart.layout, chart.routes[route]))),
  );
  const principal = speeds.indexOf(Math.max(...speeds));
  const face: SemaphoreFace = { dolls: [], arms: [] };

  ways.forEach((way, place) => {
    const right = (place - (ways.length - 1) / 2) * DOLL_PITCH;
    const main = way.filter(isMain);
    const lesser = way.filter((route) => !isMain(route));
    const arms: Arm[] = [];

    // Even a signal that reads only into sidings needs a stop arm, to hold a train on the running line.
    if (main.length > 0 || place === principal) {
      const height = speeds[place] === speeds[principal] ? HEIGHTS.principal : HEIGHTS.diverging;
      const up = Math.max(height, lesser.length > 0 ? HEIGHTS.small + HEIGHTS.between : 0);
      arms.push({ shape: shapes.stop, right, up, routes: main.length > 0 ? main : lesser });
    }
    if (lesser.length > 0 && (main.length > 0 || place !== principal))
      arms.push({ shape: shapes.small, right, up: HEIGHTS.small, routes: lesser });

    face.dolls.push({ right, top: arms[0].up + HEIGHTS.aboveArm });
    face.arms.splice(place === principal ? 0 : face.arms.length, 0, ...arms);
  });

  return face;
}

const speedOver = ({ segments }: Layout, { courses }: ChartRoute): number =>
  Math.min(...courses.map((course) => segments[segmentOf(course)].speed));

/** Of a signal that is showing nothing proper, it is the principal arm that hangs. */
export function settingOf(
  face: SemaphoreFace,
  arm: Arm,
  { aspect, indicated }: Pick<SignalSight, 'aspect' | 'indicated'>,
): ArmSetting {
  if (aspect === 'dark') return arm === face.arms[0] ? 'wrong' : 'on';
  if (arm.shape.kind === 'distant') return aspect === 'green' ? 'off' : 'on';

  return isOff(aspect) && (arm.routes.length === 0 || arm.routes.includes(indicated)) ? 'off' : 'on';
}

/** How far through its stroke an arm rests. */
export const STROKE: Record<ArmSetting, number> = { on: 0, wrong: 0.5, off: 1 };
