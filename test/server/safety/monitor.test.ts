import { describe, expect, test } from 'vitest';
import { Monitor } from '../../../server/safety/monitor.ts';
import { conditionsOf, nameOf } from '../../../server/verify/mutation/conditions.ts';
import { without } from '../../../server/verify/mutation/removal.ts';
import { Stage, withEngines } from '../../../server/verify/mutation/stage.ts';
import { mph, seconds } from '../../../shared/units.ts';
import { fromYaml } from '../verify/from-yaml.ts';

/** A double line, with a slow branch that leaves the down across the up, and a crossover beyond it. */
const junction = withEngines(
  fromYaml(`
lineclear: 1
name: Junction
aspects: 3
lines:
  down:
    row: 1
    span: 0..6000
    direction: right
    speed: 60 mph
    tracks: { A: 0..1000, B: 1000..1200, C: 1200..2000, D: 2000..2100, E: 2100..2400, F: 2400..3000, G: 3000..3300, H: 3300..6000 }
  up:
    row: 2
    span: 0..6000
    direction: left
    speed: 60 mph
    tracks: { Z: 0..1000, Y: 1000..2100, X: 2100..2400, W: 2400..2700, V: 2700..3300, U: 3300..6000 }
  branch: { row: 3, span: 2300..6000, direction: both, speed: 40 mph, tracks: { P: 2300..2600, Q: 2600..6000 } }
edges: { West: [down@0, up@0], East: [down@6000, up@6000], Branch: [branch@6000] }
points:
  101: { joins: [down@2150, branch@2300], speed: 20 mph }
  102: { joins: [up@3100, down@3180], speed: 20 mph }
signals:
  1: { at: down@1000 }
  3: { at: down@2000 }
  5: { at: down@3000 }
  2: { at: up@2700 }
  4: { at: up@1000 }
  6: { at: branch@2600, facing: left }
`),
);

/** The junction, with these conditions taken out of its tables. */
function scene(...removed: string[]) {
  const map = removed.reduce((mutant, name) => {
    const condition = conditionsOf(mutant).find((it) => nameOf(mutant, it) === name);
    if (!condition) throw new Error(`The tables have no "${name}".`);

    return without(mutant, condition);
  }, junction);
  const stage = new Stage(map);
  const { layout, tables } = map;
  const { monitor, railway } = stage;
  const route = (id: string) => tables.routes.find((it) => it.id === id)!;

  return {
    stage,
    clear: (id: string) => stage.clear(route(id)),
    cancel: (id: string) => stage.cancel(route(id)),
    key: (points: string, key: 'N' | 'R') => stage.give({ kind: 'key-points', points, key }),
    wait: (time: number) => stage.until(() => false, seconds(time)),
    aspect: (id: string) => railway.state.signals[railway.wiring.ids.signal.get(id)!].aspect,

    engine(line: string, position: number, heading: 'left' | 'right' = 'right', speed = 0) {
      const segment = layout.segments.findIndex(
        (it) => layout.lines[it.line].id === line && !it.link && it.from < position && position <= it.to,
      );
      const { from, to } = layout.segments[segment];
      const train = stage.place(
        segment * 2 + Number(heading === 'left'),
        heading === 'left' ? to - position : position - from,
      )!;

      if (speed > 0) stage.roll(train, mph(speed));
      return train;
    },

    violations: () => monitor.violations.map(({ kind, text }) => `${kind}: ${text}`),
    incidents: () => monitor.incidents.map(({ kind, cause }) => `${kind}: ${cause}`),
  };
}

