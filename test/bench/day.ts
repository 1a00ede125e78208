/** The longest timetable of the shipped maps, by `lineclear run` itself. */

import { execFileSync } from 'node:child_process';
import { listMaps } from '../../server/library/load-map.ts';
import { report } from './report.ts';

export async function benchDay(): Promise<void> {
  const trains = ({ map }) => map.timetable.workings.length;
  const [{ id }] = listMaps().sort((a, b) => trains(b) - trains(a));
  const output = execFileSync('npm', ['run', '-s', 'lineclear', '--', 'run', id, '--json'], {
    encoding: 'utf8',
  });
  const run = JSON.parse(output);
  const note = `${id}: ${run.trains.finished} trains in ${(run.simulatedSeconds / 3600).toFixed(1)} hours`;

  report('A whole day, by robots', run.wallSeconds, 's', 60, note);
}
