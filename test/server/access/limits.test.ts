import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { request } from 'node:http';
import { connect } from 'node:net';
import { Protocol } from '@colyseus/sdk';
import { afterEach, describe, expect, test, vi } from 'vitest';
import type { WebSocket } from 'ws';
import { DEFAULT_LIMITS } from '../../../server/access/limits.ts';
import { log } from '../../../server/operations/log.ts';
import { EMPTY_GAME_KEPT_MS } from '../../../server/rooms/limits.ts';
import { HANDSHAKE_MS } from '../../../server/rooms/slow-reader.ts';
import { openClass } from '../classes/classroom.ts';
import { eventually, sitDown } from '../rooms/table.ts';
import { apiFor } from '../store/premises.ts';
import type { TestServer } from '../test-server.ts';
import { WEST } from '../two-boxes/two-boxes.ts';
import { answerIn, call, from, KEY, openSocket, serve, showing, withKey, type Answer } from './calling.ts';

const [ONE, OTHER] = [from('203.0.113.1'), from('203.0.113.2')];

const statuses = async (count: number, ask: (index: number) => Promise<Answer>) =>
  (await Promise.all(Array.from({ length: count }, (_, index) => ask(index))))
    .map(({ status }) => status)
    .sort();

const seatIn = (server: TestServer, code: string, body = {}, headers = {}) =>
  call(server, `POST /api/games/${code}/seats`, body, headers);

afterEach(() => void vi.restoreAllMocks());

test('the manual gives every limit with its default', () => {
  const rows = readFileSync('docs/security.md', 'utf8').matchAll(/^\| `([a-z-]+)` +\| ([\d,]+) +\|/gm);

  expect(
    Object.fromEntries([...rows].map(([, name, figure]) => [name, Number(figure.replace(',', ''))])),
  ).toEqual(DEFAULT_LIMITS);
});

describe('games', () => {
  test('are limited for a server, even when all are asked for at once', async () => {
    const server = await serve({ limits: { games: 2 } });

    expect(
      await statuses(3, (index) => call(server, 'POST /api/games', {}, from(`10.0.0.${index}`))),
    ).toEqual([201, 201, 503]);
  });

  test('count against the address that starts or resumes them, until they leave memory', async () => {
    const server = await serve({ limits: { 'games-per-address': 1 } });
    const { code } = (await call(server, 'POST /api/games', {}, OTHER)).body;

    server.beat(1, EMPTY_GAME_KEPT_MS);
    await eventually(() => server.games.find(code)).toBeUndefined();

    expect(await statuses(2, () => call(server, 'POST /api/games', {}, ONE))).toEqual([201, 429]);
    expect((await seatIn(server, code, {}, ONE)).body.error).toContain('as many games open');
    expect(await statuses(3, () => seatIn(server, code, {}, OTHER))).toEqual([201, 201, 201]);
    expect((await seatIn(server, code, {}, ONE)).status).toBe(201);
  });

  test('hold only so many, however many seats were given, but keep a place for one who comes back', async () => {
    const server = await serve({ limits: { players: 2, spectators: 1 } });
    const code = await server.createGame();
    const host = await sitDown(server, code, {});

    for (const { body } of [await seatIn(server, code), await seatIn(server, code)])
      await openSocket(server, body);
    await sitDown(server, code, { spectator: true });

    expect(server.sitting(code).roster.players).toHaveLength(3);
    expect((await seatIn(server, code)).status).toBe(503);
    expect((await seatIn(server, code, { spectator: true })).body.error).toContain('is full');
    expect((await seatIn(server, code, { token: host.welcome.token })).status).toBe(201);
  });
});

test('exercises and screenings are limited for an address', async () => {
  const server = await serve({ limits: { 'copies-per-address': 1, 'screenings-per-address': 1 } });
  const { code } = await openClass(server);
  const { recording } = server.sitting(await server.createGame());

  expect(
    await statuses(2, (index) => call(server, `POST /api/classes/${code}/trainees`, { name: `T${index}` })),
  ).toEqual([201, 429]);
  expect(await statuses(2, () => call(server, `POST /api/recordings/${recording}/screenings`, {}))).toEqual([
    201, 429,
  ]);
});

