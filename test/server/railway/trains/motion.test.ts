import { describe, expect, test } from 'vitest';
import { FULL_SERVICE } from '../../../../shared/stock.ts';
import { mph, TICK_SECONDS } from '../../../../shared/units.ts';
import { branchLine, doubleJunction, junction, twoWay } from '../../layouts.ts';
import { signalBox } from '../signal-box.ts';

const openLine = (more = '') => `
lines: { main: { span: 0..9000, direction: both, speed: 125 mph, ${more} tracks: { A: 0..9000 } } }
edges: { West: [main@0], East: [main@9000] }`;

function stoppingDistance(stock, speed, { line = '' } = {}) {
  const box = signalBox(openLine(line));
  const train = box.train('main@500', { stock }).coast(speed);

  train.give('drive', { power: 0, brake: FULL_SERVICE });
  box.until(() => train.state.speed === 0);

  return train.position - 500;
}

describe('braking', () => {
  test('it takes longer downhill, and far longer with an unfitted train', () => {
    const level = stoppingDistance('hauled', mph(35));

    expect(stoppingDistance('hauled', mph(35), { line: 'gradients: { 0..9000: -1/100 },' })).toBeGreaterThan(
      level * 1.1,
    );
    expect(stoppingDistance('unfitted', mph(35))).toBeGreaterThan(level * 2.5);
  });
});

describe('traction and gradient', () => {
  test('a suburban unit gets away at about 0.6 m/s²', () => {
    const box = signalBox(openLine());
    const train = box.train('main@500').coast(0);

    train.give('drive', { power: 5, brake: 0 });
    box.wait(5);
    expect(train.state.acceleration).toBeCloseTo(0.6, 1);
  });

  test('the gradient acts under the whole train', () => {
    const slowing = (position) => {
      const box = signalBox(openLine('gradients: { 1000..9000: 1/100 },'));
      const train = box.train(`main@${position}`, { stock: 'hauled' }).coast(1);

      box.tick();
      return -train.state.acceleration;
    };

    expect(slowing(1125) - slowing(900)).toBeCloseTo(9.81 / 200, 3);
    expect(slowing(1300) - slowing(900)).toBeCloseTo(9.81 / 100, 3);
  });

  test('a speed limit holds until the tail is past it', () => {
    const box = signalBox(openLine('speeds: { 0..1000: 40 mph },'));
    const train = box.train('main@900', { stock: 'hauled' }).runTo(1245, 5);

    expect(train.desk.limit).toBeCloseTo(mph(40));
    expect(train.runTo(1255, 5).desk.limit).toBeCloseTo(mph(100));
  });

  test('there is no power with the doors open, and they open only at a platform', () => {
    const box = signalBox(junction());

    expect(box.train('main@500').give('doors', { open: true })).toBeRefused('not-at-platform');

    const train = box.train('main@5900').coast(0);
    train.give('doors', { open: true });
    train.give('drive', { power: 5, brake: 0 });
    box.wait(10);
    expect(train.position).toBe(5900);
  });

  test('handles go only to their notches, and a moving train cannot be reversed', () => {
    const train = signalBox(openLine()).train('main@500').coast(10);

    expect(train.give('drive', { power: 9, brake: 0 })).toBeRefused('malformed');
    expect(train.give('drive', { power: 0, brake: 0.5 })).toBeRefused('malformed');
    expect(train.give('reverser', { position: 'reverse' })).toBeRefused('train-moving');
    expect(train.give('change-ends')).toBeRefused('train-moving');
  });
});

