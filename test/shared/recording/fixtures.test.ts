/** Recordings made by every version so far. `scripts/record-fixture.ts` makes the one for a new version. */

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { FILE_EXTENSION, FORMAT_VERSION } from '../../../shared/recording/format.ts';
import { Playhead } from '../../../shared/recording/playhead.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { plain } from '../../server/recording/studio.ts';

const VERSIONS = Array.from({ length: FORMAT_VERSION }, (_, index) => index + 1);

test.each(VERSIONS)('a recording of version %i plays as its game went', async (version) => {
  const read = (extension: string) => readFileSync(`test/fixtures/recording-${version}${extension}`);
  const recording = await openRecording(read(FILE_EXTENSION));
  const playhead = new Playhead(recording);
  const moments: { tick: number }[] = JSON.parse(read('.json').toString());

  const replayed = moments.map(({ tick }) => {
    playhead.seek(tick);

    return plain(playhead.state);
  });

  expect(recording).toMatchObject({ formatVersion: version, map: 'three-boxes', cut: false });
  expect(replayed).toMatchObject(moments);
  expect(recording.entries.filter((entry) => entry.type === 'command' && entry.by === 'Sam')).toMatchObject([
    { command: { kind: 'lever', to: 'R' }, refusal: { text: expect.any(String) } },
  ]);
});
