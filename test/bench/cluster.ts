/** How long players are without their game when one of two processes goes, behind a load balancer. */

import { setTimeout as after } from 'node:timers/promises';
import { Api } from '../../client/net/api.ts';
import { LiveSession } from '../../client/net/live-session.ts';
import { openSite, type Node, type Site } from '../cluster/site.ts';
import { report } from './report.ts';

const GAMES = 8;
const PLAYERS_EACH = 3;
/** Every game is run on from its snapshot at full speed for this long, so that resuming has turns to run again. */
const PLAY_MS = 8000;
const TARGET_SECONDS = 15;
const LONGEST_WAIT_MS = 60_000;
const LOOK_EVERY_MS = 20;

const ENDINGS: [what: string, signal: NodeJS.Signals][] = [
  ['Back after a kill', 'SIGKILL'],
  ['Back after a freeze', 'SIGSTOP'],
  ['Back after a clean stop', 'SIGTERM'],
];

export async function benchCluster(): Promise<void> {
  const site = await openSite();

  try {
    for (const [what, signal] of ENDINGS) {
      const waits = await secondsAway(site, signal);
      const note = `the last of ${waits.length} players in ${GAMES} games; the first after ${Math.min(...waits).toFixed(1)} s`;

      report(what, Math.max(...waits), 's', TARGET_SECONDS, note);
    }
  } finally {
    await site.close();
  }
}

async function secondsAway(site: Site, signal: NodeJS.Signals): Promise<number[]> {
  const nodes = await Promise.all([1, 2].map(() => site.start({ mapsFolder: undefined })));
  // A real balancer's health check would take a frozen process out, and this one has none.
  const url = await site.balance(signal === 'SIGSTOP' ? [nodes[1]] : nodes);
  const games = await gamesIn(nodes[0], url);

  for (const [host] of games) await host.ask('clock', { speed: 16 });
  await after(PLAY_MS);
  for (const [host] of games) await host.ask('clock', { speed: 1 });

  const waits = games.flat().map(secondsUntilBack);

  nodes[0].program.signal(signal);

  return Promise.all(waits).finally(async () => {
    for (const session of games.flat()) session.leave();
    await Promise.all(nodes.map(({ program }) => program.stop()));
  });
}

/** They take the shipped railways in turn. The first player in each is in a box. */
async function gamesIn({ api }: Node, url: string): Promise<LiveSession[][]> {
  const railways = await api.railways();
  const games: LiveSession[][] = [];

  for (let game = 0; game < GAMES; game++) {
    const { code } = await api.createGame({ railway: railways[game % railways.length].id, playNow: true });
    const players: LiveSession[] = [];

    while (players.length < PLAYERS_EACH) players.push(await LiveSession.join(new Api(url), code, {}));
    games.push(players);
  }

  return games;
}

/** Until they have a new socket, and the same post, and have seen the clock move. */
async function secondsUntilBack(session: LiveSession): Promise<number> {
  const started = performance.now();
  const { state, post } = session;
  let firstTick: number | undefined;

  while (performance.now() - started < LONGEST_WAIT_MS) {
    await after(LOOK_EVERY_MS);
    if (session.state === state || session.post?.id !== post?.id) continue;

    firstTick ??= session.state.tick;
    if (session.state.tick > firstTick) break;
  }

  return (performance.now() - started) / 1000;
}