test.each([
  ['sockets-per-address', 429, 201],
  ['sockets', 503, 503],
])(
  'past the limit on %s, a seat and a socket are refused until one closes',
  async (name, refused, forAnother) => {
    const server = await serve({ limits: { [name]: 1 } });
    const code = await server.createGame();
    const [first, second] = [await seatIn(server, code), await seatIn(server, code)];
    const socket = (await openSocket(server, first.body, ONE)) as WebSocket;

    expect(await openSocket(server, second.body, ONE)).toBe(refused);
    expect((await seatIn(server, code, {}, ONE)).status).toBe(refused);
    expect((await seatIn(server, code, {}, OTHER)).status).toBe(forAnother);

    socket.close();
    await eventually(async () => (await seatIn(server, code, {}, ONE)).status).toBe(201);
  },
);

test('an address may hold only so many connections', async () => {
  const server = await serve({ trustProxy: [], limits: { 'connections-per-address': 1 } });
  const first = connect(Number(new URL(server.url).port), '127.0.0.1');

  await once(first, 'connect');
  await expect(call(server, 'GET /healthz')).rejects.toThrow();
  first.destroy();
  await eventually(() =>
    call(server, 'GET /healthz').then(
      ({ status }) => status,
      () => 0,
    ),
  ).toBe(200);
});

test.each([
  ['requests', 'GET /api/games', undefined, 200],
  ['creations', 'POST /api/games', {}, 201],
  ['checks', 'POST /api/exercises/checks', { railway: 'two-boxes', text: '' }, 200],
])('%s are limited for an address, for a minute', async (name, route, body, success) => {
  const server = await serve({ limits: { [name]: 2 } });

  expect(await statuses(3, () => call(server, route, body, ONE))).toEqual([success, success, 429]);
  expect(Number((await call(server, route, body, ONE)).headers['retry-after'])).toBeGreaterThan(0);
  expect((await call(server, route, body, OTHER)).status).toBe(success);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 61_000 });
  expect((await call(server, route, body, ONE).finally(() => vi.useRealTimers())).status).toBe(success);
});

describe('guessing', () => {
  test.each([
    'games/GUESS/chart',
    'classes/GUESS',
    'recordings/GUESS',
    'recordings/ID/screenings/GUESS/seats',
  ])(
    'at %s soon stops, even for a right code, but not for those with a token or another address',
    async (path) => {
      const server = await serve({ limits: { guesses: 2 } });
      const code = await server.createGame();
      const { token, recording } = (await sitDown(server, code, {})).welcome;
      const route = `${path.endsWith('seats') ? 'POST' : 'GET'} /api/${path.replace('ID', recording)}`;
      const guess = (index: number) => call(server, route.replace('GUESS', `AAAA${index}`), undefined, ONE);

      for (let again = 0; again < 3; again++) expect((await guess(0)).status).toBe(404);
      expect(await statuses(4, (index) => guess(index + 1))).toEqual([404, 429, 429, 429]);
      expect((await seatIn(server, code, {}, ONE)).body.error).toContain('too many wrong codes');
      expect((await seatIn(server, code, { token }, { ...ONE, ...showing(token) })).status).toBe(201);
      expect((await seatIn(server, code, {}, OTHER)).status).toBe(201);
    },
  );

  test('at a password soon stops, even with all the guesses sent at once', async () => {
    const server = await serve({ limits: { guesses: 2 } });
    const code = await server.createGame();

    await (await sitDown(server, code, {})).ask('password', { password: 'right' });

    expect(await statuses(4, (index) => seatIn(server, code, { password: `wrong ${index}` }, ONE))).toEqual([
      401, 401, 429, 429,
    ]);
    expect((await seatIn(server, code, { password: 'right' }, ONE)).status).toBe(429);
    expect(await statuses(3, () => seatIn(server, code, { password: 'right' }, OTHER))).toEqual([
      201, 201, 201,
    ]);
  });

  test("at the operator's key soon stops", async () => {
    const server = await serve({ operatorKey: KEY, limits: { guesses: 2 } });
    const create = (key: string, address: object) =>
      call(server, 'POST /api/games', {}, { ...withKey(key), ...address });

    expect(await statuses(3, (index) => create(`wrong-${index}`, ONE))).toEqual([401, 401, 429]);
    expect([(await create(KEY, ONE)).status, (await create(KEY, OTHER)).status]).toEqual([429, 201]);
  });
});

