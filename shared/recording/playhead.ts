/** A place in a recording, and the game's state there: the same state that a live spectator is sent. */

import { GameState } from '../game-state.ts';
import { COLLECTIONS, listIn, mapIn, type Fields } from './collections.ts';
import { lengthFor } from './fit.ts';
import { unpack } from './packing.ts';
import type { Recording } from './recording.ts';
import { readReel, type Moment, type Step } from './reel.ts';

/** How many of the things, which are in order of time, are at or before a tick. */
export function countUpTo<Thing>(
  things: readonly Thing[],
  tick: number,
  tickOf: (thing: Thing) => number,
): number {
  let [low, high] = [0, things.length];

  while (low < high) {
    const middle = (low + high) >> 1;

    if (tickOf(things[middle]) <= tick) low = middle + 1;
    else high = middle;
  }

  return low;
}

export class Playhead {
  /** It changes in place. */
  readonly state = new GameState();
  private reel = -1;
  private moments: Moment[] = [];
  private played = 0;

  constructor(private readonly recording: Recording) {
    this.seek(recording.firstTick);
  }

  /** A tick outside the recording gives its nearer end. */
  seek(wanted: number): void {
    const { reels, firstTick, lastTick } = this.recording;
    const tick = Math.min(Math.max(Math.floor(wanted), firstTick), lastTick);
    const reel = countUpTo(reels, tick, (it) => it.firstTick) - 1;

    if (reel !== this.reel) this.moments = readReel(unpack(reels[reel].blocks)).moments;
    if (reel !== this.reel || tick < this.state.tick) this.rewind();
    this.reel = reel;

    for (; this.moments[this.played]?.tick <= tick; this.played++) {
      for (const step of this.moments[this.played].steps) this.take(step);
    }
    this.state.tick = tick;
    this.fillOut();
  }

  /** An older recording may lack a whole list that views expect. */
  private fillOut(): void {
    for (const collection of COLLECTIONS) {
      const length = lengthFor(this.recording.chart, collection) ?? 0;
      const list = listIn(this.state, collection);

      while (length > 0 && list.length < length) list.push(new collection.Made() as Fields);
    }
  }

  /** Removes whatever the keyframe lacks. The keyframe itself sets every field of the rest. */
  private rewind(): void {
    for (const collection of COLLECTIONS) {
      const steps = this.moments[0].steps.filter((step) => step.collection === collection);
      const kept = new Set(steps.map((step) => step.key));

      if (collection.kind === 'list') this.take({ collection, key: kept.size, fields: null });
      if (collection.kind !== 'map') continue;

      for (const key of [...mapIn(this.state, collection).keys()]) {
        if (!kept.has(key)) this.take({ collection, key, fields: null });
      }
    }
    this.played = 0;
  }

  private take({ collection, key, fields }: Step): void {
    if (collection.kind === 'game') {
      Object.assign(this.state, fields);
    } else if (collection.kind === 'list') {
      const list = listIn(this.state, collection);

      if (!fields) while (list.length > Number(key)) list.pop();
      else if (key === list.length) list.push(Object.assign(new collection.Made(), fields));
      else Object.assign(list[Number(key)], fields);
    } else {
      const map = mapIn(this.state, collection);
      const record = map.get(String(key));

      if (fields && record) Object.assign(record, fields);
      else if (fields) map.set(String(key), Object.assign(new collection.Made(), fields));
      else if (record) map.delete(String(key));
    }
  }
}
