/** Decides which routes each entrance has: their classes, letters and overlaps. */

import type { RouteClass } from '../../../shared/chart.ts';
import { opposite, runsWithTraffic, segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { isBlockBetween, isStopSignal } from '../layout/markers.ts';
import type { Plan } from '../plan.ts';
import { PRACTICES } from '../practices.ts';
import type { Problems } from '../problems.ts';
import type { Draft } from './build-route.ts';
import { findOverlaps } from './overlaps.ts';
import { listedPaths } from './listed-ways.ts';
import { findPaths, TooManyPaths, type Move, type Path } from './paths.ts';
import { coursesOf, lineOf, platformsAlong, settingsOf, signalOn, stepsFrom, type Step } from './ways.ts';

const CLASS_SUFFIX: Record<RouteClass, string> = { main: '', warning: '(W)', 'call-on': '(C)', shunt: '(S)' };

/** A signal, or an edge that trains come in at, with its paths grouped by exit. */
interface Entrance {
  name: string;
  signal: number;
  groups: Path[][];
}

export function draftRoutes(plan: Plan, layout: Layout, problems: Problems): Draft[] {
  const entrances = findEntrances(plan, layout, problems);
  const homes = findHomes(layout, entrances);
  const rules = PRACTICES[plan.practice];

  function draftsOf(entrance: Entrance, path: Path, letter: string, alternative: number): Draft[] {
    const exitSignal = layout.exits[path.exit].signal;
    const signal = entrance.signal === NONE ? undefined : plan.signals[entrance.signal];
    const suffix = (kind: RouteClass) => (signal?.type === 'shunt' ? '' : CLASS_SUFFIX[kind]);

    // A semaphore has no overlap: a driver is checked at each one, and the block keeps the clearing point.
    const fromArm = layout.signals[entrance.signal]?.semaphore;
    const [from, to] = [layout.signals[entrance.signal], layout.signals[exitSignal]];
    const hasNone = (fromArm && to?.semaphore) || isBlockBetween(layout, from, to);

    function draft(kind: RouteClass, overlapLength: number): Draft {
      const id = `${entrance.name}${letter}${alternative > 0 ? `-${alternative + 1}` : ''}${suffix(kind)}`;
      const length = plan.routes.find(({ route }) => route === id)?.overlap ?? overlapLength;
      const overlaps =
        exitSignal === NONE || length === 0 || hasNone
          ? []
          : findOverlaps(layout, exitSignal, length, path.move);

      return { id, letter, entrance: entrance.signal, class: kind, block: NONE, path, overlaps };
    }

    if (path.move === 'shunt') return [draft('shunt', rules.shortOverlap)];

    const toPlatform = platformsAlong(layout, coursesOf(path.steps)).length > 0;
    const starter = signal?.type === 'main' && !homes.has(entrance.signal) && !toPlatform;
    const main = draft('main', starter && !rules.startersHaveOverlaps ? 0 : (plan.overlap ?? rules.overlap));
    const drafts = [main];

    if (signal?.type === 'main' && !fromArm && rules.shortOverlap > 0 && hasBerth(layout, entrance.signal)) {
      const warning = draft('warning', rules.shortOverlap);
      if (leavesJunctionFree(layout, main.overlaps, warning.overlaps)) drafts.push(warning);
    }
    if (
      signal?.callOn &&
      (toPlatform || !entrance.groups.some(([other]) => reachesPlatform(layout, other)))
    ) {
      drafts.push(draft('call-on', 0));
    }

    return drafts;
  }

  return entrances.flatMap((entrance) => {
    const exits = [...new Set(entrance.groups.map(([path]) => path.exit))];

    return entrance.groups.flatMap((paths) =>
      paths.flatMap((path, index) => draftsOf(entrance, path, letterOf(exits.indexOf(path.exit)), index)),
    );
  });
}

function findEntrances(plan: Plan, layout: Layout, problems: Problems): Entrance[] {
  const entrances: Entrance[] = [];

  function paths(first: Step[], move: Move, name: string, source = plan.source): Path[][] {
    try {
      return findPaths(layout, first, move);
    } catch (error) {
      if (!(error instanceof TooManyPaths)) throw error;

      problems.error(
        source,
        `There are too many ways on from ${name}.`,
        'Add signals among the points beyond it.',
      );
      return [];
    }
  }

  plan.signals.forEach(({ id, type, shunt, yellow, source }, signal) => {
    if (type === 'distant' || type === 'limit-of-shunt') return;

    const first = stepsFrom(layout, layout.signals[signal].course);
    const listed = listedPaths(plan.signals[signal], layout, first, problems);
    const pathsFor = (move: Move) => listed?.[move] ?? paths(first, move, `signal ${id}`, source);
    const main = type === 'shunt' ? [] : pathsFor('main');
    const onlyWay = (path: Path) =>
      !main.some(([it]) => it.exit === path.exit) && onlyForShunting(layout, path);
    const needed = ([path]: Path[]) =>
      type === 'shunt' ? !(yellow && runsStraightOn(path)) : shunt || onlyWay(path);
    const shunts =
      type === 'auto'
        ? []
        : pathsFor('shunt')
            .filter(needed)
            .filter(([path]) => !leavesFrame(layout, signal, path));

    entrances.push({ name: id, signal, groups: fromTheLeft(layout, first, [...main, ...shunts]) });
  });

  layout.edges.forEach(({ name, entries }, edge) => {
    for (const course of entries) {
      const line = lineOf(layout, course);
      const groups = paths(
        [{ course, facing: false }],
        line.siding ? 'shunt' : 'main',
        name,
        plan.edges[edge].source,
      );

      entrances.push({ name: `${name}/${line.id}/`, signal: NONE, groups });
    }
  });

  return entrances;
}

/** Main and shunt paths are found apart, but lettered together. */
function fromTheLeft(layout: Layout, first: Step[], groups: Path[][]): Path[][] {
  function turns([{ steps }]: Path[]): string {
    return steps
      .map(({ course }, index) => {
        const choices = index === 0 ? first : stepsFrom(layout, steps[index - 1].course);
        return choices.length < 2 ? '' : choices.findIndex((step) => step.course === course);
      })
      .join('');
  }

  return groups.sort((a, b) => turns(a).localeCompare(turns(b)));
}

/** Only the block can send a movement to another box, and it deals in trains that run with the traffic. */
function leavesFrame(layout: Layout, signal: number, { exit, steps }: Path): boolean {
  const [from, to] = [layout.signals[signal], layout.signals[layout.exits[exit].signal]];
  const isWrongLineOut = ({ course }: Step) => {
    const behind = signalOn(layout, opposite(course));

    return (
      behind && !runsWithTraffic(layout, course) && (behind.type === 'distant' || behind.box !== from.box)
    );
  };

  return (
    from.semaphore &&
    (steps.some(isWrongLineOut) || (to !== undefined && to.box !== from.box && !isStopSignal(to)))
  );
}

/** The way that a yellow shunt signal does not read to. */
const runsStraightOn = ({ steps }: Path): boolean => steps.find((step) => step.facing)?.setting?.lie === 'N';

function onlyForShunting(layout: Layout, { exit }: Path): boolean {
  const { course, kind } = layout.exits[exit];

  return (
    kind === 'buffer' || lineOf(layout, course).siding || signalOn(layout, course)?.type === 'limit-of-shunt'
  );
}

/** The signals that trains come up to from the open line: past a distant or an automatic signal, or from an edge. */
function findHomes(layout: Layout, entrances: Entrance[]): Set<number> {
  const homes = new Set<number>();

  for (const { signal, groups } of entrances) {
    for (const { steps, exit } of groups.flat()) {
      const passesDistant = steps.some(({ course }) => signalOn(layout, course)?.type === 'distant');
      const fromOpenLine = signal === NONE || layout.signals[signal].type === 'auto' || passesDistant;
      if (fromOpenLine) homes.add(layout.exits[exit].signal);
    }
  }

  return homes;
}

const hasBerth = (layout: Layout, signal: number): boolean =>
  trackOf(layout, layout.signals[signal].course) !== NONE;

const reachesPlatform = (layout: Layout, path: Path): boolean =>
  platformsAlong(layout, coursesOf(path.steps)).length > 0;

/** A warning route is worth having only where its short overlap stops short of points or a crossing. */
function leavesJunctionFree(layout: Layout, full: Step[][], short: Step[][]): boolean {
  const crosses = (course: number) =>
    layout.diamonds.some(({ roads }) => roads.some(({ segment }) => segment === segmentOf(course)));
  const junctions = (steps: Step[] = []) =>
    settingsOf(steps).length + coursesOf(steps).filter(crosses).length;

  return short.length > 0 && junctions(short[0]) < junctions(full[0]);
}

function letterOf(index: number): string {
  const letter = String.fromCharCode('A'.charCodeAt(0) + (index % 26));

  return index < 26 ? letter : letterOf(Math.floor(index / 26) - 1) + letter;
}
