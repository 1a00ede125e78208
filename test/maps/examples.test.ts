/** Every example that an author is shown: in the manual, the workshop's templates and its guide. */

import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { parse, stringify } from 'yaml';
import { RECIPES } from '../../client/workshop/recipes.ts';
import { Game } from '../../server/game/game.ts';
import { outcomeOf } from '../../server/game/outcome.ts';
import { listMaps, loadExercise, loadMap, remakeMap } from '../../server/library/load-map.ts';
import { verify } from '../../server/verify/verify.ts';
import { controlTable } from '../server/plan/compiled.ts';

const TEMPLATES = 'client/workshop/templates';

const blocksIn = (page: string, language: string) =>
  [...readFileSync(`docs/${page}.md`, 'utf8').matchAll(/```(\w+)\n(.*?)```/gs)]
    .filter(([, kind]) => kind === language)
    .map(([, , text]) => text);

const shipped = (id: string) => readFileSync(`maps/${id}/map.yaml`, 'utf8');
const made = (map: string, timetable?: string) => remakeMap({ id: 'example', map, timetable });

function sound({ map, errors, warnings }: any) {
  expect({ errors, warnings }).toEqual({ errors: [], warnings: [] });

  return map;
}

function expectRobotsToFinish(map) {
  const game = new Game(map, 1);

  while (!game.finished) game.step();
  expect(map.timetable.workings.length).toBeGreaterThan(0);
  expect(outcomeOf(game)).toMatchObject({
    trains: { finished: map.timetable.workings.length },
    safetyViolations: 0,
  });
}

/** A piece of a map, added key by key to a whole one. */
function added(whole: string, piece: string): string {
  const isKeyed = (value) => value?.constructor === Object;
  const merged = (old, more) =>
    isKeyed(old) && isKeyed(more)
      ? { ...old, ...Object.fromEntries(Object.keys(more).map((key) => [key, merged(old[key], more[key])])) }
      : more;

  return stringify(merged(parse(whole), parse(piece)));
}

test('each step of the tutorial is sound, and robots work its junction', () => {
  const steps = blocksIn('tutorial', 'yaml');
  const routes = steps.map((step) => controlTable(sound(made(step))));

  expect(routes.map(Object.keys)).toEqual([[], ['1A', '3A'], ['1A', '3A', '3B']]);
  expect(routes[2]['3A']).toMatchObject({ exit: 'Coast', points: '101R', indicator: 1 });
  expect(
    made(steps[1].replace('down@1200', 'down@1600'))
      .warnings.map(({ message }) => message)
      .join(),
  ).toMatch(/middle of track.*braking distance/);
  expectRobotsToFinish(sound(made(steps[2], blocksIn('tutorial', 'csv')[0])));
});

test.each(listMaps(TEMPLATES).map((it) => [it.id, it]))(
  'robots work the template %s, and random play finds no violation',
  (_, template) => {
    expectRobotsToFinish(sound(template));
    expect(verify(template.map, { hours: 0.5, seed: 1 }).violations).toEqual([]);
  },
);

test("the guide's recipes build a railway, one after another", () => {
  let text = readFileSync(`${TEMPLATES}/one-line/map.yaml`, 'utf8');

  for (const { map, timetable } of RECIPES) {
    if (map) expect(made((text = added(text, map))).errors).toEqual([]);
    else expectRobotsToFinish(sound(made(text, timetable)));
  }
});

test('the examples of maps', () => {
  const [elmstead, parts, sections, box, crossing, drawing] = blocksIn('maps', 'yaml');
  const [trains, refuge] = blocksIn('maps', 'csv');
  const head = 'lineclear: 1\nname: Example\n';
  const orrendale = shipped('orrendale-line');
  const joined = remakeMap({
    id: 'example',
    map: head + parts,
    parts: { 'orrendale-line': orrendale, 'kesterby-junction': shipped('kesterby-junction') },
  });

  expectRobotsToFinish(sound(made(elmstead, trains)));
  expect(joined.errors).toEqual([]);
  expect(made(added(orrendale, sections)).errors).toEqual([]);
  expect(made(head + box).map.tables.levers.length).toBeGreaterThan(0);
  expect(made(elmstead + crossing).map.layout.crossings).toHaveLength(1);
  expect(sound(made(added(elmstead, drawing))).layout.drawing[0][0]).toEqual({ x: 17, y: 0 });
  expectRobotsToFinish(sound(made(orrendale, refuge)));
});

test('the examples of timetables', () => {
  const [simple, runRound] = blocksIn('timetables', 'csv');

  expectRobotsToFinish(sound(made(blocksIn('maps', 'yaml')[0], simple)));
  expectRobotsToFinish(sound(made(shipped('wendmouth-central'), runRound)));
});

test('the example of a lesson', () => {
  const [text] = blocksIn('lessons', 'yaml');

  expect(
    sound(loadExercise(loadMap('kesterby-junction').map, { id: 'example', text })).exercise.steps,
  ).toHaveLength(4);
});
