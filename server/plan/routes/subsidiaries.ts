/** What warning, call-on and shunt routes prove and wait for, where that differs from a main route. */

import { runsWithTraffic, segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import { isStopSignal } from '../layout/markers.ts';
import type { PracticeRules } from '../practices.ts';
import type { Release, Route } from '../tables.ts';
import { nearlyStopped } from './approach.ts';
import { holdsPoints, lineOf, platformsAlong, signalOn, stepsFrom, tracksOf } from './ways.ts';

/** How long a train stands before a calling-on signal that proves no track will clear. */
const CALLING_ON_WAIT = seconds(120);

export function applySubsidiaryControls(layout: Layout, rules: PracticeRules, routes: Route[]): void {
  const permissive = new Set<number>();

  for (const route of routes) {
    if (route.class === 'warning') {
      route.release = onBerth(route, nearlyStopped(layout, layout.signals[route.entrance]));
    } else if (route.class === 'call-on') {
      for (const track of platformTracks(layout, route)) permissive.add(track);
      controlCallOn(layout, rules, route);
    }
  }

  for (const route of routes) if (route.class === 'shunt') controlShunt(layout, route, permissive);
}

function onBerth({ berth }: Route, ticks: number): Release {
  return berth === NONE ? { kind: 'free' } : { kind: 'berth', triggers: [{ track: berth, ticks }] };
}

/** From the first track beside the platform to the end of the route; with no platform, the last track. */
function platformTracks(layout: Layout, route: Route): number[] {
  const platforms = platformsAlong(layout, route.courses).map((platform) => layout.platforms[platform]);
  const first = route.courses.findIndex((course) => {
    const { line, link, from, to, track } = layout.segments[segmentOf(course)];
    const beside = platforms.some((it) => it.line === line && from < it.to && to > it.from);

    return beside && !link && !holdsPoints(layout, track);
  });

  return first === NONE ? route.provedTracks.slice(-1) : tracksOf(layout, route.courses.slice(first));
}

function controlCallOn(layout: Layout, rules: PracticeRules, route: Route): void {
  if (rules.callOn === 'failure') {
    route.provedTracks = [];
    route.flankTracks = [];
    route.release = onBerth(route, CALLING_ON_WAIT);
    return;
  }

  route.platformTracks = platformTracks(layout, route);
  route.provedTracks = route.provedTracks.filter((track) => !route.platformTracks.includes(track));
  route.release = onBerth(route, nearlyStopped(layout, layout.signals[route.entrance]));
}

function controlShunt(layout: Layout, route: Route, permissive: Set<number>): void {
  const isRunningLine = (track: number) =>
    !permissive.has(track) &&
    layout.tracks[track].segments.some((segment) => {
      const line = layout.lines[layout.segments[segment].line];

      return !line.siding && !line.permissive;
    });
  const courses = [...route.courses, ...onToMainSignal(layout, route.courses.at(-1)!)];

  route.provedTracks = tracksOf(layout, courses).filter(
    (track) => track !== route.berth && isRunningLine(track),
  );

  // A shunt's overlap is locked against other moves, but need not be clear.
  for (const overlap of route.overlaps) overlap.foulTracks = [];

  if (route.entrance !== NONE && isStopSignal(layout.signals[route.entrance]))
    route.release = onBerth(route, 0);
}

/** The line beyond a shunt signal as far as the next main one, unless points leave the way in doubt. */
function onToMainSignal(layout: Layout, exit: number): number[] {
  const courses: number[] = [];
  if (signalOn(layout, exit)?.type !== 'shunt' || lineOf(layout, exit).siding) return courses;

  for (let course = exit; ;) {
    const [step] = stepsFrom(layout, course);
    if (!step || !runsWithTraffic(layout, step.course)) return courses;
    if (holdsPoints(layout, trackOf(layout, step.course))) return courses;

    course = step.course;
    courses.push(course);

    const signal = signalOn(layout, course);
    if (signal && isStopSignal(signal)) return courses;
  }
}
