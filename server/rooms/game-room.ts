/** The Colyseus room of one game: it connects sockets to a sitting, and keeps that game's troubles to itself. */

import { setImmediate } from 'node:timers/promises';
import { CloseCode, Room, type Client, type MessageContext } from '@colyseus/core';
import type { WebSocket } from 'ws';
import type { RailwayEvent } from '../../shared/events.ts';
import type { GameState } from '../../shared/game-state.ts';
import {
  BANNED,
  CLOSED_AS_BANNED,
  CLOSED_AS_REPLACED,
  CLOSED_AS_SAVED,
  type ClientMessages,
  type Reply,
  type SeatRequest,
  type ServerMessages,
} from '../../shared/protocol.ts';
import type { Scribe } from '../store/scribe.ts';
import type { SavedLogEntry } from '../store/save-format.ts';
import { Allowance, TOO_FAST } from './allowance.ts';
import { Keeper, STALLED, UNCONFIRMED } from './keeper.ts';
import {
  EMPTY_GAME_KEPT_MS,
  FLOOD,
  MESSAGE_RATE,
  MOST_PLAYERS,
  MOST_SPECTATORS,
  TALK_RATE,
} from './limits.ts';
import { complaint, MESSAGES } from './messages.ts';
import type { Metronome } from './metronome.ts';
import { Outlook } from './outlook.ts';
import type { Ownership } from './ownership.ts';
import { mayNotSend } from './permissions.ts';
import { refuse } from './refuse.ts';
import type { Player } from './roster.ts';
import { RoundTrip } from './round-trip.ts';
import type { Setting } from './settings.ts';
import { Sitting } from './sitting.ts';

type MessageType = keyof ClientMessages;
type GameClient = Client<{ messages: ServerMessages }>;

const MESSAGE_TYPES = Object.keys(MESSAGES) as MessageType[];
const TALK: readonly MessageType[] = ['chat', 'name', 'privacy'];

/** These change nothing. */
const QUESTIONS: readonly MessageType[] = ['why', 'graph'];

const UNKNOWN_MESSAGE = refuse('malformed', `A message's type must be one of: ${MESSAGE_TYPES.join(', ')}.`);
const REPLACED = refuse('no-connection', 'You have joined this game from somewhere else.');
const CLOSED = refuse('no-connection', 'The game has been closed, so that was not done.');
const FAILED = refuse('paused', 'An error in the simulation has paused the game.');
const NOT_SAVED = refuse(
  'not-saved',
  'The server cannot write to its store, so the game stays open, paused.',
);

/** Patches go out after every beat and message. Colyseus's own timer only has to keep its clock going. */
const IDLE_PATCH_MS = 1000;

export interface RoomOptions {
  code: string;
  setting: Setting;
  metronome: Metronome;
  scribe: Scribe;
  ownership?: Ownership;
}

interface Connection {
  player: Player;
  outlook: Outlook;
  messages: Allowance;
  talk: Allowance;
  graphs: Allowance;
  roundTrip: RoundTrip;
  /** As last sent to an instructor, in JSON. */
  truth?: string;
}

export class GameRoom extends Room<{ state: GameState; client: GameClient }> {
  override maxClients = MOST_PLAYERS + MOST_SPECTATORS;
  override maxMessagesPerSecond = FLOOD;
  override patchRate = IDLE_PATCH_MS;
  override autoDispose = false;

  sitting!: Sitting;
  keeper!: Keeper;
  /** From when it begins to leave memory. It resolves when it has. */
  closing: Promise<unknown> | undefined;

  private readonly connections = new Map<GameClient, Connection>();
  /** The events of a beat that is not to be shown until it is stored. */
  private withheld: RailwayEvent[] | undefined;
  private emptyMs = 0;
  private stopBeating?: () => void;

  override onCreate({ code, setting, metronome, scribe, ownership }: RoomOptions): void {
    this.roomId = code;
    this.sitting = new Sitting(code, setting, (entry) => this.tellLog(entry));
    this.keeper = new Keeper(this.sitting, setting, scribe, () => this.savingChanged(), ownership);
    this.state = this.sitting.state;
    this.stopBeating = metronome.onBeat((elapsedMs) => this.beat(elapsedMs));

    // Messages are checked by hand, because Colyseus's own validation hangs up without saying why.
    for (const type of MESSAGE_TYPES) {
      this.onMessage(type, (client: GameClient, message: unknown, context: MessageContext): unknown =>
        this.receive(client, type, message, context),
      );
    }
    this.onMessage('*', (client: GameClient) => client.send('refused', UNKNOWN_MESSAGE));
  }

