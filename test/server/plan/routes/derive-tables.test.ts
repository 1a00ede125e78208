import { describe, expect, test } from 'vitest';
import { loadMap } from '../../../../server/library/load-map.ts';
import { doubleJunction, junction, plainLine, swinging, twoWay } from '../../layouts.ts';
import { attempt, compiled, controlTable } from '../compiled.ts';

const tableOf = (text) => controlTable(compiled(text));

describe('routes', () => {
  test('run to the next signal that faces the same way, and are lettered from the left', () => {
    const table = tableOf(junction());

    expect(['10A', '10B', '10C'].map((id) => table[id].exit)).toEqual(['14', '12', '16']);
    expect(table['10C']).toMatchObject({ points: '101N 102R', tracks: 'AA AB AC BA' });
  });

  test('are lettered from the driver’s left when heading left too', () => {
    const table = tableOf(twoWay);

    expect([table['2A'].exit, table['2B(S)'].exit]).toEqual(['West', 'siding']);
  });

  test('a distant is never an exit, and a shunt signal only for a shunt route', () => {
    expect(tableOf(plainLine(['', 'type: distant', '']))['S1A'].exit).toBe('S3');

    const fromOne = Object.entries(tableOf(twoWay)).filter(([id]) => id.startsWith('1'));
    expect(fromOne.map(([, row]) => `${row.class} to ${row.exit}`).sort()).toEqual([
      'call-on to 3',
      'main to 3',
      'shunt to 51',
    ]);
  });

  test('a main route pre-sets the shunt signals that face it', () => {
    expect(tableOf(twoWay)['4A'].presets).toEqual(['52']);
  });

  test('run against a line’s direction only on tracks that hold points', () => {
    const table = tableOf(`
lines:
  up: { span: 0..2000, direction: right, speed: 60 mph, tracks: { UA: 0..500, UB: 500..700, UC: 700..2000 } }
  down: { span: 0..2000, direction: left, speed: 60 mph, tracks: { DC: 0..600, DB: 600..800, DA: 800..2000 } }
edges: { West: [up@0, down@0], East: [up@2000, down@2000] }
points: { 1: { joins: [up@600, down@660] } }
signals: { 2: { at: up@500 } }`);

    expect(Object.keys(table)).toEqual(['2A']);
  });

  test('turnouts toe to toe make a double slip, with all four of its moves', () => {
    const table = tableOf(`
lines:
  a: { span: 0..440, direction: right, speed: 30 mph, tracks: { A: 0..400, X: 400..440 } }
  b: { span: 0..1000, direction: right, speed: 30 mph, tracks: { B: 0..400, X: 400..600, BE: 600..1000 } }
  c: { span: 560..1000, direction: right, speed: 30 mph, tracks: { X: 560..600, CE: 600..1000 } }
edges: { West: [a@0, b@0], B: [b@1000], C: [c@1000] }
points: { 1: { joins: [a@440, b@500] }, 2: { joins: [b@500, c@560] } }
signals: { 10: { at: a@400 }, 12: { at: b@400 } }`);

    expect(Object.values(table).map(({ points }) => points)).toEqual(['1R 2N', '1R 2R', '1N 2N', '1N 2R']);
  });
});

describe('overlaps', () => {
  test('end at the first joint at or past their length', () => {
    expect(tableOf(junction())['10B'].overlaps).toEqual(['103N: AE AF']);
    expect(tableOf(junction({ more: 'overlap: 60 m' }))['10B'].overlaps).toEqual([': AE']);
  });

  test('come one for each lie of facing points, and may end in an overrun spur', () => {
    expect(tableOf(swinging)['1A'].overlaps).toEqual(['201N: MD ME', '201R 202N: MD RA RB']);
    expect(tableOf(junction())['10A'].overlaps).toEqual(['103N: LC', '103R: LC AF']);
  });

  test('a warning route is derived only where its short overlap leaves a junction free', () => {
    const table = tableOf(junction());

    expect(table['10B(W)'].overlaps).toEqual([': AE']);
    expect(table['10C(W)']).toBeUndefined();
  });
});

