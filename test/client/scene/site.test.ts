import { describe, expect, test } from 'vitest';
import { daylightAt, newDaylight } from '../../../client/scene/daylight.ts';
import { CORNER_WORDS, LAYERS, MOST_QUADS, type Model } from '../../../client/scene/drawing/quads.ts';
import { formationOf } from '../../../client/scene/models/formations.ts';
import { siteSignals } from '../../../client/scene/models/signal-posts.ts';
import { PLATFORM_OFFSET, PLATFORM_WIDTH } from '../../../client/scene/site/cross-section.ts';
import { FULL_LIGHT } from '../../../client/scene/site/lighting.ts';
import { holds, middleOf } from '../../../client/scene/site/profile.ts';
import { Site } from '../../../client/scene/site/site.ts';
import { Stretches } from '../../../client/scene/stretches.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { courseAfter, lengthOf, positionOn, segmentOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { compiled } from '../../server/plan/compiled.ts';
import { BALLOON, TRIANGLE } from '../../server/plan/turning-maps.ts';
import { kesterby } from '../cab/footplate.ts';
import { eachShipped } from '../../server/shipped-maps.ts';

const TURNING = [
  { id: 'a balloon loop', map: compiled(BALLOON) },
  { id: 'a triangle', map: compiled(TRIANGLE) },
];

describe.each([...eachShipped(), ...TURNING])('$id', ({ map }) => {
  const { layout } = map!;
  const site = new Site(layout);
  const posts = siteSignals(site, chartOf(map!));
  const tracksAt = (position: number) =>
    site.roads.all.filter((road) => holds(road, position)).map((road) => road.acrossAt(position));

  test('the rails join up at every joint and turnout', () => {
    layout.ends.forEach((_, course) => {
      for (const lie of ['N', 'R'] as const) {
        const next = courseAfter(layout, course, () => lie);
        if (next === NONE) continue;
        const joint = positionOn(layout, course, lengthOf(layout, course));
        const across = (on: number) => site.roads.bySegment[segmentOf(on)].acrossAt(joint);

        expect(across(next)).toBeCloseTo(across(course), 3);
      }
    });
  });

  test('no track runs through a platform', () => {
    site.section.platforms.forEach((platform, index) => {
      const own = site.section.acrossAt(layout.lines[platform.line].row, middleOf(platform));
      const beside = tracksAt(middleOf(platform))
        .map((across) => (across - own) * site.section.platformHands[index])
        .filter((distance) => distance > 0.01);

      expect(Math.min(...beside)).toBeGreaterThan(2 * PLATFORM_OFFSET + PLATFORM_WIDTH);
    });
  });

  test('no signal post stands foul of a track', () => {
    for (const { signal, head, foot, way } of posts) {
      const room = Math.min(
        ...tracksAt(head.position).map((across) => Math.abs(head.across + way * foot - across)),
      );

      expect(room, signal.id).toBeGreaterThan(
        signal.type === 'shunt' || signal.type === 'limit-of-shunt' ? 1 : 2,
      );
    }
  });

  test('every stretch can be built and fits its buffers, and a whole journey reuses a few of them', () => {
    const models = new Set<Model>();
    const stretches = new Stretches(site, posts, new Map(), (model) => {
      models.add(model);
      expect(model.surfaces.count).toBeGreaterThan(0);

      for (const layer of LAYERS) {
        const { floats, count } = model[layer];
        let allFinite = true;

        for (let word = 0; word < count * 4 * CORNER_WORDS; word++)
          allFinite &&= word % CORNER_WORDS >= 7 || Number.isFinite(floats[word]);

        expect(count).toBeLessThan(MOST_QUADS);
        expect(allFinite).toBe(true);
      }
    });

    for (let position = site.span.from + 2000; position < site.span.to - 2000; position += 100) {
      stretches.gather(position, position - 30, position + 1900, []);
    }

    expect(models.size).toBeLessThanOrEqual(8);
  });

  test('the vehicles of each train add up to its length', () => {
    for (const stock of map!.timetable.stock) {
      const last = formationOf([stock]).at(-1)!;

      expect(last.behind + last.length).toBeCloseTo(stock.length);
    }
  });
});

describe('on the ground', () => {
  const site = new Site(kesterby.layout);
  const across = (line: string, position: number) =>
    site.section.acrossAt(kesterby.layout.lines.find(({ id }) => id === line)!.row, position);
  const height = (position: number) =>
    site.alignment.toWorld({ position, across: 0, height: 0 }, { x: 0, y: 0, z: 0 }).y;

  test('a main line keeps its six-foot, and a branch draws away from it', () => {
    expect(across('up', 18_000) - across('down', 18_000)).toBeCloseTo(3.5);
    expect(across('up-branch', 18_000) - across('down-branch', 18_000)).toBeCloseTo(3.5);
    expect(across('down-branch', 18_000) - across('up', 18_000)).toBeGreaterThan(50);
  });

  test('the line climbs as its gradient says', () => {
    expect(height(2320) - height(1000)).toBeCloseTo(1320 / 330);
  });

  test('it is dark in a tunnel, and outside it only at night', () => {
    const darkness = (hour: number) => daylightAt(hour * 3600, newDaylight()).darkness;

    expect(site.lighting.daylightAt({ position: 3990, across: 0, height: 0 })).toBe(FULL_LIGHT);
    expect(site.lighting.daylightAt({ position: 4200, across: 0, height: 0 })).toBeLessThan(FULL_LIGHT / 10);
    expect([12, 23, 25, 36].map(darkness)).toEqual([0, 1, 1, 0]);
  });
});
