import { defineConfig } from 'vitest/config';

const MINUTE = 60_000;

// The time limits only catch a hang: no test depends on how fast the machine is.
const unit = {
  name: 'unit',
  include: ['test/**/*.test.{ts,tsx}'],
  exclude: ['test/browser/**'],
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

export default defineConfig(({ mode }) => ({
  test: { projects: (mode === 'soak' ? [soak] : [unit, browser]).map((test) => ({ test })) },
}));
