/** All that a driver knows at one moment, gathered once for the desk, the cards and the prompt. */

import type { Chart } from '../../shared/chart.ts';
import { headingOf, lengthOf, opposite, segmentOf } from '../../shared/courses.ts';
import type { Layout } from '../../shared/layout.ts';
import type { DeskSight } from '../../shared/observed.ts';
import { sightingIn, type Weather } from '../../shared/weather.ts';
import type { Speech } from '../calls/speech.ts';
import type { Session } from '../net/session.ts';
import type { CourseSpot } from '../scene/motion.ts';
import type { SeenTrain, Traffic } from '../scene/traffic.ts';
import type { Braking } from './braking-distance.ts';
import { coursesUnder } from './own-train.ts';
import type { Recollection } from './recollection.ts';
import { roadAhead, type RoadAhead } from './road-ahead.ts';
import { nextCall, type NextCall } from './schedule.ts';
import { saysStop, signalAhead, signalsInSight, thatApply, type SeenSignal } from './signal-ahead.ts';
import { trainAhead, type TrainAhead } from './train-ahead.ts';
import type { WordDue } from './word-due.ts';

/** Speeds are sent with less precision than the chart's. */
const SAME_SPEED = 0.01;

export interface Situation {
  chart: Chart;
  train: SeenTrain;
  desk: DeskSight;
  weather: Weather;
  /** Never negative. */
  speed: number;
  /** The far end leads, or is set to. The road, signal and train ahead are then those beyond that end. */
  propelling: boolean;
  road: RoadAhead;
  signal: SeenSignal | undefined;
  expectedRed: RoadAhead['signals'][number] | undefined;
  /** No distant is known to have been off, so any stop arm may be on. */
  underCaution: boolean;
  ahead: TrainAhead | undefined;
  /** Whether the limit in force is a temporary restriction. */
  restricted: boolean;
  next: NextCall;
  braking: Braking;
  /** Seconds; negative when early. */
  late: number;
  /** It stands, and may not go on without a signal or the signaller's word. */
  held: boolean;
  /** Metres to an obstruction that is in sight. */
  obstruction: number | undefined;
  word: WordDue | undefined;
}

/** Undefined until the server has sent the train, and after it has gone. */
export function situationOf(
  session: Session,
  traffic: Traffic,
  id: string,
  recalled: Recollection,
  said: readonly Speech[],
): Situation | undefined {
  const { chart, observed } = session;
  const { layout } = chart;
  const { weather } = observed;
  const train = traffic.trains.get(id);
  const desk = observed.desk(id);
  if (!train || !desk) return undefined;

  const speed = Math.abs(train.motion.speed);
  const propelling = desk.reverser === 'reverse' && train.motion.speed <= 0;
  const front = train.motion.locate(0, { course: 0, offset: 0 });
  const leadingEnd = propelling ? farEnd(layout, train) : front;
  const road = roadAhead(layout, leadingEnd, traffic.lieOf, observed.hazards);
  const seen = signalsInSight(session, road);
  const others = [...traffic.trains.values()].filter((other) => other !== train);
  const { call, late, held } = observed.workings[train.sight.working];

  recalled.note(headingOf(leadingEnd.course), road, seen, train.sight.speed === 0);

  const now = {
    chart,
    train,
    desk,
    weather,
    speed,
    propelling,
    road,
    late,
    held,
    // It has no lamp, so it is seen from half as far as a signal.
    obstruction: (road.obstruction ?? Infinity) <= sightingIn(weather) / 2 ? road.obstruction : undefined,
    signal: signalAhead(thatApply(seen, desk.authority)),
    expectedRed: recalled.expectedRed(layout, road, seen),
    underCaution: recalled.underCaution,
    ahead: trainAhead(layout, road, others, sightingIn(weather)),
    restricted:
      isRestricted(layout, train, desk) || observed.hazards.some(({ speed }) => isInForce(desk, speed)),
    next: nextCall(chart, train.working, call, front, road.marks, desk.station !== ''),
    braking: {
      stock: train.stock,
      speed,
      brakeForce: desk.brakeForce,
      gradients: road.gradients,
      rail: weather.rail,
    },
  };

  // With no prompts, knowing what to report is part of the exercise.
  const word = recalled.reports.due(now, said, observed.tick);
  const offered = desk.mustRepeat || !session.withheld?.includes('prompts');

  return { ...now, word: offered ? word : undefined };
}

function farEnd(layout: Layout, { motion, stock }: SeenTrain): CourseSpot {
  const { course, offset } = motion.locate(stock.length, { course: 0, offset: 0 });

  return { course: opposite(course), offset: lengthOf(layout, course) - offset };
}

function isRestricted(layout: Layout, train: SeenTrain, desk: DeskSight): boolean {
  return coursesUnder(train.sight)
    .map((course) => layout.segments[segmentOf(course)])
    .some(({ limit, speed }) => limit < speed && isInForce(desk, limit));
}

const isInForce = (desk: DeskSight, limit: number): boolean => Math.abs(limit - desk.limit) < SAME_SPEED;

export const isStanding = ({ train }: Situation): boolean => train.sight.speed === 0;

export function mustStopAtSignal({ signal, desk }: Situation): boolean {
  return signal !== undefined && saysStop(signal) && !desk.authorised;
}
