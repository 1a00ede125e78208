import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { zipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openPacked } from '../../../server/workshop/packed-file.ts';
import { Game } from '../../../server/game/game.ts';
import { outcomeOf } from '../../../server/game/outcome.ts';
import { importCif } from '../../../server/importers/cif/import-cif.ts';
import { ImportError } from '../../../server/importers/report.ts';
import { loadMap, remakeMap } from '../../../server/library/load-map.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { association, cifFile, schedule, tiploc } from './cif-file.ts';

const { map } = loadMap('kesterby-junction', { timetable: null });
const CODES = new Map(
  Object.entries({
    MARL: 'Marlchester',
    BRAY: 'Brayfold',
    KEST: 'Kesterby',
    KESTE: 'Kesterby',
    NORH: 'Norhaven',
    HOLM: 'Holmsea',
  }),
);

/** A Wednesday. */
const DATE = '2025-06-11';

async function* inPieces(bytes, size) {
  for (let at = 0; at < bytes.length; at += size) yield bytes.subarray(at, at + size);
}

const read = (file, size = 4096) => importCif(inPieces(Buffer.from(file), size), map, CODES, DATE);

async function imported(...records) {
  const result = await read(cifFile(...records));
  const checked = remakeMap({ ...map.source, timetable: result.text });

  expect(checked.errors).toEqual([]);

  return {
    ...result,
    ...checked,
    rows: result.text.trim().split('\n').slice(1),
    whys: result.skipped.map(({ why }) => why),
  };
}

function finishes({ map }) {
  const game = new Game({ ...map, lateness: 0 }, 1);

  while (!game.finished) game.step();
  expect(outcomeOf(game)).toMatchObject({
    trains: { finished: map.timetable.workings.length },
    safetyViolations: 0,
  });
}

const DOWN = [
  'FARAWAY 0800',
  'MARL /0900',
  'BRAY 0904-0904H 1',
  'KEST 0908H-0910 2',
  'NORH /0918',
  'BEYOND 1000',
];
const down = (more = {}, calls = DOWN) => schedule('A00001', '2N01', calls, more);

test('a train is kept from edge to edge, with its half minutes and platforms', async () => {
  const result = await imported(down(), schedule('A00002', '2Z99', ['FARAWAY 0800', 'BEYOND 0900']));

  expect(result).toMatchObject({ trains: 1, skipped: [], changed: [], warnings: [] });
  expect(result.rows).toEqual([
    '2N01,suburban,Marlchester,,,,09:00,',
    '2N01,,Brayfold,1,09:04,09:04:30,,',
    '2N01,,Kesterby,2,09:08:30,09:10,,',
    '2N01,,Norhaven,,,,09:18,',
  ]);
  finishes(result);
});

describe('of the schedules of one train', () => {
  const later = DOWN.map((call) => call.replace(/([ /-])09/g, '$111').replace('1000', '1200'));
  const june = { from: '250609', to: '250613' };
  const startsAt = async (...records) => (await imported(...records)).rows[0]?.split(',')[6];

  test('only those of that date and day of the week count', async () => {
    expect(await startsAt(down({ days: '0010000' }))).toBe('09:00');
    expect(await startsAt(down({ days: '1101111' }))).toBeUndefined();
    expect(await startsAt(down({ to: '250610' }))).toBeUndefined();
    expect(await startsAt(down({ from: '250611', to: '999999' }))).toBe('09:00');
  });

  test('an overlay beats the permanent one, in either order', async () => {
    const overlay = down({ ...june, kind: 'O' }, later);

    expect([await startsAt(down(), overlay), await startsAt(overlay, down())]).toEqual(['11:00', '11:00']);
  });

  test('a cancellation beats both, and a diversion takes it off the map', async () => {
    expect(
      (await imported(down({ ...june, kind: 'C' }, []), down(), down({ ...june, kind: 'O' }))).whys,
    ).toEqual(['It is cancelled that day.']);
    expect(
      (await imported(down(), down({ ...june, kind: 'O' }, ['FARAWAY 0800', 'BEYOND 1100']))).whys,
    ).toEqual(['It goes another way that day.']);
  });

  test('an update revises or deletes the one that it names', async () => {
    expect(await startsAt(down(), down({ change: 'R' }, later))).toBe('11:00');
    expect(
      await startsAt(
        down(),
        down({ ...june, kind: 'C' }, []),
        down({ ...june, kind: 'C', change: 'D', to: '' }, []),
      ),
    ).toBe('09:00');
  });
});

test('times go on past midnight, even when that falls before the map', async () => {
  const { rows } = await imported(
    down({}, ['FARAWAY 2330', 'MIDWAY /0001', 'MARL /0020', 'NORH /0035', 'BEYOND 0100']),
  );

  expect(rows.map((row) => row.split(',')[6])).toEqual(['24:20', '24:35']);
});

