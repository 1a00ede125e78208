/**
 * How a signal appears from the camera.
 *
 * An eye can read a real one at half a mile, where it would cover less than a pixel here. So a far one is drawn
 * larger than life, and brought nearer along the line of sight, where a bridge or canopy close to it cannot hide it.
 */

import type { Signal } from '../../../shared/layout.ts';
import type { Outlook } from '../drawing/outlook.ts';
import type { Place } from '../site/alignment.ts';
import { clamp } from '../site/easing.ts';

/** It is enlarged until a metre of it covers at least this many pixels. */
const LEAST_PIXELS = 12;
/** Within this many metres, whatever stands in front of it does hide it. */
const PLAIN_SIGHT = 150;
/** Of the range of a main signal's lamps. */
const GROUND_SIGNAL_SHARE = { clear: 0.28, fog: 0.6 };

export const newSighting = () => ({
  distance: 0,
  fromTheFront: true,
  /** Of its lamps, from 1 down to 0 where they are lost. */
  strength: 1,
  /** How many times life size its lamps are drawn, and the rest of it. */
  lampScale: 1,
  scale: 1,
  /** Whether to bring it forward. */
  nearer: false,
});

export type Sighting = ReturnType<typeof newSighting>;

export function takeSighting(
  into: Sighting,
  { head, way, signal }: { head: Place; way: number; signal: Signal },
  eye: Place,
  outlook: Outlook,
): Sighting {
  const ahead = (head.position - eye.position) * way;
  const distance = Math.hypot(ahead, head.across - eye.across);
  const range =
    outlook.lampRange * (signal.type === 'shunt' ? GROUND_SIGNAL_SHARE[outlook.fog ? 'fog' : 'clear'] : 1);

  into.distance = distance;
  into.fromTheFront = ahead > 0;
  // It dwindles away over the last quarter of its range.
  into.strength = clamp((4 * (range - distance)) / range, 0, 1);
  into.lampScale =
    ahead > 0 ? Math.max(1, (LEAST_PIXELS * distance * into.strength) / outlook.focalLength) : 1;
  // In fog only the lamps carry: the rest stays as it is, to be hidden like everything else.
  into.scale = outlook.fog ? 1 : into.lampScale;
  into.nearer = into.scale > 1 && distance > PLAIN_SIGHT;

  return into;
}
