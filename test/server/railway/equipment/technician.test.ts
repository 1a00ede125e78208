import { describe, expect, test } from 'vitest';
import { troublesOf } from '../../../../server/game/troubles.ts';
import { mph } from '../../../../shared/units.ts';
import { junction } from '../../layouts.ts';
import { compiled } from '../../plan/compiled.ts';
import { signalBox } from '../signal-box.ts';

const send = (box, kind, id) => box.give({ kind: 'call-technician', box: 'panel', equipment: { kind, id } });

describe('the technician', () => {
  test('takes 7 to 11 minutes to come and mend a fault, and says what it was', () => {
    const box = signalBox(junction()).failTrack('AD');

    expect(send(box, 'track', 'AD')).toBeAccepted();
    expect(send(box, 'track', 'AD')).toBeRefused('already-called');

    const took = box.until(() => !box.isOccupied('AD'));

    expect(took).toBeGreaterThan(7 * 60 - 1);
    expect(took).toBeLessThan(11 * 60 + 1);
    expect(box.told('telephone').at(-1)).toBe(
      'The technician to Test: I have put track AD right. Fault: stuck occupied.',
    );
  });

  test('gives nothing away until he has looked', () => {
    const [sound, failed] = [
      signalBox(junction()).wait(0.1),
      signalBox(junction()).fail({ kind: 'magnet', signal: '10' }),
    ];

    for (const box of [sound, failed]) send(box, 'signal', '10');
    expect(failed.told('telephone')).toEqual(sound.told('telephone'));

    sound.until(() => sound.state.jobs.length === 0);
    expect(sound.told('telephone').at(-1)).toContain('nothing wrong with signal 10');
  });

  test('cannot be sent to what is not there', () => {
    expect(send(signalBox(junction()), 'points', '999')).toBeRefused('unknown', '999');
  });
});

test('what is truly wrong is listed until it is mended', () => {
  const box = signalBox(junction()).fail({ kind: 'hides-trains', track: 'T3' }).darken('12', 'red');

  expect(troublesOf(box.game).map(({ name, text }) => `${name}. ${text}`)).toEqual([
    'track T3. Fault: not always showing a train.',
    'signal 12. Fault: red lamp out.',
  ]);

  for (const { equipment } of troublesOf(box.game)) box.mend(equipment.kind, equipment.id);
  expect(troublesOf(box.game)).toEqual([]);
});

describe('an obstruction', () => {
  const TREE = { kind: 'obstruction', line: 'main', at: 3500 };

  test('is reported to the box, and wrecks a train that runs into it', () => {
    const box = signalBox(junction()).fail(TREE);
    const train = box.train('main@3300').runTo(3900, mph(60));

    expect(box.told('telephone')).toEqual([
      'A passer-by to Test: A tree is down across the main line, 500 m from signal 6.',
    ]);
    expect(box.told('accident')).toEqual(['2B10 ran into a fallen tree.']);
    expect(train.position).toBeCloseTo(3500, -1);
  });

  test('is stopped short of by a robot who is slow enough, who goes on when it is cleared', () => {
    const box = signalBox(junction()).fail(TREE);
    const train = box.train('main@3100').robot(mph(25));

    box.wait(120);
    expect([train.state.speed, box.told('accident')]).toEqual([0, []]);

    box.mend('hazard', 'main@3500').wait(60);
    expect(train.position).toBeGreaterThan(3500);
  });

  test.each([
    [{ line: 'relief' }, 'no line relief'],
    [{ at: 9500 }, 'only from 0 m to 9000 m'],
  ])('off the railway is refused: %j', (change, words) => {
    expect(signalBox(junction()).give({ kind: 'fail', fault: { ...TREE, ...change } })).toBeRefused(
      'unknown',
      words,
    );
  });
});

test('a speed restriction is kept to from the head to the tail, and no longer', () => {
  const box = signalBox(junction()).fail({
    kind: 'restriction',
    line: 'main',
    from: 2400,
    to: 2600,
    speed: mph(20),
  });
  const train = box.train('main@200').robot(mph(60));

  box.until(() => train.position >= 2400);
  while (train.position < 2600 + 80) {
    expect(train.state.speed).toBeLessThanOrEqual(mph(20));
    box.wait(1);
  }
  box.wait(20);

  expect(train.state.speed).toBeGreaterThan(mph(30));
});

describe('a train', () => {
  const ROWS = '2A01,suburban,West,,,10:00,\n2A01,,Town,2,10:04,10:05,\n2A01,,East,,10:08,,';
  const running = () => signalBox(compiled(junction(), ROWS), { timetabled: true }).leave();
  const lateness = (box) => (box.until(() => box.game.finished), box.state.workings[0].late);

  test.each([
    ['before it enters', 0],
    ['on its way', 60],
    ['in the platform', 280],
  ])('can be made late %s', (_, after) => {
    const box = running();

    box.state.workings[0].dueAt = 10;
    box.wait(after).fail({ kind: 'late', train: '2A01', seconds: 600 });

    expect(lateness(box) - lateness(running())).toBeGreaterThan(500);
  });

  test('that has failed stops, is reported, and goes on once the fitter has been', () => {
    const box = running().wait(60).fail({ kind: 'failed', train: '2A01' });

    expect(lateness(box)).toBeGreaterThan(6 * 60);
    expect(box.told('telephone')[0]).toMatch(/^2A01 to Test: My train has failed/);
  });

  test('whose driver overruns passes one red by a short way, and owns up', () => {
    const box = signalBox(junction());
    const train = box.train('main@3500').robot(mph(40));

    box.fail({ kind: 'overrun', train: train.id }).wait(300);

    expect(box.told('spad')).toEqual(['2B10 passed signal 10 at danger.']);
    expect(train.position).toBeLessThan(5183);
    expect(box.told('telephone')).toEqual(['2B10 to Test: I have passed signal 10 at danger.']);
  });
});
