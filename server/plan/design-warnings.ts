/** What a signal engineer would query on a plan that nevertheless works. */

import { headingOf, lengthOf, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout } from '../../shared/layout.ts';
import { mph, toMph } from '../../shared/units.ts';
import { brakingDistance, USUAL_BRAKING } from './braking-distance.ts';
import { warnOfCrossings } from './crossings/warnings.ts';
import type { Design } from './design.ts';
import { spend } from './effort.ts';
import { warnOfFrames } from './frames/warnings.ts';
import { isStopSignal } from './layout/markers.ts';
import type { Plan } from './plan.ts';
import { PRACTICES } from './practices.ts';
import type { Problems } from './problems.ts';
import { isGap, lineOf, platformsAlong, totalLength } from './routes/ways.ts';
import { warnOfSharedTracks } from './shared-tracks.ts';
import type { Route, Tables } from './tables.ts';

const MOST_SPACING = 1.5;
const GRACE = 0.01;

/** Below this speed any practical spacing is more than one and a half times the braking distance. */
const SPACED_FOR_SPEED = mph(60);
const LEAST_SPUR = 46;

/** A signal that trains approach no faster than this, as in a terminal platform, needs no more overlap than a spur. */
const CRAWLING = mph(15);

export function warnOfDesign(plan: Plan, layout: Layout, tables: Tables, problems: Problems): void {
  const design = { plan, layout, tables, problems };

  layout.signals.forEach((signal, index) => {
    if (isStopSignal(signal)) warnOfSpacing(design, index);
    if (isStopSignal(signal) || signal.type === 'shunt') warnOfRoutes(design, index);
  });
  warnOfPlatforms(design);
  warnOfSharedTracks(design);
  warnOfFrames(design);
  warnOfCrossings(design);
}

/** A way from the first caution to a red signal. */
interface Warning {
  caution: number;
  courses: number[];
}

function warningsOf({ layout, tables }: Design, signal: number): Warning[] {
  const leadingIn = (to: number): Route[] =>
    tables.routesTo[layout.exitAt[layout.signals[to].course]]
      .map((route) => tables.routes[route])
      .filter((route) => route.class === 'main' && route.release.kind === 'free');

  function fromDistant(route: Route, onward: number[]): Warning[] {
    const [caution] = route.distants;
    const courses = route.courses.slice(route.courses.indexOf(layout.signals[caution].course) + 1);

    return [{ caution, courses: [...courses, ...onward] }];
  }

  function back(to: number, onward: number[], places: number): Warning[] {
    return leadingIn(to).flatMap((route) => {
      if (route.distants.length > 0) return fromDistant(route, onward);
      if (route.entrance === NONE) return [];

      spend(100 + 5 * onward.length);

      const courses = [...route.courses, ...onward];
      const { aspects } = layout.signals[route.entrance];
      const own = [{ caution: route.entrance, courses }];
      if (aspects === 2) {
        const earlier = places < 4 ? back(route.entrance, courses, places + 1) : [];
        return earlier.length > 0 ? earlier : own;
      }
      if (places > 1 || aspects === 3) return own;

      // On a four-aspect line the double yellow comes first; a driver who starts from here needs no warning.
      return back(route.entrance, courses, places + 1).map((it) =>
        layout.signals[it.caution].aspects === 4 || layout.signals[it.caution].type === 'distant'
          ? it
          : own[0],
      );
    });
  }

  return back(signal, [], 1);
}

function warnOfSpacing(design: Design, signal: number): void {
  const { plan, layout, problems } = design;
  const { id, source } = plan.signals[signal];

  // In Indian practice the distants, not the home, warn of a starter at red, and stand at set distances.
  // A semaphore distant serves all of its box's signals, and is spaced for the first.
  const spacedForSpeed =
    PRACTICES[plan.practice].divergence === 'approach-release' && !layout.signals[signal].semaphore;

  for (const { caution, courses } of warningsOf(design, signal)) {
    const distance = totalLength(layout, courses);
    const speed = speedAtCaution(layout, layout.signals[caution].course, courses);
    const needed = brakingDistance(speed, meanGradient(layout, courses));
    const stands = `Signal ${id} is ${Math.round(distance)} m from its first caution, signal ${layout.signals[caution].id},`;
    const braking = `braking distance of ${Math.round(needed)} m at ${Math.round(toMph(speed))} mph`;

    if (distance < needed * (1 - GRACE) && (spacedForSpeed || layout.signals[caution].type === 'distant')) {
      problems.warn(
        source,
        `${stands} closer than the ${braking}.`,
        'Space them out, add an aspect, or lower the speed.',
      );
      return;
    }
    if (distance > needed * MOST_SPACING * (1 + GRACE) && speed >= SPACED_FOR_SPEED && spacedForSpeed) {
      problems.warn(
        source,
        `${stands} too far apart: over one and a half times the ${braking}.`,
        'Bring them closer, or use fewer aspects, so that a driver does not forget the caution.',
      );
      return;
    }
  }
}

