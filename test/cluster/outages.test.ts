/** Redis or PostgreSQL goes away under play, and comes back. */

import { beforeAll, expect, test } from 'vitest';
import { eventually } from '../server/rooms/table.ts';
import { expectRefusal } from '../server/store/premises.ts';
import { EAST } from '../server/two-boxes/two-boxes.ts';
import { expectRunning, joinAt, newGame, rejoining, signaller, useSite } from './players.ts';
import { ask, type Program } from './services.ts';
import type { Node } from './site.ts';

const site = useSite();
let one: Node;
let other: Node;

beforeAll(async () => void ([one, other] = await Promise.all([site.start(), site.start()])));

/** Each resolves to a function that brings it back. */
async function crash(program: Program) {
  await program.stop();

  return () => program.start();
}

function freeze(program: Program) {
  program.signal('SIGSTOP');

  return Promise.resolve(() => program.signal('SIGCONT'));
}

/** Each of PostgreSQL's connections is a process of its own. */
async function freezePostgres(program: Program) {
  const query = `select pid from pg_stat_activity where application_name = 'lineclear'`;
  const pids = [program.pid, ...(await ask<{ pid: number }>(site.database, query)).map(({ pid }) => pid)];

  function signalAll(signal: NodeJS.Signals) {
    for (const pid of pids) {
      try {
        process.kill(pid, signal);
      } catch {
        // That connection has closed since.
      }
    }
  }

  signalAll('SIGSTOP');

  return () => signalAll('SIGCONT');
}

const listedBy = async ({ api }: Node) => (await api.games()).map(({ code }) => code);

const timesLogged = ({ program }: Node, line: string) => program.output.split(line).length - 1;

test.each([
  ['crashed', crash],
  ['frozen', freeze],
])(
  'while Redis is %s, games go on and can be begun, joined and closed; then the lobby is whole again',
  async (_, spoil) => {
    const code = await newGame(one);
    const sam = await signaller(other.url, code);
    const { state } = sam.session;
    const listedHost = await joinAt(other.url, await newGame(other));

    await eventually(() => listedBy(one)).toContain(listedHost.code);

    const complaints = timesLogged(one, 'Redis cannot be reached');
    const mend = await spoil(site.redis.program);

    expect(await sam.play(3)).toBeUndefined();
    await eventually(() => timesLogged(one, 'Redis cannot be reached')).toBe(complaints + 1);

    const begun = await newGame(other);

    await expectRunning(await joinAt(one.url, begun, EAST));
    expect(await listedHost.ask('save', {})).toBeUndefined();
    expect(await listedBy(one)).toEqual([code]);

    await mend();
    await eventually(() => listedBy(one)).toEqual([code, begun]);
    await eventually(() => listedBy(other)).toEqual([begun, code]);
    expect(await sam.play(3)).toBeUndefined();
    await sam.expectNothingLost(one);
    expect(sam.session.state).toBe(state);
  },
);

test.each([
  ['crashed', crash],
  ['frozen', freezePostgres],
])(
  'while PostgreSQL is %s, games pause and say so, and acknowledge nothing; then they go on',
  async (_, spoil) => {
    const [code, pausedCode] = [await newGame(one), await newGame(other)];
    const sam = await signaller(other.url, code);
    const resting = await joinAt(other.url, pausedCode);

    await resting.ask('clock', { paused: true });
    await sam.play(3);

    const playing = sam.play();
    const mend = await spoil(site.postgres.program);

    try {
      for (const session of [sam.session, resting]) await eventually(() => session.state.stalled).toBe(true);

      const { tick } = sam.session.state;

      expect(await resting.ask('chat', { text: 'Hello' })).toMatchObject({ kind: 'not-saved' });
      await expectRefusal(newGame(one), 503, 'cannot reach its database');
      expect((await joinAt(one.url, code)).state).toMatchObject({ tick, paused: true, stalled: true });
    } finally {
      await mend();
    }

    await expectRunning(sam.session);
    // The command that was waiting is now acknowledged, or else refused, and play stops only at a refusal.
    await sam.session.ask('clock', { paused: true });
    await playing;
    await sam.expectNothingLost(other);
    await eventually(() => resting.state.stalled).toBe(false);
    expect(resting.state.paused).toBe(true);
    expect([await site.ownerOf(code), await site.ownerOf(pausedCode)]).toEqual([one.port, other.port]);
  },
);

test('players leave a process that alone has lost PostgreSQL, for one that has not', async () => {
  const link = await site.linkToPostgres();
  const cutOff = await site.start({ cluster: { database: link.database, redis: site.redis.url } });
  const code = await newGame(cutOff);
  const sam = await signaller(cutOff.url, code);

  await sam.play(3);
  link.cut();
  await rejoining(sam.session);
  await expectRunning(sam.session);
  await sam.expectNothingLost(one);
  expect(await site.ownerOf(code)).toBeOneOf([one.port, other.port]);
  await cutOff.program.stop();
});

test('after a write that went in but was not heard to, the game is read again from the store, and goes on', async () => {
  const code = await newGame(one);
  const sam = await signaller(other.url, code);

  await sam.play(2);

  const back = rejoining(sam.session);

  await ask(site.database, `update games set revision = revision + 1 where code = '${code}'`);
  await back;
  await sam.expectNothingLost(one);
  await expectRunning(sam.session);
});

test('a game that PostgreSQL refuses to write stands still alone', async () => {
  const [sound, refused] = [
    await joinAt(one.url, await newGame(one)),
    await joinAt(one.url, await newGame(one)),
  ];
  let stalls = 0;

  sound.onChange(() => (stalls += Number(sound.state.unsaved)));
  await ask(
    site.database,
    `alter table games add constraint refusal check (code <> '${refused.code}') not valid`,
  );
  await eventually(() => refused.state.stalled).toBe(true);
  await expectRunning(sound);
  await ask(site.database, 'alter table games drop constraint refusal');
  await expectRunning(refused);
  expect(stalls).toBe(0);
});
