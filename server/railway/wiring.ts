/** Who reads what: the indexes that let a change wake only the routes and signals that it can affect. */

import { NONE, type Layout } from '../../shared/layout.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { claimsOf } from '../plan/routes/claims.ts';
import type { Release, Route, Trigger } from '../plan/tables.ts';
import { wireFrames, type FrameWiring } from './boxes/wiring.ts';
import { wireLineside, type LinesideWiring } from './lineside/wiring.ts';
import { findFoulingZones, type FoulingZone } from './trains/fouling.ts';
import { plainLineOf, type PlainLine } from './trains/plain-line.ts';

export interface Wiring {
  routesByTrack: number[][];
  routesByPoints: number[][];
  distantsByTrack: number[][];
  distantsByPoints: number[][];
  /** By signal: the signals whose aspects depend on what it shows. */
  readers: number[][];
  /** By track: the signals that it is the berth of. */
  signalsByBerth: number[][];
  /** By segment. */
  foulingZones: FoulingZone[][];
  plainLine: PlainLine;
  frames: FrameWiring;
  lineside: LinesideWiring;
  ids: Record<
    'signal' | 'points' | 'track' | 'exit' | 'working' | 'box' | 'section' | 'remote' | 'crossing',
    Map<string, number>
  >;
}

const cache = new WeakMap<RailwayMap, Wiring>();

export function wiringOf(map: RailwayMap): Wiring {
  let wiring = cache.get(map);
  if (!wiring) cache.set(map, (wiring = wire(map)));

  return wiring;
}

function wire(map: RailwayMap): Wiring {
  const { layout, tables, timetable } = map;
  const frames = wireFrames(map);
  const index = (items: { id: string }[]) => new Map(items.map(({ id }, at) => [id, at]));
  const invert = <T>(size: number, items: T[], keysOf: (item: T, at: number) => number[]) => {
    const lists: number[][] = Array.from({ length: size }, () => []);

    items.forEach((item, at) => {
      for (const key of new Set(keysOf(item, at))) if (key !== NONE) lists[key].push(at);
    });

    return lists;
  };

  const signalsRead = (signal: number): number[] => [
    ...tables.routesFrom[signal].flatMap((route) => signalsReadBy(layout, tables.routes[route])),
    ...tables.presetBy[signal].map((route) => tables.routes[route].entrance),
    ...(tables.levers[frames.distantLever[signal]]?.needs ?? []).map(
      ({ lever }) => tables.levers[lever].signal,
    ),

    // An outer distant looks past the inner one, to the home.
    ...tables.readings[signal].flatMap((it) => [it, ...tables.readings[it.signal]]).map((it) => it.signal),
  ];

  return {
    plainLine: plainLineOf(layout),
    routesByTrack: invert(layout.tracks.length, tables.routes, tracksReadBy),
    routesByPoints: invert(layout.points.length, tables.routes, pointsReadBy),
    distantsByTrack: invert(layout.tracks.length, tables.readings, (readings) =>
      readings.flatMap(({ tracks }) => tracks),
    ),
    distantsByPoints: invert(layout.points.length, tables.readings, (readings) =>
      readings.flatMap((reading) => reading.points.map(({ points }) => points)),
    ),
    readers: invert(layout.signals.length, layout.signals, (_, signal) => signalsRead(signal)),
    signalsByBerth: invert(layout.tracks.length, layout.signals, ({ course }) => [
      layout.segments[course >> 1].track,
    ]),
    foulingZones: findFoulingZones(layout),
    frames,
    lineside: wireLineside(map),
    ids: {
      signal: index(layout.signals),
      points: index(layout.points),
      track: index(layout.tracks),
      exit: index(layout.exits),
      working: index(timetable.workings),
      box: index(layout.boxes),
      section: index(tables.sections),
      remote: index(layout.remotes),
      crossing: index(layout.crossings),
    },
  };
}

const controlsOf = (route: Route) => [...route.flankTracks, ...route.overlaps.flatMap((it) => it.foulTracks)];

function triggersOf(release: Release): Trigger[] {
  if (release.kind === 'free') return [];

  return release.kind === 'flashing' ? [...release.triggers, ...release.tooLate] : release.triggers;
}

function tracksReadBy(route: Route): number[] {
  return [
    route.berth,
    ...route.provedTracks,
    ...route.overlaps.flatMap((overlap) => overlap.tracks),
    ...[...route.sections, ...controlsOf(route), ...triggersOf(route.release)].map(({ track }) => track),
  ];
}

function pointsReadBy(route: Route): number[] {
  return [
    ...claimsOf(route).flatMap((claim) => [...claim.points, ...claim.flank]),
    ...controlsOf(route).flatMap((control) => control.unless),
  ].map(({ points }) => points);
}

function signalsReadBy(layout: Layout, route: Route): number[] {
  return [layout.exits[route.exit].signal, ...route.distants, ...route.opposingSignals];
}
