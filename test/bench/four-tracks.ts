/** Plain lines with four-aspect automatic signals and a train every three minutes, for Lineclear and for SUMO alike. */

import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { clockText, mph } from '../../shared/units.ts';

const METRES = 60_000;
const SIGNAL_SPACING = 1020;
const OVERLAP = 200;
const TRAINS = 20;
const HEADWAY = 180;
const MPH = 100;

const each = (count: number) => Array.from({ length: count }, (_, index) => index);
const SIGNALS = each(Math.floor(METRES / SIGNAL_SPACING)).map((index) => (index + 1) * SIGNAL_SPACING);

export const trainsOn = (lines: number) => lines * TRAINS;

export function writeMap(folder: string, lines: number): void {
  const joints = [0, ...SIGNALS.flatMap((at) => [at, at + OVERLAP]), METRES];
  const byLine = (entries: (line: number) => [string, unknown][]) =>
    Object.fromEntries(each(lines).flatMap(entries));
  const tracksOf = (line: number) =>
    Object.fromEntries(joints.slice(1).map((to, index) => [`T${line}-${index}`, `${joints[index]}..${to}`]));

  const map = {
    lineclear: 1,
    name: 'Plain lines',
    lines: byLine((line) => [
      [`L${line}`, { span: `0..${METRES}`, direction: 'right', speed: `${MPH} mph`, tracks: tracksOf(line) }],
    ]),
    edges: byLine((line) => [
      [`West ${line}`, [`L${line}@0`]],
      [`East ${line}`, [`L${line}@${METRES}`]],
    ]),
    signals: byLine((line) =>
      SIGNALS.map((at, index) => [`S${line}-${index}`, { at: `L${line}@${at}`, type: 'auto', aspects: 4 }]),
    ),
  };
  const rows = each(TRAINS).flatMap((number) =>
    each(lines).flatMap((line) => [
      `1A${line}-${number},hauled,West ${line},,,${clockText(6 * 3600 + number * HEADWAY)}`,
      `1A${line}-${number},hauled,East ${line},,,`,
    ]),
  );

  writeFileSync(path.join(folder, 'map.yaml'), JSON.stringify(map, null, 1));
  writeFileSync(
    path.join(folder, 'timetable.csv'),
    ['train,stock,place,platform,arrive,depart', ...rows].join('\n'),
  );
}

/** Nodes and edges for `netconvert`, and the trains. */
export function writeSumo(folder: string, lines: number): void {
  const places = [0, ...SIGNALS, METRES];
  const blocks = each(places.length - 1);
  const write = (file: string, root: string, elements: string[]) =>
    writeFileSync(path.join(folder, file), [`<${root}>`, ...elements, `</${root}>`].join('\n'));
  const node = (line: number, x: number, index: number) =>
    `<node id="n${line}_${index}" x="${x}" y="${20 * line}"${SIGNALS.includes(x) ? ' type="rail_signal"' : ''}/>`;
  const edge = (line: number, block: number) =>
    `<edge id="e${line}_${block}" from="n${line}_${block}" to="n${line}_${block + 1}" speed="${mph(MPH)}" allow="rail"/>`;

  write(
    'lines.nod.xml',
    'nodes',
    each(lines).flatMap((line) => places.map((x, index) => node(line, x, index))),
  );
  write(
    'lines.edg.xml',
    'edges',
    each(lines).flatMap((line) => blocks.map((block) => edge(line, block))),
  );
  write('lines.rou.xml', 'routes', [
    `<vType id="train" vClass="rail" length="250" maxSpeed="${mph(MPH)}" accel="0.5" decel="0.7" sigma="0" speedFactor="1"/>`,
    ...each(lines).map(
      (line) => `<route id="r${line}" edges="${blocks.map((block) => `e${line}_${block}`).join(' ')}"/>`,
    ),
    ...each(TRAINS).flatMap((number) =>
      each(lines).map(
        (line) =>
          `<vehicle id="v${line}_${number}" type="train" route="r${line}" depart="${number * HEADWAY}" departSpeed="max"/>`,
      ),
    ),
  ]);
}