/** The limit at the caution, unless a train must already be slower there for a limit further on. */
function speedAtCaution(layout: Layout, caution: number, courses: number[]): number {
  let speed = layout.segments[segmentOf(caution)].speed;
  let distance = 0;

  for (const course of courses) {
    speed = Math.min(
      speed,
      Math.sqrt(layout.segments[segmentOf(course)].speed ** 2 + 2 * USUAL_BRAKING * distance),
    );
    distance += lengthOf(layout, course);
  }

  return speed;
}

function meanGradient(layout: Layout, courses: number[]): number {
  const rise = courses.reduce((sum, course) => {
    const { gradient, length } = layout.segments[segmentOf(course)];

    return sum + (headingOf(course) === 'right' ? gradient : -gradient) * length;
  }, 0);

  return rise / Math.max(1, totalLength(layout, courses));
}

function warnOfRoutes({ plan, layout, tables, problems }: Design, signal: number): void {
  const { id, source } = plan.signals[signal];
  const routes = tables.routesFrom[signal].map((route) => tables.routes[route]);
  const main = routes.filter((route) => route.class === 'main');
  const full = plan.overlap ?? PRACTICES[plan.practice].overlap;

  if (routes.length === 0) {
    problems.warn(
      source,
      `No route leads from signal ${id}.`,
      'Check which way it faces, and the direction of its line.',
    );
  }
  if (
    !layout.signals[signal].semaphore &&
    routes.some((route) => route.sections[0].track === route.berth && route.berth !== NONE)
  ) {
    problems.warn(
      source,
      `Signal ${id} stands in the middle of track ${layout.tracks[routes[0].berth].id}, so it cannot prove the line just beyond it.`,
      'End one track and start the next at the signal.',
    );
  }

  for (const route of main) {
    const gap = route.courses.find((course) => isGap(layout, course) && !lineOf(layout, course).siding);
    const exit = layout.signals[layout.exits[route.exit].signal];
    const { semaphore, box } = layout.signals[signal];

    if (semaphore && exit && exit.box !== box && route.distants.length === 0) {
      problems.warn(
        source,
        `Route ${route.id} leads from a semaphore to signal ${exit.id} of another box, with no distant to warn of it.`,
        'Add a distant at braking distance.',
      );
    }
    if (gap !== undefined && route.block === NONE) {
      const { from, to } = layout.segments[segmentOf(gap)];
      problems.warn(
        source,
        `Route ${route.id} runs over ${lineOf(layout, gap).id}@${from}..${to}, where no track circuit would show a train.`,
        'Cover it with a track.',
      );
    }

    const crawling = layout.segments[segmentOf(route.courses.at(-1)!)].speed <= CRAWLING * (1 + GRACE);
    const short = route.overlaps.find(({ length, courses }) => {
      const { kind } = layout.ends[courses.at(-1)!];
      const least = kind === 'overrun' || crawling ? Math.min(full, LEAST_SPUR) : full;

      return (kind === 'buffer' || kind === 'overrun') && length < least;
    });
    if (short) {
      problems.warn(
        source,
        `Route ${route.id} has a short overlap: ${Math.round(short.length)} m to the end of the line, where ${full} m is usual.`,
        `Lengthen the line, or move signal ${layout.exits[route.exit].id} back.`,
      );
    }
  }
}

function warnOfPlatforms({ plan, layout, tables, problems }: Design): void {
  const reached = new Set(tables.routes.flatMap((route) => platformsAlong(layout, route.courses)));

  plan.stations
    .flatMap(({ name, platforms }) => platforms.map((platform) => ({ ...platform, name })))
    .forEach(({ source, id, name }, platform) => {
      if (reached.has(platform)) return;

      problems.warn(
        source,
        `Platform ${id} at ${name} is unreachable: no route leads to it.`,
        'Join its line to the rest with points, and signal the way in.',
      );
    });
}
