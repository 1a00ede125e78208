/** A real game with no network between: a session that reads the simulation directly. */

import { situationOf } from '../../../client/cab/situation.ts';
import type { Session } from '../../../client/net/session.ts';
import { Traffic } from '../../../client/scene/traffic.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { Game } from '../../../server/game/game.ts';
import * as observe from '../../../server/game/observation.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { seconds } from '../../../shared/units.ts';

export const kesterby = loadMap('kesterby-junction').map!;

export function footplate(id: string, map = kesterby) {
  const game = new Game(map, 1);
  const session = {
    chart: chartOf(map),
    now: () => game.railway.state.tick,
    send: (command) => new Promise((answer) => game.submit(command, answer)),
    observed: {
      speed: 1,
      paused: false,
      get tick() {
        return game.railway.state.tick;
      },
      workings: new Proxy([], { get: (_, working) => observe.workingIndication(game, Number(working)) }),
      signalSight: (signal) => observe.signalSight(game, signal),
      pointsSight: (points) => observe.pointsSight(game, points),
      trainsInSight: () => (game.trainIds().includes(id) ? [[id, observe.trainSight(game, id)]] : []),
      desk: (train) => observe.deskSight(game, train),
    },
  } as unknown as Session;
  const traffic = new Traffic(session);

  function look() {
    traffic.advance();
    return situationOf(session, traffic, id)!;
  }

  function runUntil(condition: () => unknown, ticksBetweenLooks = 5) {
    while (!condition()) {
      if (game.railway.state.tick > seconds(2 * 3600)) throw new Error(`Never came true: ${condition}`);
      for (let tick = 0; tick < ticksBetweenLooks; tick++) game.step();
    }
  }

  runUntil(() => game.trainIds().includes(id));

  return { game, session, look, runUntil, takeOver: () => game.setHeld({ kind: 'train', id }, true) };
}
