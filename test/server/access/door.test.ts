import { describe, expect, test, vi } from 'vitest';
import { LiveSession } from '../../../client/net/live-session.ts';
import { log } from '../../../server/operations/log.ts';
import {
  CLOSED_AS_BANNED,
  CLOSED_AS_REVOKED,
  type LinkKind,
  type SeatRequest,
} from '../../../shared/protocol.ts';
import { classesFor, openClass } from '../classes/classroom.ts';
import { eventually, sitDown, type Guest } from '../rooms/table.ts';
import { apiFor, expectRefusal, premises } from '../store/premises.ts';
import type { TestServer } from '../test-server.ts';
import { FIRST_TRAIN, WEST } from '../two-boxes/two-boxes.ts';
import { call, from, openSocket, serve } from './calling.ts';

const ELSEWHERE = '203.0.113.9';

async function hosted(server: TestServer) {
  const code = await server.createGame();
  const join = (request: SeatRequest = {}) => sitDown(server, code, request);
  const host = await join({ name: 'Hal' });

  return {
    server,
    code,
    host,
    join,
    seat: (request: SeatRequest = {}, headers = {}) =>
      call(server, `POST /api/games/${code}/seats`, request, headers),
    newIdentity: async () => (await apiFor(server).seat(code, { token: host.welcome.token })).identity,
    makeLink: async (kind: LinkKind) => (await host.ask('link', { kind, on: true })).link!,
    ban: ({ welcome }: Guest) => host.ask('unseat', { player: welcome.player, ban: true }),
  };
}

test('an identity is kept if this store signed it, even after a restart, and replaced if not', async () => {
  const { start } = premises();
  const first = await hosted(await start());
  const identity = await first.newIdentity();
  const [name, signature] = identity.split('.');
  const again = await start();
  const given = async (shown: string) => (await apiFor(again).seat(first.code, { identity: shown })).identity;

  expect(await given(identity)).toBe(identity);
  for (const forged of [name, `${name}.`, `x${name}.${signature}`, `${identity}.x`])
    expect(await given(forged)).not.toContain(name);

  await again.close();
  expect((await (await hosted(await serve())).seat({ identity })).body.identity).not.toContain(name);
});

describe('a password', () => {
  test('makes a game private, lets in those who know it, and outlasts a save', async () => {
    const { server, code, host, join, seat } = await hosted(await serve());

    expect((await host.ask('password', { password: 'Caf\u00e9 au lait' })).door?.password).toBe(true);
    expect(await apiFor(server).games()).toEqual([]);
    await expectRefusal(apiFor(server).recording(host.welcome.recording), 403, 'private');
    await host.ask('save', {});
    await host.closed;

    for (const request of [{}, { spectator: true }, { password: 'cafe au lait' }])
      expect(await seat(request)).toMatchObject({ status: 401, body: { needs: 'password' } });

    const sam = await join({ password: ' Cafe\u0301 au lait ' });
    const session = await LiveSession.join(apiFor(server), code, { password: 'Caf\u00e9 au lait' });

    expect(session.chart.layout.boxes).toHaveLength(2);
    session.leave();
    expect((await seat({ token: sam.welcome.token })).status).toBe(201);
  });

  test('goes when it is removed, or the game is opened', async () => {
    const { host, seat } = await hosted(await serve());

    await host.ask('password', { password: 'one' });
    await host.ask('password', { password: null });
    expect((await seat({ password: 'one' })).status).toBe(403);

    await host.ask('password', { password: 'two' });
    await host.ask('privacy', { private: false });
    expect((await host.ask('door', {})).door?.password).toBe(false);
  });
});

describe("a spectator's link", () => {
  test('lets its holder watch a private game, and by no means play', async () => {
    const { host, join, makeLink } = await hosted(await serve());
    const link = await makeLink('watch');

    await host.ask('privacy', { private: true });

    const first = await join({ link });
    const { token } = first.welcome;

    for (const guest of [first, await join({ token, onlyIfAway: true }), await join({ token })])
      expect(guest.me().spectator).toBe(true);
  });

  test('once revoked, puts out those who came by it and lets nobody back', async () => {
    const { server, host, join, seat, makeLink } = await hosted(await serve());
    const [member, link] = [await join({ spectator: true }), await makeLink('watch')];

    await host.ask('privacy', { private: true });

    const [present, departed, away] = [await join({ link }), await join({ link }), await join({ link })];
    const reserved = (await seat({ link })).body;

    await Promise.all([departed.room.leave(), away.drop()]);
    await host.ask('link', { kind: 'watch', on: false });

    expect(await present.closed).toBe(CLOSED_AS_REVOKED);
    await openSocket(server, reserved);
    await member.catchUp();
    expect(member.state.players.size).toBe(2);

    await host.ask('save', {});
    await host.closed;
    for (const guest of [present, departed, away]) {
      await expectRefusal(apiFor(server, guest).recordingFile(host.welcome.recording), 403, 'private');
      expect((await seat({ token: guest.welcome.token })).status).toBe(403);
    }
    expect((await seat({ link })).body.error).toContain('revoked');
  });
});

