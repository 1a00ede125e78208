/**
 * Between beats and codes. Beats are times in milliseconds by the tapper's own clock, so no delay on the way can
 * change their rhythm. Nothing here assumes a pace: a pause is whatever is clearly longer than the other gaps.
 */

import { BELL_CODES, codeWithBeats, type BellCode } from './bell-codes.ts';

/** No code has more, with a few to spare for a slip. */
export const MOST_BEATS = 24;

/** A pause is at least this many times the longest gap within a group. */
const CLEAR_PAUSE = 1.75;

/** One that stands out less than that is believed only if it is long against the usual gap, and makes a code. */
const FAINT_PAUSE = { step: 1.35, usual: 2 };

/** With no pause, no gap is more than this many times the usual one. */
const EVEN = 1.7;

/** Milliseconds from one beat to the next from a practised hand, and how many of those make a pause. */
const STEADY_BEAT = 280;
const PAUSE = 3;

/** The silence that ends a code: in the tapper's own beats, and its bounds in milliseconds. */
const ENDING = { beats: 5.5, least: 1100, most: 2200 };

export interface Reading {
  /** Such as `3-1`; empty when the groups cannot be told apart. */
  beats: string;
  /** Undefined too when the groups are clear, but make no code. */
  code: BellCode | undefined;
}

const gapsOf = (times: readonly number[]): number[] =>
  times.slice(1).map((time, at) => Math.max(1, time - times[at]));

export function readBeats(times: readonly number[]): Reading {
  const gaps = gapsOf(times);
  const sorted = gaps.toSorted((a, b) => a - b);
  const steps = sorted.slice(1).map((gap, at) => gap / sorted[at]);
  const step = Math.max(1, ...steps);
  const shortest = steps.indexOf(step) + 1;
  const usual = (count: number) => sorted[Math.floor((count - 1) / 2)];

  if (step >= CLEAR_PAUSE) return grouped(gaps, sorted[shortest]);
  if (gaps.length === 0 || sorted.at(-1)! <= usual(gaps.length) * EVEN) return grouped(gaps, Infinity);

  const guess = grouped(gaps, sorted[shortest]);
  const likely = step >= FAINT_PAUSE.step && sorted[shortest] >= usual(shortest) * FAINT_PAUSE.usual;

  return likely && guess.code ? guess : { beats: '', code: undefined };
}

function grouped(gaps: number[], pause: number): Reading {
  const groups = [1];

  for (const gap of gaps) {
    if (gap >= pause) groups.push(1);
    else groups[groups.length - 1]++;
  }

  const beats = groups.join('-');

  return { beats, code: codeWithBeats(beats) };
}

/** How long after the last of these beats the code can be taken as finished. */
export function silenceAfter(times: readonly number[]): number {
  const beat = Math.min(...gapsOf(times));

  return Math.min(ENDING.most, Math.max(ENDING.least, beat * ENDING.beats));
}

/** The times of a code's beats, as a practised hand would tap it. */
export function rhythmOf(code: BellCode): number[] {
  const times: number[] = [];

  for (const group of BELL_CODES[code].beats.split('-')) {
    const start = times.length === 0 ? 0 : times.at(-1)! + PAUSE * STEADY_BEAT;

    for (let beat = 0; beat < Number(group); beat++) times.push(start + beat * STEADY_BEAT);
  }

  return times;
}