test('a repeated headcode makes separate workings, and a blank one takes the train’s ID', async () => {
  const { map } = await imported(
    schedule('A00001', '2N01', ['BRAY 0900 1', 'KEST 0905 2']),
    schedule('A00002', '2N01', ['KEST 1000 3', 'BRAY 1005 2']),
    schedule('H12345', '', DOWN, { power: 'D' }),
  );

  expect(map.timetable.workings.map(({ id, calls }) => `${id} ${calls.length}`).sort()).toEqual([
    '2N01 2',
    '2N01#2 2',
    'H12345 4',
  ]);
});

test('a platform that the map lacks, or that is off the way, is left open and reported', async () => {
  const { rows, changed, warnings } = await imported(
    down(
      {},
      DOWN.map((call) => call.replace('H 1', 'H 7B').replace('0910 2', '0910 3')),
    ),
  );

  expect(rows.map((row) => row.split(',')[3])).toEqual(['', '', '', '']);
  expect(changed.map(({ why }) => why)).toEqual([
    expect.stringMatching(/^Brayfold has no platform 7B/),
    expect.stringMatching(/^Platform 3 at Kesterby is not on its way/),
  ]);
  expect(warnings).toEqual([]);
});

test('a place is found by the file’s own name for it, and its several locations make one call', async () => {
  const { rows } = await imported(
    tiploc('OTTRSHM', 'OTTERSHAM'),
    down({}, ['MARL 0900', 'KESTE /0907', 'KEST 0908-0909 2', 'OTTRSHM 0915']),
  );

  expect(rows.slice(1)).toEqual(['2N01,,Kesterby,2,09:08,09:09,,', '2N01,,Ottersham,,09:15,,,']);
});

test('edges that a train does not name are found from its way, and from other trains’', async () => {
  const result = await imported(
    schedule('A00001', '2N01', [
      'WEST 0840',
      'BRAY 0904-0905',
      'KEST 0909-0910',
      'EAST /0930',
      'NORH /0931',
      'BEYOND 1000',
    ]),
    schedule('A00002', '1M02', ['NORH 1000', 'KEST 1008-1009', 'WEST 1030']),
    schedule('A00003', '2K03', ['WEST 1040', 'KEST 1109']),
  );

  expect(result.rows.filter((row) => row.includes('Marlchester')).map((row) => row.slice(0, 4))).toEqual([
    '2N01',
    '1M02',
    '2K03',
  ]);
  expect(result).toMatchObject({ changed: [], warnings: [] });
});

test('buses, impossible journeys and a train that is cut off are left out, each with its reason', async () => {
  const { trains, whys } = await imported(
    schedule('B00001', '0B00', DOWN, { status: 'B' }),
    schedule('A00002', '2H02', ['HOLM 0900', 'NORH 0930']),
    down().slice(0, -1),
  );

  expect(trains).toBe(0);
  expect(whys).toEqual([
    'It is a bus.',
    expect.stringMatching(/before its last call/),
    expect.stringMatching(/^No signalled route/),
  ]);
});

describe('associations', () => {
  const links = ({ map }) =>
    map.timetable.workings.map(({ id, forms }) =>
      [id, ...forms.map((it) => map.timetable.workings[it.working].id)].join(' '),
    );
  const arrival = schedule('A00001', '2K01', ['HOLM 0900', 'KEST 0909 5']);
  const departure = schedule('A00002', '2H02', ['KEST 0920 5', 'HOLM 0930']);

  test('make a next working, unless they are cancelled', async () => {
    const next = association('A00001', 'NP', 'A00002', 'KEST');
    const result = await imported(next, arrival, departure);

    expect(links(result)).toEqual(['2K01 2H02', '2H02']);
    finishes(result);
    expect(
      links(await imported(next, association('A00001', '  ', 'A00002', 'KEST', 'C'), arrival, departure)),
    ).toEqual(['2K01', '2H02']);
  });

  test('divide a train', async () => {
    const result = await imported(
      association('A00001', 'VV', 'A00002', 'KEST'),
      down({}, DOWN.with(3, 'KEST 0908-0912 2')),
      schedule('A00002', '2H02', ['KEST 0916 2', 'HOLM 0926']),
    );

    expect(links(result)).toEqual(['2N01 2N01#2 2H02', '2N01#2', '2H02']);
    finishes(result);
  });

  test('join two, where the second can be called on', async () => {
    const joining = (platform) => [
      association('A00001', 'JJ', 'A00002', 'KEST'),
      schedule('A00001', '2M01', ['NORH 0900', `KEST 0908-0922 ${platform}`, 'MARL 0932']),
      schedule('A00002', '2M02', ['HOLM 0905', `KEST 0915 ${platform}`]),
    ];
    const result = await imported(...joining('4'));

    expect(links(result)).toEqual(['2M01 2M01#2', '2M02 2M01#2', '2M01#2']);
    finishes(result);
    expect((await imported(...joining('9'))).whys).toEqual([expect.stringMatching(/no call-on route/)]);
  });
});

