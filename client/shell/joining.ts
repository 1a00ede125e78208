/** Asks for a seat with all that this browser has to show: its identity, a token, a link, and perhaps a password. */

import { ApiError } from '../net/api.ts';
import { LiveSession } from '../net/live-session.ts';
import { api } from './address.ts';
import { recallVisit, rememberPerson, rememberToken, rememberVisit, seatRequestFor } from './memory.ts';

const LINK_SECRET = /^#([\w-]{1,100})$/;
const FORBIDDEN = 403;

export const addressHasLink = (): boolean => LINK_SECRET.test(location.hash);

export async function joinGame(code: string, spectator: boolean, password?: string): Promise<LiveSession> {
  adoptLink(code);

  try {
    const { link } = recallVisit(code);
    const session = await LiveSession.join(api, code, { ...seatRequestFor(code, spectator), link, password });

    rememberPerson({ identity: session.identity });
    rememberToken(code, session.token, session.me.spectator);

    return session;
  } catch (error) {
    // Without it, an open game can still be joined.
    if (error instanceof ApiError && error.status === FORBIDDEN) rememberVisit(code, { link: undefined });
    throw error;
  }
}

/** Takes a link's secret out of the address, where a shared screen or a copied address would give it away. */
function adoptLink(code: string): void {
  const link = LINK_SECRET.exec(location.hash)?.[1];
  if (!link) return;

  rememberVisit(code, { link });
  history.replaceState(null, '', location.pathname);
}
