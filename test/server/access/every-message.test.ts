/** Every message and command, from every role, over real sockets. Only the permission table's pairs get through. */

import { expect, onTestFinished, test } from 'vitest';
import { MAY_GIVE, MAY_ORDER, MAY_SCREEN, MAY_SEND } from '../../../server/access/permissions.ts';
import { MESSAGES, SCREENING_REQUESTS } from '../../../server/rooms/messages.ts';
import type { ClassOrder } from '../../../shared/classes.ts';
import type { ClientMessages, Reply } from '../../../shared/protocol.ts';
import { Client } from '@colyseus/sdk';
import { classesFor, openClass, textOf } from '../classes/classroom.ts';
import { sitDown, type Guest } from '../rooms/table.ts';
import { apiFor } from '../store/premises.ts';
import { startTestServer } from '../test-server.ts';
import { EAST, twoBoxes, WEST } from '../two-boxes/two-boxes.ts';
import { call, serve, showing } from './calling.ts';
import { commandsFor, messagesFor } from './samples.ts';
import { shippedMap } from '../shipped-maps.ts';

const UNHURRIED = { limits: { 'message-rate': 1000, 'chat-rate': 100 } };
const FOR_WANT_OF_RIGHT = ['not-host', 'not-your-post', 'spectator', 'muted', 'not-in-exercise'];
const TYPES = Object.keys(MESSAGES) as (keyof ClientMessages)[];

/** Any other refusal means that the sample is wrong, and fails the test. */
function outcomeOf({ refusal }: Reply): 'allowed' | 'refused' | string {
  // A command that reaches a paused railway has passed every check of its sender.
  if (!refusal || refusal.kind === 'paused') return 'allowed';

  return FOR_WANT_OF_RIGHT.includes(refusal.kind) ? 'refused' : refusal.text;
}

const verdicts = (roles: object, allowed: (role: string) => boolean) =>
  Object.fromEntries(Object.keys(roles).map((role) => [role, allowed(role) ? 'allowed' : 'refused']));

async function outcomes<Role>(
  roles: Record<string, Role>,
  send: (role: Role, name: string) => Promise<Reply>,
) {
  const found: Record<string, string> = {};

  for (const [name, role] of Object.entries(roles)) found[name] = outcomeOf(await send(role, name));

  return found;
}

test('the table has every message and screening request that is listened for, and no other', () => {
  expect(Object.keys(MAY_SEND).sort()).toEqual([...TYPES].sort());
  expect(Object.keys(MAY_SCREEN).sort()).toEqual(Object.keys(SCREENING_REQUESTS).sort());
});

const IN_A_GAME = {
  anyone: ['spectator', 'muted', 'player', 'deputy', 'host'],
  unmuted: ['spectator', 'player', 'deputy', 'host'],
  player: ['muted', 'player', 'deputy', 'host'],
  host: ['deputy', 'host'],
};

test.each(TYPES)('%s, in a game', async (type) => {
  const server = await serve(UNHURRIED);

  async function send(role: string): Promise<Reply> {
    const code = await server.createGame();
    const [host, bystander] = [await sitDown(server, code, {}), await sitDown(server, code, {})];
    const { link } = await host.ask('link', { kind: 'host', on: true });
    const request = { spectator: role === 'spectator', link: role === 'deputy' ? link : undefined };
    const sender = role === 'host' ? host : await sitDown(server, code, request);
    const samples = {
      ...messagesFor(twoBoxes.layout, bystander.welcome.player),
      command: { kind: 'acknowledge-alarms', box: WEST.id },
    };

    await Promise.all([bystander.take(EAST), sender.take(WEST), host.ask('clock', { paused: true })]);
    if (role === 'muted') await host.ask('mute', { player: sender.welcome.player, on: true });

    const sitting = server.sitting(code);
    const before = sitting.company();
    const reply = await sender.ask(type, samples[type]);

    if (outcomeOf(reply) === 'refused') expect(sitting.company()).toEqual(before);

    return reply;
  }

  const roles = Object.fromEntries(IN_A_GAME.anyone.map((role) => [role, role]));

  expect(await outcomes(roles, send)).toEqual(
    verdicts(roles, (role) => IN_A_GAME[MAY_SEND[type].game].includes(role)),
  );
});

