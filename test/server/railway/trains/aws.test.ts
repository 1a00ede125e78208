import { describe, expect, test } from 'vitest';
import { positionOn } from '../../../../shared/courses.ts';
import { mph } from '../../../../shared/units.ts';
import { branchLine, junction, plainLine, twoWay } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

/** A train that has just crossed the magnet, 183 m in rear of the signal at `position`. */
function overMagnet(position, box = signalBox(junction())) {
  const train = box.train(`main@${position - 250}`).coast(mph(40));

  return { box, train, cross: () => box.until(() => train.position > position - 183) };
}

const press = (train, pressed) => train.give('aws-button', { pressed });

test('at green a bell rings for a second', () => {
  const { box, train, cross } = overMagnet(2000);

  cross();
  expect(train.desk.awsSound).toBe('bell');
  expect(box.until(() => train.desk.awsSound === '')).toBe(1);
  box.wait(10);
  expect(train.desk.awsBraking).toBe(false);
});

test('at a caution the horn sounds after 1 s, and 3 s later the brakes go on until the train stops', () => {
  const { box, train, cross } = overMagnet(3000);

  cross();
  expect(box.until(() => train.desk.awsSound === 'horn')).toBe(1);
  expect(box.until(() => train.desk.awsBraking)).toBe(3);
  train.give('drive', { power: 5, brake: 0 });
  expect(box.until(() => train.state.speed === 0)).toBeLessThan(25);
});

test('pressing and releasing the button silences it, shows the sunflower, and leaves the braking to the driver', () => {
  const { box, train } = overMagnet(3000);

  box.until(() => train.desk.awsSound === 'horn');
  press(train, true);
  expect(train.desk.awsSound).toBe('horn');
  press(train, false);
  box.wait(10);
  expect(train.desk).toMatchObject({ awsSound: '', sunflower: true, brakeForce: 0 });
});

test('acknowledging late ends the braking', () => {
  const { box, train } = overMagnet(3000);

  box.until(() => train.desk.brakeForce > 0.5);
  press(train, true);
  press(train, false);
  box.wait(3);
  expect(train.desk).toMatchObject({ awsBraking: false, sunflower: true, brakeForce: 0 });
  expect(train.state.speed).toBeGreaterThan(mph(30));
});

test('holding the button down beforehand does nothing', () => {
  const { box, train } = overMagnet(3000);

  press(train, true);
  box.until(() => train.desk.awsSound === 'horn');
  press(train, false);
  expect(box.until(() => train.desk.awsBraking)).toBeCloseTo(2.9);
});

test('crossing the next magnet blacks the indicator', () => {
  const { box, train } = overMagnet(3000);

  box.until(() => train.desk.awsSound === 'horn');
  press(train, true);
  press(train, false);
  train.runTo(3810);
  expect(train.desk.sunflower).toBe(true);
  train.runTo(3820);
  expect(train.desk.sunflower).toBe(false);
});

test('a flashing aspect gives the horn', () => {
  const { box, train, cross } = overMagnet(3000, signalBox(junction()).setRoute('10', '16'));

  cross();
  box.wait(1);
  expect([box.aspect('6'), train.desk.awsSound]).toEqual(['flashing-double-yellow', 'horn']);
});

test('on a two-way line a magnet is suppressed for moves the other way', () => {
  const box = signalBox(twoWay);
  const train = box.train('single@700', { heading: 'left' }).coast(mph(30));

  box.until(() => train.position < 500);
  expect(train.desk).toMatchObject({ awsSound: '', awsBraking: false });
});

test('a signal that cannot show a caution has no magnet', () => {
  const { layout } = signalBox(plainLine(['type: distant', 'aspects: 2', 'aspects: 2'])).game.map;

  expect(layout.markersOn.flat().map(({ signal }) => layout.signals[signal].id)).toEqual(['S1', 'S2']);
});

describe('a driver’s network delay', () => {
  test.each([
    [3, 3.3],
    [500, 4],
  ])('of %i ticks is allowed for, up to a second', (ticks, time) => {
    const { box, train } = overMagnet(3000);

    train.give('allow-delay', { ticks });
    box.until(() => train.desk.awsSound === 'horn');
    expect(box.until(() => train.desk.awsBraking)).toBe(time);
  });

  test('cannot be stretched once the warning has begun', () => {
    const { box, train } = overMagnet(3000);

    box.until(() => train.desk.awsSound === 'horn');
    train.give('allow-delay', { ticks: 10 });
    expect(box.until(() => train.desk.awsBraking)).toBe(2.9);
  });
});

