import { describe, expect, test } from 'vitest';
import { mph } from '../../../../shared/units.ts';
import { junction, terminus, twoWay } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

describe('a call-on', () => {
  function platformOccupied() {
    const box = signalBox(junction());

    return { box, first: box.train('main@5950') };
  }

  test('is chosen by itself when a permissive platform is occupied, and not otherwise', () => {
    expect(platformOccupied().box.setRoute('10', '12').routeFrom('10')).toBe('10B(C)');
    expect(signalBox(junction()).setRoute('10', '12').routeFrom('10')).toBe('10B');
  });

  test('shows two white lights once the berth has been occupied for a time, and the signal in rear a caution', () => {
    const { box } = platformOccupied();

    box.setRoute('10', '12').train('main@4950');
    expect(box.until(() => box.aspect('10') !== 'red')).toBeGreaterThan(30);
    expect([box.aspect('10'), box.panel('10').lamp]).toEqual(['position-light', 'shunt-off']);
  });

  test('needs the line clear up to the platform, the platform occupied, and no overlap', () => {
    const { box, first } = platformOccupied();

    box.setRoute('14', 'A5').setRoute('10', '12').train('main@4950');
    expect(box.wait(90).aspect('10')).toBe('position-light');
    expect(box.failTrack('AB').aspect('10')).toBe('red');
    expect(box.mend('track', 'AB').aspect('10')).toBe('position-light');

    first.give('remove-train');
    expect(box.aspect('10')).toBe('red');
  });

  test('takes a robot up to the train in the platform, on sight', () => {
    const { box } = platformOccupied();
    const second = box.setRoute('10', '12').train('main@4950').robot();
    let fastest = 0;

    box.until(() => {
      fastest = Math.max(fastest, second.state.speed);
      return second.position > 5500 && second.state.speed === 0;
    });

    expect(fastest).toBeLessThanOrEqual(mph(15));
    expect(5950 - 80 - second.position).toBeGreaterThan(2);
    expect(5950 - 80 - second.position).toBeLessThan(15);
  });
});

describe('a shunt route', () => {
  test('clears a ground signal at once, to two white lights', () => {
    expect(signalBox(twoWay).setRoute('53', '3').aspect('53')).toBe('position-light');
  });

  test('clears under a main signal only once the berth is occupied', () => {
    const box = signalBox(twoWay).setRoute('2', 'siding');

    expect(box.aspect('2')).toBe('red');
    box.train('single@1600', { heading: 'left' });
    expect(box.aspect('2')).toBe('position-light');
  });

  test('proves the running line, but not a siding or a permissive platform', () => {
    const box = signalBox(twoWay).failTrack('PT').failTrack('SA').setRoute('2', 'siding');

    expect(box.aspect('2')).toBe('position-light');
    expect(box.cancel('2').wait(60).setRoute('53', '3').aspect('53')).toBe('position-light');
    expect(box.failTrack('WE').aspect('53')).toBe('red');
  });

  test('proves a track that a siding shares with a running line', () => {
    const box = signalBox(twoWay.replace('SB: 1260..1400', 'WD: 1260..1400')).setRoute('53', '3');

    expect(box.failTrack('WD').aspect('53')).toBe('red');
  });

  test('the override button lets one move past the track controls, and is logged', () => {
    const box = signalBox(twoWay).failTrack('WD').setRoute('51', '3');
    const train = box.train('single@1150');

    expect(box.aspect('51')).toBe('red');
    box.give({ kind: 'override-tracks', signal: '51' });
    expect(box.aspect('51')).toBe('position-light');
    expect(box.told('override')).toHaveLength(1);

    train.runTo(1800, mph(10));
    expect(box.cancel('51').setRoute('51', '3').aspect('51')).toBe('red');
  });

  test('the override button does nothing for a main route', () => {
    const box = signalBox(twoWay).setRoute('1', '3');

    expect(box.give({ kind: 'override-tracks', signal: '1' })).toBeRefused('no-route-set');
  });

  test('two may approach a train from both ends, once it has stood for 30 s', () => {
    const box = signalBox(twoWay);

    expect(box.setRoute('51', '3').request('52', '2')).toBeRefused('opposing-route');
    box.cancel('51').train('single@1750');
    box.wait(30).setRoute('51', '3').setRoute('52', '2');
    expect(box.aspects('51', '52')).toEqual(['position-light', 'position-light']);
  });

  test('but not sooner', () => {
    const box = signalBox(twoWay);

    box.train('single@1750');
    expect(box.wait(15).setRoute('51', '3').request('52', '2')).toBeRefused('opposing-route');
  });

  test('nor towards a track that has only failed', () => {
    const box = signalBox(twoWay).failTrack('PT').wait(60);

    expect(box.setRoute('51', '3').request('52', '2')).toBeRefused('opposing-route');
  });

  test('two may, whichever was set first', () => {
    const box = signalBox(twoWay);

    box.train('single@1750');
    box.setRoute('51', '3').wait(30);
    expect(box.request('52', '2')).toBeAccepted();
  });
});

describe('pre-set shunt signals', () => {
  test('clear with the main route, and stay off until the train reaches them', () => {
    const box = signalBox(twoWay).setRoute('1', '3');
    expect(box.aspect('51')).toBe('position-light');

    const train = box.train('single@700').runTo(1190);
    expect(box.cancel('1').aspects('1', '51')).toEqual(['red', 'position-light']);

    train.runTo(1210);
    expect(box.aspect('51')).toBe('red');
    expect(box.told('spad')).toEqual([]);
  });

  test("pulling one's button replaces both", () => {
    expect(signalBox(twoWay).setRoute('1', '3').cancel('51').aspects('1', '51')).toEqual(['red', 'red']);
  });

  test('pulling one’s button replaces it even when it has a route of its own as well', () => {
    const box = signalBox(twoWay).setRoute('1', '3');

    box.train('single@700').runTo(1000);
    expect(box.cancel('1').setRoute('51', '3').cancel('51').aspect('51')).toBe('red');
  });

  test('one that cannot clear holds the main signal at red', () => {
    expect(signalBox(twoWay).setRoute('1', '3').darken('51', 'position-light').aspect('1')).toBe('red');
  });

  test('cannot be given a route of their own meanwhile, nor be pre-set while they have one', () => {
    expect(signalBox(twoWay).setRoute('1', '3').request('51', '3')).toBeRefused('route-locked');
    expect(signalBox(twoWay).setRoute('51', '3').request('1', '3')).toBeRefused('route-locked');
  });
});

describe('a yellow shunt signal', () => {
  const headshunt = twoWay
    .replace('overruns: [siding@1400]', '')
    .replace('53: { at: siding@1260,', '53: { yellow: true, at: siding@1260,');

  test('may be passed when on towards the spur, which it does not read to', () => {
    const box = signalBox(headshunt);

    expect(box.request('53', 'siding@1400')).toBeRefused('no-route');
    box.train('siding@1200').runTo(1380, mph(5));
    expect(box.told('spad')).toEqual([]);
  });

  test('may not be passed when on towards the running line', () => {
    const box = signalBox(headshunt);

    box.movePoints('301', 'R');
    box.wait(5).train('siding@1200').runTo(1280, mph(5));
    expect(box.told('spad')).toHaveLength(1);
  });
});

test('a shunt that passes a limit of shunt has passed a signal at danger', () => {
  const box = signalBox(terminus);

  box.train('two@1500', { heading: 'left', stock: 'locomotive', authority: 'shunt' }).runTo(1380, mph(10));
  expect(box.told('spad')).toEqual([expect.stringContaining('52')]);
});
