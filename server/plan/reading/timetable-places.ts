/** The stations, edges, platforms and lines that a timetable names. */

import { segmentOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import type { Call, Place } from '../../../shared/timetable.ts';
import type { Problems } from '../problems.ts';
import type { Row } from './timetable-rows.ts';
import { alternatives, quoted, suggestion } from './wording.ts';

export type Whereabouts = Pick<Call, 'place' | 'platform' | 'line'>;

const loosely = (name: string): string =>
  name
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .replaceAll('’', "'")
    .replace(/^(\d+)[.,]0+$/, '$1');

/** Things by name. Capitals, and the decimals that a spreadsheet adds, matter only where they tell two apart. */
export class Names<T> {
  private readonly exact: Map<string, T>;
  private readonly loose = new Map<string, T | undefined>();

  constructor(entries: [name: string, thing: T][]) {
    this.exact = new Map(entries);

    for (const [name, thing] of this.exact) {
      const key = loosely(name);
      this.loose.set(key, this.loose.has(key) ? undefined : thing);
    }
  }

  get all(): string[] {
    return [...this.exact.keys()];
  }

  find(name: string): T | undefined {
    return this.exact.get(name) ?? this.loose.get(loosely(name));
  }
}

interface Known {
  name: string;
  place: Place;
  /** A station's platforms, or an edge's lines. */
  roads: Names<number>;
}

export class Places {
  private readonly names: Names<Known>;

  constructor(layout: Layout) {
    const stations = layout.stations.map(({ name, platforms }, index): Known => ({
      name,
      place: { kind: 'station', index },
      roads: new Names(platforms.map((platform) => [layout.platforms[platform].id, platform])),
    }));
    const linesAt = linesAtEdges(layout);
    const edges = layout.edges.map(({ name }, index): Known => ({
      name,
      place: { kind: 'edge', index },
      roads: new Names(linesAt[index].map((line) => [layout.lines[line].id, line])),
    }));

    this.names = new Names([...stations, ...edges].map((known) => [known.name, known]));
  }

  read(row: Row, problems: Problems): Whereabouts | undefined {
    const known = this.names.find(row.place);

    if (!known) {
      const fault = row.place
        ? `There is no station or edge called ${quoted(row.place)}.`
        : 'This row has no place.';
      problems.error(row.source, fault, suggestion(row.place, this.names.all));
      return undefined;
    }

    const { name, place, roads } = known;
    const road = row.platform === '' ? NONE : roads.find(row.platform);

    if (road === undefined) {
      const fault = `${name} has no ${place.kind === 'edge' ? 'line' : 'platform'} ${quoted(row.platform)}.`;
      problems.error(
        row.source,
        fault,
        `Use ${alternatives(roads.all)}, or leave the platform empty for any.`,
      );
    }

    return place.kind === 'edge'
      ? { place, platform: NONE, line: road ?? NONE }
      : { place, platform: road ?? NONE, line: NONE };
  }
}

/** By edge. */
function linesAtEdges(layout: Layout): number[][] {
  const lines: number[][] = layout.edges.map(() => []);

  layout.ends.forEach((end, course) => {
    if (end.kind === 'edge') lines[end.edge].push(layout.segments[segmentOf(course)].line);
  });

  return lines;
}
