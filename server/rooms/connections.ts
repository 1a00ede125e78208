/** The sockets of one game, and what each is sent besides the state's patches. */

import type { Client } from '@colyseus/core';
import type { WebSocket } from 'ws';
import type { RailwayEvent } from '../../shared/events.ts';
import {
  CLOSED_AS_BANNED,
  CLOSED_AS_REPLACED,
  CLOSED_AS_REVOKED,
  type ServerMessages,
} from '../../shared/protocol.ts';
import type { SavedLogEntry } from '../store/save-format.ts';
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
  roundTrip: RoundTrip;
  reader: SlowReader;
  /** As last sent to an instructor, in JSON. */
  truth?: string;
}

export class Connections {
  private readonly all = new Map<GameClient, Connection>();

  constructor(private readonly sitting: Sitting) {}

  get size(): number {
    return this.all.size;
  }

  of(client: GameClient): Connection | undefined {
    return this.all.get(client);
  }

  /** It takes the place of any other that the player has. */
  welcome(client: GameClient, player: Player, token: string): void {
    const { sitting } = this;
    const outlook = new Outlook(sitting.state, sitting.map.layout);

    for (const [former, connection] of this.all)
      if (connection.player === player) this.close(former, CLOSED_AS_REPLACED);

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
      roundTrip: new RoundTrip(client.ref as WebSocket),
      reader: new SlowReader(client),
    });
  }

  forget(client: GameClient): void {
    this.all.delete(client);
    client.view?.dispose();
    client.view = undefined;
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
      roundTrip.letTimePass(elapsedMs);
      this.sitting.allowForDelay(player, roundTrip.milliseconds);
    }
  }

  refreshOutlooks(): void {
    for (const { player, outlook } of this.all.values())
      outlook.lookFrom(player.post, this.sitting.invigilator?.trusts(player));
  }

  tellEvents(events: RailwayEvent[]): void {
    const { invigilator } = this.sitting;

    for (const [client, { player }] of this.all) {
      const told = events.filter((event) => invigilator?.tells(player, event) ?? true);

      if (told.length > 0) client.send('events', told);
    }
  }

  tellLog(entry: SavedLogEntry): void {
    for (const [client, { player }] of this.all) {
      for (const readable of this.sitting.logFor(player, [entry])) client.send('log', readable);
    }
  }

  tellTruth(): void {
    const { invigilator } = this.sitting;

    for (const [client, connection] of this.all) {
      if (!invigilator || !connection.player.host) continue;

      const truth = invigilator.truth();
      const text = JSON.stringify(truth);

      if (text !== connection.truth) client.send('truth', truth);
      connection.truth = text;
    }
  }

  private close(client: GameClient, closeCode: number): void {
    this.forget(client);
    client.leave(closeCode);
  }
}
