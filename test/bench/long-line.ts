/** A double line with stopping trains both ways, long and busy enough to keep 25 of them moving all day. */

import { remakeMap, type SourcedMap } from '../../server/library/load-map.ts';
import { clockText } from '../../shared/units.ts';

const KILOMETRES = 60;
const STATIONS_AT = [8, 16, 24, 36, 44, 52];
/** Seconds. */
const HEADWAY = 180;
const DWELL = 30;
const SECONDS_PER_KILOMETRE = 46;

const LINES = [
  { id: 'down', letter: 'D', direction: 'right', from: 'West', to: 'East' },
  { id: 'up', letter: 'U', direction: 'left', from: 'East', to: 'West' },
];
type Line = (typeof LINES)[number];

const each = (count: number) => Array.from({ length: count }, (_, index) => index);

/** The position that lies this many metres along the way that the line's trains go. */
const along = ({ direction }: Line, metres: number) =>
  direction === 'right' ? metres : 1000 * KILOMETRES - metres;

const span = (line: Line, from: number, to: number) =>
  [along(line, from), along(line, to)].sort((one, other) => one - other).join('..');

function plan() {
  const lineOf = (line: Line, row: number) => ({
    row,
    span: span(line, 0, 1000 * KILOMETRES),
    direction: line.direction,
    speed: '75 mph',
    tracks: Object.fromEntries(
      each(KILOMETRES).flatMap((km) => [
        [`${line.letter}A${km}`, span(line, 1000 * km, 1000 * km + 200)],
        [`${line.letter}B${km}`, span(line, 1000 * km + 200, 1000 * km + 1000)],
      ]),
    ),
  });
  const signalsOf = (line: Line) =>
    each(KILOMETRES - 1).map((km) => [
      `${line.letter}${km + 1}`,
      { at: `${line.id}@${along(line, 1000 * (km + 1))}`, type: 'auto', aspects: 4 },
    ]);
  const platformsAt = (km: number) =>
    Object.fromEntries(
      LINES.map(({ id }, index) => [index + 1, `${id}@${1000 * km + 400}..${1000 * km + 650}`]),
    );

  return {
    lineclear: 1,
    name: 'Long Line',
    lines: Object.fromEntries(LINES.map((line, row) => [line.id, lineOf(line, row)])),
    edges: {
      West: LINES.map(({ id }) => `${id}@0`),
      East: LINES.map(({ id }) => `${id}@${1000 * KILOMETRES}`),
    },
    signals: Object.fromEntries(LINES.flatMap(signalsOf)),
    stations: Object.fromEntries(STATIONS_AT.map((km) => [`Halt ${km}`, { platforms: platformsAt(km) }])),
  };
}

function rowsOf(line: Line, number: number): string[] {
  const train = `2${String.fromCharCode(line.letter.charCodeAt(0) + Math.floor(number / 100))}${String(number % 100).padStart(2, '0')}`;
  const timeAt = (km: number, dwell = 0) =>
    clockText(6 * 3600 + number * HEADWAY + km * SECONDS_PER_KILOMETRE + dwell);
  const calls = STATIONS_AT.map((km) => {
    const station = along(line, 1000 * km) / 1000;

    return [`Halt ${station}`, timeAt(km), timeAt(km, DWELL)];
  });

  return [[line.from, '', timeAt(0)], ...calls, [line.to, timeAt(KILOMETRES), '']].map(
    ([place, arrive, depart]) => `${train},suburban,${place},,${arrive},${depart}`,
  );
}

export function longLine(hours: number): SourcedMap {
  const rows = each((hours * 3600) / HEADWAY).flatMap((number) =>
    LINES.flatMap((line) => rowsOf(line, number)),
  );
  const { map, errors } = remakeMap({
    id: 'long-line',
    map: JSON.stringify(plan()),
    timetable: ['train,stock,place,platform,arrive,depart', ...rows].join('\n'),
  });
  if (!map) throw new Error(errors.map(({ message }) => message).join('\n'));

  return map;
}
