/** One game with its people: all that a room does, less the sockets. */

import type { RailwayEvent } from '../../shared/events.ts';
import { GameState } from '../../shared/game-state.ts';
import type { Post } from '../../shared/posts.ts';
import type { ClientMessages, GameCard, LogEntry, Reply, SeatRequest } from '../../shared/protocol.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { TICK_SECONDS } from '../../shared/units.ts';
import { explain } from '../game/explanation.ts';
import { Game } from '../game/game.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { MOST_ALLOWANCE } from '../railway/trains/aws.ts';
import { GameLog } from './game-log.ts';
import { BEAT_MS } from './metronome.ts';
import { Mirror } from './mirror.ts';
import { forbidden, samePost } from './permissions.ts';
import { refuse } from './refuse.ts';
import { Roster, type Player } from './roster.ts';
import { RunningGame } from './running-game.ts';

export interface Setting {
  map: RailwayMap;
  seed: number;
  /** Whether the first to join goes straight to a box, with a train approaching. */
  playNow: boolean;
}

type Answers = {
  [Type in keyof ClientMessages]: (player: Player, message: ClientMessages[Type]) => Reply | Promise<Reply>;
};

const replyOf = (refusal: Refusal | undefined): Reply => (refusal ? { refusal } : {});

export class Sitting {
  readonly state = new GameState();
  readonly map: RailwayMap;
  readonly game: Game;
  readonly roster: Roster;
  readonly log: GameLog;
  readonly running: RunningGame;
  private readonly mirror: Mirror;
  private firstPost: Post | undefined;
  /** The clock waits for the first player. */
  private begun = false;

  constructor({ map, seed, playNow }: Setting, onLogEntry: (entry: LogEntry) => void) {
    this.map = map;
    this.game = new Game(map, seed);
    this.running = new RunningGame(this.game);
    this.mirror = new Mirror(this.state, this.game, map);
    this.roster = new Roster((post, byPerson) => this.game.setHeld(post, byPerson));
    this.log = new GameLog(() => this.game.railway.state.tick, onLogEntry);

    if (playNow) {
      this.firstPost = { kind: 'box', id: map.layout.boxes[0].id };
      this.game.setHeld(this.firstPost, true);
      this.game.runToFirstDecision(this.firstPost.id);
    }
    this.refresh();
  }

  readonly answers: Answers = {
    command: (player, command) => {
      const refusal = forbidden(this.game, player, command);

      return refusal ? { refusal } : this.running.order(command).then(replyOf);
    },
    why: (_, thing) => {
      const explanation = explain(this.game, thing);

      return explanation
        ? { explanation }
        : replyOf(refuse('unknown', `No ${thing.kind} is called ${thing.id}.`));
    },
    post: (player, { post }) => replyOf(post ? this.take(player, post) : this.giveUp(player)),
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
    clock: (player, setting) => replyOf(this.setClock(player, setting)),
  };

  arrive(request: SeatRequest): Player {
    const known = this.roster.recognise(request);

    if (known) {
      this.roster.bringBack(known);

      return known;
    }

    const player = this.roster.add(request.name);

    this.log.notice(`${player.name} has joined.`);
    if (!this.begun && this.firstPost) this.take(player, this.firstPost);
    this.begun = true;

    return player;
  }

  leave(player: Player): void {
    this.roster.remove(player);
    this.log.notice(`${player.name} has left.`);
  }

  advance(elapsedMs: number): RailwayEvent[] {
    this.roster.letTimePass(elapsedMs);
    if (!this.begun) return [];

    const events = this.running.advance(elapsedMs);

    for (const event of events) this.log.event(event);
    this.relieveDriversOfFinishedTrains();
    if (this.game.finished && !this.state.finished) this.log.notice('The timetable has ended.');

    return events;
  }

  /** A driver hears the AWS horn half a round trip late, and their answer takes the other half. */
  allowForDelay({ post }: Player, roundTripMs: number): void {
    const train = post?.kind === 'train' ? this.game.railway.trainById.get(post.id) : undefined;
    const ticks = Math.min(MOST_ALLOWANCE, Math.round((roundTripMs / BEAT_MS) * this.running.speed));

    if (train && !this.running.paused && ticks !== train.aws.allowance)
      this.game.submit({ kind: 'allow-delay', train: train.id, ticks });
  }

  /** After an exception. The host may try to go on. */
  breakDown(): void {
    if (!this.state.broken) this.log.notice('An error in the simulation has paused the game.');
    this.state.broken = true;
    this.state.paused = true;
    this.running.setPaused(true);
  }

  /** Brings the state up to date. */
  refresh(): void {
    this.state.speed = this.running.speed;
    this.state.paused = this.running.paused;
    this.mirror.copyPlayers(this.roster.players);
    if (!this.state.broken) this.mirror.copyRailway();
  }

  card(code: string): GameCard {
    const { id, layout, timetable } = this.map;
    const isFree = (post: Post) => !this.roster.keeperOf(post);

    return {
      code,
      railway: id,
      railwayName: layout.name,
      time: timetable.start + this.state.tick * TICK_SECONDS,
      paused: this.state.paused,
      players: this.roster.present().map((player) => player.name),
      freeBoxes: layout.boxes.filter((box) => isFree({ kind: 'box', id: box.id })).map((box) => box.name),
      freeTrains: [...this.state.trains.keys()].filter((train) => isFree({ kind: 'train', id: train }))
        .length,
    };
  }

  private take(player: Player, post: Post): Refusal | undefined {
    const name = this.nameOf(post);
    if (name === undefined)
      return refuse('unknown', `There is no ${post.kind} ${post.id} on the railway now.`);
    if (samePost(player.post, post)) return undefined;

    const refusal = this.roster.take(player, post);
    if (!refusal)
      this.log.notice(`${player.name} is ${post.kind === 'box' ? 'signalling' : 'driving'} ${name}.`);

    return refusal;
  }

  private giveUp(player: Player): undefined {
    if (player.post) this.log.notice(`${player.name} has handed ${this.nameOf(player.post)} to its robot.`);
    this.roster.giveUp(player);
  }

  private setClock(player: Player, { speed, paused }: ClientMessages['clock']): Refusal | undefined {
    if (!player.host) return refuse('not-host', 'Only the host can pause the game or change its speed.');

    if (speed !== undefined) this.running.speed = speed;
    if (paused !== undefined) this.running.setPaused(paused);
    if (paused === false) this.state.broken = false;

    return undefined;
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
