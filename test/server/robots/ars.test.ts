import { describe, expect, test } from 'vitest';
import { workingIndication } from '../../../server/game/observation.ts';
import { cutTimetable } from '../../../server/plan/cut-timetable.ts';
import { loadMap } from '../../../server/library/load-map.ts';
import { signalBox } from '../railway/signal-box.ts';

const kesterby = loadMap('kesterby-junction').map;

/** A person holds the panel, and only these trains run. */
function panelWith(...trains) {
  const timetable = cutTimetable(kesterby.timetable, ({ id }) => trains.includes(id));
  const line = signalBox({ ...kesterby, timetable: structuredClone(timetable) }, { timetabled: true });
  const working = (id) => line.game.railway.wiring.ids.working.get(id);

  return {
    line,
    working,
    ars: (on, train?) => line.give({ kind: 'ars', box: 'panel', train, on }),
    seen: (id) => workingIndication(line.game, working(id)),
    hasLeft: (id) => line.told('train-finished').some((text) => text.startsWith(id)),
  };
}

describe('automatic route setting', () => {
  test('switched on for the area, runs every train on greens and pulls the buttons behind them', () => {
    const { line, ars, seen } = panelWith('1M02', '1N03');

    expect(ars(true)).toBeAccepted();
    line.until(() => line.game.finished);

    expect(line.told('train-finished')).toHaveLength(2);
    expect(Math.max(seen('1M02').late, seen('1N03').late)).toBeLessThanOrEqual(30);
    expect(['11', '13', '21', '22', '12', '14'].map(line.routeFrom)).toEqual(Array(6).fill(undefined));
  });

  test('switched on for one train, leaves the others to the signaller', () => {
    const { line, ars, seen, hasLeft } = panelWith('1M02', '1N03');

    ars(true, '1N03');
    line.until(() => hasLeft('1N03'));
    expect(seen('1M02')).toMatchObject({ held: true, plan: '' });
  });

  test('switched off for one train, leaves only that', () => {
    const { line, ars, seen, hasLeft } = panelWith('1M02', '1N03');

    ars(true);
    ars(false, '1M02');
    line.until(() => hasLeft('1N03'));
    expect(seen('1M02').held).toBe(true);

    ars(true);
    line.until(() => hasLeft('1M02'));
  });

  test('says what it plans, and why it waits; and respects a collar', () => {
    const { line, ars, seen } = panelWith('1M02');

    ars(true);
    line.give({ kind: 'collar-signal', signal: '22', on: true });
    line.until(() => seen('1M02').plan !== '');
    expect(seen('1M02').plan).toBe('Will set 22 to U9 when it is nearer.');

    line.until(() => seen('1M02').held);
    expect(seen('1M02').plan).toMatch(
      /^Waiting to set 22 to U9: .*reminder collar on the button of signal 22/,
    );
  });

  test('leaves a failure to the signaller', () => {
    const { line, ars, seen } = panelWith('5H91');

    line.fail({ kind: 'no-detection', points: '109' });
    ars(true);
    line.until(() => seen('5H91').held);
    line.wait(120);

    expect(seen('5H91').plan).toBe('Waiting to set 21 to DB1: 109 points have failed.');
    expect([line.state.jobs, line.state.crankHandles]).toEqual([[], []]);
  });

  test('is refused for an unknown train', () => {
    expect(panelWith('1M02').ars(true, '9Z99')).toBeRefused('unknown');
  });
});

describe('of two trains that want the same line, it sends first', () => {
  /** Both come up to the junction together, one off the branch, and the first named is on the main line. */
  function firstThrough(main, branch, lateness = {}) {
    const { line, ars, working, seen } = panelWith('1M06', '2M04');
    const { workings } = line.game.map.timetable;
    const plans = new Set();

    [workings[working('1M06')].headcode, workings[working('2M04')].headcode] = [main, branch];
    line.state.workings[working('1M06')].dueAt = 300;
    ars(true);

    const passed = (id) =>
      line.game.map.layout.signals[line.game.railway.trainById.get(id)?.lastSignal]?.id === 'U9';

    line.until(() => {
      for (const id of ['1M06', '2M04']) line.state.workings[working(id)].late = lateness[id] ?? 0;
      plans.add(seen('2M04').plan).add(seen('1M06').plan);

      return passed('1M06') || passed('2M04');
    });

    return { first: passed('1M06') ? 'main' : 'branch', plans: [...plans] };
  }

  test('the one of the higher class', () => {
    const { first, plans } = firstThrough('1A01', '2B02');

    expect(first).toBe('main');
    expect(plans).toContain('Waiting to set 24 to U9: 1A01 is to go first.');
    expect(firstThrough('2A01', '1B02').first).toBe('branch');
  });

  test('between equals, the one that the timetable has first', () => {
    expect(firstThrough('2A01', '2B02', { '1M06': 300 }).first).toBe('main');
    expect(firstThrough('2A01', '2B02', { '2M04': 300 }).first).toBe('branch');
  });

  test('not one that is so late that it has lost its path', () => {
    expect(firstThrough('2A01', '2B02', { '1M06': 1200 }).first).toBe('branch');
  });
});
