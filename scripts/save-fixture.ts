/**
 * Writes the save of this format version that every later version must open: a store with one game in it, and what
 * its host saw. Run it with `npx tsx scripts/save-fixture.ts`, and never for a version that has been released.
 */

import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { sql } from 'kysely';
import { Api } from '../client/net/api.ts';
import { Line } from '../client/net/line.ts';
import { SAVE_VERSION } from '../server/store/save-format.ts';
import { seconds } from '../shared/units.ts';
import { plain, testMap } from '../test/server/recording/studio.ts';
import { startTestServer } from '../test/server/test-server.ts';

const fixture = (extension: string) =>
  new URL(`../test/fixtures/save-${SAVE_VERSION}${extension}`, import.meta.url);

const map = testMap('three-boxes');
const box = map.layout.boxes[1].id;
const server = await startTestServer({ maps: [map] });
const code = await server.createGame();
const host = await Line.open(server.url, await new Api(server.url).seat(code, { name: 'Sam' }));
const { state } = server.sitting(code);

// It is saved with a train running, a block section in use and a lever collared by hand.
await server.runUntil(() => state.trains.size > 0 && state.tick >= seconds(290));
await host.request('post', { post: { kind: 'box', id: box } });
await server.judge(code, () => host.request('command', { kind: 'collar-lever', box, lever: 1, on: true }));
await host.request('chat', { text: 'Back after tea' });

const { tick, tracks, signals, points, levers, sectionEnds } = plain(state) as Record<string, unknown>;
const seen = { tick, tracks, signals, points, levers, sectionEnds };
const folder = mkdtempSync(path.join(tmpdir(), 'lineclear-'));
const copy = path.join(folder, 'copy.db');

await host.request('save', {});
await sql`vacuum into ${copy}`.execute(server.db);
await server.close();

writeFileSync(fixture('.db.gz'), gzipSync(readFileSync(copy)));
writeFileSync(fixture('.json'), `${JSON.stringify({ code, token: host.welcome.token, box, seen })}\n`);
rmSync(folder, { recursive: true });
