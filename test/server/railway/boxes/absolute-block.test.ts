import { describe, expect, test } from 'vitest';
import { railwayOf, THREE_BOXES } from './frames.ts';

const THREE_POSITION = `${THREE_BOXES.replace(', switch-out: true', '')}
sections: [{ between: [ashby, birch], working: absolute }]`;
const UNCONTROLLED = `${THREE_BOXES}\nblock-controls: []`;
const HOME = ['Down loop entry points lock', 'Down home to down'];

/** A train stands at Ashby's starter, and Birch has accepted it. */
function accepted(map = THREE_BOXES) {
  const railway = railwayOf(map);
  const { line, ashby, birch } = railway;
  const train = line.train('down@2650');

  ashby.agree(birch, 'stopping');
  expect(birch.peg(ashby, 'line-clear')).toBeAccepted();

  return { ...railway, train };
}

function inSection(map = THREE_BOXES) {
  const railway = accepted(map);
  const { ashby, birch, train } = railway;

  ashby.pullOff('Down starter');
  train.runTo(4000);
  ashby.agree(birch, 'entering');
  birch.peg(ashby, 'train-on-line');
  ashby.restore('Down starter');

  return railway;
}

describe.each([
  ['rotary block', THREE_BOXES],
  ['three-position block', THREE_POSITION],
])('%s', (_, map) => {
  test('passes a train by the book, and the two registers agree', () => {
    const { line, ashby, birch, train } = inSection(map);

    train.runTo(6380);
    line.wait(1);
    birch.pullOff(...HOME);
    train.runTo(7000);
    birch.agree(ashby, 'out-of-section');

    expect(birch.peg(ashby, 'normal')).toBeAccepted();
    expect(birch.needleFrom(ashby)).toBe('normal');
    expect(ashby.register(birch)).toEqual(['>stopping', '>entering', 'out-of-section']);
    expect(birch.register(ashby)).toEqual(['stopping', 'entering', '>out-of-section']);
    expect([...line.told('breach'), ...line.told('violation')]).toEqual([]);
  });

  test('locks the section signal without Line Clear, whatever the bells have said', () => {
    const { line, ashby, birch } = railwayOf(map);

    ashby.agree(birch, 'stopping');

    expect(ashby.pull('Down starter')).toBeRefused('no-line-clear', 'until Birch gives Line Clear');
    expect(line.aspect('A3')).toBe('red');
  });

  test('frees it for one pull only', () => {
    const { line, ashby } = accepted(map);

    ashby.pullOff('Down starter');
    expect(line.aspect('A3')).toBe('green');
    ashby.restore('Down starter');
    line.wait(120);

    expect(ashby.pull('Down starter')).toBeRefused('no-line-clear', 'has had its one pull');
  });

  test('lets no second train into the section, however the handle is turned', () => {
    const { line, ashby, birch } = inSection(map);

    line.train('down@2650');
    for (const to of ['normal', 'line-clear', 'train-on-line', 'line-clear']) {
      const refusal = birch.peg(ashby, to);

      if (to === 'line-clear') expect(refusal).toBeRefused('block-locked');
      expect(ashby.pull('Down starter')).toBeRefused('no-line-clear');
    }
  });

  test('gives no Line Clear with the home off', () => {
    const { ashby, birch } = railwayOf(map);

    birch.pullOff(...HOME);

    expect(birch.peg(ashby, 'line-clear')).toBeRefused('block-locked', 'The home signal is not on');
  });

  test('gives no Line Clear with the distant arm hanging', () => {
    const { line, ashby, birch } = railwayOf(map);

    line.fail({ kind: 'arm', signal: 'B1' }).wait(1);

    expect(birch.peg(ashby, 'line-clear')).toBeRefused('block-locked', 'The distant is not on');
  });

  test('gives no Line Clear with a train inside the clearing point, 440 yd past the home', () => {
    const stopped = (rear) => {
      const jointed = map.replace('CB: 11300..11910', 'CB: 11300..11703\n      CF: 11703..11910');
      const { line, birch, crane } = railwayOf(jointed);

      line.train(`down@${rear + 80}`);

      return crane.peg(birch, 'line-clear');
    };

    expect(stopped(11690)).toBeRefused('block-locked', 'inside the clearing point');
    expect(stopped(11710)).toBeAccepted();
  });

  test('a train on the berth track forces the needle to Train on Line', () => {
    const { line, ashby, birch } = railwayOf(map);

    line.train('down@6380');

    expect(birch.needleFrom(ashby)).toBe('train-on-line');
    expect(birch.peg(ashby, 'line-clear')).toBeRefused('block-locked');
  });

  test('a failed instrument frees nothing', () => {
    const { line, ashby, birch } = accepted(map);

    line.fail({ kind: 'instrument', section: 'ashby-birch' });

    expect(birch.needleFrom(ashby)).toBe('normal');
    expect(ashby.pull('Down starter')).toBeRefused('no-line-clear');
  });
});

