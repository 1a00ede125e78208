/** Runs one copy of a class's exercise: who may sit it, when its clock goes, and what is kept from its trainees. */

import type { Phase, Trainee, Truth, Tuition } from '../../shared/classes.ts';
import type { HostCommand } from '../../shared/commands.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import { ALL_AIDS, type Aid, type Briefing, type Result } from '../../shared/exercise.ts';
import { ObjectiveState, type GameState } from '../../shared/game-state.ts';
import { isAmong, samePost, type Post } from '../../shared/posts.ts';
import type { ClientMessages } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import type { Tutor } from '../exercises/tutor.ts';
import { Game } from '../game/game.ts';
import { troublesOf } from '../game/troubles.ts';
import { keyOf } from '../store/keys.ts';
import type { SavedCopy, SavedLogEntry } from '../store/save-format.ts';
import { Copier } from './copying.ts';
import { MOST_WAITING_COMMANDS } from './limits.ts';
import { refuse } from './refuse.ts';
import type { Player, Roster } from './roster.ts';
import type { RunningGame } from './running-game.ts';
import { Secrecy } from './secrecy.ts';

export const INSTRUCTOR = 'Instructor';

const SECOND_MS = 1000;

export const ENDED = refuse('not-in-exercise', 'The exercise has ended.');
const NOT_STARTED = refuse('not-in-exercise', 'The exercise has not started.');
const HELD = refuse('not-in-exercise', 'The instructor has paused the exercise.');
const TOO_MANY = refuse('paused', 'Too much is already waiting for the clock to start.');

export class Invigilator {
  /** Once it is in the store. */
  result: Result | undefined;

  private readonly game: Game;
  private readonly director: NonNullable<Game['director']>;
  private readonly secrecy: Secrecy;
  private countdownMs = 0;
  private shownRevision: number | undefined;

  /** `copy` is saved with the game, and changes in place. */
  constructor(
    readonly copy: SavedCopy,
    readonly briefing: Briefing,
    private readonly running: RunningGame,
    private readonly roster: Roster,
    private readonly state: GameState,
  ) {
    this.game = running.game;
    this.director = this.game.director!;
    this.secrecy = new Secrecy(this.game, briefing);
    if (copy.stopped) this.director.stop();
    // A lesson has no briefing to wait at.
    if (this.director.tutor) copy.started = true;
  }

  get phase(): Phase {
    if (this.director.ended) return 'ended';

    const countingIn = this.countdownMs > 0 && this.running.tick === this.director.progress().startTick;

    return this.copy.started && !countingIn ? 'running' : 'briefing';
  }

  /** Undefined once there is nothing left to hide. */
  get secrets(): Secrecy | undefined {
    return this.director.ended ? undefined : this.secrecy;
  }

  get aids(): readonly Aid[] {
    return this.director.ended ? ALL_AIDS : this.briefing.aids;
  }

  enrol(trainee: Trainee, key: string): void {
    // Another at that post would be one whose enrolment was cut short before they had their token.
    const others = this.copy.trainees.filter(({ post }) => !samePost(post, trainee.post));

    this.copy.trainees = [...others, { ...trainee, key }];
    this.roster.members.set(key, { owner: false });
  }

  /** Whoever is looking in with an earlier key is put out. */
  setInstructor(key: string): void {
    const { instructor } = this.copy;
    const former = this.roster.players.find((player) => player.key === instructor);
    if (instructor === undefined || instructor === key) return;

    if (former) this.roster.remove(former);
    this.roster.members.delete(instructor);
    this.copy.instructor = key;
    this.roster.members.set(key, { owner: false });
  }

  /** Undefined for a token that has no place here. */
  nameFor(token: string | undefined): string | undefined {
    const key = token === undefined ? undefined : keyOf(token);

    return key !== undefined && key === this.copy.instructor
      ? INSTRUCTOR
      : this.copy.trainees.find((trainee) => trainee.key === key)?.name;
  }

  traineeOf(player: Player): Trainee | undefined {
    const saved = this.copy.trainees.find(({ key }) => key === player.key);

    return saved && { id: saved.id, name: saved.name, post: saved.post, copy: saved.copy, team: saved.team };
  }

  tuitionFor(player: Player): Tuition {
    const { copy, briefing } = this;

    return { class: copy.class, briefing, arrangement: copy.arrangement, trainee: this.traineeOf(player) };
  }

