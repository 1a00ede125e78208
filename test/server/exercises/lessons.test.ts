import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { startExercise } from '../../../server/game/exercise-game.ts';
import { rehearse } from '../../../server/game/rehearsal.ts';
import { Problems } from '../../../server/plan/problems.ts';
import { RunningGame } from '../../../server/rooms/running-game.ts';
import { LESSON_SEED } from '../../../shared/lesson.ts';
import { written } from './sitting.ts';
import { eachShipped } from '../shipped-maps.ts';

const SCENES = {
  panel: ['kesterby-junction', 'start: 07:00\ntrains: [2N01]\nposts: [{ box: panel }]'],
  cab: ['kesterby-junction', 'start: 07:00\ntrains: [2N01]\nposts: [{ train: 2N01 }]'],
  frame: ['orrendale-line', 'start: 09:20:40\ntrains: [1C03]\nposts: [{ box: swarth-summit }]'],
};
const FIRST_STEP_LINE = 9;
const SET_ROUTE = 'do: { action: set-route, signal: 11, to: 13 }';

function lesson(view: keyof typeof SCENES, ...steps: string[]) {
  const [railway, scene] = SCENES[view];
  const lines = steps.map((step) => `  - { text: Words, ${step} }`).join('\n');

  return written(
    railway,
    `lineclear: 1\ntitle: Test\nlimit: 2 min\nlearnt: Much\n${scene}\nsteps:\n${lines}`,
  );
}

function rehearsed(map) {
  const problems = new Problems();

  rehearse(map, problems);

  return [...problems.errors, ...problems.warnings].map(({ line, message }) => ({ line, message }));
}

const at = (step: number, words: string) => [
  { line: FIRST_STEP_LINE + step, message: expect.stringContaining(words) },
];

test('every shipped lesson can be played through, by the rules and with no long wait', () => {
  const lessons = eachShipped().flatMap(({ map }) => map!.lessons);

  expect(lessons).toHaveLength(8);
  for (const map of lessons) expect(rehearsed(map), map.exercise.briefing.id).toEqual([]);
});

test.each([
  ['panel', 'do: { action: set-route, signal: 11 }', 'needs "to"'],
  ['panel', 'do: { action: set-route, signal: 11, to: 99 }', 'no exit "99"'],
  ['panel', 'do: { action: cancel-route, signal: 11, lever: 2 }', 'has no "lever"'],
  ['panel', 'do: { action: key-points, points: 101, to: left }', 'cannot be to "left"'],
  ['panel', 'do: { action: aws }', 'belongs to a cab'],
  ['panel', `${SET_ROUTE}, wait: 5 s`, 'both asks for something and waits'],
  ['panel', 'pace: 4', 'has no pace'],
  ['panel', 'show: { part: window }', 'belongs to a lever frame'],
  ['panel', 'show: { signal: 11, track: AU }', 'has signal and track'],
  ['frame', 'do: { action: lever, lever: 16, to: R }', 'Swarth Summit has no lever 16'],
  ['frame', 'show: { section: orrendale-ellerwath }', 'Swarth Summit has no section'],
  ['frame', 'until: { aws: horn }', 'belongs to a cab'],
  ['cab', 'do: { action: power, to: 6 }', 'cannot be to "6"'],
  ['cab', 'until: { stopped: true }, when: { train: 2N01, passes: 11 }', 'has when and until'],
] as const)('in a %s, the step "%s" is an error', (view, step, words) => {
  expect(lesson(view, step).errors).toMatchObject(at(0, words));
});

test.each([
  [
    'panel',
    [SET_ROUTE, 'do: { action: key-points, points: 101, to: R }'],
    'The railway refuses this step. 101',
  ],
  ['panel', ['do: { action: key-points, points: 101, to: R, refused: true }'], 'does not refuse'],
  ['panel', ['', 'when: { train: 2N01, passes: 13 }'], 'never finished: time runs out'],
  ['panel', ['wait: 90 s, pace: 2'], 'waiting for 45 s'],
  ['frame', ['do: { action: lever, lever: 2, to: N }'], 'where it is already'],
  ['cab', ['do: { action: reverser, to: forward }'], 'where it is already'],
  ['cab', ['do: { action: brake, to: 0 }', 'do: { action: power, to: 5 }', 'wait: 20 s'], 'A rule is broken'],
] as const)('in a %s, rehearsing %j finds fault with the last step', (view, steps, words) => {
  expect(rehearsed(lesson(view, ...steps).map)).toEqual(at(steps.length - 1, words));
});

describe('the clock of a lesson', () => {
  function take(...steps: string[]) {
    const game = startExercise(lesson('panel', ...steps).map!, LESSON_SEED);
    const running = new RunningGame(game, () => game.director!.ended);
    const { tick } = running;

    running.setHeld({ kind: 'box', id: 'panel' }, true);

    /** Ten real seconds go by. Returns the step in hand, and the ticks that have run in all. */
    function dawdle() {
      for (let beat = 0; beat < 100; beat++) running.advance(100);

      return { step: game.director!.tutor!.index, ticks: running.tick - tick };
    }

    return { game, running, dawdle, give: (command) => running.order(command, () => {}) };
  }

  test('stands while the learner reads, and one word from them ends one step', () => {
    const { running, dawdle } = take('', '', SET_ROUTE);

    expect(dawdle()).toEqual({ step: 0, ticks: 0 });
    running.readOn();
    running.readOn();
    expect(dawdle()).toEqual({ step: 1, ticks: 1 });
  });

  test('stands until the very task is done, and then runs for as long as is to be watched', () => {
    const { running, dawdle, give } = take(SET_ROUTE, 'wait: 3 s', '');

    running.readOn();
    expect(dawdle()).toEqual({ step: 0, ticks: 0 });
    give({ kind: 'set-route', signal: '21', exit: 'D10' });
    expect(dawdle()).toEqual({ step: 0, ticks: 1 });
    give({ kind: 'set-route', signal: '11', exit: '13' });
    expect(dawdle()).toEqual({ step: 2, ticks: 32 });
  });

  test('runs on while points move, even through a save', () => {
    const { game, running, give } = take('do: { action: key-points, points: 101, to: R }', '');

    give({ kind: 'key-points', points: '101', key: 'R' });
    running.advance(500);

    const restored = new Game(game.map, JSON.parse(JSON.stringify(game.snapshot())));
    const { tutor } = restored.director!;

    expect(tutor!.index).toBe(0);
    while (!tutor!.waits) restored.step();
    expect(tutor!.index).toBe(1);
    expect(restored.railway.state.points[restored.railway.wiring.ids.points.get('101')!].detected).toBe('R');
  });
});
