import { describe, expect, test } from 'vitest';
import { compiled, controlTable } from '../../plan/compiled.ts';
import { railwayOf, SINGLE_LINE } from './frames.ts';

const SECTION_SIGNAL = 'Down starter';
const TO_WEST = 'Single starter to West';

describe('the plan of a single line', () => {
  test('lets no train in from an edge past the back of the section signals', () => {
    const { layout, tables } = compiled(SINGLE_LINE);
    const entries = tables.routes.filter(({ entrance, block }) => entrance < 0 && block < 0);

    expect(entries.map(({ exit }) => layout.exits[exit].id).sort()).toEqual(['E8', 'W2']);
  });

  test('does not prove clear a track on which a train waits in the loop', () => {
    expect(controlTable(compiled(SINGLE_LINE)).M8A.flankTracks).toEqual([]);
  });
});

describe('key token', () => {
  /** West has the points set, and Moor its loop bolted. */
  function ready() {
    const railway = railwayOf(SINGLE_LINE);

    railway.west.pullOff('Down points');
    railway.moor.pullOff(6);

    return { ...railway, token: railway.line.state.sections[0] };
  }

  function drawn() {
    const railway = ready();
    const { west, moor } = railway;

    west.agree(moor, 'stopping');
    expect(moor.to(west, 'hold-down', { on: true })).toBeAccepted();
    expect(west.token(moor, 'withdraw')).toBeAccepted();

    return railway;
  }

  test('comes out only while the far box holds down', () => {
    const { west, moor } = ready();

    expect(west.token(moor, 'withdraw')).toBeRefused('token', 'Moor is not holding down');
    moor.to(west, 'hold-down', { on: true });
    expect(moor.token(west, 'withdraw')).toBeRefused('token', 'West is not holding down');
    moor.to(west, 'hold-down', { on: false });
    expect(west.token(moor, 'withdraw')).toBeRefused('token');
  });

  test('frees the section signal at its own end, for one pull', () => {
    const before = ready();
    const { line, west, moor } = drawn();

    expect(before.west.pull(SECTION_SIGNAL)).toBeRefused('no-line-clear', 'drawn a token');
    expect(moor.pull(TO_WEST)).toBeDefined();

    west.pullOff(SECTION_SIGNAL);
    west.restore(SECTION_SIGNAL);
    line.wait(120);
    expect(west.pull(SECTION_SIGNAL)).toBeRefused('no-line-clear', 'one pull');
  });

  test('has no twin: neither end gives a second while one is out', () => {
    const { west, moor } = drawn();

    for (const [near, far] of [
      [west, moor],
      [moor, west],
    ]) {
      expect(far.to(near, 'hold-down', { on: true })).toBeRefused('token', 'already out');
      expect(near.token(far, 'withdraw')).toBeRefused('token', 'already out');
    }
  });

  test('cannot go back in while its signal is off', () => {
    const { line, west, moor, token } = drawn();

    west.pullOff(SECTION_SIGNAL);
    expect(west.token(moor, 'replace')).toBeRefused('token', 'section signal is normal');

    west.restore(SECTION_SIGNAL);
    line.wait(120);
    expect(west.token(moor, 'replace')).toBeAccepted();
    expect(token.token).toBe('in');
  });

  test('rides with the driver, and is given up at the far end', () => {
    const { line, west, moor, token } = drawn();
    const train = line.train('down@1450');

    west.token(moor, 'hand-over');
    west.pullOff(SECTION_SIGNAL);
    train.runTo(4000);
    west.agree(moor, 'entering');
    expect(token).toMatchObject({ token: 'carried', carrier: train.id });
    expect(west.token(moor, 'take-back')).toBeRefused('token');
    expect(moor.token(west, 'replace')).toBeRefused('token', 'no token in your hand');

    train.runTo(5480);
    line.wait(15);
    moor.restore(6);
    moor.pullOff(7, 6, 'Home from West to loop');
    train.runTo(6100);

    expect(moor.token(west, 'replace')).toBeAccepted();
    expect(line.told('breach')).toEqual([]);
  });

  test('is waited for by a robot driver, though the signal is off', () => {
    const { line, west, moor } = drawn();
    const train = line.train('down@1300');

    west.pullOff(SECTION_SIGNAL);
    train.robot();
    line.wait(120);
    expect(train.position).toBeLessThan(1500);

    west.token(moor, 'hand-over');
    expect(line.until(() => train.position > 1500)).toBeLessThan(60);
  });

  test('does not come out behind a train that went without it, on the same release', () => {
    const { line, west, moor } = ready();

    moor.to(west, 'hold-down', { on: true });
    line.train('down@1490').authorise().runTo(3000);

    expect(west.token(moor, 'withdraw')).toBeRefused('token', 'not holding down');
    expect(moor.to(west, 'hold-down', { on: true })).toBeRefused('block-locked');
  });

  test('a driver who goes without it is in breach', () => {
    const { line, west } = drawn();

    west.pullOff(SECTION_SIGNAL);
    line.train('down@1450').runTo(2000);

    expect(line.told('breach')).toEqual(['2B10 went on to the single line without its token.']);
  });
});

describe('tokenless block', () => {
  function offered() {
    const railway = railwayOf(SINGLE_LINE);
    const { moor, east } = railway;

    moor.pullOff(8);
    moor.tokenless(east, 'accept');
    expect(east.tokenless(moor, 'offer')).toBeAccepted();

    return railway;
  }

  test('has no bells, and needs the far switch at Accept', () => {
    const { moor, east } = railwayOf(SINGLE_LINE);

    expect(east.to(moor, 'ring', { code: 'stopping' })).toBeRefused('not-fitted');
    expect(east.tokenless(moor, 'offer')).toBeRefused('block-locked', 'not at Accept');
    expect(east.pull('Single starter to Moor')).toBeRefused('no-line-clear');
  });

  test('takes no offer the other way once a train is accepted', () => {
    const { moor, east } = offered();

    east.tokenless(moor, 'accept');

    expect(moor.tokenless(east, 'offer')).toBeRefused('block-locked', 'must be at Normal');
  });

  test('goes from Accepted to In Section with the train, and back with Train Arrived', () => {
    const { line, moor, east } = offered();
    const train = line.train('single@10550', { heading: 'left' });

    expect(moor.needleFrom(east)).toBe('line-clear');
    east.pullOff('Single starter to Moor');
    train.runTo(6520);
    expect(moor.needleFrom(east)).toBe('train-on-line');
    expect(moor.tokenless(east, 'arrived')).toBeRefused('block-locked', 'not yet passed');

    line.wait(1);
    moor.pullOff('Home from East');
    train.runTo(5900);
    expect(moor.tokenless(east, 'arrived')).toBeAccepted();
    expect(moor.needleFrom(east)).toBe('normal');
    expect(line.told('breach')).toEqual([]);
  });

  test('shows Train in Section when it is dead', () => {
    const { line, moor, east } = offered();

    line.fail({ kind: 'instrument', section: 'moor-east' });

    expect([moor.needleFrom(east), east.needleFrom(moor)]).toEqual(['train-on-line', 'train-on-line']);
    expect(east.pull('Single starter to Moor')).toBeRefused('no-line-clear');
  });
});
