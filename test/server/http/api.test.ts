import { expect, test } from 'vitest';
import { chartOf } from '../../../server/game/chart.ts';
import { limits } from '../../../server/access/limits.ts';
import { useTable } from '../rooms/table.ts';
import { twoBoxes, WEST } from '../two-boxes/two-boxes.ts';

const table = useTable();

const get = (path: string, headers = {}) => fetch(table.server.url + path, { headers });

async function expectError(request: Promise<Response>, status: number, cause: string) {
  const response = await request;

  expect({ status: response.status, body: await response.json() }).toEqual({
    status,
    body: { error: expect.stringContaining(cause) },
  });
}

test('the health check answers', async () => {
  expect((await get('/healthz')).status).toBe(200);
});

test('railways are listed with what their cards show', async () => {
  expect(await (await get('/api/railways')).json()).toMatchObject([
    { id: 'two-boxes', name: 'Two Boxes', metres: 10000, signals: 5, workings: 2, start: 36000, end: 36900 },
  ]);
});

test('a chart comes compressed, and is not sent twice', async () => {
  const first = await get('/api/railways/two-boxes', { 'accept-encoding': 'gzip' });
  const again = await get('/api/railways/two-boxes', {
    'if-none-match': first.headers.get('etag'),
    'cache-control': 'max-age=0',
  });

  expect(first.headers.get('content-encoding')).toBe('gzip');
  expect(await first.json()).toEqual(chartOf(twoBoxes));
  expect(again.status).toBe(304);
});

test('a game is listed while somebody is in it, with its free posts', async () => {
  expect(await (await get('/api/games')).json()).toEqual([]);

  await table.joinAt(WEST, { name: 'Sam' });
  await table.untilOnRailway();

  expect(await (await get('/api/games')).json()).toMatchObject([
    { code: table.code, railwayName: 'Two Boxes', players: ['Sam'], freeBoxes: ['East'], freeTrains: 1 },
  ]);
});

test('a code works in small letters too', async () => {
  expect((await table.join({}, table.code.toLowerCase())).room.roomId).toBe(table.code);
});

test('a bad request is told what is wrong with it', async () => {
  const { post, url } = table.server;
  const postText = (body: string, type: string) =>
    fetch(`${url}/api/games`, { method: 'POST', body, headers: { 'content-type': type } });

  await expectError(get('/api/railways/nowhere'), 404, 'no railway called "nowhere"');
  await expectError(get('/api/railways/%E0'), 400, 'cannot be met');
  await expectError(post('/api/games', { railway: '../maps' }), 404, 'no railway');
  await expectError(post('/api/games', { seed: 1 }), 400, 'seed');
  await expectError(post('/api/games', { railway: 'x'.repeat(limits['body-bytes']) }), 413, 'too large');
  await expectError(postText('{', 'application/json'), 400, 'not valid JSON');
  await expectError(postText('{}', 'text/plain'), 415, 'application/json');
  await expectError(post('/api/games/AAAAA/seats', {}), 404, 'No game has the code AAAAA');
  await expectError(post(`/api/games/${table.code}/seats`, { name: 'x'.repeat(25) }), 400, '"name"');
});

test("Colyseus's own matchmaking cannot be reached, and other sites are not let in", async () => {
  await expectError(table.server.post('/matchmake/create/game', {}), 404, 'nothing at this address');

  const response = await get('/api/games', { origin: 'http://elsewhere.test' });

  expect(response.headers.has('access-control-allow-origin')).toBe(false);
});
