import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { outcomeOf } from '../../../server/game/outcome.ts';
import { ImportError } from '../../../server/importers/report.ts';
import { importTs2, type ImportedMap } from '../../../server/importers/ts2/import-ts2.ts';
import { remakeMap } from '../../../server/library/load-map.ts';
import { seconds } from '../../../shared/units.ts';
import { controlTable } from '../plan/compiled.ts';
import { Sketch, terminus } from './ts2-file.ts';

const bytesOf = (text: string) => new TextEncoder().encode(text);
const told = ({ changed, skipped }: ImportedMap) =>
  [...changed, ...skipped].map(({ what, why }) => `${what}. ${why}`).join('\n');

function mapOf({ files }: ImportedMap) {
  const { map, errors } = remakeMap({
    id: 'imported',
    map: files['map.yaml'],
    timetable: files['timetable.csv'],
  });
  expect(errors).toEqual([]);

  return map;
}

function changed(change: (sketch: Sketch) => unknown) {
  const sketch = terminus();
  change(sketch);

  const imported = importTs2(sketch.bytes);

  return { ...imported, map: mapOf(imported), told: told(imported) };
}

const plain = changed(() => {});
const signal = ({ layout }, id: string) => layout.signals.find((it) => it.id === id);

describe('a terminus', () => {
  test('has just the routes of the file, over crossovers that cross', () => {
    const table = controlTable(plain.map);

    expect(plain).toMatchObject({ signals: 5, points: 2, routes: 4, trains: 4 });
    expect(Object.entries(table).map(([id, { exit, points }]) => `${id} ${exit} ${points}`.trim())).toEqual([
      'AA H',
      'HA twn-1 p1N p3N',
      'HB twn-2 p1R',
      'S1A X p3R',
      'S2A X p1N p3N',
      'XA Farby',
    ]);
    expect(table.HB.opposing).toContain('S1A');
    expect(signal(plain.map, 'A').type).toBe('auto');
  });

  test('keeps lengths and limits, but for what must be lengthened', () => {
    const { layout } = plain.map;

    expect(signal(plain.map, 'H').position - signal(plain.map, 'A').position).toBe(900);
    expect(layout.platforms.map(({ from, to }) => to - from)).toEqual([200, 115]);
    expect(plain.files['map.yaml']).toMatch(/speed: 30 km\/h\n +speeds: { \d+..\d+: 90 km\/h }/);
    expect(plain.told).toContain('k (105 m to 115 m)');
    expect(plain.files['changes.md']).toContain('k (105 m to 115 m)');
  });

  test('has its services, with their next workings', () => {
    expect(plain.files['timetable.csv'].split('\n').slice(1, 3)).toEqual([
      '1A01,U,Farby,far-up,,06:00,,',
      '1A01,,Seatown,2,06:04,,,1B01',
    ]);
    expect(plain.map.timetable.stock.find(({ id }) => id === 'U')).toMatchObject({
      length: 100,
      maxSpeed: 30,
    });
  });

  test('is worked by robots', () => {
    const game = new Game(plain.map, 1);
    for (let tick = 0; tick < seconds(25 * 60); tick++) game.step();

    expect(outcomeOf(game)).toMatchObject({ trains: { due: 4, finished: 4 }, spads: 0, safetyViolations: 0 });
  });

  test('is drawn as it was, with lines three tiles apart', () => {
    const { drawing, segments } = plain.map.layout;
    const slopes = drawing.flatMap(([from, to]) =>
      from.y === to.y ? [] : Math.abs((to.y - from.y) / (to.x - from.x)),
    );

    expect(
      new Set(drawing.filter((_, at) => !segments[at].link).flatMap((path) => path.map(({ y }) => y))),
    ).toEqual(new Set([0, 3]));
    expect(slopes).toEqual(Array(4).fill(expect.closeTo(1)));
  });
});

