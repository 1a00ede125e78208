/** Finds every way from an entrance to the exits beyond it. */

import { opposite, runsWithTraffic } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { spend } from '../effort.ts';
import { isStopSignal } from '../layout/markers.ts';
import {
  clash,
  coursesOf,
  lineOf,
  openToMainMoves,
  settingsOf,
  signalOn,
  stepsFrom,
  totalLength,
  withRequired,
  type Step,
} from './ways.ts';

export type Move = 'main' | 'shunt';

export interface Path {
  move: Move;
  steps: Step[];
  exit: number;
  /** The lowest limit over the turnouts that it takes reverse. */
  turnoutSpeed: number;
}

/** Ways between the same two buttons, beyond which the worst are left out. */
const MOST_ALTERNATIVES = 4;
const MOST_BRANCHES = 5000;

/** Thrown when a maze of points with no signals in it has more ways through than are worth listing. */
export class TooManyPaths extends Error {}

/** The paths that begin with one of `first`, grouped by exit from the left, the preferred one first. */
export function findPaths(layout: Layout, first: Step[], move: Move): Path[][] {
  return byExit(
    layout,
    search(layout, first, move, () => true),
  ).map((paths) => paths.slice(0, MOST_ALTERNATIVES));
}

/** The path, if there is one, that takes these facing points reverse and all others normal. */
export function pathOver(layout: Layout, first: Step[], move: Move, reversed: number[]): Path[] {
  return search(
    layout,
    first,
    move,
    ({ facing, setting }) => !facing || reversed.includes(setting!.points) === (setting!.lie === 'R'),
  );
}

export function byExit(layout: Layout, paths: Path[]): Path[][] {
  const groups = new Map<number, Map<string, Path>>();

  for (const path of paths)
    groups.set(
      path.exit,
      (groups.get(path.exit) ?? new Map<string, Path>()).set(coursesOf(path.steps).join(), path),
    );

  return [...groups.values()].map((group) => [...group.values()].sort((a, b) => compare(layout, a, b)));
}

function search(layout: Layout, first: Step[], move: Move, allows: (step: Step) => boolean): Path[] {
  const found: Path[] = [];
  const pending = first
    .filter(allows)
    .map((step) => [step])
    .reverse();
  let branches = 0;

  for (let steps = pending.pop(); steps; steps = pending.pop()) {
    const { course } = steps.at(-1)!;

    spend(steps.length);
    if (!mayTake(layout, course, move)) continue;

    const exit = exitOn(layout, course, move);
    if (exit === undefined) {
      const next = stepsFrom(layout, course).filter(allows);
      if (next.length > 1 && ++branches > MOST_BRANCHES) throw new TooManyPaths();

      for (const step of next.reverse()) pending.push([...steps, step]);
    } else if (
      exit !== NONE &&
      canBeSet(layout, steps) &&
      !(move === 'main' && entersLockedSiding(layout, steps))
    ) {
      found.push({ move, steps, exit, turnoutSpeed: turnoutSpeedOf(layout, steps) });
    }
  }

  return found;
}

function mayTake(layout: Layout, course: number, move: Move): boolean {
  if (move === 'main') return openToMainMoves(layout, course);

  // Nothing may come the other way on a line that automatic signals protect.
  return signalOn(layout, opposite(course))?.type !== 'auto';
}

/** The exit that ends a move here; NONE at a dead end; undefined to go on. */
function exitOn(layout: Layout, course: number, move: Move): number | undefined {
  const signal = signalOn(layout, course);
  const stops = signal && (move === 'main' ? isStopSignal(signal) : signal.type !== 'distant');
  if (!stops && stepsFrom(layout, course).length > 0) return undefined;
  if (move === 'main' && lineOf(layout, course).siding) return NONE;
  if (stops) return layout.exitAt[course];

  return lineEndExit(layout, course);
}

function lineEndExit(layout: Layout, course: number): number {
  return layout.exits.findIndex((exit) => exit.course === course && exit.kind !== 'signal');
}

function canBeSet(layout: Layout, steps: Step[]): boolean {
  const settings = withRequired(layout, settingsOf(steps));

  return !clash(settings, settings);
}

/** A siding behind a ground frame is no way through for a running train. */
const entersLockedSiding = (layout: Layout, steps: Step[]): boolean =>
  settingsOf(steps).some(({ points, lie }) => lie === 'R' && layout.points[points].workedBy !== 'box') &&
  steps.some(({ course }) => lineOf(layout, course).siding);

function turnoutSpeedOf(layout: Layout, steps: Step[]): number {
  const reversed = settingsOf(steps).filter(({ lie }) => lie === 'R');

  return Math.min(...reversed.map(({ points }) => layout.points[points].speed));
}

/** Faster first; then through fewer turnouts; then with less running against the traffic. */
function compare(layout: Layout, a: Path, b: Path): number {
  const turns = (path: Path) => settingsOf(path.steps).filter(({ lie }) => lie === 'R').length;
  const wrongWay = (path: Path) =>
    totalLength(
      layout,
      coursesOf(path.steps).filter((course) => !runsWithTraffic(layout, course)),
    );

  if (a.turnoutSpeed !== b.turnoutSpeed) return a.turnoutSpeed > b.turnoutSpeed ? -1 : 1;

  return turns(a) - turns(b) || wrongWay(a) - wrongWay(b);
}
