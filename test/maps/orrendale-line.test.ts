import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Game } from '../../server/game/game.ts';
import { outcomeOf } from '../../server/game/outcome.ts';
import { loadMap } from '../../server/library/load-map.ts';
import { segmentOf } from '../../shared/courses.ts';
import { scratchFolder } from '../server/library/scratch-folder.ts';

const map = loadMap('orrendale-line').map!;
const { layout, tables } = map;

const route = (id) => tables.routes.find((it) => it.id === id)!;

/** Runs to the end. Notes the lines that each train stood on, the order of leaving, and any rule broken. */
function play(railwayMap, seed) {
  const game = new Game(railwayMap, seed);
  const stoodOn = new Map<string, Set<string>>();
  const left: string[] = [];
  const lapses: string[] = [];

  while (!game.finished) {
    for (const { kind, text } of game.step()) {
      if (kind === 'train-finished') left.push(text.slice(0, 4));
      if (['breach', 'override', 'call-missed', 'train-misrouted'].includes(kind)) lapses.push(text);
    }
    for (const { id, speed, path } of game.railway.state.trains) {
      if (speed > 0) continue;

      const { line } = layout.segments[segmentOf(path.at(-1)!)];
      stoodOn.set(id, (stoodOn.get(id) ?? new Set<string>()).add(layout.lines[line].id));
    }
  }

  const lateness = (id) =>
    game.railway.state.workings[railwayMap.timetable.workings.findIndex((it) => it.id === id)].late;

  return { outcome: outcomeOf(game), stoodOn, left, lapses, lateness };
}

/** With only these rows for a timetable, and every train on time. */
function playRows(rows: string, mapText = readFileSync('maps/orrendale-line/map.yaml', 'utf8')) {
  const timetable = `train,stock,place,platform,arrive,depart\n${rows.trim()}`;
  const loaded = loadMap(scratchFolder({ 'map.yaml': mapText, 'timetable.csv': timetable }));

  return play({ ...loaded.map, lateness: 0 }, 1);
}

describe('the plan', () => {
  test('has five boxes on the main line in rotary block, and a branch worked by token and then tokenless', () => {
    expect(layout.boxes.map(({ kind }) => kind)).toEqual(Array(7).fill('frame'));
    expect(tables.sections.map(({ id, working, tunnelWire }) => [id, working, tunnelWire])).toEqual([
      ['cawder-bridge-tenter-sidings', 'rotary', false],
      ['tenter-sidings-swarth-summit', 'rotary', false],
      ['swarth-summit-orrendale', 'rotary', true],
      ['orrendale-nether-askel', 'rotary', false],
      ['orrendale-ellerwath', 'token', false],
      ['ellerwath-kirk-sallow', 'tokenless', false],
    ]);
  });

  test('gives every lever of a frame a plate of its own', () => {
    const plates = tables.levers
      .filter(({ kind }) => kind !== 'spare')
      .map(({ box, plate }) => `${box} ${plate}`);

    expect(new Set(plates).size).toBe(plates.length);
  });

  test('has a disc that reads into the refuge, and not along the wrong line', () => {
    const disc = layout.signals.findIndex(({ id }) => id === 'T8');

    expect(tables.routesFrom[disc].map((it) => layout.exits[tables.routes[it].exit].kind)).toEqual([
      'buffer',
    ]);
  });

  test('guards the branch only against moves that can be signalled', () => {
    expect(route('J11A').sections.flatMap(({ flank }) => flank)).toEqual([]);
  });
});

describe('robots', () => {
  test.each([
    [1, map.lateness],
    [2, 20 * 60],
  ])(
    'finish the timetable by the rules: seed %i, trains up to %i s late',
    { timeout: 120_000 },
    (seed, lateness) => {
      const { outcome, lapses } = play({ ...map, lateness }, seed);
      const { length } = map.timetable.workings;

      expect(lapses).toEqual([]);
      expect(outcome).toMatchObject({
        trains: { due: length, finished: length, stuck: 0 },
        spads: 0,
        safetyViolations: 0,
        incidents: 0,
      });
      if (lateness === map.lateness) expect(outcome.meanDelaySeconds).toBeLessThan(60);
    },
  );

  const GOODS = '7C55,unfitted,Marlchester,,,09:00\n7C55,,Carrowby,,09:40,\n';

  test('loop a goods train for an express, though no stop is booked, and the express keeps time', () => {
    const { stoodOn, left, lateness } = playRows(
      `${GOODS}1C11,express,Marlchester,,,09:13\n1C11,,Carrowby,,09:27,`,
    );

    expect(stoodOn.get('7C55')).toContain('down-goods');
    expect(left).toEqual(['1C11', '7C55']);
    expect(lateness('1C11')).toBeLessThanOrEqual(0);
  });

  test('send the same goods straight through when it has the margin', () => {
    const { stoodOn, left } = playRows(`${GOODS}1C11,express,Marlchester,,,09:30\n1C11,,Carrowby,,09:44,`);

    expect(stoodOn.has('7C55')).toBe(false);
    expect(left).toEqual(['7C55', '1C11']);
  });

  test('set a goods train back into the refuge siding, and pass an express', () => {
    const { stoodOn, left, lateness, lapses } = playRows(`
8M52,unfitted,Carrowby,,,09:00
8M52,,Tenter Sidings,Up,09:22,09:23
8M52,,Tenter Sidings,Refuge,09:26,09:37
8M52,,Marlchester,,09:48,
1M06,express,Carrowby,,,09:22
1M06,,Marlchester,,09:36,`);

    expect([...stoodOn.get('8M52')!]).toEqual(['up', 'up-refuge']);
    expect(left).toEqual(['1M06', '8M52']);
    expect(lateness('1M06')).toBeLessThanOrEqual(0);
    expect(lapses).toEqual([]);
  });

  test('draw a train forward where two signals cannot be off together', () => {
    const text = readFileSync('maps/orrendale-line/map.yaml', 'utf8');
    const { outcome } = playRows(
      '2K01,local,Marlchester,,,09:00\n2K01,,Ellerwath,1,09:22,',
      `${text}routes: { J7B: { flank: { 21: R } }, J11A: { flank: { 21: N } } }\n`,
    );

    expect(outcome.trains).toEqual({ due: 1, finished: 1, stuck: 0 });
  });
});
