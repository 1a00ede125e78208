/** What each crossing is tied to: the routes that need it and hold it, or the line on which trains strike in. */

import { headingOf, lengthOf, opposite, segmentOf } from '../../../shared/courses.ts';
import { isInterlocked, type Crossing } from '../../../shared/crossings.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Plan, PlanCrossing } from '../plan.ts';
import type { Problems } from '../problems.ts';
import { stepsFrom } from '../routes/ways.ts';
import type { Approach, CrossingControls, Route } from '../tables.ts';

/** Seconds from striking in to the road, at the line's speed. 27 is the least that is allowed. */
const STRIKE_IN = 30;

/** Metres within which any crossing is watched for trains, so that none can come upon it unseen. */
const NEAR = 150;

/** Also gives each crossing its box, and each route the crossings that it needs. */
export function deriveCrossings(
  plan: Plan,
  layout: Layout,
  routes: Route[],
  problems: Problems,
): CrossingControls[] {
  return layout.crossings.map((crossing, index) => {
    const segments = crossing.spots.map(({ segment }) => segment);
    const over = routes.flatMap(({ sections }, route) => {
      const section = sections.findIndex(({ courses }) =>
        courses.some((it) => segments.includes(segmentOf(it))),
      );

      return section === NONE ? [] : { route, section };
    });
    const interlocked = isInterlocked(crossing);
    const crossers = over.map(({ route }) => routes[route]);

    crossing.box = boxOf(layout, crossing, crossers);
    if (interlocked) {
      checkProtection(plan, layout, plan.crossings[index], crossing.box, crossers, problems);
      for (const route of crossers) route.crossings.push(index);
    }

    return {
      lockedBy: interlocked ? over : [],
      tracks: interlocked
        ? [...new Set(segments.map((it) => layout.segments[it].track))].filter((it) => it !== NONE)
        : [],
      approaches: approachesTo(layout, crossing),
    };
  });
}

/** That of the nearest signal to read over it; or, with none, the nearest box. */
function boxOf(layout: Layout, { position }: Crossing, routes: Route[]): number {
  const signals = routes.flatMap(({ entrance }) => layout.signals[entrance] ?? []);
  const places = signals.length > 0 ? signals : layout.boxes.map((it, box) => ({ ...it, box }));

  return places.toSorted((a, b) => Math.abs(a.position - position) - Math.abs(b.position - position))[0].box;
}

function checkProtection(
  plan: Plan,
  layout: Layout,
  { id, kind, source }: PlanCrossing,
  box: number,
  routes: Route[],
  problems: Problems,
): void {
  const error = (fault: string, remedy: string) => problems.error(source, `Crossing ${id} ${fault}.`, remedy);
  const signals = routes.flatMap(({ entrance }) => layout.signals[entrance] ?? []);
  const automatic = signals.find(({ type }) => type === 'auto');
  const foreign = signals.find((signal) => signal.box !== box);
  const worker = layout.boxes[box];

  if (routes.some(({ entrance }) => entrance === NONE))
    error(
      'can be reached, from an edge or a block section, with no signal to protect it',
      'Put a stop signal before it on each side, or write "kind: half-barriers".',
    );
  else if (automatic)
    error(
      `is protected by automatic signal ${automatic.id}`,
      'Make that `type: main`, or write "kind: half-barriers".',
    );
  else if (foreign)
    error(
      `is protected by signals of both ${worker.id} and ${layout.boxes[foreign.box].id}`,
      'Move it, or the boundary between the boxes.',
    );
  else if ((worker.kind === 'frame') !== (kind === 'gated'))
    error(
      `is worked from ${worker.id}, which ${kind === 'gated' ? 'has no gate lever' : 'has no monitor'}`,
      `Write "kind: ${kind === 'gated' ? 'cctv' : 'gated'}".`,
    );
  else if (plan.boxes.at(box)?.switchesOut)
    error(`is worked from ${worker.id}, which switches out`, 'Take out "switch-out".');
}

/** Every course that leads to the road, whichever way its line is meant to be used. */
function approachesTo(layout: Layout, crossing: Crossing): Approach[] {
  const approaches: Approach[] = [];

  function back(course: number, distance: number, time: number): void {
    if (approaches.some((it) => it.course === course)) return;

    // Of the course that the road is on, only the part before the road is run over.
    const { speed, length } = layout.segments[segmentOf(course)];
    const run = Math.min(length, distance);
    const strikeIn = Math.max(0, run - (STRIKE_IN - time) * speed);
    const reaches = isInterlocked(crossing) ? distance >= NEAR : time + run / speed >= STRIKE_IN;

    approaches.push({ course, distance, strikeIn });
    if (reaches) return;

    for (const step of stepsFrom(layout, opposite(course)))
      back(opposite(step.course), distance + lengthOf(layout, step.course), time + run / speed);
  }

  for (const { segment, offset } of crossing.spots) {
    for (const course of [2 * segment, 2 * segment + 1])
      back(course, headingOf(course) === 'right' ? offset : lengthOf(layout, course) - offset, 0);
  }

  return approaches;
}
