import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compilePlan } from '../../../../server/plan/compile.ts';
import { Problems } from '../../../../server/plan/problems.ts';
import { readMap } from '../../../../server/plan/reading/read-map.ts';
import { readTimetable } from '../../../../server/plan/reading/read-timetable.ts';
import { NONE } from '../../../../shared/layout.ts';
import { WAYSIDE, WAYSIDE_TRAINS, lineOf } from './wayside.ts';

const plan = readMap(WAYSIDE, 'map.yaml', new Problems())!;
const { layout } = compilePlan(plan, new Problems())!;
const HEADER = 'train,stock,place,platform,arrive,depart,pass,next';

const at = (hours: number, minutes: number) => hours * 3600 + minutes * 60;
const rows = (...lines: string[]) => [HEADER, ...lines].join('\n');
const throughAt = (train: string, depart: string, arrive = '') =>
  `${train},hauled,West,,,${depart}\n${train},,East,,${arrive},`;

function read(text: string) {
  const problems = new Problems();

  return { ...readTimetable(text, 'trains.csv', layout, plan.stock, problems), ...problems };
}

function timetableOf(text: string) {
  const { timetable, errors } = read(text);
  expect(errors).toEqual([]);

  return timetable!;
}

test('rows become workings, and each call remembers its line', () => {
  const { timetable, sources } = read(WAYSIDE_TRAINS);
  const [stopper, express] = timetable!.workings;

  expect(timetable!.start).toBe(at(6, 0));
  expect(timetable!.stock[stopper.stock].id).toBe('suburban');
  expect(express).toMatchObject({ id: '1E10', headcode: '1E10', next: NONE, previous: NONE });
  expect(stopper.calls).toMatchObject([
    { place: { kind: 'edge', index: 0 }, line: NONE, stops: false, depart: at(6, 0) },
    { place: { kind: 'station', index: 0 }, platform: 0, stops: true, arrive: at(6, 4), depart: at(6, 5) },
    { place: { kind: 'edge', index: 1 }, stops: false, arrive: at(6, 8) },
  ]);
  expect(sources!.map((calls) => calls.map(({ line }) => line))).toEqual([
    [2, 3, 4],
    [5, 6],
  ]);
});

test.each([
  ['06:04,,', { stops: true, arrive: at(6, 4), depart: at(6, 4) }],
  [',06:04,', { stops: true, arrive: at(6, 4), depart: at(6, 4) }],
  [',,06:04', { stops: false, arrive: at(6, 4), depart: at(6, 4) }],
  [',,', { stops: false, arrive: null, depart: null }],
])('a station row with the times "%s"', (times, call) => {
  const { workings } = timetableOf(
    rows('1A01,hauled,West,,,06:00', `1A01,,Café Halt,,${times}`, '1A01,,East'),
  );

  expect(workings[0].calls[1]).toMatchObject({ platform: NONE, ...call });
});

test('at an edge the platform names a line, and either column gives the time', () => {
  const { calls } = timetableOf(rows('1A01,hauled,West,down,06:00,', '1A01,,East,,,06:05')).workings[0];

  expect(calls).toMatchObject([{ line: 1, platform: NONE, depart: at(6, 0) }, { arrive: at(6, 5) }]);
});

describe('a headcode used again', () => {
  test('starts a new working once the last has left the map', () => {
    const { workings } = timetableOf(rows(throughAt('1A01', '07:00'), throughAt('1A01', '06:00')));

    expect(workings.map(({ id, calls }) => [id, calls[0].depart])).toEqual([
      ['1A01', at(6, 0)],
      ['1A01#2', at(7, 0)],
    ]);
  });

  test('starts a new working once the last has ended at a station', () => {
    const trip = (hour: string) => `2A01,suburban,West,,,${hour}:00\n2A01,,Café Halt,,${hour}:04,`;

    expect(timetableOf(rows(trip('06'), trip('07'))).workings.map(({ calls }) => calls.length)).toEqual([
      2, 2,
    ]);
  });
});

