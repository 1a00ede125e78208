/** All that a driver knows at one moment, gathered once for the desk, the cards and the prompt. */

import type { Chart } from '../../shared/chart.ts';
import type { DeskSight } from '../../shared/observed.ts';
import type { Session } from '../net/session.ts';
import type { SeenTrain, Traffic } from '../scene/traffic.ts';
import type { Braking } from './braking-distance.ts';
import { roadAhead, type RoadAhead } from './road-ahead.ts';
import { nextCall, type NextCall } from './schedule.ts';
import { signalAhead, type SeenSignal } from './signal-ahead.ts';

export interface Situation {
  chart: Chart;
  train: SeenTrain;
  desk: DeskSight;
  /** Never negative. */
  speed: number;
  road: RoadAhead;
  signal: SeenSignal | undefined;
  next: NextCall;
  braking: Braking;
  /** Seconds; negative when early. */
  late: number;
}

/** Undefined until the server has sent the train, and after it has gone. */
export function situationOf(session: Session, traffic: Traffic, id: string): Situation | undefined {
  const { chart, observed } = session;
  const train = traffic.trains.get(id);
  const desk = observed.desk(id);
  if (!train || !desk) return undefined;

  const front = train.motion.locate(0, { course: 0, offset: 0 });
  const road = roadAhead(chart.layout, front, traffic.lieOf);
  const { call, late } = observed.workings[train.sight.working];
  const speed = Math.abs(train.motion.speed);

  return {
    chart,
    train,
    desk,
    speed,
    road,
    late,
    signal: signalAhead(session, road),
    next: nextCall(chart, train.working, call, front, road),
    braking: { stock: train.stock, speed, brakeForce: desk.brakeForce, gradients: road.gradients },
  };
}
