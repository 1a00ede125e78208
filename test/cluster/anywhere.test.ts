/** Whichever process has a game, a class or a screening, any other serves it too. */

import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { Api } from '../../client/net/api.ts';
import { ClassesApi } from '../../client/net/classes.ts';
import { Screening } from '../../client/net/screening.ts';
import { DEFAULT_LIMITS } from '../../server/cli/serve.ts';
import { OTHERS_HEADER } from '../../shared/cluster.ts';
import type { Timeline } from '../../shared/protocol.ts';
import { openRecording } from '../../shared/recording/recording.ts';
import { SET_ROUTE, textOf } from '../server/classes/classroom.ts';
import { eventually } from '../server/rooms/table.ts';
import { expectRefusal } from '../server/store/premises.ts';
import { EAST, WEST } from '../server/two-boxes/two-boxes.ts';
import { expectRunning, joinAt, newGame, rejoining, signaller, useSite } from './players.ts';
import { ask } from './services.ts';
import type { Node } from './site.ts';

const site = useSite();
let one: Node;
let other: Node;

beforeAll(async () => void ([one, other] = await Promise.all([site.start(), site.start()])));

test('the lobby, seats and a recording that is still being made', async () => {
  const code = await newGame(one);
  const sam = await signaller(other.url, code);
  const { recording } = sam.session;

  await joinAt(one.url, code.toLowerCase(), EAST, { name: 'Jo' });
  await sam.play(3);
  expect(await site.ownerOf(code)).toBe(one.port);
  await eventually(() => other.api.games()).toMatchObject([{ code, players: ['Sam', 'Jo'], freeBoxes: [] }]);
  expect(await one.api.games()).toHaveLength(1);
  expect(await other.api.recordings()).toMatchObject([{ id: recording, liveGame: code }]);

  const { tick } = sam.session.state;

  expect((await openRecording(await other.api.recordingFile(recording))).lastTick).toBeGreaterThanOrEqual(
    tick,
  );
  expect((await joinAt(other.url, (await other.api.takeOver(recording, tick)).code)).state.tick).toBe(tick);
  await expectRefusal(
    new Api(other.url, () => [sam.session.token]).deleteRecording(recording),
    409,
    'still in',
  );

  await sam.session.ask('privacy', { private: true });
  await eventually(async () => (await other.api.games()).map((card) => card.code)).not.toContain(code);
  await expectRefusal(other.api.recordingFile(recording), 403, 'private');
  await expectRefusal(other.api.seat('22222', {}), 404, 'No game has the code');
});

test('a saved game that is asked for in both at once comes back in one', async () => {
  const code = await newGame(one);

  await (await joinAt(one.url, code, WEST)).ask('save', {});
  await eventually(() => site.ownerOf(code)).toBeUndefined();

  const sessions = await Promise.all([one, other, one, other].map(({ url }) => joinAt(url, code)));

  for (const session of sessions) await eventually(() => session.state.players.size).toBe(5);
  expect(sessions[0].state.paused).toBe(true);
});

test('an upload, and a screening of it', async () => {
  const sam = await signaller(one.url, await newGame(one));

  await sam.play(1);

  const file = await one.api.recordingFile(sam.session.recording);
  const { id: recording } = await one.api.upload(new Blob([file]));
  const { code } = await one.api.createScreening(recording);
  const seen: Timeline[] = [];
  const listener = { timeline: (timeline: Timeline) => seen.push(timeline), audience() {}, lost() {} };
  const driver = await Screening.join(one.api, { recording, code }, listener);
  const follower = await Screening.join(other.api, { recording, code }, listener);

  onTestFinished(() => [driver, follower].forEach((viewer) => viewer.leave()));
  driver.drive({ tick: 7, speed: 1, paused: true });
  await eventually(() => seen).toEqual([{ tick: 7, speed: 1, paused: true }]);
  expect(await other.api.recordingFile(recording)).toEqual(file);
});

test('a class: enrolment, its board, its orders and its results', async () => {
  const { code, token } = await new ClassesApi(one.api).create({
    railway: 'two-boxes',
    text: textOf(),
    arrangement: 'each',
  });
  const [here, there] = [one, other].map(({ url }) => new ClassesApi(new Api(url, () => [token!])));
  const enrolled = await Promise.all(
    [here, there, here, there].map((api, place) => api.enrol(code, { name: `T${place}` })),
  );
  const { copy, id, team, token: traineesToken } = enrolled[0];
  const trainee = await joinAt(other.url, copy, undefined, { token: traineesToken });

  expect(enrolled.map((each) => each.id).sort()).toEqual([1, 2, 3, 4]);
  expect(await there.order(code, { kind: 'start' })).toEqual({ refused: [] });
  await expectRunning(trainee);
  expect(await trainee.ask('command', { ...SET_ROUTE, kind: 'set-route' })).toBeUndefined();
  for (const api of [here, there])
    expect((await api.board(code)).copies[team - 1]).toMatchObject({
      paused: false,
      trainees: [{ connected: true }],
    });

  const back = rejoining(trainee);

  expect(await here.order(code, { kind: 'rewind', tick: 0, copy })).toEqual({ refused: [] });
  await back;
  expect(await there.order(code, { kind: 'stop', copy })).toEqual({ refused: [] });
  for (const api of [here, there]) expect(await api.debrief(code, id)).toMatchObject({ rewinds: 1 });

  await there.delete(code);
  await expectRefusal(here.card(code), 404, 'No class');
});

test("a sweep spares another process's games in play, and no others", async () => {
  const [live, saved] = [await newGame(one), await newGame(one)];
  const player = await joinAt(one.url, live, WEST);

  await player.ask('clock', { paused: true });
  await (await joinAt(one.url, saved, WEST)).ask('save', {});
  await eventually(() => site.ownerOf(saved)).toBeUndefined();

  // It sweeps as it starts, and nothing fits.
  const mean = await site.start({ limits: { ...DEFAULT_LIMITS, bytes: 1 } });

  await expectRefusal(newGame(mean), 503, 'disk quota');
  expect(await ask(site.database, `select code from games where code in ('${live}', '${saved}')`)).toEqual([
    { code: live },
  ]);
  expect(await player.ask('clock', { paused: false })).toBeUndefined();
  await mean.program.stop('SIGTERM');
});

test("only a sibling's page may call across, and one behind a proxy is told of no sibling", async () => {
  const get = async (headers: Record<string, string>) =>
    (await fetch(`${one.url}/api/games`, { headers })).headers;

  await eventually(async () => (await get({})).get(OTHERS_HEADER)).toBe(other.url);
  expect((await get({ 'x-forwarded-for': '192.0.2.1' })).get(OTHERS_HEADER)).toBeNull();
  expect((await get({ origin: other.url })).get('access-control-allow-origin')).toBe(other.url);
  expect((await get({ origin: 'http://127.0.0.1:9' })).get('access-control-allow-origin')).toBeNull();
});

test('a client cannot pass itself off as a process that is forwarding', async () => {
  const response = await fetch(`${one.url}/api/games`, {
    headers: { 'lineclear-forwarded': 'guess 192.0.2.1' },
  });

  expect(response.status).toBe(421);
});
