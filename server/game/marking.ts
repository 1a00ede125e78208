/** Marks an exercise that has ended, by running it again with robots at every post. */

import type { Result } from '../../shared/exercise.ts';
import { seconds } from '../../shared/units.ts';
import type { Director } from '../exercises/director.ts';
import { hasOvertaken } from '../exercises/mileage.ts';
import { resultOf, type Comparison } from '../exercises/scoring.ts';
import { NEVER } from '../railway/state.ts';
import { startExercise } from './exercise-game.ts';
import type { Game } from './game.ts';

export class Marking {
  private readonly director: Director;
  private readonly robots: Game;
  private readonly comparison: Comparison;

  /** The game must not be run on meanwhile. */
  constructor(private readonly game: Game) {
    this.director = game.director!;
    this.robots = startExercise(game.map, this.director.state.seed);
    this.comparison = { overtookAt: this.director.state.mileage.map(() => NEVER), hadAccident: false };
  }

  /** Runs the robots for up to so many ticks. Undefined until they have caught up. */
  advance(ticks = Infinity): Result | undefined {
    const { director, robots, comparison } = this;
    const { state } = director;
    // Robots may meet the same accident a little later.
    const end = state.endTick + (state.accident ? seconds(120) : 0);

    for (let run = 0; robots.railway.state.tick < end; run++) {
      if (run >= ticks) return undefined;

      this.step();
    }

    return resultOf(
      director.exercise.briefing,
      this.game.map.timetable,
      state,
      director.progress(),
      comparison,
    );
  }

  private step(): void {
    const { robots, comparison } = this;
    const { interventions, mileage } = this.director.state;
    const tick = robots.railway.state.tick + 1;

    for (const it of interventions) if (it.tick === tick) robots.submit(it.command);
    if (robots.step().some(({ kind }) => kind === 'accident')) comparison.hadAccident = true;
    if (tick % seconds(1) !== 0) return;

    robots.director!.state.mileage.forEach((run, working) => {
      if (comparison.overtookAt[working] === NEVER && hasOvertaken(run, mileage[working]))
        comparison.overtookAt[working] = run.finishedAt === NEVER ? tick : run.finishedAt;
    });
  }
}
