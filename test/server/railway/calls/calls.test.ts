import { describe, expect, test } from 'vitest';
import { workingIndication } from '../../../../server/game/observation.ts';
import { mph } from '../../../../shared/units.ts';
import { doubleJunction, junction } from '../../layouts.ts';
import { railwayOf, THREE_BOXES } from '../boxes/frames.ts';
import { signalBox } from '../signal-box.ts';

const PANEL = { kind: 'box', id: 'panel' };
const rulesBroken = (box) => box.events.filter(({ kind }) => kind === 'breach').map(({ rule }) => rule);

describe('a call', () => {
  test('from a driver goes to his signaller, says where he is, and rings until it is answered', () => {
    const box = signalBox(junction());
    const from = { kind: 'train', id: box.train('main@4950').id };

    box.give({ kind: 'call', from, phrase: 'at-signal', text: 'Will it be long?' });
    expect(box.told('telephone')).toEqual(['2B10 to Test: I am standing at signal 10. Will it be long?']);
    expect(workingIndication(box.game, 0).calling).toBe(true);

    box.give({ kind: 'call', from: PANEL, to: from, phrase: 'wait' });
    expect(workingIndication(box.game, 0).calling).toBe(false);
  });

  test.each([
    [{ from: PANEL, phrase: 'wait' }, 'malformed', 'who the call is to'],
    [{ from: PANEL, to: { kind: 'train', id: '2B10' } }, 'malformed', 'needs a set phrase'],
    [
      { from: PANEL, to: { kind: 'train', id: '2B10' }, phrase: 'train-failed' },
      'malformed',
      'not for a signaller',
    ],
    [{ from: PANEL, to: { kind: 'train', id: '9Z99' }, text: 'Hello' }, 'unknown', '9Z99'],
  ])('that makes no sense is refused: %j', (call, kind, words) => {
    const box = signalBox(junction());

    box.train('main@4950');

    expect(box.give({ kind: 'call', ...call })).toBeRefused(kind, words);
  });

  test('to a robot driver is answered', () => {
    const box = signalBox(junction());
    const train = box.train('main@4300').robot(mph(30));

    box.give({ kind: 'call', from: PANEL, to: { kind: 'train', id: train.id }, phrase: 'where-are-you' });
    box.wait(10);

    expect(box.told('telephone').slice(1)).toEqual([
      '2B10 to Test: I am running on the approach to signal 10.',
    ]);
  });

  test('comes from a robot driver who has stood two minutes at a signal, once', () => {
    const box = signalBox(junction());

    box.train('main@4990').robot();

    expect(box.until(() => box.told('telephone').length > 0)).toBeCloseTo(120, -1);
    expect(box.wait(600).told('telephone')).toHaveLength(1);
  });
});

