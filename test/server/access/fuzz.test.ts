/** Seeded nonsense and near-misses, at a game that has an undisturbed twin. */

import { Protocol } from '@colyseus/sdk';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { MAY_CALL } from '../../../server/access/permissions.ts';
import { openClass } from '../classes/classroom.ts';
import { sitDown, type Guest } from '../rooms/table.ts';
import { railwayOf } from '../store/premises.ts';
import { FIRST_TRAIN, twoBoxes, WEST } from '../two-boxes/two-boxes.ts';
import { call, serve, showing } from './calling.ts';
import { commandsFor, messagesFor } from './samples.ts';

const SEEDS = [1, 2];
const UNHURRIED = { limits: { 'message-rate': 1e5, 'chat-rate': 1e5, guesses: 1e6 } };
const INHERITED = ['__proto__', 'constructor', 'toString', 'hasOwnProperty'];

const awkward = fc.oneof(
  fc.constantFrom<unknown>(
    ...INHERITED,
    '',
    '*',
    '1',
    'west',
    '2A01',
    '\0',
    '\ud800',
    '../..',
    -1,
    0,
    2 ** 53,
    NaN,
    Infinity,
  ),
  fc.jsonValue({ maxDepth: 2 }),
);

/** The sample as it is, with one field changed, or replaced altogether. */
const mutationOf = (sample: object): fc.Arbitrary<unknown> =>
  fc.oneof(
    fc.constant(sample),
    fc.constantFrom(...Object.keys(sample), 'extra').chain((field) => {
      const value: unknown = sample[field];

      return (value instanceof Object ? mutationOf(value) : awkward).map((next) => ({
        ...sample,
        [field]: next,
      }));
    }),
    awkward,
  );

const MESSAGES = messagesFor(twoBoxes.layout, '1');
const commands = fc.constantFrom(...commandsFor(twoBoxes.layout, FIRST_TRAIN.id)).chain(mutationOf);

const messagesExcept = (...left: string[]) =>
  fc.oneof(
    fc.tuple(fc.constant('command'), commands),
    fc
      .constantFrom(...Object.entries(MESSAGES).filter(([type]) => !left.includes(type)))
      .chain(([type, sample]) => fc.tuple(fc.constant(type), mutationOf(sample))),
  );

/** Mostly with a real code and a type, so that they get past the first byte. */
const frames = fc
  .tuple(
    fc.oneof(
      fc.constantFrom([Protocol.ROOM_DATA], [Protocol.ROOM_REQUEST, 1], [Protocol.ROOM_DATA_BYTES]),
      fc.tuple(fc.nat(255)),
    ),
    fc.option(fc.constantFrom(...INHERITED, '*', '', 'clock', 'command')),
    fc.uint8Array({ maxLength: 12 }),
  )
  .map(([code, type, rest]) =>
    Uint8Array.from([...code, ...(type === null ? [] : [0xa0 + type.length, ...Buffer.from(type)]), ...rest]),
  );

async function twins() {
  const server = await serve(UNHURRIED);
  const [code, twin] = [await server.createGame(), await server.createGame()];
  const hosts = [await sitDown(server, code, {}), await sitDown(server, twin, {})];
  const sitting = server.sitting(code);
  const say = () => {
    const { players, speed, door } = sitting.company();

    return { hosts: players.filter(({ host }) => host), speed, door, private: sitting.state.private };
  };

  await server.runUntil(() => sitting.state.trains.size > 0);

  const before = say();

  async function expectUndisturbed() {
    const { tick } = sitting.running;

    server.beat(10);
    expect([sitting.state.broken, sitting.running.tick]).toEqual([false, tick + 10]);
    expect(railwayOf(server, code)).toEqual(railwayOf(server, twin));
    expect(say()).toEqual(before);
    expect(await hosts[0].take(WEST)).toBeUndefined();
  }

  return { server, code, host: hosts[0], sitting, expectUndisturbed };
}

afterEach(() => void vi.restoreAllMocks());