test('names, chat, bodies and messages can be held to less', async () => {
  const server = await serve({
    limits: { 'name-length': 5, 'chat-length': 8, 'body-bytes': 50, 'message-bytes': 60 },
  });
  const code = await server.createGame();
  const guest = await sitDown(server, code, { name: 'Robin' });

  expect((await seatIn(server, code, { name: 'Robins' })).body.error).toContain('longer than 5');
  expect((await seatIn(server, code, { name: 'x'.repeat(50) })).status).toBe(413);
  expect((await guest.ask('chat', { text: 'Line clear' })).refusal?.text).toContain('longer than 8');

  guest.room.send('chat', { text: 'x'.repeat(60) });
  expect(await guest.closed).toBe(1009);
});

test('a request that stalls, in its headers or its body, is ended and gives up its place', async () => {
  const server = await serve({ limits: { 'body-seconds': 1, uploads: 1 } });
  const headers = { 'content-type': 'application/octet-stream', 'content-length': 1000 };
  const upload = request(`${server.url}/api/recordings`, { method: 'POST', headers }).on('error', () => {});
  const mumbler = connect(Number(new URL(server.url).port), '127.0.0.1');

  upload.write('A start');
  mumbler.write('GET /healthz HTTP/1.1\r\n');

  const [[response], [said]] = await Promise.all([once(upload, 'response'), once(mumbler, 'data')]);

  expect(await answerIn(response)).toMatchObject({
    status: 408,
    body: { error: 'The request came too slowly.' },
  });
  expect(String(said)).toContain('408');
  await eventually(async () => (await call(server, 'POST /api/recordings', new Uint8Array(9))).status).toBe(
    422,
  );
});

describe('a slow reader', () => {
  async function withReader() {
    const server = await serve({ limits: { 'backlog-kb': 64 } });
    const code = await server.createGame();
    const host = await sitDown(server, code, {});
    const { body: seat } = await seatIn(server, code);
    const socket = (await openSocket(server, seat)) as WebSocket;
    const client = server.games.find(code)!.clients.get(seat.reservation.sessionId)!;

    return { server, host, socket, client, isIn: () => server.sitting(code).roster.present().length === 2 };
  }

  test('is dropped once its backlog passes the limit, and nobody else is', async () => {
    const { server, host, socket, client, isIn } = await withReader();
    const line = client.ref as WebSocket;

    socket.send(Uint8Array.of(Protocol.JOIN_ROOM));
    await once(socket, 'message');
    socket.pause();
    server.beat();
    expect(line.readyState).toBe(line.OPEN);

    // The system's own buffers take some megabytes first.
    while (line.bufferedAmount <= 64 * 1024) line.send(Buffer.alloc(32 * 1024));
    server.beat();

    expect(line.readyState).not.toBe(line.OPEN);
    await eventually(isIn).toBe(false);
    expect(await host.take(WEST)).toBeUndefined();
  });

  test('is dropped if it never answers its handshake', async () => {
    const { server, socket, host } = await withReader();

    vi.spyOn(performance, 'now').mockReturnValue(performance.now() + HANDSHAKE_MS + 1);
    server.beat();
    vi.restoreAllMocks();

    await once(socket, 'close');
    expect(await host.take(WEST)).toBeUndefined();
  });
});

describe.each([
  ['a tick', (sitting) => vi.spyOn(sitting.game, 'step')],
  ['the rest of a beat', (sitting) => vi.spyOn(sitting, 'allowForDelay')],
  ['showing the state', (sitting) => vi.spyOn(sitting.recorder, 'capture')],
  ['a message', (sitting) => vi.spyOn(sitting.answers, 'stay')],
  ['an arrival', (sitting) => vi.spyOn(sitting, 'arrive')],
])('an exception in %s', (_, spyOn) => {
  test('saves and pauses that game alone, and its players are told', async () => {
    const server = await serve();
    const logged = vi.spyOn(log, 'error').mockImplementation(() => {});
    const codes = [await server.createGame(), await server.createGame()];
    const [host] = await Promise.all(codes.map((code) => sitDown(server, code, {})));
    const [broken, sound] = codes.map((code) => server.sitting(code));

    server.beat(3);
    spyOn(broken).mockImplementation(() => {
      throw new Error('A slip of the code');
    });
    await host.ask('stay', {});
    await openSocket(server, await apiFor(server).seat(codes[0], {}));
    server.beat(5);

    await eventually(() => [host.state.broken, host.state.paused]).toEqual([true, true]);
    await eventually(async () => (await server.store.saves.load(broken.recording))?.moment.tick).toBe(3);
    expect([broken.running.tick, sound.running.tick, sound.state.broken]).toEqual([3, 8, false]);
    expect(logged).toHaveBeenCalledTimes(1);
  });
});
