/** One game with its people: all that a room does, less the sockets. */

import type { RailwayEvent } from '../../shared/events.ts';
import { GameState } from '../../shared/game-state.ts';
import type { Post } from '../../shared/posts.ts';
import type {
  ClientMessages,
  GameCard,
  LogEntry,
  PlayerCommand,
  Reply,
  SeatRequest,
} from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { chartOf } from '../game/chart.ts';
import { explain } from '../game/explanation.ts';
import type { Game } from '../game/game.ts';
import type { ExerciseMap, SourcedMap } from '../library/load-map.ts';
import { MOST_ALLOWANCE } from '../railway/trains/aws.ts';
import { Recorder } from '../recording/recorder.ts';
import { recordRobotSignallers } from '../recording/robot-signallers.ts';
import type { Company, SavedLogEntry } from '../store/save-format.ts';
import { GameLog } from './game-log.ts';
import { ENDED, INSTRUCTOR, Invigilator } from './invigilator.ts';
import { BEAT_MS } from './metronome.ts';
import { Minder } from './minder.ts';
import { Mirror } from './mirror.ts';
import { forbidden, holds, isHostCommand, postsOf, type Sender } from './permissions.ts';
import { refuse } from './refuse.ts';
import { keepsPlace, Roster, type Player } from './roster.ts';
import { RunningGame } from './running-game.ts';
import type { Setting } from './settings.ts';

type Answers = {
  [Type in keyof ClientMessages]: (player: Player, message: ClientMessages[Type]) => Reply | Promise<Reply>;
};

const replyOf = (refusal: Refusal | undefined): Reply => (refusal ? { refusal } : {});

export class Sitting {
  readonly state = new GameState();
  readonly map: SourcedMap;
  readonly game: Game;
  readonly roster: Roster;
  readonly log: GameLog;
  readonly running: RunningGame;
  /** The ID of its recording. */
  readonly recording: string;
  readonly recorder: Recorder;
  /** Only a copy of an exercise has one. */
  readonly invigilator: Invigilator | undefined;
  private readonly mirror: Mirror;
  /** An exercise has none: leaving work undone is for its examiner to judge. */
  private readonly minder: Minder | undefined;
  private firstPost: Post | undefined;
  /** The clock waits for the first player. */
  private begun = false;

  constructor(
    readonly code: string,
    { map, game, company, members, paused, recording, stored }: Setting,
    onLogEntry: (entry: SavedLogEntry) => void,
  ) {
    this.map = map;
    this.game = game;
    this.recording = recording;
    this.recorder = stored
      ? Recorder.resume(stored.fileBytes)
      : Recorder.begin({ map: map.id, chart: chartOf(map) });
    this.running = new RunningGame(game, () => company.copy !== undefined && game.director!.ended);
    this.mirror = new Mirror(this.state, game, map);
    this.roster = new Roster(
      company,
      members,
      (post, byPerson) => this.running.setHeld(post, byPerson),
      !company.copy,
    );
    this.invigilator =
      company.copy &&
      new Invigilator(
        company.copy,
        (map as ExerciseMap).exercise.briefing,
        this.running,
        this.roster,
        this.state,
      );
    this.minder = company.copy ? undefined : new Minder(game, this.roster);
    this.log = new GameLog(
      company.log,
      () => this.running.tick,
      (entry) => {
        this.recorder.log(entry);
        onLogEntry(entry);
      },
    );

    recordRobotSignallers(game, this.recorder);
    this.firstPost = company.firstPost;
    this.state.private = company.private;
    this.running.speed = company.speed;
    this.running.setPaused(paused);
    this.refresh();
  }

  readonly answers: Answers = {
    command: (player, command) => this.give(player, command),
    why: (_, thing) => {
      const explanation = explain(this.game, thing);

      const name = thing.kind === 'lever' ? `${thing.lever} at ${thing.box}` : thing.id;

      return explanation
        ? { explanation }
        : replyOf(refuse('unknown', `No ${thing.kind} is called ${name}.`));
    },
    post: (player, { post, keep }) => replyOf(post ? this.take(player, post, keep) : this.giveUp(player)),
    'hand-back': (player, { post }) =>
      replyOf(
        holds(player, post) ? this.handBack(player, post) : refuse('not-your-post', 'That is not your post.'),
      ),
    stay: (player) => {
      for (const post of postsOf(player)) this.minder?.attend(post);

      return {};
    },
    unseat: (host, { player, ban = false }) => replyOf(this.unseat(host, player, ban)),
    graph: (_, { since }) => ({ traces: this.game.traces.since(since) }),
    chat: (player, { text }) => {
      this.log.chat(player.name, text);

      return {};
    },
    name: (player, { name }) => {
      const former = player.name;

      this.roster.rename(player, name);
      if (player.name !== former) this.log.notice(`${former} is now called ${player.name}.`);

      return {};
    },
    clock: ({ host }, { speed, paused }) => {
      if (this.invigilator)
        return replyOf(this.invigilator.setClock({ speed, paused }, host ? 'instructor' : 'trainee'));

      if (speed !== undefined) this.running.speed = speed;
      if (paused !== undefined) this.running.setPaused(paused);
      if (paused === false) this.state.broken = false;

      return {};
    },
    privacy: (player, wanted) => {
      if (wanted.private !== this.state.private)
        this.log.notice(`${player.name} has made the game ${wanted.private ? 'private' : 'open to anyone'}.`);
      this.state.private = wanted.private;

      return {};
    },
    // Its room does the rest.
    save: () => ({}),
  };