test.each(SEEDS)('messages from those with no post change nothing (seed %i)', async (seed) => {
  const { server, code, expectUndisturbed } = await twins();
  const [spectator, onlooker] = [
    await sitDown(server, code, { spectator: true }),
    await sitDown(server, code, {}),
  ];

  // The onlooker has the right to take a post.
  for (const [guest, left] of [
    [spectator, []],
    [onlooker, ['post']],
  ] as [Guest, string[]][]) {
    const sent = fc.sample(messagesExcept(...left), { seed, numRuns: 1000 });
    const replies = await Promise.all(
      sent.map(([type, message]) => guest.ask(type, message).catch(() => undefined)),
    );

    expect(new Set(replies.map((reply) => reply?.refusal?.kind)).size).toBeGreaterThan(3);
    server.beat();
  }

  await expectUndisturbed();
});

test.each(SEEDS)('raw frames change nothing (seed %i)', async (seed) => {
  const { server, code, expectUndisturbed } = await twins();
  const printed = vi.spyOn(console, 'error');
  let guest: Guest | undefined;

  for (const frame of fc.sample(frames, { seed, numRuns: 150 })) {
    guest ??= await sitDown(server, code, { spectator: true });
    guest.room.connection.send(frame);
    if (await Promise.race([guest.catchUp().then(() => false), guest.closed.then(() => true)]))
      guest = undefined;
  }

  await expectUndisturbed();
  // Nor can a stranger fill the server's log.
  expect(printed).not.toHaveBeenCalled();
});

test.each(SEEDS)('whatever those with the right may send, the game goes on (seed %i)', async (seed) => {
  const { server, code, host, sitting } = await twins();
  const driver = await sitDown(server, code, {});
  const stopping = ['save', 'clock', 'post', 'hand-back', 'password'];

  await Promise.all([host.take(WEST), driver.take(FIRST_TRAIN)]);
  for (const batch of fc.sample(fc.array(messagesExcept(...stopping), { minLength: 20, maxLength: 20 }), {
    seed,
    numRuns: 40,
  })) {
    const replies = [host, driver].flatMap((guest) =>
      batch.map(([type, message]) => guest.ask(type, message).catch(() => undefined)),
    );

    await Promise.all([host.catchUp(), driver.catchUp()]);
    server.beat();
    await Promise.all(replies);
  }

  expect([sitting.state.broken, sitting.state.paused]).toEqual([false, false]);
  expect(sitting.roster.present()).toHaveLength(2);
});

test.each(SEEDS)(
  "requests from strangers change nothing, and none is the server's fault (seed %i)",
  async (seed) => {
    const { server, code, sitting, expectUndisturbed } = await twins();
    const room = await openClass(server);
    const trainee = await room.enrol('Ann');
    const board = await room.board();
    const real = {
      game: code,
      recording: sitting.recording,
      class: room.code,
      trainee: '1',
      railway: 'two-boxes',
    };
    const bodies = [
      {},
      { tick: 1 },
      { kind: 'stop' },
      { notes: 'x' },
      { railway: 'two-boxes', text: 'x', arrangement: 'each' },
      { name: 'Ann' },
      { token: 'x', link: 'x', password: 'x', identity: 'x' },
    ];
    const segment = (part: string) =>
      part.startsWith(':')
        ? fc.oneof(
            { weight: 4, arbitrary: fc.constant(real[part.slice(1)] ?? 'x') },
            fc.constantFrom(...INHERITED, '%00', '%E0', '..', "'", trainee.copy, 'x'.repeat(500)),
          )
        : fc.constant(part);
    // The workshop hands its bodies to another process, and has tests of its own for those.
    const routes = Object.keys(MAY_CALL).filter((route) => !route.includes('/workshop/'));
    const requests = fc.tuple(
      fc.constantFrom(...routes).chain((route) => fc.tuple(...route.split('/').map(segment))),
      fc.oneof(
        fc.constantFrom<object>(...bodies),
        fc.constantFrom<object>(...bodies).chain(mutationOf),
        fc.uint8Array(),
      ),
      fc.constantFrom('', 'x', ','.repeat(500), 'x,'.repeat(101), trainee.token),
    );
    const seen = new Set<number>();

    for (const [parts, body, tokens] of fc.sample(requests, { seed, numRuns: 500 })) {
      const route = parts.join('/');
      const { status } = await call(
        server,
        route,
        route.startsWith('POST') ? body : undefined,
        showing(tokens),
      );

      expect(status, `${route} ${JSON.stringify(body)}`).toBeLessThan(500);
      seen.add(status);
    }

    expect([...seen]).toEqual(expect.arrayContaining([200, 201, 400, 403, 404, 415]));
    expect((await room.board()).copies[0]).toEqual(board.copies[0]);
    await expectUndisturbed();
  },
);