describe('flank protection', () => {
  test('sets the points that would turn a converging move away', () => {
    expect(tableOf(doubleJunction)['2A'].flank).toBe('401N');
  });

  test('otherwise proves the tracks back to the converging signal', () => {
    const table = tableOf(doubleJunction);

    expect(table['2A'].flankTracks).toContain('CB');
    expect(table['4A'].flankTracks).toEqual(['UB', 'UC']);
  });

  test('a route across a diamond opposes those that it crosses, and proves the tracks foul of it', () => {
    const table = tableOf(doubleJunction);

    expect(table['1B'].opposing).toContain('2A');
    expect(table['1B'].flankTracks).toContain('UC');
  });

  test('in a scissors crossover the other crossover is kept normal, and the converging tracks are proved', () => {
    const table = tableOf(`
lines:
  a: { span: 0..900, direction: both, speed: 25 mph, tracks: { AA: 0..300, AB: 300..600, AC: 600..900 } }
  b: { span: 0..900, direction: both, speed: 25 mph, tracks: { BA: 0..200, BX: 200..300, BB: 300..600, BC: 600..900 } }
edges: { West: [a@0, b@0] }
points: { 1: { joins: [a@400, b@480] }, 2: { joins: [b@400, a@480] } }
signals: { 10: { at: a@300, facing: right }, 12: { at: b@200, facing: right } }`);

    expect(table['10B']).toMatchObject({ points: '1R', flank: '2N', flankTracks: ['BX'] });
  });

  test('a flyover crosses nothing', () => {
    const table = tableOf(
      doubleJunction.replace('down-branch@1460] }', 'down-branch@1460], flyover: true }'),
    );

    expect(table['1B']).toMatchObject({ opposing: [], flankTracks: [] });
  });

  test('proves a track whose joint is too near the points for a vehicle on it to be clear', () => {
    const tight = junction().replace('AB: 5200..5340, AC: 5340..5500', 'AB: 5200..5250, AC: 5250..5500');

    expect(tableOf(junction())['10A'].flankTracks).toEqual([]);
    expect(tableOf(tight)['10A'].flankTracks).toEqual(['AC']);
  });

  test('never opens a trap to protect another line', () => {
    const table = controlTable(loadMap('kesterby-junction').map);

    expect(Object.values(table).filter(({ flank }) => flank.includes('102R'))).toEqual([]);
  });
});

describe('junctions', () => {
  test('the fastest route has no indicator; the rest have positions 1 to 3 on the left, and 4 to 6 on the right', () => {
    const table = tableOf(junction());

    expect(['10A', '10B', '10C'].map((id) => table[id].indicator)).toEqual([1, null, 4]);
  });

  test('equal routes with no straight one each get an indicator', () => {
    const table = tableOf(`
lines:
  left: { span: 1160..3000, direction: right, speed: 60 mph, tracks: { L: 1160..3000 } }
  main: { span: 0..1300, direction: right, speed: 60 mph, tracks: { A: 0..1000, B: 1000..1300 } }
  right: { span: 1260..3000, direction: right, speed: 60 mph, tracks: { R: 1260..3000 } }
edges: { West: [main@0], Left: [left@3000], Right: [right@3000] }
overruns: [main@1300]
points: { 1: { joins: [main@1100, left@1160], speed: 50 mph }, 2: { joins: [main@1200, right@1260], speed: 50 mph } }
signals: { 10: { at: main@1000 } }`);

    expect(Object.values(table).map(({ indicator }) => indicator)).toEqual([1, 4]);
  });

  test('a theatre indicator serves where everything is 40 mph or less', () => {
    const table = tableOf(junction({ line: '40 mph', branch: '30 mph' }));

    expect(['10A', '10B', '10C'].map((id) => table[id].indicator)).toEqual(['1', '2', 'B']);
  });

  test.each([
    ['125 mph', '50 mph', 'flashing'],
    ['100 mph', '45 mph', 'from-red'],
    ['160 km/h', '45 mph', 'from-red'],
    ['95 mph', '40 mph', 'flashing'],
    ['95 mph', '35 mph', 'from-red'],
    ['80 mph', '30 mph', 'from-red'],
    ['75 mph', '30 mph', 'flashing'],
    ['75 mph', '25 mph', 'from-red'],
    ['60 mph', '50 mph', 'free'],
  ])('with the straight at %s, a turnout of %s is %s', (line, branch, release) => {
    expect(tableOf(junction({ line, branch, loop: '15 mph' }))['10C'].release).toBe(release);
  });

  test('only the fastest divergence, or the equal fastest, gets flashing yellows', () => {
    const releases = (loop) =>
      ['10A', '10C'].map((id) => tableOf(junction({ branch: '60 mph', loop }))[id].release);

    expect(releases('50 mph')).toEqual(['from-red', 'flashing']);
    expect(releases('95 mph')).toEqual(['free', 'from-red']);
    expect(releases('60 mph')).toEqual(['flashing', 'flashing']);
  });
});

