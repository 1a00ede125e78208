import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { Api } from '../../../client/net/api.ts';
import { PING_INTERVAL_MS, PINGS_UNTIL_DEAD } from '../../../client/net/line.ts';
import { LiveSession } from '../../../client/net/live-session.ts';
import type { SeatRequest } from '../../../shared/protocol.ts';
import { eventually, useTable } from '../../server/rooms/table.ts';
import { signalIndex, WEST } from '../../server/two-boxes/two-boxes.ts';

const table = useTable();

const SET_ROUTE = { kind: 'set-route', signal: '1', exit: '3' } as const;

afterEach(() => vi.useRealTimers());

async function join(request: SeatRequest = {}) {
  const session = await LiveSession.join(new Api(table.server.url), table.code, request);

  onTestFinished(() => session.leave());

  return session;
}

const room = () => table.server.games.find(table.code)!;
const socketOnServer = () => room().clients[0].ref as any;

const nextConnectionState = (session: LiveSession, wanted: string) =>
  new Promise<void>((resolve) => session.onChange(() => session.connection === wanted && resolve()));

test('a session has its chart and the whole state as soon as it has joined', async () => {
  const session = await join({ name: 'Sam' });

  expect(session.me.name).toBe('Sam');
  expect(session.isHost).toBe(true);
  expect(session.observed.signals).toHaveLength(session.chart.layout.signals.length);
  expect(session.observed.signalSight(signalIndex('1'))?.aspect).toBe('red');
  expect((await session.why({ kind: 'signal', id: '1' }))?.summary).toBeTruthy();
});

test('joining a game that is not there says so', async () => {
  await expect(LiveSession.join(new Api(table.server.url), 'AAAAA', {})).rejects.toThrow(
    'No game has the code',
  );
});

test('a command given offline is refused and never sent, and the post comes back by itself', async () => {
  const session = await join();
  const { observed } = session;

  await session.ask('post', { post: WEST });

  const dropped = nextConnectionState(session, 'reconnecting');

  socketOnServer().terminate();
  await dropped;
  expect(await session.send(SET_ROUTE)).toMatchObject({ kind: 'no-connection' });

  await eventually(() => session.connection).toBe('connected');
  await session.why({ kind: 'signal', id: '1' });
  expect(table.sitting().running.ordersWaiting).toBe(0);
  expect(session.post).toEqual(WEST);

  expect(await table.server.judge(table.code, () => session.send(SET_ROUTE))).toBeUndefined();
  expect(observed.signals[signalIndex('1')].route).not.toBe(-1);
});

test('a link that falls silent is shown as slow, then given up and replaced', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });

  const session = await join();

  await session.why({ kind: 'signal', id: '1' });
  socketOnServer().pause();

  vi.advanceTimersByTime(PINGS_UNTIL_DEAD * PING_INTERVAL_MS);
  expect(session.connection).toBe('slow');

  vi.advanceTimersByTime(PING_INTERVAL_MS);
  expect(session.connection).toBe('reconnecting');

  const stalled = socketOnServer();

  await nextConnectionState(session, 'connected');
  expect(session.state.players.size).toBe(1);
  stalled.terminate();
});

test('a quiet game is not mistaken for a dead link', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval'] });

  const session = await join();

  for (let ping = 0; ping < 3 * PINGS_UNTIL_DEAD; ping++) {
    await session.why({ kind: 'signal', id: '1' });
    vi.advanceTimersByTime(PING_INTERVAL_MS);
    expect(session.connection).toBe('connected');
  }
});

test('a hidden tab, whose timers run once a minute, keeps its one connection', async () => {
  vi.useFakeTimers({ toFake: ['setInterval', 'clearInterval', 'Date'] });

  const session = await join();
  const socket = socketOnServer();

  for (let minute = 0; minute < 3 * PINGS_UNTIL_DEAD; minute++) {
    await session.why({ kind: 'signal', id: '1' });
    vi.setSystemTime(Date.now() + 60_000);
    vi.advanceTimersByTime(PING_INTERVAL_MS);
  }

  expect(session.connection).toBe('connected');
  expect(socketOnServer()).toBe(socket);
});

test('a session that is replaced from another tab does not fight back', async () => {
  const first = await join();
  const second = await join({ token: first.token });

  await eventually(() => first.connection).toBe('replaced');
  expect(await first.send(SET_ROUTE)).toMatchObject({ kind: 'no-connection' });
  expect(second.connection).toBe('connected');
});

test('a session stops trying once its game has gone', async () => {
  const session = await join();

  await table.server.store.recordings.delete(table.sitting().recording);
  await room().disconnect();
  await eventually(() => session.connection).toBe('ended');
  expect(session.whyEnded).toContain('It may have been deleted');
});

test('a session does not reopen a game that its host has saved and closed', async () => {
  const [host, guest] = [await join(), await join()];

  expect(await host.ask('save', {})).toBeUndefined();
  await eventually(() => guest.connection).toBe('saved');
  expect(await guest.send(SET_ROUTE)).toMatchObject({ kind: 'no-connection' });
});

test('a spectator who loses the connection comes back as a spectator', async () => {
  const session = await join({ spectator: true });
  const dropped = nextConnectionState(session, 'reconnecting');

  socketOnServer().terminate();
  await dropped;
  await eventually(() => session.connection).toBe('connected');
  expect(session.me).toMatchObject({ spectator: true, host: false });
});

test('a page that was open before an upgrade is told to reload, and does not rejoin', async () => {
  const api = new Api(table.server.url);
  const session = await LiveSession.join(api, table.code, {});
  const seat = api.seat.bind(api);
  const ended = nextConnectionState(session, 'ended');

  api.seat = async (...asked) => ({ ...(await seat(...asked)), stateShape: 'another' });
  socketOnServer().terminate();
  await ended;
  expect(session.whyEnded).toContain('Reload this page');
});
