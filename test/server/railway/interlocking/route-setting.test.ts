import { describe, expect, test } from 'vitest';
import { branchLine, doubleJunction, junction, twoWay } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

describe('setting a route', () => {
  test('throws its points, and the signal clears only once they are detected', () => {
    const box = signalBox(junction());

    box.request('10', '16');
    expect(box.points('102').detected).toBe('');
    expect(box.aspect('10')).toBe('red');

    box.until(() => box.points('102').detected === 'R');
    expect(box.aspect('10')).toBe('yellow');
    expect(box.lit()).toEqual(['AA', 'AB', 'AC', 'BA', 'BB']);
  });

  test('locks its points, and the refusal names the route', () => {
    const box = signalBox(junction()).setRoute('10', '12');

    expect(box.key('101', 'R')).toBeRefused('route-locked', '101 points are held normal by route 10B');
    expect(box.key('101', 'R').things).toContainEqual({ kind: 'route', id: '10B' });
  });

  test('locks the trailing points in its overlap', () => {
    const box = signalBox(junction()).setRoute('10', '12');

    expect(box.request('14', 'A5')).toBeRefused('overlap-locked', 'the overlap of route 10B');
  });

  test('is dropped, never stored, when it cannot be met', () => {
    const box = signalBox(junction()).setRoute('12', 'A5');

    expect(box.request('14', 'A5')).toBeRefused('route-locked');
    box.cancel('12').wait(30);
    expect(box.routeFrom('14')).toBeUndefined();
  });

  test('is refused between buttons that no route joins, and from a signal that needs none', () => {
    const box = signalBox(junction());

    expect(box.request('10', 'A5')).toBeRefused('no-route', 'no route from signal 10 to A5');
    expect(box.request('A1', 'A2')).toBeRefused('not-fitted', 'automatic');
    expect(box.request('99', '12')).toBeRefused('unknown');
    expect(box.request('10', '99')).toBeRefused('unknown');
  });

  test('is refused from a signal that already has one', () => {
    expect(signalBox(junction()).setRoute('10', '12').request('10', '16')).toBeRefused('route-already-set');
  });

  test('is refused against an opposing route, though they share no points', () => {
    const box = signalBox(twoWay).setRoute('3', 'East');

    expect(box.request('4', '2')).toBeRefused('opposing-route', 'route 3A');
  });

  test('is refused across a diamond that another route holds', () => {
    const box = signalBox(doubleJunction).setRoute('2', 'West');

    expect(box.request('1', 'Branch')).toBeRefused('route-locked');
    expect(box.request('1', 'East')).toBeAccepted();
  });

  test('leaves parallel moves free at a double junction', () => {
    const box = signalBox(doubleJunction).setRoute('1', 'Branch').setRoute('4', 'West');

    expect(box.aspects('1', '4')).toEqual(['green', 'green']);
  });

  test('commands in one tick are judged one after another', () => {
    const box = signalBox(twoWay);
    const verdicts = [];

    box.game.submit({ kind: 'set-route', signal: '1', exit: '3' }, (it) => verdicts.push(it?.kind));
    box.game.submit({ kind: 'set-route', signal: '4', exit: '2' }, (it) => verdicts.push(it?.kind));
    box.wait(6);

    expect(verdicts).toEqual([undefined, 'opposing-route']);
    expect(box.aspects('1', '4')).toEqual(['yellow', 'red']);
  });
});

describe('alternative paths', () => {
  const twoCrossovers = `
lines:
  fast: { span: 0..2000, direction: right, speed: 60 mph, tracks: { FA: 0..500, FB: 500..800, FC: 800..1100, FD: 1100..2000 } }
  slow: { span: 0..2000, direction: right, speed: 60 mph, tracks: { SA: 0..400, SB: 400..800, SC: 800..1100, SD: 1100..2000 } }
edges: { West: [fast@0], Fast: [fast@2000], Slow: [slow@2000] }
points:
  1: { joins: [fast@600, slow@660], speed: 25 mph }
  2: { joins: [fast@900, slow@1000], speed: 50 mph }
signals:
  10: { at: fast@500 }`;

  test('the faster is preferred', () => {
    const box = signalBox(twoCrossovers).setRoute('10', 'Slow');

    expect([box.points('1').lie, box.points('2').lie]).toEqual(['N', 'R']);
  });

  test('a points key rules the preferred one out', () => {
    const box = signalBox(twoCrossovers);

    box.key('2', 'N');
    box.setRoute('10', 'Slow');
    expect([box.points('1').lie, box.points('2').lie]).toEqual(['R', 'N']);
  });
});