  /** One that was taken over from a private game is private from the start, and so lets its first player in. */
  admits({ token }: SeatRequest): boolean {
    if (this.invigilator) return this.invigilator.nameFor(token) !== undefined;

    return !this.state.private || this.roster.members.size === 0 || this.roster.knows(token);
  }

  arrive(request: SeatRequest): { player: Player; token: string } {
    if (this.invigilator) return this.arriveAtExercise(this.invigilator, request.token);

    const { player, token, isNew } = this.roster.admit(request);

    if (isNew) this.log.notice(`${player.name} ${player.spectator ? 'is watching' : 'has joined'}.`);
    if (!player.spectator) {
      if (this.firstPost) this.take(player, this.firstPost);
      this.firstPost = undefined;
      this.begun = true;
    }

    return { player, token };
  }

  /** The last one out stops the clock, and so keeps their post for when the game is resumed. */
  leave(player: Player): void {
    if (this.invigilator) return player.host ? this.roster.remove(player) : this.roster.drop(player);

    const last = this.roster.present().length === 1;

    if (last && !player.spectator) this.roster.drop(player);
    else this.roster.remove(player);
    if (last && this.begun) this.running.setPaused(true);
    this.log.notice(`${player.name} has left.`);
  }

  advance(elapsedMs: number): RailwayEvent[] {
    this.roster.letTimePass(elapsedMs);
    if (!this.begun) return [];

    // Robots must not play out the timetable for people who mean to come back to it.
    if (!this.roster.players.some(keepsPlace)) this.running.setPaused(true);

    this.invigilator?.keepTime(elapsedMs);
    for (const command of this.invigilator?.takeWaiting() ?? []) void this.instruct(command);

    const events = this.running.advance(elapsedMs);

    for (const event of events) {
      this.log.event(event, this.invigilator?.hearersOf(event));
      this.recorder.event(event);
    }
    this.relieveDriversOfFinishedTrains();
    if (!this.running.paused) this.relieveTheIdle(elapsedMs);
    this.invigilator?.keepTime(0);
    if (this.game.finished && !this.state.finished) this.log.notice('The timetable has ended.');

    return events;
  }

  /** A command from an instructor, who need not be in the game. */
  instruct(command: PlayerCommand): Reply | Promise<Reply> {
    return this.give({ name: INSTRUCTOR, host: true, spectator: false, post: undefined }, command);
  }

  /** The part of the log that this player may read. */
  logFor(player: Player, entries = this.log.entries): LogEntry[] {
    return entries
      .filter((entry) => this.invigilator?.letsRead(player, entry) ?? true)
      .map(({ kind, tick, from, text }) => ({ kind, tick, from, text }));
  }

  /** A driver hears the AWS horn half a round trip late, and their answer takes the other half. */
  allowForDelay({ post }: Player, roundTripMs: number): void {
    const train = post?.kind === 'train' ? this.game.railway.trainById.get(post.id) : undefined;
    const ticks = Math.min(MOST_ALLOWANCE, Math.round((roundTripMs / BEAT_MS) * this.running.speed));

    if (train && ticks !== train.aws.allowance)
      this.running.order({ kind: 'allow-delay', train: train.id, ticks });
  }

  /** After an exception. The host may try to go on. */
  breakDown(): void {
    if (!this.state.broken) this.log.notice('An error in the simulation has paused the game.');
    this.state.broken = true;
    this.state.paused = true;
    this.running.setPaused(true);
  }

  /** Brings the state, and so the recording, up to date. */
  refresh(): void {
    this.state.speed = this.running.speed;
    this.state.paused = this.running.paused || this.running.waitsForLearner;
    if (!this.state.broken) this.mirror.copyRailway(this.invigilator?.secrets);
    if (this.invigilator) this.postTrainees(this.invigilator);
    this.mirror.copyPlayers(this.roster.players);
    this.minder?.copyInto(this.state);
    this.invigilator?.refresh();
    this.recorder.capture(this.state);
  }

  company(): Company {
    const { roster, log, running, state, firstPost } = this;

    return {
      ...roster.toSave(),
      log: [...log.entries],
      speed: running.speed,
      running: running.meantToRun,
      private: state.private,
      firstPost,
      copy: structuredClone(this.invigilator?.copy),
    };
  }

  timeAt(tick: number): number {
    return this.map.timetable.start + tick * TICK_SECONDS;
  }