describe('a signal that is off', () => {
  test('is no danger over a clear, locked route, nor is the train that takes it', () => {
    const box = scene();
    expect([box.clear('5A'), box.clear('3A'), box.clear('1A')]).toEqual([true, true, true]);

    box.engine('down', 900, 'right', 60);
    box.wait(200);

    expect(box.stage.railway.state.trains).toEqual([]);
    expect([box.violations(), box.incidents()]).toEqual([[], []]);
  });

  test('must not read over a vehicle in its route', () => {
    const box = scene('route 1A: route track C');
    box.engine('down', 1500);
    box.clear('1A');

    expect(box.violations()).toEqual(['line-occupied: Signal 1 is off with 0Z01 in its route, on track C.']);
  });

  test('must not read over a vehicle in its overlap', () => {
    const box = scene('route 1A: overlap track D');
    box.engine('down', 2050);
    box.clear('1A');

    expect(box.violations()).toEqual([
      'line-occupied: Signal 1 is off with 0Z01 in its overlap, on track D.',
    ]);
  });

  test('must not read past a vehicle that stands foul', () => {
    const box = scene('route 3B: flank track X');
    box.engine('up', 2230, 'left');
    box.clear('3B');

    expect(box.violations()[0]).toBe('line-occupied: Signal 3 is off with 0Z01 standing foul, on track X.');
  });

  test('must not have a vehicle between its route and a converging signal', () => {
    const box = scene('route 3B: flank track W');
    box.engine('up', 2600, 'left');
    box.clear('3B');

    expect(box.violations()[0]).toMatch(/^flank: Signal 3 is off with 0Z01 on its flank/);
  });

  test('must not read over points that lie against it', () => {
    const box = scene('route 5A: detection 102N');
    box.key('102', 'R');
    box.wait(10);
    box.clear('5A');

    expect(box.violations()).toEqual([
      'points-not-set: Signal 5 is off over 102 points, which do not lie for it.',
    ]);
  });

  test('must not share a diamond with another, nor leave open a flank that points could close', () => {
    const box = scene('route 2A: opposing lock 3B', 'route 2A: detection 101N');
    box.clear('3B');
    box.clear('2A');

    expect(box.violations()).toEqual([
      'flank: Signal 2 is off with its flank open: 101 points could turn a move away, and do not.',
      'conflict: Signal 2 and signal 3 both have authority over track X.',
    ]);
  });

  test('needs no flank points against a move that could come only from the wrong end of a one-way line', () => {
    const map = withEngines(
      fromYaml(`
lineclear: 1
name: One long track
lines:
  branch: { span: 1320..4000, direction: right, speed: 50 mph, tracks: { C: 1320..1400, E: 1400..4000 } }
  down: { span: 0..4000, direction: right, speed: 50 mph, tracks: { A: 0..1000, C: 1000..1400, D: 1400..4000 } }
  up: { span: 0..4000, direction: left, speed: 50 mph, tracks: { U: 0..4000 } }
edges: { West: [down@0, up@0], East: [down@4000, up@4000], Coast: [branch@4000] }
points:
  101: { joins: [down@1260, branch@1320] }
  102: { joins: [up@3000, down@3080] }
signals:
  1: { at: down@1000 }
`),
    );
    const stage = new Stage(map);

    expect(stage.clear(map.tables.routes.find(({ id }) => id === '1A')!)).toBe(true);
    expect(stage.monitor.violations).toEqual([]);
  });

  test('is reported once, however long the danger lasts', () => {
    const box = scene('route 1A: route track C');
    box.engine('down', 1300, 'right', 10);
    box.clear('1A');
    for (let ticks = 0; ticks < seconds(60); ticks++) box.stage.give();

    expect(box.aspect('1')).toBe('yellow');
    expect(box.violations()).toHaveLength(1);
  });
});

describe('an aspect', () => {
  test('must not be green before a red', () => {
    const box = scene();
    const { railway, monitor } = box.stage;
    box.clear('1A');

    railway.state.signals[0].aspect = 'green';
    railway.changed.signals.add(0);
    monitor.watch();

    expect(box.violations()).toEqual(['aspect: Signal 1 shows green with signal 3 at red.']);
    expect(railway.events.at(-1)).toMatchObject({ kind: 'violation', things: [{ kind: 'signal', id: '1' }] });
  });

  test('must not lead up to a dark signal', () => {
    const box = scene('route 1A: lamp proving 3');
    const fail = { kind: 'fail', fault: { kind: 'filament', signal: '3', lamp: 'red' } } as const;
    box.stage.give(fail, fail);
    box.clear('1A');

    expect(box.violations()).toEqual(['aspect: Signal 1 shows yellow with signal 3 dark ahead.']);
  });

  test('must come with an indicator for a divergence', () => {
    const box = scene('route 3B: indicator');
    box.clear('3B');

    expect(box.violations()[0]).toMatch(/^aspect: Signal 3 shows yellow with no indicator/);
  });

  test('must not bring a train up to a slow divergence at speed', () => {
    const box = scene('route 3B: approach release');
    box.clear('3B');
    box.clear('1A');

    expect(box.violations()[0]).toMatch(
      /^aspect: Signal 1 shows green with signal 3 off for a slow divergence/,
    );
  });
});

