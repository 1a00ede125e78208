/** What a recording costs to make, to keep and to seek in. */

import fc from 'fast-check';
import { Playhead } from '../../shared/recording/playhead.ts';
import { openRecording } from '../../shared/recording/recording.ts';
import { seconds } from '../../shared/units.ts';
import { Studio } from '../server/recording/studio.ts';
import { longLine } from './long-line.ts';
import { report } from './report.ts';

const HOURS = 8;
const MINUTE = seconds(60);
const HOUR = 60 * MINUTE;
const TRAINS_MOVING = 25;
const SEEKS = 500;
const FAST = 10;

function cpuMilliseconds(work: () => unknown): number {
  const before = process.cpuUsage();

  work();

  const { user, system } = process.cpuUsage(before);

  return (user + system) / 1000;
}

function wallMilliseconds(work: () => unknown): number {
  const before = performance.now();

  work();

  return performance.now() - before;
}

/** An hour at normal speed of the same game twice over, with and without its recorder, a minute of each in turn. */
function measureHour(recorded: Studio, unrecorded: Studio): void {
  const cpu = { recorded: 0, unrecorded: 0 };
  const bytesBefore = recorded.file().length;
  let moving = 0;

  for (let minute = 0; minute < 60; minute++) {
    cpu.recorded += cpuMilliseconds(() => recorded.run(MINUTE));
    cpu.unrecorded += cpuMilliseconds(() => unrecorded.run(MINUTE));
    moving += [...recorded.state.trains.values()].filter(({ speed }) => speed !== 0).length / 60;
  }
  if (moving < TRAINS_MOVING) throw new Error(`Only ${moving.toFixed(1)} trains were moving.`);

  const megabytes = (recorded.file().length - bytesBefore) / 1e6;
  const added = 100 * (cpu.recorded / cpu.unrecorded - 1);

  report('An hour of recording', megabytes, 'MB', 2, `with ${moving.toFixed(1)} trains moving on average`);
  report(
    'CPU added by recording',
    added,
    '%',
    25,
    `to ${(cpu.unrecorded / 1000).toFixed(1)} s for that hour`,
  );
}

async function measureSeeks(file: Uint8Array): Promise<void> {
  const recording = await openRecording(file);
  const playhead = new Playhead(recording);
  const ticks = fc.sample(fc.noBias(fc.nat(recording.lastTick)), { numRuns: SEEKS, seed: 1 });
  const slowest = Math.max(...ticks.map((tick) => wallMilliseconds(() => playhead.seek(tick))));

  report('Slowest seek in eight hours', slowest, 'ms', 100, `of ${SEEKS} at random, by the wall clock`);
}

export async function benchRecording(): Promise<void> {
  const map = longLine(HOURS);
  const [recorded, unrecorded] = [new Studio(map), new Studio(map)];
  const nothing = () => undefined;

  Object.assign(unrecorded.sitting.recorder, {
    capture: nothing,
    event: nothing,
    command: nothing,
    takeChunk: nothing,
  });
  console.log(`${map.layout.name}, with ${map.timetable.workings.length} workings\n`);

  // The line takes most of the first hour to fill.
  measureHour(recorded.run(HOUR, FAST), unrecorded.run(HOUR, FAST));
  await measureSeeks(recorded.run(HOURS * HOUR - recorded.state.tick, FAST).file());
}
