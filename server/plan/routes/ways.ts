/** The steps that every search of the layout is made of. */

import { lengthOf, otherLie, runsWithTraffic, segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout, type Line, type Signal } from '../../../shared/layout.ts';
import { spend } from '../effort.ts';
import type { Setting } from '../tables.ts';
import { indexOf } from './layout-index.ts';

/** The effort of a step, with what a search does at each. */
const STEP = 60;

/** One way on from the end of a course, with the points that it takes, if any. */
export interface Step {
  course: number;
  setting?: Setting;
  facing: boolean;
}

/** The left-hand way comes first, which is the order that routes are lettered in. */
export function stepsFrom(layout: Layout, course: number): Step[] {
  const end = layout.ends[course];

  spend(STEP);

  switch (end.kind) {
    case 'plain':
      return [{ course: end.next, facing: false }];
    case 'trailing':
      return [{ course: end.next, setting: { points: end.points, lie: end.lie }, facing: false }];
    case 'facing': {
      const normal: Step = { course: end.normal, setting: { points: end.points, lie: 'N' }, facing: true };
      const reverse: Step = { course: end.reverse, setting: { points: end.points, lie: 'R' }, facing: true };
      const { fromRow, toRow } = layout.segments[segmentOf(end.reverse)];

      // Whichever way it is taken, a link that rises towards the right of the plan leads off to the left.
      return toRow < fromRow ? [reverse, normal] : [normal, reverse];
    }
    case 'edge':
    case 'buffer':
    case 'overrun':
      return [];
  }
}

export const settingsOf = (steps: Step[]): Setting[] => distinct(steps.flatMap((step) => step.setting ?? []));
export const coursesOf = (steps: Step[]): number[] => steps.map((step) => step.course);
export const inverse = ({ points, lie }: Setting): Setting => ({ points, lie: otherLie(lie) });

export function includesSetting(settings: Setting[], { points, lie }: Setting): boolean {
  spend(5 + settings.length);

  return settings.some((other) => other.points === points && other.lie === lie);
}

export const clash = (a: Setting[], b: Setting[]): boolean => a.some((it) => includesSetting(b, inverse(it)));

export const distinct = (settings: Setting[]): Setting[] =>
  settings.filter((setting, index) => !includesSetting(settings.slice(0, index), setting));

/** The settings, with all that follows from points that lock other points. */
export function withRequired(layout: Layout, settings: Setting[]): Setting[] {
  const all = [...settings];

  for (const setting of all) {
    const follows = setting.lie === 'R' ? [...layout.points[setting.points].requires] : [];

    for (const points of indexOf(layout).requiring[setting.points]) {
      if (includesSetting(layout.points[points].requires, inverse(setting)))
        follows.push({ points, lie: 'N' });
    }
    for (const next of follows) if (!includesSetting(all, next)) all.push(next);
  }

  return all;
}

export const lineOf = (layout: Layout, course: number): Line =>
  layout.lines[layout.segments[segmentOf(course)].line];

export const signalOn = (layout: Layout, course: number): Signal | undefined =>
  layout.signalAt[course] === NONE ? undefined : layout.signals[layout.signalAt[course]];

export const totalLength = (layout: Layout, courses: number[]): number =>
  courses.reduce((sum, course) => sum + lengthOf(layout, course), 0);

/** Those that a train on these courses would occupy. */
export function tracksOf(layout: Layout, courses: number[]): number[] {
  const tracks = courses
    .filter((course) => lengthOf(layout, course) > 0)
    .map((course) => trackOf(layout, course));

  return [...new Set(tracks)].filter((track) => track !== NONE);
}

/** Whether a train can be on it unseen. */
export const isGap = (layout: Layout, course: number): boolean =>
  trackOf(layout, course) === NONE && lengthOf(layout, course) > 0;

export const holdsPoints = (layout: Layout, track: number): boolean =>
  track !== NONE &&
  layout.tracks[track].segments.some((segment) =>
    [segment * 2, segment * 2 + 1].some((course) => layout.ends[course].kind === 'trailing'),
  );

/** A main route or its overlap runs against a line's direction only through points. */
export function openToMainMoves(layout: Layout, course: number): boolean {
  const { link, length, track } = layout.segments[segmentOf(course)];

  return link || length === 0 || runsWithTraffic(layout, course) || holdsPoints(layout, track);
}

/** The platforms whose stopping marks lie on these courses, in order. */
export const platformsAlong = (layout: Layout, courses: number[]): number[] =>
  courses.flatMap((course) => indexOf(layout).platforms.get(course) ?? []);
