/** Whether the services that a process depends on answer, for its health check and its metrics. */

import { setTimeout } from 'node:timers/promises';
import type { Store } from '../store/store.ts';
import type { Cluster } from './cluster.ts';

const PATIENCE_MS = 2000;

export interface Reachability {
  store: boolean;
  /** Absent if there is no Redis to reach. */
  redis?: boolean;
}

/** It never rejects, and waits two seconds at most. */
export async function reachability(store: Store, cluster?: Cluster): Promise<Reachability> {
  const answers = () =>
    Promise.race([store.ping().then(Boolean, () => false), setTimeout(PATIENCE_MS, false, { ref: false })]);

  // A process in a cluster asks every second anyway.
  return {
    store: cluster ? cluster.inTouch : await answers(),
    ...(cluster?.redis && { redis: cluster.redis.reachable }),
  };
}