describe('failure and isolation', () => {
  test('a dead magnet gives the horn at green', () => {
    const { box, train, cross } = overMagnet(
      2000,
      signalBox(junction()).fail({ kind: 'magnet', signal: 'A2' }),
    );

    cross();
    expect(box.until(() => train.desk.awsSound !== '')).toBe(1);
    expect([box.aspect('A2'), train.desk.awsSound]).toEqual(['green', 'horn']);
  });

  test('a failed AWS stops the train whatever the driver presses, until it is isolated, which is logged', () => {
    const { box, train } = overMagnet(1500);

    box.fail({ kind: 'aws', train: train.id }).wait(2);
    press(train, true);
    press(train, false);
    expect(train.give('isolate-aws', { on: true })).toBeRefused('train-moving');
    box.until(() => train.state.speed === 0);

    expect(train.give('isolate-aws', { on: true })).toBeAccepted();
    expect(train.desk).toMatchObject({ awsSound: '', awsBraking: false, awsIsolated: true });
    expect([...box.told('intervention'), ...box.told('override')]).toEqual([
      'The brakes of 2B10 were applied by the AWS.',
      'The AWS of 2B10 has been isolated.',
    ]);
  });

  test('a robot isolates it, and goes on at 40 mph at most, with no more warnings', () => {
    const box = signalBox(junction());
    const train = box.train('main@500').robot(mph(60));
    let fastest = 0;

    box.fail({ kind: 'aws', train: train.id }).until(() => train.desk.awsIsolated);
    box.until(() => {
      fastest = Math.max(fastest, train.state.speed);
      return train.position > 4900;
    });
    expect(fastest).toBeGreaterThan(mph(38));
    expect(fastest).toBeLessThanOrEqual(mph(40));
    expect(box.told('intervention')).toHaveLength(1);
  });
});

describe('TPWS', () => {
  const fitted = () => signalBox(junction({ more: 'tpws: true' }));

  test('is there only if the map asks for it', () => {
    const box = signalBox(junction());

    box.train('main@4900').runTo(5050);
    expect(box.told('intervention')).toEqual([]);
  });

  test('stops a train that passes a red, and holds it for a minute and until the button is pressed', () => {
    const box = fitted();
    const train = box.train('main@4950').coast(mph(30));

    box.until(() => train.desk.tpwsBraking);
    expect(train.position).toBeCloseTo(5000, -1);
    box.wait(30);
    expect(train.position).toBeLessThan(5183);

    press(train, true);
    press(train, false);
    expect(box.until(() => !train.desk.tpwsBraking)).toBeCloseTo(29.8);
  });

  test.each([
    [55, ['The brakes of 2B10 were applied by the TPWS, for going too fast.']],
    [45, []],
  ])('trips a train that comes up to a red too fast: %i mph', (speed, told) => {
    const box = fitted();

    box.train('main@4600').runTo(4750, mph(speed));
    expect(box.told('intervention')).toEqual(told);
  });

  test('lets a train by a clear signal at any speed, and past a red on authority', () => {
    const box = fitted().setRoute('10', '12');
    const train = box.train('main@4600').runTo(5300, mph(75)).runTo(5950, mph(20));

    train.authorise().runTo(6050, mph(10));
    expect(box.told('intervention')).toEqual([]);
  });

  test('trips a train that comes up to the buffers of a platform too fast', () => {
    const arrives = (drive) => {
      const box = signalBox(`${branchLine}\ntpws: true`);
      const train = drive(box.train('single@5000'));

      box.until(() => train.position > 5360);
      return box.told('intervention').length;
    };

    expect(arrives((train) => train.run(mph(20)))).toBe(1);
    expect(arrives((train) => train.run(mph(10)))).toBe(0);
  });
});

describe('a temporary speed restriction', () => {
  const restricted = plainLine(Array(4).fill('type: auto'), {
    line: 'restrictions: { 3400..3600: 20 mph },',
  });

  test('has a warning board at braking distance, a speed board and a termination board', () => {
    const { layout } = signalBox(restricted).game.map;
    const boards = layout.markersOn.flat().filter(({ kind }) => kind === 'board');
    const at = Object.fromEntries(boards.map((it) => [it.board, positionOn(layout, it.course, it.offset)]));

    expect(at).toMatchObject({ speed: 3400, termination: 3600 });
    expect(3400 - at.warning).toBeCloseTo(550, -2);
  });

  test('sounds the horn before its warning board, under green signals, and a robot keeps to it', () => {
    const box = signalBox(restricted);
    const train = box.train('main@1500').runTo(2100).robot(mph(59));

    box.until(() => train.desk.awsSound === 'horn');
    expect(train.position).toBeLessThan(2850);
    box.until(() => train.position > 3400);
    expect(train.state.speed).toBeLessThanOrEqual(mph(20));
    expect(train.desk.limit).toBeCloseTo(mph(20));
  });
});