describe('authority to pass a signal at danger', () => {
  /** A failed track holds signal 10 at danger, with its route set. */
  function held() {
    const box = signalBox(junction()).failTrack('AD').setRoute('10', '12');

    return { box, train: box.train('main@4980') };
  }

  test('counts for nothing until it is repeated back', () => {
    const { box, train } = held();

    train.give('authorise');
    expect(train.desk).toMatchObject({ mustRepeat: true, authorised: false });
    train.runTo(5010, mph(10));

    expect(box.told('spad')).toHaveLength(1);
  });

  test('must be repeated with the right signal', () => {
    const { box, train } = held();

    expect(train.give('repeat-back', { passing: '10' })).toBeRefused('not-held', 'no authority');
    train.give('authorise');
    expect(train.give('repeat-back', { passing: '12' })).toBeRefused('not-held', 'pass signal 10');
    expect(train.give('repeat-back', { passing: '10' })).toBeAccepted();
    train.runTo(5900, mph(15));

    expect([box.told('spad'), rulesBroken(box)]).toEqual([[], ['repeat-back']]);
  });

  test('is broken by going too fast', () => {
    const { box, train } = held();

    train.authorise().runTo(5900, mph(30));

    expect(rulesBroken(box)).toEqual(['go-at-caution']);
  });

  test.each([
    ['with no route to hold the points', () => {}, 'with 101 points free to move'],
    [
      'over points that are not detected',
      (box) => box.setRoute('10', '12').fail({ kind: 'no-detection', points: '102' }),
      'with 102 points neither detected nor secured',
    ],
    [
      'towards another train',
      (box) => box.setRoute('10', '12').train('main@5800'),
      'with 2B10 on the line ahead',
    ],
    [
      'towards an obstruction',
      (box) => box.setRoute('10', '12').fail({ kind: 'obstruction', line: 'main', at: 5700 }).failTrack('AD'),
      'towards an obstruction',
    ],
  ])('is a breach %s', (_, arrange, words) => {
    const box = signalBox(junction());

    arrange(box);
    box.train('main@4980').give('authorise');

    expect(box.told('breach')).toEqual([expect.stringContaining(words)]);
  });

  test('is a breach through trailing points that lie the other way', () => {
    const box = signalBox(doubleJunction).setRoute('4', 'West');

    box.train('up@1720', { heading: 'left' }).give('authorise');

    expect(box.told('breach')).toEqual([expect.stringContaining('402 points set against it')]);
  });

  test('is no breach over failed points once they are wound and clipped, which takes a minute', () => {
    const box = signalBox(junction()).fail({ kind: 'no-detection', points: '102' });
    const train = box.train('main@4980');

    box.give({ kind: 'crank-handle', points: '102', out: true });
    box.give({ kind: 'wind-points', points: '102', lie: 'N' });
    expect(box.until(() => box.told('telephone').length > 0)).toBeCloseTo(60, 0);
    expect(box.told('telephone')).toEqual(['The pointsman to Test: 102 points are clipped normal.']);

    box.give({ kind: 'crank-handle', points: '102', out: false });
    box.setRoute('10', '12');
    train.give('authorise');
    expect(box.told('breach')).toEqual([]);
  });

  test('into a block section needs the train accepted', () => {
    const { line, ashby, birch } = railwayOf(THREE_BOXES);
    const train = line.train('down@2680');

    train.give('authorise');
    ashby.agree(birch, 'stopping');
    train.give('authorise');

    expect(rulesBroken(line)).toEqual(['signal-when-accepted']);
  });
});

test('a cautioned train goes on sight through the next section, and no further', () => {
  const box = signalBox(junction());
  const train = box.train('main@4950');

  train.give('caution');
  box.setRoute('10', '12', 'A5');
  train.robot();

  box.until(() => train.position > 5900);
  expect(train.state.speed).toBeLessThanOrEqual(mph(15));
  box.until(() => train.position > 6800);
  expect(train.state.speed).toBeGreaterThan(mph(30));
});

describe('stop all trains', () => {
  const radio = (box, on) => box.give({ kind: 'stop-trains', box: 'panel', on });

  test('stops every robot, under green signals, until it is taken off', () => {
    const box = signalBox(junction()).setRoute('10', '12', 'A5');
    const trains = ['main@500', 'main@4300'].map((at) => box.train(at).robot(mph(40)));

    radio(box, true);
    box.wait(120);
    expect(trains.map(({ state }) => state.speed)).toEqual([0, 0]);

    radio(box, false);
    box.wait(20);
    expect(trains.every(({ state }) => state.speed > 0)).toBe(true);
    expect(rulesBroken(box)).toEqual([]);
  });

  test('is broken by a driver who runs on, and takes back any authority', () => {
    const box = signalBox(junction()).failTrack('AD').setRoute('10', '12');
    const waiting = box.train('main@4980').authorise();

    box.train('main@500').run(mph(40));
    radio(box, true);
    box.wait(20);

    expect(rulesBroken(box)).toEqual(['stop-when-told']);
    expect(waiting.desk).toMatchObject({ authorised: false, stopped: true });
  });
});