test("a host's link makes hosts, who cannot ban the first, until it is replaced", async () => {
  const { server, host, join, seat, makeLink } = await hosted(await serve());
  const [player, link] = [await join(), await makeLink('host')];
  const [promoted, newcomer] = [await join({ token: player.welcome.token, link }), await join({ link })];

  expect(await newcomer.ask('clock', { paused: true })).toEqual({});
  expect(await promoted.ask('clock', { paused: false })).toEqual({});
  expect((await newcomer.ask('unseat', { player: host.welcome.player, ban: true })).refusal).toBeDefined();
  expect((await apiFor(server, newcomer).recording(host.welcome.recording)).mayDelete).toBe(false);

  const next = await makeLink('host');

  expect(await newcomer.closed).toBe(CLOSED_AS_REVOKED);
  expect((await promoted.ask('clock', { paused: true })).refusal?.kind).toBe('not-host');
  expect((await seat({ link })).status).toBe(403);
  expect((await join({ link: next })).me().host).toBe(true);
  expect(host.me().host).toBe(true);
});

test("an instructor's link is revoked for copies in memory and out of it, and trainees carry on", async () => {
  const { start } = premises();
  const room = await openClass(await start());
  const asleep = await room.enrol('Ann');
  const server = (room.server = await start());
  const ben = await room.seat('Ben');
  const lookingIn = await room.lookIn(ben.copy);
  const { token } = await room.instructor().replaceInstructor(room.code, room.token);

  expect(await lookingIn.closed).toBe(CLOSED_AS_REVOKED);
  await expectRefusal(room.board(), 403, 'instructor');
  for (const { copy } of [asleep, ben]) {
    await expectRefusal(apiFor(server).seat(copy, { token: room.token }), 403, 'exercise');
    expect((await sitDown(server, copy, { token })).me().host).toBe(true);
  }
  expect((await classesFor(server, token).board(room.code)).copies).toHaveLength(2);
  expect(await ben.ask('chat', { text: 'Still here' })).toEqual({});
});

describe('a ban', () => {
  test('holds against a new token, a new identity or a new address, until it is lifted', async () => {
    const { host, join, seat, ban, newIdentity } = await hosted(await serve());
    const identity = await newIdentity();
    const [troll, otherTab, neighbour] = [await join({ identity }), await join({ identity }), await join()];

    await ban(troll);

    expect([await troll.closed, await otherTab.closed]).toEqual([CLOSED_AS_BANNED, CLOSED_AS_BANNED]);
    expect((await seat({ identity }, from(ELSEWHERE))).body.error).toContain('banned you');
    expect((await seat({ token: otherTab.welcome.token }, from(ELSEWHERE))).body.error).toContain(
      'banned you',
    );
    expect((await seat({})).body.error).toContain('network address');
    expect((await seat({ token: neighbour.welcome.token })).status).toBe(201);
    expect((await seat({}, from(ELSEWHERE))).status).toBe(201);

    await host.ask('pardon', {});
    expect((await seat({ identity })).status).toBe(201);
  });

  test("of the host's own second tab does not lock the host out", async () => {
    const { host, join, seat, newIdentity } = await hosted(await serve());
    const [identity, { token }] = [await newIdentity(), host.welcome];
    const [again, tab] = [await join({ token, identity }), await join({ identity })];

    expect(await again.ask('unseat', { player: tab.welcome.player, ban: true })).toEqual({});
    expect((await seat({ token, identity })).status).toBe(201);
  });
});

test('someone who is muted can work but not speak, even under a new token', async () => {
  const { server, code, host, join, newIdentity } = await hosted(await serve());
  const identity = await newIdentity();
  const sam = await join({ identity });
  const phoning = { kind: 'call', from: WEST, to: FIRST_TRAIN };

  await sam.take(WEST);
  await host.ask('mute', { player: sam.welcome.player, on: true });

  expect((await sam.ask('command', { ...phoning, text: 'Rude' })).refusal?.kind).toBe('muted');
  expect(
    (await server.judge(code, () => sam.ask('command', { ...phoning, phrase: 'wait' }))).refusal?.kind,
  ).not.toBe('muted');

  await sam.room.leave();

  const back = await join({ identity });

  expect((await back.ask('chat', { text: 'Rude' })).refusal?.kind).toBe('muted');
  await host.ask('mute', { player: back.welcome.player, on: false });
  expect(await back.ask('chat', { text: 'Sorry' })).toEqual({});
});

test('no secret or address reaches the store, the log or another player', async () => {
  const logged = (['debug', 'info', 'warn', 'error'] as const).map((level) => vi.spyOn(log, level));
  const { server, code, host, join, makeLink, ban, newIdentity } = await hosted(await serve());
  const [identity, watch, link] = [await newIdentity(), await makeLink('watch'), await makeLink('host')];

  await host.ask('password', { password: 'open sesame' });

  const guests = [
    await join({ identity, password: 'open sesame' }),
    await join({ link }),
    await join({ link: watch }),
  ];
  const secrets = [
    identity,
    watch,
    link,
    'open sesame',
    '127.0.0.1',
    ...[host, ...guests].map(({ welcome }) => welcome.token),
  ];

  await ban(guests[0]);
  await eventually(() => guests[2].state.players.size).toBe(3);

  const { company, members } = (await server.store.saves.load(server.sitting(code).recording))!;
  const seen = JSON.stringify([
    company,
    [...members],
    guests[2].state,
    guests[2].heard('log'),
    logged.map((spy) => spy.mock.calls),
  ]);

  expect(secrets.filter((secret) => seen.includes(secret))).toEqual([]);
  expect(JSON.stringify(guests[2].state)).not.toContain(company.players[0].address);
});
