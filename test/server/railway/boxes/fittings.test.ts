/** Repeaters, motors and outer homes, at a box that has them all. */

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { leverIndication } from '../../../../server/game/box-observation.ts';
import { railwayOf } from './frames.ts';

const ORRENDALE = readFileSync('maps/orrendale-line/map.yaml', 'utf8').replace(/^.*?^name:.*?$/ms, '');

function junctionBox() {
  const { line, orrendale, 'swarth-summit': rear } = railwayOf(ORRENDALE);
  const { layout, tables } = line.game.map;
  const box = layout.boxes.findIndex(({ id }) => id === 'orrendale');
  const index = (plate) => tables.levers.findIndex((it) => it.box === box && it.plate === plate);

  return {
    line,
    orrendale,
    rear,
    lever: (plate) => tables.levers[index(plate)],
    shows: (plate) => leverIndication(line.game, index(plate)),
  };
}

test('a signal that is far off has a motor, and one that is out of sight a repeater', () => {
  const { lever } = junctionBox();

  expect(lever('Down distant')).toMatchObject({ power: true, repeated: true });
  expect(lever('Down outer home')).toMatchObject({ power: false, repeated: true });
  expect(lever('Down inner home')).toMatchObject({ power: false, repeated: false });
});

test('a repeater shows On, Off and Wrong, and tells of a lamp that is out', () => {
  const { line, orrendale, shows } = junctionBox();

  expect(shows('Down outer home')).toMatchObject({ arm: 'on', lampOut: false });
  orrendale.pullOff('Down outer home');
  expect(shows('Down outer home').arm).toBe('off');
  line.fail({ kind: 'arm', signal: 'J3' }).darken('J3', 'red');
  expect(shows('Down outer home')).toMatchObject({ arm: 'wrong', lampOut: true });
});

test('an outer home lets a train be accepted while another stands beyond the inner one', () => {
  const shunting = junctionBox();
  const fouling = junctionBox();

  shunting.line.train('down@16900', { stock: 'locomotive' });
  fouling.line.train('down@16600', { stock: 'locomotive' });

  expect(shunting.orrendale.peg(shunting.rear, 'line-clear')).toBeAccepted();
  expect(fouling.orrendale.peg(fouling.rear, 'line-clear')?.text).toContain('JB');
});
