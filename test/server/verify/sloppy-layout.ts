/** Layouts as a beginner might write them: lines, links and signals anywhere, with whatever warnings that brings. */

import { stringify } from 'yaml';
import { Dice } from '../../../server/verify/dice.ts';

const LENGTH = 4000;

export function sloppyLayout(seed: number): string {
  const dice = new Dice(seed);
  const times = <Item>(least: number, most: number, make: (at: number) => Item): Item[] =>
    Array.from({ length: dice.between(least, most) }, (_, at) => make(at));

  const lines = times(2, 4, (row) => ({
    id: `l${row}`,
    from: row === 0 || dice.chance(0.5) ? 0 : 100 * dice.between(5, 15),
    to: row === 0 || dice.chance(0.5) ? LENGTH : 100 * dice.between(25, 35),
    direction: dice.pick(['right', 'left', 'both'])!,
    joints: new Set<number>(),
  }));

  const points = times(1, 5, (at) => {
    const row = dice.between(0, lines.length - 2);
    const pair = dice.chance(0.5) ? [lines[row], lines[row + 1]] : [lines[row + 1], lines[row]];
    const start = 100 * dice.between(16, 23) + 20;

    for (const line of dice.chance(0.7) ? pair : []) line.joints.add(start - 20).add(start + 80);

    return [101 + at, { joins: pair.map(({ id }, end) => `${id}@${start + 60 * end}`) }];
  });

  const signals = times(2, 10, (at) => {
    const line = dice.pick(lines)!;
    const position = 100 * dice.between(line.from / 100 + 1, line.to / 100 - 1);
    const type = dice.pick(['main', 'main', 'main', 'main', 'shunt']);
    const isFree = line.direction === 'both' || type === 'shunt';
    const facing = isFree ? dice.pick(['right', 'left']) : line.direction;

    line.joints.add(position);
    if (dice.chance(0.7)) line.joints.add(position + (facing === 'right' ? 200 : -200));

    return [at + 1, { at: `${line.id}@${position}`, type, facing }];
  });

  function written({ id, from, to, direction, joints }: (typeof lines)[number]) {
    const cuts = [from, ...[...joints].filter((it) => it > from && it < to).sort((a, b) => a - b), to];
    const tracks = cuts.slice(1).map((end, at) => [`${id}-${at}`, `${cuts[at]}..${end}`]);

    return [id, { span: `${from}..${to}`, direction, speed: '40 mph', tracks: Object.fromEntries(tracks) }];
  }

  return stringify({
    lineclear: 1,
    name: `Sloppy ${seed}`,
    lines: Object.fromEntries(lines.map(written)),
    edges: {
      West: lines.filter(({ from }) => from === 0).map(({ id }) => `${id}@0`),
      East: lines.filter(({ to }) => to === LENGTH).map(({ id }) => `${id}@${LENGTH}`),
    },
    points: Object.fromEntries(points),
    signals: Object.fromEntries(signals),
  });
}
