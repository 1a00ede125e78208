/** From text to a railway that is ready to run, for a map far larger than any that ships; and to the refusal of one past a limit. */

import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { remakeMap } from '../../server/library/load-map.ts';
import { PAST_LIMITS } from '../server/plan/past-limits.ts';
import { junctions } from './junctions.ts';
import { report } from './report.ts';

const SIGNALS = 2000;

export function benchCompile(): Promise<void> {
  const source = { id: 'junctions', ...junctions(SIGNALS) };
  const began = performance.now();
  const { map, errors } = remakeMap(source);
  const taken = (performance.now() - began) / 1000;
  if (!map) throw new Error(errors[0].message);

  const { layout, tables, timetable } = map;
  const note = `${layout.signals.length} signals, ${layout.points.length} points, ${tables.routes.length} routes, ${timetable.workings.length} trains; the first run, with nothing warmed up`;

  report('Compiling a large map', taken, 's', 2, note);
  timeRefusals();

  return Promise.resolve();
}

function timeRefusals(): void {
  const script = fileURLToPath(new URL('refusal.ts', import.meta.url));
  const refusals = Object.keys(PAST_LIMITS).map((limit) => {
    const printed = execFileSync(process.execPath, ['--import', 'tsx', script, limit], { encoding: 'utf8' });
    const [seconds, megabytes] = JSON.parse(printed) as number[];

    return { limit, seconds, megabytes };
  });
  const [slowest] = refusals.toSorted((one, other) => other.seconds - one.seconds);
  const [largest] = refusals.toSorted((one, other) => other.megabytes - one.megabytes);

  report('Slowest refusal of a file', slowest.seconds, 's', 2, `past the limit on ${slowest.limit}`);
  report('Most memory for a refusal', largest.megabytes, 'MB', 400, `past the limit on ${largest.limit}`);
}
