/** Each check of a mechanical box, shown to fire by breaking the railway behind the monitor's back. */

import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../server/library/load-map.ts';
import { signalChanged } from '../../../server/railway/interlocking/wake.ts';
import { Stage, withEngines } from '../../../server/verify/mutation/stage.ts';
import { mph, seconds } from '../../../shared/units.ts';
import { railwayOf, SINGLE_LINE, THREE_BOXES } from '../railway/boxes/frames.ts';

const STARTER = 'Down starter';
const BOLT = 'Down loop entry points lock';
const POINTS = 'Down loop entry points';
const HOME = 'Down home to down';

/** A train that is put down with no authority has an excuse for being there. */
const SIGNALLED = { authority: 'main' };

/** The map says that these controls are fitted, and the monitor believes it, but they do nothing. */
function withDead(text: string, ...dead: string[]) {
  const railway = railwayOf(text);
  const { sections } = railway.line.game.railway.tables;

  sections.forEach((section, at) => {
    sections[at] = { ...section, controls: section.controls.filter((it) => !dead.includes(it)) };
  });

  return railway;
}

/** Takes every lock between two of Birch's levers out of the frame. */
function unlock({ line, birch }, one: string, other: string) {
  const { tables, wiring } = line.game.railway;
  const [a, b] = [birch.lever(one), birch.lever(other)];

  tables.levers[a].needs = tables.levers[a].needs.filter(({ lever }) => lever !== b);
  wiring.frames.heldBy[b] = wiring.frames.heldBy[b].filter((lever) => lever !== a);
}

const violations = ({ game }) => game.monitor.violations.map(({ kind, text }) => `${kind}: ${text}`);
const incidents = ({ game }) => game.monitor.incidents.map(({ kind, cause }) => `${kind}: ${cause}`);

/** Ashby sends a train, which stops half way to Birch, and puts his starter back. */
function sendTrain({ line, ashby, birch }, to = 4500) {
  const train = line.train('down@2650');

  expect(birch.peg(ashby, 'line-clear')).toBeAccepted();
  ashby.pullOff(STARTER);
  train.runTo(to);
  ashby.restore(STARTER);

  return train;
}

describe('a section signal', () => {
  test('must not be pulled with no Line Clear', () => {
    const { line, ashby } = withDead(THREE_BOXES, 'line-clear');

    ashby.pullOff(STARTER);

    expect(violations(line)).toEqual(['block: Signal A3 was pulled with no Line Clear.']);
  });

  test('must not be pulled twice on one', () => {
    const { line, ashby, birch } = withDead(THREE_BOXES, 'line-clear');

    birch.peg(ashby, 'line-clear');
    ashby.pullOff(STARTER);
    ashby.restore(STARTER);
    line.wait(120);
    expect(violations(line)).toEqual([]);

    ashby.pullOff(STARTER);
    expect(violations(line)).toEqual(['block: Signal A3 was pulled twice on one Line Clear.']);
  });

  test('needs the Line Clear of the box beyond one that is switched out', () => {
    const { line, ashby, birch } = withDead(THREE_BOXES, 'line-clear');

    expect(birch.give('block-switch', { out: true })).toBeAccepted();
    line.wait(5);
    expect(violations(line)).toEqual([]);

    ashby.pullOff(STARTER);
    expect(violations(line)).toEqual(['block: Signal A3 was pulled with no Line Clear.']);
  });

  test('must not come off again for a second train on one pull', () => {
    const { line, ashby, birch } = railwayOf(THREE_BOXES);
    const { railway } = line.game;

    birch.peg(ashby, 'line-clear');
    ashby.pullOff(STARTER);
    line.train('down@2650').runTo(4500);
    expect(line.aspect('A3')).toBe('red');

    Object.assign(line.state.routes[line.signal('A3').route], { used: false, setAt: line.state.tick });
    Object.assign(line.game.monitor.state.pulls[railway.wiring.ids.signal.get('A3')], {
      at: line.state.tick,
    });
    signalChanged(railway, railway.wiring.ids.signal.get('A3'));
    line.wait(1);

    expect(violations(line)).toContain('locking: Signal A3 is off for a second train on one pull.');
  });
});

