/** What a signal engineer would query about a level crossing. */

import { runsWithTraffic } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { mph } from '../../../shared/units.ts';
import type { Design } from '../design.ts';
import { isStopSignal } from '../layout/markers.ts';

/** Metres from a protecting signal to the road, and from a box to its gates. */
const PROTECTING = { least: 25, most: 600 };
const IN_VIEW = 100;

const HALF_BARRIERS = { speed: mph(100), lines: 2 };

type Warn = (fault: string, remedy: string) => void;

export function warnOfCrossings(design: Design): void {
  design.plan.crossings.forEach(({ id, kind, source }, index) => {
    const warn: Warn = (fault, remedy) => design.problems.warn(source, `Crossing ${id} ${fault}.`, remedy);

    if (kind === 'half-barriers') warnOfHalfBarriers(design, index, warn);
    else warnOfInterlocked(design, index, warn);
  });
}

function warnOfInterlocked({ layout, tables }: Design, index: number, warn: Warn): void {
  const { kind, position, box, spots } = layout.crossings[index];
  const away = (it: { position: number }) => Math.round(Math.abs(it.position - position));
  const entrances = new Set(
    tables.crossings[index].lockedBy.map(({ route }) => tables.routes[route].entrance),
  );

  for (const signal of [...entrances].map((it) => layout.signals[it])) {
    if (away(signal) < PROTECTING.least || away(signal) > PROTECTING.most)
      warn(
        `is ${away(signal)} m beyond signal ${signal.id}, which protects it`,
        `Keep that between ${PROTECTING.least} m and ${PROTECTING.most} m.`,
      );
  }
  if (kind === 'gated' && away(layout.boxes[box]) > IN_VIEW)
    warn(
      `is ${away(layout.boxes[box])} m from ${layout.boxes[box].id}, too far to work its gates by eye`,
      `Bring the box within ${IN_VIEW} m.`,
    );
  if (spots.some(({ segment }) => layout.segments[segment].track === NONE))
    warn('has no track circuit to hold it closed under a train', 'Cover it with a track.');
}

function warnOfHalfBarriers({ layout, tables }: Design, index: number, warn: Warn): void {
  const { spots } = layout.crossings[index];
  const approaches = tables.crossings[index].approaches.filter(({ course }) =>
    runsWithTraffic(layout, course),
  );
  const isWithin = ({ course, offset }: { course: number; offset: number }) =>
    approaches.some((it) => it.course === course && it.strikeIn < offset && offset < it.distance);
  const signal = layout.signals.find(
    (it) =>
      isStopSignal(it) &&
      it.type !== 'auto' &&
      isWithin({ course: it.course, offset: layout.segments[it.course >> 1].length }),
  );
  const platform = layout.platforms.find(({ marks }) => marks.some(isWithin));
  const edge = layout.edges.find(({ entries }) =>
    approaches.some(({ course, strikeIn }) => strikeIn === 0 && entries.includes(course)),
  );
  const stop = signal ? `signal ${signal.id}` : platform && layout.stations[platform.station].name;

  if (spots.length > HALF_BARRIERS.lines)
    warn(`takes half barriers over ${spots.length} lines, where two is the most`, 'Write "kind: cctv".');
  if (spots.some(({ segment }) => layout.segments[segment].speed > HALF_BARRIERS.speed))
    warn('has half barriers on a line of over 100 mph', 'Lower the speed, or write "kind: cctv".');
  if (edge)
    warn(`is too near ${edge.name} to close before a train from there reaches it`, 'Lengthen the line.');
  if (stop) warn(`stays closed for as long as a train stands at ${stop}`, 'Move it further from there.');
}