describe('points', () => {
  test('must not move under a train', () => {
    const box = scene('points 102: track locking G');
    box.engine('down', 3190);
    box.key('102', 'R');

    expect(box.violations()).toEqual(['derailment: 0Z01 was derailed when 102 points moved under it.']);
  });

  test('must not move in front of a train that has passed the signal', () => {
    const box = scene('route 3A: locking 101N');
    box.clear('3A');
    box.engine('down', 1990, 'right', 20);
    box.wait(4);
    box.key('101', 'R');

    expect(box.violations()).toEqual(['points-moved: 101 points moved in front of 0Z01.']);
  });

  test('must not move in front of a train that cannot stop at a signal put back', () => {
    const box = scene('route 3A: approach timer');
    box.clear('3A');
    box.engine('down', 1700, 'right', 60);
    box.wait(1);
    box.cancel('3A');
    box.key('101', 'R');

    expect(box.violations()).toEqual(['points-moved: 101 points moved in front of 0Z01.']);
  });

  test('may move once a train has had time to stop at a signal put back', () => {
    const box = scene();
    box.clear('3A');
    box.engine('down', 1990);
    box.cancel('3A');
    box.wait(120);

    expect(box.key('101', 'R')).toBe(true);
    box.wait(10);
    expect(box.violations()).toEqual([]);
  });
});

describe('what the interlocking cannot prevent is an incident', () => {
  test('a track that hides a train, and the collision that follows', () => {
    const box = scene();
    box.engine('down', 1300);
    box.clear('1A');
    box.stage.give({ kind: 'fail', fault: { kind: 'hides-trains', track: 'C' } });
    box.stage.until(() => box.aspect('1') === 'yellow', seconds(60));
    box.engine('down', 995, 'right', 40);
    box.wait(30);

    expect(box.incidents()).toEqual(
      expect.arrayContaining(['line-occupied: hidden-train', 'collision: hidden-train']),
    );
    expect(box.violations()).toEqual([]);
  });

  test('but a hidden train elsewhere excuses nothing', () => {
    const box = scene('route 1A: route track C');
    box.stage.give({ kind: 'fail', fault: { kind: 'hides-trains', track: 'B' } });
    box.engine('down', 1500);
    box.clear('1A');

    expect([box.violations().length, box.incidents()]).toEqual([1, []]);
  });

  test('a SPAD, and the points that it runs through', () => {
    const box = scene();
    box.key('102', 'R');
    box.wait(10);
    box.engine('down', 2990, 'right', 15);
    box.wait(40);

    expect([box.incidents(), box.violations()]).toEqual([['spad: spad', 'run-through: spad'], []]);
  });

  test('but a signal must still go back for a train that has had a SPAD', () => {
    const box = scene('route 1A: route track C');
    box.engine('down', 990, 'right', 30);
    box.wait(30);
    box.clear('1A');

    expect([box.incidents(), box.violations().length]).toEqual([['spad: spad'], 1]);
  });

  test('a signal put back too late to stop at', () => {
    const box = scene();
    box.clear('3A');
    box.engine('down', 1900, 'right', 40);
    box.wait(1);
    box.cancel('3A');
    box.wait(10);

    expect([box.incidents(), box.violations()]).toEqual([['spad: put-back'], []]);
  });

  test('a turnout taken far too fast', () => {
    const box = scene();
    const engine = box.engine('down', 1990);
    box.clear('3B');
    box.stage.roll(engine, mph(60));
    box.wait(10);

    expect([box.incidents(), box.violations()]).toEqual([['derailment: driving'], []]);
  });

  test('an emergency release in front of a train', () => {
    const box = scene();
    box.clear('3A');
    const engine = box.engine('down', 1990, 'right', 20);
    box.wait(6);
    box.stage.halt(engine);
    box.cancel('3A');
    box.stage.give({ kind: 'emergency-release', signal: '3' });
    box.wait(121);
    box.key('101', 'R');

    expect([box.incidents(), box.violations()]).toEqual([['points-moved: emergency-release'], []]);
  });

  test('a collision after the signaller has authorised a train past a signal', () => {
    const box = scene();
    box.engine('down', 1100);
    const engine = box.engine('down', 990);
    box.stage.give({ kind: 'authorise', train: engine.id });
    box.stage.give({ kind: 'repeat-back', train: engine.id, passing: '1' });
    box.stage.roll(engine, mph(20));
    box.wait(20);

    expect([box.incidents(), box.violations()]).toEqual([['collision: authority'], []]);
  });
});

test('a monitor made from the saved state of another goes on where that left off', () => {
  const box = scene('route 3A: approach timer');
  box.clear('3A');
  box.engine('down', 1990);
  box.cancel('3A');

  const restored = new Monitor(box.stage.railway, JSON.parse(JSON.stringify(box.stage.monitor.state)));
  box.key('101', 'R');
  restored.watch();

  expect(restored.violations).toHaveLength(1);
  expect(restored.violations).toEqual(box.stage.monitor.violations);
});
