/**
 * Writes the recording of this format version that every later version must open, and what its game showed at some
 * of its moments. Run it with `npx tsx scripts/record-fixture.ts`, and never for a version that has been released.
 */

import { writeFileSync } from 'node:fs';
import { FILE_EXTENSION, FORMAT_VERSION } from '../shared/recording/format.ts';
import { seconds } from '../shared/units.ts';
import { plain, Studio, testMap } from '../test/server/recording/studio.ts';

const fixture = (extension: string) =>
  new URL(`../test/fixtures/recording-${FORMAT_VERSION}${extension}`, import.meta.url);

const map = testMap('three-boxes');
const box = map.layout.boxes[1].id;
const distant = map.tables.levers.find((lever) => lever.box === 1 && lever.kind === 'distant')!;
const studio = new Studio(map)
  .take({ kind: 'box', id: box })
  .give({ kind: 'lever', box, lever: distant.number, to: 'R' })
  .say('The distant is locked')
  .take(null);
const moments = [seconds(100), seconds(290)].map((ticks) => plain(studio.run(ticks).state));

writeFileSync(fixture(FILE_EXTENSION), studio.file());
writeFileSync(fixture('.json'), `${JSON.stringify(moments)}\n`);
