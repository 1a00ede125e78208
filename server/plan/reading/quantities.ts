/** Measurements as people write them. Each reader gives SI units, or undefined for text that is not one. */

import { CHAIN, MILE, YARD, kmh, mph } from '../../../shared/units.ts';

type Units = ReadonlyMap<string, number>;

const units = (sizes: Record<string, number>): Units => new Map(Object.entries(sizes));

const LENGTHS = units({ '': 1, m: 1, km: 1000, yd: YARD, ch: CHAIN });
const SPEEDS = units({ mph: mph(1), 'km/h': kmh(1) });
const DURATIONS = units({ s: 1, m: 60, min: 60, h: 3600 });
const MASSES = units({ t: 1000, kg: 1 });
const POWERS = units({ kw: 1000, hp: 745.7 });
const FORCES = units({ kn: 1000 });
const DECELERATIONS = units({ '': 1, 'm/s2': 1, 'm/s²': 1 });

const NUMBER = String.raw`(?:\d+(?:\.\d+)?|\.\d+)`;
const MEASURE = new RegExp(String.raw`^([+-]?${NUMBER})\s*(\D\S*)?$`);
const MILEAGE = new RegExp(String.raw`^(\d+)\s*m\s*(${NUMBER})\s*ch$`, 'i');
const RATIO = new RegExp(String.raw`^([+-]?)1\s*(?:/|in)\s*(${NUMBER})$`, 'i');
const DURATION_PARTS = /(?<=[a-z])\s*(?=\d)/i;
const CLOCK = /^(\d{1,2}):([0-5]\d)(?::([0-5]\d))?(?:\s*([ap])\.?m\.?)?$/i;

function measure(text: string, known: Units): number | undefined {
  const [, amount, unit = ''] = MEASURE.exec(text) ?? [];
  const size = known.get(unit.toLowerCase());

  return amount === undefined || size === undefined ? undefined : Number(amount) * size;
}

/** To the millimetre, so that `1.1 km` and `1100` are the same place. */
export function readLength(text: string): number | undefined {
  const mileage = MILEAGE.exec(text);
  const metres = mileage ? Number(mileage[1]) * MILE + Number(mileage[2]) * CHAIN : measure(text, LENGTHS);

  return metres === undefined ? undefined : Math.round(metres * 1000) / 1000 + 0;
}

export function readSpeed(text: string): number | undefined {
  const speed = measure(text, SPEEDS);
  if (speed === undefined) return undefined;

  // Rules turn on speeds such as exactly 50 mph, so the figure must be the very one that `mph` gives.
  return /mph$/i.test(text) ? mph(parseFloat(text)) : kmh(parseFloat(text));
}

export const readMass = (text: string): number | undefined => measure(text, MASSES);
export const readPower = (text: string): number | undefined => measure(text, POWERS);
export const readForce = (text: string): number | undefined => measure(text, FORCES);
export const readDeceleration = (text: string): number | undefined => measure(text, DECELERATIONS);

/** `90 s`, `3 min`, `2h` or `1h30m`. */
export function readDuration(text: string): number | undefined {
  if (text === '0') return 0;

  let total = 0;
  for (const part of text.split(DURATION_PARTS)) {
    const duration = measure(part, DURATIONS);
    if (duration === undefined || duration < 0) return undefined;
    total += duration;
  }

  return total;
}

/** `1/200`, `-1 in 200`, `0.5%` or `level`, as rise over run. */
export function readGradient(text: string): number | undefined {
  if (text === 'level' || text === '0') return 0;

  const ratio = RATIO.exec(text);

  return ratio ? (ratio[1] === '-' ? -1 : 1) / Number(ratio[2]) : measure(text, units({ '%': 0.01 }));
}

/** Seconds after midnight. Hours may pass 24, and a spreadsheet's `6:05:00 PM` is understood. */
export function readClock(text: string): number | undefined {
  const clock = CLOCK.exec(text);
  if (!clock) return undefined;

  const [, hours, minutes, seconds = '0', halfOfDay] = clock;
  let hour = Number(hours);

  if (halfOfDay !== undefined) {
    if (hour > 12) return undefined;
    hour = (hour % 12) + (halfOfDay.toLowerCase() === 'p' ? 12 : 0);
  }

  return hour * 3600 + Number(minutes) * 60 + Number(seconds);
}
