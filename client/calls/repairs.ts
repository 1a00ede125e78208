/** What a box can send the technician to, and how his jobs stand. */

import type { Chart } from '../../shared/chart.ts';
import { trackOf } from '../../shared/courses.ts';
import type { Equipment } from '../../shared/faults.ts';
import { otherEnd, sectionOf } from '../../shared/frames.ts';
import { seconds } from '../../shared/units.ts';
import type { Observed, Session } from '../net/session.ts';
import { hazardInWords } from '../scene/hazards.ts';
import { boxesAlong } from './directory.ts';

export interface Reportable {
  group: string;
  name: string;
  equipment: Equipment;
}

export function reportablesIn({ chart, observed }: Session, box: number): Reportable[] {
  const { layout, timetable } = chart;
  const own = <Item extends { box: number }>(items: Item[]) => items.filter((item) => item.box === box);
  const entry = (group: string, name: string, kind: Exclude<Equipment['kind'], 'mains'>, id: string) => ({
    group,
    name,
    equipment: { kind, id },
  });

  return [
    ...observed.hazards
      .filter(({ kind }) => kind === 'obstruction')
      .map((hazard) => entry('Obstructions', hazardInWords(layout, hazard), 'hazard', hazard.id)),
    ...tracksIn(chart, box).map(({ id }) => entry('Track circuits', `Track ${id}`, 'track', id)),
    ...own(layout.points).map(({ id }) => entry('Points', `Points ${id}`, 'points', id)),
    ...own(layout.signals).map(({ id }) => entry('Signals', `Signal ${id}`, 'signal', id)),
    ...own(layout.crossings).map(({ id }) => entry('Level crossings', `${id} crossing`, 'crossing', id)),
    ...chart.sectionEnds.flatMap((each, end) => {
      const far = layout.boxes[chart.sectionEnds[otherEnd(end)].box].name;
      const { id } = chart.sections[sectionOf(end)];

      return each.box === box ? entry('Instruments', `Block to ${far}`, 'section', id) : [];
    }),
    ...timetable.workings.flatMap(({ headcode }, working) => {
      const { box: over, train } = observed.workings[working];

      return over === box ? entry('Trains', `Train ${headcode}`, 'train', train) : [];
    }),
    ...own(layout.remotes).map(({ id }) => entry('Remote interlockings', `Link to ${id}`, 'remote', id)),
    { group: 'Power', name: 'Mains supply', equipment: { kind: 'mains' } },
  ];
}

/** A track belongs to no box, so these are the ones on the way to or from its signals. */
function tracksIn(chart: Chart, box: number): Chart['layout']['tracks'] {
  const { layout, routes } = chart;
  const courses = [
    ...routes.filter((route) => boxesAlong(chart, route).includes(box)).flatMap((route) => route.courses),
    ...layout.signals.filter((signal) => signal.box === box).map((signal) => signal.course),
  ];
  const tracks = new Set(courses.map((course) => trackOf(layout, course)));

  return layout.tracks.filter((_, track) => layout.boxes.length === 1 || tracks.has(track));
}

export function jobsIn({ jobs, tick }: Observed, box: number): { name: string; state: string }[] {
  return jobs
    .filter((job) => job.box === box)
    .map(({ name, arrivesAt }) => ({
      name: name.charAt(0).toUpperCase() + name.slice(1),
      state: arrivesAt > tick ? `there in ${Math.ceil((arrivesAt - tick) / seconds(60))} min` : 'at work',
    }));
}
