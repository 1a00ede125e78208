/** Real time, as rooms feel it. A test swaps in one that beats only when told to. */

import { TICK_SECONDS } from '../../shared/units.ts';

export const BEAT_MS = TICK_SECONDS * 1000;

export type BeatListener = (elapsedMs: number) => void;

export interface Metronome {
  /** Returns a function that stops the listening. */
  onBeat(listener: BeatListener): () => void;
}

export const wallClock: Metronome = {
  onBeat(listener) {
    let last = performance.now();

    const timer = setInterval(() => {
      const now = performance.now();
      const elapsedMs = now - last;

      last = now;
      listener(elapsedMs);
    }, BEAT_MS);

    return () => clearInterval(timer);
  },
};