  card(): GameCard {
    const { id, layout } = this.map;
    const isFree = (post: Post) => !this.roster.keeperOf(post);

    return {
      code: this.code,
      railway: id,
      railwayName: layout.name,
      time: this.timeAt(this.state.tick),
      paused: this.state.paused,
      players: this.roster.present().flatMap((player) => (player.spectator ? [] : player.name)),
      freeBoxes: layout.boxes.filter((box) => isFree({ kind: 'box', id: box.id })).map((box) => box.name),
      freeTrains: [...this.state.trains.keys()].filter((train) => isFree({ kind: 'train', id: train }))
        .length,
    };
  }

  /** The token settles everything else that a seat's request might ask for. */
  private arriveAtExercise(invigilator: Invigilator, token: string | undefined) {
    const arrival = this.roster.admit({ token, name: invigilator.nameFor(token) });

    arrival.player.host = !invigilator.traineeOf(arrival.player);
    this.begun = true;
    invigilator.keepTime(0);

    return arrival;
  }

  /** A driver's post is there only while their train is. */
  private postTrainees(invigilator: Invigilator): void {
    for (const player of this.roster.present().filter(({ post }) => !post)) {
      const own = invigilator.traineeOf(player)?.post;

      if (own && this.nameOf(own) !== undefined) this.take(player, { kind: own.kind, id: own.id });
    }
  }

  private give(player: Sender & { name: string }, command: PlayerCommand): Reply | Promise<Reply> {
    const { invigilator } = this;
    const concerned = this.game.postOf(command);
    const by = player.name;
    const post = typeof concerned === 'object' && holds(player, concerned) ? concerned : player.post;
    const recorded = (refusal: Refusal | undefined): Reply => {
      this.recorder.command({ tick: this.running.tick, by, post, command, refusal });

      return replyOf(refusal);
    };
    const forbidding = forbidden(this.game, player, command);

    // What an onlooker may not do is no part of the game's story.
    if (forbidding) return post ? recorded(forbidding) : replyOf(forbidding);

    if (invigilator?.phase === 'ended') return replyOf(ENDED);
    if (post && post === concerned) this.minder?.attend(post);

    return new Promise((reply) =>
      this.running.order(command, (refusal) =>
        reply(
          invigilator && refusal?.kind === 'paused' && isHostCommand(command) && !this.running.torn
            ? replyOf(invigilator.holdOver(command))
            : recorded(refusal),
        ),
      ),
    );
  }

  private take(player: Player, post: Post, keep = false): Refusal | undefined {
    const name = this.nameOf(post);
    if (name === undefined)
      return refuse('unknown', `There is no ${post.kind} ${post.id} on the railway now.`);

    const isNew = !holds(player, post);
    const refusal = this.roster.take(player, post, keep);

    if (!refusal && isNew)
      this.log.notice(`${player.name} is ${post.kind === 'box' ? 'signalling' : 'driving'} ${name}.`);

    return refusal;
  }

  private giveUp(player: Player): undefined {
    for (const post of postsOf(player)) this.handBack(player, post);
    this.roster.giveUp(player);
  }

  private handBack(player: Player, post: Post): undefined {
    this.log.notice(`${player.name} has handed ${this.nameOf(post)} to its robot.`);
    this.roster.handBack(player, post);
  }

  /** Its room closes the socket of someone who is banned. */
  private unseat(host: Player, id: string, ban: boolean): Refusal | undefined {
    const player = this.roster.players.find((it) => it.id === id);
    if (!player) return refuse('unknown', 'That player is no longer in the game.');
    if (player === host) return refuse('not-your-post', 'You cannot unseat or ban yourself.');
    if (!ban && !player.post) return refuse('unknown', `${player.name} has no post.`);

    if (ban) this.roster.ban(player);
    else this.roster.giveUp(player);
    this.log.notice(`${host.name} has ${ban ? 'banned' : 'unseated'} ${player.name}.`);

    return undefined;
  }

  private relieveTheIdle(elapsedMs: number): void {
    for (const { player, post } of this.minder?.letTimePass(elapsedMs) ?? []) {
      this.log.notice(`${this.nameOf(post)} was left idle, so its robot has taken over from ${player.name}.`);
      this.roster.handBack(player, post);
    }
  }

  /** It runs before the state is refreshed, while that still holds the train that has gone. */
  private relieveDriversOfFinishedTrains(): void {
    const trains = this.game.trainIds();

    for (const player of this.roster.players) {
      if (player.post?.kind !== 'train' || trains.includes(player.post.id)) continue;

      const headcode = this.nameOf(player.post) ?? player.post.id;

      this.roster.giveUp(player);
      player.drove = headcode;
    }
  }

  /** Undefined when there is no such post. */
  private nameOf({ kind, id }: Post): string | undefined {
    if (kind === 'box') return this.map.layout.boxes.find((box) => box.id === id)?.name;

    const train = this.state.trains.get(id);

    return train && this.map.timetable.workings[train.working].headcode;
  }
}
