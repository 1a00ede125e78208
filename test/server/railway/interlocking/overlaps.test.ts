import { describe, expect, test } from 'vitest';
import { mph } from '../../../../shared/units.ts';
import { junction, swinging } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

describe('a swinging overlap', () => {
  /** Watches signal 1 until the facing points have gone reverse, and returns all that it showed. */
  function aspectsWhileSwinging(box) {
    const shown = new Set();

    box.until(() => shown.add(box.aspect('1')) && box.points('201').detected === 'R');

    return [...shown];
  }

  test('swings by key with the signal in rear still off', () => {
    const box = signalBox(swinging).setRoute('1', '3');

    expect(box.key('201', 'R')).toBeAccepted();
    expect(aspectsWhileSwinging(box)).toEqual(['yellow']);
    expect(box.lit().sort()).toEqual(['MB', 'MC', 'MD', 'RA', 'RB']);
  });

  test('swings by setting the next route', () => {
    const box = signalBox(swinging).setRoute('1', '3');

    expect(box.request('3', 'Relief')).toBeAccepted();
    expect(aspectsWhileSwinging(box)).not.toContain('red');
  });

  test('has its trailing points set first', () => {
    const box = signalBox(swinging);

    box.movePoints('202', 'R');
    box.wait(5).setRoute('1', '3').key('201', 'R');
    box.until(() => box.points('201').lie !== 'N');
    expect(box.points('202').detected).toBe('N');
    expect(aspectsWhileSwinging(box)).toEqual(['yellow']);
    expect(box.key('202', 'R')).toBeRefused('overlap-locked');
  });

  test('does not swing towards an occupied track', () => {
    const box = signalBox(swinging).setRoute('1', '3').failTrack('RB');

    expect(box.key('201', 'R')).toBeRefused('overlap-locked', 'Track RB is occupied');
  });

  test('does not swing when its trailing points are held the other way', () => {
    const box = signalBox(swinging).setRoute('1', '3').setRoute('7', 'Relief');

    expect(box.key('201', 'R')).toBeRefused('overlap-locked', '202 points are held reverse by route 7A');
  });

  test('has its detection bridged for 8 s, and no longer', () => {
    const box = signalBox(swinging).setRoute('1', '3').fail({ kind: 'obstructed', points: '201' });

    box.key('201', 'R');
    expect(box.until(() => box.aspect('1') === 'red')).toBe(8);

    box.key('201', 'N');
    expect(box.wait(4).aspect('1')).toBe('yellow');
  });

  test('is chosen to suit the route ahead, if that is set first', () => {
    expect(signalBox(swinging).setRoute('3', 'Relief').setRoute('1', '3').aspect('1')).toBe('green');
  });
});

describe('a warning route', () => {
  /** A move out of the loop has the full overlap beyond 12. */
  const warned = () => signalBox(junction()).setRoute('14', 'A5').setRoute('10', '12', { class: 'warning' });

  test('needs only the short overlap', () => {
    const box = signalBox(junction()).setRoute('14', 'A5');

    expect(box.request('10', '12')).toBeRefused('route-locked');
    expect(box.request('10', '12', { class: 'warning' })).toBeAccepted();
  });

  test('clears, to yellow only, once the train is nearly at a stand', () => {
    const box = warned();
    const train = box.train('main@3900').robot(mph(45));

    box.until(() => box.aspect('10') !== 'red');
    expect(box.aspect('10')).toBe('yellow');
    expect(train.state.speed).toBeLessThan(mph(15));
  });

  test('steps up to main, and locks the full overlap, when that becomes free', () => {
    const box = warned().cancel('14').wait(6);

    expect(box.routeFrom('10')).toBe('10B');
    expect(box.aspect('10')).toBe('yellow');
    expect(box.request('14', 'A5')).toBeRefused('overlap-locked');
  });

  test('steps up without going back to red in front of the train', () => {
    const box = warned();
    const shown = new Set();

    box.train('main@4950');
    box.until(() => box.aspect('10') === 'yellow');
    box.cancel('14').request('12', 'A5');
    box.until(() => shown.add(box.aspect('10')) && box.aspect('10') === 'green');
    expect([...shown]).not.toContain('red');
  });

  test('a full overlap, once given, is never taken away', () => {
    const box = signalBox(junction()).setRoute('10', '12');

    box.train('main@4500');
    expect(box.request('10', '12', { class: 'warning' })).toBeRefused('route-already-set');
    expect(box.cancel('10').request('10', '12', { class: 'warning' })).toBeRefused('approach-locked');
  });
});
