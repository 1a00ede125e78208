/** Finds what lies in the area of each remote interlocking. */

import { positionOn, segmentOf } from '../../../shared/courses.ts';
import type { Layout, Remote } from '../../../shared/layout.ts';
import type { Plan } from '../plan.ts';
import type { Problems } from '../problems.ts';

const where = <Item>(items: Item[], test: (item: Item) => boolean): number[] =>
  [...items.keys()].filter((index) => test(items[index]));

export function addRemotes(plan: Plan, layout: Layout, problems: Problems): void {
  for (const { source, id, from, to, lines } of plan.remotes) {
    const holds = (line: number, position: number) =>
      position >= from && position <= to && (lines.length === 0 || lines.includes(layout.lines[line].id));
    const holdsTurnout = (turnout: number) => {
      const { toe } = layout.turnouts[turnout];

      return holds(layout.segments[segmentOf(toe)].line, positionOn(layout, toe, 0));
    };

    const signals = where(layout.signals, ({ line, position }) => holds(line, position));
    const points = where(layout.points, ({ turnouts }) => turnouts.some(holdsTurnout));
    const tracks = where(layout.tracks, ({ segments }) =>
      segments.map((it) => layout.segments[it]).some((it) => holds(it.line, (it.from + it.to) / 2)),
    );
    const boxes = new Set([
      ...signals.map((it) => layout.signals[it].box),
      ...points.map((it) => layout.points[it].box),
    ]);
    const [box] = boxes;
    const sharesWith = (other: Remote) =>
      other.signals.some((it) => signals.includes(it)) || other.points.some((it) => points.includes(it));
    const rival = layout.remotes.find(sharesWith);
    const error = (fault: string, remedy: string) =>
      problems.error(source, `Remote interlocking ${id} ${fault}.`, remedy);

    if (signals.length === 0) error('has no signals', 'Widen its span.');
    else if (boxes.size > 1 || layout.boxes[box].kind !== 'panel')
      error('is not all worked from one panel', 'Keep its span within the area of a panel.');
    else if (rival) error(`overlaps ${rival.id}`, 'Shorten one of them.');
    else layout.remotes.push({ id, box, signals, points, tracks });
  }
}
