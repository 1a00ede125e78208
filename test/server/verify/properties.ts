/** What must hold for any layout. `npm test` tries each a few times, and the soak many. */

import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect } from 'vitest';
import { remakeMap } from '../../../server/library/load-map.ts';
import type { RailwayMap } from '../../../server/plan/railway-map.ts';
import { settle } from '../../../server/railway/interlocking/settle.ts';
import { wakeEverything } from '../../../server/railway/interlocking/wake.ts';
import { Railway } from '../../../server/railway/railway.ts';
import { tick } from '../../../server/railway/tick.ts';
import { openEpisode, playEpisode } from '../../../server/verify/episode.ts';
import { scenesFor } from '../../../server/verify/mutation/attacks.ts';
import { conditionsOf, nameOf } from '../../../server/verify/mutation/conditions.ts';
import { perform } from '../../../server/verify/mutation/mutate.ts';
import { withEngines } from '../../../server/verify/mutation/stage.ts';
import type { Command } from '../../../shared/commands.ts';
import { seconds } from '../../../shared/units.ts';
import { fromYaml } from './from-yaml.ts';
import { randomLayout } from './random-layout.ts';
import { sloppyLayout } from './sloppy-layout.ts';

const anySeed = fc.noShrink(fc.nat());

export const isSafe = (minutes: number) =>
  fc.property(randomLayout, anySeed, (yaml, seed) => {
    expect(playEpisode(fromYaml(yaml), seed, seconds(60 * minutes)).violation).toBeUndefined();
  });

/** Whatever compiles must be safe, however many warnings it has. */
export function expectSloppyLayoutsToBeSafe(from: number, count: number): void {
  let played = 0;

  for (let seed = from; seed < from + count; seed++) {
    const { map } = remakeMap({ id: 'sloppy', map: sloppyLayout(seed) });
    if (!map) continue;

    played++;
    expect(playEpisode(map, seed, seconds(600)).violation, `seed ${seed}`).toBeUndefined();
  }
  expect(played).toBeGreaterThan(count / 2);
}

/** Plays an episode, and hands on the commands of each tick, the robots' among them, for a twin to be given. */
function shadow(
  map: RailwayMap,
  seed: number,
  minutes: number,
  twinOf: (railway: Railway) => (commands: Command[]) => Railway,
) {
  const { game, play } = openEpisode(map, seed);
  const { state } = game.railway;
  const follow = twinOf(game.railway);
  const submit = game.submit.bind(game);
  let given: Command[] = [];

  game.submit = (command) => {
    given.push(command);
    submit(command);
  };

  while (state.tick < seconds(60 * minutes)) {
    const { revision } = state;

    given = [];
    for (const command of play.next()) game.submit(command);
    game.step();

    const twin = follow(given).state;
    const mustCompare = state.revision !== revision || state.tick % seconds(5) === 0;
    const stale = twin.signals.some(({ aspect }, signal) => aspect !== state.signals[signal].aspect);

    // The revision counts work done, so it is the one thing that may differ.
    if ((mustCompare || stale) && !isDeepStrictEqual({ ...twin, revision: 0 }, { ...state, revision: 0 }))
      expect({ ...twin, revision: 0 }, `tick ${state.tick}`).toEqual({ ...state, revision: 0 });
  }
}

const copyOf = ({ map, state }: Railway) => new Railway(map, structuredClone(state));
const ordersOf = (commands: Command[]) => commands.map((command) => ({ command }));

export function expectIncrementalToEqualWhole(map: RailwayMap, seed: number, minutes: number): void {
  shadow(map, seed, minutes, (railway) => {
    const twin = copyOf(railway);

    return (commands) => {
      wakeEverything(twin);
      tick(twin, ordersOf(commands));
      wakeEverything(twin);
      settle(twin);

      return twin;
    };
  });
}

/** The twin is made afresh from its own state every so many ticks, and so forgets all that is not in that. */
export function expectRestoredToRunOn(map: RailwayMap, seed: number, minutes: number, every: number): void {
  shadow(map, seed, minutes, (railway) => {
    let twin = copyOf(railway);

    return (commands) => {
      if (twin.state.tick % every === 0) twin = copyOf(twin);
      tick(twin, ordersOf(commands));

      return twin;
    };
  });
}

export const isIncremental = (minutes: number) =>
  fc.property(randomLayout, anySeed, (yaml, seed) =>
    expectIncrementalToEqualWhole(fromYaml(yaml), seed, minutes),
  );

export const isRestorable = (minutes: number) =>
  fc.property(randomLayout, anySeed, fc.integer({ min: 7, max: 61 }), (yaml, seed, every) =>
    expectRestoredToRunOn(fromYaml(yaml), seed, minutes, every),
  );

/** At every condition, or those of one kind. */
export function violationsOfAimedPlay(original: RailwayMap, kind?: string): string[] {
  const map = withEngines(original);

  return conditionsOf(map)
    .filter((it) => !kind || it.kind === kind)
    .flatMap((condition) =>
      scenesFor(map, condition)
        .flatMap((scene) => perform(map, scene) ?? [])
        .map(({ text }) => `${nameOf(map, condition)}: ${text}`),
    );
}
