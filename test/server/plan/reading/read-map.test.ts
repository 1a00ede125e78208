import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { Problems } from '../../../../server/plan/problems.ts';
import { mapFormat } from '../../../../server/plan/reading/map-format.ts';
import { readMap } from '../../../../server/plan/reading/read-map.ts';
import { mph } from '../../../../shared/units.ts';
import { WAYSIDE, lineOf } from './wayside.ts';

function read(text: string) {
  const problems = new Problems();

  return { plan: readMap(text, 'map.yaml', problems), ...problems };
}

function planOf(text: string) {
  const { plan, errors } = read(text);
  expect(errors).toEqual([]);

  return plan!;
}

describe('a sound map', () => {
  test('keeps the order in which things are written, and where', () => {
    const { signals } = planOf(WAYSIDE);

    expect(signals.map(({ id }) => id)).toEqual(['11', '13', '15', '2']);
    expect(signals[3].source).toEqual({ file: 'map.yaml', line: lineOf(WAYSIDE, 'type: auto') });
  });

  test('has its defaults filled in', () => {
    const plan = planOf(WAYSIDE);

    expect(plan).toMatchObject({ practice: 'british', overlap: undefined, lateness: 0, boxes: [] });
    expect(plan.lines.map(({ row }) => row)).toEqual([0, 1, 2]);
    expect(plan.points[0].speed).toBe(mph(20));
    expect(plan.signals[0]).toMatchObject({
      facing: 'right',
      type: 'main',
      aspects: 3,
      callOn: false,
      aws: true,
    });
    expect(plan.signals[3].facing).toBe('left');
  });

  test('needs no more than one line, which is two-way and has no tracks', () => {
    const { lines } = planOf('lineclear: 1\nname: A\nlines: { a: { span: 0..1 km, speed: 9 mph, tracks: } }');

    expect(lines).toMatchObject([{ direction: 'both', to: 1000, tracks: [] }]);
  });

  test.each([
    ['british', 4],
    ['midland', 2],
    ['indian', 3],
  ])('in %s practice has %d aspects, but two on a distant', (practice, aspects) => {
    const text = WAYSIDE.replace('aspects: 3', `practice: ${practice}`).replace(
      'type: auto',
      'type: distant',
    );

    expect(planOf(text).signals.map((signal) => signal.aspects)).toEqual([aspects, aspects, aspects, 2]);
  });

  test('treats every ID as text', () => {
    const ids = ['01', '1', '1E10', 'null', 'true', '3/4T', '__proto__', 'constructor'];
    const signals = ids.map((id, index) => `  ${id}: { at: up@${100 + index} }\n`).join('');
    const plan = planOf(WAYSIDE.replace('signals:\n', `signals:\n${signals}`));

    expect(plan.signals.slice(0, ids.length).map(({ id }) => id)).toEqual(ids);
  });

  test('may be pasted from a web page, with no-break spaces', () => {
    expect(planOf(WAYSIDE.replaceAll(' ', '\u00a0'))).toEqual(planOf(WAYSIDE));
  });

  test('may use anchors', () => {
    const text = WAYSIDE.replace('speed: 60 mph\n', 'speed: &fast 75 mph\n').replace('60 mph,', '*fast,');

    expect(planOf(text).lines[2].speed).toBe(mph(75));
  });

  test('may use every optional key', () => {
    const plan = planOf(
      WAYSIDE.replace(
        '    span: 0..5000\n',
        '    span: 0..5000\n    speeds: { 1 km..2 km: 40 mph }\n    gradients: { 3000..4000: -1/100, 0..3000: 1/200 }\n    permissive: yes\n    siding: false\n',
      )
        .replace('loop@2080] }', 'loop@2080], flyover: true, requires: { 102: N } }')
        .replace('down@1750 }', 'down@1750, call-on: true, shunt: true, aws: false }')
        .replace('type: auto', 'type: auto, replacement: true') +
        `description: A place.
overlap: 440 yd
train-operated-release: true
lateness: 3 min
catch-points: down@500
boxes: { W: { name: Wayside Box, span: 0..5000, lines: [down, loop] } }
scenery: [{ kind: tunnel, span: 100..400 }]
stock:
  railcar: { like: suburban, length: 20, mass: 38 t, speed: 55 mph, power: 200 kW }
  freight: { length: 200 }
routes:
  11A: { overlap: 46, flank: { 102: N }, flank-tracks: [], release: free, approach-locking: 2 min, indicator: 4 }
  11B: { omit: true, indicator: none }
  13A: { indicator: theatre 2 }
`,
    );

    expect(plan).toMatchObject({
      description: 'A place.',
      overlap: 402.336,
      trainOperatedRelease: true,
      lateness: 180,
      catchPoints: [{ line: 'down', position: 500 }],
      boxes: [{ id: 'W', name: 'Wayside Box', from: 0, to: 5000, lines: ['down', 'loop'] }],
      scenery: [{ kind: 'tunnel', name: '', from: 100, to: 400 }],
      routes: [
        {
          route: '11A',
          omit: false,
          overlap: 46,
          flank: [{ points: '102', lie: 'N' }],
          flankTracks: [],
          release: 'free',
          approachLocking: 120,
          indicator: 4,
        },
        { omit: true, flank: undefined, indicator: null },
        { indicator: '2' },
      ],
    });
    expect(plan.lines[1]).toMatchObject({
      speeds: [{ from: 1000, to: 2000, speed: mph(40) }],
      gradients: [{ gradient: 0.005 }, { gradient: -0.01 }],
      permissive: true,
      siding: false,
    });
    expect(plan.points[0]).toMatchObject({ flyover: true, requires: [{ points: '102', lie: 'N' }] });
    expect(plan.signals).toMatchObject([
      { callOn: true, shunt: true, aws: false },
      {},
      {},
      { replacement: true },
    ]);
    expect(plan.stock.at(-1)).toMatchObject({
      id: 'railcar',
      form: 'unit',
      length: 20,
      mass: 38_000,
      maxSpeed: mph(55),
      power: 200_000,
    });
    expect(plan.stock.filter(({ id }) => id === 'freight')).toMatchObject([{ form: 'freight', length: 200 }]);
  });
});

