/** The other maps that a map is made from. Each is read as it would be alone, and then put in its place. */

import type { Practice } from '../../../shared/layout.ts';
import type { Stock } from '../../../shared/stock.ts';
import { isWithinCounts } from '../limits.ts';
import type { Plan, PlanBox, PlanPoints } from '../plan.ts';
import type { Problems, Source } from '../problems.ts';
import type { WrittenMap, WrittenPart } from '../reading/map-format.ts';
import { quoted, suggestion } from '../reading/wording.ts';
import { checkNamesApart, edgesLeft, endsOf, linksBetween, misfit, together } from './joining.ts';
import { place, type Groundwork, type Placing } from './placing.ts';

const MOST_PARTS = 100;

/** The plan of the map that a part names; or undefined, once the reason is among the problems. */
export type PlanOfPart = (ref: string, source: Source) => Plan | undefined;

export interface Parts {
  ground: Groundwork;
  stock: Stock[];
  /** For each part that names no boxes: the panel that it would be alone. */
  panels: PlanBox[];
  /** False if any could not be read or placed, so that what refers to it cannot be checked. */
  whole: boolean;
}

export function readParts(
  written: WrittenMap,
  practice: Practice,
  planOf: PlanOfPart,
  problems: Problems,
): Parts {
  const parts: Parts = { ground: together([]), stock: [], panels: [], whole: false };
  const entries = written.parts ?? [];

  if (entries.length > MOST_PARTS) {
    problems.error(entries[MOST_PARTS].source, `The map has more than ${MOST_PARTS} parts.`, 'Use fewer.');
    return parts;
  }

  for (const { source, key: id, item } of entries) {
    const plan = item.map?.value === undefined ? undefined : planOf(item.map.value, item.map.source);
    const placed = plan && placeBeside(parts.ground, plan, id, item, problems);
    if (!plan || !placed) return parts;

    if ((plan.practice === 'indian') !== (practice === 'indian')) {
      const fault = `Part ${id} is in ${plan.practice} practice, which cannot be mixed with ${practice}.`;
      problems.error(source, fault, 'Use parts whose signals mean the same.');
    }

    const earlier = { ...parts.ground, edges: edgesLeft(parts.ground, placed.points) };
    const later = { ...placed, edges: edgesLeft(placed, placed.points) };

    checkNamesApart(earlier, later, source, problems);
    parts.ground = together([earlier, later]);
    if (!isWithinCounts(parts.ground, source, problems)) return parts;

    parts.stock.push(...plan.stock);
    if (plan.boxes.length === 0) parts.panels.push(panelFor(id, plan.name, placed, source));
  }

  return { ...parts, whole: true };
}

/** Its points include the links that join it on. */
function placeBeside(
  earlier: Groundwork,
  plan: Plan,
  id: string,
  item: WrittenPart,
  problems: Problems,
): Groundwork | undefined {
  const placing: Placing = {
    id,
    prefix: item.prefix?.value ?? '',
    renamed: namesChanged(plan, item, problems),
    reversed: item.reversed?.value ?? false,
    metres: item.at?.value ?? 0,
    rows: item.row?.value ?? 0,
  };
  const links: PlanPoints[] = [];

  for (const [index, { source, key, item: to }] of (item.join ?? []).entries()) {
    const ours = edgeCalled(key, plan, source, `Part ${id}`, problems);
    const theirs =
      to.value === undefined ? NO_EDGE : edgeCalled(to.value, earlier, source, 'What is above it', problems);
    if (ours === NO_EDGE || theirs === NO_EDGE) return undefined;

    const theirEnds = endsOf(earlier, earlier.edges[theirs]);
    const ourEnds = () => {
      const placed = place(plan, placing);
      return endsOf(placed, placed.edges[ours]);
    };
    const reason = misfit(ourEnds(), theirEnds);
    const [[first], [target]] = [ourEnds(), theirEnds];
    const [metres, rows] = [target.position - first.position, target.of.row - first.of.row];
    const isFixed = index > 0 || item.at !== undefined || item.row !== undefined;

    if (reason ?? (isFixed && (metres !== 0 || rows !== 0))) {
      const fault = `${key} cannot be joined to ${to.value}: ${reason ?? 'they are not in the same place'}.`;
      problems.error(
        source,
        fault,
        reason ? 'Join other edges, or reverse the part.' : 'Let one join place the part.',
      );
      return undefined;
    }

    placing.metres += metres;
    placing.rows += rows;
    links.push(...linksBetween(ourEnds(), theirEnds, source));
  }

  const placed = place(plan, placing);

  return { ...placed, points: [...placed.points, ...links] };
}

const NO_EDGE = -1;

function edgeCalled(
  name: string,
  { edges }: Groundwork,
  source: Source,
  whose: string,
  problems: Problems,
): number {
  const names = edges.map((edge) => edge.name);

  if (!names.includes(name))
    problems.error(source, `${whose} has no free edge ${quoted(name)}.`, suggestion(name, names));

  return names.indexOf(name);
}

function namesChanged(plan: Plan, { rename = [] }: WrittenPart, problems: Problems): Map<string, string> {
  const named = [...plan.stations, ...plan.edges, ...plan.boxes, ...plan.scenery];
  const known = [
    ...plan.remotes.map(({ id }) => id),
    ...named.map(({ name }) => name),
    ...[...plan.boxes, ...plan.crossings].map(({ id }) => id),
  ];

  for (const { source, key } of rename.filter((it) => !known.includes(it.key)))
    problems.error(
      source,
      `${plan.name} has nothing called ${quoted(key)} to rename.`,
      suggestion(key, known),
    );

  return new Map(rename.map(({ key, item }) => [key, item.value ?? key]));
}

function panelFor(id: string, name: string, { lines }: Groundwork, source: Source): PlanBox {
  const [from, to] = [Math.min(...lines.map((it) => it.from)), Math.max(...lines.map((it) => it.to))];
  const position = (from + to) / 2;

  return {
    source,
    id,
    name,
    from,
    to,
    position,
    lines: lines.map((it) => it.id),
    kind: 'panel',
    switchesOut: false,
  };
}

/** The map's own boxes take over whichever parts they reach, and each other part stays a panel by itself. */
export function withParts(
  own: Groundwork,
  { ground, panels }: Parts,
  source: Source,
  problems: Problems,
): Groundwork {
  const parts = { ...ground, edges: edgesLeft(ground, own.points) };
  const isReached = (panel: PlanBox) =>
    own.boxes.some(
      ({ from, to, lines }) =>
        from < panel.to &&
        to > panel.from &&
        (lines.length === 0 || lines.some((it) => panel.lines.includes(it))),
    );

  parts.boxes = [...parts.boxes, ...panels.filter((panel) => !isReached(panel))];
  checkNamesApart(parts, own, source, problems);

  return together([parts, own]);
}
