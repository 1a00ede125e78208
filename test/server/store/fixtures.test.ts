/** Saves made by every version so far. `scripts/save-fixture.ts` makes the one for a new version. */

import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { SAVE_VERSION } from '../../../server/store/save-format.ts';
import { DATABASE_FILE } from '../../../server/store/sqlite.ts';
import { TOP_SPEED } from '../../../shared/protocol.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { plain } from '../recording/studio.ts';
import { sitDown } from '../rooms/table.ts';
import { apiFor, premises } from './premises.ts';

const VERSIONS = Array.from({ length: SAVE_VERSION }, (_, index) => index + 1);
const FOR_EVER = 1e6;

/** The paths of the fields that are in every record of their kind. */
function fieldsOf(value: unknown): string[] {
  if (Array.isArray(value)) {
    const [first = [], ...rest] = value.map(fieldsOf);

    return first.filter((field) => rest.every((fields) => fields.includes(field)));
  }
  if (typeof value !== 'object' || value === null) return [];

  return Object.entries(value).flatMap(([name, inner]) =>
    inner === undefined ? [] : [name, ...fieldsOf(inner).map((field) => `${name}.${field}`)],
  );
}

test.each(VERSIONS)('a save of version %i is resumed, and its timetable runs to the end', async (version) => {
  const read = (extension: string) => readFileSync(`test/fixtures/save-${version}${extension}`);
  const { code, token, box, seen } = JSON.parse(read('.json').toString());
  const { start } = premises(scratchFolder({ [DATABASE_FILE]: gunzipSync(read('.db.gz')) }));
  const server = await start({ limits: { days: FOR_EVER } });
  const host = await sitDown(server, code, { token });
  const { game, state, map } = server.sitting(code);

  expect(host.me()).toMatchObject({ name: 'Sam', host: true, postId: box });
  expect(plain(host.state)).toMatchObject({ ...seen, paused: true });

  // A field that has been added since must be filled in as the save is read.
  const saved = fieldsOf(game.snapshot());

  expect(fieldsOf(new Game(map, 1).snapshot()).filter((field) => !saved.includes(field))).toEqual([]);

  await host.ask('clock', { paused: false, speed: TOP_SPEED });
  await server.judge(code, () => host.ask('command', { kind: 'collar-lever', box, lever: 1, on: false }));
  await host.take(null);
  await server.runUntil(() => state.finished || state.broken);

  const recording = await openRecording(await apiFor(server).recordingFile(host.welcome.recording));

  expect(state.workings.filter(({ status }) => status !== 'finished')).toEqual([]);
  expect(recording).toMatchObject({ firstTick: 0, lastTick: state.tick });
  expect(recording.entries.filter((entry) => entry.type === 'event' && entry.kind === 'violation')).toEqual(
    [],
  );
});
