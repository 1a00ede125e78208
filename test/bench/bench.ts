/** `npm run bench`: measures the client in Chromium, and fails if a figure misses its target. */

import { Command } from 'commander';
import { loadRailways } from '../../server/http/railways.ts';
import { clockText } from '../../shared/units.ts';
import { startRig } from '../browser/rig.ts';
import { busiestOf } from './busiest.ts';
import { scriptPerFrame } from './frames.ts';
import { memoryHeld } from './memory.ts';
import { secondsToPanel } from './opening.ts';
import { Ride } from './ride.ts';

const { realTime } = new Command('npm run bench --')
  .option('--real-time', 'watch memory for ten minutes of real time, not of game time')
  .parse()
  .opts();

function report(what: string, figure: number, unit: string, target: number, note: string): void {
  const met = figure < target;
  const columns = [
    what.padEnd(28),
    `${figure.toFixed(2)} ${unit}`.padStart(9),
    `target under ${target} ${unit}`.padEnd(18),
  ];

  console.log([...columns, met ? 'met   ' : 'MISSED', note].join('  '));
  if (!met) process.exitCode = 1;
}

const { map, peak, trains } = busiestOf(loadRailways().maps);
const rig = await startRig({ maps: [map] });
console.log(`${map.layout.name}, with ${trains} trains booked at ${clockText(peak)}\n`);

try {
  report(
    'Page open to drawn panel',
    await secondsToPanel(rig),
    's',
    5,
    'by the wall clock, with nothing cached',
  );
  await rig.closePages();

  const ride = await Ride.begin(rig, map, peak);
  const script = await scriptPerFrame(ride);
  report(
    'Script per frame in the cab',
    script.milliseconds,
    'ms',
    4,
    `CPU time, over ${script.frames} frames`,
  );

  const { before, after } = await memoryHeld(ride, Boolean(realTime));
  report('Memory growth in ten minutes', after - before, 'MB', 1, `from ${before.toFixed(2)} MB`);
} finally {
  await rig.close();
}