describe('one mistake gives one error, on its own line', () => {
  test.each([
    ['lineclear: 1', 'lineclear: 2', 'the only version'],
    ['aspects: 3', 'aspcts: 3', 'Did you mean "aspects"?'],
    ['aspects: 3', 'practice: britsh', 'Did you mean "british"?'],
    ['aspects: 3', '__proto__: { overlap: 1 }', 'unknown key'],
    ['aspects: 3', 'aspects: [3]', 'takes a single value'],
    ['aspects: 3', 'overlap: *long', 'no anchor'],
    ['aspects: 3', 'stock: { a: { like: fright } }', 'Did you mean "freight"?'],
    ['aspects: 3', 'stock: { a+b: { like: freight } }', 'Leave out the +'],
    ['aspects: 3', 'boxes: { a: { span: 0..9, lines: [dwn] } }', 'Did you mean "down"?'],
    ['    span: 0..5000', '    spam: 0..5000', 'Did you mean "span"?'],
    ['    span: 0..5000', '    span: 5000..0', 'lower first'],
    ['    span: 0..5000', '    span: 0..99999999999', 'within 2000 km'],
    ['speed: 20 mph', 'speed: 20', 'with its unit'],
    ['speed: 20 mph', 'speed: 0 mph', 'from 1 to 500'],
    ['speed: 20 mph, ', '', 'has no "speed"'],
    ['speed: 20 mph', 'speed: 20 mph, gradients: { 2100..2200: 1/0 }', 'no steeper'],
    ['speed: 20 mph', 'speed: 20 mph, speeds: { 2100-2200: 5 mph }', 'not a span'],
    ['AB: 1750..1950', 'AB: 1700..1950', 'overlaps the one before it (0..1750)'],
    ['AF: 2700..5000', 'AF: 2700..5001', 'runs off the end'],
    ['West: [down@0', 'West: [down@10', 'not an end of that line'],
    ['[loop@2700]', '[up@0]', 'used twice'],
    ['[down@2020, loop@2080]', '[down@2020]', 'must join two places'],
    ['[down@2020, loop@2080]', '[down@2020, down@2080]', 'to itself'],
    ['loop@2080]', 'loop@2080], requires: { 103: R }', 'Did you mean "102"?'],
    ['13: { at: down@2500', '11: { at: down@2500', `the first is on line ${lineOf(WAYSIDE, '11: {')}`],
    ['13: { at: down@2500', '13: { at: down@1750', 'both stand at'],
    ['13: { at: down@2500', '13: { at: dawn@2500', 'Did you mean "down"?'],
    ['13: { at: down@2500', '13: { at: down@9500', 'within 0..5000'],
    ['13: { at: down@2500 }', '13: down@2500', 'keys and values'],
    ['3: up@2250..2490', '3: up@2250..9490', 'Platform 3 at Café Halt'],
    ['Café Halt:', 'West:', 'both a station and an edge'],
  ])('%s as %s', (sound, wrong, message) => {
    const { plan, errors } = read(WAYSIDE.replace(sound, wrong));

    expect(plan).toBeUndefined();
    expect(errors).toEqual([
      { file: 'map.yaml', line: lineOf(WAYSIDE, sound), message: expect.stringContaining(message) },
    ]);
  });
});

