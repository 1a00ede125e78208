import { describe, expect, test } from 'vitest';
import { mph } from '../../../../shared/units.ts';
import { junction, plainLine, twoWay } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

/** The main line is set through the junction, and a train stands at `position` on it. */
function withTrainAt(position, layout = junction()) {
  const box = signalBox(layout).setRoute('10', '12');

  return { box, train: box.train(`main@${position}`) };
}

describe('approach locking', () => {
  test('pulling the button replaces the signal at once', () => {
    expect(withTrainAt(4500).box.cancel('10').aspect('10')).toBe('red');
  });

  test('a route cancelled in front of a train is held for two minutes, and its red flashes meanwhile', () => {
    const { box } = withTrainAt(4500);

    box.cancel('10').wait(119.7);
    expect(box.panel('10').lamp).toBe('timing');
    expect(box.key('101', 'R')).toBeRefused('approach-locked', 'route 10B');
    box.wait(0.2);
    expect(box.panel('10').lamp).toBe('on');
    expect(box.key('101', 'R')).toBeAccepted();
  });

  test('it is freed at once if the signal never cleared', () => {
    const box = signalBox(junction()).failTrack('AD').setRoute('10', '12', { class: 'main' });

    box.train('main@4500');
    expect(box.cancel('10').lit()).toEqual([]);
  });

  test.each([
    [4, 2100, 'approach-locked'],
    [4, 1900, undefined],
    [3, 3100, 'approach-locked'],
    [3, 2900, undefined],
  ])(
    'it looks back to the signal in rear of the first caution: %i aspects, a train at %i',
    (aspects, at, kind) => {
      const { box } = withTrainAt(at, junction({ aspects }));

      expect(box.cancel('10').key('101', 'R')?.kind).toBe(kind);
    },
  );

  test('a train that the points turn another way does not hold it', () => {
    const box = signalBox(junction()).setRoute('10', '16').setRoute('12', 'A5');

    box.train('main@4500');
    expect(box.cancel('12').panel('12').lamp).toBe('on');
  });

  test('it is freed when the train is proved past: two tracks together, then the first clear', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5050);
    expect(box.cancel('10').panel('10').lamp).toBe('timing');
    train.runTo(5090);
    expect(box.panel('10').lamp).toBe('on');
  });

  test.each(['T9', 'AA', 'AB'])('one flickering track never frees it: %s', (track) => {
    const { box } = withTrainAt(4500);

    box.cancel('10').fail({ kind: 'flickering', track });
    expect(box.until(() => box.panel('10').lamp !== 'timing')).toBeGreaterThan(119);
  });

  test('nor does one under the A button, which puts a flashing junction back to red', () => {
    const box = signalBox(junction()).setRoute('10', '16');

    box.give({ kind: 'auto-working', signal: '10', on: true });
    box.train('main@3500').runTo(4210, mph(90));
    box.failTrack('AA').mend('track', 'AA').cancel('10');
    expect(box.key('102', 'N')).toBeRefused('approach-locked');
  });

  test('it looks back to the distant through any number of two-aspect stop signals', () => {
    const box = signalBox(plainLine(['type: distant', 'aspects: 2', 'aspects: 2', 'aspects: 2'])).setRoute(
      'S2',
      'S3',
      'S4',
      'East',
    );

    box.train('main@500');
    expect(box.cancel('S4').panel('S4').lamp).toBe('timing');
  });

  test('pushing the entrance button while it times clears the signal again', () => {
    const { box } = withTrainAt(4500);

    box.cancel('10').wait(30);
    expect(box.request('10', '16')).toBeRefused('approach-locked', 'for another 90 s');
    expect(box.give({ kind: 'restore-route', signal: '10' })).toBeAccepted();
    expect(box.aspect('10')).toBe('yellow');
  });

  test('a shunt route is held for one minute', () => {
    const box = signalBox(twoWay).setRoute('53', '3');

    box.train('siding@1200');
    box.cancel('53');
    expect(box.until(() => box.panel('53').lamp !== 'timing')).toBe(60);
  });

  test('a long section holds it for up to four minutes', () => {
    const box = signalBox(`
lines: { main: { span: 0..6000, direction: right, speed: 60 mph, tracks: { A: 0..500, B: 500..4000, C: 4000..6000 } } }
edges: { West: [main@0], East: [main@6000] }
signals: { 1: { at: main@500 }, 3: { at: main@4000 } }`).setRoute('3', 'East');

    box.train('main@900');
    box.cancel('3');
    expect(box.until(() => box.panel('3').lamp !== 'timing')).toBe(240);
  });

  test('a SPAD into a route that is timing out finds it still locked', () => {
    const { box, train } = withTrainAt(4900);

    box.cancel('10').wait(115);
    train.run(mph(60));
    box.until(() => train.position > 5100);
    train.run(0);
    box.wait(200);

    expect(box.told('spad')).toEqual(['2B10 passed signal 10 at danger.']);
    expect(box.key('102', 'R')).toBeRefused('route-locked', 'until 2B10 clears track AC');
    expect(box.told('accident')).toEqual([]);
  });
});

