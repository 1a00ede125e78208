/** What the browser remembers of a player. Where storage is forbidden, it lasts as long as the page. */

import type { SeatRequest } from '../../shared/protocol.ts';

/** What a player with no post has chosen to look at. */
export type Watching = { kind: 'panel' } | { kind: 'lineside' } | { kind: 'cab'; train: string };

/** Kept for each tab, so that two tabs can be two players. */
interface Visit {
  token?: string;
  coach?: boolean;
  watching?: Watching;
}

interface Person {
  name?: string;
  /** So that someone who closed their tab can follow the link again and be known. */
  lastGame?: { code: string; token: string };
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

export function rememberToken(code: string, token: string): void {
  rememberVisit(code, { token });
  rememberPerson({ lastGame: { code, token } });
}

export function seatRequestFor(code: string): SeatRequest {
  const { name, lastGame } = recallPerson();
  const { token } = recallVisit(code);
  const named = name ? { name } : {};

  if (token) return { ...named, token };

  return lastGame?.code === code ? { ...named, token: lastGame.token, onlyIfAway: true } : named;
}
