import { expect, test, vi } from 'vitest';
import { call, KEY, serve, withKey } from '../access/calling.ts';
import { sitDown } from '../rooms/table.ts';
import type { TestServer } from '../test-server.ts';
import { readFileSync } from 'node:fs';
import { metrics } from '../../../server/operations/metrics.ts';
import { BEAT_MS } from '../../../server/rooms/metronome.ts';

async function figuresOf(server: TestServer): Promise<Record<string, number>> {
  const { text, headers } = await call(server, 'GET /metrics', undefined, withKey());
  const samples = [...text.matchAll(/^lineclear_(\S+) (\S+)$/gm)];

  expect(headers['content-type']).toContain('version=0.0.4');

  return Object.fromEntries(samples.map(([, name, figure]) => [name, Number(figure)]));
}

test('the metrics count games, clients, ticks, lag and lost time', async () => {
  const server = await serve();
  const [played, paused] = [await server.createGame(), await server.createGame()];

  await sitDown(server, played, {});
  await sitDown(server, played, { spectator: true });
  await (await sitDown(server, paused, {})).ask('clock', { paused: true });

  const before = await figuresOf(server);

  server.beat(3);
  server.beat(1, BEAT_MS + 2000);

  const after = await figuresOf(server);
  const growthOf = (name: string) => after[name] - before[name];

  expect(after).toMatchObject({
    'games{state="running"}': 1,
    'games{state="paused"}': 1,
    clients: 3,
    'reachable{service="store"}': 1,
  });
  expect(growthOf('tick_seconds_count')).toBe(server.sitting(played).running.tick);
  expect(growthOf('tick_seconds_sum')).toBeGreaterThan(0);
  expect(growthOf('lag_seconds_sum')).toBeCloseTo(2);
  expect(growthOf('slipped_seconds_total')).toBeCloseTo(1.6);
});

test('the manual lists every metric', async () => {
  const listed = readFileSync('docs/hosting.md', 'utf8').matchAll(/^\| `(lineclear_\w+)/gm);
  const kept = await Promise.all(Object.values(metrics).map((metric) => metric.get()));

  expect([...listed].map(([, name]) => name).sort()).toEqual(kept.map(({ name }) => name).sort());
});

test('health follows the store, and needs no key', async () => {
  const server = await serve({ operatorKey: KEY });

  expect(await call(server, 'GET /healthz')).toMatchObject({ status: 200, text: 'ok\n' });

  vi.spyOn(server.store, 'ping').mockRejectedValue(new Error('disk I/O error'));

  expect((await call(server, 'GET /healthz')).status).toBe(503);
  expect(await figuresOf(server)).toMatchObject({ 'reachable{service="store"}': 0 });
});

test('a request that offers HTTP/2 is answered as an ordinary one', async () => {
  const headers = { Connection: 'Upgrade, HTTP2-Settings', Upgrade: 'h2c', 'HTTP2-Settings': '' };

  expect((await call(await serve(), 'GET /healthz', undefined, headers)).status).toBe(200);
});
