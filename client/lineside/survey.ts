/** The railway as it truly stands at one moment, ready to be laid on its diagram. */

import type { Aspect } from '../../shared/aspects.ts';
import { headingOf, segmentOf } from '../../shared/courses.ts';
import type { Diagram, Point } from '../../shared/diagram/diagram.ts';
import { lengthAlong, partOf, pointOnCourse } from '../../shared/diagram/paths.ts';
import type { Layout, Side } from '../../shared/layout.ts';
import type { Hazard, TrainSight } from '../../shared/observed.ts';
import { placeName } from '../../shared/timetable.ts';
import type { Session } from '../net/session.ts';
import type { CourseSpot } from '../scene/motion.ts';
import { speedFigure, speedUnit } from '../scene/speed-figure.ts';
import type { SeenTrain, Traffic } from '../scene/traffic.ts';

/** A train's trace has a point at least this often, in metres, so that it bends through turnouts. */
const TRACE_STEP = 5;
/** Tiles along the leg that a turnout does not lie for, between which the line is broken. */
const GAP = { from: 0.22, to: 0.7 };

export interface TrainOnPlan {
  id: string;
  headcode: string;
  /** Such as "Suburban unit to Norhaven, 45 mph". */
  description: string;
  heading: Side;
  /** From its front to its rear. */
  trace: Point[];
}

export interface Survey {
  /** By signal. */
  aspects: Aspect[];
  trains: TrainOnPlan[];
  /** The segments over which routes are set. */
  routed: Point[][];
  gaps: Point[][];
  hazards: readonly Hazard[];
}

export function surveyOf(
  { chart: { layout }, observed }: Session,
  traffic: Traffic,
  diagram: Diagram,
): Survey {
  return {
    aspects: layout.signals.map((_, signal) => observed.signalSight(signal)?.aspect ?? 'dark'),
    trains: [...traffic.trains.values()].map((train) => placeTrain(layout, diagram, train)),
    hazards: observed.hazards,
    routed: diagram.paths.filter((_, segment) => {
      const { locked, overlap } = observed.segments[segment];
      return locked !== '' && !overlap;
    }),
    gaps: layout.turnouts.flatMap(({ points, normal, reverse }) => {
      const lie = traffic.lieOf(points);
      const unset = [...(lie === 'N' ? [] : [normal]), ...(lie === 'R' ? [] : [reverse])];

      return unset.map((course) => gapIn(diagram, course));
    }),
  };
}

function gapIn(diagram: Diagram, course: number): Point[] {
  const path = diagram.paths[segmentOf(course)];
  const length = lengthAlong(path);

  return headingOf(course) === 'right'
    ? partOf(path, GAP.from, GAP.to)
    : partOf(path, length - GAP.to, length - GAP.from);
}

function placeTrain(
  layout: Layout,
  diagram: Diagram,
  { id, working, stock, motion, sight }: SeenTrain,
): TrainOnPlan {
  const spot: CourseSpot = { course: 0, offset: 0 };
  const steps = Math.ceil(stock.length / TRACE_STEP);
  const trace = Array.from({ length: steps + 1 }, (_, step) => {
    motion.locate((stock.length * step) / steps, spot);
    return pointOnCourse(layout, diagram, spot.course, spot.offset);
  });
  const speed = speedFigure(Math.abs(motion.speed), layout.practice);
  const pace = speed === 0 ? 'standing' : `${speed} ${speedUnit(layout.practice)}`;
  const destination = placeName(layout, working.calls[working.calls.length - 1]);
  const journey = sight.loose ? 'Left behind with no engine' : `${stock.name} to ${destination}`;

  return {
    id,
    headcode: sight.loose ? `${working.headcode} rear` : working.headcode,
    description: [journey, pace, ...defectsOf(sight)].join(', '),
    heading: headingOf(spot.course),
    trace,
  };
}

const defectsOf = ({ tailLamp, hotBox }: TrainSight): string[] => [
  ...(tailLamp ? [] : ['no tail lamp']),
  ...(hotBox ? ['an axle box smoking'] : []),
];