describe('midnight', () => {
  const starts = (...times: string[]) => {
    const { start, workings } = timetableOf(
      rows(...times.map((time, index) => throughAt(`1A0${index}`, time))),
    );

    expect(start).toBe(workings[0].calls[0].depart);
    return workings.map(({ calls }) => calls[0].depart);
  };

  test.each(['24:04', '00:04'])('is passed within a working as %s', (time) => {
    expect(timetableOf(rows(throughAt('1A01', '23:58', time))).workings[0].calls[1].arrive).toBe(at(24, 4));
  });

  test.each([
    ['23:30', '24:10', '25:00'],
    ['23:30', '00:10', '01:00'],
    ['23:30', '24:10', '01:00'],
    ['00:10', '01:00', '23:30'],
  ])('is passed from train to train as %s, %s, %s', (...times) => {
    expect(starts(...times)).toEqual([at(23, 30), at(24, 10), at(25, 0)]);
  });

  test('is not passed by a day of trains, in whatever order they are listed', () => {
    expect(starts('06:00', '20:00', '07:00')).toEqual([at(6, 0), at(7, 0), at(20, 0)]);
    expect(starts('09:00', '06:00')).toEqual([at(6, 0), at(9, 0)]);
    expect(starts('00:10', '08:00', '16:00', '23:50')).toEqual([at(0, 10), at(8, 0), at(16, 0), at(23, 50)]);
  });

  test('leaves two days of trains as they are written', () => {
    expect(starts('06:00', '30:00')).toEqual([at(6, 0), at(30, 0)]);
  });
});

describe('a next working', () => {
  const TURN = rows(
    '2A01,suburban,West,,,06:00,,2A02',
    '2A01,,Café Halt,1,06:04,',
    '2A02,suburban,Café Halt,1,,06:10',
    '2A02,,East,,06:14,',
  );

  test('links the two workings', () => {
    expect(timetableOf(TURN).workings).toMatchObject([
      { next: 1, previous: NONE },
      { next: NONE, previous: 0 },
    ]);
  });

  test.each([
    [',,2A02', ',,2A20', 'not in the timetable'],
    [',,2A02', ',,2A01', 'cannot form 2A01'],
    ['06:10', '06:02', 'before this has arrived'],
    ['2A02,suburban', '2A02,hauled', 'stock differs'],
    ['2A02,suburban,Café Halt,1', '2A02,suburban,West,', 'that starts at West'],
    ['2A01,,Café Halt,1', '2A01,,East,', 'leaves the map'],
  ])('is refused with %s as %s', (sound, wrong, message) => {
    expect(read(TURN.replace(sound, wrong)).errors).toMatchObject([
      { line: 2, message: expect.stringContaining(message) },
    ]);
  });

  test('is formed by one train only', () => {
    const { errors } = read(`${TURN}\n2A03,suburban,West,,,06:02\n2A03,,Café Halt,2,06:06,,,2A02`);

    expect(errors).toMatchObject([{ line: 7, message: expect.stringContaining('2A01 forms it already') }]);
  });
});

describe('the same timetable is read from a file with', () => {
  const eachLine = (change: (line: string) => string) =>
    WAYSIDE_TRAINS.trim().split('\n').map(change).join('\n');
  const [header, a1, a2, a3, b1, b2] = WAYSIDE_TRAINS.split('\n');

  test.each([
    ['Windows line ends', WAYSIDE_TRAINS.replaceAll('\n', '\r\n')],
    ['semicolons', `sep=;\n${WAYSIDE_TRAINS.replaceAll(',', ';')}`],
    ['tabs', WAYSIDE_TRAINS.replaceAll(',', '\t')],
    ['its columns reversed', eachLine((line) => line.split(',').reverse().join(','))],
    ['capitals', WAYSIDE_TRAINS.toUpperCase()],
    ['stray spaces', WAYSIDE_TRAINS.replaceAll(',', ' ,\u00a0')],
    ['every cell quoted', eachLine((line) => `"${line.replaceAll(',', '", "')}"`)],
    ['blank rows and remarks', WAYSIDE_TRAINS.replaceAll('\n', '\n\n,,,,,\n# a remark\n')],
    ['a title', `The 6" working timetable, Mondays\n\n${WAYSIDE_TRAINS}`],
    ['short times', WAYSIDE_TRAINS.replaceAll('06:', '6:')],
    ['stock on first rows only', WAYSIDE_TRAINS.replace(/,\w+,(Café Halt|East,,06)/g, ',,$1')],
    ['its rows in order of time', [header, a1, b1, a2, b2, a3].join('\n')],
  ])('%s', (_, text) => {
    expect(timetableOf(text)).toEqual(timetableOf(WAYSIDE_TRAINS));
  });
});

