import { expect, test } from 'vitest';
import { promptFor } from '../../../client/cab/prompts/prompt.ts';
import { footplate } from './footplate.ts';
import { MISHAPS, obeyPrompts } from './newcomer.ts';

test.each(['2N01', '2M04', '6N41'])(
  'following the prompts takes %s through its calls without mishap',
  async (id) => {
    const { kinds } = await obeyPrompts(footplate(id));

    expect(kinds).toContain('train-arrived');
    expect(kinds.at(-1)).toBe('train-finished');
    expect(kinds.filter((kind) => MISHAPS.includes(kind))).toEqual([]);
  },
);

test('a train that turns round in the bay is told to change ends, and then leaves', async () => {
  const { kinds, told } = await obeyPrompts(footplate('2K02'), (events) =>
    events.some(({ text }) => /has left Kesterby/.test(text)),
  );

  expect(told).toContain('The way out is behind you: change ends.');
  expect(kinds.at(-1)).toBe('train-departed');
  expect(kinds).not.toContain('accident');
});

test('an AWS warning comes before anything else, and a missed one says what has happened', () => {
  const { look, runUntil, takeOver } = footplate('5H91');

  runUntil(() => look().signal?.aspect === 'flashing-double-yellow');
  takeOver();
  runUntil(() => look().desk.awsSound === 'horn');
  expect(promptFor(look())).toMatchObject({ text: 'AWS warning: acknowledge it now.', key: 'Space' });

  runUntil(() => look().desk.awsBraking);
  expect(promptFor(look())?.text).toContain('applied the brakes');
});

test('a train held at a red signal is told to wait', () => {
  const { game, look, runUntil } = footplate('1N03');

  game.setHeld({ kind: 'box', id: game.map.layout.boxes[0].id }, true);
  runUntil(() => look().speed === 0 && look().signal?.aspect === 'red');

  expect(promptFor(look())?.text).toMatch(/^Signal \S+ is at danger. Wait for it to clear.$/);
});
