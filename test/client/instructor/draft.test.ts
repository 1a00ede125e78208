import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { Draft } from '../../../client/instructor/maker/draft.ts';

const valueOf = ({ text }: Draft) => parse(text, { schema: 'failsafe' });

test('a change keeps comments, and IDs that look like numbers', () => {
  const { text } = new Draft('# For Monday.\ntitle: Old\ntrains: [01, 1E10]\n').with(['title'], 'New');

  expect(text).toContain('# For Monday.');
  expect(parse(text, { schema: 'failsafe' })).toEqual({ title: 'New', trains: ['01', '1E10'] });
});

test.each(['ends in a space ', 'a: b # c', '- [', 'One.\n\nTwo.\n', '\n', ' ', '"', 'x '.repeat(90), ''])(
  'a field gives back just what was typed: %j',
  (typed) => {
    for (const start of ['briefing: |\n  Old\n', '{ briefing: Old }', 'title: T'])
      expect(new Draft(start).with(['briefing'], typed).textAt(['briefing'])).toBe(typed);
  },
);

test('a list of one, written without brackets, can be read, added to and emptied', () => {
  const draft = new Draft('fail: { fault: mains }\naids: why\n');

  expect(draft.textAt([...draft.itemsAt(['fail'])[0], 'fault'])).toBe('mains');
  expect(valueOf(draft.adding(['fail'], { fault: 'aws' })).fail).toEqual([
    { fault: 'mains' },
    { fault: 'aws' },
  ]);
  expect(valueOf(draft.adding(['aids'], 'pause')).aids).toEqual(['why', 'pause']);
  expect(valueOf(draft.removing(draft.itemsAt(['aids'])[0]))).toEqual({ fail: { fault: 'mains' } });
});

test('text that stands where a map belongs gives way to one', () => {
  const draft = new Draft('weather: foul\n');

  expect(valueOf(draft.with(['weather', 'fog'], 'true'))).toEqual({ weather: { fog: 'true' } });
  expect(valueOf(draft.with(['weather', 'fog'], undefined))).toEqual({ weather: 'foul' });
});

test('a line is traced to the item that it is in', () => {
  const draft = new Draft('triggers:\n  - at: 10:00\n    wait: 1 min\n  - at: 10:05\npass: 70\n');
  const linesOf = (index: number) =>
    [1, 2, 3, 4, 5].filter((line) => draft.covers(['triggers', index], line));

  expect([linesOf(0), linesOf(1)]).toEqual([[2, 3], [4]]);
});

test.each(['title: [', '- a list', '', 'a: &x 1\nb: *x'])(
  'the form leaves %j to be edited as text',
  (text) => {
    expect(new Draft(text).isReadable).toBe(false);
  },
);
