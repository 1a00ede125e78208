import fc from 'fast-check';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { CODE_CARD, readingOf } from '../../../client/frame/logic/bell-words.ts';
import { Listener } from '../../../client/frame/logic/listener.ts';
import { Tapper } from '../../../client/frame/logic/tapper.ts';
import { sectionEndIndication } from '../../../server/game/box-observation.ts';
import { ALL_CODES, BELL_CODES, type BellCode } from '../../../shared/bell-codes.ts';
import { MOST_BEATS, readBeats, rhythmOf } from '../../../shared/bell-rhythm.ts';
import { railwayOf, THREE_BOXES } from '../../server/railway/boxes/frames.ts';

const TICK_MS = 100;
const JITTER_MS = 200;
const NO_LAG = { up: [0], down: [0] };
/** Longer than the silence that ends a code, with the way there and back. */
const SETTLING_MS = 4000;

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const between = (min: number, max: number) => fc.double({ min, max, noNaN: true });
const series = (each: fc.Arbitrary<number>) =>
  fc.array(each, { minLength: MOST_BEATS, maxLength: MOST_BEATS });

/** Beats a second, and how much longer or shorter than it should be each gap is. The limits are often drawn. */
const hands = fc.record({
  pace: fc.oneof(between(2, 6), fc.constantFrom(2, 6)),
  slips: series(
    fc.oneof(fc.integer({ min: 750, max: 1250 }), fc.constantFrom(750, 1250)).map((it) => it / 1000),
  ),
});
const delays = series(fc.oneof(fc.nat(JITTER_MS), fc.constantFrom(0, JITTER_MS)));

function gapsOf(code: BellCode, { pace, slips }): number[] {
  return BELL_CODES[code].beats
    .split('-')
    .flatMap((count) => [3, ...Array(Number(count) - 1).fill(1)])
    .slice(1)
    .map((beats, at) => Math.round((beats * slips[at] * 1000) / pace));
}

const timesOf = (gaps: number[]) => gaps.reduce((times, gap) => [...times, times.at(-1)! + gap], [0]);

/** Like a socket, it delays each message but never lets one overtake another. */
function network(lags: () => number[]) {
  let [sent, free] = [0, 0];

  return (deliver: () => void) => {
    free = Math.max(free, performance.now() + lags()[sent++ % lags().length]);
    setTimeout(deliver, free - performance.now());
  };
}

/** A hand at Ashby and an ear at Birch, with the real railway between them. */
function bellWire() {
  const { line, ashby, birch } = railwayOf(THREE_BOXES);
  const end = ashby.end(birch);
  const section = line.game.map.tables.sections[end >> 1].id;
  const struck: number[] = [];
  const ear = new Listener((inMs) => struck.push(performance.now() + inMs));
  let lags = NO_LAG;
  const [up, down] = [network(() => lags.up), network(() => lags.down)];
  const tapper = new Tapper(
    (stroke) => up(() => line.game.submit({ box: 'ashby', section, ...stroke })),
    false,
  );

  setInterval(() => {
    line.tick();

    const [rung, tick] = [sectionEndIndication(line.game, end), line.state.tick];

    down(() => ear.follow(rung, { tick, speed: 1, replay: false }));
  }, TICK_MS);
  vi.advanceTimersByTime(SETTLING_MS);

  return function tap(gaps: number[], through = NO_LAG) {
    lags = through;
    struck.length = 0;

    for (const gap of [...gaps, SETTLING_MS]) {
      tapper.press(performance.now());
      vi.advanceTimersByTime(gap);
    }

    return { heard: ear.ringing.value, gaps: struck.slice(1).map((time, at) => time - struck[at]) };
  };
}

test.each(ALL_CODES)('%s is read at 2 to 6 beats a second, with each gap out by up to a quarter', (code) => {
  fc.assert(
    fc.property(hands, (hand) => readBeats(timesOf(gapsOf(code, hand))).code === code),
    { seed: 5, numRuns: 300 },
  );
});

test('every code is understood, and heard in its own rhythm, through 200 ms of jitter each way', () => {
  const tap = bellWire();

  for (const code of ALL_CODES) {
    fc.assert(
      fc.property(hands, delays, delays, (hand, up, down) => {
        const tapped = gapsOf(code, hand);
        const { heard, gaps } = tap(tapped, { up, down });

        expect(heard.understood).toBe(code);
        expect(gaps).toEqual(tapped);
      }),
      { seed: 5, numRuns: 20 },
    );
  }
});

test('beats held up for longer than that are still understood, and never run together', () => {
  const { heard, gaps } = bellWire()([250, 250, 750], { up: [0, 1500, 0, 0, 0], down: [0] });

  expect(heard.understood).toBe('stopping');
  expect(gaps.slice(1)).toEqual([250, 750]);
});

test('the bell says when it cannot tell, and when the beats make no code', () => {
  const tap = bellWire();

  expect(readingOf(tap([200, 265, 350, 465, 615]).heard)).toMatchObject({
    state: 'unclear',
    words: 'Cannot tell: too uneven',
  });
  expect(readingOf(tap([750, 750, 250]).heard)).toMatchObject({
    state: 'unclear',
    words: '1-1-2 is no code',
  });
});

test('the card lists every code once, and rings each so that it is understood', () => {
  expect(CODE_CARD.flatMap(({ codes }) => codes).sort()).toEqual(ALL_CODES.toSorted());
  expect(ALL_CODES.map((code) => readBeats(rhythmOf(code)).code)).toEqual(ALL_CODES);
});

test('a code that was rung before anyone listened is shown, but not struck', () => {
  const strike = vi.fn();
  const ear = new Listener(strike);

  ear.follow(
    { codes: 3, beats: '0,280', byHand: false, rungAt: 10, understood: 'entering' },
    { tick: 20, speed: 1, replay: false },
  );

  expect(readingOf(ear.ringing.value).words).toBe('Train entering section');
  expect(strike).not.toHaveBeenCalled();
});

test('keeping a token tapper down ends its code and holds, until it is let go', () => {
  const strokes: object[] = [];
  const tapper = new Tapper((stroke) => strokes.push(stroke), true);

  tapper.press(0);
  vi.advanceTimersByTime(SETTLING_MS);
  tapper.release();

  expect(strokes).toEqual([
    { kind: 'beat', at: 0 },
    { kind: 'end-code' },
    { kind: 'hold-down', on: true },
    { kind: 'hold-down', on: false },
  ]);
});
