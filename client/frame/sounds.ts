/** What a signal box sounds like. */

import { audioOutput } from '../sound/sound.ts';
import { buzz, ring, thud } from '../sound/voices.ts';
import type { BellSounds } from './logic/block-bell.ts';
import type { SignalBox } from './logic/signal-box.ts';
import { warningsIn } from './logic/warnings.ts';

/** A signalman tells his bells apart by ear. Each overtone is its ratio to the note, and its share of the sound. */
const BELLS = [
  { note: 1245, seconds: 1.5, overtones: { 1: 1, 1.004: 0.5, 2.71: 0.5, 5.15: 0.2 } },
  { note: 784, seconds: 2, overtones: { 1: 1, 1.007: 0.6, 2.32: 0.55, 4.25: 0.3 } },
  { note: 523, seconds: 0.7, overtones: { 1: 1, 1.48: 0.8, 2.9: 0.5, 3.7: 0.3 } },
  { note: 1760, seconds: 1.1, overtones: { 1: 1, 2.05: 0.4, 3.4: 0.2 } },
];
const BELL_LOUDNESS = 0.2;
const TREMBLER = { strokes: 18, apart: 0.045 };
const TUNNEL_ALARM_EVERY_MS = 4000;

function play(sound: (output: AudioNode) => void): void {
  const output = audioOutput();

  // A suspended context would save its sounds up, and play them all at once.
  if (output?.context.state === 'running') sound(output.master);
}

export function bellSounds(place: number): BellSounds {
  const { note, seconds, overtones } = BELLS[place % BELLS.length];

  return {
    bell: (inMs) =>
      play((output) => {
        const delay = inMs / 1000;

        thud(output, { frequency: 4000, loudness: 0.2, seconds: 0.03, delay });
        for (const [key, share] of Object.entries(overtones)) {
          const ratio = Number(key);
          const loudness = BELL_LOUDNESS * share;

          ring(output, { frequency: note * ratio, loudness, seconds: seconds / ratio, delay });
        }
      }),
    tapper: (inMs) =>
      play((output) => thud(output, { frequency: 1500, loudness: 0.5, seconds: 0.06, delay: inMs / 1000 })),
  };
}

/** The catch lifts, the rodding runs, and the lever crashes into its notch. */
function leverSwings(output: AudioNode): void {
  thud(output, { frequency: 3500, loudness: 0.25, seconds: 0.05 });
  thud(output, { frequency: 500, loudness: 0.2, seconds: 0.6, delay: 0.08 });
  thud(output, { frequency: 260, loudness: 1, seconds: 0.35, delay: 0.48 });
  for (const frequency of [187, 431, 1130])
    ring(output, { frequency, loudness: 0.07, seconds: 0.35, delay: 0.48 });
}

function catchRattles(output: AudioNode): void {
  for (const delay of [0, 0.11]) thud(output, { frequency: 2200, loudness: 0.35, seconds: 0.06, delay });
}

function instrumentClicks(output: AudioNode): void {
  thud(output, { frequency: 900, loudness: 0.45, seconds: 0.09 });
}

function buzzer(output: AudioNode): void {
  for (const delay of [0, 0.6]) buzz(output, { frequency: 190, loudness: 0.06, seconds: 0.4, delay });
}

const trembler = (frequency: number) => (output: AudioNode) => {
  for (let stroke = 0; stroke < TREMBLER.strokes; stroke++)
    ring(output, { frequency, loudness: 0.07, seconds: 0.25, delay: stroke * TREMBLER.apart });
};

/** Sounds everything in the box but its block bells. Returns a way to stop. */
export function listenTo(box: SignalBox): () => void {
  const { session, levers, ends } = box;
  const shelf = () => ends.map((end) => session.observed.sectionEnds[end]);
  const read = () => ({
    seeks: session.replay?.seeks,
    levers: levers.map((lever) => session.observed.levers[lever].lie).join(),
    shelf: shelf()
      .map(({ handle, incoming, outgoing, token, accepting }) => [
        handle,
        incoming,
        outgoing,
        token,
        accepting,
      ])
      .join(),
    warnings: warningsIn(box),
  });
  let before = read();

  const tunnelAlarm = setInterval(() => {
    if (!session.observed.paused && shelf().some((end) => end.tunnelAlarm)) play(trembler(2100));
  }, TUNNEL_ALARM_EVERY_MS);

  const stops = [
    () => clearInterval(tunnelAlarm),
    box.notice.subscribe((notice) => notice && play(catchRattles)),
    session.onEvent(({ kind, things }) => {
      if (kind === 'telephone' && things[0]?.kind === 'box' && things[0].id === box.id) play(trembler(1480));
    }),
    session.onChange(() => {
      const [was, is] = [before, read()];

      before = is;
      if (is.seeks !== was.seeks) return;

      if (is.levers !== was.levers) play(leverSwings);
      if (is.shelf !== was.shelf) play(instrumentClicks);
      if (is.warnings.some((warning) => !was.warnings.includes(warning))) play(buzzer);
    }),
  ];

  return () => stops.forEach((stop) => stop());
}
