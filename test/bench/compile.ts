/** From text to a railway that is ready to run, for a map far larger than any that ships. */

import { remakeMap } from '../../server/library/load-map.ts';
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

  return Promise.resolve();
}
