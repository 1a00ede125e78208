/** What one database might take and the other refuse. `npm run test:cluster` runs these on PostgreSQL. */

import { expect, test } from 'vitest';
import { sitDown } from '../rooms/table.ts';
import { apiFor, expectRefusal, premises } from './premises.ts';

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

test('a code with NUL in it, or a tick past any integer, finds nothing', async () => {
  const server = await premises().start();
  const code = await server.createGame();
  const { recording } = (await sitDown(server, code, {})).welcome;
  const api = apiFor(server);

  await expectRefusal(api.seat(`${code}\0`, {}), 404, 'No game');
  await expectRefusal(api.recording(`${recording}\0`), 404, 'no such recording');
  await expectRefusal(api.call('classes/%00'), 404, 'No class');
  await expectRefusal(api.takeOver(recording, 2 ** 40), 422, 'not been saved so far');
});
