/** A real game run by robots, seen whole with no network between. */

import type { Session } from '../../../client/net/session.ts';
import { Traffic } from '../../../client/scene/traffic.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { Game } from '../../../server/game/game.ts';
import * as observe from '../../../server/game/observation.ts';
import type { RailwayMap } from '../../../server/plan/railway-map.ts';
import { seconds } from '../../../shared/units.ts';

export function spectate(map: RailwayMap) {
  const game = new Game(map, 1);
  const session = {
    chart: chartOf(map),
    now: () => game.railway.state.tick,
    observed: {
      speed: 1,
      get segments() {
        return observe.segmentIndications(game);
      },
      signalSight: (signal) => observe.signalSight(game, signal),
      pointsSight: (points) => observe.pointsSight(game, points),
      trainsInSight: () => game.trainIds().map((id) => [id, observe.trainSight(game, id)]),
    },
  } as unknown as Session;
  const traffic = new Traffic(session);

  /** For so many seconds. */
  function run(duration: number): void {
    for (let tick = 0; tick < seconds(duration); tick++) game.step();
    traffic.advance();
  }

  return { game, session, traffic, run };
}
