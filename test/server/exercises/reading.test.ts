import { cpSync, mkdtempSync, readFileSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { loadMap, remakeMap } from '../../../server/library/load-map.ts';
import { written } from './sitting.ts';

const HEAD = `lineclear: 1
title: A test
briefing: Do your best.
start: 07:30
limit: 10 min
posts: [{ box: panel }]
objectives: [{ text: Run it, when: { train: 1H07, passes: DB1 } }]
`;

const errorsIn = (text, railway = 'kesterby-junction') =>
  written(railway, text).errors.map(({ line, message }) => `${line}: ${message}`);
const withTrigger = (trigger) => `${HEAD}triggers:\n  - ${trigger}\n`;
const idsIn = ({ timetable }) => timetable.workings.map(({ id }) => id);

describe('an exercise is refused, with its line, for', () => {
  test.each([
    ['{ at: 07:31, fail: { fault: flasher, signal: D99 } }', /no signal "D99".*Did you mean "D9"/],
    ['{ at: 07:31, fail: { fault: divided, train: 9Z99 } }', /no train "9Z99"/],
    ['{ at: 07:31, fail: { fault: stuck-occupied, track: ZZ } }', /no track "ZZ"/],
    ['{ at: 07:31, fail: { fault: stuck-occupied } }', /needs "track"/],
    ['{ at: 07:31, fail: { fault: mains, signal: D9 } }', /has no "signal"/],
    ['{ at: 07:31, fail: { fault: stuck, track: AY } }', /cannot be "stuck"/],
    ['{ at: 07:31, fail: { fault: arm, signal: D9 } }', /has no arm/],
    ['{ at: 07:31, fail: { fault: obstruction, at: down@99000 } }', /runs only from 0 m to 25000 m/],
    ['{ at: 07:31, fail: { fault: obstruction, at: dwon@900 } }', /no line "dwon"/],
    ['{ at: 07:61, fail: { fault: mains } }', /cannot be "07:61"/],
    ['{ at: 07:41, fail: { fault: mains } }', /07:41:00 is outside the exercise/],
    ['{ between: 07:35..07:32, fail: { fault: mains } }', /wrong way round/],
    ['{ at: 07:31 }', /does nothing/],
    ['{ fail: { fault: mains } }', /just one of at, between, when or after/],
    [
      '{ when: { train: 1H07, arrives: Ottersham }, mend: { mains: true } }',
      /not booked to arrive at "Ottersham"/,
    ],
    ['{ after: { action: set-route, track: AY }, weather: { fog: true } }', /set-route has no track/],
    ['{ after: { action: lever, lever: 4 }, weather: { fog: true } }', /no lever 4/],
    ['{ at: 07:31, say: { from: Contrl, text: Hello } }', /Did you mean "Control"/],
  ])('%s', (trigger, message) => {
    const errors = errorsIn(withTrigger(trigger));

    expect(errors).toEqual([expect.stringMatching(message)]);
    expect(errors[0]).toMatch(/^9: /);
  });

  test.each([
    ['start: 07:30', 'start: 15:00', /^4: 15:00:00 is outside the timetable/],
    ['{ box: panel }', '{ box: pannel }', /^6: There is no box/],
    ['{ box: panel }', '{ train: 1N27 }', /^6: 1N27 is not on the railway at 07:30:00/],
    ['{ box: panel }', '{ box: panel }, { box: panel }', /^6: .* is a post already/],
    ['[{ box: panel }]', '[]', /no posts/],
    ['DB1 } }', 'DB1 }, by: 08:00 }', /^7: 08:00:00 is outside the exercise/],
    ['limit: 10 min\n', '', /^1: The exercise has no "limit"/],
    ['lineclear: 1', 'lineclear: 2', /^1: .*the only version/],
  ])('%s changed to %s', (from, to, message) => {
    expect(errorsIn(HEAD.replace(from, to))).toEqual([expect.stringMatching(message)]);
  });

  test('its size, before it is parsed', () => {
    expect(errorsIn('['.repeat(1e6))).toEqual([expect.stringMatching(/longer than 32000 characters/)]);
  });
});

test('a briefing has the same paragraphs whether it is folded or literal', () => {
  for (const style of ['|', '>-']) {
    const text = HEAD.replace('Do your best.', `${style}\n  One line\n  wrapped.\n\n  Another.`);

    expect(written('kesterby-junction', text).map.exercise.briefing.paragraphs).toEqual([
      'One line wrapped.',
      'Another.',
    ]);
  }
});

describe('its trains', () => {
  const terminus = (more) =>
    written('wendmouth-central', `lineclear: 1\ntitle: T\nbriefing: B\nlimit: 5 min\n${more}`);

  test('are those not yet gone by its start', () => {
    const ids = idsIn(written('kesterby-junction', HEAD).map);

    expect(ids).toEqual(expect.arrayContaining(['6N41', '2K02', '1H07', '2K08']));
    expect(ids).not.toContain('2N01');
  });

  test('bring with them the other portions of a join', () => {
    expect(idsIn(terminus('posts: [{ box: panel }]\ntrains: [2W02]').map)).toEqual(['2W02', '2W04', '2M07']);
  });

  test('have one cab from their first working on', () => {
    const { map } = terminus('posts: [{ train: 2M05 }]\nstart: 07:36');

    expect(map.exercise.briefing.posts).toEqual([{ kind: 'train', id: '5M05', name: '2M05', view: 'cab' }]);
    expect(terminus('posts: [{ train: 2M07 }]\nstart: 07:50').errors[0].message).toMatch(
      /joining or dividing/,
    );
    expect(terminus('posts: [{ train: 2M07 }]\ntrains: [2M07]').errors).toEqual([]);
  });
});

test('a broken exercise is left out, and does not stop its railway', () => {
  const folder = mkdtempSync(join(tmpdir(), 'lineclear-'));

  cpSync('maps/sundarvati-road', folder, { recursive: true });
  writeFileSync(join(folder, 'exercises', 'broken.yaml'), HEAD);

  const { map, inExercises } = loadMap(folder);

  expect(map.exercises.map(({ exercise }) => exercise.briefing.id)).not.toContain('broken');
  expect(inExercises.errors[0]).toMatchObject({ file: join(folder, 'exercises', 'broken.yaml'), line: 4 });
});

test('an exercise is remade from the text that its save keeps', () => {
  const { map } = written('kesterby-junction', HEAD);
  const again = remakeMap(JSON.parse(JSON.stringify(map.source))).map;

  expect([again.exercise, again.timetable]).toEqual([map.exercise, map.timetable]);
});

test('the example in the manual is sound', () => {
  const [, example] = /```yaml\n(.*?)```/s.exec(readFileSync('docs/exercises.md', 'utf8'));

  expect(written('kesterby-junction', example)).toMatchObject({ errors: [], warnings: [] });
});

test('a choice may be written in any letter case', () => {
  const { map } = written(
    'kesterby-junction',
    `${withTrigger('{ at: 07:31, fail: { fault: Mains } }')}level: HARD`,
  );

  expect([map.exercise.briefing.level, map.exercise.triggers[0].faults]).toEqual([
    'hard',
    [{ kind: 'mains' }],
  ]);
});
