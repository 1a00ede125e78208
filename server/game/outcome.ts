/** How a game went, in figures. */

import { createHash } from 'node:crypto';
import { TICKS_PER_SECOND } from '../../shared/units.ts';
import type { Game } from './game.ts';

export interface Outcome {
  simulatedSeconds: number;
  trains: { due: number; finished: number; stuck: number };
  /** Over the workings that have finished, at their ends. Early counts as on time. */
  meanDelaySeconds: number;
  spads: number;
  safetyViolations: number;
  incidents: number;
  stateHash: string;
}

export function outcomeOf(game: Game, firstTick = 0): Outcome {
  const { railway, progress, monitor } = game;
  const { timetable, state } = railway;
  const due = state.workings.filter(
    ({ status }, working) => status !== 'due' || timetable.workings[working].calls[0].depart! <= railway.time,
  );
  const finished = state.workings.filter(({ status, completed }) => status === 'finished' && completed);
  const delay = finished.reduce((sum, { late }) => sum + Math.max(0, late), 0);

  return {
    simulatedSeconds: (state.tick - firstTick) / TICKS_PER_SECOND,
    trains: { due: due.length, finished: finished.length, stuck: progress.stuck.size },
    meanDelaySeconds: Math.round((10 * delay) / Math.max(1, finished.length)) / 10,
    spads: state.spads,
    safetyViolations: monitor.violations.length,
    incidents: monitor.incidents.length,
    stateHash: stateHash(game),
  };
}

/** The revision is left out: it counts work done, and is no part of how the railway stands. */
export function stateHash({ railway }: Game): string {
  return createHash('sha256')
    .update(JSON.stringify({ ...railway.state, revision: 0 }))
    .digest('hex')
    .slice(0, 16);
}
