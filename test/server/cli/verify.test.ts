/** `verify` as a script meets it: a real process, its output and its exit code. */

import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { scratchFolder } from '../library/scratch-folder.ts';

const verify = (...args: string[]) =>
  spawnSync(process.execPath, ['scripts/lineclear.js', 'verify', ...args], {
    encoding: 'utf8',
  });

const PLAIN_LINE = `
lineclear: 1
name: Plain line
lines:
  down: { span: 0..3000, direction: right, speed: 40 mph, tracks: { A: 0..1000, B: 1000..1200, C: 1200..2000, D: 2000..2200, E: 2200..3000 } }
edges: { West: [down@0], East: [down@3000] }
signals:
  1: { at: down@1000 }
  3: { at: down@2000 }
`;

test('it plays a map that has no timetable, and mutates its tables', () => {
  const { status, stdout } = verify(
    scratchFolder({ 'map.yaml': PLAIN_LINE }),
    '--hours',
    '0.5',
    '--mutate',
    '--json',
  );
  const { simulatedHours, commands, violations, mutants } = JSON.parse(stdout);

  expect([status, simulatedHours, violations]).toEqual([0, 0.5, []]);
  expect(commands).toBeGreaterThan(250);
  expect(mutants.total).toBeGreaterThan(0);
  expect(mutants.caught).toBe(mutants.total);
});

test('a violation fails it, and prints a seed and the few commands that matter', () => {
  const weakened = `${PLAIN_LINE}routes:\n  1A: { overlap: 0 }\n`;
  const { status, stdout } = verify(scratchFolder({ 'map.yaml': weakened }), '--hours', '1');

  expect(status).toBe(1);
  expect(stdout).toMatch(/Violation at [\d:.]+: Signal 1 is off with \w+ in its overlap, on track D\./);
  expect(stdout).toMatch(/--seed \d+ --hours 1\./);
});

test('hours that are not a number are wrong usage', () => {
  const { status, stderr } = verify('kesterby-junction', '--hours', 'many');

  expect(status).toBe(2);
  expect(stderr).toContain('Give a number of hours');
});
