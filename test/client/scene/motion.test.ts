import { expect, test } from 'vitest';
import { GameClock } from '../../../client/net/game-clock.ts';
import { Motion } from '../../../client/scene/motion.ts';
import { dice } from '../../../client/scene/site/chance.ts';
import { trainSight } from '../../../server/game/observation.ts';
import { wouldStray } from '../../../server/rooms/reckoning.ts';
import { courseOf, lengthOf, opposite, positionOn } from '../../../shared/courses.ts';
import type { TrainSight } from '../../../shared/observed.ts';
import { footplate, kesterby } from '../cab/footplate.ts';

const { layout } = kesterby;
const FRAME_MS = 1000 / 60;
const newMotion = () => new Motion(layout, () => 'N');

function positionOf(motion: Motion, behind = 0): number {
  const { course, offset } = motion.locate(behind, { course: 0, offset: 0 });
  return positionOn(layout, course, offset);
}

/** What the server sends, beat by beat, as a stopping train runs from one station to a stand at the next. */
function reportsOfRun(speed: number) {
  const { game } = footplate('2N01');
  const reports: { tick: number; sight: TrainSight }[] = [];
  let sight = trainSight(game, '2N01');

  while (sight.odometer < 1000 || sight.speed > 0) {
    for (let tick = 0; tick < speed; tick++) game.step();
    const truth = trainSight(game, '2N01');
    if (wouldStray(sight, truth)) sight = truth;
    reports.push({ tick: truth.tick, sight });
  }

  return reports;
}

test.each([1, 4, 16])(
  'at %ix, through 200 ms of jitter, a train never backs or jumps, and stops where it should',
  (speed) => {
    const reports = reportsOfRun(speed);
    const roll = dice(1, speed);
    const clock = new GameClock();
    const motion = newMotion();
    const last = reports.at(-1)!;
    const arrivals = reports.map((_, beat) => beat * 100 + roll() * 200);
    const steps: { moved: number; expected: number }[] = [];
    let next = 0;
    let shown: { position: number; now: number; speed: number } | undefined;

    for (let time = 200; time < reports.length * 100 + 200; time += FRAME_MS) {
      for (; arrivals[next] <= time; next++)
        clock.report({ tick: reports[next].tick, speed, paused: false }, time, 100);

      const now = clock.now(time);
      motion.follow(reports[next - 1].sight, now, speed);
      const position = positionOf(motion);
      if (shown)
        steps.push({ moved: position - shown.position, expected: (shown.speed * (now - shown.now)) / 10 });
      shown = { position, now, speed: motion.speed };
    }

    expect(Math.min(...steps.map(({ moved }) => moved))).toBeGreaterThan(-0.01 * speed);
    expect(Math.max(...steps.map(({ moved, expected }) => Math.abs(moved - expected)))).toBeLessThan(
      0.03 * speed ** 2,
    );

    motion.follow(last.sight, last.tick + 100 * speed, speed);
    expect(motion.odometer).toBe(last.sight.odometer);
  },
);

const course = courseOf(
  layout.segments.findIndex(({ from, length }) => from > 1000 && length > 500),
  'right',
);
const start = positionOn(layout, course, 0);
const sight = (changes: Partial<TrainSight>) =>
  ({
    path: `${course}`,
    offset: 100,
    speed: 0,
    acceleration: 0,
    odometer: 0,
    tick: 0,
    ...changes,
  }) as TrainSight;

test('a braking train is reckoned to a stand and no further', () => {
  const motion = newMotion();

  motion.follow(sight({ speed: 10, acceleration: -1 }), 600, 1);

  expect(motion.speed).toBe(0);
  expect(positionOf(motion)).toBeCloseTo(start + 150);
});

test('it runs on past the reported path, and its rear is found behind it', () => {
  const motion = newMotion();

  motion.follow(sight({ speed: 40 }), 500, 1);

  expect(positionOf(motion)).toBeCloseTo(start + 2100);
  expect(positionOf(motion, 2500)).toBeCloseTo(start - 400);
});

test('a train going backwards is reckoned backwards', () => {
  const motion = newMotion();

  motion.follow(sight({ speed: -2 }), 100, 1);

  expect(positionOf(motion)).toBeCloseTo(start + 80);
});

test('changing ends moves the driver at once', () => {
  const motion = newMotion();

  motion.follow(sight({}), 0, 1);
  motion.follow(
    sight({ path: `${opposite(course)}`, offset: lengthOf(layout, course) - 20, odometer: 3 }),
    1,
    1,
  );

  expect(positionOf(motion)).toBeCloseTo(start + 20);
});
