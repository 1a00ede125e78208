/** What the weather does to the light, and to how far anything can be seen. */

import { sightingIn, type Weather } from '../../shared/weather.ts';
import type { Daylight } from './daylight.ts';
import { mix } from './site/easing.ts';

/** Metres at which the haze hides everything. */
const VISIBILITY = { clear: 1900, rain: 1400 };
/** A lamp first shows as a smudge this many times further off than it can be read. */
const LOOM = { clear: 1.7, fog: 1.2 };

/** Each is how much of its colour the light loses, and how bright it is left. */
const RAIN = { ambient: [0.8, 0.8], zenith: [0.9, 0.95], horizon: [0.8, 0.8] } as const;
const FOG = { ambient: [0.7, 0.9], horizon: [0.75, 0.92] } as const;

export const lampRangeIn = (weather: Weather): number =>
  sightingIn(weather) * (weather.fog ? LOOM.fog : LOOM.clear);

export function visibilityIn(weather: Weather): number {
  if (weather.fog) return lampRangeIn(weather);

  return weather.rail === 'wet' ? VISIBILITY.rain : VISIBILITY.clear;
}

export function dullByWeather(light: Daylight, { rail, fog }: Weather): void {
  if (rail === 'wet') {
    dull(light.ambient, RAIN.ambient);
    dull(light.zenith, RAIN.zenith);
    dull(light.horizon, RAIN.horizon);
  }

  if (fog) {
    dull(light.ambient, FOG.ambient);
    dull(light.horizon, FOG.horizon);
    light.zenith.set(light.horizon);
  }
}

function dull(colour: Float32Array, [greying, brightness]: readonly [number, number]): void {
  const grey = (colour[0] + colour[1] + colour[2]) / 3;

  for (let channel = 0; channel < 3; channel++)
    colour[channel] = mix(colour[channel], grey, greying) * brightness;
}
