/** A double main line with a junction station every few kilometres: two loops, a crossover and a branch. */

import { stringify } from 'yaml';
import { clockText } from '../../shared/units.ts';

const APART = 6000;
const SIGNALS_EACH = 14;

type Items = Record<string, unknown>;

/** Joints, in metres from the start of a station's length of the down line. The up line is its mirror image. */
const JOINTS = [0, 950, 1150, 1750, 1950, 2120, 2500, 2700, 3300, 3500, 3700, 4400, 4600, 5400, 5600, APART];
const MAIN_SIGNALS = { 950: 'auto', 1750: 'main', 2500: 'main', 3300: 'main', 4400: 'auto', 5400: 'auto' };

/** With at least so many signals, and a train each way through each run of five stations. */
export function junctions(signalsWanted: number): { map: string; timetable: string } {
  const count = Math.ceil(signalsWanted / SIGNALS_EACH);
  const length = count * APART;
  const lines: Items = {};
  const [points, signals, stations, edges]: Items[] = [{}, {}, {}, {}];
  const overruns: string[] = [];
  const rows = ['train,stock,place,platform,arrive,depart'];

  for (const [line, direction, row, loopRow] of [
    ['down', 'right', 1, 0],
    ['up', 'left', 2, 3],
  ] as const) {
    const tracks: Items = {};

    lines[line] = { row, span: `0..${length}`, direction, speed: '60 mph', tracks };

    for (let station = 0; station < count; station++) {
      const id = `${line[0].toUpperCase()}${station}`;
      const at = (metres: number) => station * APART + (line === 'down' ? metres : APART - metres);
      const span = (from: number, to: number) =>
        [at(from), at(to)].sort((one, other) => one - other).join('..');
      const loop = `${line}-loop-${station}`;
      const name = `Station ${station}`;
      const { platforms } = (stations[name] ??= { platforms: {} }) as { platforms: Items };

      JOINTS.slice(1).forEach((to, index) => (tracks[`${id}T${index}`] = span(JOINTS[index], to)));
      lines[loop] = {
        row: loopRow,
        span: span(2080, 2700),
        direction,
        speed: '25 mph',
        tracks: {
          [`${id}T4`]: span(2080, 2120),
          [`${id}LA`]: span(2120, 2500),
          [`${id}LB`]: span(2500, 2700),
        },
      };
      overruns.push(`${loop}@${at(2700)}`);
      points[`${id}A`] = { joins: [`${line}@${at(2020)}`, `${loop}@${at(2080)}`] };
      points[`${id}B`] = { joins: [`${loop}@${at(2560)}`, `${line}@${at(2620)}`] };
      platforms[`${line} main`] = `${line}@${span(2250, 2490)}`;
      platforms[`${line} loop`] = `${loop}@${span(2250, 2490)}`;
      signals[`${id}L`] = { at: `${loop}@${at(2500)}` };

      for (const [metres, type] of Object.entries(MAIN_SIGNALS))
        signals[`${id}S${metres}`] = { at: `${line}@${at(Number(metres))}`, type };

      const branch = `${line}-branch-${station}`;

      lines[branch] = {
        row: loopRow,
        span: span(3640, 4600),
        direction,
        speed: '40 mph',
        tracks: { [`${id}BR`]: span(3640, 4600) },
      };
      points[`${id}J`] = { joins: [`${line}@${at(3560)}`, `${branch}@${at(3640)}`] };
      edges[`Branch ${id}`] = [`${branch}@${at(4600)}`];

      if (line === 'down') points[`${id}X`] = { joins: [`up@${at(2900)}`, `down@${at(2980)}`] };
      if (station % 5 !== 0 || station + 4 >= count) continue;

      for (const call of [0, 1, 2, 3, 4]) {
        const time = clockText(6 * 3600 + call * 360);

        rows.push(`${id},suburban,Station ${station + (line === 'down' ? call : 4 - call)},,${time},${time}`);
      }
    }
  }

  edges.West = ['down@0', 'up@0'];
  edges.East = [`down@${length}`, `up@${length}`];

  return {
    map: stringify({
      lineclear: 1,
      name: 'Many Junctions',
      aspects: 3,
      lines,
      edges,
      overruns,
      points,
      signals,
      stations,
    }),
    timetable: rows.join('\n'),
  };
}
