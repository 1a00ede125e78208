/** What one database might take and the other refuse. `npm run test:cluster` runs these on PostgreSQL. */

import { expect, test } from 'vitest';
import { premises } from './premises.ts';

test('every byte, a long time and a name with NUL in it are kept', async () => {
  const { recordings } = (await premises().start()).store;
  const file = Uint8Array.from({ length: 600 }, (_, place) => place).subarray(3, 515);
  const description = {
    railwayName: 'Up\0Down',
    start: 0.1 + 0.2,
    end: 2 ** 40,
    players: ['A\0b', '\ud800', '🚂'],
  };
  const id = await recordings.addUpload(file, description, 'key');

  expect([...(await recordings.file(id))]).toEqual([...file]);
  expect(await recordings.find(id, ['key'])).toMatchObject({
    ...description,
    railwayName: expect.stringMatching(/^Up.Down$/),
    bytes: file.length,
    savedAt: expect.any(Number),
    owner: true,
  });
});

test('a code with NUL in it finds nothing', async () => {
  const server = await premises().start();
  const code = await server.createGame();
  const { saves, recordings, classes } = server.store;
  const recording = (await saves.recordingOf(code))!;

  expect(await recordings.find(recording, [])).toBeDefined();
  expect(await recordings.find(`${recording}\0`, [])).toBeUndefined();
  expect(await saves.recordingOf(`${code}\0`)).toBeUndefined();
  expect(await classes.find('\0')).toBeUndefined();
});
