/** A real server on a free port, whose clock moves only when a test moves it. */

import { setTimeout as yieldFor } from 'node:timers/promises';
import type { RequestHandler } from 'express';
import type { AccessOptions } from '../../server/access/access.ts';
import { DEFAULT_LIMITS } from '../../server/cli/serve.ts';
import { startServer } from '../../server/http/server.ts';
import type { SourcedMap } from '../../server/library/load-map.ts';
import { BEAT_MS, type BeatListener, type Metronome } from '../../server/rooms/metronome.ts';
import type { Limits } from '../../server/store/quota.ts';
import { openStore } from '../../server/store/store.ts';
import type { NewGame } from '../../shared/protocol.ts';
import { seconds } from '../../shared/units.ts';
import { openTestDatabase } from './store/test-database.ts';
import { shippedMaps } from './shipped-maps.ts';

const LONGEST_RUN = seconds(3 * 60 * 60);
const BEATS_BETWEEN_BREATHS = 20;

/** Everyone in a test comes from one address, and in no time at all. */
const FROM_ONE_ADDRESS = { 'games-per-address': 1000, requests: 1e6, checks: 1e6, creations: 1e6 };

class HandMetronome implements Metronome {
  private readonly listeners = new Set<BeatListener>();

  onBeat(listener: BeatListener) {
    this.listeners.add(listener);

    return () => void this.listeners.delete(listener);
  }

  beat(elapsedMs = BEAT_MS) {
    for (const listener of [...this.listeners]) listener(elapsedMs);
  }
}

export interface TestServerOptions {
  /** The shipped maps by default. */
  maps?: SourcedMap[];
  seed?: number;
  client?: RequestHandler;
  /** With no data folder, the store is in memory. */
  data?: string;
  limits?: Partial<Limits>;
  access?: AccessOptions;
  port?: number;
}

export type TestServer = Awaited<ReturnType<typeof startTestServer>>;

export async function startTestServer({
  maps = shippedMaps(),
  seed = 1,
  client,
  data,
  limits,
  access,
  port = 0,
}: TestServerOptions = {}) {
  const metronome = new HandMetronome();
  const db = await openTestDatabase(data);
  const store = await openStore(db, { ...DEFAULT_LIMITS, ...limits });
  const server = await startServer({
    port,
    host: '127.0.0.1',
    maps,
    store,
    seed,
    client,
    metronome,
    access: { ...access, limits: { ...FROM_ONE_ADDRESS, ...access?.limits } },
  });
  const url = `http://127.0.0.1:${server.address.port}`;
  let closing: Promise<string[]> | undefined;

  async function beatAndKeepUp(): Promise<void> {
    metronome.beat();
    for (const { keeper } of server.games.inMemory())
      if (keeper.shared && keeper.lagging) await keeper.secure();
  }

  const post = (path: string, body: unknown) =>
    fetch(url + path, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });

  return {
    url,
    games: server.games,
    app: server.app,
    db,
    store,
    post,

    /** Resolves to the codes of the games that could not be saved. */
    close: () => (closing ??= server.close().finally(() => store.close())),

    /** Resolves to the game's code. */
    async createGame(wanted: NewGame = {}): Promise<string> {
      const { code } = (await (await post('/api/games', wanted)).json()) as { code: string };

      return code;
    },

    /** The server's own side of a game: `.game` is the simulation, and `.state` what clients are sent. */
    sitting(code: string) {
      const room = server.games.find(code);
      if (!room) throw new Error(`There is no game ${code}.`);

      return room.sitting;
    },

    /** A beat is a tenth of a second of real time: one tick at 1x. */
    beat(count = 1, elapsedMs = BEAT_MS): void {
      for (let beat = 0; beat < count; beat++) metronome.beat(elapsedMs);
    },

    /** As `beat`, but it lets the store keep up, since a game in a shared store waits for that. */
    async play(count: number): Promise<void> {
      for (let beat = 0; beat < count; beat++) await beatAndKeepUp();
    },

    /** Beats until the condition holds, and not once more. */
    async runUntil(condition: () => unknown, mostBeats = LONGEST_RUN): Promise<void> {
      for (let beats = 0; !condition(); beats++) {
        if (beats >= mostBeats) throw new Error(`After ${beats} beats, still not: ${condition.toString()}`);

        await beatAndKeepUp();
        if (beats % BEATS_BETWEEN_BREATHS === 0) await yieldFor(0);
      }
    },

    /**
     * Does something that sends commands, and gives them the one tick that judges them. Game time stands still
     * until they arrive, so the outcome is the same however slow the machine.
     */
    async judge<Result>(code: string, act: () => Result, commands = 1): Promise<Awaited<Result>> {
      const { running } = this.sitting(code);
      const acting = Promise.resolve(act());
      const failure = acting.then(() => new Promise<never>(() => {}));

      while (running.ordersWaiting < commands) await Promise.race([yieldFor(2), failure]);
      metronome.beat();

      return acting;
    },

    /** Beats in real time until the function that it returns is called: for looking at things, not for tests. */
    runFreely(): () => void {
      const timer = setInterval(() => metronome.beat(), BEAT_MS).unref();

      return () => clearInterval(timer);
    },
  };
}
