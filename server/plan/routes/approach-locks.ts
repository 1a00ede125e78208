/** For each route: which trains hold it when it is cancelled, and for how long. */

import { NONE, type Layout, type Signal } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import type { PracticeRules } from '../practices.ts';
import type { ApproachTrack, Route } from '../tables.ts';
import { approachTracks, showsCaution } from './approach.ts';

/** A train takes longer to come to a stand at the end of a long section. */
const LONG_SECTIONS = [
  { over: 3200, seconds: 240 },
  { over: 2200, seconds: 180 },
];

export function applyApproachLocking(layout: Layout, rules: PracticeRules, routes: Route[]): void {
  const routesTo: Route[][] = layout.signals.map(() => []);

  for (const route of routes)
    if (route.class === 'main') routesTo[layout.exits[route.exit].signal]?.push(route);

  for (const route of routes) {
    if (route.entrance === NONE) continue;

    const signal = layout.signals[route.entrance];
    const berth: ApproachTrack[] = route.berth === NONE ? [] : [{ track: route.berth, unless: [] }];

    if (route.class === 'shunt' || route.class === 'call-on') {
      route.approach = berth;
      route.approachTicks = seconds(route.class === 'shunt' ? rules.release.shunt : rules.release.callOn);
      continue;
    }

    // The line up to a semaphore seldom has tracks, so its lever is back locked whenever the arm has been off.
    if (signal.semaphore) {
      route.approachTicks = seconds(rules.release.main);
      continue;
    }

    const leadingIn = routesTo[route.entrance];

    if (rules.approachLocking === 'comprehensive') {
      const section = Math.max(0, ...leadingIn.map((it) => (it.entrance === NONE ? 0 : it.length)));

      route.approach = approachTracks(layout, signal, showsCaution);
      route.approachTicks = seconds(
        LONG_SECTIONS.find(({ over }) => section > over)?.seconds ?? rules.release.main,
      );
    } else {
      const callsOn = routes.some((it) => it.entrance === route.entrance && it.class === 'call-on');

      // A home's short calling-on track is no approach track: a fast train would be on it too late.
      route.approach = callsOn ? [] : (stationApproach(layout, signal, route, leadingIn) ?? berth);
      route.approachTicks = seconds(rules.release.main);
    }
  }
}

/** Where trains come up to a signal at speed, it looks back further than its berth. */
function stationApproach(
  layout: Layout,
  signal: Signal,
  route: Route,
  leadingIn: Route[],
): ApproachTrack[] | undefined {
  const home = leadingIn.some(({ entrance, distants }) => entrance === NONE || distants.length > 0);
  if (home) return approachTracks(layout, signal, showsCaution);

  const runThrough = leadingIn.some(({ turnoutSpeed }) => turnoutSpeed === Infinity);
  const lastStop =
    layout.exits[route.exit].kind === 'edge' && route.sections.every((it) => it.points.length === 0);

  return runThrough && !lastStop ? approachTracks(layout, signal, () => false) : undefined;
}
