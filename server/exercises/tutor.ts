/** Takes a learner through a lesson. Its steps are the exercise's objectives, and are met one after another. */

import type { Command } from '../../shared/commands.ts';
import type { Post } from '../../shared/posts.ts';
import { fulfils, isOnlyRead, type Task } from '../../shared/lesson.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';
import { seconds } from '../../shared/units.ts';
import type { ScriptedStep } from '../plan/exercises/exercise.ts';
import type { Railway } from '../railway/railway.ts';
import type { Order } from '../railway/tick.ts';
import { hasCome } from './cues.ts';
import { hasShown, outcomeOf } from './lesson-cues.ts';
import type { ExerciseState } from './state.ts';

export class Tutor {
  constructor(
    private readonly railway: Railway,
    private readonly steps: readonly ScriptedStep[],
    private readonly post: Post,
    private readonly state: ExerciseState,
  ) {}

  /** Of the step in hand; -1 once the lesson has ended. */
  get index(): number {
    return this.state.objectives.findIndex(({ state }) => state === 'open');
  }

  get step(): ScriptedStep | undefined {
    return this.steps[this.index];
  }

  /** Whether the next move is the learner's. No tick should run until they have made it. */
  get waits(): boolean {
    return this.step?.told.watched === false && this.state.cuedAt === undefined;
  }

  /** Whether the step is only to be read. The next tick ends such a step, so a replay needs no word of the learner's. */
  get awaitsReading(): boolean {
    return this.step !== undefined && isOnlyRead(this.step.told);
  }

  /** Notes the order if it does the step's task, and is judged as the step expects. */
  overheard(order: Order): Order {
    const told = this.step?.told;
    if (!told?.task || !completes(order.command, told.task)) return order;

    return {
      command: order.command,
      answer: (refusal) => {
        order.answer?.(refusal);
        if ((refusal !== undefined) === told.refused) this.state.cuedAt ??= this.railway.state.tick;
      },
    };
  }

  /** After a tick. Returns the index of the step, if that has ended it. */
  watch(): number | undefined {
    if (!this.step || !this.isOver(this.step)) return undefined;

    delete this.state.cuedAt;

    return this.index;
  }

  private isOver({ told, awaits, wait }: ScriptedStep): boolean {
    const { railway, state, post } = this;
    const { tick } = railway.state;
    if (isOnlyRead(told)) return true;

    if (told.task) {
      if (state.cuedAt === undefined) return false;

      const outcome = told.refused ? 'done' : outcomeOf(railway, told.task);

      if (outcome === 'undone') delete state.cuedAt;

      return outcome === 'done';
    }

    const began = state.objectives[this.index - 1]?.tick ?? state.startTick;

    if (!awaits) state.cuedAt = began;
    else if ('working' in awaits ? hasCome(railway, awaits, [], []) : hasShown(railway, post, awaits))
      state.cuedAt ??= tick;

    return state.cuedAt !== undefined && tick >= state.cuedAt + seconds(wait);
  }
}

/** A code may be tapped by hand, and then it is its end that counts. */
function completes(command: Command, task: Task): boolean {
  if (task.kind === 'ring' && command.kind === 'end-code')
    return command.box === task.box && command.section === task.section;

  return fulfils(command as PlayerCommand, task);
}
