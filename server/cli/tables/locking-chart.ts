/** Each lever frame's locking chart, and the block lines that come to it, with numbers and names in place of indices. */

import {
  otherEnd,
  sectionOf,
  type BlockControl,
  type BlockWorking,
  type Lever,
  type LeverKind,
} from '../../../shared/frames.ts';
import { NONE, type Layout, type Lie } from '../../../shared/layout.ts';
import { TICKS_PER_SECOND } from '../../../shared/units.ts';
import type { Tables } from '../../plan/tables.ts';
import type { Naming, OverlapRow } from './naming.ts';

const COLOURS: Record<LeverKind, string> = {
  stop: 'red',
  shunt: 'red',
  distant: 'yellow',
  points: 'black',
  lock: 'blue',
  gates: 'brown',
  king: 'light brown',
  spare: 'white',
};

export interface ElectricLocks {
  /** The box whose acceptance frees it for one pull. */
  freedBy: { box: string; working: BlockWorking } | null;
  /** It does not move while one of these is occupied. */
  tracks: string[];
  /** It holds the locking this long, if put back in front of a train. */
  backLockSeconds: number;
  /** It stops short of the end of its stroke until its points are detected. */
  detection: boolean;
  /** The block lines whose clearing points hold it, once a train is accepted. */
  clearingPoints: string[];
}

export interface LeverRow {
  box: string;
  number: number;
  kind: LeverKind;
  colour: string;
  plate: string;
  /** The route, distant or points. */
  works: string | null;
  releasedBy: number[];
  locksNormal: number[];
  locksBothWays: number[];
  releases: number[];
  electricLocks: ElectricLocks;
  power: boolean;
  repeated: boolean;
}

/** One line of a block section, as the box that accepts its trains has it. */
export interface BlockRow {
  id: string;
  from: string;
  to: string;
  line: string;
  working: BlockWorking;
  sectionSignals: string[];
  distant: string | null;
  home: string;
  berth: string | null;
  clearingMetres: number;
  /** What is held for it, one for each lie of the facing points. Each runs on to the end of a track. */
  clearingPoints: OverlapRow[];
  controls: BlockControl[];
  plunger: boolean;
  tunnelWire: boolean;
}

export interface FrameRow {
  id: string;
  name: string;
  switchesOut: boolean;
  levers: LeverRow[];
  blocks: BlockRow[];
}

export function lockingCharts(layout: Layout, tables: Tables, naming: Naming): FrameRow[] {
  const { levers, sectionEnds } = tables;

  return layout.boxes.flatMap(({ id, name, kind }, box) => {
    if (kind !== 'frame') return [];

    const ends = [...sectionEnds.keys()].filter((end) => sectionEnds[end].box === box);

    return {
      id,
      name,
      switchesOut: ends.some((end) => sectionEnds[end].through !== NONE),
      levers: levers.flatMap((lever, at) => (lever.box === box ? leverRow(layout, tables, naming, at) : [])),
      blocks: ends
        .filter((end) => sectionEnds[end].line !== NONE)
        .map((end) => blockRow(layout, tables, naming, end)),
    };
  });
}

/** The tables hold each lock once, on the lever that needs it. A chart shows it against both. */
function leverRow(layout: Layout, tables: Tables, naming: Naming, index: number): LeverRow {
  const { levers } = tables;
  const lever = levers[index];
  const numbers = (indices: number[]) =>
    [...new Set(indices.map((at) => levers[at].number))].sort((a, b) => a - b);
  const needed = (of: Lever, lie: Lie) => of.needs.filter((it) => it.lie === lie).map((it) => it.lever);
  const needing = (lie: Lie) => [...levers.keys()].filter((at) => needed(levers[at], lie).includes(index));
  const works =
    tables.routes[lever.route] ??
    layout.signals[lever.signal] ??
    layout.points[lever.points] ??
    layout.crossings[lever.crossing];

  return {
    box: layout.boxes[lever.box].name,
    number: lever.number,
    kind: lever.kind,
    colour: COLOURS[lever.kind],
    plate: lever.plate,
    works: works?.id ?? null,
    releasedBy: numbers(needed(lever, 'R')),
    locksNormal: numbers([...needed(lever, 'N'), ...needing('N')]),
    locksBothWays: numbers(lever.holds),
    releases: numbers(needing('R')),
    electricLocks: electricLocksOf(layout, tables, naming, lever),
    power: lever.power,
    repeated: lever.repeated,
  };
}

function electricLocksOf(layout: Layout, tables: Tables, naming: Naming, lever: Lever): ElectricLocks {
  const route = lever.route === NONE ? undefined : tables.routes[lever.route];
  const section = route && route.block !== NONE ? tables.sections[sectionOf(route.block)] : undefined;
  const holders = lever.kind === 'points' ? tables.locks[lever.points].map(({ claim }) => claim.route) : [];

  return {
    freedBy:
      route && section?.controls.includes('line-clear')
        ? { box: layout.boxes[tables.sectionEnds[route.block].box].name, working: section.working }
        : null,
    tracks: naming.tracks(route?.provedTracks ?? layout.points[lever.points]?.tracks ?? []),
    backLockSeconds: (route?.approachTicks ?? 0) / TICKS_PER_SECOND,
    detection: lever.kind === 'points',
    clearingPoints: naming.routes(holders.filter((held) => tables.routes[held].entrance === NONE)),
  };
}

function blockRow(layout: Layout, tables: Tables, naming: Naming, end: number): BlockRow {
  const { box, line, sectionSignals, distant, home, berth, acceptance } = tables.sectionEnds[end];
  const { working, controls, clearing, tunnelWire } = tables.sections[sectionOf(end)];
  const { id, overlaps } = tables.routes[acceptance];

  return {
    id,
    from: layout.boxes[tables.sectionEnds[otherEnd(end)].box].name,
    to: layout.boxes[box].name,
    line: layout.lines[line].id,
    working,
    sectionSignals: sectionSignals.map((signal) => layout.signals[signal].id),
    distant: layout.signals[distant]?.id ?? null,
    home: layout.signals[home].id,
    berth: layout.tracks[berth]?.id ?? null,
    clearingMetres: Math.round(clearing),
    clearingPoints: overlaps.map((overlap) => naming.overlap(overlap)),
    controls,
    plunger: layout.signals[home].plunger,
    tunnelWire,
  };
}
