/** The Colyseus room of one game: it connects sockets to a sitting, and keeps that game's troubles to itself. */

import { CloseCode, Room, type Client, type MessageContext } from '@colyseus/core';
import type { WebSocket } from 'ws';
import type { GameState } from '../../shared/game-state.ts';
import {
  CLOSED_AS_REPLACED,
  type ClientMessages,
  type Reply,
  type SeatRequest,
  type ServerMessages,
} from '../../shared/protocol.ts';
import { Allowance } from './allowance.ts';
import { EMPTY_GAME_KEPT_MS, FLOOD, MESSAGE_RATE, MOST_PLAYERS, TALK_RATE } from './limits.ts';
import { complaint, MESSAGES } from './messages.ts';
import type { Metronome } from './metronome.ts';
import { Outlook } from './outlook.ts';
import { refuse } from './refuse.ts';
import type { Player } from './roster.ts';
import { RoundTrip } from './round-trip.ts';
import { Sitting, type Setting } from './sitting.ts';

type MessageType = keyof ClientMessages;
type GameClient = Client<{ messages: ServerMessages }>;

const MESSAGE_TYPES = Object.keys(MESSAGES) as MessageType[];
const TALK: readonly MessageType[] = ['chat', 'name'];

const UNKNOWN_MESSAGE = refuse('malformed', `A message's type must be one of: ${MESSAGE_TYPES.join(', ')}.`);
const TOO_FAST = refuse('too-fast', 'That is too many at once. Wait a moment.');
const REPLACED = refuse('no-connection', 'You have joined this game from somewhere else.');
const FAILED = refuse('paused', 'An error in the simulation has paused the game.');

/** Patches go out after every beat and message. Colyseus's own timer only has to keep its clock going. */
const IDLE_PATCH_MS = 1000;

export interface RoomSetting extends Setting {
  code: string;
  metronome: Metronome;
}

interface Connection {
  player: Player;
  outlook: Outlook;
  messages: Allowance;
  talk: Allowance;
  roundTrip: RoundTrip;
}

export class GameRoom extends Room<{ state: GameState; client: GameClient }> {
  override maxClients = MOST_PLAYERS;
  override maxMessagesPerSecond = FLOOD;
  override patchRate = IDLE_PATCH_MS;
  override autoDispose = false;

  sitting!: Sitting;
  private readonly connections = new Map<GameClient, Connection>();
  private emptyMs = 0;
  private stopBeating?: () => void;

  override onCreate(setting: RoomSetting): void {
    this.roomId = setting.code;
    this.sitting = new Sitting(setting, (entry) => this.tellEveryone('log', entry));
    this.state = this.sitting.state;
    this.stopBeating = setting.metronome.onBeat((elapsedMs) => this.beat(elapsedMs));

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
    const player = sitting.arrive(request);
    const outlook = new Outlook(this.state, sitting.map.layout);

    for (const [former, connection] of this.connections) {
      if (connection.player !== player) continue;

      this.forget(former);
      former.leave(CLOSED_AS_REPLACED);
    }

    client.view = outlook.view;
    client.send('welcome', { player: player.id, token: player.token, log: sitting.log.entries });
    this.connections.set(client, {
      player,
      outlook,
      messages: new Allowance(MESSAGE_RATE),
      talk: new Allowance(TALK_RATE),
      roundTrip: new RoundTrip(client.ref as WebSocket),
    });
    this.publish();
  }

  override onLeave(client: GameClient, code?: number): void {
    const player = this.connections.get(client)?.player;
    if (!player) return;

    this.forget(client);
    this.guarded(() =>
      code === CloseCode.CONSENTED ? this.sitting.leave(player) : this.sitting.roster.drop(player),
    );
    this.publish();
  }

  override onDispose(): void {
    this.stopBeating?.();
  }

  private forget(client: GameClient): void {
    this.connections.delete(client);
    client.view?.dispose();
    client.view = undefined;
  }

  private beat(elapsedMs: number): void {
    for (const { player, roundTrip } of this.connections.values()) {
      roundTrip.letTimePass(elapsedMs);
      this.sitting.allowForDelay(player, roundTrip.milliseconds);
    }

    const events = this.guarded(() => this.sitting.advance(elapsedMs)) ?? [];

    this.publish();
    if (events.length > 0) this.tellEveryone('events', events);

    this.emptyMs = this.connections.size === 0 ? this.emptyMs + elapsedMs : 0;
    if (this.emptyMs >= EMPTY_GAME_KEPT_MS) void this.disconnect();
  }

  /** The reply follows the patch that shows its effect. */
  private async receive(
    client: GameClient,
    type: MessageType,
    message: unknown,
    { id: requestId }: MessageContext,
  ): Promise<Reply> {
    const reply = await (this.guarded(() => this.answer(client, type, message)) ?? { refusal: FAILED });

    if (requestId === undefined && reply.refusal) client.send('refused', reply.refusal);

    return reply;
  }

  private answer<Type extends MessageType>(client: GameClient, type: Type, message: unknown) {
    const connection = this.connections.get(client);
    if (!connection) return { refusal: REPLACED };
    if (!connection.messages.take()) return { refusal: TOO_FAST };

    const parsed = MESSAGES[type].safeParse(message);
    if (!parsed.success) return { refusal: refuse('malformed', complaint(`${type} message`, parsed.error)) };
    if (TALK.includes(type) && !connection.talk.take()) return { refusal: TOO_FAST };

    const reply = this.sitting.answers[type](connection.player, parsed.data);

    // A command shows with its tick, and a question changes nothing.
    if (type !== 'command' && type !== 'why') this.publish();

    return reply;
  }

  private publish(): void {
    this.guarded(() => {
      this.sitting.refresh();
      for (const { player, outlook } of this.connections.values()) outlook.lookFrom(player.post);
    });
    // Apart from the above, so that players still hear of the pause when that fails.
    this.guarded(() => this.broadcastPatch());
  }

  private tellEveryone<Type extends 'log' | 'events'>(type: Type, message: ServerMessages[Type]): void {
    for (const client of this.connections.keys()) (client as Client).send(type, message);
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
