/** Turns a checked plan into the layout. */

import { courseAfter, courseOf, opposite, runsWithTraffic, segmentOf } from '../../../shared/courses.ts';
import { NONE, type Layout, type Side, type Signal } from '../../../shared/layout.ts';
import { siteCrossings } from '../crossings/siting.ts';
import type { At, Plan } from '../plan.ts';
import { PRACTICES } from '../practices.ts';
import type { Problems } from '../problems.ts';
import { checkForCircuit } from './circuits.ts';
import { findDiamonds } from './diamonds.ts';
import { drawingOf } from './drawing.ts';
import { addExits } from './exits.ts';
import { resolveLinks } from './links.ts';
import { isStopSignal, placeMarkers } from './markers.ts';
import { addRemotes } from './remotes.ts';
import { layTrack, reaching, type Trackwork } from './trackwork.ts';
import { assignZones } from './zones.ts';

/** How far short of the end of its platform, or of a signal on it, a train stops. */
const STOP_SHORT = 10;

export function buildLayout(plan: Plan, problems: Problems): Layout {
  const links = resolveLinks(plan, problems);
  const work = layTrack(plan, links);
  const drawing = drawingOf(plan, work, problems);
  const hasEdge = (line: string) => plan.edges.some((edge) => edge.ends.some((end) => end.line === line));

  const layout: Layout = {
    name: plan.name,
    description: plan.description,
    practice: plan.practice,
    overlap: plan.overlap ?? PRACTICES[plan.practice].overlap,
    ...(!plan.flankProtection && { openFlanks: true }),
    lines: plan.lines.map(({ id, ownId = id, row, from, to, direction, siding, permissive, tracks }) => {
      return {
        id,
        name: ownId.replaceAll(/[-_]+/g, ' '),
        row,
        from,
        to,
        direction,
        permissive,
        siding: siding ?? (tracks.length === 0 && !hasEdge(id)),
      };
    }),
    segments: work.segments,
    ends: work.ends,
    signalAt: work.ends.map(() => NONE),
    exitAt: work.ends.map(() => NONE),
    markersOn: work.ends.map(() => []),
    tracks: work.tracks,
    turnouts: work.turnouts,
    points: [],
    diamonds: findDiamonds(plan, links, work, problems),
    signals: [],
    exits: [],
    edges: [],
    stations: [],
    platforms: [],
    boxes:
      plan.boxes.length > 0
        ? plan.boxes.map(({ id, name, kind, position }) => ({ id, name, kind, position }))
        : [{ id: 'panel', name: plan.name, kind: 'panel', position: middleOf(plan) }],
    crossings: [],
    remotes: [],
    scenery: plan.scenery,
    ...(drawing && { drawing }),
  };

  if (!checkForCircuit(work, layout, problems)) return layout;

  addLineEnds(plan, work, layout);
  addPoints(plan, work, layout, problems);
  addSignals(plan, work, layout);
  addStations(plan, work, layout);
  addExits(layout);
  addRemotes(plan, layout, problems);
  placeMarkers(plan, work, layout);
  layout.crossings = siteCrossings(plan, layout, problems);

  return layout;
}

const middleOf = ({ lines }: Plan): number =>
  (Math.min(...lines.map(({ from }) => from)) + Math.max(...lines.map(({ to }) => to))) / 2;

const lineIndex = (plan: Plan, id: string): number => plan.lines.findIndex((line) => line.id === id);

function boxAt(plan: Plan, { line, position }: At): number {
  const distances = plan.boxes.map((box) =>
    box.lines.length > 0 && !box.lines.includes(line)
      ? Infinity
      : Math.max(0, box.from - position, position - box.to),
  );

  return Math.max(0, distances.indexOf(Math.min(...distances)));
}

function addLineEnds(plan: Plan, work: Trackwork, layout: Layout): void {
  function outwards(at: At): number {
    const line = lineIndex(plan, at.line);
    const along = work.alongLine[line];

    return at.position === plan.lines[line].from
      ? courseOf(along[0], 'left')
      : courseOf(along.at(-1)!, 'right');
  }

  for (const overrun of plan.overruns) layout.ends[outwards(overrun)] = { kind: 'overrun' };

  plan.edges.forEach(({ name, ends }, edge) => {
    const courses = ends.map(outwards);

    for (const course of courses) layout.ends[course] = { kind: 'edge', edge };
    layout.edges.push({ name, entries: courses.map(opposite).filter((it) => runsWithTraffic(layout, it)) });
  });
}

