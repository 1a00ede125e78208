/** Finds where links cross lines, or each other, on the level, and adds those that the author lists. */

import { segmentOf } from '../../../shared/courses.ts';
import type { Diamond, Spot } from '../../../shared/layout.ts';
import { spend } from '../effort.ts';
import type { Plan, PlanDiamond } from '../plan.ts';
import type { Problems } from '../problems.ts';
import { clearanceOf, LEAST_CLEARANCE, type Link } from './links.ts';
import { reaching, type Trackwork } from './trackwork.ts';

/** A link as it lies among the rows: straight from left to right. One that turns back makes two. */
interface Run {
  link: Link;
  left: { position: number; row: number };
  right: Run['left'];
  segments: number[];
}

function runsOf(link: Link, work: Trackwork): Run[] {
  const halves = work.halves.get(link)!;
  const [first, second] = link.ends;
  if (first.leaves !== second.leaves) return [{ link, left: first, right: second, segments: halves }];

  const tip = { position: link.middle, row: (first.row + second.row) / 2 };

  return link.ends.map((end, at) => ({
    link,
    ...(end.leaves === 'right' ? { left: end, right: tip } : { left: tip, right: end }),
    segments: [halves[at]],
  }));
}

/** Where it passes a row. Of two runs that meet just there, only the first does. */
function passing({ link, left, right }: Run, row: number): number | undefined {
  const share = (row - left.row) / (right.row - left.row);
  const [first, second] = link.ends;
  const isAtTip =
    row === (first.row + second.row) / 2 && (left === first || right === first) && share % 1 === 0;

  return (share > 0 && share < 1) || isAtTip
    ? left.position + share * (right.position - left.position)
    : undefined;
}

export function findDiamonds(plan: Plan, links: Link[], work: Trackwork, problems: Problems): Diamond[] {
  const runs = links.flatMap((link) => runsOf(link, work));
  const level = runs.filter(({ link }) => !link.plan.flyover);
  const diamonds: Diamond[] = [];

  function spotOnRun({ segments }: Run, position: number): Spot {
    const segment = segments.find((it) => position <= work.segments[it].to) ?? segments.at(-1)!;

    return { segment, offset: position - work.segments[segment].from };
  }

  function spotOnLine(line: number, position: number): Spot {
    const { course, offset } = reaching(work, line, position, 'right');

    return { segment: segmentOf(course), offset };
  }

  function spotsOf({ source, roads }: PlanDiamond): Spot[] {
    return roads.flatMap(({ line: id, position, link: onLink }) => {
      if (!onLink)
        return spotOnLine(
          plan.lines.findIndex((line) => line.id === id),
          position,
        );

      // A link that could not be made has been reported.
      const own = runs.filter(({ link }) => link.plan.id === id);
      if (own.length === 0) return [];

      const run = own.find(({ left, right }) => position >= left.position && position <= right.position);
      if (run) return spotOnRun(run, position);

      const remedy = `Move it within ${own[0].left.position}..${own[0].right.position}.`;
      problems.error(source, `A diamond is at ${id}@${position}, which is off the end of that link.`, remedy);
      return [];
    });
  }

  for (const listed of plan.diamonds) {
    const [first, second] = spotsOf(listed);
    if (!second) continue;

    if (first.segment !== second.segment)
      diamonds.push({ roads: [first, second], clearance: LEAST_CLEARANCE });
    else problems.error(listed.source, 'A diamond has one road twice.', 'Name the two that cross.');
  }

  level.forEach((run, index) => {
    const before = diamonds.length;

    plan.lines.forEach((line, lineIndex) => {
      const position = passing(run, line.row);
      if (position === undefined || position <= line.from || position >= line.to) return;

      diamonds.push({
        roads: [spotOnRun(run, position), spotOnLine(lineIndex, position)],
        clearance: clearanceOf(run.link),
      });
    });

    for (const other of level.slice(index + 1)) {
      const position = other.link === run.link ? undefined : crossingOf(run, other);
      if (position === undefined) continue;

      diamonds.push({
        roads: [spotOnRun(run, position), spotOnRun(other, position)],
        clearance: Math.min(clearanceOf(run.link), clearanceOf(other.link)),
      });
    }

    spend(plan.lines.length + level.length + 2000 * (diamonds.length - before));
  });

  return diamonds;
}

/** Two links cross where, within the stretch that they share, they change places. */
function crossingOf(a: Run, b: Run): number | undefined {
  const from = Math.max(a.left.position, b.left.position);
  const to = Math.min(a.right.position, b.right.position);
  if (from >= to) return undefined;

  const before = rowAt(a, from) - rowAt(b, from);
  const after = rowAt(a, to) - rowAt(b, to);

  return before * after < 0 ? from + ((to - from) * before) / (before - after) : undefined;
}

function rowAt({ left, right }: Run, position: number): number {
  return left.row + ((right.row - left.row) * (position - left.position)) / (right.position - left.position);
}
