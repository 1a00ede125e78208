import { register } from 'tsx/esm/api';
import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

// Node loads the server itself, once for each worker. Vitest's own loader would run the railway at half speed.
register();

const natively = {
  isolate: false,
  execArgv: ['--import', 'tsx'],
  server: { deps: { external: [new RegExp(`^${import.meta.dirname}/(server|shared)/`)] } },
  restoreMocks: true,
  unstubEnvs: true,
};

// The time limits only catch a hang: no test depends on how fast the machine is.
const unit = {
  ...natively,
  name: 'unit',
  maxWorkers: '100%',
  include: ['test/**/*.test.{ts,tsx}'],
  exclude: ['test/browser/**', 'test/cluster/**', 'test/package/**'],
  testTimeout: 10 * MINUTE,
  hookTimeout: 5 * MINUTE,
};

const JOURNEYS = 'test/browser/{workshop,signaller-and-driver}.test.ts';

const inChromium = {
  ...natively,
  globalSetup: ['test/browser/get-chromium.ts', 'test/browser/build-once.ts'],
  // Each is a browser and a server, so these run two at a time, after the rest.
  maxWorkers: 2,
  sequence: { groupOrder: 1 },
  testTimeout: 5 * MINUTE,
  hookTimeout: 5 * MINUTE,
  expect: { poll: { timeout: MINUTE } },
};

// Two that cross the whole product are in every run. The other pages take as long again, and have a mode of their own.
const journeys = { ...inChromium, name: 'journeys', include: [JOURNEYS] };
const browser = { ...inChromium, name: 'browser', include: ['test/browser/*.test.ts'], exclude: [JOURNEYS] };

const soak = { name: 'soak', include: ['test/soak/*.soak.ts'], testTimeout: 240 * MINUTE };

// Those that lean most on the store, again with PostgreSQL under them.
const postgres = {
  ...unit,
  name: 'postgres',
  include: [
    'test/server/store/{saves,quota,odd-values}.test.ts',
    'test/server/classes/{classes,control,results}.test.ts',
    'test/server/http/recordings.test.ts',
  ],
  globalSetup: ['test/cluster/postgres-once.ts'],
};

const cluster = {
  ...inChromium,
  name: 'cluster',
  maxWorkers: 1,
  include: ['test/cluster/*.test.ts'],
  globalSetup: ['test/browser/get-chromium.ts'],
};

const packaged = {
  ...cluster,
  name: 'package',
  include: ['test/package/*.test.ts'],
  testTimeout: 15 * MINUTE,
};

const MODES: Record<string, object[] | undefined> = {
  browser: [browser],
  soak: [soak],
  cluster: [postgres, cluster],
  package: [packaged],
};

export default defineConfig(({ mode }) => ({
  test: { projects: (MODES[mode] ?? [unit, journeys]).map((test) => ({ test })) },
}));
