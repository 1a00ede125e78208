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
  /** From left to right; or, where it turns back, as they are written. */
  ends: [LinkEnd, LinkEnd];
  /** The position at which its halves meet. */
  middle: number;
}

export const LEAST_CLEARANCE = 15;
export const MOST_CLEARANCE = 50;
/** The least that a link runs out before it turns back. */
const LEAST_TURN = 30;

const atText = ({ line, position }: At): string => `${line}@${position}`;

export function resolveLinks(plan: Plan, problems: Problems): Link[] {
  const lineIndex = new Map(plan.lines.map((line, index) => [line.id, index]));
  const lineOf = (at: At): PlanLine => plan.lines[lineIndex.get(at.line)!];
  const takenEnds = new Map<string, string>();

  for (const edge of plan.edges) for (const end of edge.ends) takenEnds.set(atText(end), `edge ${edge.name}`);
  for (const end of plan.overruns) takenEnds.set(atText(end), 'an overrun');

  function linkEnd(points: PlanPoints, at: At, leaves: Side): LinkEnd | undefined {
    const line = lineOf(at);
    const [outerEnd, innerEnd] = leaves === 'right' ? [line.to, line.from] : [line.from, line.to];

    if (at.position === innerEnd) {
      problems.error(
        points.source,
        `Points ${points.id} would double back from the end of ${line.id} at ${at.position}.`,
        points.turnsAt === undefined
          ? `Positions grow to the right on every line alike, so move the other end ${leaves === 'right' ? 'left' : 'right'} of this one, or lengthen ${line.id}. A link that is to turn a train round needs "turns-at".`
          : `Put "turns-at" ${leaves === 'right' ? 'left' : 'right'} of both ends, or join the other end of ${line.id}.`,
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

  function straightLink(points: PlanPoints): Link[] {
    const ends = leftToRight(points.joins, lineOf);

    if (!ends) {
      problems.error(
        points.source,
        `Both ends of points ${points.id} are at ${points.joins[0].position}, so they face neither way.`,
        'Move one end along its line by the length of the crossover, such as 60 m.',
      );
      return [];
    }

    const left = linkEnd(points, ends[0], 'right');
    const right = linkEnd(points, ends[1], 'left');

    return left && right
      ? [{ plan: points, ends: [left, right], middle: (left.position + right.position) / 2 }]
      : [];
  }

  function turningLink(points: PlanPoints, middle: number): Link[] {
    const { source, id, joins } = points;
    const [low, high] = joins.map(({ position }) => position).sort((a, b) => a - b);

    if (middle > low - LEAST_TURN && middle < high + LEAST_TURN) {
      problems.error(
        source,
        `Points ${id} turn at ${middle}, which is not ${LEAST_TURN} m beyond both their ends.`,
        `Make "turns-at" ${high + LEAST_TURN} or more, or ${low - LEAST_TURN} or less.`,
      );
      return [];
    }
    if (lineOf(joins[0]).row === lineOf(joins[1]).row) {
      problems.error(
        source,
        `Points ${id} turn back on to the row that they leave.`,
        'Give their lines different rows.',
      );
      return [];
    }

    const [first, second] = joins.map((end) => linkEnd(points, end, middle > high ? 'right' : 'left'));

    return first && second ? [{ plan: points, ends: [first, second], middle }] : [];
  }

  const joined = new Map<string, string>();

  function isNew({ source, id, joins, turnsAt }: PlanPoints): boolean {
    const way = JSON.stringify([joins.map(atText).sort(), turnsAt]);
    const twin = joined.get(way);

    if (twin === undefined) joined.set(way, id);
    else
      problems.error(
        source,
        `Points ${id} join the same two places as ${twin}.`,
        'Move them, or take them out.',
      );

    return twin === undefined;
  }

  return plan.points
    .filter(isNew)
    .flatMap((it) => (it.turnsAt === undefined ? straightLink(it) : turningLink(it, it.turnsAt)));
}

function leftToRight([a, b]: [At, At], lineOf: (at: At) => PlanLine): [At, At] | undefined {
  if (a.position !== b.position) return a.position < b.position ? [a, b] : [b, a];
  if (a.position === lineOf(a).to || b.position === lineOf(b).from) return [a, b];
  if (b.position === lineOf(b).to || a.position === lineOf(a).from) return [b, a];

  return undefined;
}

/** Vehicles clear each other about half way to the next row, so a longer link fouls for further. */
export function clearanceOf({ ends: [first, second], middle }: Link): number {
  const length = Math.abs(middle - first.position) + Math.abs(middle - second.position);
  const runPerRow = length / Math.max(1, Math.abs(second.row - first.row));

  return Math.min(MOST_CLEARANCE, Math.max(LEAST_CLEARANCE, runPerRow / 2));
}
