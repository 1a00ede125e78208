import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { courseOf, headingOf, segmentOf } from '../../../shared/courses.ts';
import { centreOf, type Diagram, type Point, type Rect } from '../../../shared/diagram/diagram.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import { lengthAlong, pointAlong, pointOnCourse } from '../../../shared/diagram/paths.ts';
import type { Layout } from '../../../shared/layout.ts';
import { AWKWARD, compiled, line, tryCompiling } from './layouts.ts';
import { eachShipped } from '../../server/shipped-maps.ts';

const HAIR = 1e-6;
/** Half the thickness of the painted track. */
const TRACK_EDGE = 0.14;

const overlap = (a: Rect, b: Rect) =>
  a.x + HAIR < b.x + b.width &&
  b.x + HAIR < a.x + a.width &&
  a.y + HAIR < b.y + b.height &&
  b.y + HAIR < a.y + a.height;

const piecesOf = (path: Point[]) => path.slice(1).map((to, at) => [path[at], to]);

function overlaps({ labels, signals, buttons, berths, platforms, keys, arrows, paths }: Diagram): string[] {
  const all: Rect[] = [...labels, ...signals, ...buttons, ...berths, ...platforms, ...keys, ...arrows];
  const inLine = new Set<Rect>([...berths, ...buttons.filter(({ kind }) => kind === 'route')]);
  const found = all.flatMap((a, at) =>
    all.filter((b, other) => other > at && overlap(a, b)).map((b) => [a, b]),
  );

  for (const [from, to] of paths.flatMap(piecesOf)) {
    const abreast = all.filter(({ x, width }) => x < to.x && x + width > from.x);

    for (let x = from.x; x <= to.x; x += 0.1) {
      const y = pointAlong([from, to], x - from.x).y;
      const rail = { x, y: y - TRACK_EDGE, width: 0, height: 2 * TRACK_EDGE };
      const onTop = abreast.filter((rect) => overlap(rect, rail) && !(inLine.has(rect) && from.y === to.y));
      found.push(...onTop.map((rect) => [rect, rail]));
    }
  }

  return found.slice(0, 3).map((pair) => JSON.stringify(pair));
}

function expectSound(layout: Layout, diagram: Diagram) {
  const endOf = (course: number) =>
    diagram.paths[segmentOf(course)].at(headingOf(course) === 'right' ? -1 : 0);
  const drawn = [
    ...diagram.labels,
    ...diagram.signals,
    ...diagram.berths,
    ...diagram.keys,
    ...diagram.buttons,
  ];

  const askew = diagram.paths.flatMap(piecesOf).filter(([from, to]) => {
    const [run, drop] = [to.x - from.x, Math.abs(to.y - from.y)];

    return !(run >= 0 && (drop === 0 || Math.abs(run - drop) < HAIR));
  });
  const broken = layout.ends.flatMap((end, course) => {
    const onward = end.kind === 'facing' ? [end.normal, end.reverse] : 'next' in end ? [end.next] : [];

    return onward.filter((next) => JSON.stringify(endOf(next ^ 1)) !== JSON.stringify(endOf(course)));
  });
  const outside = drawn.filter(
    ({ x, y, width, height }) =>
      !(x >= 0 && y >= 0 && x + width <= diagram.width && y + height <= diagram.height),
  );
  const named = (kind: string) =>
    new Set(diagram.labels.filter((l) => l.kind === kind).map((l) => l.index)).size;

  expect({ askew, broken, outside, overlaps: overlaps(diagram) }).toEqual({
    askew: [],
    broken: [],
    outside: [],
    overlaps: [],
  });
  expect([
    named('signal'),
    named('track'),
    named('points'),
    diagram.berths.length,
    diagram.keys.length,
  ]).toEqual(
    [layout.signals, layout.tracks, layout.points, layout.exits, layout.points].map(({ length }) => length),
  );
}

const isStraight = (layout: Layout, diagram: Diagram) =>
  diagram.paths.every(
    (path, segment) =>
      layout.segments[segment].fromRow === layout.segments[segment].toRow || path[0].y !== path.at(-1).y,
  ) && diagram.paths.flatMap(piecesOf).every(([from, to]) => from.y !== to.y || from.y % 1 === 0.5);

