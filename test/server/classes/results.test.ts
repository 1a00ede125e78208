import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { resultsAsCsv } from '../../../server/classes/results-csv.ts';
import { expectRefusal, premises } from '../store/premises.ts';
import { openClass, SET_ROUTE } from './classroom.ts';

const rowsOf = (csv: string) => parse<Record<string, string>>(csv, { columns: true, bom: true });

test('each trainee has a debrief with the notes, and the instructor has them all as CSV', async () => {
  const room = await openClass(await premises().start(), { limit: '3 min' });
  const [ann, bob] = [await room.seat('Zoë "Z", Jr'), await room.seat('=SUM(1+1)')];

  await room.enrol('Cat');
  await room.order({ kind: 'start' });
  await ann.command(SET_ROUTE);
  await room.order({ kind: 'clock', speed: 16 });
  await expectRefusal(ann.routes().debrief(room.code, ann.id), 409, 'not finished');
  for (const { copy } of [ann, bob]) await room.finish(copy);
  await room.instructor().writeNotes(room.code, bob.id, '@home\nDid nothing.');

  const debrief = await bob.routes().debrief(room.code, bob.id);

  expect(debrief).toMatchObject({
    trainee: { name: '=SUM(1+1)' },
    notes: '@home\nDid nothing.',
    recording: bob.welcome.recording,
    result: { passed: false, objectives: [{ state: 'missed' }] },
  });
  expect(rowsOf(await (await room.instructor().resultsFile(room.code)).text())).toMatchObject([
    { name: 'Zoë "Z", Jr', post: 'West', outcome: 'passed' },
    {
      name: "'=SUM(1+1)",
      outcome: 'failed',
      score: String(debrief.result.score),
      notes: "'@home\nDid nothing.",
    },
    { name: 'Cat', outcome: 'not finished', score: '' },
  ]);

  await expectRefusal(ann.routes().debrief(room.code, bob.id), 403, 'instructor');
  await expectRefusal(bob.routes().writeNotes(room.code, bob.id, 'Superb.'), 403, 'instructor');
  await expectRefusal(bob.routes().resultsFile(room.code), 403, 'instructor');
});

const csvFor = (text: string) =>
  resultsAsCsv([
    {
      trainee: { name: text, notes: text, team: 1, post: { name: text } } as any,
      rewinds: 0,
      result: undefined,
    },
  ]);

test.each(['=1+1', '+1', '-1', '@A1', '\t=1', '\r=1', '\n=1', ' =1', '＝1+1', '007', '1E5', 'TRUE', 'May 5'])(
  'a spreadsheet is told that %j is text',
  (text) =>
    expect(rowsOf(csvFor(text))).toMatchObject([{ name: `'${text}`, post: `'${text}`, notes: `'${text}` }]),
);

test.each(['May', 'Ann-Marie', '李明', 'a,=1', 'a",=1', 'a;=1', 'a\r\n=1'])(
  '%j stays whole in its cell',
  (text) => {
    expect(rowsOf(csvFor(text))).toMatchObject([{ name: text, team: '1', notes: text }]);
    expect(csvFor(text).replace(/"[^"]*"/g, '')).not.toContain('=');
  },
);
