/** A game that is played and recorded as in a room, with no sockets and no store. */

import { fileURLToPath } from 'node:url';
import { loadMap, type SourcedMap } from '../../../server/library/load-map.ts';
import { BEAT_MS } from '../../../server/rooms/metronome.ts';
import type { Player } from '../../../server/rooms/roster.ts';
import { newGame } from '../../../server/rooms/settings.ts';
import { Sitting } from '../../../server/rooms/sitting.ts';
import type { GameState } from '../../../shared/game-state.ts';
import type { Post } from '../../../shared/posts.ts';
import type { PlayerCommand } from '../../../shared/protocol.ts';
import { END_OF_RECORDING, joinBytes } from '../../../shared/recording/blocks.ts';
import { seconds } from '../../../shared/units.ts';

const CHUNK_EVERY = seconds(1);

export function mapIn(folder: string): SourcedMap {
  const { map, errors } = loadMap(folder);
  if (!map) throw new Error(errors.map((error) => error.message).join('\n'));

  return map;
}

/** One of the maps that are kept beside the server's tests. */
export const testMap = (name: string): SourcedMap =>
  mapIn(fileURLToPath(new URL(`../${name}`, import.meta.url)));

/** A copy as plain data, with figures to the millimetre that a recording keeps. */
export const plain = (state: GameState): Record<string, any> =>
  JSON.parse(JSON.stringify(state), (_, value) => (typeof value === 'number' ? toMillimetres(value) : value));

function toMillimetres(figure: number): number {
  const scale = Math.abs(figure) < 1 ? 1e5 : 1e3;

  return Math.round(figure * scale) / scale + 0;
}

export class Studio {
  readonly sitting: Sitting;
  readonly player: Player;
  readonly chunks: Uint8Array[] = [];

  constructor(map: SourcedMap, seed = 1) {
    this.sitting = new Sitting('TESTS', newGame(map, seed, false), () => undefined);
    this.player = this.sitting.arrive({ name: 'Sam' }).player;
    this.sitting.refresh();
  }

  get state(): GameState {
    return this.sitting.state;
  }

  /** At a speed of more than one, it is recorded only once in that many ticks. */
  run(ticks: number, speed = 1): this {
    this.sitting.running.speed = speed;

    for (let beat = 1; beat <= ticks / speed; beat++) {
      this.sitting.advance(BEAT_MS);
      this.sitting.refresh();
      if (this.state.tick % CHUNK_EVERY === 0) this.keepChunk();
    }

    return this;
  }

  take(post: Post | null): this {
    void this.sitting.answers.post(this.player, { post });

    return this.run(1);
  }

  give(command: PlayerCommand): this {
    void this.sitting.answers.command(this.player, command);

    return this.run(1);
  }

  say(text: string): this {
    void this.sitting.answers.chat(this.player, { text });

    return this.run(1);
  }

  /** The whole recording so far. */
  file(): Uint8Array<ArrayBuffer> {
    this.keepChunk();

    return joinBytes([...this.chunks, END_OF_RECORDING]);
  }

  private keepChunk(): void {
    const chunk = this.sitting.recorder.takeChunk();

    if (chunk) this.chunks.push(chunk);
  }
}
