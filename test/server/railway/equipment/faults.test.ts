import { describe, expect, test } from 'vitest';
import { mph } from '../../../../shared/units.ts';
import { junction, plainLine, twoWay } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

describe('tracks', () => {
  test('show occupied while any part of a vehicle is on them', () => {
    const box = signalBox(junction());
    const train = box.train('main@900').runTo(999, 1);

    expect(box.isOccupied('T2')).toBe(false);
    train.runTo(1000.2, 1);
    expect(box.isOccupied('T2')).toBe(true);
    train.runTo(1079, 1);
    expect(box.isOccupied('T1')).toBe(true);
    train.runTo(1080.2, 1);
    expect(box.isOccupied('T1')).toBe(false);
  });

  test('one that flickers puts its signal back each time', () => {
    const box = signalBox(junction()).fail({ kind: 'flickering', track: 'T3' });

    for (const occupied of [true, false, true]) {
      box.until(() => box.isOccupied('T3') === occupied);
      expect(box.aspect('A1')).toBe(occupied ? 'red' : 'green');
    }
  });

  test('one that hides a train does so only briefly, and is the one fault that does not fail safe', () => {
    const box = signalBox(junction());

    box.train('main@1500');
    box.fail({ kind: 'hides-trains', track: 'T3' }).until(() => !box.isOccupied('T3'));
    expect(box.aspect('A1')).toBe('green');
    expect(box.until(() => box.isOccupied('T3'))).toBeLessThanOrEqual(8);
    expect(box.told('incident')).not.toEqual([]);
    expect(box.told('violation')).toEqual([]);
  });

  test('a route cancelled in the last tick of hiding its train is an incident, not a failure of the interlocking', () => {
    const box = signalBox(junction()).setRoute('10', '12');
    const berth = box.state.tracks[box.game.railway.wiring.ids.track.get('T9')];

    box.train('main@4900');
    box.fail({ kind: 'hides-trains', track: 'T9' }).until(() => box.state.tick + 1 === berth.changesAt);
    expect(box.cancel('10').key('101', 'R')).toBeAccepted();
    expect(box.told('incident')).toContain(
      '101 points moved in front of 2B10: a track failed to show a train.',
    );
    expect(box.told('violation')).toEqual([]);
  });

  test('a train that is hidden as it passes a signal working automatically is counted once', () => {
    const box = signalBox(junction()).setRoute('10', '12');
    const train = box.train('main@4999');

    box.give({ kind: 'auto-working', signal: '10', on: true });
    box.fail({ kind: 'hides-trains', track: 'AA' });
    train.runTo(5001);
    expect(box.aspect('10')).toBe('yellow');
    box.until(() => box.isOccupied('AA'));
    expect([box.aspect('10'), box.told('violation')]).toEqual(['red', []]);
  });

  test('a vehicle derailed at trap points latches its track until a technician resets it', () => {
    const box = signalBox(twoWay);
    const train = box.train('siding@1200').runTo(1450, mph(10));

    expect(box.told('accident')).toEqual(['2B10 ran off the end of the spur and was derailed.']);
    train.give('remove-train');
    expect(box.wait(60).isOccupied('SB')).toBe(true);
    expect(box.mend('track', 'SB').isOccupied('SB')).toBe(false);
  });

  test('catch points let a train up the gradient, and derail whatever runs back', () => {
    const box = signalBox(
      plainLine(['type: auto'], { line: 'gradients: { 0..3000: 1/50 },', more: 'catch-points: [main@500]' }),
    );
    const train = box.train('main@300').runTo(700);

    expect(train.state.wrecked).toBe(false);
    train.coast(0).give('drive', { power: 0, brake: 0 });
    box.until(() => train.state.wrecked);
    expect(box.told('accident')).toEqual(['2B10 ran back into catch points and was derailed.']);
    train.give('remove-train');
    expect(box.isOccupied('B1')).toBe(true);
  });
});

describe('points', () => {
  test.each([
    ['101', 3],
    ['103', 4],
    ['102', 5],
  ])('take 3 to 5 s to throw, undetected meanwhile, and stay where last put: %s', (id, time) => {
    const box = signalBox(junction());

    box.key(id, 'R');
    expect(box.points(id).detected).toBe('');
    expect(box.until(() => box.points(id).detected === 'R') + 0.1).toBeCloseTo(time);
    box.key(id, 'C');
    expect(box.wait(600).points(id).detected).toBe('R');
  });

  test('an obstructed motor cuts out after 8 s, and the points can be sent back', () => {
    const box = signalBox(junction()).fail({ kind: 'obstructed', points: '101' });

    box.key('101', 'R');
    expect(box.until(() => box.points('101').cutOut) + 0.1).toBeCloseTo(8);
    expect(box.wait(30).points('101').detected).toBe('');
    box.key('101', 'N');
    expect(box.wait(3).points('101').detected).toBe('N');
  });

  test('a train that takes facing points while they move derails', () => {
    const box = signalBox(junction()).fail({ kind: 'obstructed', points: '101' });

    box.key('101', 'R');
    box.train('main@5100').runTo(5300, mph(10));
    expect(box.told('accident')).toEqual(['2B10 was derailed at 101 points, which lay neither way.']);
  });

  test('a train that trails through points set against it damages them', () => {
    const box = signalBox(junction());

    box.key('103', 'R');
    box.wait(5).train('main@6030').runTo(6400, mph(10));
    expect(box.told('accident')).toEqual(['2B10 ran through 103 points and damaged them.']);
    expect(box.wait(60).points('103').detected).toBe('');
    expect(box.mend('points', '103').wait(5).points('103').detected).toBe('R');
  });
});