describe('a file', () => {
  const file = cifFile(down());

  test.each([
    [
      'with Unix line ends and no trailing spaces',
      file.replace(/ *\r\n/g, '\n').replace(/^(BS.*?) *P$/m, (_, start) => `${start.padEnd(79)}P`),
    ],
    ['with a byte-order mark and remarks', `\ufeff/!! Start of file\r\n${file}\x1a`],
    ['in UTF-16', Buffer.from(`\ufeff${file}`, 'utf16le')],
  ])('%s reads the same, in pieces of any size', async (_, saved) => {
    for (const size of [7, 81, 4096]) expect((await read(saved, size)).text).toBe((await read(file)).text);
  });

  test.each([
    ['gzipped', gzipSync(file)],
    ['zipped', zipSync({ 'big.msn': Buffer.alloc(9000, 'A'), 'day.MCA': Buffer.from(file) })],
  ])('that is %s reads the same, and is refused if cut short', async (_, bytes) => {
    const folder = scratchFolder({ whole: Buffer.from(bytes), cut: Buffer.from(bytes.subarray(0, 100)) });
    const from = async (name) =>
      importCif((await openPacked(join(folder, name), /\.mca$/i)).chunks, map, CODES, DATE);

    expect((await from('whole')).text).toBe((await read(file)).text);
    await expect(from('cut')).rejects.toThrow(/cannot be unpacked/);
  });

  test.each([
    ['', /no CIF records/],
    ['train,stock,place\n', /Line 1 is not a CIF record/],
    ['\0'.repeat(1e6), /Line 1 is not a CIF record/],
    ['\n'.repeat(1e6), /is not a CIF record/],
    [file.replace('0904H', '09x4H'), /Line 5 has "09x4H" for a time/],
  ])('of the wrong kind is refused with the cause: %#', (text, message) =>
    expect(read(text)).rejects.toThrow(message),
  );

  test('that is damaged at random is refused, or gives a timetable that passes', async () => {
    const sound = cifFile(
      association('A00001', 'VV', 'A00002', 'KEST'),
      down(),
      schedule('A00002', '2H02', ['KEST 0916 2', 'HOLM 0926']),
    );
    const letters = [...sound.matchAll(/\S/g)].map(({ index }) => index);
    const damage = fc.array(fc.tuple(fc.constantFrom(...letters), fc.constantFrom(...'019 HLCO,"#')), {
      minLength: 1,
      maxLength: 3,
    });

    await fc.assert(
      fc.asyncProperty(damage, async (changes) => {
        const text = changes.reduce((it, [at, letter]) => it.slice(0, at) + letter + it.slice(at + 1), sound);
        const result = await read(text).catch((error) => void expect(error).toBeInstanceOf(ImportError));

        if (result) expect(remakeMap({ ...map.source, timetable: result.text }).errors).toEqual([]);
      }),
      { seed: 1, numRuns: 150 },
    );
  });
});

test('the command matches places by their tiploc keys, and overwrites only when told to', () => {
  const folder = scratchFolder({
    'day.cif': cifFile(down()),
    'map.yaml': readFileSync('maps/kesterby-junction/map.yaml', 'utf8')
      .replace('Marlchester: [down@0, up@0]', 'Marlchester: { ends: [down@0, up@0], tiploc: MARL }')
      .replace('  Kesterby:\n', '  Kesterby:\n    tiploc: [kest, KESTE]\n')
      .replace('  Norhaven:', '  Norh:'),
  });
  const out = join(folder, 'timetable.csv');
  const run = (...more) =>
    spawnSync(
      process.execPath,
      [
        'scripts/lineclear.js',
        'import',
        'cif',
        join(folder, 'day.cif'),
        '--map',
        folder,
        '--date',
        DATE,
        '--out',
        out,
        '--json',
        ...more,
      ],
      { encoding: 'utf8' },
    );

  expect(JSON.parse(run().stdout)).toEqual({ trains: 1, skipped: [], changed: [] });
  expect(loadMap(folder).map.timetable.workings[0].calls).toHaveLength(3);
  expect(run()).toMatchObject({ status: 1, stdout: expect.stringContaining('Add --force') });
  expect(run('--force').status).toBe(0);
  expect(readdirSync(folder)).toEqual(['day.cif', 'map.yaml', 'timetable.csv']);
});