  override onJoin(client: GameClient, request: SeatRequest): void {
    const { sitting } = this;
    // A seat may have been reserved just before the ban.
    if (sitting.roster.bars(request.token)) throw new Error(BANNED);

    const { player, token } = sitting.arrive(request);
    const outlook = new Outlook(this.state, sitting.map.layout);

    for (const [former, connection] of this.connections) {
      if (connection.player !== player) continue;

      this.forget(former);
      former.leave(CLOSED_AS_REPLACED);
    }

    client.view = outlook.view;
    client.send('welcome', {
      player: player.id,
      token,
      recording: sitting.recording,
      log: sitting.logFor(player),
      ...(sitting.invigilator && { tuition: sitting.invigilator.tuitionFor(player) }),
    });
    this.connections.set(client, {
      player,
      outlook,
      messages: new Allowance(MESSAGE_RATE),
      talk: new Allowance(TALK_RATE),
      graphs: new Allowance(TALK_RATE),
      roundTrip: new RoundTrip(client.ref as WebSocket),
    });
    this.publish();
    void this.keeper.secure();
  }

  override onLeave(client: GameClient, code?: number): void {
    const player = this.connections.get(client)?.player;
    if (!player) return;

    this.forget(client);
    if (this.closing) return;

    const { sitting } = this;

    this.guarded(() => (code === CloseCode.CONSENTED ? sitting.leave(player) : sitting.roster.drop(player)));
    this.publish();
    void this.keeper.secure();
  }

  override onDispose(): void {
    this.stopBeating?.();
    this.keeper.stop();
  }

  get empty(): boolean {
    return this.connections.size === 0;
  }

  isFullFor({ spectator = false }: SeatRequest): boolean {
    const alike = [...this.connections.values()].filter(({ player }) => player.spectator === spectator);

    return this.hasReachedMaxClients() || alike.length >= (spectator ? MOST_SPECTATORS : MOST_PLAYERS);
  }

  /** Someone has been given a seat, so the game must not be put away before they take it. */
  expectGuest(): void {
    this.emptyMs = 0;
  }

  /** Pauses the game, and resolves to whether all of it is now stored. */
  async save(): Promise<boolean> {
    this.sitting.running.setPaused(true);
    this.publish();

    return (await this.keeper.saveWhole()) !== 'failed';
  }

  /** As `save`, but it is not left paused, so another process may carry it on. It is to be closed next. */
  async saveToGoOn(): Promise<boolean> {
    this.stopBeating?.();
    this.sitting.running.setStalled(true);
    this.publish();

    return (await this.keeper.saveWhole()) !== 'failed';
  }

  /** Leaves memory, and writes nothing more. Replies that are on their way go out first. */
  close(closeCode: number): Promise<unknown> {
    this.stopBeating?.();
    this.keeper.stop();
    this.sitting.running.setPaused(true);

    return (this.closing ??= setImmediate().then(() => this.disconnect(closeCode)));
  }

  private forget(client: GameClient): void {
    this.connections.delete(client);
    client.view?.dispose();
    client.view = undefined;
  }

  private beat(elapsedMs: number): void {
    this.show();

    for (const { player, roundTrip } of this.connections.values()) {
      roundTrip.letTimePass(elapsedMs);
      this.sitting.allowForDelay(player, roundTrip.milliseconds);
    }

    const { stalled } = this.keeper;

    this.state.stalled = stalled;
    this.sitting.running.setStalled(stalled);
    this.withheld = stalled ? [] : (this.guarded(() => this.sitting.advance(elapsedMs)) ?? []);
    this.refresh();
    this.keeper.keepUp(elapsedMs);

    if (this.keeper.lagging) void this.keeper.secure().then(() => this.show());
    else this.show();

    this.emptyMs = this.empty ? this.emptyMs + elapsedMs : 0;
    if (this.emptyMs >= EMPTY_GAME_KEPT_MS && this.keeper.outcome === 'written') void this.putAway();
  }

  private async putAway(): Promise<void> {
    if ((await this.save()) && this.emptyMs >= EMPTY_GAME_KEPT_MS) await this.close(CLOSED_AS_SAVED);
  }

