/** `npm run bench`: measures each part in turn, and fails if a figure misses its target. */

import { Command, Option } from 'commander';
import { benchClass } from './class.ts';
import { benchClient } from './client.ts';
import { benchCluster } from './cluster.ts';
import { benchCompile } from './compile.ts';
import { benchCrowd } from './crowd.ts';
import { benchDay } from './day.ts';
import { benchPanel } from './panel.ts';
import { benchImport } from './import.ts';
import { benchManyGames } from './many-games.ts';
import { benchPlainLines } from './plain-lines.ts';
import { benchRecording } from './recording.ts';
import { benchWeek } from './week.ts';

const PARTS: Record<string, () => Promise<void>> = {
  // First, since it is measured with nothing warmed up.
  compile: benchCompile,
  client: () => benchClient(Boolean(realTime)),
  panel: benchPanel,
  recording: benchRecording,
  class: benchClass,
  crowd: benchCrowd,
  games: benchManyGames,
  week: benchWeek,
  cluster: benchCluster,
  lines: benchPlainLines,
  day: benchDay,
  import: benchImport,
};

const { realTime, only } = new Command('npm run bench --')
  .addOption(new Option('--only <part>', 'measure one part').choices(Object.keys(PARTS)))
  .option('--real-time', 'watch memory for ten minutes of real time, not of game time')
  .parse()
  .opts();

for (const part of only ? [only] : Object.keys(PARTS)) {
  await PARTS[part]();
  console.log();
}
