/** The server as a person runs it: it says what it is doing, and why when it cannot. */

import { statSync } from 'node:fs';
import type { RequestHandler } from 'express';
import type { AccessOptions } from '../access/access.ts';
import { connectRedis, type RedisLink } from '../cluster/redis.ts';
import type { LogLevel } from '../operations/log-levels.ts';
import { log } from '../operations/log.ts';
import { measureProcess } from '../operations/metrics.ts';
import { openPostgres } from '../store/postgres.ts';
import type { Limits } from '../store/quota.ts';
import { openSqlite } from '../store/sqlite.ts';
import { openStore, type Store } from '../store/store.ts';
import { buildClient, CLIENT_BUILD, clientIsStale } from './client-build.ts';
import { clientFiles } from './client-files.ts';
import { invitation } from './invitation.ts';
import { loadRailways } from './railways.ts';
import { startServer, type RunningServer } from './server.ts';

export interface RunOptions {
  port: number;
  host: string;
  mapsFolder?: string;
  dataFolder: string;
  limits: Limits;
  /** The first two are URLs, which may hold passwords and so are never repeated. */
  cluster?: { database?: string; redis?: string; advertise?: string };
  access?: AccessOptions;
  logLevel?: LogLevel;
  /** In place of the built client. */
  client?: RequestHandler;
}

/** Something that the person can put right, so a stack trace would not help. */
class CannotStart extends Error {}

export async function runServer(options: RunOptions): Promise<void> {
  if (options.logLevel) log.level = options.logLevel;
  measureProcess();
  process.on('uncaughtExceptionMonitor', (err) => log.error({ err }, 'An error is ending the server'));

  try {
    await run(options);
  } catch (error) {
    if (!(error instanceof CannotStart)) throw error;

    console.error(error.message);
    // A connection to PostgreSQL or Redis may be open, and would keep it running.
    process.exit(1);
  }
}

async function run({
  port,
  host,
  mapsFolder,
  dataFolder,
  limits,
  cluster = {},
  access,
  client,
}: RunOptions): Promise<void> {
  if (mapsFolder !== undefined && !statSync(mapsFolder, { throwIfNoEntry: false })?.isDirectory()) {
    throw new CannotStart(`There is no folder "${mapsFolder}". Give --maps a folder that holds map folders.`);
  }

  const { maps, complaints } = loadRailways(mapsFolder);

  for (const complaint of complaints) console.error(complaint);
  if (maps.length === 0) throw new CannotStart('There is no railway to serve.');

  const web = client ?? (await builtClient());
  const store = await (cluster.database ? storeAt(cluster.database, limits) : storeIn(dataFolder, limits));
  const server = await startServer({
    port,
    host,
    maps,
    store,
    redis: cluster.redis ? await redisAt(cluster.redis) : undefined,
    advertise: cluster.advertise,
    access,
    client: web,
  }).catch((error: NodeJS.ErrnoException) => {
    throw listeningError(error, port, host);
  });
  let stopping: Promise<void> | undefined;

  // A second signal must not cut the saving short.
  for (const signal of ['SIGINT', 'SIGTERM'])
    process.on(signal, () => void (stopping ??= stop(server, store)));
  log.info({ host, port: server.address.port, railways: maps.length }, 'The server has started');
  console.log(invitation(server.address));
}

async function stop(server: RunningServer, store: Store): Promise<void> {
  const unsaved = await server.close();

  await store.close();
  if (unsaved.length > 0) log.error({ games: unsaved }, 'The latest play in these games could not be saved');
  log.info('The server has stopped');
  process.exit(unsaved.length > 0 ? 1 : 0);
}

async function storeIn(folder: string, limits: Limits): Promise<Store> {
  try {
    return await openStore(openSqlite(folder), limits);
  } catch (error) {
    throw new CannotStart(
      `The store in "${folder}" cannot be opened: ${(error as Error).message}. Put that right, or choose another folder with --data.`,
    );
  }
}

async function storeAt(url: string, limits: Limits): Promise<Store> {
  try {
    return await openStore(openPostgres(url), limits);
  } catch (error) {
    throw new CannotStart(
      `The PostgreSQL database cannot be opened: ${(error as Error).message}. Check --database.`,
    );
  }
}

const redisAt = (url: string): Promise<RedisLink> =>
  connectRedis(url).catch((error: Error) => {
    throw new CannotStart(`Redis cannot be reached: ${error.message.replace(/\.$/, '')}. Check --redis.`);
  });

async function builtClient(): Promise<RequestHandler> {
  if (clientIsStale()) {
    console.error('Building the web client…');
    await buildClient(CLIENT_BUILD).catch((error: Error) => {
      throw new CannotStart(`The web client could not be built. ${error.message}`);
    });
  }

  return clientFiles(CLIENT_BUILD);
}

function listeningError(error: NodeJS.ErrnoException, port: number, host: string): Error {
  if (error.code === 'EADDRINUSE') {
    return new CannotStart(`Port ${port} is in use. Stop whatever has it, or choose another with --port.`);
  }
  if (error.code === 'EACCES') {
    return new CannotStart(`You may not listen on port ${port}. Choose one above 1023 with --port.`);
  }
  if (error.syscall === 'listen' || error.syscall === 'getaddrinfo') {
    return new CannotStart(
      `"${host}" is not an address of this computer. Try --host 127.0.0.1 or --host 0.0.0.0.`,
    );
  }

  return error;
}
