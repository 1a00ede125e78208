import { describe, expect, test } from 'vitest';
import { assess, verdict } from '../../../client/cab/report/assessment.ts';
import { Logbook } from '../../../client/cab/report/logbook.ts';
import { lengthRun } from '../../../client/cab/report/run.ts';
import { TOP_SPEED } from '../../../shared/protocol.ts';
import { FULL_POWER } from '../../../shared/stock.ts';
import { mph } from '../../../shared/units.ts';
import { footplate } from './footplate.ts';
import { obeyPrompts } from './newcomer.ts';
import { joining, runningRound, twoStations } from './railways.ts';

function logged(id: string, map?) {
  const cab = footplate(id, map);
  const logbook = new Logbook(cab.session);
  const leave = logbook.follow(id);
  const marks = () =>
    Object.fromEntries(assess(cab.session.chart, logbook.finished!).map((mark) => [mark.heading, mark]));

  return { ...cab, logbook, leave, marks };
}

describe.each(['2M04', '6N41', '1N03'])('a robot’s run with %s', (id) => {
  const [slow, fast] = [1, TOP_SPEED].map((gameSpeed) => {
    const cab = logged(id);
    cab.runUntil(() => cab.logbook.finished, gameSpeed);
    return { ...cab, run: cab.logbook.finished! };
  });

  test('is clean, within the limits, and stops at its marks', () => {
    expect(slow.marks()).toMatchObject({ Speeding: { figure: 'None' }, Safety: { figure: 'Clean' } });
    expect(slow.run.calls.filter(({ missed, beyondMark = 0 }) => missed || Math.abs(beyondMark) > 5)).toEqual(
      [],
    );
  });

  test('ends at the time that the railway itself recorded', () => {
    const { calls } = slow.game.map.timetable.workings[slow.run.working];
    const { late } = slow.game.railway.state.workings[slow.run.working];

    expect(
      Math.abs(slow.run.calls.at(-1)!.arrived! - (calls.at(-1)!.arrive ?? calls.at(-1)!.depart)! - late),
    ).toBeLessThan(1.5);
  });

  test('is logged alike at the top game speed', () => {
    const alike = (value) => (value === undefined ? undefined : expect.closeTo(value, -0.6));
    const facts = ({ calls }, as = (value) => value) =>
      calls.map((call) => [call.call, as(call.arrived), as(call.departed), as(call.beyondMark), call.missed]);

    expect(facts(fast.run)).toEqual(facts(slow.run, alike));
    expect(lengthRun(fast.run) / lengthRun(slow.run)).toBeCloseTo(1, 1.7);
    expect(fast.run.hardestBraking).toBeCloseTo(slow.run.hardestBraking, 1);
    expect(Math.abs(fast.run.jolts - slow.run.jolts)).toBeLessThanOrEqual(1);
  });
});

test.each([1, TOP_SPEED])(
  'at %ix, a train that is let rip is booked for speeding and for its missed call',
  async (gameSpeed) => {
    const cab = logged('2C01', twoStations);
    const { look, controls, game, logbook } = cab;
    const truth = { ticks: 0, worst: 0 };
    const step = game.step.bind(game);

    game.step = () => {
      const [train] = game.railway.state.trains;
      if (train?.speed > train?.limit + mph(1)) truth.ticks++;
      truth.worst = Math.max(truth.worst, train ? train.speed - train.limit : 0);
      return step();
    };

    controls.turnIsolatingSwitch();
    await obeyPrompts(cab, () => look().speed > 1);
    controls.setPower(FULL_POWER);
    cab.runUntil(() => logbook.finished, gameSpeed);

    expect(Math.abs(logbook.finished!.speedingTime - truth.ticks / 10)).toBeLessThan(2);
    expect(logbook.finished!.worstExcess).toBeCloseTo(truth.worst, 0);
    expect(cab.marks()).toMatchObject({ Punctuality: { figure: '1 missed' }, Speeding: { grade: 'poor' } });
  },
);

test('a SPAD and an intervention are both on the record', async () => {
  const cab = logged('2C01', twoStations);
  const { look, controls, game, logbook, session } = cab;

  game.setHeld({ kind: 'box', id: twoStations.layout.boxes[0].id }, true);
  void session.send({ kind: 'cancel-route', signal: 'S2' });
  await obeyPrompts(cab, () => look().speed > 1);
  cab.runUntil(() => {
    for (const down of [true, false]) controls.hold('aws', down);
    controls.setPower(look().speed < 15 ? 2 : 0);
    return look().speed === 0;
  });
  const marks = assess(session.chart, logbook.current!);

  expect(logbook.current!.mishaps.map(({ kind }) => kind).sort()).toEqual(['intervention', 'spad']);
  expect(marks.at(-1)).toMatchObject({ figure: '1 SPAD', detail: '1 intervention' });
  expect(logbook.current!.jolts).toBeGreaterThan(0);
  expect(verdict(marks)).toBe('The inspector wants a word');
});

test('each working of a run-round has its own report, and coupling adds no distance', () => {
  const { logbook, runUntil, game } = logged('1A01', runningRound);
  const runs = new Set();

  runUntil(() => runs.add(logbook.finished) && !game.trainIds().includes('1A01'));
  runs.delete(undefined);

  expect([...runs].map((run) => runningRound.timetable.workings[run.working].id)).toEqual([
    '1A01',
    '0A01',
    '1B02',
  ]);
  // Its tail leaves the map from the far end of the platform, at 2395.
  expect(lengthRun(logbook.finished!)).toBeLessThan(2395);
});

test('a stop behind another train is not marked against the board', () => {
  const { logbook, runUntil } = logged('2A02', joining);

  runUntil(() => logbook.finished);
  expect(logbook.finished!.calls).toEqual([
    { call: 1, distance: expect.any(Number), arrived: expect.any(Number) },
  ]);
});

test('nothing is logged once the driver has left the cab', () => {
  const { logbook, runUntil, leave, look, game } = logged('2C01', twoStations);

  runUntil(() => look().speed > 15);
  leave();
  runUntil(() => game.trainIds().length === 0);
  expect([logbook.current, logbook.finished]).toEqual([undefined, undefined]);
});

test('a stop made while the connection was down is not called missed', () => {
  const { logbook, runUntil, look, game, beat } = logged('2C01', twoStations);

  runUntil(() => look().speed > 15);
  while (look().next.name !== 'East') game.step();
  beat(1);
  runUntil(() => logbook.finished);

  expect(logbook.finished!.calls.map(({ call, missed }) => [call, missed])).toEqual([
    [0, undefined],
    [2, undefined],
  ]);
});
