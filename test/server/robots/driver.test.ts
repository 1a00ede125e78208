import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { positionOn } from '../../../shared/courses.ts';
import { mph } from '../../../shared/units.ts';
import { RAIL_CONDITIONS } from '../../../shared/weather.ts';
import { junction, plainLine } from '../layouts.ts';
import { compiled } from '../plan/compiled.ts';
import { signalBox } from '../railway/signal-box.ts';

const STOCK = ['hauled', 'high-speed', 'suburban', 'freight', 'unfitted'];
const GRADIENTS = ['0', '1/100', '-1/100'];
const CASES = STOCK.flatMap((stock) =>
  GRADIENTS.flatMap((gradient) => RAIL_CONDITIONS.map((rail) => [stock, gradient, rail])),
);

const sloping = (gradient) => (gradient === '0' ? '' : `gradients: { 0..8000: ${gradient} },`);
const fourAspects = Array.from({ length: 5 }, () => 'type: auto, aspects: 4');

describe.each(CASES)(
  'a robot driving %s stock on a gradient of %s, on a %s rail',
  (stock, gradient, rail) => {
    test('keeps to every limit, stops within 5 m of its mark, and never leaves early', () => {
      const line = plainLine([...fourAspects, 'type: auto, aspects: 4'], {
        speed: '90 mph',
        line: `${sloping(gradient)} speeds: { 2300..2600: 30 mph },`,
        more: 'stations: { Halt: { platforms: { 1: main@4400..4800 } } }',
      });
      const game = new Game(
        compiled(line, `2A01,${stock},West,,,10:00,\n2A01,,Halt,1,10:05,10:15,\n2A01,,East,,10:20,,`),
        1,
      );
      const { state, layout } = game.railway;
      game.submit({ kind: 'weather', rail, fog: false });
      const seen = { excess: -Infinity, stoppedAt: 0, leftAt: 0, rolledBack: false, lostGrip: false };

      while (!game.finished) {
        const events = game.step().map(({ kind }) => kind);
        const [train] = state.trains;
        if (!train) continue;

        seen.excess = Math.max(seen.excess, train.speed - train.limit);
        seen.lostGrip ||= train.wheels !== '';
        seen.rolledBack ||= !train.forwards;
        if (train.doorsOpen || events.includes('train-departed'))
          seen.stoppedAt = positionOn(layout, train.path.at(-1), train.head);
        if (events.includes('train-departed')) seen.leftAt = game.railway.time;
      }

      expect(seen.excess).toBeLessThanOrEqual(0);
      expect(Math.abs(seen.stoppedAt - 4790)).toBeLessThan(5);
      expect(seen.leftAt).toBeGreaterThanOrEqual(10.25 * 3600);
      expect(seen).toMatchObject({ rolledBack: false, lostGrip: false });
      expect(state.workings[0].completed).toBe(true);
    });
  },
);

test('a robot never passes a red that was properly signalled, whatever the stock, gradient, weather and signals', () => {
  const cases = fc.record({
    stock: fc.constantFrom(...STOCK),
    gradient: fc.constantFrom(...GRADIENTS, '1/250', '-1/250'),
    rail: fc.constantFrom(...RAIL_CONDITIONS),
    fog: fc.boolean(),
    aspects: fc.array(fc.constantFrom(3, 4), { minLength: 5, maxLength: 5 }),
    speed: fc.constantFrom(40, 75, 100, 125),
    tpws: fc.boolean(),
  });

  fc.assert(
    fc.property(cases, ({ stock, gradient, rail, fog, aspects, speed, tpws }) => {
      const signals = [...aspects.map((count) => `type: auto, aspects: ${count}`), 'aspects: 4'];
      const box = signalBox(
        plainLine(signals, { speed: `${speed} mph`, line: sloping(gradient), more: `tpws: ${tpws}` }),
      );

      box.give({ kind: 'weather', rail, fog });
      const train = box.train('main@500', { stock }).robot(mph(10));

      box.until(() => train.position > 6000 || (train.state.speed === 0 && train.position > 5950));
      expect([...box.told('spad'), ...box.told('intervention')]).toEqual([]);
      box.setRoute('S6', 'East').until(() => train.position > 6100);
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe('a robot driver', () => {
  test('holds line speed under greens on a properly spaced line', () => {
    const box = signalBox(plainLine([...fourAspects, ...fourAspects], { speed: '100 mph' }));
    const train = box.train('main@1500', { stock: 'hauled' }).runTo(2100).robot(mph(99));
    let slowest = Infinity;

    box.until(() => (slowest = Math.min(slowest, train.state.speed)) && train.position > 10000);
    expect(slowest).toBeGreaterThan(mph(97));
  });

  test('acts only on aspects that it has seen', () => {
    const speedAt = (replaced) => {
      const box = signalBox(
        plainLine([...fourAspects, 'type: auto, replacement: true'], { speed: '100 mph' }),
      );
      const train = box.train('main@1900', { stock: 'hauled' }).runTo(2100).robot(mph(99));

      box.give({ kind: 'replace-signal', signal: 'S6', on: replaced });
      box.until(() => train.position > 3200);

      return train.state.speed;
    };

    // Signal S4 is showing two yellows in one of these, but is not yet in sight.
    expect(speedAt(true)).toBe(speedAt(false));
  });

  test('takes a flashing junction at the speed of its turnout, without braking for a red', () => {
    const box = signalBox(junction()).setRoute('16', 'Branch').setRoute('10', '16');
    const train = box.train('main@1500', { stock: 'hauled' }).runTo(2100).robot(mph(99));

    box.until(() => train.position > 5380);
    expect(train.state.speed).toBeGreaterThan(mph(45));
    expect(train.state.speed).toBeLessThanOrEqual(mph(50));
  });

  test('after a SPAD stops, waits for authority, and then goes on at caution', () => {
    const box = signalBox(junction()).setRoute('10', '12');
    const train = box.train('main@4900').robot(mph(45));

    box.cancel('10').wait(120);
    expect([box.told('spad').length, train.state.speed]).toEqual([1, 0]);

    train.give('authorise');
    box.wait(40);
    expect(train.state.speed).toBeGreaterThan(mph(10));
    expect(train.state.speed).toBeLessThanOrEqual(mph(15));
  });

  test('takes over whatever a person left: reverser back, doors open, horn held', () => {
    const box = signalBox(junction()).setRoute('12', 'A5');
    const train = box.train('main@5900');

    train.give('reverser', { position: 'reverse' });
    train.give('doors', { open: true });
    train.give('horn', { on: true });
    train.give('aws-button', { pressed: true });
    train.robot();
    box.until(() => train.isGone);
    expect(box.told('train-misrouted').concat(box.told('train-finished')).join()).toContain('left for East');
  });

  test('walks back to the right end of a train that was left facing the wrong way', () => {
    const box = signalBox(plainLine(fourAspects));
    const train = box.train('main@1800');

    train.give('change-ends');
    train.robot();
    box.leave().until(() => train.isGone);
    expect(box.told('train-finished')).toEqual(['2B10 has left for East.']);
  });
});
