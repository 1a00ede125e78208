/** People at a cluster's games, through the web client's own session, which finds its way back by itself. */

import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { Api } from '../../client/net/api.ts';
import { LiveSession } from '../../client/net/live-session.ts';
import type { Post } from '../../shared/posts.ts';
import type { SeatRequest } from '../../shared/protocol.ts';
import { openRecording } from '../../shared/recording/recording.ts';
import { seconds } from '../../shared/units.ts';
import { eventually } from '../server/rooms/table.ts';
import { collarsAfter, collarsOn, nthCommand } from '../server/store/collars.ts';
import { WEST } from '../server/two-boxes/two-boxes.ts';
import { PASSWORD } from './services.ts';
import { openSite, type Node, type Site } from './site.ts';

/** Gives a file's tests one site. No password may be in anything that its servers have printed. */
export function useSite(): Site {
  const site = {} as Site;

  beforeAll(async () => void Object.assign(site, await openSite()));
  afterAll(async () => {
    await site.close();
    expect(site.output()).not.toContain(PASSWORD);
  });

  return site;
}

export const newGame = async ({ api }: Node): Promise<string> =>
  (await api.createGame({ railway: 'two-boxes' })).code;

export async function joinAt(url: string, code: string, post?: Post, request: SeatRequest = {}) {
  const session = await LiveSession.join(new Api(url), code, request);

  onTestFinished(() => session.leave());
  if (post) expect(await session.ask('post', { post })).toBeUndefined();

  return session;
}

export async function expectRunning(session: LiveSession): Promise<void> {
  await eventually(() => session.connection).toBe('connected');

  const { tick } = session.state;

  await eventually(() => session.state.tick).toBeGreaterThan(tick + seconds(0.5));
}

/** Resolves once the session has lost the socket that it has now, and has another. */
export async function rejoining(session: LiveSession): Promise<void> {
  const { state } = session;

  await eventually(() => session.state !== state && session.connection).toBe('connected');
}

/** The host of a game, at West, who counts the commands that are acknowledged. */
export async function signaller(url: string, code: string) {
  const session = await joinAt(url, code, WEST, { name: 'Sam' });
  let acknowledged = 0;

  return {
    session,

    /** Resolves to the refusal that stopped it, if one did. */
    async play(most = Infinity) {
      for (let given = 0; given < most; given++, acknowledged++) {
        const refusal = await session.send(nthCommand(acknowledged));
        if (refusal) return refusal;
      }

      return undefined;
    },

    /** Every acknowledged command is in the recording and on the railway, once. The next may have been stored too. */
    async expectNothingLost({ api }: Node) {
      const { entries } = await openRecording(await api.recordingFile(session.recording));
      const kept = entries.flatMap((entry) =>
        entry.type === 'command' && entry.by === 'Sam' && !entry.refusal ? entry.command : [],
      );

      expect(acknowledged).toBeGreaterThan(0);
      expect(kept.length - acknowledged).toBeOneOf([0, 1]);
      expect(kept).toEqual(kept.map((_, count) => nthCommand(count)));
      expect(collarsOn(session)).toEqual(collarsAfter(kept.length));
      expect(session.post).toEqual(WEST);
      acknowledged = kept.length;
    },
  };
}
