/** A player's place in a running game, kept through lost connections. */

import type { Chart } from '../../shared/chart.ts';
import type { Truth, Tuition } from '../../shared/classes.ts';
import type { Trace } from '../../shared/control.ts';
import type { RailwayEvent } from '../../shared/events.ts';
import { ALL_AIDS, type Aid } from '../../shared/exercise.ts';
import { otherBoxesOf, type GameState, type PlayerState } from '../../shared/game-state.ts';
import type { Post } from '../../shared/posts.ts';
import {
  BANNED,
  CLOSED_AS_BANNED,
  CLOSED_AS_REPLACED,
  CLOSED_AS_REVOKED,
  CLOSED_AS_REWOUND,
  CLOSED_AS_SAVED,
  LOG_LENGTH,
  REVOKED,
  type ClientMessages,
  type LogEntry,
  type PlayerCommand,
  type Reply,
  type Seat,
  type SeatRequest,
} from '../../shared/protocol.ts';
import type { Explanation, Refusal } from '../../shared/refusals.ts';
import { STATE_SHAPE } from '../../shared/state-shape.ts';
import { ApiError, type Api } from './api.ts';
import { GameClock } from './game-clock.ts';
import { Line } from './line.ts';
import { subscribe } from './listeners.ts';
import { observedState } from './observed-state.ts';
import type { Session } from './session.ts';

/**
 * `replaced` is when the same player has joined from elsewhere, and `saved` when the host has closed the game. They
 * and `ended` are final.
 */
export type ConnectionState = 'connected' | 'slow' | 'reconnecting' | 'replaced' | 'saved' | 'ended';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 5000;
/** Longer than a lease. A process that cannot reach the database cannot tell that its game has gone to another. */
const LOOK_ELSEWHERE_MS = 8000;
/** Private, deleted, or with a save that cannot be opened: trying again would not help. */
const FINAL_STATUSES: unknown[] = [401, 403, 404, 422];

const UPGRADED = 'The server has been upgraded. Reload this page to go on.';

const noConnection = (text: string): Refusal => ({ kind: 'no-connection', text, things: [] });
const NOT_SENT = noConnection('There is no connection to the game, so that was not done.');
const NO_ANSWER = noConnection('The game did not answer, so that may not have been done.');
const NO_WHY: Explanation = { summary: 'In this exercise, it is for you to work out why.', rows: [] };

export class LiveSession implements Session {
  readonly observed = observedState(() => this.line.state);
  log: readonly LogEntry[] = [];
  /** What the server said, if it would not have this player back. */
  whyEnded = '';
  /** How often the game has been rewound. Whatever a view has built up from the past is stale once this changes. */
  rewinds = 0;

  private trouble: Exclude<ConnectionState, 'connected' | 'slow'> | undefined;
  private clock = new GameClock();
  private lookingElsewhere: ReturnType<typeof setTimeout> | undefined;
  private readonly changeListeners = new Set<() => void>();
  private readonly eventListeners = new Set<(event: RailwayEvent) => void>();
  private readonly logListeners = new Set<(entry: LogEntry) => void>();

  private constructor(
    private readonly api: Api,
    readonly code: string,
    readonly chart: Chart,
    private line: Line,
    /** What it shows each time that it asks for a seat again. */
    private readonly papers: { identity: string; link?: string },
  ) {
    this.adopt(line);
  }

  static async join(api: Api, code: string, request: SeatRequest): Promise<LiveSession> {
    const seat = await api.seat(code, request);
    if (seat.stateShape !== STATE_SHAPE) throw new Error(UPGRADED);

    const opening = Line.open(api.origin, seat);

    try {
      const token = seat.private ? (await opening).welcome.token : undefined;
      const [chart, line] = await Promise.all([api.chartOfGame(code, token), opening]);

      return new LiveSession(api, seat.reservation.roomId, chart, line, {
        identity: seat.identity,
        link: request.link,
      });
    } catch (error) {
      opening.then((line) => line.leave()).catch(() => undefined);
      throw error;
    }
  }

  get state(): GameState {
    return this.line.state;
  }

  get connection(): ConnectionState {
    return this.trouble ?? (this.line.slow ? 'slow' : 'connected');
  }

  get token(): string {
    return this.line.welcome.token;
  }

  get identity(): string {
    return this.papers.identity;
  }

  /** The ID of the game's recording. */
  get recording(): string {
    return this.line.welcome.recording;
  }

  /** Undefined unless the game is a copy of an exercise. */
  get tuition(): Tuition | undefined {
    return this.line.welcome.tuition;
  }

  /** Undefined for all but its instructor. */
  get truth(): Truth | undefined {
    return this.line.truth;
  }

  get me(): PlayerState {
    return this.state.players.get(this.line.welcome.player)!;
  }

  get post(): Post | undefined {
    const { postKind, postId } = this.me;

    return postKind === '' ? undefined : { kind: postKind, id: postId };
  }

  /** The boxes that this player holds, as indexes, with the one that they are at first. */
  get boxes(): number[] {
    const { post, chart, me } = this;
    if (post?.kind !== 'box') return [];

    return [chart.layout.boxes.findIndex(({ id }) => id === post.id), ...otherBoxesOf(me)];
  }

  get isHost(): boolean {
    return this.me.host;
  }

  get instructs(): boolean {
    return this.tuition !== undefined && !this.tuition.trainee;
  }

