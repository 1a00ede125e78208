/** Places what lies between the rails or beside them: AWS magnets, TPWS loops, restriction boards, catch points. */

import { courseAfter, lengthOf, opposite, segmentOf } from '../../../shared/courses.ts';
import { NONE, type Layout, type Marker, type Side, type Signal } from '../../../shared/layout.ts';
import { areBlockStations } from '../../../shared/slots.ts';
import { mph } from '../../../shared/units.ts';
import { brakingDistance } from '../braking-distance.ts';
import type { Plan } from '../plan.ts';
import { PRACTICES } from '../practices.ts';
import { reaching, type Trackwork } from './trackwork.ts';

const MAGNET_DISTANCE = 183;

/** How far in rear each overspeed loop lies, and the speed above which it trips a train. */
const SIGNAL_LOOP = { distance: 300, speed: mph(50) };
const BUFFER_LOOP = { distance: 55, speed: mph(12.5) };

/** A buffer stop this near a platform's end is the platform's own. */
const PLATFORM_END = 30;
const LEAST_WARNING = 200;

interface Place {
  course: number;
  offset: number;
}

/**
 * Whether trains go from one signal to the other by block instrument. A panel has one towards a lever frame on a
 * one-way line, unless an automatic signal there shows that track circuits do the work.
 */
export function isBlockBetween(layout: Layout, from: Signal | undefined, to: Signal | undefined): boolean {
  if (!from || !to || from.box === to.box) return false;
  if (from.semaphore === to.semaphore) return from.semaphore || areBlockStations(layout, from, to);

  return from.type === 'main' && to.type === 'main' && layout.lines[to.line].direction !== 'both';
}

export const isStopSignal = ({ type }: { type: string }): boolean => type === 'main' || type === 'auto';

export function placeMarkers(plan: Plan, work: Trackwork, layout: Layout): void {
  const markers = [
    ...(PRACTICES[plan.practice].aws ? magnets(plan, layout) : []),
    ...(plan.tpws ? loops(layout) : []),
    ...boards(plan, work, layout),
    ...catchPoints(plan, work),
    ...detectors(plan, work),
  ];

  for (const marker of markers.sort((a, b) => a.offset - b.offset))
    layout.markersOn[marker.course].push(marker);
}

const endOf = (layout: Layout, course: number): Place => ({ course, offset: lengthOf(layout, course) });

function magnets(plan: Plan, layout: Layout): Marker[] {
  return plan.signals.flatMap((fitted, signal) => {
    const canCaution =
      fitted.type === 'distant' ||
      (isStopSignal(fitted) &&
        !layout.signals[signal].semaphore &&
        (fitted.aspects > 2 || !leadsOnlyToDistant(layout, signal)));
    if (!fitted.aws || !canCaution) return [];

    return before(layout, endOf(layout, layout.signals[signal].course), MAGNET_DISTANCE).map(
      (place): Marker => ({ kind: 'magnet', signal, ...place }),
    );
  });
}

/** Whether plain line takes a train on to a distant or an edge. Otherwise even a two-aspect signal may show yellow. */
function leadsOnlyToDistant(layout: Layout, signal: number): boolean {
  for (let { course } = layout.signals[signal]; ;) {
    const end = layout.ends[course];
    if (end.kind !== 'plain' && end.kind !== 'trailing') return end.kind === 'edge';

    course = end.next;
    const next = layout.signals[layout.signalAt[course]];
    if (next && (next.type === 'distant' || isStopSignal(next))) return next.type === 'distant';
  }
}

