import type { Game } from '../game/game.ts';
import type { Recorder } from './recorder.ts';

/**
 * Records what robots do in signal boxes. One that keeps trying the same thing is recorded as refused only once.
 * A robot driver's handles move too often to list, and show on its desk.
 */
export function recordRobotSignallers(game: Game, recorder: Pick<Recorder, 'command'>): void {
  const refused = new Set<string>();

  game.overhearRobots = (command) => {
    const post = game.postOf(command);
    if (typeof post !== 'object' || post.kind !== 'box') return undefined;

    return (refusal) => {
      const attempt = JSON.stringify(command);
      if (refusal && refused.has(attempt)) return;

      if (refusal) refused.add(attempt);
      else refused.delete(attempt);
      recorder.command({ tick: game.railway.state.tick, by: '', post, command, refusal });
    };
  };
}
