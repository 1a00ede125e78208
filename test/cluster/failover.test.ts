/** One of two processes is killed, frozen or stopped under play. */

import { beforeAll, expect, test } from 'vitest';
import { Api } from '../../client/net/api.ts';
import { ClassesApi } from '../../client/net/classes.ts';
import { textOf } from '../server/classes/classroom.ts';
import { eventually } from '../server/rooms/table.ts';
import { EAST, WEST } from '../server/two-boxes/two-boxes.ts';
import { expectRunning, joinAt, newGame, rejoining, signaller, useSite } from './players.ts';
import { ask } from './services.ts';
import type { Node } from './site.ts';

const site = useSite();
let survivor: Node;

beforeAll(async () => void (survivor = await site.start()));

test('when it is killed, its games and classes go on in the other, with no acknowledged command lost', async () => {
  const doomed = await site.start();
  const balancer = await site.balance([doomed, survivor]);
  const [code, pausedCode] = [await newGame(doomed), await newGame(doomed)];
  const sam = await signaller(balancer, code);
  const direct = await joinAt(doomed.url, code, EAST);
  const forwarded = await joinAt(survivor.url, code, undefined, { spectator: true });
  const resting = await joinAt(balancer, pausedCode, WEST);

  const made = await new ClassesApi(doomed.api).create({
    railway: 'two-boxes',
    text: textOf(),
    arrangement: 'each',
  });
  const instructor = new ClassesApi(new Api(survivor.url, () => [made.token!]));
  const { copy, token } = await new ClassesApi(doomed.api).enrol(made.code, { name: 'Tam' });
  const trainee = await joinAt(balancer, copy, undefined, { token });

  await instructor.order(made.code, { kind: 'start' });
  await resting.ask('clock', { paused: true });
  await sam.session.ask('clock', { speed: 2 });
  await sam.play(4);
  for (const each of [code, pausedCode, made.code]) expect(await site.ownerOf(each)).toBe(doomed.port);

  const playing = sam.play();
  const back = Promise.all([sam.session, direct, forwarded, resting, trainee].map(rejoining));

  await expectRunning(sam.session);
  await doomed.program.stop('SIGKILL');
  expect(await playing).toMatchObject({ kind: 'no-connection' });
  await back;

  await sam.expectNothingLost(survivor);
  expect(await sam.play(4)).toBeUndefined();
  expect(sam.session.isHost).toBe(true);
  expect(direct.post).toEqual(EAST);
  expect(forwarded.state.speed).toBe(2);
  expect(resting.state.paused).toBe(true);
  await expectRunning(trainee);
  expect(trainee.post).toEqual(WEST);
  expect((await instructor.board(made.code)).copies).toMatchObject([
    { phase: 'running', trainees: [{ name: 'Tam', connected: true }] },
  ]);
  expect((await survivor.api.games()).map((card) => card.code).sort()).toEqual([code, pausedCode].sort());
});

test('when it is frozen, the other takes over; and when it wakes it stands down, and serves as one of the rest', async () => {
  const frozen = await site.start();
  const [code, unattended] = [await newGame(frozen), await newGame(frozen)];
  const sam = await signaller(survivor.url, code);
  const direct = await joinAt(frozen.url, code, EAST);

  await sam.play(4);

  const playing = sam.play();
  const back = Promise.all([sam.session, direct].map(rejoining));

  frozen.program.signal('SIGSTOP');

  // This waits in the frozen process's socket, and must come to nothing.
  const unheard = direct.ask('chat', { text: 'Is anybody there?' });

  await Promise.all([playing, back]);
  await sam.expectNothingLost(survivor);
  expect(await sam.play(2)).toBeUndefined();
  expect(await site.ownerOf(code)).toBe(survivor.port);

  frozen.program.signal('SIGCONT');
  await eventually(() => frozen.program.output).toContain('Another process has taken over');
  expect(await unheard).toMatchObject({ kind: 'no-connection' });

  const latecomer = await joinAt(frozen.url, code);

  expect(await sam.play(2)).toBeUndefined();
  await sam.expectNothingLost(frozen);
  expect(latecomer.state.players.size).toBe(3);
  expect(await ask(site.database, `select from settings where company like '%anybody there%'`)).toEqual([]);
  expect([await site.ownerOf(code), await site.ownerOf(unattended)]).toEqual([survivor.port, frozen.port]);
  await frozen.program.stop();
});

test('when it is told to stop, it gives up its leases as it goes, and no tick is lost', async () => {
  const leaving = await site.start();
  const code = await newGame(leaving);
  const sam = await signaller(leaving.url, code);

  await sam.play(2);

  const last = sam.session.state;
  const playing = sam.play();
  const back = rejoining(sam.session);
  let tickOnReturn: number | undefined;

  sam.session.onChange(() => sam.session.state === last || (tickOnReturn ??= sam.session.state.tick));
  expect(await leaving.program.stop('SIGTERM')).toBe(0);
  expect(await site.ownerOf(code)).not.toBe(leaving.port);

  await Promise.all([playing, back]);
  expect(tickOnReturn).toBeGreaterThanOrEqual(last.tick);
  await sam.expectNothingLost(survivor);
  await expectRunning(sam.session);
});
