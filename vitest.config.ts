import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

// The time limits only catch a hang: no test depends on how fast the machine is.
const unit = {
  name: 'unit',
  include: ['test/**/*.test.{ts,tsx}'],
  exclude: ['test/browser/**', 'test/cluster/**', 'test/package/**'],
  testTimeout: 10 * MINUTE,
  hookTimeout: 5 * MINUTE,
};

const browser = {
  name: 'browser',
  include: ['test/browser/**/*.test.ts'],
  globalSetup: ['test/browser/get-chromium.ts', 'test/browser/build-once.ts'],
  // WebGL in software takes every core, so these run one at a time, after the rest.
  fileParallelism: false,
  sequence: { groupOrder: 1 },
  testTimeout: 5 * MINUTE,
  hookTimeout: 5 * MINUTE,
  expect: { poll: { timeout: MINUTE } },
};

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
  ...browser,
  name: 'cluster',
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
  soak: [soak],
  cluster: [postgres, cluster],
  package: [packaged],
};

export default defineConfig(({ mode }) => ({
  test: { projects: (MODES[mode] ?? [unit, browser]).map((test) => ({ test })) },
}));