describe('automatic signals', () => {
  test('may not read over points', () => {
    expect(attempt(junction().replace('call-on: true', 'type: auto')).errors).toEqual([
      'Automatic signal 10 reads over 101 points. Make it `type: main`.',
    ]);
  });

  test('are worked as controlled ones, with a warning, where their overlaps have points or moves oppose them', () => {
    const { map, warnings } = attempt(
      swinging.replace('1: { at: main@1000 }', '1: { at: main@1000, type: auto }'),
    );

    expect(map.layout.signals[0].type).toBe('main');
    expect(warnings.join()).toContain('201 points lie in its overlap');
    expect(
      attempt(twoWay.replace('3: { at: single@1900,', '3: { type: auto, at: single@1900,')).warnings.join(),
    ).toContain('Signal 3 is worked as a controlled signal');
  });
});

describe('an author’s overrides', () => {
  const overridden = (layout, override) => attempt(`${layout}\nroutes: { ${override} }`);
  const weakenings = ({ warnings }) => warnings.filter((text) => text.includes('weakens'));

  test('omit a route', () => {
    expect(controlTable(overridden(junction(), '10A: { omit: true }').map)['10A']).toBeUndefined();
  });

  test.each([
    [junction(), '10B: { overlap: 50 m }', 'its overlap is 50 m', { overlaps: [': AE'] }],
    [doubleJunction, '2A: { flank: {} }', 'no longer sets 401 points normal', { flank: '' }],
    [doubleJunction, '4A: { flank-tracks: [UB] }', 'no longer proves track UC', { flankTracks: ['UB'] }],
    [junction(), '10A: { release: free }', 'too fast', { release: 'free' }],
    [junction(), '10A: { approach-locking: 30 s }', 'held for 30 s', { approachSeconds: 30 }],
    [junction(), '10A: { indicator: none }', 'nothing tells the driver', { indicator: null }],
  ])('are applied, with a warning when they weaken safety (%#)', (layout, override, loss, row) => {
    const result = overridden(layout, override);

    expect(controlTable(result.map)[override.split(':')[0]]).toMatchObject(row);
    expect(weakenings(result)).toEqual([expect.stringContaining(loss)]);
  });

  test('bring no warning when they add to it', () => {
    const result = overridden(
      junction(),
      '10C: { release: from-red, approach-locking: 180 s, flank: { 103: N } }',
    );

    expect(controlTable(result.map)['10C']).toMatchObject({
      release: 'from-red',
      approachSeconds: 180,
      flank: '103N',
    });
    expect(weakenings(result)).toEqual([]);
  });

  test('that name nothing, or contradict the route, are errors', () => {
    expect(overridden(junction(), '10Z: { omit: true }').errors).toEqual([
      expect.stringContaining('no route 10Z'),
    ]);
    expect(overridden(junction(), '10B: { flank: { 101: R } }').errors).toEqual([
      expect.stringContaining('the other way'),
    ]);
  });
});

describe('the common loop station gives the rows that Indian Railways publish for it', () => {
  const rows = Object.entries(controlTable(loadMap('sundarvati-road').map));
  const between = (entrance, exit, kind) =>
    rows
      .filter(([id, row]) => id.match(/^\d+/)[0] === entrance && row.exit === exit && row.class === kind)
      .map(([, row]) => row);

  test.each([
    ['1', '3', '11N 13N', '1T 11AT 13BT UMT', [['18N 20N: 18BT 20AT 3/4T']]],
    ['1', '4', '11N 13R', '1T 11AT 13BT 13AT CLT', [['18N: 18AT'], ['18R 20N: 18AT 18BT 20AT 3/4T']]],
    ['3', '6', '18N 20N', '18BT 20AT 3/4T', [[]]],
    ['4', '6', '18R 20N', '18AT 18BT 20AT 3/4T', [[]]],
  ])('main, %s to %s', (entrance, exit, points, tracks, overlaps) => {
    expect(between(entrance, exit, 'main')).toMatchObject(
      overlaps.map((it) => ({ points, tracks, overlaps: it })),
    );
  });

  test.each([
    ['call-on', '1', '3', '11N 13N'],
    ['call-on', '1', '4', '11N 13R'],
    ['shunt', '21', '23', '18N 20N'],
    ['shunt', '21', '26', '18R 20N'],
  ])('%s, %s to %s', (kind, entrance, exit, points) => {
    expect(between(entrance, exit, kind)).toMatchObject([{ points, overlaps: [] }]);
  });

  test('points divert one branch of a flank even though another has only its signal, and no flank track is proved', () => {
    expect(between('26', '25', 'main')).toMatchObject([{ flank: '12N' }]);
    expect(rows.flatMap(([, row]) => row.flankTracks)).toEqual([]);
  });
});
