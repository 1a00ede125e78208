/** Derives the control tables from the layout, stage by stage. */

import { trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { boxesSlotting } from '../../../shared/slots.ts';
import { deriveCrossings } from '../crossings/controls.ts';
import { deriveLevers } from '../frames/levers.ts';
import { findSections, keepsToBlock } from '../frames/sections.ts';
import { isStopSignal } from '../layout/markers.ts';
import type { Plan } from '../plan.ts';
import { PRACTICES, type PracticeRules } from '../practices.ts';
import type { Problems } from '../problems.ts';
import type { Reading, Route, Setting, Tables } from '../tables.ts';
import { applyApproachLocking } from './approach-locks.ts';
import { buildRoute } from './build-route.ts';
import { claimsOf, findOpposing } from './claims.ts';
import { draftRoutes } from './drafts.ts';
import { lockFoulingRoutes } from './fouling.ts';
import { signalJunctions } from './junctions.ts';
import { checkLocalWorking } from './local-working.ts';
import { applyOverrides } from './overrides.ts';
import { applySubsidiaryControls } from './subsidiaries.ts';
import { coursesOf, signalOn, stepsFrom, tracksOf } from './ways.ts';

/** A distant with more facing points than this before its stop signal shows only a caution over the rest. */
const MOST_READINGS = 16;

export function deriveTables(plan: Plan, layout: Layout, problems: Problems): Tables {
  const rules = PRACTICES[plan.practice];
  const drafts = draftRoutes(plan, layout, problems);
  const { sections, sectionEnds, acceptances } = findSections(plan, layout, drafts, problems);
  const travelled = new Set([
    ...drafts.flatMap(({ path }) => coursesOf(path.steps)),
    ...layout.signals.map(({ course }) => course),
  ]);
  const lawful = drafts.filter((draft) => keepsToBlock(draft, sectionEnds));
  const derived = [...lawful, ...acceptances].map((draft) => buildRoute({ layout, rules, travelled }, draft));

  applySubsidiaryControls(layout, rules, derived);
  signalJunctions(layout, rules, derived);
  applyApproachLocking(layout, rules, derived);

  const kept = applyOverrides(plan, layout, derived, problems);
  const routes = rules.overlapsSwing ? kept : kept.flatMap((route) => oneForEachOverlap(layout, route));

  routes.forEach((route, index) => {
    for (const claim of claimsOf(route)) claim.route = index;
    route.slots = boxesSlotting(layout, route);
    if (route.block !== NONE && route.entrance === NONE) sectionEnds[route.block].acceptance = index;
  });
  findOpposing(layout, routes);
  if (layout.openFlanks) lockFoulingRoutes(layout, routes);

  const tables = { ...indexRoutes(layout, routes, plan.trainOperatedRelease), sections, sectionEnds };
  findExclusions(layout, rules, tables);
  checkAutomaticSignals(plan, layout, tables, problems);
  checkLocalWorking(plan, layout, tables, problems);
  tables.crossings = deriveCrossings(plan, layout, routes, problems);
  tables.levers = deriveLevers(layout, tables);

  return tables;
}

function oneForEachOverlap(layout: Layout, route: Route): Route[] {
  if (route.overlaps.length < 2 || route.block !== NONE) return [route];

  return route.overlaps.map((overlap, index) => ({
    ...route,
    id: `${route.id}${index + 1}`,
    overlap: overlap.points
      .filter(({ points }) => overlap.hinges.includes(points))
      .map(({ points, lie }) => layout.points[points].id + lie)
      .join(' '),
    sections: route.sections.map((section) => ({ ...section })),
    overlaps: [{ ...overlap, index: 0, hinges: [] }],
    excludes: [],
    crossings: [],
  }));
}

function indexRoutes(layout: Layout, routes: Route[], trainOperatedRelease: boolean): Tables {
  const tables: Tables = {
    trainOperatedRelease,
    routes,
    levers: [],
    crossings: [],
    sections: [],
    sectionEnds: [],
    routesFrom: layout.signals.map(() => []),
    routesTo: layout.exits.map(() => []),
    presetBy: layout.signals.map(() => []),
    readings: layout.signals.map(({ type, course }) =>
      type === 'distant' ? readingsFrom(layout, course) : [],
    ),
    locks: layout.points.map(() => []),
  };

  routes.forEach((route, index) => {
    if (route.entrance !== NONE) tables.routesFrom[route.entrance].push(index);
    tables.routesTo[route.exit].push(index);

    for (const { signal } of route.presets) tables.presetBy[signal].push(index);
    for (const claim of claimsOf(route)) {
      for (const { points, lie } of [...claim.points, ...claim.flank])
        tables.locks[points].push({ claim, lie });
    }
  });

  return tables;
}

function readingsFrom(layout: Layout, start: number): Reading[] {
  const readings: Reading[] = [];
  let branches = 0;

  function follow(from: number, points: Setting[], passed: number[]): void {
    for (const { course, setting, facing } of stepsFrom(layout, from)) {
      if (facing && ++branches > 2 * MOST_READINGS) return;

      const settings = setting && facing ? [...points, setting] : points;
      const courses = [...passed, course];
      const tracks = tracksOf(layout, courses).filter((track) => track !== trackOf(layout, start));
      const signal = signalOn(layout, course);

      if (signal && (isStopSignal(signal) || signal.type === 'distant')) {
        readings.push({ points: settings, tracks, signal: layout.signalAt[course] });
      } else {
        follow(course, settings, courses);
      }
    }
  }

  follow(start, [], []);

  return readings;
}

/** Routes that run the same way over the same points, and yet must not be set together. */
function findExclusions(layout: Layout, rules: PracticeRules, { routes, routesFrom }: Tables): void {
  routes.forEach((route, index) => {
    const signals = route.presets.map(({ signal }) => signal);
    const exit = layout.exits[route.exit].signal;
    if (route.class === 'call-on' && rules.callOn === 'failure' && exit !== NONE) signals.push(exit);

    for (const other of signals.flatMap((signal) => routesFrom[signal])) {
      route.excludes.push(other);
      routes[other].excludes.push(index);
    }
  });
}

/** An automatic signal locks nothing, so it may stand only where nothing needs locking. */
function checkAutomaticSignals(plan: Plan, layout: Layout, tables: Tables, problems: Problems): void {
  layout.signals.forEach((signal, index) => {
    if (signal.type !== 'auto') return;

    const { source } = plan.signals[index];
    const routes = tables.routesFrom[index].map((route) => tables.routes[route]);
    const [inRoute] = routes.flatMap(({ sections }) => sections.flatMap((section) => section.points));
    const [inOverlap] = routes.flatMap(({ overlaps }) => overlaps.flatMap((overlap) => overlap.points));
    const [opposing] = routes.flatMap(claimsOf).flatMap((claim) => claim.opposing);
    const [preset] = routes.flatMap((route) => route.presets);

    if (inRoute) {
      problems.error(
        source,
        `Automatic signal ${signal.id} reads over ${layout.points[inRoute.points].id} points.`,
        'Make it `type: main`.',
      );
    } else if (inOverlap || opposing || preset) {
      let reason = `route ${tables.routes[opposing?.route]?.id} runs against it`;
      if (preset) reason = `it reads past shunt signal ${layout.signals[preset.signal].id}`;
      if (inOverlap) reason = `${layout.points[inOverlap.points].id} points lie in its overlap`;

      signal.type = 'main';
      problems.warn(
        source,
        `Signal ${signal.id} is worked as a controlled signal, not an automatic one, because ${reason}.`,
        'Make it `type: main`, or move it clear.',
      );
    }
  });
}