  get withheld(): Aid[] {
    const { tuition } = this;

    return tuition?.trainee ? ALL_AIDS.filter((aid) => !tuition.briefing.aids.includes(aid)) : [];
  }

  /** Whether this player may pause the game and set its speed. */
  get keepsClock(): boolean {
    return this.tuition ? this.state.phase === 'running' && !this.withheld.includes('pause') : this.isHost;
  }

  now(): number {
    return this.clock.now(performance.now());
  }

  send(command: PlayerCommand): Promise<Refusal | undefined> {
    return this.ask('command', command);
  }

  async why(thing: ClientMessages['why']): Promise<Explanation | undefined> {
    if (this.withheld.includes('why')) return NO_WHY;

    const asked = thing.kind === 'lever' ? thing : { kind: thing.kind, id: thing.id };

    return (await this.line.request('why', asked))?.explanation;
  }

  /** Where the trains have been since a time of day. Undefined when no answer could be had. */
  async traces(since: number): Promise<Trace[] | undefined> {
    return this.trouble ? undefined : (await this.line.request('graph', { since }))?.traces;
  }

  async ask<Type extends keyof ClientMessages>(type: Type, message: ClientMessages[Type]) {
    return (await this.request(type, message)).refusal;
  }

  /** Sent now or never: nothing waits for a connection. */
  async request<Type extends keyof ClientMessages>(
    type: Type,
    message: ClientMessages[Type],
  ): Promise<Reply> {
    if (this.trouble) return { refusal: NOT_SENT };

    return (await this.line.request(type, message)) ?? { refusal: NO_ANSWER };
  }

  onChange(listener: () => void): () => void {
    return subscribe(this.changeListeners, listener);
  }

  onEvent(listener: (event: RailwayEvent) => void): () => void {
    return subscribe(this.eventListeners, listener);
  }

  onLogEntry(listener: (entry: LogEntry) => void): () => void {
    return subscribe(this.logListeners, listener);
  }

  leave(): void {
    this.trouble = 'ended';
    clearTimeout(this.lookingElsewhere);
    this.line.leave();
  }

  private adopt(line: Line): void {
    if (line.state.tick < this.line.state.tick) {
      this.rewinds++;
      this.clock = new GameClock();
    }
    this.line = line;
    this.log = line.welcome.log;
    this.trouble = undefined;

    line.listen({
      changed: () => this.changed(),
      events: (events) =>
        events.forEach((event) => this.eventListeners.forEach((listener) => listener(event))),
      log: (entry) => {
        this.log = [...this.log, entry].slice(-LOG_LENGTH);
        this.logListeners.forEach((listener) => listener(entry));
      },
      lost: (code) => this.lost(code),
    });
    this.changed();
  }

  private changed(): void {
    this.clock.report(this.state, performance.now(), this.line.delayMs);
    this.changeListeners.forEach((listener) => listener());

    if (this.isStranded)
      this.lookingElsewhere ??= setTimeout(() => void this.lookElsewhere(), LOOK_ELSEWHERE_MS);
  }

  private get isStranded(): boolean {
    return this.state.stalled && !this.trouble;
  }

  /** Asking for a seat has the game taken over, if its lease has run out. */
  private async lookElsewhere(): Promise<void> {
    if (this.isStranded) {
      this.api.origins.giveUpOn(this.api.origin);

      const seat = await this.askForSeat().catch(() => undefined);

      if (seat && seat.reservation.processId !== this.line.process) this.line.abandon();
    }

    this.lookingElsewhere = undefined;
    this.changed();
  }

  private askForSeat(): Promise<Seat> {
    const { name, spectator } = this.me;

    return this.api.seat(this.code, { ...this.papers, token: this.token, name, spectator });
  }

  private lost(code: number | undefined): void {
    // A process that has gone silent would keep the next request waiting too.
    if (code === undefined) this.api.origins.giveUpOn(this.api.origin);

    if (code === CLOSED_AS_REPLACED) this.trouble = 'replaced';
    else if (code === CLOSED_AS_SAVED) this.trouble = 'saved';
    else if (code === CLOSED_AS_BANNED) [this.trouble, this.whyEnded] = ['ended', BANNED];
    else if (code === CLOSED_AS_REVOKED) [this.trouble, this.whyEnded] = ['ended', REVOKED];
    else void this.reconnect(code === CLOSED_AS_REWOUND);

    this.changed();
  }

  private async reconnect(atOnce: boolean): Promise<void> {
    this.trouble = 'reconnecting';
    if (atOnce) await this.tryToRejoin();

    for (
      let wait = FIRST_RETRY_MS;
      this.trouble === 'reconnecting';
      wait = Math.min(2 * wait, LONGEST_RETRY_MS)
    ) {
      await new Promise((resolve) => setTimeout(resolve, wait));
      if (this.trouble === 'reconnecting') await this.tryToRejoin();
    }
  }

  private async tryToRejoin(): Promise<void> {
    let line: Line;

    try {
      const seat = await this.askForSeat();

      if (seat.stateShape !== STATE_SHAPE) {
        [this.trouble, this.whyEnded] = ['ended', UPGRADED];

        return this.changed();
      }

      line = await Line.open(this.api.origin, seat);
    } catch (error) {
      if (error instanceof ApiError && FINAL_STATUSES.includes(error.status)) {
        this.trouble = 'ended';
        this.whyEnded = error.message;
      }

      return this.changed();
    }

    if (this.trouble === 'reconnecting') this.adopt(line);
    else line.leave();
  }
}
