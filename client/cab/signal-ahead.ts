/** The signal that a driver is reading, and how it is put into words. */

import { isOff, type Aspect, type RouteIndicator } from '../../shared/aspects.ts';
import type { Authority } from '../../shared/authority.ts';
import { NONE, type Signal } from '../../shared/layout.ts';
import { sightingIn } from '../../shared/weather.ts';
import type { Session } from '../net/session.ts';
import type { RoadAhead } from './road-ahead.ts';

/** Metres from which a ground signal can be read, in clear weather. */
const GROUND_SIGHTING = 250;

/** A train that stands further than this from a red signal may draw up to it. */
export const AT_THE_SIGNAL = 200;

export interface SeenSignal {
  index: number;
  signal: Signal;
  distance: number;
  aspect: Aspect;
  indicator: RouteIndicator | null;
  /** Whether it lets the train by only to go on sight. A ground signal that is off for a main route does not. */
  onSight: boolean;
}

export const isOnGround = ({ type }: Signal): boolean => type === 'shunt' || type === 'limit-of-shunt';

/** Those that can be read in this weather, nearest first. */
export function signalsInSight({ chart, observed }: Session, road: RoadAhead): SeenSignal[] {
  const sighting = sightingIn(observed.weather);

  return road.signals.flatMap(({ signal: index, distance }): SeenSignal[] => {
    const signal = chart.layout.signals[index];
    const sight = observed.signalSight(index);
    if (!sight || distance > sighting || (isOnGround(signal) && distance > GROUND_SIGHTING)) return [];

    const indicator = sight.indicated === NONE ? null : chart.routes[sight.indicated].indicator;
    const ownRoute = chart.routes[observed.signals[index].route]?.entrance === index;
    const onSight = sight.aspect === 'position-light' && (ownRoute || !isOnGround(signal));

    return [{ index, signal, distance, aspect: sight.aspect, indicator, onSight }];
  });
}

/** The one to read. A ground signal that is off for a main route gives way to the signal beyond it. */
export function signalAhead(seen: SeenSignal[]): SeenSignal | undefined {
  return seen.find(({ aspect, onSight }) => aspect !== 'position-light' || onSight) ?? seen[0];
}

/** Such as "Signal 10: flashing yellow, junction indicator 1". */
export function signalInWords(seen: SeenSignal | undefined): string {
  return seen ? `Signal ${seen.signal.id}: ${displayInWords(seen)}` : 'No signal in sight';
}

function displayInWords(seen: SeenSignal): string {
  const { indicator } = seen;
  if (!indicator) return aspectInWords(seen);

  const route =
    indicator.kind === 'junction'
      ? `junction indicator ${indicator.position}`
      : `route indicator ${indicator.text}`;
  return `${aspectInWords(seen)}, ${route}`;
}

function aspectInWords({ signal, aspect }: SeenSignal): string {
  if (signal.type === 'limit-of-shunt') return 'limit of shunt';
  if (aspect === 'position-light')
    return signal.type === 'shunt' ? 'two white lights' : 'red with two white lights';
  if (aspect === 'red' && signal.yellow) return 'yellow shunt, on';

  return aspect.replaceAll('-', ' ');
}

/** Leaves out ground signals that are not for this move: a limit of shunt is only for a train that goes on sight. */
export function thatApply(seen: SeenSignal[], authority: Authority): SeenSignal[] {
  const shunting = authority !== 'main' || seen.some(({ onSight }) => onSight);

  return seen.filter(({ signal, aspect }) => {
    if (!isOnGround(signal) || isOff(aspect)) return true;

    return authority !== 'verbal' && (signal.type === 'shunt' || shunting);
  });
}