describe('Line Clear', () => {
  const given = 'block: Line Clear was given for the section to signal B2';

  test('must not be given with the home off', () => {
    const { line, ashby, birch } = withDead(THREE_BOXES, 'home-normal');

    birch.pullOff(BOLT, HOME);
    birch.peg(ashby, 'line-clear');

    expect(violations(line)).toEqual([`${given} with the home or distant off.`]);
  });

  test('must not be given with a train at the home', () => {
    const { line, ashby, birch } = withDead(THREE_BOXES, 'berth-track');

    line.train('down@6385');
    birch.peg(ashby, 'line-clear');

    expect(violations(line)).toEqual([`${given} with a train at the home.`]);
  });

  test('must not be given with a train inside the clearing point', () => {
    const { line, ashby, birch } = withDead(THREE_BOXES, 'clearing-point');

    line.train('down@6750');
    birch.peg(ashby, 'line-clear');

    expect(violations(line)).toEqual([`${given} with 2B10 inside the clearing point.`]);
  });

  test('must keep the clearing point clear until the train has come', () => {
    const { line, ashby, birch } = railwayOf(THREE_BOXES);

    birch.peg(ashby, 'line-clear');
    line.train('down@6750', SIGNALLED);
    line.wait(1);

    expect(violations(line)).toEqual([
      'clearing-point: A train is accepted into the section to signal B2 with 2B10 inside the clearing point.',
    ]);
  });
});

describe('a second train in a section', () => {
  function followIt(railway) {
    const { line, ashby, birch } = railway;

    birch.peg(ashby, 'normal');
    sendTrain(railway, 3000);

    return line;
  }

  test('is a violation where the instruments should have kept it out', () => {
    const railway = withDead(THREE_BOXES, 'sequential');

    sendTrain(railway);

    expect(violations(followIt(railway))).toEqual(
      expect.arrayContaining([
        'block: Line Clear was given for the section to signal B2 with no train proved through since the last.',
        'second-train: 2B10 and 2B11 are both in the section to signal B2.',
      ]),
    );
  });

  test('is an incident and a breach where the map fits no control', () => {
    const railway = railwayOf(`${THREE_BOXES}\nsections: [{ between: [ashby, birch], controls: [] }]`);

    sendTrain(railway);
    const line = followIt(railway);

    expect(violations(line)).toEqual([]);
    expect(incidents(line)).toContain('second-train: not-enforced');
    expect(line.told('breach')).toContain(
      'Birch put the instrument to Normal with 2B10 still in the section.',
    );
  });

  test('is an incident and a breach after the seal has been broken', () => {
    const railway = railwayOf(THREE_BOXES);

    sendTrain(railway);
    expect(railway.birch.to(railway.ashby, 'release-block')).toBeAccepted();
    const line = followIt(railway);

    expect(violations(line)).toEqual([]);
    expect(incidents(line)).toContain('second-train: sealed-release');
    expect(line.told('breach')).toContain('Birch used the sealed release with 2B10 still in the section.');
  });

  test('is seen between the signals of a box that is switched out', () => {
    const { line, birch } = railwayOf(THREE_BOXES);

    birch.give('block-switch', { out: true });
    line.train('down@6900', SIGNALLED);
    line.train('down@4000', SIGNALLED);
    line.wait(1);

    expect(violations(line)).toContain('second-train: 2B10 and 2B11 are both in the section to signal C2.');
  });

  test('is nothing once the first has come through', () => {
    const railway = railwayOf(THREE_BOXES);
    const { line, birch } = railway;
    const first = sendTrain(railway, 6385);

    birch.pullOff(BOLT, HOME, STARTER);
    first.runTo(7780);
    birch.restore(HOME);
    followIt(railway);

    expect([violations(line), incidents(line)]).toEqual([[], []]);
  });
});