test('broken YAML is reported at its line', () => {
  const [first] = read(WAYSIDE.replace('  West:', '\tWest:')).errors;

  expect(first).toMatchObject({
    line: lineOf(WAYSIDE, 'West:'),
    message: expect.stringContaining('Indent with spaces'),
  });
});

test('mistakes of form and of reference are all reported together', () => {
  const text = WAYSIDE.replace('20 mph', 'slow').replace('down@2620', 'dwn@2620').replace('type:', 'typ:');
  const lines = read(text).errors.map(({ line }) => line);

  expect(lines.sort()).toEqual(['slow', 'dwn', 'typ:'].map((part) => lineOf(text, part)).sort());
});

test('a two-way line needs each signal to say which way it faces, and cannot have catch points', () => {
  const { errors } = read(`${WAYSIDE.replace('direction: left, ', '')}catch-points: [up@900]`);

  expect(errors.map(({ message }) => message)).toEqual([
    expect.stringContaining('would derail'),
    expect.stringContaining('Add "facing'),
  ]);
});

test('a fitting on the wrong type of signal, and lines that share a row, are only warnings', () => {
  const { plan, warnings } = read(
    WAYSIDE.replace('type: auto', 'type: auto, call-on: true').replace('up: {', 'up: { row: 1,'),
  );

  expect(plan?.signals[3].callOn).toBe(false);
  expect(warnings.map(({ message }) => message)).toEqual([
    expect.stringContaining('both on row 1'),
    expect.stringContaining('does nothing'),
  ]);
});

describe('a hostile or hopeless file', () => {
  const many = (count: number, item: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => item(index)).join(', ');

  test.each([
    ['is empty', '', 'has no "lineclear"'],
    ['is a list', '- a\n- b', 'keys and values'],
    ['has two documents', `${WAYSIDE}---\n${WAYSIDE}`, 'one to a file'],
    ['contains itself', 'lineclear: 1\nname: A\nlines: &all { a: *all }', 'unknown key'],
    ['is nested without end', `name: ${'['.repeat(20_000)}`, 'not valid YAML'],
    ['is huge', '#'.repeat(3_000_000), 'longer than'],
    [
      'multiplies itself by aliases',
      `lines: { a: &a { tracks: { ${many(1000, (n) => `T${n}: 0..1`)} } }, ${many(1000, (n) => `L${n}: *a`)} }`,
      'counting each use of an alias',
    ],
  ])('that %s is refused', (_, text, message) => {
    const { plan, errors } = read(text);

    expect(plan).toBeUndefined();
    expect(errors.map((error) => error.message).join()).toContain(message);
  });

  test('cannot put escape codes on a terminal', () => {
    const { errors } = read(`${WAYSIDE.replace('13:', '"\\e[2J":')}"\\e[2J": 1`);

    expect(errors).toHaveLength(2);
    expect(errors.map(({ message }) => message).join()).not.toMatch(/\p{Cc}/u);
  });

  test('gives a plan or errors, never both and never a throw, however it is damaged', () => {
    const scrap = fc.string({ unit: fc.constantFrom(...'{}[]:,&*!|>?-@.#"\' \n0a'), maxLength: 4 });

    fc.assert(
      fc.property(fc.nat(WAYSIDE.length), fc.nat(30), scrap, (at, cut, text) => {
        const { plan, errors } = read(WAYSIDE.slice(0, at) + text + WAYSIDE.slice(at + cut));

        expect(plan === undefined).toBe(errors.length > 0);
        for (const { message } of errors) expect(message).not.toContain('undefined');
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

test('the format can be published as a JSON Schema', () => {
  expect(z.toJSONSchema(mapFormat, { io: 'input' }).required).toEqual(['lineclear', 'name']);
});
