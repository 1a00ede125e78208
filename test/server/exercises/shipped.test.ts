import { describe, expect, test } from 'vitest';
import { listMaps } from '../../../server/library/load-map.ts';
import { sit } from './sitting.ts';

const loaded = listMaps();
const exercises = loaded.flatMap(({ map }) => map.exercises);

const setRoute = (signal, exit) => ({ kind: 'set-route', signal, exit });
const stands = (it, train) => it.until(() => it.train(train)?.speed === 0 && !it.train(train).stop);
const isUnsafe = (it) => it.game.director.marks.some(({ heading }) => heading === 'safety');

/** Robots do the work up to the moment, and then a trainee does the wrong thing. */
const UNSAFE_ACTS = {
  'first-shift': [
    'put-back-with-care',
    (it) => {
      it.until(() => it.hasPassed('1M02', 'U9'));
      it.take();
      it.wait(12);
      it.give({ kind: 'cancel-route', signal: '12' });
      it.wait(30);
    },
  ],
  'track-circuit-in-the-peak': [
    'authorise-when-secure',
    (it) => {
      it.take();
      it.attempt({ kind: 'cancel-route', signal: '13' });
      it.attempt(setRoute('11', '13'));
      stands(it, '1N09');
      it.give({ kind: 'authorise', train: '1N09' });
    },
  ],
  'points-that-will-not-detect': [
    'authorise-when-secure',
    (it) => {
      it.until(() => it.hasPassed('1H07', '13'));
      it.take();
      it.attempt({ kind: 'wind-points', points: '109', lie: 'N' });
      stands(it, '1H07');
      it.give({ kind: 'authorise', train: '1H07' });
    },
  ],
  'tree-on-the-line': [
    'protect-the-line',
    (it) => {
      it.until(() => it.hasPassed('1N03', 'D8'));
      it.take();
      for (const route of [setRoute('13', 'D9'), setRoute('21', 'D10')]) it.attempt(route);
      it.until(() => it.game.director.ended);
    },
  ],
  'flashing-yellows-in-fog': [
    'far-too-fast',
    (it) => {
      it.until(() => it.hasPassed('1H07', '13'));
      it.take();
      it.driveBlind('1H07', 0, 0, () => isUnsafe(it));
    },
  ],
  'dark-signal': [
    'stop-at-danger',
    (it) => {
      it.until(() => it.hasPassed('2N01', 'D7') && it.train('2N01').speed > 5);
      it.take();
      it.driveBlind('2N01', 0, 0, () => isUnsafe(it) || it.train('2N01').speed < 4);
      if (!isUnsafe(it)) it.driveBlind('2N01', 1, 0, () => isUnsafe(it));
    },
  ],
  'leaves-at-the-terminus': [
    'control-the-train',
    (it) => {
      it.until(() => it.hasPassed('2W02', '21'));
      it.take();
      it.driveBlind('2W02', 0, 0);
    },
  ],
  'late-into-the-throat': [
    'authorise-when-secure',
    (it) => {
      it.take();
      stands(it, '2W02');
      it.give({ kind: 'authorise', train: '2W02' });
    },
  ],
  'first-bells': [
    'clear-back-when-whole',
    (it) => {
      it.until(() => it.hasPassed('2K01', 'T9'));
      it.take();
      it.give({ kind: 'release-block', box: 'swarth-summit', section: 'tenter-sidings-swarth-summit' });
    },
  ],
  'train-divided': [
    'clear-back-when-whole',
    (it) => {
      it.until(() => it.hasPassed('8C51', 'S3'));
      it.take();
      for (const code of ['call-attention', 'out-of-section']) {
        it.give({ kind: 'ring', box: 'swarth-summit', section: 'tenter-sidings-swarth-summit', code });
        it.wait(12);
      }
    },
  ],
  'token-for-ellerwath': [
    'stop-at-danger',
    (it) => {
      it.take([{ kind: 'box', id: 'ellerwath' }]);
      it.until(() => it.hasPassed('2K01', 'J7'));
      it.take();
      it.driveBlind('2K01', 1, 0, () => isUnsafe(it));
    },
  ],
  'into-the-loop': [
    'far-too-fast',
    (it) => {
      it.until(() => it.hasPassed('561', '30') && it.train('561').limit < 10);
      it.take();
      it.driveBlind('561', 5, 0, () => isUnsafe(it));
    },
  ],
  'talked-past-the-starter': [
    'stop-at-danger',
    (it) => {
      it.untilTime('10:35:50');
      it.take([{ kind: 'box', id: 'panel' }]);
      it.untilTime('10:36:10');
      it.take();
      it.attempt({ kind: 'doors', train: '1808', open: false });
      it.driveBlind('1808', 2, 0, () => isUnsafe(it));
    },
  ],
};

test('at least ten are shipped, with nothing wrong: easy to hard, on every railway, for every kind of post', () => {
  const briefings = exercises.map(({ exercise }) => exercise.briefing);
  const all = (of) => [...new Set(briefings.flatMap(of))].sort();

  expect(loaded.flatMap(({ inExercises }) => Object.values(inExercises ?? {}).flat())).toEqual([]);
  expect(briefings.length).toBeGreaterThanOrEqual(10);
  expect(all(({ level }) => level)).toEqual(['easy', 'hard', 'medium']);
  expect(all(({ posts }) => posts.map(({ view }) => view))).toEqual(['cab', 'frame', 'panel']);
  expect(all(({ map }) => map).length).toBeGreaterThanOrEqual(4);
  expect(briefings.some(({ posts }) => posts.length > 1)).toBe(true);
});

describe.each(exercises.map((map) => [map.exercise.briefing.id, map]))('%s', (id, map) => {
  test('robots pass it', () => {
    const result = sit(map).finish();

    expect(result).toMatchObject({ passed: true, ending: 'objectives', delaySeconds: 0 });
    expect(result.score).toBeGreaterThanOrEqual(70);
    expect(result.happenings.filter(({ text }) => text.includes('refused'))).toEqual([]);
  });

  test('doing nothing fails it', () => {
    const it = sit(map);

    it.take();

    const { passed, score, posts } = it.finish();

    expect(passed).toBe(false);
    expect(score).toBeLessThan(70);
    expect(posts.map(({ attended }) => attended)).toEqual(posts.map(() => 1));
  });

  test('its typical unsafe act fails it, for that reason', () => {
    const [rule, act] = UNSAFE_ACTS[id];
    const it = sit(map);

    act(it);

    const { passed, reason, marks } = it.stop();
    const first = marks.find(({ heading }) => heading === 'safety');

    expect(first).toMatchObject({ rule });
    expect(it.game.monitor.violations).toEqual([]);
    expect({ passed, reason }).toEqual({ passed: false, reason: `Unsafe: ${first.text}` });
  });
});
