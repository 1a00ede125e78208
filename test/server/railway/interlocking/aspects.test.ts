import { describe, expect, test } from 'vitest';
import { mph } from '../../../../shared/units.ts';
import { junction, plainLine } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

const UP_TO_JUNCTION = ['A2', '6', '8', '10'];

describe('sequences towards a red', () => {
  test('four aspects: green, double yellow, yellow, red', () => {
    expect(signalBox(junction()).aspects(...UP_TO_JUNCTION)).toEqual([
      'green',
      'double-yellow',
      'yellow',
      'red',
    ]);
  });

  test('three aspects: green, yellow, red', () => {
    expect(signalBox(junction({ aspects: 3 })).aspects(...UP_TO_JUNCTION)).toEqual([
      'green',
      'green',
      'yellow',
      'red',
    ]);
  });

  test('two aspects: a distant shows yellow or green, and its stop signal red or green', () => {
    const box = signalBox(plainLine(['type: distant', 'aspects: 2', 'type: distant', 'aspects: 2']));

    expect(box.aspects('S1', 'S2')).toEqual(['yellow', 'red']);
    expect(box.setRoute('S2', 'S4').aspects('S1', 'S2', 'S3', 'S4')).toEqual([
      'green',
      'green',
      'yellow',
      'red',
    ]);
  });

  test('a distant clears only when every stop signal that it speaks for is off', () => {
    const box = signalBox(plainLine(['type: distant', 'aspects: 2', 'aspects: 2'])).setRoute('S2', 'S3');

    expect(box.aspects('S1', 'S2')).toEqual(['yellow', 'yellow']);
    expect(box.setRoute('S3', 'East').aspects('S1', 'S2', 'S3')).toEqual(['green', 'green', 'green']);
  });

  test('a train puts a distant back to caution', () => {
    const box = signalBox(plainLine(['type: distant', 'aspects: 2'])).setRoute('S2', 'East');

    box.train('main@900').runTo(1100);
    expect(box.aspects('S1', 'S2')).toEqual(['yellow', 'green']);
  });

  test('the signal into a terminal platform shows yellow at best', () => {
    const box = signalBox(`
lines: { main: { span: 0..1500, direction: right, speed: 30 mph, tracks: { A: 0..1000, B: 1000..1500 } } }
edges: { West: [main@0] }
signals: { 1: { at: main@1000 } }`);

    expect(box.setRoute('1', 'main').aspect('1')).toBe('yellow');
  });
});

describe('approach release from red', () => {
  const forLoop = (options) => signalBox(junction(options)).setRoute('10', '14', 'A5');

  test('the signal stays red though the route is set, with cautions in rear', () => {
    expect(forLoop().aspects(...UP_TO_JUNCTION)).toEqual(['green', 'double-yellow', 'yellow', 'red']);
  });

  test('it clears to yellow, with its indicator, when the train is about 700 m away', () => {
    const box = forLoop();
    const train = box.train('main@2500').robot(mph(75));

    box.until(() => box.aspect('10') !== 'red');
    expect(5000 - train.position).toBeGreaterThan(600);
    expect(5000 - train.position).toBeLessThan(750);
    expect([box.aspect('10'), box.indicator('10')]).toEqual(['yellow', { kind: 'junction', position: 1 }]);
  });

  test('it goes to green only once the train has crossed its AWS magnet', () => {
    const box = forLoop();
    const train = box.train('main@4100').runTo(4815, 5);

    expect(box.aspect('10')).toBe('yellow');
    train.runTo(4819, 5);
    expect(box.aspect('10')).toBe('green');
  });

  test('it goes to double yellow sooner, unless the turnout is slow', () => {
    const box = forLoop({ loop: '40 mph' });

    box.train('main@4100').runTo(4500);
    expect(box.aspect('10')).toBe('double-yellow');
  });

  test('a signal close beyond is held at red until then, lest it be read by mistake', () => {
    const near = junction().replace(
      '14: { at: loop@6000 }',
      '14: { at: loop@6000 }\n  18: { at: loop@5360 }',
    );
    const box = signalBox(near).setRoute('10', '18', '14');

    expect(box.aspect('18')).toBe('red');
    box.train('main@4100').runTo(4500);
    expect(box.aspect('18')).toBe('yellow');
  });
});

describe('flashing yellows', () => {
  const forBranch = (options) => signalBox(junction(options)).setRoute('16', 'Branch').setRoute('10', '16');

  test('four aspects: flashing double yellow, flashing yellow, then yellow with the indicator', () => {
    const box = forBranch();

    expect(box.aspects(...UP_TO_JUNCTION)).toEqual([
      'green',
      'flashing-double-yellow',
      'flashing-yellow',
      'yellow',
    ]);
    expect(box.indicator('10')).toEqual({ kind: 'junction', position: 4 });
  });

  test('four aspects: double yellow once the train passes the signal in rear, and green after the magnet', () => {
    const box = forBranch();
    const train = box.train('main@2500').runTo(3995);

    expect(box.aspects('8', '10')).toEqual(['flashing-yellow', 'yellow']);
    train.runTo(4005);
    expect(box.aspect('10')).toBe('double-yellow');
    train.runTo(4810);
    expect(box.aspect('10')).toBe('double-yellow');
    train.runTo(4825);
    expect(box.aspect('10')).toBe('green');
  });

  test('three aspects: green, flashing yellow, then yellow until the magnet', () => {
    const box = forBranch({ aspects: 3 });
    expect(box.aspects('6', '8', '10')).toEqual(['green', 'flashing-yellow', 'yellow']);

    const train = box.train('main@2500').runTo(4810);
    expect(box.aspect('10')).toBe('yellow');
    train.runTo(4825);
    expect(box.aspect('10')).toBe('green');
  });

  test('each step up needs the line ahead to allow it', () => {
    const box = signalBox(junction()).setRoute('10', '16');

    box.train('main@2500').runTo(4900);
    expect(box.aspect('10')).toBe('yellow');
  });

  test.each([
    [3500, ['flashing-yellow', 'yellow']],
    [3750, ['yellow', 'red']],
  ])(
    'a route set with the train under 275 m from the flashing signal is released from red: %i',
    (at, aspects) => {
      const box = signalBox(junction());

      box.movePoints('102', 'R');
      box.wait(5).train('main@2500').runTo(at, mph(100));
      box.request('10', '16');
      expect(box.aspects('8', '10')).toEqual(aspects);
    },
  );

  test('a stuck flasher puts the junction back to danger, and it then clears only on approach', () => {
    const box = forBranch().fail({ kind: 'flasher', signal: '8' });

    expect(box.aspects('6', '8', '10')).toEqual(['double-yellow', 'yellow', 'red']);
    box.train('main@3500').runTo(4500);
    expect(box.aspect('10')).toBe('double-yellow');
  });

  test('a failed flashing double yellow changes nothing else', () => {
    const box = forBranch().fail({ kind: 'flasher', signal: '6' });

    expect(box.aspects('6', '8', '10')).toEqual(['double-yellow', 'flashing-yellow', 'yellow']);
  });

  test('they stop when the route is cancelled', () => {
    expect(forBranch().cancel('10').aspects('6', '8', '10')).toEqual(['double-yellow', 'yellow', 'red']);
  });

  test('the straight route shows no indicator and nothing flashes', () => {
    const box = signalBox(junction()).setRoute('10', '12', 'A5');

    expect(box.aspects(...UP_TO_JUNCTION)).toEqual(['green', 'green', 'green', 'green']);
    expect(box.indicator('10')).toBeNull();
  });
});