describe('one mistake gives one error, on its own line', () => {
  test.each([
    ['depart', 'departure', 'Did you mean "depart"?'],
    ['stock,', '', 'no stock column'],
    ['platform', 'place', 'two columns'],
    ['train,stock,place,platform,arrive,depart', 'a,b,c', 'no header row'],
    ['Café Halt', 'Cafe Halt', 'Did you mean "Café Halt"?'],
    ['Halt,1', 'Halt,01', 'Use 1, 2 or 3'],
    ['West,,,06:00', 'West,loop,,06:00', 'West has no line "loop"'],
    ['West,,,06:00', 'West,,,', 'no time to start'],
    ['06:04,06:05', '06:04,6.05', 'HH:MM'],
    ['06:04,06:05', '06:04,06:03', 'before 06:04:00'],
    ['06:04,06:05', '06:04,06:05,,x', 'has 8 cells'],
    ['Café Halt', '"Café Halt', 'never closed'],
    ['2A01,suburban,West', '2A01,suburbn,West', 'Did you mean "suburban"?'],
    ['2A01,suburban,East', '2A01,hauled,East', 'changes from suburban'],
    ['2A01,suburban,Café', ',suburban,Café', 'no train'],
    ['2A01,suburban,Café', '#REF!,suburban,Café', 'cannot be called'],
    ['2A01,suburban,East', '2A02,suburban,East', 'goes nowhere'],
    ['East,,06:08', 'Café Halt,,06:08', 'two rows running'],
  ])('%s as %s', (sound, wrong, message) => {
    const { timetable, errors } = read(WAYSIDE_TRAINS.replace(sound, wrong));

    expect(timetable).toBeUndefined();
    expect(errors).toEqual([
      { file: 'trains.csv', line: lineOf(WAYSIDE_TRAINS, sound), message: expect.stringContaining(message) },
    ]);
  });
});

test('every bad row is reported, counting lines from the top of the file', () => {
  const text = `Title\n\n${WAYSIDE_TRAINS.replace('Café', 'Tea').replace('06:01', 'six').replace('06:08', '5:00')}`;

  expect(read(text).errors.map(({ line }) => line)).toEqual([5, 6, 7]);
});

test('a headcode that a spreadsheet has turned into a number is caught', () => {
  expect(read(WAYSIDE_TRAINS.replaceAll('1E10', '1.00E+10')).errors[0].message).toContain('as text');
});

test("a column of the author's own is ignored, with a warning", () => {
  const { timetable, warnings } = read(WAYSIDE_TRAINS.replace('depart', 'depart,notes'));

  expect(timetable?.workings).toHaveLength(2);
  expect(warnings).toMatchObject([{ line: 1, message: expect.stringContaining('"notes" is not used') }]);
});

test('a header alone is an empty timetable', () => {
  expect(timetableOf(HEADER)).toMatchObject({ start: 0, workings: [] });
});

test('a damaged file gives errors, or workings whose times never go back', () => {
  const scrap = fc.string({ unit: fc.constantFrom(...',;:"#\n\t 029a'), maxLength: 4 });

  fc.assert(
    fc.property(fc.nat(WAYSIDE_TRAINS.length), fc.nat(30), scrap, (from, cut, text) => {
      const { timetable, errors } = read(
        WAYSIDE_TRAINS.slice(0, from) + text + WAYSIDE_TRAINS.slice(from + cut),
      );

      expect(timetable === undefined).toBe(errors.length > 0);
      for (const { calls } of timetable?.workings ?? []) {
        const times = calls.flatMap(({ arrive, depart }) => [arrive ?? [], depart ?? []].flat());

        expect(calls.length).toBeGreaterThan(1);
        expect(calls[0].depart).not.toBeNull();
        expect(times).toEqual(times.toSorted((a, b) => a - b));
      }
    }),
    { seed: 1, numRuns: 1000 },
  );
});
