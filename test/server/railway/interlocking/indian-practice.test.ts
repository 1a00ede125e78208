import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../../server/library/load-map.ts';
import { kmh } from '../../../../shared/units.ts';
import { verify } from '../../../../server/verify/verify.ts';
import { attempt } from '../../plan/compiled.ts';
import { railwayOf } from '../boxes/frames.ts';
import { signalBox } from '../signal-box.ts';

const { map } = loadMap('sundarvati-road');
const station = () => signalBox(map);
const UP = ['1D2', '1D1', '1'];

describe('distants', () => {
  test('home at red: the outer shows double yellow and the inner yellow', () => {
    expect(station().aspects(...UP)).toEqual(['double-yellow', 'yellow', 'red']);
  });

  test('to stop on the main line: green, double yellow, yellow', () => {
    expect(
      station()
        .setRoute('1', '3')
        .aspects(...UP),
    ).toEqual(['green', 'double-yellow', 'yellow']);
  });

  test('to run through: green throughout', () => {
    expect(
      station()
        .setRoute('1', '3', '6')
        .aspects(...UP, '3'),
    ).toEqual(['green', 'green', 'green', 'yellow']);
  });

  test('into the loop: double yellow twice, and yellow at best into it and out', () => {
    const box = station().setRoute('4', '6').setRoute('1', '4');

    box.setRoute('6', map.layout.exits[map.tables.routes.find(({ id }) => id === '6A').exit].id);
    expect(box.aspects(...UP, '4', '6')).toEqual([
      'double-yellow',
      'double-yellow',
      'yellow',
      'yellow',
      'green',
    ]);
  });
});

describe('overlaps', () => {
  test('each is a route of its own, and does not swing', () => {
    const box = station().setRoute('1', '4', { overlap: '18N' });

    expect(box.request('4', '6')).toBeRefused('overlap-locked');
    expect(box.cancel('1').wait(120).setRoute('1', '4', { overlap: '18R' }).request('4', '6')).toBeAccepted();
  });

  test('reception into the sand hump leaves the main line free for a departure', () => {
    expect(station().setRoute('3', '6').setRoute('1', '4').aspects('1', '3')).toEqual(['yellow', 'yellow']);
  });

  test('a starter proves none', () => {
    expect(station().failTrack('6T').setRoute('3', '6').aspect('3')).toBe('yellow');
  });

  test('the last stop signal clears only while the line to the edge is clear', () => {
    const edge = map.layout.exits[map.tables.routes.find(({ id }) => id === '6A').exit].id;
    const box = station().setRoute('6', edge);

    expect([box.aspect('6'), box.failTrack('6T').aspect('6')]).toEqual(['green', 'red']);
  });
});

describe('approach locking', () => {
  const heldFor = (box, signal) => box.cancel(signal).until(() => box.panel(signal).lamp !== 'timing');

  test('a signal with no approach track is locked whenever it has cleared, for 120 s', () => {
    expect(heldFor(station().setRoute('1', '3'), '1')).toBe(120);
  });

  test('a loop starter is locked by its berth alone', () => {
    const box = station().setRoute('4', '6');

    box.train('up@2400');
    expect(heldFor(box, '4')).toBe(0);
    box.setRoute('4', '6').train('common-loop@3300');
    expect(heldFor(box, '4')).toBe(120);
  });

  test('a main-line starter is locked back to the home', () => {
    const box = station().setRoute('3', '6');

    box.train('up@2100');
    expect(heldFor(box, '3')).toBe(0);
    box.setRoute('3', '6').train('up@2400');
    expect(heldFor(box, '3')).toBe(120);
  });
});

describe('a calling-on signal', () => {
  function calledOn() {
    const box = station().failTrack('1T').failTrack('UMT').setRoute('1', '3', { class: 'call-on' });

    box.train('up@2100').runTo(2190, kmh(20));

    return box;
  }

  test('proves no track ahead, and clears after the train has stood 120 s on its calling-on track', () => {
    const box = calledOn();

    expect(box.until(() => box.aspect('1') === 'position-light')).toBeCloseTo(120 - 60 / kmh(20), 0);
  });

  test('proves and locks the points of its route, but none in the overlap', () => {
    const box = calledOn().wait(120);

    expect(box.key('13', 'R')).toBeRefused('route-locked');
    expect(box.key('20', 'R')).toBeAccepted();
    expect(box.fail({ kind: 'no-detection', points: '13' }).aspect('1')).toBe('red');
  });

  test('locks the signal ahead on', () => {
    expect(calledOn().request('3', '6')).toBeRefused('route-locked');
    expect(station().setRoute('3', '6').request('1', '3', { class: 'call-on' })).toBeRefused('route-locked');
  });

  test('takes 240 s to release', () => {
    const box = calledOn().wait(120).cancel('1');

    expect(box.until(() => box.panel('1').lamp !== 'timing')).toBe(240);
  });
});

describe('between two stations', () => {
  const TWO_STATIONS = `
practice: indian
lines:
  up:
    span: 0..12000
    direction: right
    speed: 100 km/h
    tracks: { A: 0..2200, B: 2200..2400, C: 2400..3000, D: 3000..3200, E: 3200..8200, F: 8200..8400, G: 8400..9000, H: 9000..9200, J: 9200..12000 }
edges: { West: [up@0], East: [up@12000] }
signals:
  1D2: { at: up@200, type: distant }
  1D1: { at: up@1200, type: distant }
  1: { at: up@2200 }
  3: { at: up@3000 }
  5D2: { at: up@6200, type: distant }
  5D1: { at: up@7200, type: distant }
  5: { at: up@8200 }
  7: { at: up@9000 }
boxes:
  rear: { name: Rear, span: 0..5000 }
  ahead: { name: Ahead, span: 5000..12000 }`;

  const TWO_TRAINS = `
2A01,suburban,West,,,09:00,
2A01,,East,,09:10,,
2A03,suburban,West,,,09:02,
2A03,,East,,09:15,,`;

  test('the last stop signal needs Line Clear from the block instrument, once for each train, and no slot', () => {
    const { line, rear, ahead } = railwayOf(TWO_STATIONS);

    expect(attempt(TWO_STATIONS).warnings).toEqual([]);
    expect(line.request('3', '5')).toBeRefused('no-line-clear', 'until Ahead gives Line Clear');
    expect(ahead.peg(rear, 'line-clear')).toBeAccepted();
    expect(line.setRoute('3', '5').aspect('3')).toBe('green');
    line.cancel('3').wait(125);
    expect(line.request('3', '5')).toBeRefused('no-line-clear', 'afresh');
    expect(line.told('violation')).toEqual([]);
  });

  test('robots pass each train by bell, and random play finds no violation', () => {
    const { line } = railwayOf(TWO_STATIONS, TWO_TRAINS);

    line.leave().until(() => line.game.finished);
    expect(line.told('train-finished')).toHaveLength(2);
    expect(line.told('bell').filter((text) => /out of section/i.test(text))).toHaveLength(2);
    expect(['violation', 'breach', 'spad'].flatMap(line.told)).toEqual([]);
    expect(verify(line.game.map, { hours: 1, seed: 1 }).violations).toEqual([]);
  });

  test('two cabins of one station, with no distant between them, use slots', () => {
    const cabins = TWO_STATIONS.replace('0..5000', '0..2500').replace('5000..12000', '2500..12000');

    expect(signalBox(cabins).request('1', '3')).toBeRefused('no-slot');
  });
});
