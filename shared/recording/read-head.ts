/** Reads the head of a recording, whose chart may have been written by anyone. */

import { z } from 'zod';
import type { Chart } from '../chart.ts';
import { lengthOf } from '../courses.ts';
import type { CourseEnd, Layout } from '../layout.ts';
import { chartFormat, type Counts } from './chart-format.ts';
import { LONGEST_TEXT, MOST_RECORDS, corrupt, tooLarge, type Head } from './format.ts';

const DEEPEST = 12;
/** Metres. Views walk along the line for a distance, which a ring of shorter segments would never use up. */
const SHORTEST_IN_A_RING = 10;

const lists = z.record(z.string(), z.unknown());
const outline = z.object({ map: z.string(), chart: z.looseObject({ layout: lists, timetable: lists }) });

export function readHead(value: unknown): Head {
  checkBulk(value, DEEPEST);

  const { data: head } = outline.safeParse(value);
  if (!head) throw corrupt('it has no chart');

  const { data, error } = chartFormat(countsIn(head.chart)).safeParse(head.chart);
  if (error) throw corrupt(`its chart is wrong at ${error.issues[0].path.join('.')}`);

  const chart = data as unknown as Chart;
  if (hasTightRing(chart.layout)) throw corrupt('its track runs round in a ring of no length');

  return { map: head.map, chart };
}

export function countsIn(chart: { layout: object; timetable: object }): Counts {
  const all: Record<string, unknown> = { ...chart, ...chart.timetable, ...chart.layout };
  const count = (things: string): number => (Array.isArray(all[things]) ? all[things].length : 0);

  return (things) => (things === 'courses' ? 2 * count('segments') : count(things));
}

/** This also holds for whatever the chart's format does not name. */
function checkBulk(value: unknown, depth: number): void {
  if (typeof value === 'string' && value.length > LONGEST_TEXT)
    throw tooLarge(`its chart has a text of over ${LONGEST_TEXT} characters`);
  if (typeof value !== 'object' || value === null) return;

  const inside = Object.values(value);

  if (depth === 0) throw corrupt('its chart is nested too deeply');
  if (inside.length > MOST_RECORDS) throw tooLarge(`its chart has a list of over ${MOST_RECORDS} things`);

  for (const each of inside) checkBulk(each, depth - 1);
}

function coursesAfter(end: CourseEnd): number[] {
  if (end.kind === 'facing') return [end.normal, end.reverse];

  return 'next' in end ? [end.next] : [];
}

/** Takes away short courses that no other leads to, until none is left or only rings are. */
function hasTightRing(layout: Layout): boolean {
  const onward = layout.ends.map((end, course) =>
    lengthOf(layout, course) < SHORTEST_IN_A_RING ? coursesAfter(end) : [],
  );
  const waysIn = onward.map(() => 0);

  for (const next of onward.flat()) waysIn[next]++;

  const taken = [...waysIn.keys()].filter((course) => waysIn[course] === 0);

  for (const course of taken) taken.push(...onward[course].filter((next) => --waysIn[next] === 0));

  return taken.length < onward.length;
}
