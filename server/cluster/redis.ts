/**
 * Colyseus's Redis presence and driver, made safe to lose. As they come, a join or a leave waits for Redis, and a write
 * that fails is an unhandled rejection, which ends the process. Here no write is waited for, and none rejects. Redis
 * holds nothing that is not written again within a second.
 */

import { once } from 'node:events';
import { matchMaker } from '@colyseus/core';
import { RedisDriver } from '@colyseus/redis-driver';
import { RedisPresence } from '@colyseus/redis-presence';
import { Redis } from 'ioredis';
import { log } from '../operations/log.ts';

const RETRY_MS = 500;
const ANSWER_MS = 2000;

/** Redis could not be reached at the start. The message gives the cause, and never the URL. */
class RedisAway extends Error {}

export interface RedisLink {
  presence: RedisPresence;
  driver: RedisDriver;
  readonly reachable: boolean;
}

export async function connectRedis(url: string): Promise<RedisLink> {
  const client = new Redis(url, {
    enableOfflineQueue: false,
    autoResendUnfulfilledCommands: false,
    // The presence does this itself, and hears if it fails.
    autoResubscribe: false,
    retryStrategy: () => RETRY_MS,
    commandTimeout: ANSWER_MS,
    socketTimeout: 2 * ANSWER_MS,
  });

  client.on('error', () => undefined);
  await once(client, 'ready').catch((error: Error) => {
    client.disconnect();
    throw new RedisAway((error instanceof AggregateError ? (error.errors[0] as Error) : error).message);
  });

  const presence = new Presence(client);
  const driver = new Driver(client);
  let reachable = true;

  client.on('reconnecting', () => {
    if (reachable) log.error('Redis cannot be reached. Games go on, but each lobby lists only its own');
    reachable = false;
  });
  client.on('ready', () => {
    log.warn('Redis is back');
    reachable = true;
    // Rooms that closed meanwhile are still listed. The rest are written again within a second.
    void driver.cleanup(matchMaker.processId);
  });

  return {
    presence,
    driver,
    get reachable() {
      return reachable;
    },
  };
}

function unwaited<Answer>(write: Promise<unknown>, answer: Answer): Promise<Answer> {
  write.catch((err: unknown) => log.debug({ err }, 'A write to Redis was lost'));

  return Promise.resolve(answer);
}

type Of<Class, Method extends keyof Class> = Class[Method] extends (...all: infer All) => unknown
  ? All
  : never;

class Presence extends RedisPresence {
  constructor(client: Redis) {
    super(client);
    // Its own listeners would print every attempt to reconnect.
    for (const each of [this.pub, this.sub] as Redis[])
      each.removeAllListeners('error').on('error', () => undefined);
  }

  override subscribe(...all: Of<RedisPresence, 'subscribe'>) {
    return unwaited(super.subscribe(...all), this);
  }

  override unsubscribe(...all: Of<RedisPresence, 'unsubscribe'>) {
    return unwaited(super.unsubscribe(...all), this);
  }

  override publish(...all: Of<RedisPresence, 'publish'>) {
    return unwaited(super.publish(...all), undefined);
  }

  override hset(...all: Of<RedisPresence, 'hset'>) {
    return unwaited(super.hset(...all), true);
  }

  override hdel(...all: Of<RedisPresence, 'hdel'>) {
    return unwaited(super.hdel(...all), true);
  }

  /** What has been written still goes out. The driver shares the connection. */
  override shutdown(): void {
    this.sub.disconnect();
    this.pub.disconnect();
  }
}

class Driver extends RedisDriver {
  constructor(private readonly client: Redis) {
    super(client);
  }

  /** A driver whose query has once failed gives that same failure for ever, so each query has its own. */
  override query(...all: Of<RedisDriver, 'query'>) {
    return new RedisDriver(this.client).query(...all);
  }

  override persist(...all: Of<RedisDriver, 'persist'>) {
    return unwaited(super.persist(...all), true);
  }

  override update(...all: Of<RedisDriver, 'update'>) {
    return unwaited(super.update(...all), true);
  }

  override remove(roomId: string) {
    return unwaited(super.remove(roomId), true);
  }

  override cleanup(processId: string) {
    return unwaited(super.cleanup(processId), undefined);
  }
}
