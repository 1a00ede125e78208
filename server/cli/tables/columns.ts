/** The columns of a control table, in a signal engineer's notation. Text, CSV and HTML all print these. */

import type { PointsRow, RouteRow } from './control-table.ts';
import type { ConditionalTrack, Lies, OverlapRow } from './naming.ts';

export interface Column<Row> {
  /** Its heading in CSV. */
  key: string;
  /** A heading that it shares with its neighbours. */
  group?: string;
  title: string;
  /** The lines of its cell, each a list of items. */
  lines(row: Row): string[][];
  /** A colour to show beside the words, where the format can. */
  swatch?(row: Row): string;
}

const settings = (lies: Lies): string[] => Object.entries(lies).map(([points, lie]) => `${points}${lie}`);

/** Tracks that the same points excuse share one bracket. */
function conditionals(controls: ConditionalTrack[]): string[] {
  const byExcuse = new Map<string, string[]>();

  for (const { track, unless } of controls) {
    const excuse = settings(unless).join(' or ');
    byExcuse.set(excuse, [...(byExcuse.get(excuse) ?? []), track]);
  }

  return [...byExcuse].flatMap(([excuse, tracks]) =>
    excuse === '' ? tracks : `(${tracks.join(' ')} or ${excuse})`,
  );
}

/** One line to each overlap, numbered where there is a choice so that the overlap columns read across. */
export function byOverlap<Row>(
  overlapsOf: (row: Row) => OverlapRow[],
  items: (overlap: OverlapRow) => string[],
): Column<Row>['lines'] {
  return (row) => {
    const lines = overlapsOf(row).map(items);

    return lines.length < 2 || lines.flat().length === 0
      ? lines
      : lines.map((line, index) => [`${index + 1}:`, ...line]);
  };
}

export const overlapPoints = ({ points, flank }: OverlapRow): string[] => settings({ ...flank, ...points });
export const overlapTracks = ({ tracks, foulTracks }: OverlapRow): string[] => [
  ...tracks,
  ...conditionals(foulTracks),
];

function tracksOf({ tracks, provedTracks, platformTracks }: RouteRow): string[][] {
  const runOver = tracks.map((track) => (provedTracks.includes(track) ? track : `[${track}]`));

  return platformTracks.length > 0 ? [runOver, [`${platformTracks.join(' or ')} occupied`]] : [runOver];
}

function approachOf({ automatic, approachLocking }: RouteRow): string[] {
  if (automatic) return [];

  return approachLocking.tracks.length > 0 ? conditionals(approachLocking.tracks) : ['when cleared'];
}

function releaseOf({ release }: RouteRow): string[][] {
  const waits = release.after.map(({ track, seconds }) =>
    seconds > 0 ? `${track} occupied ${Math.round(seconds)} s` : `${track} occupied`,
  );
  const after = [...new Set(waits)].join(' or ');

  switch (release.kind) {
    case 'free':
      return [];
    case 'from-red':
      return [['from red'], [after]];
    case 'flashing':
      return [['flashing yellows'], ['else from red'], [after]];
    case 'berth':
      return [[after]];
  }
}

function indicatorOf({ indicator }: RouteRow): string[] {
  if (!indicator) return [];

  return [indicator.kind === 'junction' ? `position ${indicator.position}` : `theatre ${indicator.text}`];
}

const timer = (seconds: number, applies: boolean): string[][] =>
  applies && seconds > 0 ? [[`${Math.round(seconds)} s`]] : [];

export const ROUTE_COLUMNS: Column<RouteRow>[] = [
  { key: 'id', title: 'Route', lines: (route) => [[route.id]] },
  { key: 'entrance', title: 'From', lines: (route) => [[route.entrance]] },
  { key: 'exit', title: 'To', lines: (route) => [[route.exit]] },
  { key: 'class', title: 'Class', lines: (route) => [[route.class]] },
  { key: 'points', group: 'Route', title: 'Points', lines: (route) => [settings(route.points)] },
  { key: 'tracks', group: 'Route', title: 'Tracks', lines: tracksOf },
  { key: 'flank', group: 'Flank', title: 'Points', lines: (route) => [settings(route.flank)] },
  {
    key: 'flankTracks',
    group: 'Flank',
    title: 'Tracks',
    lines: (route) => [conditionals(route.flankTrackConditions)],
  },
  {
    key: 'overlapPoints',
    group: 'Overlap',
    title: 'Points',
    lines: byOverlap((route) => route.overlaps, overlapPoints),
  },
  {
    key: 'overlapTracks',
    group: 'Overlap',
    title: 'Tracks',
    lines: byOverlap((route) => route.overlaps, overlapTracks),
  },
  {
    key: 'overlapRelease',
    group: 'Overlap',
    title: 'Timer',
    lines: (route) => timer(route.overlapReleaseSeconds, route.overlaps.length > 0 && !route.automatic),
  },
  { key: 'presets', title: 'Pre-sets', lines: (route) => [route.presets] },
  { key: 'crossings', title: 'Crossings', lines: (route) => route.crossings.map((id) => [id]) },
  { key: 'opposing', title: 'Opposing routes', lines: (route) => [route.opposing] },
  {
    key: 'approachTracks',
    group: 'Approach locking',
    title: 'Tracks',
    lines: (route) => [approachOf(route)],
  },
  {
    key: 'approachRelease',
    group: 'Approach locking',
    title: 'Timer',
    lines: (route) => timer(route.approachLocking.seconds, !route.automatic),
  },
  { key: 'release', group: 'Aspect', title: 'Release', lines: releaseOf },
  {
    key: 'bestAspect',
    group: 'Aspect',
    title: 'Limit',
    lines: (route) => (route.bestAspect === 'yellow' && route.class === 'main' ? [['yellow']] : []),
  },
  { key: 'indicator', group: 'Aspect', title: 'Indicator', lines: (route) => [indicatorOf(route)] },
];

export const POINTS_COLUMNS: Column<PointsRow>[] = [
  { key: 'id', title: 'Points', lines: (points) => [[points.id]] },
  { key: 'tracks', title: 'Locked by tracks', lines: (points) => [points.tracks] },
  { key: 'requires', title: 'Reverse needs', lines: (points) => [settings(points.requires)] },
  { key: 'normal', title: 'Locked normal by', lines: (points) => [points.lockedBy.N] },
  { key: 'reverse', title: 'Locked reverse by', lines: (points) => [points.lockedBy.R] },
];

export const NOTATION: [example: string, meaning: string][] = [
  ['101N, 101R', 'points set, locked and detected normal or reverse'],
  ['(BD or 102R)', 'tracks that must be clear unless the points are detected so'],
  ['1:, 2:', 'alternative overlaps'],
  ['[AB]', 'a track that the route runs over, but does not prove clear'],
];

/** The lines of a cell that have something on them. */
export function cellOf<Row>(column: Column<Row>, row: Row): string[][] {
  return column.lines(row).filter((items) => items.some((item) => item !== ''));
}

/** A cell on one line. */
export function cellText<Row>(column: Column<Row>, row: Row): string {
  return cellOf(column, row)
    .map((items) => items.join(' '))
    .join('; ');
}

/** Leaves out columns that are empty all the way down. */
export function columnsInUse<Row>(columns: Column<Row>[], rows: Row[]): Column<Row>[] {
  return columns.filter((column) => rows.some((row) => cellOf(column, row).length > 0));
}