describe('releases', () => {
  test('one that is still winding down when the train enters frees nothing', () => {
    const { line, ashby, birch, train } = accepted(THREE_POSITION);

    ashby.pullOff('Down starter');
    birch.to(ashby, 'release-block');
    train.runTo(3000);
    line.wait(70);
    birch.peg(ashby, 'normal');

    expect(birch.peg(ashby, 'line-clear')).toBeRefused('block-locked', 'No train has been proved through');
  });

  test('the rotary handle is locked until the treadle is worked, or the seal broken', () => {
    const { line, ashby, birch } = accepted();

    ashby.agree(birch, 'cancelling');
    expect(birch.peg(ashby, 'normal')).toBeRefused('block-locked', 'treadle');

    birch.to(ashby, 'release-block');
    line.wait(1);
    expect(birch.peg(ashby, 'normal')).toBeAccepted();
    expect(birch.register(ashby).at(-1)).toBe('Sealed release used');
    expect(line.told('override')).toHaveLength(1);
    expect(line.told('breach')).toEqual([]);
  });

  test('a three-position instrument winds down for a minute', () => {
    const { line, ashby, birch } = accepted(THREE_POSITION);

    birch.peg(ashby, 'normal');
    birch.to(ashby, 'release-block');

    expect(line.until(() => !birch.peg(ashby, 'line-clear'))).toBeCloseTo(60, -1);
  });

  test('to use one with a train in the section is a breach', () => {
    const { line, ashby, birch } = inSection();

    birch.to(ashby, 'release-block');

    expect(line.told('breach')).toEqual(['Birch used the sealed release with 2B10 still in the section.']);
  });
});

describe('where the map enforces nothing', () => {
  test('a signalman can send a train unaccepted, and it is put down to him', () => {
    const { line, ashby } = railwayOf(UNCONTROLLED);

    ashby.pullOff('Down starter');

    expect(line.aspect('A3')).toBe('green');
    expect(line.told('breach')).toEqual(['Ashby cleared signal A3 with no train accepted by Birch.']);
    expect(line.told('violation')).toEqual([]);
  });

  test('a signalman can forget a train and accept another, which is no fault of the interlocking', () => {
    const { line, ashby, birch } = inSection(UNCONTROLLED);
    const second = line.train('down@2650');

    birch.peg(ashby, 'normal');
    expect(birch.peg(ashby, 'line-clear')).toBeAccepted();
    ashby.pullOff('Down starter');
    second.runTo(3000);

    expect(line.told('breach')).toEqual([
      'Birch put the instrument to Normal with 2B10 still in the section.',
      'Birch accepted a train from Ashby against the rules. 2B10 is in the section.',
      'Ashby cleared signal A3 with 2B10 on the line ahead.',
    ]);
    expect(line.told('violation')).toEqual([]);
  });
});

describe('Midland fittings', () => {
  test('the plunger shows a train waiting until the home has been pulled and put back', () => {
    const { line, ashby, birch } = railwayOf(THREE_BOXES);
    const train = line.train('down@6385');

    expect(train.give('train-waiting')).toBeAccepted();
    birch.pullOff(...HOME);
    expect(birch.blockFrom(ashby).trainWaiting).toBe(true);

    birch.restore(HOME[1]);
    expect(birch.blockFrom(ashby).trainWaiting).toBe(false);
  });

  test('only a section with a tunnel has an alarm wire', () => {
    const { line } = railwayOf(THREE_BOXES);
    const cut = (section) => line.give({ kind: 'fail', fault: { kind: 'wire', section } });

    expect(cut('birch-crane')).toBeAccepted();
    expect(cut('ashby-birch')).toBeRefused('not-fitted');
  });
});

