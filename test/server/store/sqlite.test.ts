import { copyFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { DATABASE_FILE } from '../../../server/store/sqlite.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { startTestServer } from '../test-server.ts';
import { twoBoxes } from '../two-boxes/two-boxes.ts';

test('once a server has stopped, its one file holds everything', async () => {
  const [data, backup] = [scratchFolder({}), scratchFolder({})];
  const server = await startTestServer({ maps: [twoBoxes], data });
  const code = await server.createGame();

  await server.close();
  copyFileSync(path.join(data, DATABASE_FILE), path.join(backup, DATABASE_FILE));

  const restored = await startTestServer({ maps: [twoBoxes], data: backup });

  expect(await restored.store.saves.recordingOf(code).finally(() => restored.close())).toBeDefined();
});
