/** A real game with no network between: a session that reads the simulation directly. */

import { Controls } from '../../../client/cab/controls.ts';
import { Recollection } from '../../../client/cab/recollection.ts';
import { situationOf } from '../../../client/cab/situation.ts';
import { Telephone } from '../../../client/calls/telephone.ts';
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
  const listeners = { change: [], event: [] };
  const session = {
    onChange: (listener) => listeners.change.push(listener),
    onEvent: (listener) => listeners.event.push(listener),
    chart: chartOf(map),
    now: () => game.railway.state.tick,
    send: (command) => new Promise((answer) => game.submit(command, answer)),
    observed: {
      speed: 1,
      paused: false,
      get tick() {
        return game.railway.state.tick;
      },
      get weather() {
        return game.railway.state.weather;
      },
      get hazards() {
        return game.railway.state.hazards;
      },
      signals: new Proxy([], { get: (_, signal) => observe.signalIndication(game, Number(signal)) }),
      workings: new Proxy([], { get: (_, working) => observe.workingIndication(game, Number(working)) }),
      signalSight: (signal) => observe.signalSight(game, signal),
      pointsSight: (points) => observe.pointsSight(game, points),
      trainsInSight: () => game.trainIds().map((train) => [train, observe.trainSight(game, train)]),
      desk: (train) => (game.trainIds().includes(train) ? observe.deskSight(game, train) : undefined),
    },
  } as unknown as Session;
  const traffic = new Traffic(session);
  const recollection = new Recollection();
  const radio = new Telephone(session, { kind: 'train', id });
  const refusals: string[] = [];
  const controls = new Controls(session, id, {
    onMove() {},
    onRefusal: ({ text }) => refusals.push(text),
  });

  /** As a room does it: so many ticks, then one report, then their events. Returns those about this train. */
  function beat(ticks: number) {
    const events = Array.from({ length: ticks }, () => [...game.step()]).flat();

    listeners.change.forEach((listener) => listener());
    for (const event of events) listeners.event.forEach((listener) => listener(event));

    return events.filter(({ things }) => things.some((thing) => thing.id === id));
  }

  function look() {
    traffic.advance();
    return situationOf(session, traffic, id, recollection, radio.said.value)!;
  }

  function runUntil(condition: () => unknown, ticksBetweenLooks = 5) {
    while (!condition()) {
      if (game.railway.state.tick > seconds(2 * 3600)) throw new Error(`Never came true: ${condition}`);
      beat(ticksBetweenLooks);
    }
  }

  radio.connect();
  runUntil(() => game.trainIds().includes(id));

  return {
    id,
    game,
    session,
    controls,
    refusals,
    beat,
    look,
    runUntil,
    takeOver: () => game.setHeld({ kind: 'train', id }, true),
  };
}
