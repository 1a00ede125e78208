/** Applies an author's changes to derived routes, and warns wherever one takes protection away. */

import { NONE, type Layout } from '../../../shared/layout.ts';
import { seconds, TICKS_PER_SECOND } from '../../../shared/units.ts';
import type { Plan, RouteOverride } from '../plan.ts';
import { PRACTICES } from '../practices.ts';
import type { Problems } from '../problems.ts';
import type { Route, Setting } from '../tables.ts';
import { setRelease } from './junctions.ts';
import { clash, distinct, includesSetting, withRequired } from './ways.ts';

/** From the one that slows a train least. */
const RELEASES = ['free', 'flashing', 'from-red', 'berth'];

interface Editing {
  layout: Layout;
  route: Route;
  weakens: (loss: string) => void;
  refuse: (fault: string, remedy: string) => void;
}

/** Returns the routes that are kept. */
export function applyOverrides(plan: Plan, layout: Layout, routes: Route[], problems: Problems): Route[] {
  const omitted = new Set<Route>();

  for (const override of plan.routes) {
    const route = routes.find(({ id, entrance }) => id === override.route && entrance !== NONE);
    const refuse = (fault: string, remedy: string) => problems.error(override.source, fault, remedy);
    const weakens = (loss: string) =>
      problems.warn(
        override.source,
        `This weakens the safety of route ${override.route}: ${loss}.`,
        'Take the override out, unless something else gives that protection.',
      );

    if (!route) {
      refuse(
        `There is no route ${override.route}.`,
        'Use an ID that `lineclear tables` lists, such as 10A or 10A(W).',
      );
    } else if (override.omit) {
      omitted.add(route);
    } else {
      const editing = { layout, route, weakens, refuse };

      checkOverlap(editing, plan, override);
      if (override.flank) replaceFlank(editing, override.flank);
      if (override.flankTracks) replaceFlankTracks(editing, override.flankTracks);
      if (override.release) replaceRelease(editing, routes, override.release);
      if (override.approachLocking !== undefined) replaceTimer(editing, override.approachLocking);
      if (override.indicator !== undefined) replaceIndicator(editing, override.indicator);
    }
  }

  return routes.filter((route) => !omitted.has(route));
}

/** The overlap itself was found with the author's length. */
function checkOverlap({ route, weakens }: Editing, plan: Plan, { overlap }: RouteOverride): void {
  const rules = PRACTICES[plan.practice];
  const usual = {
    main: plan.overlap ?? rules.overlap,
    warning: rules.shortOverlap,
    shunt: rules.shortOverlap,
    'call-on': 0,
  };

  if (overlap !== undefined && overlap < usual[route.class]) {
    weakens(`its overlap is ${overlap} m, where ${usual[route.class]} m is usual`);
  }
}

function replaceFlank(
  { layout, route, weakens, refuse }: Editing,
  wanted: NonNullable<RouteOverride['flank']>,
): void {
  const own = withRequired(
    layout,
    route.sections.flatMap((section) => section.points),
  );
  const settings: Setting[] = [];

  for (const { points: id, lie } of wanted) {
    const points = layout.points.findIndex((it) => it.id === id);
    const needed = points === NONE ? [] : withRequired(layout, [{ points, lie }]);
    const leavesOverlap = route.overlaps.every(
      (overlap) => !clash(needed, [...overlap.points, ...overlap.flank]),
    );

    if (points === NONE)
      refuse(`There are no points ${id} to protect route ${route.id}.`, 'Name points on this map.');
    else if (clash(needed, [...own, ...settings]) || !leavesOverlap) {
      refuse(
        `Route ${route.id} or its overlap needs ${id} points the other way.`,
        'Take them out of its flank.',
      );
    } else settings.push(...needed);
  }

  const derived = distinct(route.sections.flatMap((section) => section.flank));
  const kept = (setting: Setting) => includesSetting([...own, ...settings], setting);

  for (const { points, lie } of derived.filter((setting) => !kept(setting))) {
    weakens(`it no longer sets ${layout.points[points].id} points ${lie === 'N' ? 'normal' : 'reverse'}`);
  }

  // Nothing says which section an added setting protects, so it is held until the train has passed all the points.
  const last = route.sections.findLast((section) => section.points.length > 0) ?? route.sections[0];

  for (const section of route.sections) section.flank = section.flank.filter(kept);
  last.flank.push(...settings.filter((setting) => !includesSetting([...own, ...derived], setting)));
}

function replaceFlankTracks({ layout, route, weakens, refuse }: Editing, ids: string[]): void {
  for (const { track } of route.flankTracks) {
    if (!ids.includes(layout.tracks[track].id))
      weakens(`it no longer proves track ${layout.tracks[track].id} clear`);
  }

  route.flankTracks = ids.flatMap((id) => {
    const track = layout.tracks.findIndex((it) => it.id === id);
    if (track !== NONE) return [{ track, unless: [] }];

    refuse(`There is no track ${id} for route ${route.id} to prove.`, 'Name a track on this map.');
    return [];
  });
}

function replaceRelease(
  editing: Editing,
  routes: Route[],
  kind: NonNullable<RouteOverride['release']>,
): void {
  const { layout, route, weakens, refuse } = editing;
  const derived = route.release.kind;

  if (route.class !== 'main' || layout.signals[route.entrance].type === 'auto') {
    refuse(
      `Route ${route.id} is not a controlled main route, so its release cannot be chosen.`,
      'Take `release` out.',
    );
    return;
  }

  setRelease(layout, routes, route, kind);

  if (route.release.kind !== kind) {
    refuse(
      `Route ${route.id} cannot have the release ${kind}.`,
      'It needs a track in rear of its signal and, to flash, a three- or four-aspect signal before that.',
    );
  } else if (RELEASES.indexOf(kind) < RELEASES.indexOf(derived)) {
    weakens('a train may reach its turnout too fast');
  }
}

function replaceTimer({ route, weakens }: Editing, duration: number): void {
  if (seconds(duration) < route.approachTicks) {
    weakens(
      `it is held for ${duration} s when cancelled, where ${route.approachTicks / TICKS_PER_SECOND} s is usual`,
    );
  }
  route.approachTicks = seconds(duration);
}

function replaceIndicator({ route, weakens }: Editing, indicator: number | string | null): void {
  if (indicator === null) {
    if (route.indicator) weakens('nothing tells the driver that it is set');
    route.indicator = null;
  } else {
    route.indicator =
      typeof indicator === 'number'
        ? { kind: 'junction', position: indicator }
        : { kind: 'theatre', text: indicator };
  }
}