describe('a main signal returns to red the moment that a condition fails', () => {
  const faults = {
    'a route track': { kind: 'stuck-occupied', track: 'AD' },
    'an overlap track': { kind: 'stuck-occupied', track: 'AF' },
    'the route points': { kind: 'no-detection', points: '102' },
    'the overlap points': { kind: 'no-detection', points: '103' },
  };

  test.each(Object.entries(faults))('%s', (_, fault) => {
    const box = signalBox(junction()).setRoute('10', '12');

    expect(box.aspect('10')).toBe('yellow');
    expect(box.fail(fault).aspect('10')).toBe('red');
    expect(box.mend(fault.track ? 'track' : 'points', fault.track ?? fault.points).aspect('10')).toBe(
      'yellow',
    );
  });

  test('the trap points', () => {
    const box = signalBox(junction()).setRoute('14', 'A5').cancel('14').setRoute('12', 'A5');

    expect(box.points('103').lie).toBe('N');
    expect(box.fail({ kind: 'no-detection', points: '103' }).aspect('12')).toBe('red');
  });

  test('the flank points', () => {
    const box = signalBox(doubleJunction);

    box.movePoints('401', 'R');
    box.wait(5).setRoute('2', 'West');
    expect(box.points('401').lie).toBe('N');
    expect(box.key('401', 'R')).toBeRefused('route-locked', 'route 2A');
    expect(box.fail({ kind: 'no-detection', points: '401' }).aspect('2')).toBe('red');
  });

  test('a train overrunning a converging signal', () => {
    const box = signalBox(doubleJunction).setRoute('2', 'West');

    box.train('up-branch@1750', { heading: 'left' }).runTo(1690);
    expect(box.aspect('2')).toBe('red');
  });

  test('the exit signal going dark', () => {
    expect(signalBox(junction()).setRoute('10', '12').darken('12', 'red').aspect('10')).toBe('red');
  });

  test('a third lamp of its junction indicator failing, though the straight route needs none', () => {
    const box = signalBox(junction()).setRoute('10', '16');
    const failLamp = () => box.fail({ kind: 'indicator-lamp', signal: '10' }).aspect('10');

    expect([failLamp(), failLamp(), failLamp()]).toEqual(['yellow', 'yellow', 'red']);
    expect(box.cancel('10').setRoute('10', '12').aspect('10')).toBe('yellow');
  });
});

describe('one clearance, one train', () => {
  test('the leading axle replaces the signal, not a metre sooner', () => {
    const box = signalBox(junction()).setRoute('10', '12');
    const train = box.train('main@4900').runTo(4999, 1);

    expect(box.aspect('10')).toBe('yellow');
    train.run(1);
    box.until(() => train.position > 5000);
    expect(box.aspect('10')).toBe('red');
  });

  test('the signal stays red until the route is cancelled and set again', () => {
    const box = signalBox(junction()).setRoute('10', '12', 'A5');

    box.train('main@4900').runTo(7500);
    expect(box.aspect('10')).toBe('red');
    expect(box.key('101', 'R')).toBeRefused('route-locked', 'until the button of signal 10 is pulled');
    expect(box.cancel('10').setRoute('10', '12').aspect('10')).toBe('yellow');
  });

  test('a train ahead does not clear a cancelled route again', () => {
    const box = signalBox(junction()).setRoute('12', 'A5');
    const ahead = box.train('main@5900');

    box.setRoute('10', '12', { class: 'main' }).cancel('10');
    ahead.runTo(8000);
    expect(box.aspect('10')).toBe('red');
  });

  test('the A button makes a route work automatically', () => {
    const box = signalBox(junction()).setRoute('10', '12', 'A5');

    box.give({ kind: 'auto-working', signal: '10', on: true });
    const train = box.train('main@4900').runTo(6200);
    expect(box.aspect('10')).toBe('red');
    train.runTo(6400);
    expect(box.aspect('10')).toBe('yellow');
  });

  test('pulling the A button leaves the signal off for the next train only', () => {
    const box = signalBox(junction()).setRoute('10', '12', 'A5');

    box.give({ kind: 'auto-working', signal: '10', on: true });
    box.give({ kind: 'auto-working', signal: '10', on: false });
    expect(box.aspect('10')).toBe('green');
    box.train('main@4900').runTo(7500);
    expect(box.aspect('10')).toBe('red');
  });

  test('the A button needs a route to work', () => {
    expect(signalBox(junction()).give({ kind: 'auto-working', signal: '10', on: true })).toBeRefused(
      'no-route-set',
    );
  });
});

