/** The light at each time of day. The sun rises at about six and sets at about half past seven. */

import { SECONDS_PER_DAY } from '../../shared/units.ts';
import { mix } from './site/easing.ts';

export interface Daylight {
  /** These three are red, green and blue from 0 to 1. */
  ambient: Float32Array;
  zenith: Float32Array;
  horizon: Float32Array;
  /** From 0 by day to 1 at night: how much lamps matter. */
  darkness: number;
}

const NIGHT = { ambient: 0x1c2234, zenith: 0x050915, horizon: 0x141c30, darkness: 1 };
const TWILIGHT = { ambient: 0x55566e, zenith: 0x1c2a55, horizon: 0x9a6a68, darkness: 0.8 };
const LOW_SUN = { ambient: 0xe0c2a4, zenith: 0x4f78b4, horizon: 0xf3c79c, darkness: 0.15 };
const DAY = { ambient: 0xfffdf6, zenith: 0x4a8ad4, horizon: 0xcfdfea, darkness: 0 };

const HOURS = [
  { hour: 0, ...NIGHT },
  { hour: 4.6, ...NIGHT },
  { hour: 5.4, ...TWILIGHT },
  { hour: 6.2, ...LOW_SUN },
  { hour: 7.4, ...DAY },
  { hour: 17.8, ...DAY },
  { hour: 19.2, ...LOW_SUN },
  { hour: 20, ...TWILIGHT },
  { hour: 20.8, ...NIGHT },
  { hour: 24, ...NIGHT },
];

export function newDaylight(): Daylight {
  return {
    ambient: new Float32Array(3),
    zenith: new Float32Array(3),
    horizon: new Float32Array(3),
    darkness: 0,
  };
}

/** `time` is in seconds after any midnight. */
export function daylightAt(time: number, into: Daylight): Daylight {
  const hour = (Math.max(time, 0) % SECONDS_PER_DAY) / 3600;
  let next = 1;
  while (HOURS[next].hour <= hour) next++;

  const before = HOURS[next - 1];
  const after = HOURS[next];
  const share = (hour - before.hour) / (after.hour - before.hour);

  blend(before.ambient, after.ambient, share, into.ambient);
  blend(before.zenith, after.zenith, share, into.zenith);
  blend(before.horizon, after.horizon, share, into.horizon);
  into.darkness = mix(before.darkness, after.darkness, share);

  return into;
}

function blend(from: number, to: number, share: number, into: Float32Array): void {
  for (let channel = 0; channel < 3; channel++) {
    const shift = 16 - 8 * channel;
    into[channel] = mix((from >> shift) & 0xff, (to >> shift) & 0xff, share) / 0xff;
  }
}
