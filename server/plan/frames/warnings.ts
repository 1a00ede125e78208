/** What a signal engineer would query about lever frames and their block sections. */

import { lengthOf, segmentOf, trackOf } from '../../../shared/courses.ts';
import { BLOCK_CONTROLS, isSingleLine, sectionOf, type BlockControl } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Design } from '../design.ts';
import { isStopSignal } from '../layout/markers.ts';
import { PRACTICES } from '../practices.ts';
import type { Source } from '../problems.ts';
import { clash, isGap, lineOf } from '../routes/ways.ts';
import type { Route } from '../tables.ts';
import { settingsOfRoute } from './locking.ts';

/** Seconds for a signalman to offer a train on, have it accepted and pull off. */
const TIME_TO_OFFER = 60;

/** What a signalman can do where each is left out. */
const MISTAKES: Record<BlockControl, string> = {
  'line-clear': 'send a train that has not been accepted',
  'home-normal': 'accept a train with the home signal off',
  'berth-track': 'forget a train that stands at the home',
  sequential: 'accept a second train before the first is out',
  'clearing-point': 'accept a train with the clearing point fouled',
};

export function warnOfFrames(design: Design): void {
  const { layout, tables } = design;

  layout.signals.forEach((signal, index) => {
    if (!signal.semaphore) return;

    if (signal.type === 'distant') warnOfFixedDistant(design, index);
    if (isStopSignal(signal)) warnOfTracks(design, index);
  });
  for (const route of tables.routes.filter((it) => it.class === 'main')) {
    if (route.entrance !== NONE) warnOfLockingOut(design, route);
    else if (route.block !== NONE) warnOfClearingPoint(design, route);
    else warnOfShortApproach(design, route);
  }
  warnOfControls(design);
}

function warnOfFixedDistant({ plan, tables, problems }: Design, distant: number): void {
  if (tables.readings[distant].length < 2) return;

  problems.warn(
    plan.signals[distant].source,
    `Distant ${plan.signals[distant].id} is fixed at caution, because facing points lie between it and its home.`,
    'Put a home signal before the points.',
  );
}

function warnOfTracks({ plan, layout, tables, problems }: Design, signal: number): void {
  const { id, source } = plan.signals[signal];
  const { course } = layout.signals[signal];
  const routes = tables.routesFrom[signal].map((route) => tables.routes[route]);

  if (lineOf(layout, course).siding) return;

  if (trackOf(layout, course) === NONE) {
    problems.warn(
      source,
      `Signal ${id} has no berth track, so nothing reminds the signalman of a train that stands at it.`,
      'Lay a track of 200 yd or more up to the signal.',
    );
  } else if (routes.some(({ block, courses }) => block !== NONE && isGap(layout, courses[0]))) {
    problems.warn(
      source,
      `The track at section signal ${id} ends at the signal, so it cannot show a train that has drawn just past.`,
      'Carry it 10 yd beyond.',
    );
  }
}

/** Flank points can set one of a box's signals against the next. */
function warnOfLockingOut({ plan, layout, tables, problems }: Design, route: Route): void {
  const next = layout.exits[route.exit].signal;
  const [from, to] = [layout.signals[route.entrance], layout.signals[next]];
  if (!from.semaphore || to?.box !== from.box) return;

  for (const onward of tables.routesFrom[next].map((index) => tables.routes[index])) {
    if (onward.class !== 'main' || !clash(settingsOfRoute(route), settingsOfRoute(onward))) continue;

    problems.warn(
      plan.signals[next].source,
      `Routes ${route.id} and ${onward.id} want the same points different ways, so every train that takes both is checked at signal ${to.id}.`,
      'Change the flank points of one of them, under "routes".',
    );
  }
}

function warnOfClearingPoint({ plan, layout, tables, problems }: Design, { block, overlaps }: Route): void {
  const { working, controls, clearing } = tables.sections[sectionOf(block)];
  const { id, source } = plan.signals[tables.sectionEnds[block].home];
  const usual = PRACTICES[plan.practice].clearing;
  const gap = overlaps.flatMap(({ courses }) => courses).find((course) => isGap(layout, course));

  if (!isSingleLine(working) && clearing < Math.floor(usual)) {
    problems.warn(
      source,
      `The clearing point is ${Math.round(clearing)} m beyond signal ${id}, where ${Math.round(usual)} m is usual.`,
      'Take "clearing" out of its section, and add an outer home if the line is wanted for shunting.',
    );
  }
  if (gap !== undefined && controls.includes('clearing-point')) {
    const { from, to } = layout.segments[segmentOf(gap)];

    problems.warn(
      source,
      `No track circuit proves the clearing point of signal ${id} over ${lineOf(layout, gap).id}@${from}..${to}.`,
      'Cover it with a track, or move the signal back.',
    );
  }
}

/** No box offers a train that comes from an edge, so the first has only the train's run to the distant. */
function warnOfShortApproach({ plan, layout, tables, problems }: Design, { courses, distants }: Route): void {
  const [distant] = distants;
  if (!tables.levers.some(({ signal }) => signal === distant)) return;

  const { id, course, box } = layout.signals[distant];
  const time = courses
    .slice(0, courses.indexOf(course) + 1)
    .reduce((sum, it) => sum + lengthOf(layout, it) / layout.segments[segmentOf(it)].speed, 0);
  if (time >= TIME_TO_OFFER || !tables.sectionEnds.some((end) => end.box === box)) return;

  problems.warn(
    plan.signals[distant].source,
    `A train reaches distant ${id} ${Math.round(time)} s after it enters, which is too soon for it to be offered on.`,
    `Lengthen the line, so that the edge is ${TIME_TO_OFFER} s of running from the distant.`,
  );
}

function warnOfControls({ plan, tables, problems }: Design): void {
  function warnIfAny(source: Source, where: string, controls: readonly BlockControl[]): void {
    const mistakes = BLOCK_CONTROLS.filter((it) => !controls.includes(it)).map((it) => MISTAKES[it]);
    if (mistakes.length === 0) return;

    problems.warn(
      source,
      `With the block controls ${where}, a signalman can ${mistakes.join('; or ')}.`,
      'Unless that is meant, leave the list out, which fits them all.',
    );
  }

  const own = plan.sections.filter(({ controls }) => controls);

  if (own.length < tables.sections.length)
    warnIfAny(plan.blockControlsSource, 'of this map', plan.blockControls);
  for (const { source, between, controls } of own)
    warnIfAny(source, `between ${between.join(' and ')}`, controls!);
}
