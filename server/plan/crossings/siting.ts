/** Puts each level crossing on the layout. Its box is settled once the routes are known. */

import { ROAD_WIDTH, type Crossing } from '../../../shared/crossings.ts';
import type { Layout, Spot } from '../../../shared/layout.ts';
import type { Plan, PlanCrossing, Span } from '../plan.ts';
import type { Problems } from '../problems.ts';

export function siteCrossings(plan: Plan, layout: Layout, problems: Problems): Crossing[] {
  return plan.crossings.map((written) => {
    const { id, kind, position, source } = written;
    const inTheWay = obstacleTo(plan, layout, written);

    if (inTheWay)
      problems.error(source, `The road at crossing ${id} runs into ${inTheWay}.`, 'Move it clear.');

    const spots = written.lines.flatMap((line): Spot | [] => {
      const segment = layout.segments.findIndex(
        (it) => !it.link && layout.lines[it.line].id === line && it.from <= position && position < it.to,
      );

      return segment < 0 ? [] : { segment, offset: position - layout.segments[segment].from };
    });

    return { id, kind, position, spots, box: 0 };
  });
}

function obstacleTo(plan: Plan, layout: Layout, crossing: PlanCrossing): string | undefined {
  const { position, lines } = crossing;
  const meets = ({ from, to }: Span) => from < position + ROAD_WIDTH / 2 && to > position - ROAD_WIDTH / 2;
  const isCrossed = (line: number) => lines.includes(layout.lines[line].id);

  const signal = layout.signals.find(
    (it) => isCrossed(it.line) && meets({ from: it.position, to: it.position }),
  );
  const points = plan.points.find(
    ({ joins: [one, other] }) =>
      [one, other].some(({ line }) => lines.includes(line)) &&
      meets({ from: Math.min(one.position, other.position), to: Math.max(one.position, other.position) }),
  );
  const platform = layout.platforms.find(
    (it) => isCrossed(it.line) && meets(it) && !layout.stations[it.station].yard,
  );
  const structure = layout.scenery.find((it) => it.kind !== 'town' && it.kind !== 'wood' && meets(it));
  const other = plan.crossings.find(
    (it) =>
      it !== crossing &&
      Math.abs(it.position - position) < ROAD_WIDTH &&
      it.lines.some((line) => lines.includes(line)),
  );

  if (signal) return `signal ${signal.id}`;
  if (points) return `${points.id} points`;
  if (platform) return `platform ${platform.id} at ${layout.stations[platform.station].name}`;
  if (structure) return structure.name || `the ${structure.kind}`;

  return other && `crossing ${other.id}`;
}
