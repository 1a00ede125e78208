/** Finds where links cross lines, or each other, on the level, and adds those that the author lists. */

import { segmentOf } from '../../../shared/courses.ts';
import type { Diamond, Spot } from '../../../shared/layout.ts';
import { spend } from '../effort.ts';
import type { Plan, PlanDiamond } from '../plan.ts';
import type { Problems } from '../problems.ts';
import { clearanceOf, LEAST_CLEARANCE, type Link } from './links.ts';
import { reaching, type Trackwork } from './trackwork.ts';

export function findDiamonds(plan: Plan, links: Link[], work: Trackwork, problems: Problems): Diamond[] {
  const level = links.filter((link) => !link.plan.flyover);
  const diamonds: Diamond[] = [];

  function spotOnLink(link: Link, position: number): Spot {
    const [left, right] = work.halves.get(link)!;
    const segment = position <= work.segments[left].to ? left : right;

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
      const link = links.find((it) => it.plan.id === id);
      if (!link) return [];
      if (position >= link.left.position && position <= link.right.position)
        return spotOnLink(link, position);

      const remedy = `Move it within ${link.left.position}..${link.right.position}.`;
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

  level.forEach((link, index) => {
    const { left, right } = link;
    const before = diamonds.length;

    plan.lines.forEach((line, lineIndex) => {
      const share = (line.row - left.row) / (right.row - left.row);
      const position = left.position + share * (right.position - left.position);
      if (!(share > 0 && share < 1 && position > line.from && position < line.to)) return;

      diamonds.push({
        roads: [spotOnLink(link, position), spotOnLine(lineIndex, position)],
        clearance: clearanceOf(link),
      });
    });

    for (const other of level.slice(index + 1)) {
      const position = crossingOf(link, other);
      if (position === undefined) continue;

      diamonds.push({
        roads: [spotOnLink(link, position), spotOnLink(other, position)],
        clearance: Math.min(clearanceOf(link), clearanceOf(other)),
      });
    }

    spend(plan.lines.length + level.length + 2000 * (diamonds.length - before));
  });

  return diamonds;
}

/** Two links cross where, within the stretch that they share, they change places. */
function crossingOf(a: Link, b: Link): number | undefined {
  const from = Math.max(a.left.position, b.left.position);
  const to = Math.min(a.right.position, b.right.position);
  if (from >= to) return undefined;

  const before = rowAt(a, from) - rowAt(b, from);
  const after = rowAt(a, to) - rowAt(b, to);

  return before * after < 0 ? from + ((to - from) * before) / (before - after) : undefined;
}

function rowAt({ left, right }: Link, position: number): number {
  return left.row + ((right.row - left.row) * (position - left.position)) / (right.position - left.position);
}
