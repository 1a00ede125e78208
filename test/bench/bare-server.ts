/** The baseline: a Colyseus room that moves 40 entities ten times a second, with no views, no rules and no store. */

import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { matchMaker, Room } from '@colyseus/core';
import { LOOPBACK } from '../../server/cli/serve.ts';
import { startMatchmaking } from '../../server/rooms/matchmaking.ts';
import { BEAT_MS } from '../../server/rooms/metronome.ts';
import { BareState, ENTITIES, Entity } from './bare-state.ts';

class BareRoom extends Room<{ state: BareState }> {
  override patchRate = BEAT_MS;

  override onCreate(): void {
    this.state = new BareState();
    for (let count = 0; count < ENTITIES; count++) this.state.entities.push(new Entity({ x: count, y: 0 }));

    this.onMessage('light', (_client, { entity, on }: { entity: number; on: boolean }) => {
      this.state.entities[entity].lit = on;
    });
    this.setSimulationInterval(() => {
      for (const entity of this.state.entities) entity.assign({ x: entity.x + 0.3, y: entity.y + 0.1 });
    }, BEAT_MS);
  }
}

const server = createServer((_request, response) => {
  void matchMaker.joinOrCreate('bare').then((reservation) => response.end(JSON.stringify(reservation)));
});

await once(server.listen(0, LOOPBACK), 'listening');
await startMatchmaking(server, () => true);
matchMaker.defineRoomType('bare', BareRoom);
console.log(`http://${LOOPBACK}:${(server.address() as AddressInfo).port}`);
