/** Lists the places where a route can end, and names each as briefly as will tell it from the rest. */

import { lengthOf, positionOn, runsWithTraffic, segmentOf } from '../../../shared/courses.ts';
import { NONE, type Exit, type Layout } from '../../../shared/layout.ts';

export function addExits(layout: Layout): void {
  const exits: Exit[] = [];

  layout.signals.forEach(({ id, type, course }, signal) => {
    if (type !== 'distant') exits.push({ id, kind: 'signal', course, signal });
  });

  const lineOf = (course: number) => layout.lines[layout.segments[segmentOf(course)].line].id;
  const lineEnds = layout.ends.flatMap((end, course): Exit[] => {
    // A signal at the very end of a line is the exit there.
    if (layout.signalAt[course] !== NONE && end.kind === 'buffer') return [];
    if (end.kind === 'buffer') return [{ id: lineOf(course), kind: 'buffer', course, signal: NONE }];
    if (end.kind !== 'edge' || !runsWithTraffic(layout, course)) return [];

    return [{ id: layout.edges[end.edge].name, kind: 'edge', course, signal: NONE }];
  });

  const uses = new Map<string, number>();
  for (const { id } of [...layout.signals, ...lineEnds]) uses.set(id, (uses.get(id) ?? 0) + 1);

  for (const exit of lineEnds) {
    const position = positionOn(layout, exit.course, lengthOf(layout, exit.course));
    exits.push(uses.get(exit.id) === 1 ? exit : { ...exit, id: `${lineOf(exit.course)}@${position}` });
  }

  layout.exits = exits;

  // Where a signal and an edge share a course's end, the signal is met first.
  for (const [index, exit] of [...exits.entries()].reverse()) layout.exitAt[exit.course] = index;
}
