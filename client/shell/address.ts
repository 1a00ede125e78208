/** The page's address says which game or recording it is in, so that a link or a reload leads there. */

import { useEffect, useState } from 'preact/hooks';
import { Api } from '../net/api.ts';
import { recallTokens } from './memory.ts';

export const api = new Api(location.origin, recallTokens);

export const LOBBY = '/';
export const gameAddress = (code: string): string => `/game/${code}`;
export const spectatorAddress = (code: string): string => `/watch/${code}`;
export const replayAddress = (recording: string): string => `/replay/${recording}`;

export function goTo(address: string): void {
  history.pushState(null, '', address);
  dispatchEvent(new PopStateEvent('popstate'));
}

type Page =
  | { kind: 'lobby' }
  | { kind: 'game'; code: string; spectator: boolean }
  | { kind: 'replay'; recording: string | undefined };

function pageInAddress(): Page {
  const [, kind, name] = /^\/(game|watch|replay)(?:\/([^/]*)|$)/i.exec(location.pathname) ?? [];
  if (kind?.toLowerCase() === 'replay') return { kind: 'replay', recording: name || undefined };
  if (!name) return { kind: 'lobby' };

  return { kind: 'game', code: name.toUpperCase(), spectator: kind.toLowerCase() === 'watch' };
}

export function usePage(): Page {
  const [page, setPage] = useState(pageInAddress);

  useEffect(() => {
    const follow = () => setPage(pageInAddress());

    addEventListener('popstate', follow);

    return () => removeEventListener('popstate', follow);
  }, []);

  return page;
}
