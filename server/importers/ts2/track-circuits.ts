/** TS2 sees every train everywhere. Our interlocking needs track circuits, with joints at signals and round points. */

import { LEAST_CLEARANCE } from '../../plan/layout/links.ts';
import { clearanceAt, positionOf } from './chainage.ts';
import type { Diamond } from './diamonds.ts';
import type { Node } from './graph.ts';
import type { Line } from './lines.ts';
import { roadThrough, type Road, type Roads } from './roads.ts';

/** How far a points track reaches in front of the toe. */
const BEFORE_TOE = 10;
/** Plain track shorter than this goes with the points beside it. */
const SHORTEST = 60;

export interface Circuit {
  from: number;
  to: number;
  /** Those that are one track circuit share this. */
  track: { id: string };
}

/** By road, from left to right. */
export function circuitsOf(
  roads: Roads,
  lines: Map<Road, Line[]>,
  diamonds: Diamond[],
): Map<Road, Circuit[]> {
  const circuits = new Map<Road, Circuit[]>();
  const crossings = new Map<Road, number[]>();

  for (const [road, parts] of lines) {
    const [from, to] = [parts[0].from, parts.at(-1)!.to];
    const crossed = diamonds
      .flat()
      .filter(({ piece }) => roads.of.get(piece) === road)
      .map(positionOf);
    const joints = [
      from,
      ...new Set(
        jointsOn(road, roads, crossed)
          .filter((it) => it > from && it < to)
          .sort((a, b) => a - b),
      ),
      to,
    ];

    crossings.set(road, crossed);
    circuits.set(
      road,
      joints.slice(1).map((joint, at) => ({ from: joints[at], to: joint, track: { id: '' } })),
    );
  }

  // A points track reaches along the reverse leg too, unless another train could then be on it or across it.
  for (const [road, own] of circuits) {
    const isCrossed = ({ from, to }: Circuit) =>
      crossings.get(road)!.some((it) => it > from - LEAST_CLEARANCE && it < to + LEAST_CLEARANCE);
    const holdsPoints = ({ from, to }: Circuit) =>
      road.nodes.some(({ kind, position }) => kind === 'points' && position > from && position < to);

    for (const end of [0, -1].filter(
      (it) => road.branches.at(it) && !holdsPoints(own.at(it)!) && !isCrossed(own.at(it)!),
    )) {
      const points = road.nodes.at(end)!;
      own.at(end)!.track = circuits
        .get(roadThrough(roads, points))!
        .find(({ to }) => to > points.position)!.track;
    }
  }

  let count = 0;
  for (const { track } of [...circuits.values()].flat()) track.id ||= lettersFor(count++);

  return circuits;
}

/** AA, AB and so on, without I and O. */
function lettersFor(count: number, least = 2): string {
  const letters = 'ABCDEFGHJKLMNPQRSTUVWXYZ';

  return count > 0 || least > 0
    ? lettersFor(Math.floor(count / letters.length), least - 1) + letters[count % letters.length]
    : '';
}

function jointsOn({ nodes }: Road, roads: Roads, crossed: number[]): number[] {
  const fittings = nodes.filter(({ kind }) => kind !== 'joint');

  return fittings.slice(1).flatMap((right, at) => {
    const left = fittings[at];
    const diamonds = crossed.filter((it) => it > left.position && it < right.position);
    const hasHeel = (node: Node, way: number) => node.kind === 'points' && node.hand === way;

    /** Where the track of these points would best end, going one way. */
    function limitOf(node: Node, way: number): number {
      if (node.kind !== 'points') return node.position;

      const toDiamond = Math.min(...diamonds.map((it) => Math.abs(it - node.position) - LEAST_CLEARANCE - 1));
      const reach = hasHeel(node, way) ? clearanceAt(roads, node) + 1 : BEFORE_TOE;

      return node.position + way * (toDiamond > 0 ? Math.min(reach, toDiamond) : reach);
    }

    const [start, end] = [limitOf(left, 1), limitOf(right, -1)];
    const signal = right.kind === 'signal' ? [right.position] : [];

    if (end - start >= (diamonds.length > 0 ? 2 * LEAST_CLEARANCE : SHORTEST)) return [start, end, ...signal];
    // Trains can be on two sets of points at once only when those stand heel to heel.
    if (hasHeel(left, 1) && hasHeel(right, -1)) return [Math.round((left.position + right.position) / 2)];

    return signal;
  });
}