describe('sectional release', () => {
  test('each set of points frees as the tail clears its track, and none ahead of the train does', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5150);
    box.cancel('10');
    expect(box.lit()).toEqual(['AA', 'AB', 'AC', 'AD', 'AE', 'AF']);

    train.runTo(5415, 1);
    expect(box.key('101', 'R')).toBeRefused('route-locked', 'by route 10B until 2B10 clears track AB');

    train.runTo(5421, 1);
    expect(box.movePoints('101', 'R')).toBeAccepted();
    expect(box.key('102', 'R')).toBeRefused('route-locked');
    expect(box.lit()).toEqual(['AC', 'AD', 'AE', 'AF']);
  });

  test('overlap points free when the train has stood on the berth long enough to have stopped', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5950);
    box.cancel('10');
    expect(box.key('103', 'R')).toBeRefused('overlap-locked', 'for another');
    expect(box.until(() => !box.lit().includes('AF'))).toBeGreaterThan(30);
    expect(box.key('103', 'R')).toBeAccepted();
  });

  test('a failed berth track does not start the overlap timing before the train is there', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5100);
    box.cancel('10').failTrack('AD').wait(300);
    expect(box.key('103', 'R')).toBeRefused('overlap-locked');
  });

  test('nor does one that flickers', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5450);
    box.cancel('10').failTrack('AD').mend('track', 'AD').wait(300);
    expect(box.key('103', 'R')).toBeRefused('overlap-locked');
  });

  test('one that fails with the train on the track before allows it the time for both', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5345);
    box.cancel('10').failTrack('AD');
    expect(box.until(() => !box.lit().includes('AF'))).toBeCloseTo(10 + Math.sqrt(8 * 660), -0.5);
  });

  test('the overlap frees when the train has passed', () => {
    const { box, train } = withTrainAt(4900);

    box.setRoute('12', 'A5');
    train.runTo(5200, mph(90));
    box.cancel('10');
    train.runTo(6400, mph(90));
    expect(box.cancel('12').key('103', 'R')).toBeAccepted();
  });

  test('opposing routes stay locked out while the train is in the route', () => {
    const box = signalBox(twoWay).setRoute('1', '3');

    box.train('single@700').runTo(1800);
    box.cancel('1').wait(300);
    expect(box.request('4', '2')).toBeRefused('opposing-route', 'until 2B10 clears track PT');
  });

  test('a route can be set again for a following train while the first is still in it', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5420);
    box.cancel('10').setRoute('10', '12', { class: 'main' }).cancel('10');
    expect(box.key('102', 'R')).toBeRefused('route-locked');
    expect(box.key('101', 'R')).toBeAccepted();
  });

  test('train-operated route release restores the button after a third track proves the move', () => {
    const { box, train } = withTrainAt(4900, junction({ more: 'train-operated-release: true' }));

    train.runTo(5250);
    expect(box.routeFrom('10')).toBe('10B');
    train.runTo(5290);
    expect(box.routeFrom('10')).toBeUndefined();
    expect(box.lit()).not.toContain('AA');
  });

  test('a section with no track circuit is held for as long as the train is in it, and so is all ahead', () => {
    const { box, train } = withTrainAt(4900, junction().replace('AB: 5200..5340, ', ''));

    train.runTo(5290);
    box.cancel('10').wait(600);
    expect(box.key('101', 'R')).toBeRefused('route-locked', 'until 2B10 is seen to be in clear');
    expect(box.key('102', 'R')).toBeRefused('route-locked');
    train.runTo(5430);
    expect(box.key('101', 'R')).toBeAccepted();
  });

  test('points with no track circuit are not moved under a vehicle', () => {
    const box = signalBox(junction().replace('AB: 5200..5340, ', ''));

    box.train('main@5270');
    expect(box.key('101', 'R')).toBeRefused('track-occupied', 'The shunter can see a vehicle');
  });

  test('a route into a siding with no track circuit frees once the train is in clear', () => {
    const box = signalBox(twoWay.replace('SA: 900..1260, SB: 1260..1400', 'SB: 1300..1400'));
    const train = box.train('single@1600', { heading: 'left' });

    box.setRoute('2', 'siding');
    train.runTo(1400, mph(10));
    box.cancel('2');
    train.runTo(1250, mph(10));
    expect(box.panel('2').holding).toBe(true);
    train.runTo(1150, mph(10));
    expect(box.panel('2').holding).toBe(false);
  });
});

describe('locking always frees', () => {
  test('when the train is removed', () => {
    const { box, train } = withTrainAt(4900);

    train.runTo(5300);
    box.cancel('10');
    train.give('remove-train');
    expect(box.lit()).toEqual([]);
  });

  test.each([1500, 1520])('when the train reverses out of the route, by a signal at %i', (at) => {
    const box = signalBox(twoWay.replace('2: { at: single@1500', `2: { at: single@${at}`)).setRoute('1', '3');
    const train = box.train('single@700').runTo(1800);

    box.cancel('1');
    train.give('change-ends');
    box.setRoute('2', 'West');
    train.runTo(1400);
    box.cancel('2');
    train.runTo(-200);

    expect(box.lit()).toEqual([]);
    expect(box.told('spad')).toEqual([]);
  });

  test('by a logged emergency release, two minutes on, when a failed track holds it', () => {
    const { box, train } = withTrainAt(4900);

    box.setRoute('12', 'A5');
    train.runTo(5100);
    box.failTrack('AA').cancel('10');
    train.runTo(6500);
    box.cancel('12').wait(600);
    expect(box.key('101', 'R')).toBeRefused('route-locked');

    box.give({ kind: 'emergency-release', signal: '10' });
    expect(box.told('override')).toEqual(['Emergency release of route 10B.']);
    expect(box.until(() => !box.lit().includes('AB'))).toBe(120);
    expect(box.key('101', 'R')).toBeAccepted();
  });

  test('but an emergency release does not free a route that is set', () => {
    expect(withTrainAt(4500).box.give({ kind: 'emergency-release', signal: '10' })).toBeRefused(
      'no-route-set',
    );
  });
});
