/**
 * One socket to a game, from joining until it fails. It is never revived: the session opens another. Colyseus's
 * own reconnection is off, because it would send what was clicked while the link was down.
 */

import { Client, CloseCode, type Room } from '@colyseus/sdk';
import { GameState } from '../../shared/game-state.ts';
import type { ClientMessages, Reply, Seat, ServerMessages } from '../../shared/protocol.ts';

export const PING_INTERVAL_MS = 2000;
/** Silence is counted in pings, not time, so that a hidden tab's slow timers do not look like a dead link. */
export const PINGS_UNTIL_DEAD = 4;
const PINGS_UNTIL_SLOW = 2;
/** While patches show that the link is alive, a ping is needed only this often, to time it. */
export const INTERVALS_WHILE_BUSY = 5;
const ROUND_TRIPS_KEPT = 8;
const JOINING_PATIENCE_MS = 20_000;

export interface LineListener {
  changed(): void;
  events(events: ServerMessages['events']): void;
  log(entry: ServerMessages['log']): void;
  /** With the socket's close code, unless it fell silent. */
  lost(code?: number): void;
}

/** A trainee is not sent a train's defects until they could be seen. */
function assumeSound({ trains }: GameState): void {
  trains?.forEach((train) => {
    train.share ??= 1;
    train.tailLamp ??= true;
    train.hotBox ??= false;
  });
}

export class Line {
  private listener: LineListener | undefined;
  private silentPings = 0;
  private intervals = 0;
  private patched = false;
  private roundTrips: number[] = [];
  private readonly pinging = setInterval(() => this.checkAlive(), PING_INTERVAL_MS);
  /** The latest, for an instructor. */
  truth: ServerMessages['truth'] | undefined;
  private lostWith: { code?: number } | undefined;

  private constructor(
    private readonly room: Room<unknown, GameState>,
    readonly welcome: ServerMessages['welcome'],
    /** The ID of the server's process that runs the game. */
    readonly process: string | undefined,
  ) {
    assumeSound(room.state);
    room.onStateChange(() => {
      this.silentPings = 0;
      this.patched = true;
      assumeSound(room.state);
      this.listener?.changed();
    });
    room.onMessage('events', (events: ServerMessages['events']) => this.listener?.events(events));
    room.onMessage('log', (entry: ServerMessages['log']) =>
      this.listener ? this.listener.log(entry) : welcome.log.push(entry),
    );
    room.onMessage('truth', (truth: ServerMessages['truth']) => {
      this.truth = truth;
      this.listener?.changed();
    });
    room.onLeave((code) => this.lose(code));
    this.ping();
  }

  /** Resolves once the whole state has come, which is before the welcome. */
  static open(origin: string, { reservation }: Seat): Promise<Line> {
    return new Promise((resolve, reject) => {
      let failed = false;

      const fail = () => {
        failed = true;
        clearTimeout(waiting);
        reject(
          new Error('The game could not be reached. A proxy or firewall may be blocking its WebSocket.'),
        );
      };
      const waiting = setTimeout(fail, JOINING_PATIENCE_MS);

      new Client(origin).consumeSeatReservation<GameState>(reservation, GameState).then((room) => {
        room.reconnection.enabled = false;
        room.onLeave(fail);
        room.onMessage('welcome', (welcome: ServerMessages['welcome']) => {
          clearTimeout(waiting);
          if (failed) room.connection.close();
          else resolve(new Line(room, welcome, reservation.processId));
        });
      }, fail);
    });
  }

  get state(): GameState {
    return this.room.state;
  }

  get slow(): boolean {
    return this.silentPings >= PINGS_UNTIL_SLOW;
  }

  /** One way. The quickest recent trip is the one that a busy page disturbed least. */
  get delayMs(): number {
    return this.roundTrips.length > 0 ? Math.min(...this.roundTrips) / 2 : 0;
  }

  listen(listener: LineListener): void {
    this.listener = listener;
    if (this.lostWith) listener.lost(this.lostWith.code);
  }

  /** Undefined when no reply came. */
  async request<Type extends keyof ClientMessages>(type: Type, message: ClientMessages[Type]) {
    if (this.lostWith) return undefined;

    return this.room.request<unknown, Reply>(type, message).catch(() => undefined);
  }

  /** Tells the server that the player has gone for good. */
  leave(): void {
    this.listener = undefined;
    if (!this.lostWith) void this.room.leave();
    this.lose();
  }

  /** For a game that has gone to another process. The session opens a line to that. */
  abandon(): void {
    this.lose(CloseCode.SERVER_SHUTDOWN);
  }

  private checkAlive(): void {
    const { patched } = this;

    this.patched = false;
    if (++this.intervals % INTERVALS_WHILE_BUSY !== 0 && patched) return;

    if (this.silentPings === 0) this.ping();
    this.silentPings++;

    if (this.silentPings > PINGS_UNTIL_DEAD) this.lose();
    else if (this.slow) this.listener?.changed();
  }

  private ping(): void {
    this.room.ping((roundTripMs) => {
      const wasSlow = this.slow;

      this.silentPings = 0;
      this.roundTrips = [roundTripMs, ...this.roundTrips].slice(0, ROUND_TRIPS_KEPT);
      if (wasSlow) this.listener?.changed();
    });
  }

  private lose(code?: number): void {
    if (this.lostWith) return;

    const { listener } = this;

    this.lostWith = { code };
    this.listener = undefined;
    clearInterval(this.pinging);
    this.room.connection.close();
    listener?.lost(code);
  }
}
