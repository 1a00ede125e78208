import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { sit, written } from './sitting.ts';

function exercise(more, posts = '{ box: panel }') {
  const { map, errors } = written(
    'sundarvati-road',
    `lineclear: 1\ntitle: T\nbriefing: B\nstart: 10:00:30\nlimit: 12 min\ntrains: ['1202', '561']\nposts: [${posts}]\n${more}`,
  );

  expect(errors).toEqual([]);
  return map;
}

const FOG = 'weather: { fog: true }';
const secondsOf = ({ tick }) => tick / 10;
const rulesOf = ({ marks }) => marks.map(({ rule }) => rule);
const foggedAt = (trigger, seed = 1) =>
  secondsOf(sit(exercise(`triggers: [{ ${trigger}, ${FOG} }]`), seed).finish().happenings[0]);

describe('a trigger fires', () => {
  test('at a time', () => expect(foggedAt('at: 10:03')).toBeCloseTo(180, 0));

  test('at a moment that the seed decides', () => {
    const moments = [1, 1, 2, 3].map((seed) => foggedAt('between: 10:02..10:08', seed));

    expect(moments[0]).toBe(moments[1]);
    expect(new Set(moments).size).toBe(3);
    for (const moment of moments) expect(Math.abs(moment - 300)).toBeLessThanOrEqual(181);
  });

  test('as a train reaches each place in turn, and after a wait', () => {
    const moments = ['leaves: Devnagiri', 'enters: 30AT', "passes: '30'", 'arrives: Sundarvati Road'].map(
      (place) => foggedAt(`when: { train: '561', ${place} }`),
    );

    expect(moments).toEqual(moments.toSorted((a, b) => a - b));
    expect(new Set(moments).size).toBe(4);
    expect(foggedAt("when: { train: '561', passes: '30' }, wait: 20 s")).toBeCloseTo(moments[2] + 20);
  });

  test('after the action that it names, and not its undoing, another or a refused one', () => {
    const it = sit(exercise(`triggers: [{ after: { action: collar-signal, signal: '27' }, ${FOG} }]`));
    const fogAfter = (signal, on) => {
      it.attempt({ kind: 'collar-signal', signal, on });
      it.wait(1);
      return it.game.railway.state.weather.fog;
    };

    it.take();
    expect([fogAfter('27', false), fogAfter('26', true), fogAfter('99', true), fogAfter('27', true)]).toEqual(
      [false, false, false, true],
    );
  });

  test('a call from Control or from a driver', () => {
    const it = sit(
      exercise(`triggers:
  - { at: 10:01:30, say: { from: Control, text: Mind the goats. } }
  - { at: 10:01:40, say: { from: '561', text: I have seen them. } }`),
    );
    const heard = [];

    it.until(() => heard.push(...it.game.railway.events.filter(({ kind }) => kind === 'telephone')) >= 2);
    expect(heard.map(({ text }) => text)).toEqual([
      expect.stringMatching(/^Control to .*: Mind the goats\.$/),
      expect.stringMatching(/561 to .*: I have seen them\.$/),
    ]);
  });
});

describe('objectives', () => {
  const OBJECTIVES = `objectives:
  - { text: Arrive, when: { train: '561', arrives: Sundarvati Road } }
  - { text: Horn, after: { action: horn }, optional: true, hidden: true }`;

  test('end it once those that are needed are decided; an optional one costs only marks', () => {
    const map = exercise(OBJECTIVES);
    const result = sit(map).finish();

    expect(map.exercise.briefing.objectives).toEqual(['Arrive']);
    expect(result).toMatchObject({ ending: 'objectives', passed: true, score: 90 });
    expect(result.objectives.map(({ state }) => state)).toEqual(['met', 'missed']);
  });

  test('that are missed by their time fail it, whatever the score', () => {
    const result = sit(
      exercise(OBJECTIVES.replace('Road } }', 'Road }, by: 10:02 }') + '\npass: 10'),
    ).finish();

    expect(result).toMatchObject({ passed: false, score: 65, reason: 'Not done: Arrive', endTick: 1200 });
  });
});

describe('delay', () => {
  const failure = { kind: 'fail', fault: { kind: 'late', train: '561', seconds: 240 } };

  test('that the instructor causes is not the trainee’s', () => {
    const it = sit(exercise(''));

    it.give(failure);
    expect(it.finish()).toMatchObject({
      score: 100,
      delaySeconds: 0,
      ending: 'time',
      happenings: [{ text: '561 was made 4 min late.' }],
    });
  });

  test('that a signaller causes is marked where the train stood, though no booked time has passed', () => {
    const it = sit(exercise(''));

    it.take();
    it.until(() => it.train('561')?.speed === 0);

    const stood = it.game.railway.state.tick;

    it.wait(180);

    const mark = it.stop().marks.find(({ rule, text }) => rule === 'keep-time' && text.startsWith('561'));

    expect(mark).toMatchObject({ heading: 'delay', post: { kind: 'box', id: 'panel' }, tick: stood });
    expect(mark.text).toMatch(/lost [34] min/);
  });
});

describe('time to react', () => {
  const lampFails = "triggers: [{ at: 10:01, fail: { fault: filament, signal: '26', lamp: green } }]";

  test('is marked from when the alarm sounded and the failure showed', () => {
    const it = sit(exercise(lampFails));

    it.take();
    it.untilTime('10:04:10');
    expect(it.game.director.marks.map((mark) => [mark.rule, Math.round(secondsOf(mark))])).toEqual([
      ['acknowledge-alarms', 61],
      ['report-failures', 61],
    ]);
  });

  test('costs nothing when both are seen to in time', () => {
    const it = sit(exercise(lampFails));

    it.take();
    it.untilTime('10:01:40');
    it.give({ kind: 'acknowledge-alarms', box: 'panel' });
    it.give({ kind: 'call-technician', box: 'panel', equipment: { kind: 'signal', id: '26' } });
    it.untilTime('10:04:10');
    expect(it.game.director.marks).toEqual([]);
  });
});

test('in a team, one post’s unsafe act fails the team and that post, but not the other', () => {
  const it = sit(exercise('', "{ box: panel }, { train: '561' }"));

  it.until(() => it.train('561').stop);
  it.give({ kind: 'isolate-aws', train: '561', on: true });

  const result = it.stop();

  expect(rulesOf(result)).toEqual(['keep-the-aws']);
  expect([result.passed, ...result.posts.map(({ passed }) => passed)]).toEqual([false, true, false]);
});

test('a SPAD that the script causes is nobody’s fault', () => {
  const it = sit(exercise("triggers: [{ at: 10:01:30, fail: { fault: overrun, train: '561' } }]"));

  it.take();
  it.until(() => it.game.railway.state.spads > 0);
  expect(it.game.director.marks).toEqual([]);
});

test('an exercise that is saved part-way goes on to the same end', () => {
  const map = exercise('triggers: [{ between: 10:02..10:04, fail: { fault: stuck-occupied, track: 30T } }]');
  const it = sit(map);

  it.take();
  it.untilTime('10:03');

  const restored = new Game(map, JSON.parse(JSON.stringify(it.game.snapshot())));

  it.finish();
  while (!restored.director.ended) restored.step();
  expect(restored.director.marks.length).toBeGreaterThan(0);
  expect(restored.snapshot()).toEqual(it.game.snapshot());
});
