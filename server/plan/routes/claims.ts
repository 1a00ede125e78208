/** Divides a way into the claims that lock it, and finds which claims oppose which. */

import { lengthOf, opposite, segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { spend } from '../effort.ts';
import type { Claim, Overlap, Route, Section, Setting } from '../tables.ts';
import { foulTracks, sidesOf, simplify } from './flanks.ts';
import {
  coursesOf,
  distinct,
  includesSetting,
  inverse,
  settingsOf,
  totalLength,
  tracksOf,
  withRequired,
  type Step,
} from './ways.ts';

/** One section for each track, and `sectionOf` each step. */
export function divideIntoSections(
  layout: Layout,
  steps: Step[],
): { sections: Section[]; sectionOf: number[] } {
  const sections: Section[] = [];
  const sectionOf: number[] = [];

  for (const { course } of steps) {
    const track = trackOf(layout, course);
    const last = sections.at(-1);
    const noLength = lengthOf(layout, course) === 0;

    // No train can stand on a segment of no length, so it goes with its neighbour whatever its own track.
    if (last && totalLength(layout, last.courses) === 0) {
      last.track = track;
    } else if (!last || (last.track !== track && !noLength)) {
      sections.push(Object.assign(emptyClaim('section', sections.length), { track }));
    }

    sections.at(-1)!.courses.push(course);
    sectionOf.push(sections.length - 1);
  }

  steps.forEach(({ setting, facing }, index) => {
    // Points belong to the track that holds their legs.
    const section = sections[sectionOf[facing ? index : Math.max(0, index - 1)]];
    if (setting) section.points = distinct([...section.points, setting]);
  });

  for (const section of sections) section.flank = requiredBy(layout, section.points);

  return { sections, sectionOf };
}

/** `before` is the exit signal's course; `tracks` and `fixed` are the route's own. */
export function overlapClaims(
  layout: Layout,
  before: number,
  ways: Step[][],
  route: { tracks: number[]; fixed: Setting[] },
): Overlap[] {
  return ways.map((steps, index) => {
    const courses = coursesOf(steps);
    const points = settingsOf(steps);
    const tracks = tracksOf(layout, courses);
    const foul = sidesOf(layout, before, steps).flatMap((side) => foulTracks(layout, side));
    const hinges = settingsOf(steps.filter((step) => step.facing))
      .filter((setting) => ways.some((other) => includesSetting(settingsOf(other), inverse(setting))))
      .map((setting) => setting.points);

    return Object.assign(emptyClaim('overlap', index), {
      courses,
      points,
      flank: requiredBy(layout, points),
      length: totalLength(layout, courses),
      tracks,
      foulTracks: simplify(foul, [...route.tracks, ...tracks], [...route.fixed, ...points]),
      hinges,
    });
  });
}

/** Add to it, never spread it: each copy would have a shape of its own, and the interlocking would read them slowly. */
function emptyClaim(kind: Claim['kind'], index: number): Claim {
  return { route: NONE, kind, index, courses: [], points: [], flank: [], opposing: [] };
}

function requiredBy(layout: Layout, points: Setting[]): Setting[] {
  return withRequired(layout, points).filter((setting) => !includesSetting(points, setting));
}

export const claimsOf = (route: Route): Claim[] => [...route.sections, ...route.overlaps];

export function findOpposing(layout: Layout, routes: Route[]): void {
  const claims = routes.flatMap(claimsOf);
  const over: Claim[][] = layout.ends.map(() => []);
  const crossing: number[][] = layout.segments.map(() => []);

  for (const claim of claims) for (const course of claim.courses) over[course].push(claim);

  for (const { roads } of layout.diamonds) {
    crossing[roads[0].segment].push(roads[1].segment * 2, roads[1].segment * 2 + 1);
    crossing[roads[1].segment].push(roads[0].segment * 2, roads[0].segment * 2 + 1);
  }

  for (const claim of claims) {
    const against = claim.courses.flatMap((course) => [opposite(course), ...crossing[segmentOf(course)]]);

    spend(20 * against.reduce((sum, course) => sum + over[course].length, 0));
    claim.opposing = [...new Set(against.flatMap((course) => over[course]))].filter(
      (other) => other.route !== claim.route,
    );
  }
}