describe('points keys and collars', () => {
  test('a key holds its points against a route until it is centred', () => {
    const box = signalBox(junction());

    box.key('102', 'N');
    expect(box.request('10', '16')).toBeRefused('points-keyed');
    box.key('102', 'C');
    expect(box.request('10', '16')).toBeAccepted();
  });

  test('points under an occupied track never move', () => {
    const box = signalBox(junction());

    box.train('main@5330');
    expect(box.key('101', 'R')).toBeRefused('track-occupied', 'track AB');
    expect(box.request('10', '14')).toBeRefused('track-occupied');
  });

  test('a collar blocks a button, as entrance or exit, but never stops a signal being put back', () => {
    const box = signalBox(junction()).setRoute('12', 'A5');

    box.give({ kind: 'collar-signal', signal: '12', on: true });
    expect(box.request('10', '12')).toBeRefused('collared');
    expect(box.cancel('12').request('12', 'A5')).toBeRefused('collared');
    box.give({ kind: 'collar-signal', signal: '12', on: false });
    expect(box.request('12', 'A5')).toBeAccepted();
  });

  test('a collar blocks the button at an edge', () => {
    const box = signalBox(branchLine);
    const collar = (on) => box.give({ kind: 'collar-exit', box: 'panel', exit: 'Junction', on });

    collar(true);
    expect(box.request('8', 'Junction')).toBeRefused('collared', 'exit button at Junction');
    collar(false);
    expect(box.request('8', 'Junction')).toBeAccepted();
  });

  test('a collar blocks a key', () => {
    const box = signalBox(junction());

    box.give({ kind: 'collar-points', points: '101', on: true });
    expect(box.key('101', 'R')).toBeRefused('collared');
  });
});

describe('points that lock other points', () => {
  const singleSlip = `
lines:
  a: { span: 0..1000, direction: right, speed: 30 mph, tracks: { AA: 0..400, AB: 400..1000 } }
  b: { span: 0..1000, direction: right, speed: 30 mph, tracks: { BA: 0..400, BB: 400..600, BC: 600..1000 } }
  c: { span: 400..1000, direction: right, speed: 30 mph, tracks: { CA: 400..1000 } }
edges: { West: [a@0, b@0], A: [a@1000], B: [b@1000], C: [c@1000] }
points:
  1: { joins: [a@440, b@500] }
  2: { joins: [b@500, c@560], requires: { 1: R } }
signals:
  10: { at: a@400 }
  12: { at: b@400 }`;

  test('a single slip gives only its three moves', () => {
    expect(signalBox(singleSlip).request('12', 'C')).toBeRefused('no-route');

    for (const [from, to] of [
      ['12', 'B'],
      ['10', 'B'],
      ['10', 'C'],
    ]) {
      expect(signalBox(singleSlip).setRoute(from, to).aspect(from)).toBe('green');
    }
  });

  test('the lock has its counter-lock', () => {
    const box = signalBox(singleSlip);

    expect(box.key('2', 'R')).toBeRefused('points-locked', 'only while 1 points are reverse');
    box.movePoints('1', 'R');
    expect(box.movePoints('2', 'R')).toBeAccepted();
    expect(box.key('1', 'N')).toBeRefused('points-locked', 'only while 2 points are normal');
  });
});

describe('a conditional flank track', () => {
  // Moves from signals 4 and 6 join at 102, and then converge on the main line at 101.
  const converging = `
lines:
  main: { span: 0..3000, direction: right, speed: 60 mph, tracks: { MA: 0..1000, MB: 1000..1400, MC: 1400..1600, MD: 1600..3000 } }
  relief: { span: 0..1440, direction: right, speed: 40 mph, tracks: { RA: 0..900, BD: 900..1150, RC: 1150..1440 } }
  goods: { span: 0..1200, direction: right, speed: 40 mph, tracks: { GA: 0..1100, RC: 1100..1200 } }
edges: { West: [main@0], East: [main@3000] }
points:
  101: { joins: [relief@1440, main@1500] }
  102: { joins: [goods@1200, relief@1260] }
signals:
  2: { at: main@1000 }
  4: { at: relief@900 }
  6: { at: goods@1100 }`;

  test('counts only while the points lie so that it matters', () => {
    const box = signalBox(converging).failTrack('BD').setRoute('2', 'East');

    expect(box.aspect('2')).toBe('red');
    box.movePoints('102', 'R');
    expect(box.wait(5).aspect('2')).toBe('green');
  });

  test('holds those points while the route relies on them', () => {
    const box = signalBox(converging).failTrack('BD');

    box.movePoints('102', 'R');
    box.setRoute('2', 'East');
    expect(box.key('102', 'N')).toBeRefused(
      'points-locked',
      'to protect route 2A while track BD is occupied',
    );
    expect(box.mend('track', 'BD').key('102', 'N')).toBeAccepted();
  });
});
