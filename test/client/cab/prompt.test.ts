import { expect, test } from 'vitest';
import { Controls } from '../../../client/cab/controls.ts';
import { promptFor } from '../../../client/cab/prompt.ts';
import type { RailwayEvent } from '../../../shared/events.ts';
import { seconds } from '../../../shared/units.ts';
import { footplate } from './footplate.ts';

/** A newcomer who presses whichever key the prompt shows, once a second, and otherwise wants to go faster. */
async function obeyPrompts(id: string, until: (events: RailwayEvent[]) => boolean) {
  const { game, session, look, takeOver } = footplate(id);
  const controls = new Controls(session, id, { onMove() {}, onRefusal() {} });
  const events: RailwayEvent[] = [];
  const told = new Set<string>();
  takeOver();

  while (!until(events) && game.trainIds().includes(id) && game.railway.state.tick < seconds(2 * 3600)) {
    const now = look();
    const prompt = promptFor(now);
    if (prompt) told.add(prompt.text);

    if (prompt?.key === '↑') controls.step('faster');
    if (prompt?.key === '↓') controls.step('slower');
    if (prompt?.key === 'D') controls.workDoors();
    if (prompt?.key === 'E') controls.changeEnds();
    if (prompt?.key === 'Space') [true, false].forEach((down) => controls.hold('aws', down));

    for (let tick = 0; tick < 5; tick++) {
      events.push(...game.step().filter(({ things }) => things.some((thing) => thing.id === id)));
    }
    await new Promise(setImmediate);
  }

  return { kinds: events.map(({ kind }) => kind), told: [...told].join('\n') };
}

test.each(['2N01', '2M04', '6N41'])(
  'following the prompts takes %s through its calls without mishap',
  async (id) => {
    const { kinds } = await obeyPrompts(id, () => false);

    expect(kinds).toContain('train-arrived');
    expect(kinds.at(-1)).toBe('train-finished');
    expect(kinds.filter((kind) => ['spad', 'accident', 'call-missed'].includes(kind))).toEqual([]);
  },
);

test('a train that turns round in the bay is told to change ends, and then leaves', async () => {
  const { kinds, told } = await obeyPrompts('2K02', (events) =>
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
