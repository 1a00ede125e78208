import { describe, expect, test } from 'vitest';
import { plainLine } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

describe('automatic signals', () => {
  const line = plainLine(['type: auto, aspects: 3, replacement: true', 'type: auto, aspects: 3']);

  test('go to red behind a train, and clear when it is past the overlap', () => {
    const box = signalBox(line);
    const train = box.train('main@900').runTo(1005, 5);

    expect(box.aspect('S1')).toBe('red');
    train.runTo(2275, 5);
    expect(box.aspect('S1')).toBe('red');
    train.runTo(2285, 5);
    expect(box.aspects('S1', 'S2')).toEqual(['yellow', 'red']);
  });

  test('show red on the panel only when replaced, and only some can be', () => {
    const box = signalBox(line);

    expect(box.panel('S1').lamp).toBe('blank');
    box.give({ kind: 'replace-signal', signal: 'S1', on: true });
    expect([box.aspect('S1'), box.panel('S1').lamp]).toEqual(['red', 'on']);
    expect(box.give({ kind: 'replace-signal', signal: 'S2', on: true })).toBeRefused('not-fitted');
  });
});
