import { describe, expect, test } from 'vitest';
import { pointsIndication, trackIndication, workingIndication } from '../../../server/game/observation.ts';
import { mutate } from '../../../server/verify/mutation/mutate.ts';
import { verify } from '../../../server/verify/verify.ts';
import { reminderAt } from '../../../shared/lineside.ts';
import { attempt, compiled } from '../plan/compiled.ts';
import { GOODS, quarry } from '../quarry/quarry.ts';
import { signalBox } from './signal-box.ts';

const through = (id, time, to = 'East') => `${id},suburban,West,,,${time},\n${id},,${to},,11:30,,`;

const bay = `
aspects: 3
lines:
  line: { span: 0..2000, speed: 25 mph, tracks: { A: 0..1000, B: 1000..1200, C: 1200..1500, D: 1500..2000 } }
edges: { Town: [line@0] }
signals:
  1: { at: line@1200, facing: right, call-on: true }
  2: { at: line@1500, facing: left }
stations:
  Quay: { platforms: { 1: line@1510..1995 } }
`;

const timetabled = (text, rows) => signalBox(compiled(text, rows), { timetabled: true });
const indexOf = (box, kind, id) => box.game.railway.wiring.ids[kind].get(id);
const shown = (box, working = 0) => workingIndication(box.game, working);

function expectAGoodDay(box) {
  box.until(() => box.game.finished);
  expect(box.state.workings.map(({ completed }) => completed)).not.toContain(false);
  expect(['spad', 'violation', 'incident', 'call-missed', 'breach'].flatMap(box.told)).toEqual([]);
}

describe('a terminal platform', () => {
  function withRoom(metres) {
    const box = signalBox(bay);
    const { length } = box.game.map.timetable.stock.find(({ id }) => id === 'suburban');

    box.train(`line@${1500 + metres(length) + length}`);

    return box;
  }

  test('calls a train on only if it measures no longer than the room left', () => {
    const [roomy, tight] = [withRoom((length) => length + 10), withRoom((length) => length - 10)];

    for (const box of [roomy, tight]) box.train('line@1190');
    expect(roomy.request('1', 'line')).toBeAccepted();
    roomy.until(() => roomy.aspect('1') === 'position-light');
    expect(tight.request('1', 'line')).toBeRefused('no-room', 'of the platform is left');
  });

  test('keeps the signal on for a long train that comes after the call-on was set', () => {
    const box = withRoom((length) => length - 10).setRoute('1', 'line');

    box.train('line@1190');
    expect(box.wait(120).aspect('1')).toBe('red');
    expect(box.why('signal', '1').rows.find(({ current }) => current).conditions).toContainEqual(
      expect.objectContaining({ met: false, text: expect.stringContaining('Room for a train') }),
    );
  });

  test('shows a train ready to start from half a minute before its time, until its route is set', () => {
    const map = compiled(bay, '2A01,suburban,Quay,1,,10:00,\n2A01,,Town,,10:05,,');
    const box = signalBox(
      { ...map, timetable: { ...map.timetable, start: 9.9 * 3600 } },
      { timetabled: true },
    );

    box.until(() => shown(box).readyAt >= 0);
    expect(shown(box).readyAt).toBe(indexOf(box, 'signal', '2'));
    expect(box.game.railway.time).toBeCloseTo(10 * 3600 - 30, 0);
    expect(shown(box.setRoute('2', 'Town')).readyAt).toBe(-1);
  });
});

describe('a driver who is held at a signal', () => {
  function held() {
    const box = signalBox(quarry);
    const train = box.train('main@3990', { authority: 'main' });
    const says = (phrase) => box.give({ kind: 'call', from: { kind: 'train', id: train.id }, phrase });

    box.state.workings[0].status = 'running';

    return { box, train, says };
  }

  test('calls on its telephone, and hangs up once it clears', () => {
    const { box, says } = held();

    says('at-signal');
    expect(shown(box)).toMatchObject({ calling: true, telephone: indexOf(box, 'signal', '5') });
    expect(shown(box.setRoute('5', '7'))).toMatchObject({ calling: false, telephone: -1 });
  });

  test('stays on the line if he had more to say', () => {
    const { box, says } = held();

    says('poor-adhesion');
    says('at-signal');
    expect(shown(box.setRoute('5', '7')).calling).toBe(true);
  });

  test('breaks Rule 55, once, by saying nothing for five minutes', () => {
    const { box } = held();

    expect(box.wait(290).told('breach')).toEqual([]);
    expect(box.wait(700).events.filter(({ kind }) => kind === 'breach')).toMatchObject([{ rule: 'rule-55' }]);
  });

  test('keeps Rule 55 if he is a robot', () => {
    const { box, train } = held();

    train.robot();
    expect(box.wait(400).told('breach')).toEqual([]);
    expect(box.told('telephone')).toEqual([expect.stringContaining('standing at signal 5')]);
  });
});

