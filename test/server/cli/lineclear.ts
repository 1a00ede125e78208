import { spawnSync } from 'node:child_process';
import { expect } from 'vitest';

/** Runs the command as a real process. It must never print a stack trace. */
export function lineclear(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, ['scripts/lineclear.js', ...args], {
    encoding: 'utf8',
  });
  expect(stderr).not.toMatch(/^\s+at /m);

  return { status, stdout, stderr, json: args.includes('--json') ? JSON.parse(stdout) : undefined };
}
