/** Builds one row of the control table from a path and a class. */

import type { RouteClass } from '../../../shared/chart.ts';
import { opposite, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import type { PracticeRules } from '../practices.ts';
import type { Route, Setting } from '../tables.ts';
import { surelyStopped } from './approach.ts';
import { divideIntoSections, overlapClaims } from './claims.ts';
import { foulTracks, protect, sidesOf, simplify, type Protection, type Side } from './flanks.ts';
import type { Path } from './paths.ts';
import {
  clash,
  coursesOf,
  distinct,
  includesSetting,
  settingsOf,
  signalOn,
  stepsFrom,
  totalLength,
  tracksOf,
  withRequired,
  type Step,
} from './ways.ts';

export interface Context {
  layout: Layout;
  rules: PracticeRules;
  /** The courses that any route runs over or starts from. */
  travelled: Set<number>;
}

export interface Draft {
  id: string;
  letter: string;
  entrance: number;
  class: RouteClass;
  block: number;
  path: Path;
  overlaps: Step[][];
}

/** What is left to the whole table to decide (release, indicator, approach locking) starts at its plainest. */
export function buildRoute(context: Context, draft: Draft): Route {
  const { layout, rules } = context;
  const { path } = draft;
  const courses = coursesOf(path.steps);
  const before = draft.entrance === NONE ? NONE : layout.signals[draft.entrance].course;
  const berth = before === NONE ? NONE : trackOf(layout, before);
  const tracks = tracksOf(layout, courses);
  const exit = layout.exits[path.exit];

  const { sections, sectionOf } = divideIntoSections(layout, path.steps);
  const sides = sidesOf(layout, before, path.steps);
  const { protections, overlaps, fixed } = protectWithOverlaps(context, draft, sides);
  const own = settingsOf(path.steps);

  protections.forEach(({ points }, index) => {
    const section = sections[sectionOf[sides[index].step]];

    // Points that the route runs over elsewhere are held here too, for as long as they protect this section.
    section.flank = distinct([
      ...section.flank,
      ...points.filter((it) => !includesSetting(section.points, it)),
    ]);
  });

  const converging = rules.provesFlankTracks && path.move === 'main' && draft.class !== 'call-on';
  const flankTracks = [
    ...sides.flatMap((side) => foulTracks(layout, side)),
    ...(converging ? protections.flatMap((protection) => protection.tracks) : []),
  ];

  const along = courses
    .slice(0, -1)
    .map((course, step) => ({ step, signal: layout.signalAt[course], course }));
  const ofType = (type: string) => along.filter(({ course }) => signalOn(layout, course)?.type === type);
  const distants = ofType('distant').map(({ signal }) => signal);
  const timeOn = (last: number) =>
    surelyStopped(
      totalLength(
        layout,
        sections.slice(-last).flatMap((it) => it.courses),
      ),
    );
  const showsLight = exit.kind === 'signal' && layout.signals[exit.signal].type !== 'limit-of-shunt';

  return {
    id: draft.id,
    letter: draft.letter,
    entrance: draft.entrance,
    exit: path.exit,
    class: draft.class,
    block: draft.block,
    courses,
    indicator: null,
    overlap: '',
    length: totalLength(layout, courses),
    turnoutSpeed: path.turnoutSpeed,
    berth,
    sections,
    overlaps: overlapClaims(layout, exit.course, overlaps, { tracks, fixed }),

    // A signal that stands in mid-track cannot prove that track: its own train is on it.
    provedTracks: tracks.filter((track) => track !== berth),
    flankTracks: simplify(flankTracks, [berth, ...tracks], [...own, ...fixed]),
    platformTracks: [],
    presets: ofType('shunt').map(({ signal, step }) => ({ signal, section: sectionOf[step + 1] })),
    distants,
    provedLit: path.move === 'main' ? [...distants, ...(showsLight ? [exit.signal] : [])] : [],
    opposingSignals: draft.class === 'main' || draft.class === 'warning' ? facingBack(layout, courses) : [],
    release: { kind: 'free' },
    holdsExit: false,
    excludes: [],
    slots: [],
    crossings: [],
    bestAspect: exit.kind === 'buffer' ? 'yellow' : 'green',
    approach: [],
    approachTicks: 0,
    overlapTicks: timeOn(1),
    straddlingTicks: timeOn(2) - timeOn(1),
  };
}

/** A signal back to back with the entrance reads away from the route, so the first course is left out. */
function facingBack(layout: Layout, courses: number[]): number[] {
  const beyond = stepsFrom(layout, courses.at(-1)!).map((step) => step.course);

  return [...courses.slice(1), ...beyond]
    .map((course) => layout.signalAt[opposite(course)])
    .filter((signal) => signal !== NONE && layout.signals[signal].type !== 'distant');
}

/** Flank points and overlaps can want the same points. The route keeps the overlaps that its flanks leave it. */
function protectWithOverlaps(
  { layout, travelled }: Context,
  draft: Draft,
  sides: Side[],
): { protections: Protection[]; overlaps: Step[][]; fixed: Setting[] } {
  const needs = (steps: Step[]) => withRequired(layout, settingsOf(steps));
  const own = needs(draft.path.steps);
  const possible = draft.overlaps.filter((steps) => !clash(needs(steps), own));

  if (layout.openFlanks) return { protections: [], overlaps: possible, fixed: own };

  function attempt(given: Setting[]) {
    const fixed = [...own];
    const protections = sides.map((side) => {
      const protection = protect(layout, side, coursesOf(draft.path.steps), [...fixed, ...given], travelled);
      fixed.push(...protection.points);

      return protection;
    });

    return { protections, fixed, overlaps: possible.filter((steps) => !clash(needs(steps), fixed)) };
  }

  const flanksFirst = attempt([]);

  return flanksFirst.overlaps.length > 0 || possible.length === 0 ? flanksFirst : attempt(needs(possible[0]));
}