test('a semaphore with a track behind it has a diamond, and a colour light a telephone', () => {
  const frame = (tracks) =>
    compiled(`
lines: { up: { span: 0..3000, direction: right, speed: 40 mph, tracks: ${tracks} } }
edges: { West: [up@0], East: [up@3000] }
signals: { 1: { at: up@1500 } }
boxes: { box: { span: 0..3000, kind: frame } }
`).layout;

  expect(reminderAt(frame('{ A: 1300..1500 }'), 0)).toBe('diamond');
  expect(reminderAt(frame('{}'), 0)).toBe('word');
  expect(reminderAt(compiled(quarry).layout, 0)).toBe('telephone');
});

describe('a hot axle box detector', () => {
  function hotBox() {
    const box = timetabled(quarry, through('2A01', '10:00'));

    box.until(() => box.state.trains.length > 0);

    return box.fail({ kind: 'hot-box', train: '2A01' });
  }

  test('raises an alarm that sounds until acknowledged, and shows until the train is mended', () => {
    const box = hotBox();

    box.until(() => box.state.alarms.length > 0);
    expect(box.state.alarms).toMatchObject([{ text: expect.stringContaining('2A01'), acknowledged: false }]);
    box.give({ kind: 'acknowledge-alarms', box: 'panel' });
    box.give({ kind: 'mend', equipment: { kind: 'mains' } });
    expect(box.wait(5).state.alarms).toMatchObject([{ acknowledged: true }]);
    expect(box.mend('train', '2A01').wait(1).state.alarms).toEqual([]);
  });

  test('has a robot stop the train, have it examined, and send it on', () => {
    const box = hotBox().leave();
    const [train] = box.state.trains;

    box.until(() => !train.hotBox);
    expect(train.speed).toBe(0);
    expect(box.told('telephone').at(-1)).toContain('hot axle box');
    expectAGoodDay(box);
  });
});

describe('a remote interlocking whose link fails', () => {
  const cutOff = (box = signalBox(quarry)) => box.fail({ kind: 'link', remote: 'Far' });
  const turn = (box, to) => box.give({ kind: 'override-switch', remote: 'Far', to });

  test('goes dark and deaf, with an alarm, while its signals stay as they were', () => {
    const box = cutOff(signalBox(quarry).setRoute('5', '7'));

    box.train('main@3500');
    expect(box.aspect('5')).toBe('green');
    expect(box.panel('5')).toMatchObject({ lamp: 'blank', route: -1 });
    expect(trackIndication(box.game, indexOf(box, 'track', 'G')).occupied).toBe(false);
    expect(pointsIndication(box.game, indexOf(box, 'points', '120')).detected).toBe('');
    expect(box.lit()).not.toContain('J');
    expect(box.give({ kind: 'cancel-route', signal: '5' })).toBeRefused('no-link');
    expect(box.key('120', 'R')).toBeRefused('no-link');
    expect(box.state.alarms).toHaveLength(1);

    expect(box.mend('remote', 'Far').panel('5').lamp).toBe('off');
    expect(box.state.alarms).toEqual([]);
  });

  test('has no points moved by a signal outside it, which clears only if they already lie right', () => {
    const flanked = quarry
      .replace('span: 2600..5000', 'span: 2480..5000')
      .replaceAll(/, worked-by: [a-z-]+/g, '');
    const box = signalBox(flanked.replace(', semi-automatic: true', ''));

    box.movePoints('112', 'R');
    expect(cutOff(box.wait(5)).request('1', '3')).toBeRefused('no-link', '112 points would have to move');
    box.mend('remote', 'Far').movePoints('112', 'N');
    expect(cutOff(box.wait(5)).request('1', '3')).toBeAccepted();
  });

  test('puts its signals on at Signals On, and keeps the approach locking', () => {
    const box = cutOff(signalBox(quarry).setRoute('5', '7'));

    box.train('main@3500');
    turn(box, 'signals-on');
    expect(box.aspects('3', '5')).toEqual(['red', 'red']);
    box.mend('remote', 'Far');
    expect(box.request('5', 'Branch')).toBeRefused('no-link', 'Turn it to Normal');
    turn(box, 'normal');
    expect(box.request('5', 'Branch')).toBeRefused('approach-locked');
    expect(box.signal('3').replaced).toBe(false);
  });

  test('works its through routes at Auto, once a route that was set has had its train', () => {
    const box = cutOff(signalBox(quarry).setRoute('5', 'Branch'));

    turn(box, 'auto');
    expect(box.wait(10).points('120').lie).toBe('R');
    box.train('main@3900', { authority: 'main' }).runTo(6000);
    expect(box.wait(10).aspect('5')).toBe('green');
    expect(box.points('120').lie).toBe('N');
    box.train('main@3900', { authority: 'main' }).runTo(6900);
    expect(box.wait(2).aspect('5')).not.toBe('red');
  });

  test.each([
    ['East', 2],
    ['Branch', 0],
  ])('is coped with by a robot, for a train to %s', (to, turns) => {
    const box = cutOff(timetabled(quarry, through('2A01', '10:00', to))).leave();

    expectAGoodDay(box);
    box.until(() => !box.state.remotes[0].failed);
    expect(box.wait(5).state.remotes).toEqual([{ failed: false, override: 'normal' }]);
    expect(box.told('override')).toHaveLength(turns);
  });
});

