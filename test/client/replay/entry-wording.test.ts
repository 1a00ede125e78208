import { expect, test } from 'vitest';
import { wordsOf } from '../../../client/replay/entry-wording.ts';
import type { Command } from '../../../shared/commands.ts';

const said = (command: unknown) =>
  wordsOf({ type: 'command', tick: 0, by: 'Sam', command: command as Command }).text;

test.each<[Command, string]>([
  [{ kind: 'lever', box: 'east', lever: 4, to: 'N' }, 'Put back lever 4 at east.'],
  [
    { kind: 'token', box: 'east', section: 'moor', action: 'hand-over' },
    'Hand over the token for moor at east.',
  ],
  [{ kind: 'block-switch', box: 'east', out: true }, 'Switch east out.'],
  [{ kind: 'call', from: { kind: 'train', id: '2A01' }, phrase: 'position' }, 'Make a call.'],
  [{ kind: 'repeat-back', train: '2A01', passing: '12' }, 'Repeat back the authority for 2A01 to pass 12.'],
  [{ kind: 'collar-signal', signal: '12', on: false }, 'Take the collar off signal 12.'],
  [{ kind: 'replace-signal', signal: '12', on: false }, 'Replace signal: signal 12, off.'],
  [
    { kind: 'call-technician', box: 'east', equipment: { kind: 'points', id: '101' } },
    'Call the technician to 101 points.',
  ],
  [{ kind: 'wind-points', points: '101', lie: 'R' }, 'Wind 101 points reverse and clip them.'],
  [{ kind: 'fail', fault: { kind: 'stuck-occupied', track: 'AB' } }, 'Fail track AB: stuck occupied.'],
  [{ kind: 'fail', fault: { kind: 'obstruction', line: 'up', at: 4200 } }, 'Obstruct the up line at 4200 m.'],
])('%j reads as "%s"', (command, words) => {
  expect(said(command)).toBe(words);
});

test('a command that a file has made up still has words', () => {
  const deep = JSON.parse(`${'{"in":'.repeat(20_000)}1${'}'.repeat(20_000)}`) as unknown;

  expect(said({ kind: 'peg' })).toMatch(/^Peg /);
  expect(said({ kind: 'set-route', signal: { toString: 1 } })).toBe('Set route: toString 1.');
  expect(said({ kind: 'fail' })).toBe('Fail.');
  expect(said({ kind: 'mend', equipment: { id: { toString: 1 } } })).toBe('Mend: toString 1.');
  expect(said({ kind: 'constructor' })).toBe('Constructor.');
  expect(said({ kind: 'juggle', deep })).toBe('Juggle: ….');
});