test('every message, in an exercise', async () => {
  const server = await serve(UNHURRIED);
  const [bare, aided] = [
    await openClass(server, { aids: [] }),
    await openClass(server, { aids: ['why', 'pause'] }),
  ];
  const [unaided, trainee] = [await bare.seat('Ann'), await aided.seat('Ben')];
  const roles = { unaided, trainee, instructor: await bare.lookIn(unaided.copy) };

  await Promise.all([bare.order({ kind: 'start' }), aided.order({ kind: 'start' })]);
  await Promise.all([
    roles.instructor.ask('clock', { paused: true }),
    trainee.ask('clock', { paused: true }),
  ]);

  for (const type of TYPES) {
    const { exercise } = MAY_SEND[type];
    const command = { kind: 'hold-down', box: WEST.id, section: 'section', on: true };
    const sample = (role: string) =>
      type === 'command' && role !== 'instructor' ? command : messagesFor(twoBoxes.layout, '1')[type];

    expect(await outcomes<Guest>(roles, (guest, role) => guest.ask(type, sample(role))), type).toEqual(
      verdicts(roles, (role) => exercise === 'anyone' || (exercise !== 'nobody' && role !== 'unaided')),
    );
  }
});

test('every command, on a railway that has every kind of equipment', async () => {
  const map = shippedMap('wend-valley');
  const server = await startTestServer({ maps: [map], access: UNHURRIED });

  onTestFinished(async () => void (await server.close()));

  const code = await server.createGame();
  const join = (spectator = false) => sitDown(server, code, { spectator });
  const roles = {
    host: await join(),
    signaller: await join(),
    driver: await join(),
    onlooker: await join(),
    spectator: await join(true),
  };
  const { state } = server.sitting(code);

  await server.runUntil(() => state.trains.size > 0);

  const [train] = state.trains.keys();
  const commands = commandsFor(map.layout, train);

  await roles.host.ask('clock', { paused: true });
  await roles.driver.take({ kind: 'train', id: train });
  for (const { id } of map.layout.boxes)
    await roles.signaller.ask('post', { post: { kind: 'box', id }, keep: true });

  expect(commands.map(({ kind }) => kind).sort()).toEqual(Object.keys(MAY_GIVE).sort());
  for (const command of commands) {
    // The sample call is from a box, and a driver may call only from their train.
    const allowed = MAY_GIVE[command.kind].filter((role) => command.kind !== 'call' || role !== 'driver');

    expect(await outcomes(roles, (guest) => guest.ask('command', command)), command.kind).toEqual(
      verdicts(roles, (role) => allowed.some((it) => it === role)),
    );
  }
});

test('every command, from an instructor', async () => {
  const room = await openClass(await serve(UNHURRIED));
  const instructor = await room.lookIn((await room.enrol('Ann')).copy);
  const hasSubject = (command: object) =>
    !('crossing' in command || 'remote' in command || 'train' in command);

  for (const command of commandsFor(twoBoxes.layout, '2A01').filter(hasSubject)) {
    const { refusal } = await instructor.ask('command', command);
    const allowed = MAY_GIVE[command.kind].some((role) => role === 'host' || role === 'instructor');

    expect(FOR_WANT_OF_RIGHT.includes(refusal?.kind ?? ''), command.kind).toBe(!allowed);
  }
});

test('every request, in a screening', async () => {
  const server = await serve();
  const { recording } = (await sitDown(server, await server.createGame(), {})).welcome;
  const { code } = await apiFor(server).createScreening(recording);

  async function join() {
    const { reservation } = await apiFor(server).screeningSeat(recording, code, {});
    const room = await new Client(server.url).consumeSeatReservation(reservation);

    room.reconnection.enabled = false;
    room.onMessage('*', () => undefined);

    return room;
  }

  const roles = { driver: await join(), viewer: await join() };
  const samples = { timeline: { tick: 0, speed: 1, paused: true }, 'hand-over': { viewer: '1' } };

  for (const [type, who] of Object.entries(MAY_SCREEN)) {
    expect(await outcomes(roles, (room) => room.request(type, samples[type])), type).toEqual(
      verdicts(roles, (role) => who === 'anyone' || who === role),
    );
  }
});

test('every order, from every rank', async () => {
  const server = await serve();
  const room = await openClass(server);
  const own = await classesFor(server).create({ railway: 'two-boxes', text: textOf(), arrangement: 'alone' });
  const ranks = {
    instructor: room,
    trainee: { code: room.code, token: (await room.enrol('Ann')).token },
    alone: { code: own.code, token: (await classesFor(server).enrol(own.code, { name: 'Ben' })).token },
    stranger: { code: own.code, token: room.token },
  };
  const fields: Record<ClassOrder['kind'], object> = {
    start: {},
    clock: { paused: true },
    command: { command: { kind: 'weather', rail: 'dry', fog: true } },
    announce: { text: 'Five minutes left' },
    rewind: { tick: 0 },
    stop: {},
  };

  for (const [kind, allowed] of Object.entries<readonly string[]>(MAY_ORDER)) {
    for (const [rank, { code, token }] of Object.entries(ranks)) {
      const { status } = await call(
        server,
        `POST /api/classes/${code}/orders`,
        { kind, ...fields[kind] },
        showing(token),
      );

      expect(status, `${kind} from ${rank}`).toBe(allowed.includes(rank) ? 200 : 403);
    }
  }
});
