/** How a map's lines are joined: to each other by points, and to the world by edges. */

import type { Lie } from '../../../shared/layout.ts';
import type { At, Plan, PlanPoints } from '../plan.ts';
import type { Problems } from '../problems.ts';
import type { WrittenMap } from './map-format.ts';
import { readPoint } from './read-drawing.ts';
import { atText, type Lines } from './read-lines.ts';
import { quoted, suggestion } from './wording.ts';
import { valuesIn, type Entry, type Value } from './written.ts';

export function readSettings(written: Entry<string, Value<Lie>>[]): { points: string; lie: Lie }[] {
  return written.flatMap(({ key, item }) => (item.value ? { points: key, lie: item.value } : []));
}

export function readPoints(written: WrittenMap, lines: Lines, problems: Problems): PlanPoints[] {
  const ids = (written.points ?? []).map(({ key }) => key);

  return (written.points ?? []).flatMap(({ source, key: id, item }) => {
    const requires = item.requires ?? [];
    checkRequirements(id, requires, ids, problems);
    if (!item.joins) return [];

    const [first, second] = item.joins.map((end) => lines.locate(end, `An end of points ${id}`));

    if (item.joins.length !== 2) {
      const fault = `Points ${id} must join two places, not ${item.joins.length}.`;
      problems.error(source, fault, 'Write "joins: [line@position, line@position]".');
    }
    if (!first || !second) return [];

    if (first.line === second.line) {
      problems.error(
        source,
        `Points ${id} join line ${first.line.id} to itself.`,
        'Put one end on another line.',
      );
    }

    return {
      source,
      id,
      joins: [first.at, second.at],
      turnsAt: item['turns-at']?.value,
      speed: item.speed?.value ?? Math.min(first.line.speed, second.line.speed),
      flyover: written.diamonds !== undefined || (item.flyover?.value ?? false),
      requires: readSettings(requires),
      workedBy: item['worked-by']?.value ?? 'box',
      ...(item.drawn && { drawn: item.drawn.flatMap((bend) => readPoint(bend, source, problems)) }),
    };
  });
}

function checkRequirements(
  id: string,
  requires: Entry<string, unknown>[],
  ids: string[],
  problems: Problems,
): void {
  for (const { source, key } of requires) {
    if (key === id) problems.error(source, `Points ${id} require themselves.`, 'Name other points.');
    else if (!ids.includes(key)) {
      const others = ids.filter((other) => other !== id);
      problems.error(source, `Points ${id} require unknown points, ${quoted(key)}.`, suggestion(key, others));
    }
  }
}

/** A road that names points, and no line, is their link. */
export function readDiamonds(written: WrittenMap, lines: Lines, problems: Problems): Plan['diamonds'] {
  const links = new Set(written.points?.map(({ key }) => key));
  for (const { key } of written.lines ?? []) links.delete(key);

  return (written.diamonds ?? []).map((roads) => {
    const source = roads[0]?.source ?? written.source;

    if (roads.length !== 2) {
      const remedy = 'Write a place on each, such as [up@2700, 101@2700].';
      problems.error(source, `A diamond has two roads, not ${roads.length}.`, remedy);
    }

    return {
      source,
      roads: roads.flatMap((road) => {
        const link = links.has(road.value?.line ?? '');
        const at = link ? road.value : lines.locate(road, 'A diamond')?.at;

        return at ? { ...at, link } : [];
      }),
    };
  });
}

export function readLineEnds(
  written: WrittenMap,
  lines: Lines,
  problems: Problems,
): Pick<Plan, 'edges' | 'overruns'> {
  const uses = new Map<string, string>();

  const claim = (end: Value<At>, what: string): At[] => {
    const found = lines.locate(end, what);
    if (!found) return [];

    const { at, line } = found;
    const earlier = uses.get(atText(at));

    if (at.position !== line.from && at.position !== line.to) {
      const remedy = `Write ${line.id}@${line.from} or ${line.id}@${line.to}.`;
      problems.error(end.source, `${what} is at ${atText(at)}, which is not an end of that line.`, remedy);
    } else if (earlier) {
      const fault = `${atText(at)} is used twice. ${earlier} is already there.`;
      problems.error(end.source, fault, 'Give each end of a line to one edge or overrun.');
    }

    uses.set(atText(at), what);
    return [at];
  };

  const edges = (written.edges ?? []).map(({ source, key: name, item }) => {
    const { ends = [], tiploc = [] } = Array.isArray(item) ? { ends: item } : item;

    if (ends.length === 0) {
      problems.error(
        source,
        `Edge ${name} has no lines.`,
        'List the ends that it takes, such as [up@0, down@0].',
      );
    }

    return {
      source,
      name,
      ends: ends.flatMap((end) => claim(end, `Edge ${name}`)),
      tiplocs: valuesIn(tiploc),
    };
  });

  const overruns = (written.overruns ?? []).flatMap((end) =>
    claim(end, 'An overrun').map((at) => ({ source: end.source, ...at })),
  );

  return { edges, overruns };
}

export function readCatchPoints(written: WrittenMap, lines: Lines, problems: Problems): Plan['catchPoints'] {
  return (written['catch-points'] ?? []).flatMap((place) => {
    const found = lines.locate(place, 'A set of catch points');
    if (!found) return [];

    if (found.line.direction === 'both') {
      const fault = `The catch points at ${atText(found.at)} are on a two-way line, and would derail trains going one way.`;
      problems.error(place.source, fault, 'Give the line a direction, or take them out.');
    }

    return { source: place.source, ...found.at };
  });
}
