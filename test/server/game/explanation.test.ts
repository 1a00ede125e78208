import { describe, expect, test } from 'vitest';
import { junction, swinging, twoWay } from '../layouts.ts';
import { signalBox } from '../railway/signal-box.ts';

const unmet = ({ conditions }) => conditions.filter(({ met }) => !met);

describe('why is a signal held?', () => {
  test('the set route comes first, with every condition of its row', () => {
    const { summary, rows } = signalBox(junction()).setRoute('10', '12').why('signal', '10');

    expect(summary).toBe('Signal 10 shows yellow for route 10B.');
    expect(rows[0]).toMatchObject({ title: '10B to 12, main', current: true });
    expect(rows[0].conditions.map(({ text }) => text)).toEqual(
      expect.arrayContaining([
        'Track AC clear',
        'Overlap track AF clear',
        'Points 102 detected normal',
        'Signal 12 lit',
      ]),
    );
    expect(unmet(rows[0])).toEqual([]);
  });

  test('every condition that is not met is listed, with the thing in the way', () => {
    const box = signalBox(junction())
      .setRoute('10', '12')
      .failTrack('AF')
      .fail({ kind: 'no-detection', points: '101' });
    const { summary, rows } = box.why('signal', '10');

    expect(summary).toBe('Signal 10 is on. Waiting for: Points 101 detected normal.');
    expect(unmet(rows[0]).flatMap(({ things }) => things)).toEqual([
      { kind: 'points', id: '101' },
      { kind: 'track', id: 'AF' },
    ]);
  });

  test('an approach release counts down to the moment that the signal clears', () => {
    const box = signalBox(junction()).setRoute('10', '14');

    box.train('main@4290');
    const [{ secondsLeft }] = unmet(box.why('signal', '10').rows[0]);
    expect(Math.ceil(box.until(() => box.aspect('10') !== 'red'))).toBe(secondsLeft);
  });

  test('so does approach locking', () => {
    const box = signalBox(junction()).setRoute('10', '12');

    box.train('main@4500');
    expect(box.why('signal', '10').summary).toContain('It is approach locked.');
    expect(unmet(box.cancel('10').wait(20).why('signal', '10').rows[0])[0].secondsLeft).toBe(100);
  });

  test('a route that is not set says what would refuse it, in the words of the refusal', () => {
    const box = signalBox(twoWay).setRoute('1', '3');

    expect(unmet(box.why('signal', '4').rows[0])[0].text).toBe(box.request('4', '2').text);
  });

  test('every signal can answer, whatever its type', () => {
    const box = signalBox(twoWay).setRoute('1', '3');

    expect(box.why('signal', '51').summary).toBe('Signal 51 is off, pre-set by route 1A.');
    expect(signalBox(junction()).why('signal', '8').summary).toBe('Signal 8 shows yellow for route 8A.');
    expect(box.why('signal', '99')).toBeUndefined();
  });
});

describe('why are points held?', () => {
  test('each lock and occupied track is listed', () => {
    const box = signalBox(junction()).setRoute('10', '12').failTrack('AB');
    const { summary, rows } = box.why('points', '101');

    expect(summary).toBe('101 points are detected normal.');
    expect(unmet(rows[1]).map(({ text }) => text)).toEqual([
      '101 points are held normal by route 10B.',
      '101 points cannot move while track AB is occupied.',
    ]);
  });

  test('points that can swing an overlap are free, and say so', () => {
    const { rows } = signalBox(swinging).setRoute('1', '3').why('points', '201');

    expect(unmet(rows[1])).toEqual([]);
    expect(rows[1].conditions[0].text).toBe('The overlap of route 1A can swing');
  });
});