describe.each(eachShipped())('$id', ({ map: { layout, tables } }) => {
  const diagram = drawDiagram(layout, tables.routes);

  test('is drawn whole, at 45 degrees, with nothing on top of anything else', () => {
    expectSound(layout, diagram);
    expectSound(layout, drawDiagram(layout));
  });

  test('has no kink in any link', () => expect(isStraight(layout, diagram)).toBe(true));

  test('has a button at both ends of every route that is set from a panel, and at no semaphore', () => {
    const inLine = diagram.buttons.filter(({ kind }) => kind === 'route');
    const worked = tables.routes.filter(
      ({ entrance }) =>
        entrance >= 0 && layout.signals[entrance].type !== 'auto' && !layout.signals[entrance].semaphore,
    );

    expect(worked.length > 0).toBe(layout.boxes.some(({ kind }) => kind === 'panel'));
    expect(inLine.length > 0).toBe(worked.length > 0);
    for (const { entrance, exit } of worked) {
      expect(inLine.some((button) => button.signal === entrance)).toBe(true);
      expect(inLine.some((button) => button.exit === exit)).toBe(true);
    }
  });

  test('paints no two tracks alike where they meet on a line', () => {
    for (const [segment, { track, link }] of layout.segments.entries()) {
      const end = layout.ends[courseOf(segment, 'right')];
      const next = end.kind === 'plain' ? layout.segments[segmentOf(end.next)].track : track;
      if (!link && next !== track) expect(diagram.colours[next]).not.toBe(diagram.colours[track]);
    }
  });

  test("stands each signal on the driver's left", () => {
    for (const [signal, { course, facing }] of layout.signals.entries()) {
      const above = centreOf(diagram.signals[signal]).y < pointOnCourse(layout, diagram, course, Infinity).y;
      expect(above).toBe(facing === 'right');
    }
  });
});

test.each(Object.entries(AWKWARD))('draws %s', (_, map) => {
  const { layout, routes } = compiled(map);

  expectSound(layout, drawDiagram(layout, routes));
});

test('the check for overlaps sees a label that is on a berth, or on the track', () => {
  const diagram = drawDiagram(compiled(AWKWARD.scissors).layout);
  const movedTo = ({ x, y }: Point) => ({ ...diagram, labels: [{ ...diagram.labels[0], x, y: y - 0.1 }] });

  expect(overlaps(movedTo(diagram.berths[0]))).not.toEqual([]);
  expect(overlaps(movedTo(diagram.turnouts[0]))).not.toEqual([]);
});

test('scissors cross in two straight lines', () => {
  const { layout } = compiled(AWKWARD.scissors);

  expect(isStraight(layout, drawDiagram(layout))).toBe(true);
});

test('a flyover is marked, and a diamond is not', () => {
  const { layout } = compiled(AWKWARD['a diamond and a flyover']);

  expect(drawDiagram(layout).flyovers).toMatchObject([{ slope: -1 }]);
});

test('plain line is squeezed: a hundred times the length takes at most three times the room', () => {
  const { layout } = compiled({ lines: { a: line('A', 0, 0, 200, 20200) } });
  const [short, long] = drawDiagram(layout).paths.map(lengthAlong);

  expect(long).toBeGreaterThan(short);
  expect(long).toBeLessThanOrEqual(3 * short);
});

test('a spot on a course is drawn from the end at which the course starts', () => {
  const { layout } = compiled({ lines: { a: line('A', 0, 0, 1000) } });
  const diagram = drawDiagram(layout);
  const [left, right] = diagram.paths[0];

  expect(pointOnCourse(layout, diagram, courseOf(0, 'left'), 0)).toEqual(right);
  expect(pointOnCourse(layout, diagram, courseOf(0, 'right'), 250).x).toBe(left.x + (right.x - left.x) / 4);
});

test('draws any tangle of lines, links, signals and platforms', () => {
  const place = fc.record({ line: fc.nat(3), at: fc.integer({ min: 1, max: 28 }).map((n) => n * 100) });
  const tangle = fc.record({
    joints: fc.array(place, { maxLength: 10 }),
    signals: fc.array(fc.record({ place, facing: fc.constantFrom('left', 'right') }), { maxLength: 8 }),
    links: fc.array(
      fc.record({ place, across: fc.integer({ min: 1, max: 3 }), length: fc.constantFrom(50, 100, 150) }),
      {
        maxLength: 7,
      },
    ),
    platforms: fc.array(place, { maxLength: 3 }),
  });
  let drawn = 0;

  for (const { joints, signals, links, platforms } of fc.sample(tangle, { seed: 1, numRuns: 150 })) {
    const numbered = <T>(list: T[], write: (item: T) => unknown) =>
      Object.fromEntries(list.map((item, at) => [100 + at, write(item)]));
    const jointsOn = (row: number) =>
      [
        ...new Set(
          [...joints, ...signals.map(({ place }) => place)].filter((j) => j.line === row).map((j) => j.at),
        ),
      ].sort((a, b) => a - b);
    const map = tryCompiling({
      lines: Object.fromEntries(
        [0, 1, 2, 3].map((row) => [`l${row}`, line('ABCD'[row], row, 0, ...jointsOn(row), 3200)]),
      ),
      signals: numbered(signals, ({ place, facing }) => ({ at: `l${place.line}@${place.at}`, facing })),
      points: numbered(links, ({ place, across, length }) => ({
        joins: [`l${place.line}@${place.at}`, `l${(place.line + across) % 4}@${place.at + length}`],
      })),
      stations: platforms.length
        ? { Halt: { platforms: numbered(platforms, (p) => `l${p.line}@${p.at}..${p.at + 200}`) } }
        : {},
    });
    if (!map) continue;

    drawn++;
    expectSound(map.layout, drawDiagram(map.layout, map.routes));
  }

  expect(drawn).toBeGreaterThan(50);
});
