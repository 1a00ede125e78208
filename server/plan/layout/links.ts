/** Works out which way each link runs, and whether each of its ends is a turnout or plain track. */

import type { Side } from '../../../shared/layout.ts';
import type { At, Plan, PlanLine, PlanPoints } from '../plan.ts';
import type { Problems } from '../problems.ts';

export interface LinkEnd {
  line: number;
  position: number;
  row: number;
  /** The side towards which the link leaves the line. */
  leaves: Side;
  turnout: boolean;
}

export interface Link {
  plan: PlanPoints;
  left: LinkEnd;
  right: LinkEnd;
}

export const LEAST_CLEARANCE = 15;
export const MOST_CLEARANCE = 50;

const atText = ({ line, position }: At): string => `${line}@${position}`;

export function resolveLinks(plan: Plan, problems: Problems): Link[] {
  const lineIndex = new Map(plan.lines.map((line, index) => [line.id, index]));
  const lineOf = (at: At): PlanLine => plan.lines[lineIndex.get(at.line)!];
  const takenEnds = new Map<string, string>();
  const links: Link[] = [];

  for (const edge of plan.edges) for (const end of edge.ends) takenEnds.set(atText(end), `edge ${edge.name}`);
  for (const end of plan.overruns) takenEnds.set(atText(end), 'an overrun');

  function linkEnd(points: PlanPoints, at: At, leaves: Side): LinkEnd | undefined {
    const line = lineOf(at);
    const [outerEnd, innerEnd] = leaves === 'right' ? [line.to, line.from] : [line.from, line.to];

    if (at.position === innerEnd) {
      problems.error(
        points.source,
        `Points ${points.id} would double back from the end of ${line.id} at ${at.position}.`,
        `Positions grow to the right on every line alike, so move the other end ${leaves === 'right' ? 'left' : 'right'} of this one, or lengthen ${line.id}.`,
      );
      return undefined;
    }

    if (at.position === outerEnd) {
      const user = takenEnds.get(atText(at));
      if (user !== undefined) {
        problems.error(
          points.source,
          `Points ${points.id} join the end ${atText(at)}, which is already taken by ${user}.`,
          'Join them a little way along the line, where they make a turnout.',
        );
        return undefined;
      }
      takenEnds.set(atText(at), `points ${points.id}`);
    }

    const turnout = at.position !== outerEnd;

    return { line: lineIndex.get(at.line)!, position: at.position, row: line.row, leaves, turnout };
  }

  for (const points of plan.points) {
    const ends = leftToRight(points.joins, lineOf);

    if (!ends) {
      problems.error(
        points.source,
        `Both ends of points ${points.id} are at ${points.joins[0].position}, so they face neither way.`,
        'Move one end along its line by the length of the crossover, such as 60 m.',
      );
      continue;
    }

    const left = linkEnd(points, ends[0], 'right');
    const right = linkEnd(points, ends[1], 'left');
    if (left && right) links.push({ plan: points, left, right });
  }

  return links;
}

function leftToRight([a, b]: [At, At], lineOf: (at: At) => PlanLine): [At, At] | undefined {
  if (a.position !== b.position) return a.position < b.position ? [a, b] : [b, a];
  if (a.position === lineOf(a).to || b.position === lineOf(b).from) return [a, b];
  if (b.position === lineOf(b).to || a.position === lineOf(a).from) return [b, a];

  return undefined;
}

/** Vehicles clear each other about half way to the next row, so a longer link fouls for further. */
export function clearanceOf({ left, right }: Link): number {
  const runPerRow = (right.position - left.position) / Math.max(1, Math.abs(right.row - left.row));

  return Math.min(MOST_CLEARANCE, Math.max(LEAST_CLEARANCE, runPerRow / 2));
}
