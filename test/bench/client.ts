/** The client in Chromium, on the busiest shipped map. */

import { loadRailways } from '../../server/http/railways.ts';
import { clockText } from '../../shared/units.ts';
import { startRig } from '../browser/rig.ts';
import { busiestOf } from './busiest.ts';
import { scriptPerFrame } from './frames.ts';
import { memoryHeld } from './memory.ts';
import { secondsToPanel } from './opening.ts';
import { report } from './report.ts';
import { Ride } from './ride.ts';

export async function benchClient(realTime: boolean): Promise<void> {
  const { map, peak, trains } = busiestOf(loadRailways().maps);
  const rig = await startRig({ maps: [map], pictures: true });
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

    const { before, after } = await memoryHeld(ride, realTime);
    report('Memory growth in ten minutes', after - before, 'MB', 1, `from ${before.toFixed(2)} MB`);
  } finally {
    await rig.close();
  }
}