describe('switching out', () => {
  function switchedOut() {
    const railway = railwayOf(THREE_BOXES);
    const { ashby, birch, crane } = railway;

    for (const other of [ashby, crane]) birch.agree(other, 'closing');
    expect(birch.give('block-switch', { out: true })).toBeAccepted();

    return railway;
  }

  test('joins the neighbours, who then pass a train as one section', () => {
    const { line, ashby, birch, crane } = switchedOut();
    const train = line.train('down@2650');

    expect(birch.pull('Up home')).toBeRefused('switched-out');
    expect(ashby.pull('Down starter')).toBeRefused('no-line-clear', 'until Crane gives');

    ashby.agree(crane, 'stopping');
    crane.peg(ashby, 'line-clear');
    ashby.pullOff('Down starter');
    ashby.agree(crane, 'entering');
    train.runTo(9000);

    expect([...line.told('spad'), ...line.told('breach'), ...line.told('violation')]).toEqual([]);
    expect(crane.register(ashby).slice(-2)).toEqual(['stopping', 'entering']);
    expect(birch.give('block-switch', { out: false })).toBeRefused('block-locked');
  });

  test('is refused with a train accepted, and in a box with no switch', () => {
    const { ashby, birch } = accepted();

    expect(birch.give('block-switch', { out: true })).toBeRefused('block-locked');
    expect(ashby.give('block-switch', { out: true })).toBeRefused('not-fitted');
  });

  test('is undone by switching in, which puts the signals on', () => {
    const { line, birch } = switchedOut();

    expect(birch.give('block-switch', { out: false })).toBeAccepted();
    line.wait(2);

    expect(line.aspects('B1', 'B2', 'B3', 'B8', 'B9')).toEqual(['yellow', 'red', 'red', 'red', 'yellow']);
  });
});

describe('the rarer bell codes', () => {
  test('Cancelling withdraws an offer, and the robot ahead frees his instrument for the next', () => {
    const { line, ashby, birch } = accepted();

    birch.leave();
    ashby.ring(birch, 'call-attention');
    line.wait(8);
    ashby.ring(birch, 'cancelling');
    line.until(() => birch.needleFrom(ashby) === 'normal');
    expect(birch.blockFrom(ashby)).toMatchObject({ stage: 'none', unproved: false });
    expect(line.told('breach')).toEqual([]);
  });

  test('Wrongly Described lets the right description be sent, without offering a second train', () => {
    const { ashby, birch } = inSection();

    ashby.agree(birch, 'wrongly-described');
    ashby.agree(birch, 'express');
    expect(birch.blockFrom(ashby)).toMatchObject({ offered: 'express', stage: 'entered', inForce: [] });
  });

  test('Accepted Under Warning needs no clearing point, but the train must be checked and warned', () => {
    const { line, ashby, birch } = railwayOf(THREE_BOXES);

    line.train('down@6700');
    ashby.ring(birch, 'stopping');
    expect(birch.peg(ashby, 'line-clear')).toBeDefined();
    birch.agree(ashby, 'under-warning');
    expect(birch.peg(ashby, 'line-clear')).toBeAccepted();

    line.train('down@2300').run(10);
    ashby.pullOff('Down starter');
    expect(line.told('breach')).toEqual([expect.stringContaining('to be warned')]);
    expect(line.told('violation')).toEqual([]);
  });

  test('Shunt Into Section Ahead lets a move past the section signal that is not taken for a train', () => {
    const { line, ashby, birch } = railwayOf(THREE_BOXES);
    const train = line.train('down@2690');

    ashby.agree(birch, 'shunt-ahead');
    train.authorise().runTo(2900, 4);
    expect(birch.blockFrom(ashby).sent).toBe(false);
    expect(['breach', 'violation', 'spad'].flatMap(line.told)).toEqual([]);

    ashby.agree(birch, 'shunt-withdrawn');
    expect(birch.blockFrom(ashby).inForce).toEqual([]);
  });
});
