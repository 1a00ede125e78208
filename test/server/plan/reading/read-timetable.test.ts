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
  expect(express).toMatchObject({ id: '1E10', headcode: '1E10', forms: [], formedFrom: [] });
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
      { forms: [{ working: 1, stock: plan.stock.findIndex(({ id }) => id === 'suburban') }], formedFrom: [] },
      { forms: [], formedFrom: [0] },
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
});

describe('a formation', () => {
  const hauling = (first: string, last = '') => rows(`1A01,${first},West,,,06:00`, `1A01,${last},East`);

  test("joins the timetable's stock, and leaves the map's alone", () => {
    const { stock, workings } = timetableOf(hauling('locomotive + Coaches', 'coaches+locomotive'));

    expect(stock[workings[0].stock]).toMatchObject({ id: 'locomotive+coaches', length: 180 });
    expect(stock).toHaveLength(plan.stock.length + 1);
  });

  test.each([
    ['coaches', 'no power'],
    ['coaches+coaches', 'as in locomotive+coaches+coaches'],
    ['locomotive+coches', 'Did you mean "coaches"?'],
    ['suburban+', 'both sides of each +'],
    [Array(13).fill('suburban').join('+'), 'more than 12 parts'],
  ])('cannot be %s', (stock, message) => {
    expect(read(hauling(stock)).errors).toMatchObject([
      { line: 2, message: expect.stringContaining(message) },
    ]);
  });
});

describe('joins and divides', () => {
  const arrival = (train: string, stock: string, minute: number, next: string) =>
    `${train},${stock},West,,,06:0${minute}\n${train},,Café Halt,1,06:1${minute},,,${next}`;
  const departure = (train: string, stock: string, minute: number) =>
    `${train},${stock},Café Halt,1,,06:2${minute}\n${train},,East`;

  const PAIR = 'suburban+suburban';
  const DIVIDE = rows(
    arrival('2A01', PAIR, 0, '2C03 2B02'),
    departure('2B02', 'suburban', 0),
    departure('2C03', 'suburban', 5),
  );
  const JOIN = rows(
    arrival('2A01', 'suburban', 0, '2C03'),
    arrival('2B02', 'suburban', 5, '2C03'),
    departure('2C03', PAIR, 0),
  );
  const RUN_ROUND = rows(
    arrival('1A01', 'locomotive+coaches', 0, '0A01 1B02'),
    '0A01,locomotive,Café Halt,1,,06:12',
    '0A01,,Café Halt,2,06:14,06:15',
    '0A01,,Café Halt,1,06:17,,,1B02',
    departure('1B02', 'coaches+locomotive', 0),
  );

  function linksOf(text: string) {
    const { workings, stock } = timetableOf(text);

    return workings.flatMap(({ id, forms }, index) =>
      forms.map((link) => {
        expect(workings[link.working].formedFrom).toContain(index);
        return `${id} ${stock[link.stock].id} ${workings[link.working].id}`;
      }),
    );
  }

  test('a divide keeps the order that it is written in', () => {
    expect(linksOf(DIVIDE)).toEqual(['2A01 suburban 2C03', '2A01 suburban 2B02']);
  });

  test('a join takes each train whole', () => {
    expect(linksOf(JOIN)).toEqual(['2A01 suburban 2C03', '2B02 suburban 2C03']);
  });

  test('a run-round leaves the coaches for the engine to come back to', () => {
    expect(linksOf(RUN_ROUND)).toEqual(['1A01 locomotive 0A01', '1A01 coaches 1B02', '0A01 locomotive 1B02']);
  });

  test('a portion that no working has to itself gets stock of its own', () => {
    expect(linksOf(RUN_ROUND.replaceAll('coaches', 'coaches+coaches'))).toContain(
      '1A01 coaches+coaches 1B02',
    );
  });

  test.each([
    ['three portions', DIVIDE.replace('2C03 2B02', '2C03 2B02 2A01'), 3, 'form 3 workings'],
    ['one portion twice', DIVIDE.replace('2C03 2B02', '2C03 2C03'), 3, 'twice'],
    ['portions run together', DIVIDE.replace('2C03 2B02', '2C03+2B02'), 3, 'only a space'],
    ['too little to divide', DIVIDE.replace(PAIR, 'suburban'), 3, 'what arrives, which is suburban.'],
    ['a part left over', DIVIDE.replace(PAIR, `${PAIR}+suburban`), 3, 'stock differs'],
    ['a part from nowhere', JOIN.replace(PAIR, `${PAIR}+suburban`), 5, 'stock differs'],
    ['an engine that never comes back', RUN_ROUND.replace(',,,1B02', ''), 3, 'stock differs'],
    ['a join at two platforms', JOIN.replace('1,06:15', '2,06:15'), 5, 'booked at one platform'],
    ['a join that leaves from another', JOIN.replace('1,,06:20', '2,,06:20'), 5, 'booked at one platform'],
    ['a join at no platform', JOIN.replaceAll('Halt,1', 'Halt,'), 5, 'booked at one platform'],
    ['a join of three', `${JOIN}\n${arrival('2D04', 'suburban', 7, '2C03')}`, 9, 'form it already'],
    [
      'two trains that exchange portions',
      `${DIVIDE}\n${arrival('2D04', PAIR, 7, '2B02 2C03')}`.replaceAll(',suburban,', `,${PAIR},`),
      9,
      'cannot be shared out',
    ],
  ])('%s is one error', (_, text, line, message) => {
    expect(read(text).errors).toMatchObject([{ line, message: expect.stringContaining(message) }]);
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
    ['06:04,06:05', '06:04,6.5', 'HH:MM'],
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
