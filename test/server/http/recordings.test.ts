import { describe, expect, test } from 'vitest';
import { FORMAT_VERSION } from '../../../shared/recording/format.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { Studio } from '../recording/studio.ts';
import { eventually, useTable } from '../rooms/table.ts';
import { apiFor, expectRefusal, premises } from '../store/premises.ts';
import { twoBoxes, WEST } from '../two-boxes/two-boxes.ts';

const VERSION_AT = 14;

const file = new Studio(twoBoxes).take(WEST).run(seconds(60)).file();

describe('with a game in play', () => {
  const table = useTable();

  async function played() {
    const host = await table.joinAt(WEST, { name: 'Sam' });
    const guest = await table.join({ name: 'Ann' });

    await table.server.play(seconds(60));
    await table.command(host, { kind: 'set-route', signal: '1', exit: '3' });

    return { host, guest, id: host.welcome.recording };
  }

  test('its recording is listed for anyone, and downloads up to the present tick', async () => {
    const { id } = await played();
    const api = apiFor(table.server);

    expect(await api.recordings()).toMatchObject([
      {
        id,
        railwayName: 'Two Boxes',
        players: ['Sam'],
        liveGame: table.code,
        hasSave: true,
        mayDelete: false,
      },
    ]);

    table.server.beat(3);

    const recording = await openRecording(await api.recordingFile(id));

    expect(recording).toMatchObject({ lastTick: table.sitting().running.tick, cut: false });
  });

  test('only the host deletes it, once nobody is in the game, and the save goes too', async () => {
    const { host, guest, id } = await played();
    const api = apiFor(table.server, host);

    await expectRefusal(apiFor(table.server, guest).deleteRecording(id), 403, 'Only its host');
    await expectRefusal(api.deleteRecording(id), 409, 'still in that game');

    await Promise.all([host.drop(), guest.drop()]);
    await api.deleteRecording(id);

    await eventually(() => table.server.games.find(table.code)).toBeUndefined();
    expect([await api.recordings(), await api.saves()]).toEqual([[], []]);
    await expectRefusal(api.recordingFile(id), 404, 'no such recording');
    await expectRefusal(api.seat(table.code, {}), 404, 'No game has the code');
  });

  test('a private game and its recording are shut to newcomers by every route, until it is opened', async () => {
    const { host, guest, id } = await played();
    const stranger = apiFor(table.server, 'not a token of this game');
    const member = apiFor(table.server, guest);
    const screening = await stranger.createScreening(id);

    expect(await guest.ask('privacy', { private: true })).toMatchObject({ refusal: { kind: 'not-host' } });
    await host.ask('privacy', { private: true });

    expect([await stranger.games(), await stranger.recordings()]).toEqual([[], []]);
    for (const attempt of [
      () => stranger.seat(table.code, {}),
      () => stranger.seat(table.code, { spectator: true, token: 'wrong' }),
      () => stranger.recording(id),
      () => stranger.recordingFile(id),
      () => stranger.deleteRecording(id),
      () => stranger.takeOver(id, 0),
      () => stranger.createScreening(id),
      () => stranger.screeningSeat(id, screening.code, {}),
    ])
      await expectRefusal(attempt(), 403, 'private');

    expect(await member.recordings()).toMatchObject([{ id, private: true }]);
    expect((await table.join({ token: guest.welcome.token })).me().name).toBe('Ann');
    expect((await table.join({}, (await member.takeOver(id, 0)).code)).state.private).toBe(true);

    await host.ask('privacy', { private: false });
    expect(await stranger.recording(id)).toMatchObject({ private: false });
  });

  test('a spectator sees all and may chat, but changes nothing and never becomes host', async () => {
    const { host, guest } = await played();
    const spectator = await table.join({ spectator: true });

    await Promise.all([host.room.leave(), guest.room.leave()]);
    await eventually(() => spectator.state.players.size).toBe(1);

    for (const [type, message] of Object.entries({
      post: { post: WEST },
      command: { kind: 'weather', rail: 'dry', fog: true },
      clock: { paused: true },
      privacy: { private: true },
      save: {},
    }))
      expect(await spectator.ask(type, message)).toMatchObject({ refusal: { kind: 'spectator' } });

    expect(await spectator.ask('chat', { text: 'Where has everyone gone?' })).toEqual({});
    expect(spectator.me()).toMatchObject({ host: false, postKind: '' });
    expect(spectator.state.desks.size).toBe(1);
  });
});

describe('an upload', () => {
  test('comes back as it went, is listed for its owner alone, and has no save', async () => {
    const server = await premises().start();
    const anyone = apiFor(server);
    const { id, token } = await anyone.upload(new Blob([file]));
    const owner = apiFor(server, token);

    expect(await anyone.recordingFile(id)).toEqual(file);
    expect(await anyone.recordings()).toEqual([]);
    expect(await owner.recordings()).toMatchObject([
      { id, players: ['Sam'], hasSave: false, mayDelete: true },
    ]);
    await expectRefusal(owner.takeOver(id, 0), 409, 'no save of that game');
    await expectRefusal(anyone.deleteRecording(id), 403, 'whoever uploaded it');

    await owner.deleteRecording(id);
    await expectRefusal(owner.recording(id), 404, 'no such recording');
  });

  test('that is cut off is kept, and still says so', async () => {
    const api = apiFor(await premises().start());
    const { id } = await api.upload(new Blob([file.subarray(0, -200)]));

    expect((await openRecording(await api.recordingFile(id))).cut).toBe(true);
  });

  test('that is corrupt, later or too large is refused, and nothing is kept', async () => {
    const server = await premises().start({ limits: { bytes: 8 * file.length } });
    const send = (...parts: BlobPart[]) => apiFor(server).upload(new Blob(parts));
    const later = Buffer.from(file);

    later.writeUInt16BE(FORMAT_VERSION + 1, VERSION_AT);

    await expectRefusal(send(file.slice().fill(0, 500, 600)), 422, 'corrupt');
    await expectRefusal(send(later), 422, 'later');
    await expectRefusal(send('A shopping list'), 422, 'not a Lineclear recording');
    await expectRefusal(send(), 422, 'empty');
    await expectRefusal(send(file, file, file), 413, 'takes recordings of up to');
    expect((await server.post('/api/recordings', {})).status).toBe(415);
    expect(await server.db.selectFrom('recordings').selectAll().execute()).toEqual([]);
  });
});
