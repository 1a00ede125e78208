/** The single values of a map file: how each is written, and its limits. */

import { z } from 'zod';
import { FURTHEST_TILE } from '../../../shared/diagram/diagram.ts';
import { kmh } from '../../../shared/units.ts';
import type { At, Span } from '../plan.ts';
import * as quantities from './quantities.ts';
import { suggestion } from './wording.ts';

const FURTHEST_POSITION = 2_000_000;
const LONGEST_NAME = 80;
const LONGEST_PROSE = 2000;
const STEEPEST_GRADIENT = 1 / 10;
const LONGEST_THEATRE_TEXT = 3;

type Reader<T> = (text: string) => T | undefined;

/**
 * The YAML reader hands over only text. Numbers and booleans are allowed as input for the sake of editors, which
 * check a file against these definitions after typing its values in the usual way.
 */
function value<T>(read: Reader<T>, form: string) {
  return z
    .union([z.string(), z.number(), z.boolean()])
    .transform((written, context) => {
      const result = read(String(written));
      if (result !== undefined) return result;

      context.addIssue({ code: 'custom', message: `Write ${form}.` });
      return z.NEVER;
    })
    .describe(form);
}

function between(read: Reader<number>, least: number, most: number): Reader<number> {
  return (text) => {
    const amount = read(text);

    return amount !== undefined && amount >= least && amount <= most ? amount : undefined;
  };
}

function oneOf<T>(meanings: Record<string, T>): Reader<T> {
  return (text) => (Object.hasOwn(meanings, text.toLowerCase()) ? meanings[text.toLowerCase()] : undefined);
}

const readInteger: Reader<number> = (text) => (/^-?\d+$/.test(text) ? Number(text) : undefined);
const readPosition = between(quantities.readLength, -FURTHEST_POSITION, FURTHEST_POSITION);

const readName: Reader<string> = (text) =>
  text !== '' && text.length <= LONGEST_NAME && !/\p{Cc}/u.test(text) ? text : undefined;

const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, ' ').trim();

const readSpan: Reader<Span> = (text) => {
  const [from, to, ...more] = text.split('..').map((end) => readPosition(end.trim()));

  return from !== undefined && to !== undefined && more.length === 0 && from < to ? { from, to } : undefined;
};

function onLine<T>(read: Reader<T>): Reader<{ line: string; where: T }> {
  return (text) => {
    const sign = text.lastIndexOf('@');
    const where = sign > 0 ? read(text.slice(sign + 1).trim()) : undefined;

    return where === undefined ? undefined : { line: text.slice(0, sign).trim(), where };
  };
}

export function choice<const T extends readonly string[]>(options: T) {
  return z
    .enum(options, { error: (issue) => suggestion(String(issue.input), options) })
    .describe(`one of ${options.join(', ')}`);
}

export const version = value(oneOf({ 1: 1 }), '1, the only version of the format that this Lineclear reads');
export const name = value(readName, `a name of 1 to ${LONGEST_NAME} characters, on one line`);

export const path = value(
  (text) => (text !== '' && text.length <= LONGEST_PROSE && !/\p{Cc}/u.test(text) ? text : undefined),
  "a map's name, or the path of its folder or file",
);

export const prose = value(
  (text) => (text.length <= LONGEST_PROSE ? oneLine(text) : undefined),
  `at most ${LONGEST_PROSE} characters`,
);

/** A folded scalar has already turned each blank line into one line break. */
export const paragraphs = value(
  (text) => {
    const parts = text.split(/\n\s*\n/.test(text) ? /\n\s*\n/ : /(?<=[.!?:])\n/);

    return text.length <= 4 * LONGEST_PROSE ? parts.map(oneLine) : undefined;
  },
  `text of at most ${4 * LONGEST_PROSE} characters`,
);

export const flag = value(oneOf({ true: true, yes: true, false: false, no: false }), 'true or false');
export const lie = choice(['N', 'R']);
export const aspects = value(oneOf<2 | 3 | 4>({ 2: 2, 3: 3, 4: 4 }), '2, 3 or 4');
export const row = value(between(readInteger, -500, 500), 'a whole number from -500 to 500');

export const tiles = value(
  between(
    (text) => (/^-?\d+(?:\.\d+)?$/.test(text) ? Number(text) : undefined),
    -FURTHEST_TILE,
    FURTHEST_TILE,
  ),
  `a number of tiles, within ${FURTHEST_TILE} of zero`,
);

export const position = value(readPosition, 'a position such as 2200 or 12m 34ch, within 2000 km of zero');

export const span = value(
  readSpan,
  'two positions with the lower first, such as 0..6200 or 1.2 km..12m 34ch, within 2000 km of zero',
);

export const at = value((text): At | undefined => {
  const place = onLine(readPosition)(text);

  return place && { line: place.line, position: place.where };
}, 'a line and a position on it, such as up@2200 or up@12m 34ch');

export const stretch = value((text) => {
  const place = onLine(readSpan)(text);

  return place && { line: place.line, ...place.where };
}, 'a line and two positions with the lower first, such as up@2830..3080');

export const speed = value(
  between(quantities.readSpeed, kmh(1), kmh(500)),
  'a speed with its unit, such as 60 mph or 100 km/h, from 1 to 500 km/h',
);

export const gradient = value(
  between(quantities.readGradient, -STEEPEST_GRADIENT, STEEPEST_GRADIENT),
  'a gradient no steeper than 1/10, such as 1/200 (rising to the right), -1/200 or level',
);

export const overlap = value(
  between(quantities.readLength, 0, 2000),
  'a length of up to 2 km, such as 183 m or 440 yd',
);

export const duration = value(
  between(quantities.readDuration, 0, 3600),
  'a time of up to an hour with its unit, such as 90 s or 3 min',
);

export const longDuration = value(
  between(quantities.readDuration, 1, 4 * 3600),
  'a time of up to four hours with its unit, such as 20 min',
);

export const clock = value(quantities.readClock, 'a time of day such as 07:30 or 07:30:15');

export const clockSpan = value((text) => {
  const times = text.split('..').map((end) => quantities.readClock(end.trim()));

  return times.length === 2 && times.every((time) => time !== undefined) ? times : undefined;
}, 'two times of day, such as 07:30..07:35');

export const score = value(between(readInteger, 0, 100), 'a whole number from 0 to 100');
export const leverNumber = value(between(readInteger, 1, 999), "a lever's number");

export const indicator = value((text) => {
  if (text === 'none') return null;

  if (/^[1-6]$/.test(text)) return Number(text);

  const shown = text.replace(/^theatre /, '');

  return shown.length <= LONGEST_THEATRE_TEXT ? readName(shown) : undefined;
}, `a junction indicator's position from 1 to 6, "theatre" and up to ${LONGEST_THEATRE_TEXT} characters, or none`);

export const trainLength = value(between(quantities.readLength, 5, 2000), 'a length from 5 m to 2 km');
export const mass = value(between(quantities.readMass, 5e3, 2e7), 'a mass from 5 t to 20000 t');
export const power = value(
  between(quantities.readPower, 2e4, 2e7),
  'a power from 20 kW to 20000 kW, or in hp',
);
export const effort = value(between(quantities.readForce, 5e3, 2e6), 'a force from 5 kN to 2000 kN');

export const braking = value(
  between(quantities.readDeceleration, 0.1, 2),
  'a deceleration from 0.1 m/s2 to 2 m/s2',
);
