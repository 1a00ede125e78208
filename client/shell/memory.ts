/** What the browser remembers of a player. Where storage is forbidden, it lasts as long as the page. */

import { MOST_TOKENS, type SeatRequest } from '../../shared/protocol.ts';

/** What a player with no post has chosen to look at. */
export type Watching =
  { kind: 'panel' } | { kind: 'frame'; box: string } | { kind: 'lineside' } | { kind: 'cab'; train: string };

/** Kept for each tab, so that two tabs can be two players. */
interface Visit {
  token?: string;
  /** The secret of the host's or spectator's link that it came by. */
  link?: string;
  coach?: boolean;
  watching?: Watching;
}

interface HeldToken {
  /** A game's code, or an upload's ID. */
  of: string;
  token: string;
  /** It has only ever been used to watch. */
  spectator?: boolean;
}

export interface LessonProgress {
  done?: boolean;
  /** The code of the latest go at it, and how many steps of that are behind. None are once it has ended. */
  class?: string;
  step?: number;
}

interface Person {
  name?: string;
  /** As the server signed it. */
  identity?: string;
  operatorKey?: string;
  /** The latest first. By these the server knows their holder later. */
  tokens?: HeldToken[];
  /** An instructor's tokens, which outlast any number of games. */
  instructing?: string[];
  /** The exercises that are being made, by railway, and the railway last worked on. */
  draft?: { railway: string; texts: Record<string, string | undefined> };
  /** By railway and ID. */
  lessons?: Record<string, LessonProgress | undefined>;
  /** Which of a mechanical box's aids are switched on. */
  boxAids?: { prompt: boolean; codeCard: boolean };
}

type Shelf = 'localStorage' | 'sessionStorage';

const unstored = new Map<string, object>();

function read<Kept extends object>(shelf: Shelf, key: string): Partial<Kept> {
  try {
    return unstored.get(key) ?? { ...(JSON.parse(window[shelf].getItem(key) ?? '{}') as Partial<Kept>) };
  } catch {
    return {};
  }
}

function write(shelf: Shelf, key: string, changes: object): void {
  const kept = { ...read(shelf, key), ...changes };

  try {
    window[shelf].setItem(key, JSON.stringify(kept));
  } catch {
    unstored.set(key, kept);
  }
}

export const recallPerson = (): Person => read<Person>('localStorage', 'lineclear.person');
export const rememberPerson = (changes: Person): void => write('localStorage', 'lineclear.person', changes);

export const recallVisit = (code: string): Visit => read<Visit>('sessionStorage', `lineclear.game.${code}`);
export const rememberVisit = (code: string, changes: Visit): void =>
  write('sessionStorage', `lineclear.game.${code}`, changes);

const heldTokens = () => recallPerson().tokens ?? [];

export const instructorsTokens = (): string[] => recallPerson().instructing ?? [];

export const rememberInstructor = (token: string): void =>
  rememberPerson({ instructing: [...new Set([token, ...instructorsTokens()])] });

export const recallTokens = (): string[] =>
  [...instructorsTokens(), ...heldTokens().map(({ token }) => token)].slice(0, MOST_TOKENS);

const playersToken = (code: string) => heldTokens().find(({ of, spectator }) => of === code && !spectator);

export const hasPlayed = (code: string): boolean => playersToken(code) !== undefined;

/** `of` is a game's code, or an upload's ID. */
export function rememberToken(of: string, token: string, watching = false): void {
  const others = heldTokens().filter((held) => held.token !== token);
  const spectator = watching && playersToken(of)?.token !== token;

  rememberPerson({ tokens: [{ of, token, spectator }, ...others].slice(0, MOST_TOKENS) });
}

export function seatRequestFor(code: string, spectator: boolean): SeatRequest {
  const { name, identity } = recallPerson();
  const request = { name: name || undefined, identity, spectator };
  const { token } = recallVisit(code);
  if (token) return { ...request, token };

  // Having watched from a second tab must not cost a player their post.
  const earlier = playersToken(code) ?? heldTokens().find(({ of }) => of === code);

  return earlier ? { ...request, token: earlier.token, onlyIfAway: true } : request;
}