describe('the same railway', () => {
  test('comes of line items that point the other way', () => {
    const { files } = changed(({ file }) => {
      for (const it of Object.values<any>(file.trackItems).filter(({ __type__ }) => __type__ === 'LineItem'))
        Object.assign(it, {
          previousTiId: it.nextTiId,
          nextTiId: it.previousTiId,
          x: it.xf,
          y: it.yf,
          xf: it.x,
          yf: it.y,
        });
    });

    expect(files).toEqual(plain.files);
  });

  test.each([
    ['with a byte-order mark', (text) => bytesOf(`\ufeff${text}`)],
    ['in UTF-16', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    [
      'with numbers as text',
      (text) =>
        bytesOf(text.replace(/:(-?[\d.]+)/g, (all, it, at) => (text[at - 1] === '"' ? `:"${it}"` : all))),
    ],
    ['in a zip', (text) => zipSync({ 'readme.txt': bytesOf('Hello'), 'simulation.json': bytesOf(text) })],
  ])('comes of a file %s', (_, save) => {
    expect(importTs2(save(JSON.stringify(terminus().file))).files).toEqual(plain.files);
  });
});

describe('signals', () => {
  test.each([
    ['FOUR', { type: 'auto', aspects: 4 }],
    ['FAR', { type: 'distant' }],
    ['UNKNOWN', { type: 'auto', aspects: 3 }],
  ])('of the type %s are judged by their aspects', (signalType, ours) => {
    expect(signal(changed(({ file }) => (file.trackItems.A.signalType = signalType)).map, 'A')).toMatchObject(
      ours,
    );
  });

  test('for shunting stay so, unless a running train must stop at them', () => {
    const { map, routes } = changed(({ file }) =>
      ['S1', 'X'].forEach((id) => (file.trackItems[id].signalType = 'DWARF')),
    );

    expect([signal(map, 'S1').type, signal(map, 'X').type, routes]).toEqual(['shunt', 'auto', 4]);
  });

  test('that share a name are told apart', () => {
    const { map, told } = changed(
      ({ file }) => (file.trackItems.S1.name = file.trackItems.S2.name = 'Cv: 12'),
    );

    expect(map.layout.signals.map(({ id }) => id)).toEqual(expect.arrayContaining(['Cv-12', 'Cv-12-2']));
    expect(told).toContain('Cv: 12 (now Cv-12-2)');
  });
});

describe('routes', () => {
  test('count as a chain of ours where they pass a signal', () => {
    expect(changed((it) => it.route('A', 'B2', 'p1', 'p2')).routes).toBe(5);
  });

  test('are left out where their points lead elsewhere', () => {
    const { routes, told } = changed((it) => it.route('A', 'B2'));

    expect(routes).toBe(4);
    expect(told).toContain('Route A-B2, from A to B2. Its points do not lead');
  });

  test('are derived where the file has none', () => {
    const { map, files } = changed(({ file }) =>
      Object.assign(file, { routes: {}, services: {}, trains: [] }),
    );

    expect(controlTable(map).HB.exit).toBe('twn-2');
    expect(Object.keys(files)).toEqual(['map.yaml', 'changes.md']);
  });
});

describe('track that a map cannot hold is cut:', () => {
  test('a balloon loop, where no route runs', () => {
    const imported = importTs2(
      new Sketch()
        .end('in', 0, 0)
        .signal('A', 100, 0, 1)
        .points('p', 150, 0, 1, 1)
        .signal('B', 300, 0, 1)
        .signal('C', 200, 50, -1)
        .line('a', 'in', 'A.back', 500)
        .line('b', 'A.on', 'p.toe', 50)
        .line('c', 'p.normal', 'B.back', 300)
        .line('round', 'B.on', 'C.back', 400)
        .line('d', 'C.on', 'p.reverse', 100)
        .route('A', 'B').bytes,
    );

    expect(told(imported)).toMatch(/item round\. It turns a train round/);
    expect(controlTable(mapOf(imported)).AA.exit).toBe('B');
  });

  test('a circle, with the route over the cut', () => {
    const imported = importTs2(
      new Sketch()
        .signal('A', 100, 0, 1)
        .signal('B', 300, 0, 1)
        .line('a', 'A.on', 'B.back', 500)
        .line('b', 'B.on', 'A.back', 900)
        .route('A', 'B')
        .route('B', 'A').bytes,
    );

    expect(mapOf(imported).layout.signals).toHaveLength(2);
    expect(imported.routes).toBe(1);
    expect(told(imported)).toMatch(/It closes a circle[^]*from B to A\. It runs over track that is cut/);
  });
});

test('a drawing that goes on in a second band is laid out in one', () => {
  const imported = importTs2(
    new Sketch()
      .end('in', 0, 0)
      .signal('A', 300, 0, 1)
      .signal('B', 20, 100, 1)
      .end('out', 300, 100)
      .line('a', 'in', 'A.back', 900)
      .line('wrap', 'A.on', 'B.back', 900, { __type__: 'InvisibleLinkItem' })
      .line('b', 'B.on', 'out', 900).bytes,
  );
  const xs = mapOf(imported)
    .layout.drawing.flat()
    .map(({ x }) => x);

  expect(xs).toEqual(xs.toSorted((a, b) => a - b));
});

describe('trains', () => {
  test('run on past midnight', () => {
    const { files } = changed((it) =>
      it.service('2A99', ['TWN 1 23:59:00', 'FAR DN 00:02:00 pass']).train('2A99', '23:50:00', 'f', 'B1'),
    );

    expect(files['timetable.csv']).toContain('2A99,U,Seatown,1,,23:59,,\n2A99,,Farby,far-dn,24:02,,,');
  });

  test('that cannot run are listed, and the rest are kept', () => {
    const { trains, told } = changed((it) =>
      it
        .service('idle', [])
        .train('none', '07:00:00', 'a', 'in')
        .train('1A01', '07:00:00', 'a', 'in')
        .train('idle', '07:00:00', 'nowhere', ''),
    );

    expect(trains).toBe(4);
    expect(told).toMatch(
      /It has no service[^]*Another train works[^]*does not appear on the track[^]*idle\. No train works/,
    );
  });
});

describe('a bad file', () => {
  const many = Object.fromEntries(Array.from({ length: 10_001 }, (_, at) => [at, {}]));
  const zipped = zipSync({ 'simulation.json': terminus().bytes });

  test.each([
    ['is empty', bytesOf(' \n')],
    ['is neither a JSON object nor a .ts2 zip', bytesOf('lineclear: 1')],
    ['JSON is damaged or cut short', terminus().bytes.subarray(0, 500)],
    ['has no trackItems', bytesOf('{"name": "x"}')],
    ['no track with a signal', bytesOf('{"trackItems": [1]}')],
    ['nested more than 32 deep', bytesOf(`{"a": ${'['.repeat(40)}`)],
    ['more than 1000000 values', bytesOf(`{"a": [${'0,'.repeat(1e6)}0]}`)],
    ['more than 10000 trackItems', bytesOf(JSON.stringify({ trackItems: many }))],
    ['no simulation.json', zipSync({ 'other.txt': bytesOf('{}') })],
    ['zip that is damaged', zipped.subarray(0, 300)],
    ['more than 24 MB', zipSync({ 'simulation.json': new Uint8Array(25 * 2 ** 20) }, { level: 1 })],
  ])('is refused as one that: %s', (cause, bytes) => {
    expect(() => importTs2(bytes)).toThrow(cause);
  });

  test('gives a sound map or a refusal, however its items are damaged', () => {
    const ids = Object.keys(terminus().file.trackItems);
    const keys = [
      'previousTiId',
      'nextTiId',
      'reverseTiId',
      'conflictTiId',
      'realLength',
      'x',
      'y',
      'xf',
      'name',
      'placeCode',
      'signalType',
      '__type__',
    ];
    const values = [
      ...ids,
      null,
      0,
      -40,
      0.01,
      90_000,
      '',
      '"a", [b]: #',
      {},
      'TWN',
      'BUFFER',
      'DWARF',
      'FAR',
      'PointsItem',
      'LineItem',
    ];
    const damage = fc.tuple(fc.constantFrom(...ids), fc.constantFrom(...keys), fc.constantFrom(...values));

    fc.assert(
      fc.property(fc.array(damage, { minLength: 1, maxLength: 8 }), (all) => {
        try {
          changed(({ file }) => all.forEach(([id, key, value]) => (file.trackItems[id][key] = value)));
        } catch (error) {
          expect(error).toBeInstanceOf(ImportError);
          expect(error.message).not.toContain('beyond what a map can hold');
        }
      }),
      { seed: 1, numRuns: 100 },
    );
  });
});
