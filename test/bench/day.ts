/** The longest timetable of the shipped maps, by `lineclear run` itself. */

import { listMaps } from '../../server/library/load-map.ts';
import { measured } from './command.ts';
import { report } from './report.ts';

export async function benchDay(): Promise<void> {
  const trains = ({ map }) => map.timetable.workings.length;
  const [{ id }] = listMaps().sort((a, b) => trains(b) - trains(a));
  const { json: run } = await measured('run', id);
  const note = `${id}: ${run.trains.finished} trains in ${(run.simulatedSeconds / 3600).toFixed(1)} hours`;

  report('A whole day, by robots', run.wallSeconds, 's', 60, note);
}
