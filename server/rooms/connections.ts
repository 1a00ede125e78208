/** The sockets of one game, and what each is sent besides the state's patches. */

import type { Socket } from 'node:net';
import { getMessageBytes, Protocol, type Client } from '@colyseus/core';
import type { WebSocket } from 'ws';
import type { RailwayEvent } from '../../shared/events.ts';
import {
  CLOSED_AS_BANNED,
  CLOSED_AS_REPLACED,
  CLOSED_AS_REVOKED,
  type ServerMessages,
} from '../../shared/protocol.ts';
import type { SavedLogEntry } from '../store/save-format.ts';
import { Gallery } from './gallery.ts';
import { asRead } from './game-log.ts';
import { Ground } from './ground.ts';
import { Outlook } from './outlook.ts';
import { Reception } from './reception.ts';
import type { Player } from './roster.ts';
import { RoundTrip } from './round-trip.ts';
import type { Sitting } from './sitting.ts';
import { SlowReader } from './slow-reader.ts';

export type GameClient = Client<{ messages: ServerMessages }>;

export interface Connection {
  player: Player;
  outlook: Outlook;
  reception: Reception;
  /** A spectator's delay is of no account. */
  roundTrip: RoundTrip | undefined;
  reader: SlowReader;
  /** As last sent to an instructor, in JSON. */
  truth?: string;
}

const socketOf = ({ ref }: GameClient): Socket => (ref as WebSocket & { _socket: Socket })._socket;

export class Connections {
  readonly gallery: Gallery;
  private readonly all = new Map<GameClient, Connection>();
  private readonly ground: Ground;
  private gathered: Socket[] | undefined;

  constructor(private readonly sitting: Sitting) {
    this.ground = new Ground(sitting.state, sitting.map.layout);
    this.gallery = new Gallery(this.ground);
  }

  get size(): number {
    return this.all.size;
  }

  get players(): number {
    return this.all.size - this.gallery.size;
  }

  of(client: GameClient): Connection | undefined {
    return this.all.get(client);
  }

  /** It takes the place of any other that the player has. */
  welcome(client: GameClient, player: Player, token: string): void {
    const { sitting } = this;

    for (const [former, connection] of this.all)
      if (connection.player === player) this.close(former, CLOSED_AS_REPLACED);

    const outlook = player.spectator ? this.gallery.seat(socketOf(client)) : new Outlook(this.ground);

    client.view = outlook.view;
    client.send('welcome', {
      player: player.id,
      token,
      recording: sitting.recording,
      log: sitting.logFor(player),
      ...(sitting.invigilator && { tuition: sitting.invigilator.tuitionFor(player) }),
    });
    this.all.set(client, {
      player,
      outlook,
      reception: new Reception(player),
      roundTrip: player.spectator ? undefined : new RoundTrip(client.ref as WebSocket),
      reader: new SlowReader(client),
    });
  }

  forget(client: GameClient): void {
    const { view } = client;

    this.all.delete(client);
    client.view = undefined;
    if (!this.gallery.unseat(socketOf(client))) view?.dispose();
  }

  /** Those whose players are no longer in the game. */
  closeTheExpelled(): void {
    const { roster, door } = this.sitting;
    const players = new Set(roster.players);

    for (const [client, { player }] of this.all)
      if (!players.has(player)) this.close(client, door.bars(player) ? CLOSED_AS_BANNED : CLOSED_AS_REVOKED);
  }

  letTimePass(elapsedMs: number): void {
    for (const { player, roundTrip, reader } of this.all.values()) {
      reader.dropIfBehind();
      if (!roundTrip) continue;

      roundTrip.letTimePass(elapsedMs);
      this.sitting.allowForDelay(player, roundTrip.milliseconds);
    }
  }

  refreshOutlooks(): void {
    const { invigilator } = this.sitting;

    this.ground.refresh();
    this.gallery.outlook?.lookFrom(undefined);
    for (const { player, outlook } of this.all.values())
      if (outlook !== this.gallery.outlook) outlook.lookFrom(player.post, invigilator?.trusts(player));
  }

  /** A write to a socket costs far more than its bytes do. So what is sent from now until `release` goes in one. */
  gather(): void {
    if (this.gathered) return;

    this.gathered = [...this.all.keys()].map(socketOf);
    for (const socket of this.gathered) socket.cork();
    process.nextTick(() => this.release());
  }

  release(): void {
    const sockets = this.gathered ?? [];

    this.gathered = undefined;
    for (const socket of sockets) socket.uncork();
  }

  tellEvents(events: RailwayEvent[]): void {
    const { invigilator } = this.sitting;
    if (events.length === 0) return;
    if (!invigilator) return this.tellAll('events', events);

    for (const [client, { player }] of this.all) {
      const told = events.filter((event) => invigilator.tells(player, event));

      if (told.length > 0) client.send('events', told);
    }
  }

  /** A patch nearly always follows. */
  tellLog(entry: SavedLogEntry): void {
    this.gather();
    this.tellAll('log', asRead(entry), (player) => this.sitting.letsRead(player, entry));
  }

  tellTruth(): void {
    const { invigilator } = this.sitting;
    if (!invigilator) return;

    for (const [client, connection] of this.all) {
      if (!connection.player.host) continue;

      const truth = invigilator.truth();
      const text = JSON.stringify(truth);

      if (text !== connection.truth) client.send('truth', truth);
      connection.truth = text;
    }
  }

  /** It is packed once. */
  private tellAll<Type extends keyof ServerMessages>(
    type: Type,
    message: ServerMessages[Type],
    hears: (player: Player) => boolean = () => true,
  ): void {
    const bytes = getMessageBytes.raw(Protocol.ROOM_DATA, type, message);

    for (const [client, { player }] of this.all) if (hears(player)) client.enqueueRaw(bytes);
  }

  private close(client: GameClient, closeCode: number): void {
    this.forget(client);
    client.leave(closeCode);
  }
}
