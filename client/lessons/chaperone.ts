/**
 * Stands between a lesson's view and its game, and lets through only what the step asks for. So a wrong move changes
 * nothing, and the learner can always go on. Bells are heard out before they are passed on, for the same reason.
 */

import { BELL_CODES } from '../../shared/bell-codes.ts';
import { readBeats } from '../../shared/bell-rhythm.ts';
import { fulfils, isOnlyRead, type Step, type Task } from '../../shared/lesson.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { LiveSession } from '../net/live-session.ts';
import type { Session } from '../net/session.ts';
import { guidanceFor } from './guidance.ts';

type Beat = Extract<PlayerCommand, { kind: 'beat' }>;
type Ringing = Extract<Task, { kind: 'ring' }>;

/** Of the step in hand; -1 once the lesson has ended. */
export const stepIndexOf = ({ state }: LiveSession): number =>
  state.objectives.findIndex((objective) => objective.state === 'open');

const isLettingGo = (command: PlayerCommand): boolean =>
  command.kind === 'end-code' ||
  (command.kind === 'aws-button' && !command.pressed) ||
  ((command.kind === 'horn' || command.kind === 'hold-down') && !command.on);

export class Chaperone {
  /** For the view, in place of the game's own. */
  readonly session: Session;

  private beats: Beat[] = [];
  private awsPressed = false;
  /** Whatever ends the step is on its way. Anything sent behind it would land in the next step. */
  private finishing = false;

  /** `onSlip` hears of a code that was tapped wrongly. */
  constructor(
    private readonly live: LiveSession,
    private readonly steps: readonly Step[],
    private readonly onSlip: (text: string) => void,
  ) {
    this.session = {
      chart: live.chart,
      observed: live.observed,
      isHost: false,
      withheld: live.withheld,
      get log() {
        return live.log;
      },
      now: () => live.now(),
      send: (command) => this.send(command),
      why: (thing) => live.why(thing),
      onChange: (listener) => live.onChange(listener),
      onEvent: (listener) => live.onEvent(listener),
    };
  }

  /** Ends the step with this index, if it is the one in hand and is only to be read. */
  readOn(index: number): void {
    if (index === stepIndexOf(this.live) && this.live.state.paused && isOnlyRead(this.steps[index]))
      void this.finish(() => this.live.ask('clock', { paused: false }));
  }

  async send(command: PlayerCommand): Promise<Refusal | undefined> {
    const { live } = this;
    const step = this.steps[stepIndexOf(live)] as Step | undefined;
    if (!step) return live.send(command);
    if (this.finishing) return undefined;

    // The clock runs while a task that has been done takes effect.
    const task = live.state.paused ? step.task : undefined;

    if (task?.kind === 'ring' && 'section' in command && command.section === task.section) {
      if (command.kind === 'beat') return void this.beats.push(command);
      if (command.kind === 'end-code') return this.hearOut(task, command);
    }
    if (task && fulfils(command, task) && (task.kind !== 'aws-button' || this.awsPressed))
      return this.finish(() => live.send(command));
    if (task && this.leadsUpTo(task, command)) return live.send(command);
    if (command.kind === 'acknowledge-alarms' && !isOnlyRead(step)) return live.send(command);

    return isLettingGo(command)
      ? undefined
      : { kind: 'not-in-exercise', text: this.notNow(step, task), things: [] };
  }

  private leadsUpTo(task: Task, command: PlayerCommand): boolean {
    if (command.kind === 'aws-button' && task.kind === command.kind && command.pressed)
      return (this.awsPressed = true);
    if (command.kind === 'reverser') return task.kind === command.kind;
    if (command.kind !== 'drive' || !('notch' in task)) return false;

    const other = task.kind === 'power' ? 'brake' : 'power';

    return command[other] === this.live.observed.desk(task.train)?.[other];
  }

  private async hearOut(task: Ringing, end: PlayerCommand): Promise<Refusal | undefined> {
    const tapped = this.beats.splice(0);
    const { beats, code } = readBeats(tapped.map(({ at }) => at));
    const wanted = BELL_CODES[task.code].beats;

    if (tapped.length === 0) return undefined;
    if (code === task.code)
      return this.finish(async () =>
        (await Promise.all([...tapped, end].map((it) => this.live.send(it)))).at(-1),
      );

    const how = wanted.includes('-') ? 'with a clear pause at each dash' : 'evenly';

    this.onSlip(`${beats ? `That sounded like ${beats}.` : 'That was uneven.'} Tap ${wanted} again, ${how}.`);

    return undefined;
  }

  private async finish(send: () => Promise<Refusal | undefined>): Promise<Refusal | undefined> {
    if (this.finishing) return undefined;

    this.finishing = true;
    this.beats = [];
    this.awsPressed = false;

    return send().finally(() => (this.finishing = false));
  }

  private notNow(step: Step, task: Task | undefined): string {
    if (task) return `Not that one, but no harm done. ${guidanceFor(task, this.live.chart, false).says}`;

    return isOnlyRead(step)
      ? 'Not yet. Read the step above, and press Next.'
      : 'Not yet. For now, just watch.';
  }
}
