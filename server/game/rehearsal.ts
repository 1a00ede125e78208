/** Plays a lesson through as a learner would, to find a step that cannot be finished or that keeps them waiting. */

import { LESSON_SEED, type Task } from '../../shared/lesson.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { TICK_SECONDS, clockText } from '../../shared/units.ts';
import { leverOf } from '../exercises/lesson-cues.ts';
import type { ScriptedStep } from '../plan/exercises/exercise.ts';
import type { Problems } from '../plan/problems.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { lieOf } from '../railway/boxes/locking.ts';
import { startExercise } from './exercise-game.ts';
import type { Game } from './game.ts';

/** Real seconds for which a learner may be left with nothing to do. */
const LONGEST_WAIT = 40;

/** The map must have a lesson. `onStep` sees the game as each step ends, with the real seconds that it ran for. */
export function rehearse(
  map: RailwayMap,
  problems: Problems,
  onStep?: (game: Game, step: ScriptedStep, seconds: number) => void,
): void {
  const game = startExercise(map, LESSON_SEED);
  const director = game.director!;
  const { steps = [], briefing } = director.exercise;

  game.setHeld(briefing.posts[0], true);

  for (const [index, step] of steps.entries()) {
    const began = game.railway.state.tick;
    const marksBefore = director.marks.length;
    const trouble = attempt(game, step);
    if (trouble) return problems.error(step.source, trouble, 'Mend this step, or those before it.');

    while (director.tutor!.index === index) game.step();

    if (director.progress().objectives[index].state !== 'met') {
      const why = director.progress().ending === 'time' ? 'time runs out' : 'there is an accident';
      const fault = `This step is never finished: ${why} at ${clockText(game.railway.time)}.`;

      return problems.error(
        step.source,
        fault,
        'Wait for something that is yet to happen, or raise "limit".',
      );
    }

    const seconds = ((game.railway.state.tick - began) * TICK_SECONDS) / step.pace;

    if (seconds > LONGEST_WAIT) {
      const fault = `This step keeps the learner waiting for ${Math.round(seconds)} s.`;
      problems.warn(step.source, fault, 'Raise its "pace", or make it two steps.');
    }
    // A lesson may let the learner be slow to react, to show what follows; but it must not teach a wrong act.
    for (const { heading, text } of director.marks.slice(marksBefore)) {
      if (heading !== 'reaction')
        problems.warn(step.source, `A rule is broken here. ${text}`, 'Teach it by the rules.');
    }
    onStep?.(game, step, seconds);
  }
}

/** Does the step's task, if it has one. Returns what went wrong. */
function attempt(game: Game, { told: { task, refused } }: ScriptedStep): string | undefined {
  const commands = task ? commandsFor(game, task) : [];
  let refusal: Refusal | undefined;
  if (commands.length === 0) return undefined;
  if (task && isSoAlready(game, task)) return 'This step moves a control to where it is already.';

  for (const command of commands) {
    game.submit(command, (answer) => (refusal ??= answer));
    game.step();
  }

  if (refused) return refusal ? undefined : 'The railway does not refuse this step.';

  return refusal && `The railway refuses this step. ${refusal.text}`;
}

function isSoAlready({ railway }: Game, task: Task): boolean {
  if (task.kind === 'lever') return lieOf(railway, leverOf(railway, task)) === task.to;

  const train = 'train' in task ? railway.trainById.get(task.train) : undefined;

  if ('notch' in task) return train?.[task.kind] === task.notch;

  return task.kind === 'reverser' && train?.reverser === task.position;
}

function commandsFor({ railway }: Game, task: Task): PlayerCommand[] {
  if ('notch' in task) {
    const { power = 0, brake = 0 } = railway.trainById.get(task.train) ?? {};

    return [{ kind: 'drive', train: task.train, power, brake, [task.kind]: task.notch }];
  }
  if (task.kind === 'why') return [];

  return task.kind === 'aws-button' ? [{ ...task, pressed: true }, task] : [task];
}
