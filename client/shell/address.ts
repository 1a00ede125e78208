/** The page's address says which game or recording it is in, so that a link or a reload leads there. */

import { useEffect, useState } from 'preact/hooks';
import { Api } from '../net/api.ts';
import { ClassesApi } from '../net/classes.ts';
import { recallTokens } from './memory.ts';
import { operator } from './operator.tsx';

export const api = new Api(location.origin, recallTokens, operator);
export const classes = new ClassesApi(api);

export const LOBBY = '/';
export const gameAddress = (code: string): string => `/game/${code}`;
export const spectatorAddress = (code: string): string => `/watch/${code}`;
export const replayAddress = (recording: string): string => `/replay/${recording}`;
export const CLASSES = '/instructor';
export const MAKER = '/exercises/new';
export const WORKSHOP = '/workshop';
export const projectAddress = (id: string): string => `${WORKSHOP}/${id}`;
export const classAddress = (code: string): string => `/class/${code}`;
export const debriefAddress = (code: string, trainee: number): string => `/class/${code}/debrief/${trainee}`;
export const boardAddress = (code: string): string => `${CLASSES}/${code}`;
export const copyAddress = (code: string, copy: string): string => `${boardAddress(code)}/${copy}`;

export function goTo(address: string): void {
  history.pushState(null, '', address);
  dispatchEvent(new PopStateEvent('popstate'));
}

type Page =
  | { kind: 'lobby' | 'classes' | 'maker' }
  | { kind: 'game'; code: string; spectator: boolean }
  | { kind: 'replay'; recording: string | undefined }
  | { kind: 'workshop'; project: string | undefined }
  | { kind: 'class'; code: string }
  | { kind: 'debrief'; code: string; trainee: number }
  | { kind: 'board'; code: string; copy: string | undefined };

function pageInAddress(): Page {
  const [, first = '', name = '', ...rest] = location.pathname.split('/');
  const kind = first.toLowerCase();
  const code = name.toUpperCase();

  if (kind === 'replay') return { kind, recording: name || undefined };
  if (kind === 'workshop') return { kind, project: name || undefined };
  if (kind === 'exercises') return { kind: 'maker' };
  if (!name) return { kind: kind === 'instructor' ? 'classes' : 'lobby' };
  if (kind === 'instructor') return { kind: 'board', code, copy: rest[0]?.toUpperCase() || undefined };
  if (kind === 'class')
    return rest[0] === 'debrief' ? { kind: 'debrief', code, trainee: Number(rest[1]) } : { kind, code };

  return { kind: 'game', code, spectator: kind === 'watch' };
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