describe('the crank handle', () => {
  const take = (box, out = true) => box.give({ kind: 'crank-handle', points: '101', out });

  test('can be taken only while no route holds its zone', () => {
    const box = signalBox(junction()).setRoute('10', '12');

    expect(take(box)).toBeRefused('route-locked');
    expect(take(box.cancel('10'))).toBeAccepted();
  });

  test('holds its signals at danger until it is returned', () => {
    const box = signalBox(junction());

    take(box);
    expect(box.request('10', '12')).toBeRefused('crank-handle');
    expect(box.key('101', 'R')).toBeRefused('crank-handle');
    take(box, false);
    expect(box.setRoute('10', '12').aspect('10')).toBe('yellow');
  });

  test('winds the points slowly, even under a failed track', () => {
    const box = signalBox(junction()).failTrack('AB');
    const wind = () => box.give({ kind: 'wind-points', points: '101', lie: 'R' });

    expect(wind()).toBeRefused('crank-handle');
    take(box);
    wind();
    expect(box.until(() => box.points('101').lie === 'R')).toBeCloseTo(60, 0);
  });

  test('is not wound under a train', () => {
    const box = signalBox(junction());

    box.train('main@5260');
    take(box);
    expect(box.give({ kind: 'wind-points', points: '101', lie: 'R' })).toBeRefused('track-occupied');
  });

  test('serves all the points that share a track', () => {
    const box = signalBox(junction().replace('AB: 5200..5340, AC: 5340..5500', 'AB: 5200..5500'));

    take(box);
    expect(box.key('102', 'R')).toBeRefused('crank-handle');
    expect(box.key('103', 'R')).toBeAccepted();
  });
});

describe('lamps', () => {
  test('losing the main filament raises an alarm only, which sounds until acknowledged and shows until mended', () => {
    const box = signalBox(junction()).fail({ kind: 'filament', signal: '8', lamp: 'yellow' });

    expect(box.aspects('6', '8')).toEqual(['double-yellow', 'yellow']);
    expect(box.state.alarms).toMatchObject([{ acknowledged: false }]);
    box.give({ kind: 'acknowledge-alarms', box: 'panel' });
    expect(box.state.alarms).toMatchObject([{ acknowledged: true }]);
    expect(box.mend('signal', '8').state.alarms).toEqual([]);
  });

  test('losing both darkens that aspect, which holds the signal in rear at red', () => {
    expect(signalBox(junction()).darken('8', 'yellow').aspects('A2', '6', '8')).toEqual([
      'yellow',
      'red',
      'dark',
    ]);
  });

  test('a change to an aspect with a sound lamp mends that for the time', () => {
    const box = signalBox(junction()).darken('8', 'yellow').setRoute('10', '12', 'A5');

    expect(box.aspects('6', '8')).toEqual(['green', 'green']);
  });

  test('a dark distant holds the signal in rear too', () => {
    const box = signalBox(plainLine(['type: auto, aspects: 2', 'type: distant', 'aspects: 2']));

    expect(box.darken('S2', 'yellow').aspect('S1')).toBe('red');
  });

  test('a double yellow that has lost its second lamp shows one yellow', () => {
    expect(signalBox(junction()).darken('6', 'second-yellow').aspects('A2', '6')).toEqual([
      'double-yellow',
      'yellow',
    ]);
  });

  test('a driver treats a dark signal as red', () => {
    const box = signalBox(junction()).setRoute('10', '12');
    const train = box.train('main@4300').robot(mph(30));

    box.darken('10', 'yellow').wait(180);
    expect(train.state.speed).toBe(0);
    expect(train.position).toBeGreaterThan(4950);
    expect(train.position).toBeLessThan(5000);
  });
});

describe('a loss of the mains', () => {
  test('drops the tracks and puts signals back until the standby takes over, a few seconds later', () => {
    const box = signalBox(junction()).setRoute('10', '12').fail({ kind: 'mains' });

    expect([box.isOccupied('AB'), ...box.aspects('A1', '10')]).toEqual([true, 'red', 'red']);
    expect(box.until(() => !box.isOccupied('AB'))).toBe(5);
    expect(box.aspects('A1', '10')).toEqual(['green', 'yellow']);
    expect(box.state.alarms).toHaveLength(1);
  });

  test('never loses locking, of an approach or ahead of a train', () => {
    const box = signalBox(junction()).setRoute('10', '12', 'A5');

    box.train('main@4500').runTo(5150);
    box.cancel('10').cancel('12').fail({ kind: 'mains' }).wait(10);
    expect(box.panel('12').lamp).toBe('timing');
    expect(box.key('102', 'R')).toBeRefused('route-locked');
  });
});