test.each([
  ['right', 'forward', 1],
  ['left', 'forward', -1],
  ['right', 'reverse', -1],
  ['left', 'reverse', 1],
])(
  'tracks follow the leading axle and the tail exactly: facing %s, with the reverser %s',
  (heading, position, way) => {
    const [JOINT, LENGTH] = [4500, 80];
    const box = signalBox(openLine().replace('A: 0..9000', `A: 0..${JOINT}, B: ${JOINT}..9000`));
    const train = box.train(`main@${JOINT - way * 100}`, { heading }).coast(0);
    const [rear, ahead] = way > 0 ? ['A', 'B'] : ['B', 'A'];

    function expectChange(track, occupied, atMetresPast) {
      box.until(() => box.isOccupied(track) === occupied);

      const late = (train.position - JOINT) * way - atMetresPast;

      expect(late).toBeGreaterThanOrEqual(0);
      expect(late).toBeLessThanOrEqual(train.state.speed * TICK_SECONDS);
    }

    train.give('reverser', { position });
    train.give('drive', { power: 1, brake: 0 });
    expectChange(ahead, true, 0);
    expectChange(rear, false, LENGTH);
  },
);

describe('a signal passed at danger', () => {
  test('is logged at the leading axle, however late the signal went back', () => {
    const box = signalBox(junction()).setRoute('10', '12');
    const train = box.train('main@4900').runTo(4999.5, 2);

    box.cancel('10');
    expect(box.told('spad')).toEqual([]);
    train.runTo(5000.1, 2);
    expect(box.told('spad')).toEqual(['2B10 passed signal 10 at danger.']);
  });

  test('is logged when propelling too', () => {
    const box = signalBox(twoWay);
    const train = box.train('single@1600').coast(0);

    train.give('reverser', { position: 'reverse' });
    train.give('drive', { power: 1, brake: 0 });
    box.until(() => box.told('spad').length > 0);
    expect(box.told('spad')).toEqual(['2B10 passed signal 2 at danger.']);
    expect(train.position).toBeCloseTo(1500, 0);
  });

  test('is no SPAD on the signaller’s authority, which is for that one signal', () => {
    const box = signalBox(junction());
    const train = box.train('main@4950');

    train.authorise().runTo(5900, mph(15));
    expect(box.told('spad')).toEqual([]);
    train.runTo(6010, mph(15));
    expect(box.told('spad')).toEqual(['2B10 passed signal 12 at danger.']);
  });

  test('authority is given only to a train that stands at a signal at danger', () => {
    const box = signalBox(junction());

    expect(box.train('main@4300').give('authorise')).toBeRefused('not-held');
    expect(box.train('main@900').run(5).give('authorise')).toBeRefused('train-moving');
  });
});

describe('any train can run anywhere, and the worst outcome is a reported accident', () => {
  test('into the back of another', () => {
    const box = signalBox(openLine());

    box.train('main@2000');
    box.train('main@1000').runTo(2000, mph(100));
    expect(box.told('accident')).toEqual(['2B11 collided with 2B10.']);
  });

  test('head on', () => {
    const box = signalBox(openLine());

    box.train('main@2000', { heading: 'left' }).run(mph(100));
    box.train('main@1000').runTo(2000, mph(100));
    expect(box.state.trains.map(({ wrecked }) => wrecked)).toEqual([true, true]);
  });

  test('into the side of another on a diamond', () => {
    const box = signalBox(doubleJunction);

    box.key('401', 'R');
    box.wait(5).train('up@1330', { heading: 'left' });
    box.train('down@1100').runTo(1500, mph(20));
    expect(box.told('accident')).toEqual(['2B11 collided with 2B10.']);
  });

  test('through a turnout far too fast', () => {
    const box = signalBox(junction());

    box.key('101', 'R');
    box.wait(5).train('main@5100').runTo(5400, mph(60));
    expect(box.told('accident')).toEqual(['2B10 took 101 points far too fast and was derailed.']);
  });

  test('into a buffer stop, though a gentle touch does no harm', () => {
    const hit = (speed) => {
      const box = signalBox(branchLine);

      box.train('single@5390').coast(speed);
      return box.wait(30).told('accident');
    };

    expect(hit(mph(3))).toEqual([]);
    expect(hit(mph(10))).toEqual(['2B10 hit the buffer stop.']);
  });
});
