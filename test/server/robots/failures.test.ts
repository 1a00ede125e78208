import { describe, expect, test } from 'vitest';
import { junction } from '../layouts.ts';
import { compiled } from '../plan/compiled.ts';
import { railwayOf, SINGLE_LINE, THREE_BOXES } from '../railway/boxes/frames.ts';
import { signalBox } from '../railway/signal-box.ts';

const to = (train, edge, minute, from = 'West') =>
  `${train},suburban,${from},,,10:${minute},\n${train},,${edge},,10:59,,\n`;

/** The technician is kept away, so that trains get through only by the rules for failures. */
function withNoTechnician(box) {
  box.until(() => {
    for (const job of box.state.jobs) job.arrivesAt = Infinity;

    return box.game.finished;
  });

  expect(['breach', 'violation', 'spad', 'accident'].flatMap(box.told)).toEqual([]);
  expect(box.state.workings.every(({ completed }) => completed)).toBe(true);

  return box.told('override');
}

describe('a robot at a panel', () => {
  const panel = () =>
    signalBox(compiled(junction(), to('2A01', 'Branch', '00') + to('2A03', 'East', '06')), {
      timetabled: true,
    }).leave();

  test('talks each train past an automatic signal that a failed track holds', () => {
    const box = panel().failTrack('T7');

    expect(withNoTechnician(box)).toEqual([
      '2A01 is authorised to pass signal 6 at danger.',
      '2A03 is authorised to pass signal 6 at danger.',
    ]);
    expect(box.state.jobs.map(({ name }) => name)).toEqual(['track T7']);
  });

  test('winds points that a failed track locks, and frees the route behind each train', () => {
    const told = withNoTechnician(panel().failTrack('AC'));

    expect(told[0]).toBe('The crank handle for 102 points is taken out.');
    expect(told).toContainEqual(expect.stringContaining('Emergency release'));
  });

  test('has points that will not detect clipped for the train that needs them, and sends the other round', () => {
    const box = panel().fail({ kind: 'no-detection', points: '102' });

    expect(withNoTechnician(box).filter((text) => text.includes('authorised'))).toEqual([
      '2A01 is authorised to pass signal 10 at danger.',
    ]);
    expect(box.told('telephone').filter((text) => text.includes('clipped'))).toEqual([
      'The pointsman to Test: 102 points are clipped reverse.',
    ]);
  });

  test('has obstructed points wound over, and then signals the train as usual', () => {
    const told = withNoTechnician(panel().fail({ kind: 'obstructed', points: '102' }));

    expect(told).toContainEqual(expect.stringContaining('crank handle'));
    expect(told).not.toContainEqual(expect.stringContaining('pass signal 10'));
  });

  test('talks trains up to a dark signal, and past it', () => {
    const box = panel().darken('8', 'green').darken('8', 'yellow').darken('8', 'red');

    expect(withNoTechnician(box).slice(0, 2)).toEqual([
      '2A01 is authorised to pass signal 6 at danger.',
      '2A01 is authorised to pass signal 8 at danger.',
    ]);
    expect(box.told('telephone')).toContain('2A01 to Test: I am at signal 8, and it shows no light.');
  });

  test('never authorises a train past a signal that another train holds', () => {
    const box = panel().wait(150).fail({ kind: 'failed', train: '2A01' });

    box.until(() => box.game.finished);

    expect(box.told('override')).toEqual([]);
  });

  test.each([2500, 3500, 5700, 7500])('stops trains short of a tree at %i m, until it is cleared', (at) => {
    const box = signalBox(compiled(junction(), to('2A01', 'East', '00')), { timetabled: true }).leave();

    box.wait(20).fail({ kind: 'obstruction', line: 'main', at });
    box.until(() => box.game.finished);

    expect(['breach', 'spad', 'accident'].flatMap(box.told)).toEqual([]);
    expect(box.state.workings[0].completed).toBe(true);
  });

  test('has the rear of a divided train drawn clear', () => {
    const box = panel().wait(100).fail({ kind: 'divided', train: '2A01' });

    box.until(() => box.game.finished);

    expect(box.state.workings.map(({ completed }) => completed)).toEqual([true, true]);
    expect(['breach', 'accident'].flatMap(box.told)).toEqual([]);
  });
});

describe('robot signalmen', () => {
  const double = () =>
    railwayOf(
      THREE_BOXES,
      to('2D01', 'Downham', '00', 'Upton') + to('2D03', 'Downham', '04', 'Upton'),
    ).line.leave();

  test('pass trains by the bell alone when the block instruments are dead', () => {
    const line = double().fail({ kind: 'instrument', section: 'ashby-birch' });

    expect(withNoTechnician(line)).toEqual([
      '2D01 is authorised to pass signal A3 at danger.',
      '2D03 is authorised to pass signal A3 at danger.',
    ]);
  });

  test('do so on a single line with no token, one way at a time', () => {
    const { line } = railwayOf(
      SINGLE_LINE,
      to('2E01', 'Easton', '00', 'Weston') + to('2W02', 'Weston', '00', 'Easton'),
    );

    expect(withNoTechnician(line.leave().fail({ kind: 'instrument', section: 'west-moor' }))).toHaveLength(2);
  });

  test('break the seal of a lever that a failed track locks', () => {
    expect(withNoTechnician(double().failTrack('BC'))).toContain('Birch used the sealed release of lever 4.');
  });

  test('send Obstruction Danger for a tree in the section', () => {
    const line = double().fail({ kind: 'obstruction', line: 'down', at: 9000 });

    line.until(() => line.game.finished);

    expect(line.told('bell')).toContain('Crane to Birch: Obstruction danger (6)');
    expect(['breach', 'spad', 'accident'].flatMap(line.told)).toEqual([]);
  });
});
