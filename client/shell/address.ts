/** The page's address says which game it is in, so that a link or a reload leads there. */

import { useEffect, useState } from 'preact/hooks';
import { Api } from '../net/api.ts';

export const api = new Api(location.origin);

export const LOBBY = '/';
export const gameAddress = (code: string): string => `/game/${code}`;

export function goTo(address: string): void {
  history.pushState(null, '', address);
  dispatchEvent(new PopStateEvent('popstate'));
}

const codeInAddress = (): string | undefined =>
  /^\/game\/([^/]+)/i.exec(location.pathname)?.[1].toUpperCase();

/** Undefined in the lobby. */
export function useGameCode(): string | undefined {
  const [code, setCode] = useState(codeInAddress);

  useEffect(() => {
    const follow = () => setCode(codeInAddress());

    addEventListener('popstate', follow);

    return () => removeEventListener('popstate', follow);
  }, []);

  return code;
}