  /** Also goes on after a pause. The countdown waits for a trainee to see it. */
  start(countdownSeconds: number): Refusal | undefined {
    if (this.director.ended) return ENDED;
    if (!this.copy.started || this.copy.pausedBy) this.countdownMs = countdownSeconds * SECOND_MS;

    return this.setClock({ paused: false }, 'instructor');
  }

  setClock({ speed, paused }: ClientMessages['clock'], by: 'instructor' | 'trainee'): Refusal | undefined {
    const { copy } = this;
    if (this.director.ended) return ENDED;
    if (by === 'trainee' && copy.instructor !== undefined) {
      if (!copy.started) return NOT_STARTED;
      if (copy.pausedBy === 'instructor') return HELD;
    }

    if (paused === false) this.running.readOn();
    if (speed !== undefined) this.running.speed = speed;
    if (paused !== undefined) copy.pausedBy = paused ? by : undefined;
    if (paused === false) {
      copy.started = true;
      this.state.broken = false;
    }
    this.keepTime(0);

    return undefined;
  }

  stop(): Refusal | undefined {
    if (this.director.ended) return ENDED;

    this.copy.stopped = true;
    this.director.stop();
    this.keepTime(0);

    return undefined;
  }

  /** Stops or starts the clock as things stand. A trainee who is away must not find that robots have done the work. */
  keepTime(elapsedMs: number): void {
    const { copy, running, roster, state, director } = this;
    if (director.tutor) this.keepLessonTime(director.tutor);

    const attended = roster.players.some((player) => player.connected && !player.host);
    const free = copy.started && !copy.pausedBy && attended && !state.broken && !director.ended;

    if (free) this.countdownMs = Math.max(0, this.countdownMs - elapsedMs);
    running.setPaused(!free || this.countdownMs > 0);
  }

  /** Keeps an instructor's command until the clock starts, if the railway as it stands would take it. */
  holdOver(command: HostCommand): Refusal | undefined {
    if (this.director.ended) return ENDED;
    if (this.copy.waiting.length >= MOST_WAITING_COMMANDS) return TOO_MANY;

    const trial = new Game(this.game.map, structuredClone(this.game.snapshot()));
    let refusal: Refusal | undefined;

    for (const earlier of this.copy.waiting) trial.submit(earlier);
    trial.submit(command, (answer) => (refusal = answer));
    trial.step();
    if (!refusal) this.copy.waiting.push(command);

    return refusal;
  }

  /** Those that were held over, once the clock is going. */
  takeWaiting(): HostCommand[] {
    return this.running.paused ? [] : this.copy.waiting.splice(0);
  }

  /** Whether everything may be shown to this player. */
  trusts(player: Player): boolean {
    return player.host || this.director.ended;
  }

  tells(player: Player, event: RailwayEvent): boolean {
    return this.trusts(player) || this.isAtOneOf(player, this.secrecy.hearersOf(event));
  }

  letsRead(player: Player, { heardBy }: SavedLogEntry): boolean {
    return this.trusts(player) || !heardBy || this.isAtOneOf(player, heardBy);
  }

  hearersOf(event: RailwayEvent): Post[] {
    return this.secrecy.hearersOf(event);
  }

  truth(): Truth {
    const { game, copy, director } = this;

    return {
      troubles: troublesOf(game),
      waiting: copy.waiting,
      objectives: director.progress().objectives,
      marks: director.marks,
    };
  }

  refresh(): void {
    const { state, director } = this;

    state.phase = this.phase;
    state.startsIn = director.ended || this.copy.pausedBy ? 0 : Math.ceil(this.countdownMs / SECOND_MS);
    state.marked = this.result !== undefined;
    if (director.revision === this.shownRevision) return;

    const { endTick, objectives } = director.progress();
    const shown = objectives.flatMap(({ hidden, text, state, optional }) =>
      hidden ? [] : { text, state, optional },
    );

    this.shownRevision = director.revision;
    state.endTick = endTick;
    new Copier().list(state.objectives, shown, ObjectiveState);
  }

  /** A pause that comes just too late for a step that was being watched must not keep the learner from the next. */
  private keepLessonTime({ step, waits }: Tutor): void {
    this.running.speed = step?.pace ?? 1;
    if (waits) this.copy.pausedBy = undefined;
  }

  private isAtOneOf(player: Player, posts: Post[]): boolean {
    return isAmong(posts, this.traineeOf(player)?.post);
  }
}
