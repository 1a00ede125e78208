/** What this process tells Prometheus. `docs/hosting.md` lists these. */

import { collectDefaultMetrics, Counter, Gauge, Histogram, Registry } from 'prom-client';

export const registry = new Registry();

const registers = [registry];

export const metrics = {
  tick: new Histogram({
    name: 'lineclear_tick_seconds',
    help: 'Time taken by one tick of one game, with its robots and monitor.',
    buckets: [0.00003, 0.0001, 0.0003, 0.001, 0.003, 0.01, 0.03, 0.1],
    registers,
  }),
  lag: new Histogram({
    name: 'lineclear_lag_seconds',
    help: "How late a running game's beat came.",
    buckets: [0.003, 0.01, 0.03, 0.1, 0.3, 1, 3],
    registers,
  }),
  slipped: new Counter({
    name: 'lineclear_slipped_seconds_total',
    help: "Real time that games' clocks have lost to stalls too long to catch up.",
    registers,
  }),
  errors: new Counter({
    name: 'lineclear_game_errors_total',
    help: 'Exceptions that have paused a game.',
    registers,
  }),
  games: new Gauge({
    name: 'lineclear_games',
    help: 'Games and copies of exercises in memory.',
    labelNames: ['state'],
    registers,
  }),
  clients: new Gauge({ name: 'lineclear_clients', help: 'Sockets open to those games.', registers }),
  reachable: new Gauge({
    name: 'lineclear_reachable',
    help: 'Whether the store or Redis answers.',
    labelNames: ['service'],
    registers,
  }),
};

/** Adds Node's own: CPU, memory, garbage collection and the event loop. It can be done only once. */
export function measureProcess(): void {
  collectDefaultMetrics({ register: registry });
}
