/** One game with its people: all that a room does, less the sockets. */

import type { RailwayEvent } from '../../shared/events.ts';
import { GameState } from '../../shared/game-state.ts';
import type { Post } from '../../shared/posts.ts';
import type { GameCard, LogEntry, PlayerCommand, Reply } from '../../shared/protocol.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { chartOf } from '../game/chart.ts';
import type { Game } from '../game/game.ts';
import type { ExerciseMap, SourcedMap } from '../library/load-map.ts';
import { MOST_ALLOWANCE } from '../railway/trains/aws.ts';
import { Recorder } from '../recording/recorder.ts';
import { recordRobotSignallers } from '../recording/robot-signallers.ts';
import type { Company, SavedLogEntry } from '../store/save-format.ts';
import { answersOf, type Answers } from './answers.ts';
import { Door, type Rebuff, type Ticket } from './door.ts';
import { asRead, GameLog } from './game-log.ts';
import { giveCommand } from './giving.ts';
import { INSTRUCTOR, Invigilator } from './invigilator.ts';
import { BEAT_MS } from './metronome.ts';
import { Minder } from './minder.ts';
import { Mirror } from './mirror.ts';
import { Posting } from './posting.ts';
import { Ration } from './ration.ts';
import { keepsPlace, Roster, type Player, type SavedRoster } from './roster.ts';
import { RunningGame } from './running-game.ts';
import type { Setting } from './settings.ts';

export class Sitting {
  readonly state = new GameState();
  readonly map: SourcedMap;
  readonly game: Game;
  readonly roster: Roster;
  readonly door: Door;
  readonly posting = new Posting(this);
  readonly answers: Answers;
  readonly log: GameLog;
  readonly running: RunningGame;
  /** The ID of its recording. */
  readonly recording: string;
  readonly recorder: Recorder;
  /** Only a copy of an exercise has one. */
  readonly invigilator: Invigilator | undefined;
  /** An exercise has none: leaving work undone is for its examiner to judge. */
  readonly minder: Minder | undefined;
  private readonly mirror: Mirror;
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
    this.running = new RunningGame(
      game,
      () => company.copy !== undefined && game.director!.ended,
      map.source.uploaded && new Ration(),
    );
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
    this.door = new Door(code, company.door ?? { links: {}, bans: [], muted: [] }, this.roster, this.state);
    this.answers = answersOf(this);

    recordRobotSignallers(game, this.recorder);
    this.firstPost = company.firstPost;
    this.state.private = company.private;
    this.running.speed = company.speed;
    this.running.setPaused(paused);
    this.refresh();
  }

  /** Undefined if they may come in. */
  rebuff(ticket: Ticket): Rebuff | undefined {
    if (!this.invigilator) return this.door.rebuff(ticket);
    if (this.invigilator.nameFor(ticket.token) !== undefined) return undefined;

    return {
      why: 'private',
      text: `Game ${this.code} is an exercise, for its trainees and their instructor. Use the class's link.`,
    };
  }

  arrive(ticket: Ticket): { player: Player; token: string } {
    if (this.invigilator) return this.arriveAtExercise(this.invigilator, ticket.token);

    const { player, token, isNew } = this.door.admit(ticket);

    if (isNew) this.log.notice(`${player.name} ${player.spectator ? 'is watching' : 'has joined'}.`);
    if (!player.spectator) {
      if (this.firstPost) this.posting.take(player, this.firstPost);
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
    this.posting.relieveDriversOfFinishedTrains();
    if (!this.running.paused) this.posting.relieveTheIdle(elapsedMs);
    this.invigilator?.keepTime(0);
    if (this.game.finished && !this.state.finished) this.log.notice('The timetable has ended.');

    return events;
  }

  /** A command from an instructor, who need not be in the game. */
  instruct(command: PlayerCommand): Reply | Promise<Reply> {
    return giveCommand(this, { name: INSTRUCTOR, host: true, spectator: false, post: undefined }, command);
  }

  /** The part of the log that this player may read. */
  logFor(player: Player): LogEntry[] {
    return this.log.entries.filter((entry) => this.letsRead(player, entry)).map(asRead);
  }

  letsRead(player: Player, entry: SavedLogEntry): boolean {
    return this.invigilator?.letsRead(player, entry) ?? true;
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
    this.posting.postTrainees();
    this.mirror.copyPlayers(this.roster);
    this.minder?.copyInto(this.state);
    this.invigilator?.refresh();
    this.mirror.showTo(this.recorder);
  }

  company(): Company {
    return { ...this.roster.toSave(), log: [...this.log.entries], ...structuredClone(this.arrangements()) };
  }

  /** It differs whenever the company does, and is quick to make however many people there are. */
  companyMark(): string {
    return JSON.stringify([this.roster.revision, this.log.revision, this.arrangements()]);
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

  private arrangements(): Omit<Company, keyof SavedRoster | 'log'> {
    const { door, running, state, firstPost, invigilator } = this;

    return {
      door: door.saved,
      speed: running.speed,
      running: running.meantToRun,
      private: state.private,
      firstPost,
      copy: invigilator?.copy,
    };
  }

  /** The token settles everything else that a seat's request might ask for. */
  private arriveAtExercise(invigilator: Invigilator, token: string | undefined) {
    const arrival = this.roster.admit({ token, name: invigilator.nameFor(token) });

    this.roster.amend(arrival.player, { host: !invigilator.traineeOf(arrival.player) });
    this.begun = true;
    invigilator.keepTime(0);

    return arrival;
  }
}
