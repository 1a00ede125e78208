/** A part's plan as the map that takes it in has it: moved, perhaps turned end for end, and named apart from the rest. */

import type { Direction } from '../../../shared/layout.ts';
import type { At, Plan, PlanLine, Span } from '../plan.ts';

/** All of a plan that lies on the ground. The rest are settings, which hold for a whole map. */
export type Groundwork = Pick<Plan, (typeof GROUNDWORK)[number]>;

export const GROUNDWORK = [
  'lines',
  'points',
  'diamonds',
  'edges',
  'overruns',
  'catchPoints',
  'detectors',
  'remotes',
  'signals',
  'stations',
  'boxes',
  'sections',
  'crossings',
  'routes',
  'scenery',
] as const;

export interface Placing {
  /** It goes before the name of each line. */
  id: string;
  /** It goes before the ID of each signal, track and set of points. */
  prefix: string;
  /** For stations, edges, boxes, crossings and scenery. */
  renamed: ReadonlyMap<string, string>;
  /** It is turned first, about zero, so that trains still keep to the same side. */
  reversed: boolean;
  metres: number;
  rows: number;
}

const OTHER_WAY = { left: 'right', right: 'left', both: 'both' } as const;

export function place(plan: Groundwork, placing: Placing): Groundwork {
  const { prefix, renamed, reversed, metres, rows } = placing;
  const sign = reversed ? -1 : 1;

  const position = (it: number) => Math.round((metres + sign * it) * 1000) / 1000 + 0;
  const way = <Way extends Direction>(it: Way) => (reversed ? OTHER_WAY[it] : it);
  const line = (id: string) => `${placing.id}-${id}`;
  const name = (it: string) => renamed.get(it) ?? it;
  const settings = <It extends { points: string }>(all: It[]) =>
    all.map((it) => ({ ...it, points: prefix + it.points }));

  const at = <It extends At>(it: It): It => ({ ...it, line: line(it.line), position: position(it.position) });
  const span = <It extends Span>(it: It): It => ({
    ...it,
    from: position(reversed ? it.to : it.from),
    to: position(reversed ? it.from : it.to),
  });
  const spans = <It extends Span>(all: It[]) => all.map(span).sort((a, b) => a.from - b.from);

  const placeLine = (it: PlanLine): PlanLine => ({
    ...span(it),
    id: line(it.id),
    ownId: it.id,
    row: rows + sign * it.row,
    direction: way(it.direction),
    tracks: spans(it.tracks).map((track) => ({ ...track, id: prefix + track.id })),
    speeds: spans(it.speeds),
    restrictions: spans(it.restrictions),
    gradients: spans(it.gradients).map((slope) => ({ ...slope, gradient: sign * slope.gradient })),
    drawn: undefined,
  });

  return {
    lines: plan.lines.map(placeLine),
    points: plan.points.map((it) => ({
      ...it,
      id: prefix + it.id,
      joins: [at(it.joins[0]), at(it.joins[1])],
      turnsAt: it.turnsAt === undefined ? undefined : position(it.turnsAt),
      requires: settings(it.requires),
    })),
    diamonds: plan.diamonds.map((it) => ({
      ...it,
      roads: it.roads.map((road) => ({ ...at(road), ...(road.link && { line: prefix + road.line }) })),
    })),
    edges: plan.edges.map((it) => ({ ...it, name: name(it.name), ends: it.ends.map(at) })),
    overruns: plan.overruns.map(at),
    catchPoints: plan.catchPoints.map(at),
    detectors: plan.detectors.map(at),
    remotes: plan.remotes.map((it) => ({
      ...span(it),
      id: name(it.id),
      lines: (it.lines.length > 0 ? it.lines : plan.lines.map(({ id }) => id)).map(line),
    })),
    signals: plan.signals.map((it) => ({
      ...it,
      id: prefix + it.id,
      at: at(it.at),
      facing: way(it.facing),
      ways: it.ways?.map((reversed) => reversed.map((id) => prefix + id)),
    })),
    stations: plan.stations.map((it) => ({
      ...it,
      name: name(it.name),
      platforms: it.platforms.map((platform) => ({ ...span(platform), line: line(platform.line) })),
    })),
    boxes: plan.boxes.map((it) => ({
      ...span(it),
      id: name(it.id),
      name: name(it.name),
      position: position(it.position),
      // A box works nothing of any other part, however near.
      lines: (it.lines.length > 0 ? it.lines : plan.lines.map(({ id }) => id)).map(line),
    })),
    sections: plan.sections.map((it) => ({ ...it, between: it.between.map(name) })),
    crossings: plan.crossings.map((it) => ({
      ...it,
      id: name(it.id),
      position: position(it.position),
      lines: it.lines.map(line),
    })),
    routes: plan.routes.map((it) => ({
      ...it,
      route: prefix + it.route,
      flank: it.flank && settings(it.flank),
      flankTracks: it.flankTracks?.map((track) => prefix + track),
    })),
    scenery: plan.scenery.map((it) => ({ ...span(it), name: name(it.name) })),
  };
}