function addPoints(plan: Plan, work: Trackwork, layout: Layout, problems: Problems): void {
  const turnoutsOf: number[][] = work.worked.map(() => []);

  layout.turnouts.forEach(({ points }, turnout) => turnoutsOf[points].push(turnout));

  work.worked.forEach(({ plan: points }, index) => {
    const turnouts = turnoutsOf[index];
    const legs = turnouts.flatMap((turnout) => [
      layout.turnouts[turnout].normal,
      layout.turnouts[turnout].reverse,
    ]);
    const tracks = new Set(legs.map((leg) => layout.segments[segmentOf(leg)].track));
    tracks.delete(NONE);

    const requires = points.requires.flatMap(({ points: id, lie }) => {
      const other = work.worked.findIndex((link) => link.plan.id === id);
      if (other !== NONE) return [{ points: other, lie }];

      problems.error(
        points.source,
        `Points ${points.id} require ${id}, which has no blades to move.`,
        'Name points that join a line in mid-line.',
      );
      return [];
    });

    layout.points.push({
      id: points.id,
      box: boxAt(plan, points.joins[0]),
      turnouts,
      tracks: [...tracks],
      speed: points.speed,
      zone: 0,
      workedBy: points.workedBy,
      requires,
    });
  });

  assignZones(layout.points);
}

function addSignals(plan: Plan, work: Trackwork, layout: Layout): void {
  plan.signals.forEach(({ id, at, facing, type, aspects, replacement, yellow, callOn, shunt }, index) => {
    const line = lineIndex(plan, at.line);
    const { course } = reaching(work, line, at.position, facing);
    const box = boxAt(plan, at);
    const ways = plan.signals[index].ways?.map((way) =>
      way.map((name) => layout.points.findIndex((it) => it.id === name)),
    );

    layout.signalAt[course] = index;
    layout.signals.push({
      id,
      type,
      aspects,
      box,
      course,
      line,
      position: at.position,
      facing,
      replacement,
      semiAutomatic: plan.signals[index].semiAutomatic,
      yellow,
      callOn,
      shunt,
      semaphore: false,
      plunger: false,
      ...(ways && { ways }),
    });
  });

  for (const signal of layout.signals) {
    if (signal.type === 'distant') signal.box = boxWorking(layout, signal);
    signal.semaphore =
      layout.boxes[signal.box].kind === 'frame' && signal.type !== 'auto' && signal.type !== 'limit-of-shunt';
    if (signal.semaphore) signal.aspects = 2;
  }
}

/** A distant stands far out, so it goes with the stop signal that it warns of, wherever either is a frame's. */
function boxWorking(layout: Layout, distant: Signal): number {
  const after = (course: number) => courseAfter(layout, course, () => 'N');

  for (let course = after(distant.course); course !== NONE; course = after(course)) {
    const signal = layout.signals[layout.signalAt[course]];
    if (!signal || !isStopSignal(signal)) continue;

    return [signal, distant].some(({ box }) => layout.boxes[box].kind === 'frame') ? signal.box : distant.box;
  }

  return distant.box;
}

function addStations(plan: Plan, work: Trackwork, layout: Layout): void {
  plan.stations.forEach(({ name, yard, platforms }, station) => {
    const first = layout.platforms.length;

    for (const { id, line: lineId, from, to } of platforms) {
      const line = lineIndex(plan, lineId);
      const { direction } = plan.lines[line];
      const headings: Side[] = direction === 'both' ? ['right', 'left'] : [direction];
      const marks = headings.map((heading) =>
        reaching(work, line, stoppingPlace(layout, { line, from, to }, heading), heading),
      );

      layout.platforms.push({ id, station, line, from, to, marks });
    }

    layout.stations.push({ name, yard, platforms: platforms.map((_, index) => first + index) });
  });
}

/** The far end of the platform, or a starting signal that stands on its far half. */
function stoppingPlace(
  layout: Layout,
  platform: { line: number; from: number; to: number },
  heading: Side,
): number {
  const { line, from, to } = platform;
  const middle = (from + to) / 2;
  const signals = layout.signals
    .filter((signal) => signal.line === line && signal.facing === heading && signal.type !== 'distant')
    .map((signal) => signal.position);

  return heading === 'right'
    ? Math.max(
        middle,
        Math.min(to, ...signals.filter((position) => position > middle + STOP_SHORT)) - STOP_SHORT,
      )
    : Math.min(
        middle,
        Math.max(from, ...signals.filter((position) => position < middle - STOP_SHORT)) + STOP_SHORT,
      );
}
