/**
 * A game's state is linked to its map by index. A compiler that numbered the same map's routes or levers differently
 * would put every lock on the wrong thing, so a snapshot carries a digest of the numbering that it was taken under.
 */

import { createHash } from 'node:crypto';
import { Game, type Snapshot } from '../game/game.ts';
import type { RailwayMap } from '../plan/railway-map.ts';
import { pack, SaveError } from './save-format.ts';

export interface SavedSnapshot extends Snapshot {
  numbering: string;
}

export const packSnapshot = (game: Game): Uint8Array =>
  pack({ ...game.snapshot(), numbering: numberingOf(game.map) } satisfies SavedSnapshot);

export function gameFrom(map: RailwayMap, snapshot: SavedSnapshot): Game {
  if (snapshot.numbering !== numberingOf(map))
    throw new SaveError("This game's save does not fit its map as this Lineclear reads it.");

  return new Game(map, snapshot);
}

function numberingOf({ layout, tables, timetable }: RailwayMap): string {
  const { tracks, points, signals, exits, boxes } = layout;
  const numbering = [
    ...[tracks, points, signals, exits, boxes, timetable.workings].map((all) => all.map(({ id }) => id)),
    layout.segments.map(({ line, from, to }) => [line, from, to]),
    tables.routes.map(({ id, sections, overlaps }) => [id, sections.length, overlaps.length]),
    tables.levers.map(({ box, number, signal, route, points }) => [box, number, signal, route, points]),
    tables.sectionEnds.map(({ box, line }) => [box, line]),
  ];

  return createHash('sha256').update(JSON.stringify(numbering)).digest('base64url');
}
