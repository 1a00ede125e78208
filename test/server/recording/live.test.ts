/** A recording against what a spectator was sent, over a real socket, while it was being made. */

import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { Playhead } from '../../../shared/recording/playhead.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { eventually, sitDown } from '../rooms/table.ts';
import { startTestServer } from '../test-server.ts';
import { plain, testMap } from './studio.ts';
import { shippedMap } from '../shipped-maps.ts';

const MOMENTS = 100;
const FRAME = ['levers', 'sectionEnds', 'register'];
const panel = shippedMap('kesterby-junction');

test.each([
  { map: panel, speed: 4, changing: ['signals'] },
  { map: testMap('three-boxes'), speed: 16, changing: FRAME },
  { map: testMap('single-line'), speed: 16, changing: FRAME },
])('$map.id replays as it was seen live, at 100 random moments', async ({ map, speed, changing }) => {
  const server = await startTestServer({ maps: [map] });
  onTestFinished(async () => void (await server.close()));

  const code = await server.createGame();
  const host = await sitDown(server, code, { name: 'Sam' });
  const spectator = await sitDown(server, code, { spectator: true });
  const beats = seconds(20 * 60) / speed / MOMENTS;
  const seen: Record<string, any>[] = [];

  await host.ask('clock', { speed });

  for (const gap of fc.sample(fc.noBias(fc.integer({ min: 1, max: 2 * Math.floor(beats) })), {
    numRuns: MOMENTS,
    seed: 1,
  })) {
    server.beat(gap);
    await eventually(() => spectator.state.tick).toBe(server.sitting(code).running.tick);
    seen.push(plain(spectator.state));
  }

  const file = await fetch(`${server.url}/api/recordings/${spectator.welcome.recording}/file`);
  const recording = await openRecording(new Uint8Array(await file.arrayBuffer()));
  const playhead = new Playhead(recording);
  const [shuffled] = fc.sample(fc.shuffledSubarray(seen, { minLength: MOMENTS }), { numRuns: 1, seed: 1 });

  for (const live of shuffled) {
    playhead.seek(live.tick);
    expect(plain(playhead.state)).toEqual({
      signalSights: {},
      pointsSights: {},
      trains: {},
      desks: {},
      ...live,
    });
  }

  const told = spectator.heard('events').flat();

  expect(recording.entries.filter(({ type }) => type === 'event')).toMatchObject(told);
  expect(told.length).toBeGreaterThan(0);
  expect(new Set(seen.map((live) => JSON.stringify(live.trains))).size).toBeGreaterThan(20);

  for (const part of changing)
    expect(new Set(seen.map((live) => JSON.stringify(live[part]))).size, part).toBeGreaterThan(5);
});
