/** An exercise being sat, with robots at its posts until the test takes them. */

import { startExercise } from '../../../server/game/exercise-game.ts';
import { Marking } from '../../../server/game/marking.ts';
import { loadExercise, loadMap } from '../../../server/library/load-map.ts';
import { readClock } from '../../../server/plan/reading/quantities.ts';

const railways = new Map();

function railwayCalled(id: string) {
  if (!railways.has(id)) railways.set(id, loadMap(id).map);

  return railways.get(id);
}

export const written = (railway: string, text: string) =>
  loadExercise(railwayCalled(railway), { id: 'test', text });

export function sit(map, seed = 1) {
  const game = startExercise(map, seed);
  const { railway, director } = game;

  const until = (condition) => {
    while (!condition()) {
      if (director.ended) throw new Error(`It ended by ${director.progress().ending} before ${condition}.`);
      game.step();
    }
  };

  const attempt = (command) => {
    let refusal;

    game.submit(command, (answer) => (refusal = answer));
    game.step();

    return refusal;
  };

  return {
    game,
    until,
    attempt,
    train: (id) => railway.trainById.get(id),
    untilTime: (time) => until(() => railway.time >= readClock(time)),
    wait(seconds) {
      const end = railway.time + seconds;

      until(() => railway.time >= end);
    },
    hasPassed: (id, signal) => map.layout.signals[railway.trainById.get(id)?.lastSignal]?.id === signal,
    take(posts = map.exercise.briefing.posts) {
      for (const post of posts) game.setHeld(post, true);
    },
    leave() {
      for (const post of map.exercise.briefing.posts) game.setHeld(post, false);
    },
    give(command) {
      const refusal = attempt(command);
      if (refusal) throw new Error(refusal.text);
    },

    /** Holds the handles there and answers the AWS, but looks at nothing. */
    driveBlind(train, power, brake, condition = () => director.ended) {
      game.submit({ kind: 'drive', train, power, brake });
      until(() => {
        game.submit({ kind: 'aws-button', train, pressed: railway.state.tick % 4 < 2 });
        return condition();
      });
    },

    finish() {
      until(() => director.ended);

      return new Marking(game).advance();
    },
    stop() {
      director.stop();

      return new Marking(game).advance();
    },
  };
}
