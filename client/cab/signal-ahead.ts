/** The signal that a driver is reading, and how it is put into words. */

import { isOff, type RouteIndicator } from '../../shared/aspects.ts';
import type { Authority } from '../../shared/authority.ts';
import type { Chart } from '../../shared/chart.ts';
import { segmentOf } from '../../shared/courses.ts';
import { NONE, type Signal } from '../../shared/layout.ts';
import type { SignalSight } from '../../shared/observed.ts';
import { sightingIn } from '../../shared/weather.ts';
import type { Session } from '../net/session.ts';
import { hasArms, semaphoreFaceOf, settingOf } from '../scene/semaphore-face.ts';
import { isOnGround } from '../scene/signal-face.ts';
import { aspectInWords } from '../scene/signal-words.ts';
import type { RoadAhead } from './road-ahead.ts';

/** Metres from which a ground signal can be read, in clear weather. */
const GROUND_SIGHTING = 250;

/** A train that stands further than this from a red signal may draw up to it. */
export const AT_THE_SIGNAL = 200;

export interface SeenSignal extends SignalSight {
  index: number;
  signal: Signal;
  distance: number;
  indicator: RouteIndicator | null;
  /** Whether it lets the train by only to go on sight. A ground signal that is off for a main route does not. */
  onSight: boolean;
}

/** A semaphore distant that hangs is read as on, which is only a caution. */
export const saysStop = ({ signal, aspect }: SeenSignal): boolean =>
  !isOff(aspect) && !signal.yellow && !(signal.semaphore && signal.type === 'distant');

/** Those that can be read in this weather, nearest first. */
export function signalsInSight({ chart, observed }: Session, road: RoadAhead): SeenSignal[] {
  const sighting = sightingIn(observed.weather);

  return road.signals.flatMap(({ signal: index, distance }): SeenSignal[] => {
    const signal = chart.layout.signals[index];
    const sight = observed.signalSight(index);
    if (!sight || distance > sighting || (isOnGround(signal) && distance > GROUND_SIGHTING)) return [];

    const { aspect, indicated, lampOut } = sight;
    const indicator = indicated === NONE ? null : chart.routes[indicated].indicator;
    const ownRoute = chart.routes[observed.signals[index].route]?.entrance === index;
    const onSight = aspect === 'position-light' && (ownRoute || !isOnGround(signal));

    return [{ index, signal, distance, aspect, indicated, lampOut, indicator, onSight }];
  });
}

/** The one to read. A ground signal that is off for a main route gives way to the signal beyond it. */
export function signalAhead(seen: SeenSignal[]): SeenSignal | undefined {
  return seen.find(({ aspect, onSight }) => aspect !== 'position-light' || onSight) ?? seen[0];
}

/** Such as "Signal 10: flashing yellow, junction indicator 1". */
export function signalInWords(chart: Chart, seen: SeenSignal | undefined): string {
  if (!seen) return 'No signal in sight';

  const words = [
    aspectInWords(seen.signal, seen.aspect),
    routeInWords(chart, seen),
    seen.lampOut && 'lamp out',
  ];

  return `Signal ${seen.signal.id}: ${words.filter(Boolean).join(', ')}`;
}

function routeInWords(chart: Chart, seen: SeenSignal): string | undefined {
  const { indicator } = seen;
  if (hasArms(seen.signal)) return bracketInWords(chart, seen);
  if (!indicator) return undefined;

  return indicator.kind === 'junction'
    ? `junction indicator ${indicator.position}`
    : `route indicator ${indicator.text}`;
}

/** Where the arm that is off leads, if there is any choice. */
function bracketInWords(chart: Chart, seen: SeenSignal): string | undefined {
  const { lines, segments } = chart.layout;
  const face = semaphoreFaceOf(chart, seen.index);
  const off = face.arms.find((arm) => settingOf(face, arm, seen) === 'off');
  if (!off || face.dolls.length < 2) return undefined;

  const line = lines[segments[segmentOf(chart.routes[seen.indicated].courses.at(-1)!)].line];
  const hand = off.right < face.arms[0].right ? 'left' : 'right';

  return `${off.right === face.arms[0].right ? 'straight on' : hand} to ${line.id.replaceAll(/[-_]/g, ' ')}`;
}

/** Leaves out ground signals that are not for this move: a limit of shunt is only for a train that goes on sight. */
export function thatApply(seen: SeenSignal[], authority: Authority): SeenSignal[] {
  const shunting = authority !== 'main' || seen.some(({ onSight }) => onSight);

  return seen.filter(({ signal, aspect }) => {
    if (!isOnGround(signal) || isOff(aspect)) return true;

    return authority !== 'verbal' && (signal.type === 'shunt' || shunting);
  });
}
