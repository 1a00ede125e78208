/** Puts parts together: where each must lie to meet another, and the one plan that they make. */

import type { At, Plan, PlanLine, PlanPoints } from '../plan.ts';
import type { Problems, Source } from '../problems.ts';
import { atText } from '../reading/read-lines.ts';
import { GROUNDWORK, type Groundwork } from './placing.ts';

type Edge = Plan['edges'][number];

interface LineEnd extends At {
  of: PlanLine;
}

export const together = (parts: Groundwork[]): Groundwork =>
  Object.fromEntries(
    GROUNDWORK.map((key) => [key, parts.flatMap<unknown>((part) => part[key])]),
  ) as Groundwork;

/** From the top down. */
export function endsOf({ lines }: Groundwork, { ends }: Edge): LineEnd[] {
  return ends
    .map((end) => ({ ...end, of: lines.find(({ id }) => id === end.line)! }))
    .sort((a, b) => a.of.row - b.of.row);
}

/** Why two sets of ends cannot be joined line for line, however the first is moved; undefined if they can. */
export function misfit(ours: LineEnd[], theirs: LineEnd[]): string | undefined {
  const isLeftEnd = ({ position, of }: LineEnd) => position === of.from;
  const gaps = (ends: LineEnd[]) =>
    ends.map(({ position, of }) => `${position - ends[0].position} ${of.row - ends[0].of.row}`).join();
  const runsAgainst = ({ of }: LineEnd, index: number) =>
    [of.direction, theirs[index].of.direction].sort().join() === 'left,right';

  if (ours.length !== theirs.length) return `one has ${ours.length} lines and the other ${theirs.length}`;
  if (ours.some((end, index) => isLeftEnd(end) === isLeftEnd(theirs[index]))) return 'both face the same way';
  if (gaps(ours) !== gaps(theirs)) return 'their lines are spaced differently';

  return ours.some(runsAgainst) ? 'their lines run in opposite directions' : undefined;
}

/** Plain track from each end to its partner. */
export const linksBetween = (ours: LineEnd[], theirs: LineEnd[], source: Source): PlanPoints[] =>
  ours.map(({ line, position, of }, index) => ({
    source,
    id: `${line}@${position}`,
    joins: [
      { line: theirs[index].line, position: theirs[index].position },
      { line, position },
    ],
    speed: Math.min(of.speed, theirs[index].of.speed),
    flyover: false,
    requires: [],
    workedBy: 'box',
  }));

/** An end that has been joined to another line is no longer an edge. */
export function edgesLeft({ edges }: Groundwork, links: PlanPoints[]): Edge[] {
  const joined = new Set(links.flatMap(({ joins }) => joins.map(atText)));

  return edges
    .map((edge) => ({ ...edge, ends: edge.ends.filter((end) => !joined.has(atText(end))) }))
    .filter(({ ends }) => ends.length > 0);
}

/** `later` is a part, or the map's own items; `source` is where that is written. */
export function checkNamesApart(
  earlier: Groundwork,
  later: Groundwork,
  source: Source,
  problems: Problems,
): void {
  const prefixIt = 'Give the part a "prefix" of its own.';
  const renameIt = 'Give it another name under the part\'s "rename".';
  const ids = (items: { id: string }[]) => items.map(({ id }) => id);
  const kinds: [string, (plan: Groundwork) => string[], string][] = [
    ['line', ({ lines }) => ids(lines), 'Rename the line, or the part.'],
    ['signal', ({ signals }) => ids(signals), prefixIt],
    ['set of points', ({ points }) => ids(points), prefixIt],
    ['track', ({ lines }) => ids(lines.flatMap(({ tracks }) => tracks)), prefixIt],
    ['box', ({ boxes }) => ids(boxes), renameIt],
    ['remote interlocking', ({ remotes }) => ids(remotes), renameIt],
    ['crossing', ({ crossings }) => ids(crossings), renameIt],
    ['place', ({ stations, edges }) => [...stations, ...edges].map(({ name }) => name), renameIt],
  ];

  for (const [kind, namesIn, remedy] of kinds) {
    const taken = new Set(namesIn(earlier));
    const clash = namesIn(later).find((name) => taken.has(name));

    if (clash !== undefined) problems.error(source, `There is already a ${kind} called ${clash}.`, remedy);
  }
}