  private savingChanged(): void {
    // In a cluster it has another owner, to which its players find their way.
    if (this.keeper.outcome === 'ousted')
      return void this.close(this.keeper.shared ? CloseCode.SERVER_SHUTDOWN : CLOSED_AS_SAVED);

    this.state.unsaved = this.keeper.outcome === 'failed';
    this.publish();
  }

  /** The reply follows the patch that shows its effect, and the write that keeps it. */
  private async receive(
    client: GameClient,
    type: MessageType,
    message: unknown,
    { id: requestId }: MessageContext,
  ): Promise<Reply> {
    const answer = await (this.guarded(() => this.answer(client, type, message)) ?? { refusal: FAILED });
    const reply = answer.refusal || QUESTIONS.includes(type) ? answer : await this.keep(type);

    if (requestId === undefined && reply.refusal) client.send('refused', reply.refusal);

    return reply;
  }

  private async keep(type: MessageType): Promise<Reply> {
    if (type !== 'save') return (await this.keeper.confirm()) ? {} : { refusal: UNCONFIRMED };
    if (!(await this.save())) return { refusal: NOT_SAVED };
    if (this.closing) return { refusal: UNCONFIRMED };

    void this.close(CLOSED_AS_SAVED);

    return {};
  }

  private answer<Type extends MessageType>(
    client: GameClient,
    type: Type,
    message: unknown,
  ): Reply | Promise<Reply> {
    const connection = this.connections.get(client);
    if (!connection) return { refusal: REPLACED };
    if (this.closing) return { refusal: CLOSED };
    if (!connection.messages.take()) return { refusal: TOO_FAST };
    if (this.keeper.stalled && !QUESTIONS.includes(type)) return { refusal: STALLED };

    const parsed = MESSAGES[type].safeParse(message);
    if (!parsed.success) return { refusal: refuse('malformed', complaint(`${type} message`, parsed.error)) };

    const refusal = mayNotSend(connection.player, type, this.sitting.invigilator?.aids);
    if (refusal) return { refusal };
    if (TALK.includes(type) && !connection.talk.take()) return { refusal: TOO_FAST };
    if (type === 'graph' && !connection.graphs.take()) return { refusal: TOO_FAST };

    const reply = this.sitting.answers[type](connection.player, parsed.data);

    if (type === 'unseat') this.putOutTheBanned();
    // A command shows with its tick.
    if (type !== 'command' && !QUESTIONS.includes(type)) this.publish();

    return reply;
  }

  private putOutTheBanned(): void {
    for (const [client, { player }] of this.connections) {
      if (this.sitting.roster.players.includes(player)) continue;

      this.forget(client);
      client.leave(CLOSED_AS_BANNED);
    }
  }

  /** Shows everyone how things now stand. */
  publish(): void {
    this.refresh();
    this.withheld ??= [];
    this.show();
  }

  private refresh(): void {
    this.guarded(() => {
      this.sitting.refresh();
      for (const { player, outlook } of this.connections.values())
        outlook.lookFrom(player.post, this.sitting.invigilator?.trusts(player));
    });
  }

  /** Apart from refreshing, so that players still hear of the pause when that fails. */
  private show(): void {
    const events = this.withheld;
    if (!events) return;

    this.withheld = undefined;
    this.guarded(() => this.broadcastPatch());
    this.tellEvents(events);
    this.guarded(() => this.tellTruth());
  }

  private tellEvents(events: RailwayEvent[]): void {
    const { invigilator } = this.sitting;

    for (const [client, { player }] of this.connections) {
      const told = events.filter((event) => invigilator?.tells(player, event) ?? true);

      if (told.length > 0) client.send('events', told);
    }
  }

  private tellLog(entry: SavedLogEntry): void {
    for (const [client, { player }] of this.connections) {
      for (const readable of this.sitting.logFor(player, [entry])) client.send('log', readable);
    }
  }

  private tellTruth(): void {
    const { invigilator } = this.sitting;

    for (const [client, connection] of this.connections) {
      if (!invigilator || !connection.player.host) continue;

      const truth = invigilator.truth();
      const text = JSON.stringify(truth);

      if (text !== connection.truth) client.send('truth', truth);
      connection.truth = text;
    }
  }

  private guarded<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!this.state.broken) console.error(`Game ${this.roomId} is paused by an error:`, error);
      this.sitting.breakDown();

      return undefined;
    }
  }
}