describe('a token', () => {
  function ready(...dead: string[]) {
    const railway = withDead(SINGLE_LINE, ...dead);

    railway.west.pullOff('Down points');

    return { ...railway, instruments: railway.line.state.sections[0] };
  }

  test('must be drawn before the section signal is pulled', () => {
    const { line, west, moor } = ready('line-clear');

    moor.to(west, 'hold-down', { on: true });
    west.pullOff(STARTER);

    expect(violations(line)).toEqual(['block: Signal W3 was pulled with no token.']);
  });

  test('must not come out with nobody holding down', () => {
    const { line, west, moor } = ready();

    moor.blockFrom(west).accepting = true;
    expect(west.token(moor, 'withdraw')).toBeAccepted();

    expect(violations(line)).toEqual([
      'token: A token was drawn for the section to signal M2 with nobody holding down for it.',
    ]);
  });

  test('must have no twin while a train is on the line with it', () => {
    const { line, west, moor, instruments } = ready();
    const train = line.train('down@1450');

    moor.to(west, 'hold-down', { on: true });
    west.token(moor, 'withdraw');
    west.token(moor, 'hand-over');
    west.pullOff(STARTER);
    train.runTo(4000);
    expect(violations(line)).toEqual([]);

    Object.assign(instruments, { token: 'in', carrier: '' });
    west.restore(STARTER);

    expect(violations(line)).toEqual([
      'token: A second token is to be had for the section to signal M2, while 2B10 is there with the first.',
    ]);
  });
});

test('two trains must not meet on a single line', () => {
  const { line } = railwayOf(SINGLE_LINE);

  line.train('single@7500', SIGNALLED);
  line.train('single@9000', { ...SIGNALLED, heading: 'left' });
  line.wait(1);

  expect(violations(line)).toEqual([
    expect.stringMatching(/^second-train: 2B10 and 2B11 are heading opposite ways in the section/),
  ]);
});

describe('a frame', () => {
  test('must bolt facing points before a signal reads over them', () => {
    const railway = railwayOf(THREE_BOXES);

    unlock(railway, HOME, BOLT);
    railway.birch.pullOff(HOME);

    expect(violations(railway.line)).toEqual(['locking: 11 points are not bolted in front of signal B2.']);
  });

  test('must not let bolted points move', () => {
    const railway = railwayOf(THREE_BOXES);

    unlock(railway, BOLT, POINTS);
    railway.birch.pullOff(BOLT, POINTS);

    expect(violations(railway.line)).toEqual(['locking: 11 points were moved with their bolt in.']);
  });

  test('must not let a distant off with one of its stop signals on', () => {
    const railway = railwayOf(THREE_BOXES);

    unlock(railway, 'Up distant', 'Up starter');
    railway.birch.pullOff('Up home', 'Up distant');

    expect(violations(railway.line)).toEqual(['aspect: Signal B9 is off with signal B7 on.']);
  });
});

describe('the flank of a semaphore', () => {
  const orrendale = () => new Stage(withEngines(loadMap('orrendale-line', { timetable: null }).map!));
  const clear = (stage, id) => stage.clear(stage.railway.tables.routes.find((it) => it.id === id));

  test('is not open to a disc at another box, which cannot send a shunt along the wrong line', () => {
    const stage = orrendale();

    stage.throwPoints([{ points: stage.railway.wiring.ids.points.get('21')!, lie: 'R' }]);
    expect([clear(stage, 'J7B'), clear(stage, 'J11A')]).toEqual([true, true]);
    expect(stage.monitor.violations).toEqual([]);
  });

  test('does not answer for the track that a train waits on at the converging signal', () => {
    const stage = orrendale();
    const engine = stage.placeAtSignal(stage.railway.wiring.ids.signal.get('T7')!)!;

    stage.roll(engine, mph(2));
    stage.until(() => engine.path.length > 1, seconds(60));
    stage.halt(engine);

    expect(clear(stage, 'T5A')).toBe(true);
    expect(stage.monitor.violations).toEqual([]);
  });
});
