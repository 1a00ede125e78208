/** A game of Two Boxes on a real server, and bare Colyseus clients to sit at it. */

import { Client } from '@colyseus/sdk';
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { GameState } from '../../../shared/game-state.ts';
import type { Post } from '../../../shared/posts.ts';
import type { Reply, Seat, SeatRequest, ServerMessages } from '../../../shared/protocol.ts';
import { startTestServer, type TestServer } from '../test-server.ts';
import { FIRST_TRAIN, twoBoxes } from '../two-boxes/two-boxes.ts';

const PATIENCE = { timeout: 60_000, interval: 5 };

export const eventually = <Value>(read: () => Value) => expect.poll(read, PATIENCE);

export type Guest = Awaited<ReturnType<typeof sitDown>>;

/** `url` is where the socket goes, for a test that puts something in between. */
export async function sitDown(server: TestServer, code: string, request: SeatRequest, url = server.url) {
  const seat = (await (await server.post(`/api/games/${code}/seats`, request)).json()) as Seat;
  const room = await new Client(url).consumeSeatReservation<GameState>(seat.reservation, GameState);
  const heard: { type: string | number; message: any }[] = [];
  const closed = new Promise<number>((resolve) => room.onLeave(resolve));

  room.reconnection.enabled = false;

  const welcome = await new Promise<ServerMessages['welcome']>((resolve) =>
    room.onMessage('*', (type, message) =>
      type === 'welcome' ? resolve(message) : heard.push({ type, message }),
    ),
  );
  const ask = (type: string, message?: unknown) =>
    room.request<unknown, Reply>(type, message, { timeout: 60_000 });
  const onServer = () => server.sitting(code).roster.players.find(({ id }) => id === welcome.player);

  return {
    room,
    welcome,
    closed,
    ask,
    state: room.state,
    me: () => room.state.players.get(welcome.player)!,
    heard: (wanted: keyof ServerMessages) =>
      heard.filter(({ type }) => type === wanted).map(({ message }) => message),
    take: async (post: Post | null) => (await ask('post', { post })).refusal,
    /** Resolves once all that the server has sent so far has arrived. */
    catchUp: () => new Promise((resolve) => room.ping(resolve)),

    /** Loses the connection without a word. */
    async drop() {
      room.connection.close();
      await vi.waitUntil(() => !onServer()?.connected, PATIENCE);
    },
  };
}

export const GROUND = ['signalSights', 'pointsSights', 'trains', 'desks'] as const;

/** What the server means this guest to have: all but the ground, and so much of that as is in their view. */
export function serversViewFor(server: TestServer, guest: Guest) {
  const room = server.games.find(guest.room.roomId)!;
  const { view } = room.clients.get(guest.room.sessionId)!;
  const whole: any = room.state.toJSON();

  for (const collection of GROUND) {
    for (const [key, thing] of room.state[collection]) {
      if (!view!.has(thing)) delete whole[collection][key];
    }
  }

  return whole;
}

/** Gives each test a new server and game. */
export function useTable() {
  const table = {
    server: undefined as unknown as TestServer,
    code: '',
    sitting: () => table.server.sitting(table.code),
    join: (request: SeatRequest = {}, code = table.code) => sitDown(table.server, code, request),

    async joinAt(post: Post, request: SeatRequest = {}) {
      const guest = await table.join(request);

      expect(await guest.take(post)).toBeUndefined();

      return guest;
    },

    untilOnRailway: (train = FIRST_TRAIN) =>
      table.server.runUntil(() => table.sitting().state.trains.has(train.id)),

    /** Gives a command that is expected to reach the railway, and the tick that judges it. */
    command: async (guest: Guest, command: object, code = table.code) =>
      (await table.server.judge(code, () => guest.ask('command', command))).refusal,
  };

  beforeEach(async () => {
    table.server = await startTestServer({ maps: [twoBoxes] });
    table.code = await table.server.createGame();
  });
  afterEach(() => table.server.close());

  return table;
}