function loops(layout: Layout): Marker[] {
  const overspeed = (course: number, signal: number, { distance, speed }: typeof SIGNAL_LOOP) =>
    before(layout, endOf(layout, course), distance).map((place): Marker => ({
      kind: 'overspeed',
      signal,
      speed,
      ...place,
    }));

  const endsPlatform = (course: number) => {
    const { line, from, to } = layout.segments[segmentOf(course)];
    const position = course & 1 ? from : to;

    return layout.platforms.some(
      (it) =>
        it.line === line &&
        !layout.stations[it.station].yard &&
        Math.min(Math.abs(it.from - position), Math.abs(it.to - position)) <= PLATFORM_END,
    );
  };

  return [
    ...layout.signals.flatMap(({ type, course }, signal): Marker[] =>
      type === 'main'
        ? [
            { kind: 'train-stop', signal, ...endOf(layout, course) },
            ...overspeed(course, signal, SIGNAL_LOOP),
          ]
        : [],
    ),
    ...layout.ends.flatMap(({ kind }, course) =>
      kind === 'buffer' && endsPlatform(course) ? overspeed(course, NONE, BUFFER_LOOP) : [],
    ),
  ];
}

/** A warning board at braking distance, with a magnet before it; a speed board at the start; a T at the end. */
function boards(plan: Plan, work: Trackwork, layout: Layout): Marker[] {
  return plan.lines.flatMap(({ restrictions, direction }, line) => {
    const headings: Side[] = direction === 'both' ? ['right', 'left'] : [direction];

    return restrictions.flatMap(({ from, to, speed }) =>
      headings.flatMap((heading): Marker[] => {
        const start = reaching(work, line, heading === 'right' ? from : to, heading);
        const end = reaching(work, line, heading === 'right' ? to : from, heading);
        const lineSpeed = layout.segments[segmentOf(start.course)].speed;
        const warning = Math.max(LEAST_WARNING, brakingDistance(lineSpeed, 0) - brakingDistance(speed, 0));
        const back = (distance: number) => before(layout, start, distance, () => false);

        return [
          ...(PRACTICES[plan.practice].aws ? back(warning + MAGNET_DISTANCE) : []).map((place): Marker => ({
            kind: 'magnet',
            signal: NONE,
            ...place,
          })),
          ...back(warning).map((place): Marker => ({ kind: 'board', board: 'warning', speed, ...place })),
          { kind: 'board', board: 'speed', speed, ...start },
          { kind: 'board', board: 'termination', speed, ...end },
        ];
      }),
    );
  });
}

function catchPoints(plan: Plan, work: Trackwork): Marker[] {
  return plan.catchPoints.map((at) => {
    const line = plan.lines.findIndex(({ id }) => id === at.line);
    const runningBack = plan.lines[line].direction === 'right' ? 'left' : 'right';

    return { kind: 'catch-points', ...reaching(work, line, at.position, runningBack) };
  });
}

function detectors(plan: Plan, work: Trackwork): Marker[] {
  return plan.detectors.flatMap((at) => {
    const line = plan.lines.findIndex(({ id }) => id === at.line);
    const { direction } = plan.lines[line];
    const headings: Side[] = direction === 'both' ? ['right', 'left'] : [direction];

    return headings.map((heading): Marker => ({
      kind: 'hot-box-detector',
      ...reaching(work, line, at.position, heading),
    }));
  });
}

/** In rear of another signal, or of facing points, are trains that are not making for the same place. */
const isShared = (layout: Layout, course: number): boolean =>
  layout.ends[course].kind === 'facing' ||
  (layout.signalAt[course] !== NONE && isStopSignal(layout.signals[layout.signalAt[course]]));

/** The place so far back on each line that leads here, or nearer rather than go back on to a course that `bars` it. */
function before(layout: Layout, { course, offset }: Place, distance: number, bars = isShared): Place[] {
  if (distance <= offset) return [{ course, offset: offset - distance }];

  const behind = new Set([
    courseAfter(layout, opposite(course), () => 'N'),
    courseAfter(layout, opposite(course), () => 'R'),
  ]);
  const ways = [...behind].filter((way) => way !== NONE).map(opposite);
  if (ways.length === 0 || ways.some((way) => bars(layout, way))) return [{ course, offset: 0 }];

  return ways.flatMap((way) => before(layout, endOf(layout, way), distance - offset, bars));
}