describe('a ground frame', () => {
  const release = (box, points, on = true) => box.give({ kind: 'release-ground-frame', points, on });

  test('has a semi-automatic signal, which works by itself', () => {
    const box = signalBox(quarry);

    expect(box.aspect('1')).toBe('green');
    box.train('main@1400', { authority: 'main' }).runTo(1600);
    expect(box.aspect('1')).toBe('red');
  });

  test('is released only while no route holds it, and holds its signal on until it is taken back', () => {
    const box = signalBox(quarry);

    expect(release(box, '112')).toBeRefused('route-locked');
    expect(release(box.cancel('1'), '112')).toBeAccepted();
    expect(box.request('1', '3')).toBeRefused('ground-frame', 'is released');
    expect(release(box, '112', false)).toBeAccepted();
    expect(box.aspect('1')).toBe('green');
  });

  test('cannot be worked from the box', () => {
    const box = signalBox(quarry).cancel('1');

    expect(box.key('111', 'R')).toBeRefused('ground-frame', 'siding key 111');
    expect(box.request('71', '3')).toBeRefused('ground-frame', 'by the crew');
    expect(release(box, '120')).toBeRefused('not-fitted');
  });

  test('is worked by the crew in order, and given back behind the train', () => {
    const box = timetabled(quarry, GOODS);
    const crew = (action) => box.give({ kind: 'ground-frame', train: '6A01', action });

    box.until(() => box.state.trains[0]?.speed === 0 && box.state.trains[0].odometer > 0);
    box.game.setHeld({ kind: 'train', id: '6A01' }, true);
    expect(crew('points')).toBeRefused('ground-frame', 'Ask the box');
    expect(crew('ask')).toBeAccepted();
    expect(release(box.cancel('1'), '111')).toBeRefused('approach-locked');
    expect(release(box.wait(121), '111')).toBeAccepted();
    expect(crew('signal')).toBeRefused('ground-frame', 'Reverse the points');
    expect(crew('points')).toBeAccepted();
    expect(release(box.wait(5), '111', false)).toBeRefused('ground-frame', 'in use');
    expect(crew('signal')).toBeAccepted();

    box.game.setHeld({ kind: 'train', id: '6A01' }, false);
    box.until(() => box.points('111').release === 'returned');
    expect([box.points('111').lie, box.aspect('1')]).toEqual(['N', 'red']);
    release(box, '111', false);
    expect(box.aspect('1')).toBe('green');
  });

  test('lets robots put a goods into its siding and take it out, between other trains', () => {
    const rows = [GOODS, through('2A02', '10:03'), through('2A03', '10:14')].join('\n');
    const box = timetabled(quarry, rows).leave();

    expectAGoodDay(box);
    expect(box.told('train-arrived')).toEqual([expect.stringContaining('6A01 has arrived at Quarry')]);
    expect(box.wait(5).signal('1').auto).toBe(true);
  });

  test('is watched by the monitor', () => {
    const [released, forced] = [signalBox(quarry).wait(1), signalBox(quarry).cancel('1')];

    released.points('112').release = 'given';
    released.state.revision++;
    expect(released.wait(1).told('violation')).toEqual([
      'Signal 1 is off while ground frame 112 is released.',
    ]);

    forced.points('112').called = 'R';
    forced.game.railway.busy.points.add(indexOf(forced, 'points', '112'));
    expect(forced.wait(6).told('violation')).toEqual([expect.stringContaining('with no release')]);
  });
});

test('random play at ground frames and the override switch endangers nothing', () => {
  const map = compiled(quarry, [GOODS, through('2A02', '10:03', 'Branch')].join('\n'));

  expect(verify(map, { hours: 2, seed: 1 }).violations).toEqual([]);
});

test('the monitor catches the mutants of a ground frame, and of the routes that its crew sets', () => {
  const { survivors, unsafe } = mutate(compiled(quarry));

  expect(survivors.filter((name) => /111|^points|^route (1A|71A)/.test(name))).toEqual([]);
  expect(unsafe).toEqual([]);
});

test.each([
  ['5: { at: main@4000 }', '5: { at: main@4000, semi-automatic: true }', 'cannot be semi-automatic'],
  ['2600..5000', '100..200', 'has no signals'],
  ['Far: { span: 2600..5000 }', 'Far: { span: 2600..5000 }, Near: { span: 0..3000 }', 'overlaps Far'],
  ['[main@300]', '[main@9000]', 'off the end'],
])('a map with %s changed to %s is refused', (old, wrong, words) => {
  expect(attempt(quarry.replace(old, wrong)).errors).toEqual([expect.stringContaining(words)]);
});
