/** How the holder of some keys stands to the game, recording or class that a route names. */

import type { Standing } from '../access/permissions.ts';
import { NOT_INSTRUCTOR, rankOf } from '../classes/views.ts';
import type { Holding } from '../store/recordings.ts';
import type { Services } from './api.ts';
import { HttpError } from './http-error.ts';

/** A route's parameters, as the permission table names them. */
export type Named = Partial<Record<'game' | 'recording' | 'screening' | 'class' | 'trainee', string>>;

export interface Position {
  standings: Standing[];
  /** They show a token for it, and so cannot be guessing its code. */
  known: boolean;
  /** What they are told if they lack a standing that the route needs. */
  lacking: string;
}

export const namesSomething = (named: Named): boolean =>
  Boolean(named.game ?? named.recording ?? named.class);

export const noSuchGame = (code: string) =>
  new HttpError(404, `No game has the code ${code}. It may have been deleted.`);

const noSuchRecording = () => new HttpError(404, 'There is no such recording. It may have been deleted.');

export const noSuchScreening = () => new HttpError(404, 'Nobody is watching together there any more.');

const KEPT_BY_CLASS =
  "This recording is of an exercise. Its instructor may open it, and the class's trainees once they have finished.";

/** It rejects, for status 404, if there is no such thing. */
export function positionOf(services: Services, named: Named, keys: readonly string[]): Promise<Position> {
  if (named.game !== undefined) return inGame(services, named.game.toUpperCase(), keys);
  if (named.recording !== undefined) return inRecording(services, named.recording, keys);

  return inClass(services, named, keys);
}

/** A game in memory knows better than the store, which may be behind it. */
export function upToDate({ games }: Services, holding: Holding, keys: readonly string[]): Holding {
  const sitting = games.recordedAs(holding.id)?.sitting;
  if (!sitting) return holding;

  const members = keys.flatMap((key) => sitting.roster.members.get(key) ?? []);

  return {
    ...holding,
    end: sitting.timeAt(sitting.running.tick),
    private: sitting.state.private,
    member: members.length > 0,
    owner: members.some(({ owner }) => owner),
  };
}

export async function holdingOf(services: Services, id: string, keys: readonly string[]): Promise<Holding> {
  const stored = await services.store.recordings.find(id, keys);
  if (!stored) throw noSuchRecording();

  return upToDate(services, stored, keys);
}

export const mayView = (holding: Pick<Holding, 'member' | 'private'>): boolean =>
  holding.member || !holding.private;

async function inGame({ games, store }: Services, code: string, keys: readonly string[]): Promise<Position> {
  const sitting = games.find(code)?.sitting;
  const holding = sitting
    ? { private: sitting.state.private, member: keys.some((key) => sitting.roster.members.has(key)) }
    : await store.recordings.find((await store.saves.recordingOf(code)) ?? '', keys);
  if (!holding) throw noSuchGame(code);

  return {
    standings: mayView(holding) ? ['viewer'] : [],
    known: holding.member,
    lacking: `Game ${code} is private.`,
  };
}

async function inRecording(services: Services, id: string, keys: readonly string[]): Promise<Position> {
  const holding = await holdingOf(services, id, keys);
  const classAllows = await services.classes.mayOpen(id, keys);

  if (!(classAllows ?? mayView(holding))) {
    const lacking =
      classAllows === false ? KEPT_BY_CLASS : 'This recording is private to those who were in its game.';

    return { standings: [], known: holding.member, lacking };
  }

  return {
    standings: holding.owner ? ['viewer', 'owner'] : ['viewer'],
    known: holding.member || classAllows === true,
    lacking: 'Only its host, or whoever uploaded it, can delete a recording.',
  };
}

async function inClass({ classes }: Services, named: Named, keys: readonly string[]): Promise<Position> {
  const stored = await classes.find(named.class ?? '');
  const rank = rankOf(stored, keys);
  const isSubject = stored.trainees.some(({ id, key }) => String(id) === named.trainee && keys.includes(key));

  return {
    standings: [...(rank ? [rank] : []), ...(isSubject ? ['subject' as const] : [])],
    known: rank !== undefined,
    lacking: NOT_INSTRUCTOR,
  };
}
