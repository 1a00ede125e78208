/** The ways in which a game comes into memory: new, as a copy of an exercise, resumed, or taken over from another. */

import { isDeepStrictEqual } from 'node:util';
import type { Post } from '../../shared/posts.ts';
import { firstBoxOf, Game } from '../game/game.ts';
import { mapFrom, remakeMap, type MapSource, type SourcedMap } from '../library/load-map.ts';
import { newRecordingId, type Members } from '../store/keys.ts';
import { SaveError, type Company, type SavedCopy } from '../store/save-format.ts';
import type { Save } from '../store/saves.ts';
import { restore } from '../store/turns.ts';
import { mapToResume } from '../workshop/workshop.ts';

export interface Setting {
  map: SourcedMap;
  game: Game;
  company: Company;
  members: Members;
  paused: boolean;
  recording: string;
  /** What the store holds of it, if anything. */
  stored?: { revision: number; fileBytes: number; snapshotTick: number };
}

const REMADE_KEPT = 8;

/** The latest first. Without these, each copy of an instructor's own exercise would compile its map afresh. */
const remade: SourcedMap[] = [];

const nobody = (): Company => ({ players: [], arrivals: 0, credits: [], log: [], speed: 1, private: false });

/** From a seed, or a game that is under way. With `playNow`, the first to join is put in a box, with a train approaching. */
export function newGame(map: SourcedMap, from: number | Game, playNow: boolean): Setting {
  const game = typeof from === 'number' ? new Game(map, from) : from;
  const company = nobody();

  if (playNow) {
    const firstPost: Post = { kind: 'box', id: firstBoxOf(map) };

    game.setHeld(firstPost, true);
    game.runToFirstDecision(firstPost.id);
    company.firstPost = firstPost;
  }

  return { map, game, company, members: new Map(), paused: false, recording: newRecordingId() };
}

/** `game` stands at the start of the map's exercise. */
export function newCopy(map: SourcedMap, game: Game, copy: SavedCopy, speed: number): Setting {
  const company = { ...nobody(), speed, private: true, copy };
  const members: Members = new Map(
    copy.instructor === undefined ? [] : [[copy.instructor, { owner: false }]],
  );

  return { map, game, company, members, paused: true, recording: newRecordingId() };
}

export async function resumedGame(save: Save, served: readonly SourcedMap[]): Promise<Setting> {
  const { recording, revision, fileBytes, company, members, moment } = save;
  const map = save.map.uploaded ? await uploadedMap(save.map) : mapOf(save.map, served);
  const stored = { revision, fileBytes, snapshotTick: moment.snapshot.railway.tick };

  return { map, game: restore(map, moment), company, members, paused: true, recording, stored };
}

/** It has the railway of the other game, and none of its people. */
export async function takenOverGame(save: Save, served: readonly SourcedMap[]): Promise<Setting> {
  const { map, game } = await resumedGame(save, served);
  const company = { ...nobody(), private: save.company.private };

  return { map, game, company, members: new Map(), paused: true, recording: newRecordingId() };
}

const isSame = (one: MapSource, other: MapSource): boolean =>
  one.id === other.id &&
  one.map === other.map &&
  isDeepStrictEqual(one.parts, other.parts) &&
  one.timetable === other.timetable &&
  one.from === other.from &&
  one.exercise?.id === other.exercise?.id &&
  one.exercise?.text === other.exercise?.text;

/** A map that has not been edited since is shared with its other games, and so is one that was remade lately. */
export function mapOf(saved: MapSource, served: readonly SourcedMap[]): SourcedMap {
  const known = [...served.flatMap((map) => [map, ...map.exercises, ...map.lessons]), ...remade];
  const same = known.find(({ source }) => isSame(source, saved));
  if (same) return same;
  if (saved.from !== undefined) return mapFrom(mapOf({ ...saved, from: undefined }, served), saved.from);

  const { map, errors } = remakeMap(saved);
  if (!map) throw new SaveError(`This game's map can no longer be read. ${errors[0].message}`);

  return keptAsRemade(map);
}

async function uploadedMap(saved: MapSource): Promise<SourcedMap> {
  return (
    remade.find(({ source }) => source.uploaded && isSame(source, saved)) ??
    keptAsRemade(await mapToResume(saved))
  );
}

function keptAsRemade(map: SourcedMap): SourcedMap {
  remade.unshift(map);
  remade.splice(REMADE_KEPT);

  return map;
}
