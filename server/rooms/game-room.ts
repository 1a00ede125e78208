/** The Colyseus room of one game: it connects sockets to a sitting, and keeps that game's troubles to itself. */

import { setImmediate } from 'node:timers/promises';
import { CloseCode, type MessageContext } from '@colyseus/core';
import type { RailwayEvent } from '../../shared/events.ts';
import type { GameState } from '../../shared/game-state.ts';
import { CLOSED_AS_SAVED, type Reply } from '../../shared/protocol.ts';
import { log } from '../operations/log.ts';
import { metrics } from '../operations/metrics.ts';
import type { Scribe } from '../store/scribe.ts';
import { floodRate } from './allowance.ts';
import { ColyseusRoom } from './colyseus-room.ts';
import { Connections, type GameClient } from './connections.ts';
import type { Ticket } from './door.ts';
import { Keeper, STALLED, THRONG, UNCONFIRMED } from './keeper.ts';
import { EMPTY_GAME_KEPT_MS } from './limits.ts';
import type { Metronome } from './metronome.ts';
import type { Ownership } from './ownership.ts';
import { MESSAGE_TYPES, UNKNOWN_MESSAGE, type MessageType } from './reception.ts';
import { refuse } from './refuse.ts';
import type { Setting } from './settings.ts';
import { Sitting } from './sitting.ts';

/** These change nothing. */
const QUESTIONS: readonly MessageType[] = ['why', 'graph', 'door'];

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

export class GameRoom extends ColyseusRoom<{ state: GameState; client: GameClient }> {
  override maxMessagesPerSecond = floodRate();
  override patchRate = IDLE_PATCH_MS;
  override autoDispose = false;

  sitting!: Sitting;
  keeper!: Keeper;
  /** From when it begins to leave memory. It resolves when it has. */
  closing: Promise<unknown> | undefined;

  private connections!: Connections;
  /** The events of a beat that is not to be shown until it is stored. */
  private withheld: RailwayEvent[] | undefined;
  private emptyMs = 0;
  private stopBeating?: () => void;

  override onCreate({ code, setting, metronome, scribe, ownership }: RoomOptions): void {
    this.roomId = code;
    this.sitting = new Sitting(code, setting, (entry) => this.connections.tellLog(entry));
    this.connections = new Connections(this.sitting);
    this.keeper = new Keeper(this.sitting, setting, scribe, () => this.savingChanged(), ownership);
    this.state = this.sitting.state;
    this.stopBeating = metronome.onBeat((elapsedMs) => this.guarded(() => this.beat(elapsedMs)));

    // Messages are checked by hand, because Colyseus's own validation hangs up without saying why.
    for (const type of MESSAGE_TYPES) {
      this.onMessage(type, (client: GameClient, message: unknown, context: MessageContext): unknown =>
        this.receive(client, type, message, context),
      );
    }
    this.onMessage('*', (client: GameClient) => client.send('refused', UNKNOWN_MESSAGE));
  }

  override onJoin(client: GameClient, ticket: Ticket): void {
    // The seat may have been reserved just before a ban, or by many at once.
    const rebuff = this.sitting.rebuff(ticket);
    if (rebuff) return client.leave(CloseCode.WITH_ERROR, rebuff.why);

    this.guarded(() => {
      const { player, token } = this.sitting.arrive(ticket);

      this.connections.welcome(client, player, token);
    });
    if (!this.connections.of(client)) client.leave(CloseCode.WITH_ERROR);

    this.publish();
    void this.keeper.secure();
  }

  override onLeave(client: GameClient, code?: number): void {
    const player = this.connections.of(client)?.player;
    if (!player) return;

    this.connections.forget(client);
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

  /** Colyseus's own timer calls this too, and an exception there would end the process. */
  override broadcastPatch(): boolean {
    return this.guarded(() => super.broadcastPatch()) ?? false;
  }

  get empty(): boolean {
    return this.connections.size === 0;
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
    this.connections.gallery.letAllGo();
    this.sitting.running.setPaused(true);

    return (this.closing ??= setImmediate().then(() => this.disconnect(closeCode)));
  }

  private beat(elapsedMs: number): void {
    this.show();
    this.connections.letTimePass(elapsedMs);

    const { stalled, shared, lagging } = this.keeper;

    // A write that hangs must not let a fast game run far past what another process could resume.
    if (shared && lagging && !stalled) return this.connections.gallery.letAllGo();

    this.state.stalled = stalled;
    this.sitting.running.setStalled(stalled);
    this.withheld = stalled ? [] : (this.guarded(() => this.sitting.advance(elapsedMs)) ?? []);
    this.refresh();
    this.keeper.keepUp(elapsedMs);

    if (this.keeper.lagging) void this.keeper.secure().then(() => this.show());
    else this.show();

    this.connections.gallery.endBeat();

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
    const answer = await this.answer(client, type, message).catch((error: unknown): Reply => {
      this.breakDown(error);

      return { refusal: FAILED };
    });
    const kept = answer.refusal || QUESTIONS.includes(type) ? {} : await this.keep(type);
    const reply = kept.refusal ? kept : answer;

    if (requestId === undefined && reply.refusal) client.send('refused', reply.refusal);

    return reply;
  }

  private async keep(type: MessageType): Promise<Reply> {
    const inThrong = type === 'command' && this.connections.players >= THRONG;

    if (type !== 'save') return (await this.keeper.confirm(inThrong)) ? {} : { refusal: UNCONFIRMED };
    if (!(await this.save())) return { refusal: NOT_SAVED };
    if (this.closing) return { refusal: UNCONFIRMED };

    void this.close(CLOSED_AS_SAVED);

    return {};
  }

  private async answer<Type extends MessageType>(
    client: GameClient,
    type: Type,
    sent: unknown,
  ): Promise<Reply> {
    const connection = this.connections.of(client);
    if (!connection) return { refusal: REPLACED };
    if (this.closing) return { refusal: CLOSED };

    const vetted = connection.reception.vet(type, sent, this.sitting.invigilator?.aids);
    if ('refusal' in vetted) return vetted;
    if (this.keeper.stalled && !QUESTIONS.includes(type)) return { refusal: STALLED };

    const answering = this.sitting.answers[type](connection.player, vetted.message);
    // Nothing else may come between a message and its showing, unless it has to wait.
    const reply = answering instanceof Promise ? await answering : answering;

    // A command shows with its tick.
    if (type !== 'command' && !QUESTIONS.includes(type) && !reply.refusal) this.publish();

    return reply;
  }

  /** Shows everyone how things now stand. */
  publish(): void {
    this.connections.closeTheExpelled();
    this.refresh();
    this.withheld ??= [];
    this.show();
  }

  private refresh(): void {
    this.guarded(() => {
      this.sitting.refresh();
      this.connections.refreshOutlooks();
    });
  }

  /** Apart from refreshing, so that players still hear of the pause when that fails. */
  private show(): void {
    const events = this.withheld;
    if (!events) return;

    this.withheld = undefined;
    if (events.length > 0) this.connections.gather();
    this.broadcastPatch();
    this.guarded(() => {
      this.connections.tellEvents(events);
      this.connections.tellTruth();
    });
    this.connections.release();
  }

  private guarded<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      this.breakDown(error);

      return undefined;
    }
  }

  /** Pauses this game alone, and stores it as far as its last whole tick. */
  private breakDown(err: unknown): void {
    const already = this.state.broken;

    this.sitting.breakDown();
    if (already) return;

    metrics.errors.inc();
    log.error({ game: this.roomId, err }, 'An error has paused a game');
    void this.keeper.secure();
  }
}
