/** `serve` as an operator runs it: set by its environment, and watched through its log. */

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { Protocol } from '@colyseus/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { Playhead } from '../../../shared/recording/playhead.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { call, KEY, showing, withKey } from '../access/calling.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { eventually, sitDown } from '../rooms/table.ts';
import type { TestServer } from '../test-server.ts';
import { TWO_BOXES_FOLDER } from '../two-boxes/two-boxes.ts';

const PASSWORD = 'open sesame';

test('its settings come from the environment, and no secret reaches its log, its store or a recording', async () => {
  const maps = scratchFolder({ 'mine/map.yaml': readFileSync(`${TWO_BOXES_FOLDER}/map.yaml`) });
  const data = scratchFolder({});
  const env = {
    ...process.env,
    LINECLEAR_PORT: '1',
    LINECLEAR_MAPS: maps,
    LINECLEAR_DATA: data,
    LINECLEAR_LOG: 'debug',
    LINECLEAR_OPERATOR_KEY: KEY,
    LINECLEAR_LIMIT: 'games=1',
  };
  // A flag wins over its variable.
  const child = spawn(process.execPath, ['scripts/lineclear.js', 'serve', '--port', '0'], {
    env,
  });
  const printed = { stdout: '', stderr: '' };

  child.stdout.on('data', (text) => (printed.stdout += text));
  child.stderr.on('data', (text) => (printed.stderr += text));
  onTestFinished(() => void child.kill());
  await expect.poll(() => printed.stdout, { timeout: 300_000 }).toContain('To invite others');

  const [url] = /http:\/\/127\.0\.0\.1:\d{4,}/.exec(printed.stdout)!;
  const headers = { 'content-type': 'application/json' };
  const server = {
    url,
    post: (route, body) => fetch(url + route, { method: 'POST', headers, body: JSON.stringify(body) }),
  } as TestServer;
  const create = (key: string) => call(server, 'POST /api/games', { railway: 'mine' }, withKey(key));
  const { code } = (await create(KEY)).body;

  expect([(await create('a-wrong-key')).status, (await create(KEY)).status]).toEqual([401, 503]);
  expect((await call(server, 'GET /metrics', undefined, withKey())).text).toContain(
    'process_cpu_seconds_total',
  );

  const host = await sitDown(server, code, { name: 'Hal' });
  const { token, recording } = host.welcome;
  const { link } = await host.ask('link', { kind: 'host', on: true });
  const { identity, reservation } = (await call(server, `POST /api/games/${code}/seats`, {})).body;

  await host.ask('password', { password: PASSWORD });

  const guests = [
    await sitDown(server, code, { link }),
    await sitDown(server, code, { identity, password: PASSWORD }),
  ];

  // Colyseus's complaint about this would quote it.
  guests[1].room.connection.send(
    Uint8Array.of(Protocol.ROOM_DATA, 1, 0xa0 + PASSWORD.length, ...Buffer.from(PASSWORD), 0),
  );
  await guests[1].closed;
  await eventually(() => host.state.tick).toBeGreaterThan(3);

  const file = await fetch(`${url}/api/recordings/${recording}/file`, { headers: showing(token) });
  const opened = await openRecording(new Uint8Array(await file.arrayBuffer()));
  const playhead = new Playhead(opened);

  playhead.seek(opened.lastTick);
  child.kill('SIGTERM');
  expect(await once(child, 'close')).toEqual([0, null]);

  const lines = printed.stderr.split('\n').filter((line) => line && !line.startsWith('Building'));
  const entries = lines.map((line) => JSON.parse(line));
  const recorded = JSON.stringify([opened, playhead.state]);
  const stored = readdirSync(data)
    .map((name) => readFileSync(path.join(data, name), 'latin1'))
    .join();
  const tokens = [host, ...guests].map(({ welcome }) => welcome.token);

  expect(entries.filter(({ level }) => level !== 'debug')).toMatchObject([
    { level: 'info', msg: 'The server has started' },
    { level: 'info', msg: 'A game has been opened', game: code, railway: 'mine', games: 1 },
    { level: 'info', msg: 'A game has been closed', game: code, games: 0 },
    { level: 'info', msg: 'The server has stopped' },
  ]);
  expect(entries).toContainEqual(expect.objectContaining({ from: 'colyseus' }));
  expect(entries).toContainEqual(expect.objectContaining({ route: '/games/:code/seats', status: 201 }));

  for (const text of [recorded, stored]) expect(text).toContain('Hal');
  for (const secret of [KEY, 'a-wrong-key', PASSWORD, link!, identity, reservation.sessionId, ...tokens])
    expect(
      [printed.stdout, printed.stderr, recorded, stored].filter((text) => text.includes(secret)),
    ).toEqual([]);
});
