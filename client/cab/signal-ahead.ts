/** The signal that a driver is reading, and how it is put into words. */

import type { Aspect, RouteIndicator } from '../../shared/aspects.ts';
import { NONE, type Signal } from '../../shared/layout.ts';
import type { Session } from '../net/session.ts';
import type { RoadAhead } from './road-ahead.ts';

/** Metres from which a signal can be read. */
const SIGHTING = { main: 1000, ground: 300 };

export interface SeenSignal {
  index: number;
  signal: Signal;
  distance: number;
  aspect: Aspect;
  indicator: RouteIndicator | null;
}

const isOnGround = ({ type }: Signal): boolean => type === 'shunt' || type === 'limit-of-shunt';

/** The nearest signal in sight. A ground signal that is off gives way to a main signal beyond it. */
export function signalAhead({ chart, observed }: Session, road: RoadAhead): SeenSignal | undefined {
  const seen = road.signals.flatMap(({ signal: index, distance }): SeenSignal[] => {
    const signal = chart.layout.signals[index];
    const sight = observed.signalSight(index);
    if (!sight || distance > (isOnGround(signal) ? SIGHTING.ground : SIGHTING.main)) return [];

    const indicator = sight.indicated === NONE ? null : chart.routes[sight.indicated].indicator;
    return [{ index, signal, distance, aspect: sight.aspect, indicator }];
  });

  return seen.find(({ signal, aspect }) => !isOnGround(signal) || aspect !== 'position-light') ?? seen[0];
}

/** Such as "Signal 10: flashing yellow, junction indicator 1". */
export function signalInWords(seen: SeenSignal | undefined): string {
  return seen ? `Signal ${seen.signal.id}: ${displayInWords(seen)}` : 'No signal in sight';
}

export function displayInWords(seen: SeenSignal): string {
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
