import { describe, expect, test } from 'vitest';
import {
  FAULT_NAMES,
  lateness,
  mishapsOf,
  obstruction,
  restriction,
} from '../../../client/faults/mishaps.ts';
import { pickOnSegment, pointOf } from '../../../client/instructor/picking/places.ts';
import { trimmedStrips } from '../../../client/instructor/picking/trimmed-strips.ts';
import { chartOf } from '../../../server/game/chart.ts';
import { loadExercise } from '../../../server/library/load-map.ts';
import type { Chart } from '../../../shared/chart.ts';
import { centreOf } from '../../../shared/diagram/diagram.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import type { Equipment } from '../../../shared/faults.ts';
import { clockText } from '../../../shared/units.ts';
import { shippedMaps } from '../../server/shipped-maps.ts';

const maps = shippedMaps();

const fixedIn = ({ layout, sections }: Chart): Equipment[] => [
  ...layout.tracks.map(({ id }) => ({ kind: 'track', id }) as const),
  ...layout.points.map(({ id }) => ({ kind: 'points', id }) as const),
  ...layout.signals.map(({ id }) => ({ kind: 'signal', id }) as const),
  ...layout.crossings.map(({ id }) => ({ kind: 'crossing', id }) as const),
  ...layout.remotes.map(({ id }) => ({ kind: 'remote', id }) as const),
  ...sections.map(({ id }) => ({ kind: 'section', id }) as const),
];

/** The first of each name that the menus offer. */
function menusOf(chart: Chart) {
  const { layout, timetable } = chart;
  const train = timetable.workings[0].id;
  const spot = { line: layout.lines[0].id, at: Math.ceil(layout.lines[0].from) + 50 };
  const everything: Equipment[] = [...fixedIn(chart), { kind: 'train', id: train }, { kind: 'mains' }];

  return [
    ...everything.flatMap((equipment) => mishapsOf(chart, equipment)),
    lateness(train, 5),
    obstruction(spot),
    restriction(layout, spot, 400, 20),
  ].filter(({ name }, index, all) => all.findIndex((each) => each.name === name) === index);
}

test('between them, the menus offer every kind of fault', () => {
  const offered = maps.flatMap((map) => menusOf(chartOf(map))).map(({ written }) => written.fault);

  expect(new Set(offered)).toEqual(new Set(Object.keys(FAULT_NAMES)));
});

describe.each(maps)('$id', (map) => {
  const chart = chartOf(map);
  const { layout } = chart;
  const diagram = drawDiagram(layout);

  test('a fault that is written into an exercise does what its click does', () => {
    const mishaps = menusOf(chart);
    const text = JSON.stringify({
      lineclear: 1,
      title: 'All',
      briefing: 'All.',
      limit: '10 min',
      posts: [{ box: layout.boxes[0].id }],
      triggers: mishaps.map(({ written }) => ({ at: clockText(map.timetable.start), fail: [written] })),
    });
    const { map: read, errors } = loadExercise(map, { id: 'all', text });

    expect(errors).toEqual([]);
    mishaps.forEach(({ faults }, index) =>
      expect(read!.exercise.triggers[index].faults).toEqual(expect.arrayContaining(faults)),
    );
  });

  test('all its equipment is drawn, inside a strip that fits the width', () => {
    const { strips, tile } = trimmedStrips(diagram, { width: 1000, height: 800 });
    const survey = { aspects: [], trains: [], routed: [], gaps: [], hazards: [] };
    const points = fixedIn(chart).map((equipment) => pointOf(chart, diagram, survey, equipment)!);
    const isShown = ({ x, y }: { x: number; y: number }) =>
      strips.some(
        ({ part }) => x >= part.x && x < part.x + part.width && y > part.y && y < part.y + part.height,
      );

    expect([...points, ...diagram.signals.map(centreOf)].filter((point) => !isShown(point))).toEqual([]);
    expect(Math.round(strips[0].part.width * tile)).toBeLessThanOrEqual(1000);
  });

  test('a click on the rails gives the place in metres', () => {
    const segment = layout.segments.findIndex(({ link, length }) => !link && length > 100);
    const { line, from, to } = layout.segments[segment];
    const path = diagram.paths[segment];
    const { spot } = pickOnSegment(layout, diagram, segment, (path[0].x + path.at(-1)!.x) / 2)!;

    expect(spot?.line).toBe(layout.lines[line].id);
    expect(Math.abs(spot!.at - (from + to) / 2)).toBeLessThanOrEqual(0.5);
  });
});
