import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { BEAT_MS } from '../../../server/rooms/metronome.ts';
import { RunningGame } from '../../../server/rooms/running-game.ts';
import { unpack } from '../../../server/store/save-format.ts';
import { packSnapshot, type SavedSnapshot } from '../../../server/store/snapshots.ts';
import { restore } from '../../../server/store/turns.ts';
import { Dice } from '../../../server/verify/dice.ts';
import { RandomPlay } from '../../../server/verify/random-play.ts';
import type { Post } from '../../../shared/posts.ts';
import { seconds } from '../../../shared/units.ts';
import { testMap } from '../recording/studio.ts';
import { twoBoxes } from '../two-boxes/two-boxes.ts';
import { eachShipped, isLarge } from '../shipped-maps.ts';

/** Ticks from one save to the next. Short gaps catch timers, blades and bells part-way. */
const gaps = (saves: number) =>
  fc.array(fc.oneof(fc.integer({ min: 1, max: 10 }), fc.integer({ min: 1, max: seconds(90) })), {
    minLength: saves,
    maxLength: saves,
  });

/** The revision counts work done, and is no part of how the game stands. */
function wholeOf(game: Game): string {
  const snapshot = game.snapshot();

  return JSON.stringify({ ...snapshot, railway: { ...snapshot.railway, revision: 0 } }, showWhatJsonLoses);
}

function showWhatJsonLoses(_key: string, value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return [value.constructor.name, ...value];

  return typeof value === 'number' && !Number.isFinite(value) ? String(value) : value;
}

function changeHands(running: RunningGame, dice: Dice): void {
  const { game } = running;
  const posts: Post[] = [
    ...game.map.layout.boxes.map(({ id }) => ({ kind: 'box' as const, id })),
    ...game.trainIds().map((id) => ({ kind: 'train' as const, id })),
  ];

  for (const post of game.snapshot().held) running.setHeld(post, false);
  running.setHeld(dice.pick(posts)!, true);
}

// A large railway is made of the others, and one minute of it costs as much as ten of theirs.
const maps = [
  ...eachShipped().filter(({ map }) => !isLarge(map)),
  ...['three-boxes', 'single-line'].map((id) => ({ id, map: testMap(id) })),
];

describe.each(maps)('$id', ({ map }) => {
  test.each([
    ['by robots', false],
    ['with commands, faults and changes of hands at random', true],
  ])('saving at any tick, restoring and running on is the same as just running: %s', (_, meddling) => {
    const heard = new Set<string>();

    const property = fc.property(fc.nat(), gaps(60), (seed, ticksBetween) => {
      const running = new RunningGame(new Game(map!, seed));
      const dice = new Dice(seed);
      const play = new RandomPlay(running.game.railway, dice);
      let saved = packSnapshot(running.game);

      for (const ticks of ticksBetween) {
        for (let tick = 0; tick < ticks; tick++) {
          if (meddling) play.next().forEach((command) => running.order(command));
          if (meddling && dice.chance(0.002)) changeHands(running, dice);
          for (const { kind } of running.advance(BEAT_MS)) heard.add(kind);
        }

        // Each save is made from the last restored game, so whatever one forgets stays forgotten.
        const turns = unpack<RunningGame['turns']>(JSON.stringify(running.turns.splice(0)));
        const restored = restore(map!, { tick: running.tick, snapshot: unpack(saved), turns });

        if (wholeOf(restored) !== wholeOf(running.game))
          expect(JSON.parse(wholeOf(restored))).toEqual(JSON.parse(wholeOf(running.game)));
        saved = packSnapshot(restored);
      }
    });

    fc.assert(property, { seed: 1, numRuns: 1, unbiased: true, endOnFailure: true });
    expect(heard).toContain('train-entered');
    if (map!.tables.sectionEnds.length > 0) expect(heard).toContain('bell');
  });
});

test('a snapshot is refused by a map whose routes are numbered otherwise', () => {
  const snapshot = unpack<SavedSnapshot>(packSnapshot(new Game(twoBoxes, 1)));
  const renumbered = {
    ...twoBoxes,
    tables: { ...twoBoxes.tables, routes: twoBoxes.tables.routes.toReversed() },
  };

  expect(() => restore(renumbered, { tick: 0, snapshot, turns: [] })).toThrow('does not fit its map');
});
