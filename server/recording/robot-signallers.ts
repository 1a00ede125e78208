import type { Game } from '../game/game.ts';
import type { Recorder } from './recorder.ts';

/** Records what robots do in signal boxes. A robot driver's handles move too often to list, and show on its desk. */
export function recordRobotSignallers(game: Game, recorder: Pick<Recorder, 'command'>): void {
  game.overhearRobots = (command) => {
    const post = game.postOf(command);
    if (typeof post !== 'object' || post.kind !== 'box') return undefined;

    return (refusal) => recorder.command({ tick: game.railway.state.tick, by: '', post, command, refusal });
  };
}
