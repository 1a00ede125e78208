/** What a signal is fitted with. */

import type { Chart, ChartRoute } from './chart.ts';
import { segmentOf } from './courses.ts';
import type { Lamp } from './faults.ts';
import type { Layout } from './layout.ts';

/** Those that its routes can call for. */
export function lampsOf({ layout, routes }: Chart, index: number): Lamp[] {
  const { type, aspects } = layout.signals[index];
  if (type === 'shunt' || type === 'limit-of-shunt') return ['red', 'position-light'];

  const own = routes.filter(({ entrance }) => entrance === index);
  const fitted: Record<Lamp, boolean> = {
    red: type !== 'distant',
    yellow: type === 'distant' || aspects > 2 || own.some((route) => mayCaution(layout, route)),
    green: true,
    'second-yellow': aspects === 4 || (type === 'distant' && layout.practice === 'indian'),
    'position-light': own.some((route) => route.class === 'call-on' || route.class === 'shunt'),
  };

  return (Object.keys(fitted) as Lamp[]).filter((lamp) => fitted[lamp]);
}

/** Red and green do only for a straight road to an edge, or to a signal that has a distant of its own. */
function mayCaution(layout: Layout, route: ChartRoute): boolean {
  if (route.class !== 'main') return route.class === 'warning';

  const { kind } = layout.exits[route.exit];
  const diverges = route.courses.some((course) => layout.segments[segmentOf(course)].link);
  const hasDistant = route.courses.some(
    (course) => layout.signals[layout.signalAt[course]]?.type === 'distant',
  );

  return diverges || kind === 'buffer' || (kind === 'signal' && !hasDistant);
}

export const hasMagnet = ({ markersOn }: Layout, signal: number): boolean =>
  markersOn.flat().some((marker) => marker.kind === 'magnet' && marker.signal === signal);
