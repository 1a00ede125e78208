/** How a junction signal tells a driver the route, and makes sure of the turnout's speed. */

import type { RouteIndicator } from '../../../shared/aspects.ts';
import { segmentOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { mph } from '../../../shared/units.ts';
import { isStopSignal } from '../layout/markers.ts';
import type { PracticeRules } from '../practices.ts';
import type { Release, Route } from '../tables.ts';
import { triggersWithin } from './approach.ts';
import { lineOf, platformsAlong } from './ways.ts';

const RELEASE_DISTANCE = 700;
const LEAST_FLASHING_DISTANCE = 275;

/** An exit this near could be taken for the junction signal by a driver who is waiting for that to clear. */
const READ_THROUGH_DISTANCE = 500;

/** A turnout no more than this below the fastest route needs only its indicator. */
const FREE_DIFFERENCE = mph(10);
const SLOW_TURNOUT = mph(30);
const THEATRE_SPEED = mph(40);
const POSITIONS_A_SIDE = 3;

/** Keeps limits written in km/h, and rounding, from falling on the wrong side of a threshold in mph. */
const GRACE = mph(0.75);

/** Flashing yellows need a turnout of at least one of these speeds, with the straight under its partner. */
const FLASHING = [
  { turnout: mph(50), straight: Infinity },
  { turnout: mph(40), straight: mph(100) },
  { turnout: mph(30), straight: mph(80) },
];

export function signalJunctions(layout: Layout, rules: PracticeRules, routes: Route[]): void {
  const running: Route[][] = layout.signals.map(() => []);

  for (const route of routes) if (route.class !== 'shunt') running[route.entrance]?.push(route);

  for (const [entrance, own] of running.entries()) {
    if (own.length === 0 || layout.signals[entrance].semaphore) continue;

    const main = own.filter((route) => route.class === 'main');
    const lineSpeed = layout.segments[segmentOf(layout.signals[entrance].course)].speed;
    const speedOf = (route: Route) => Math.min(lineSpeed, route.turnoutSpeed);
    const indicators = chooseIndicators(layout, main, speedOf);

    for (const route of own) {
      const indicator = indicators.get(route.letter) ?? null;
      route.indicator = route.class === 'call-on' && indicator?.kind === 'junction' ? null : indicator;
    }

    if (rules.divergence === 'yellow') {
      for (const route of main)
        if (speedOf(route) < lineSpeed || takesTurnout(route)) route.bestAspect = 'yellow';
      continue;
    }

    const straight = Math.max(...main.map(speedOf));
    const slower = main.filter((route) => speedOf(route) < straight - FREE_DIFFERENCE - GRACE);
    const fastest = Math.max(...main.map(speedOf).filter((speed) => speed < straight));

    for (const route of slower) {
      const speed = speedOf(route);
      const flashes =
        speed === fastest &&
        FLASHING.some((it) => speed + GRACE >= it.turnout && straight + GRACE < it.straight);

      setRelease(layout, routes, route, flashes ? 'flashing' : 'from-red');
    }
  }
}

const takesTurnout = (route: Route): boolean => route.turnoutSpeed < Infinity;

/** Gives a main route this release, or the nearest to it that its tracks and the signals in rear allow. */
export function setRelease(
  layout: Layout,
  routes: Route[],
  route: Route,
  kind: 'free' | 'from-red' | 'flashing',
): void {
  route.release = kind === 'free' ? { kind } : approachRelease(layout, routes, route, kind);

  const { signal } = layout.exits[route.exit];
  const exitIsControlled = signal !== NONE && layout.signals[signal].type === 'main';
  route.holdsExit =
    route.release.kind !== 'free' && exitIsControlled && route.length <= READ_THROUGH_DISTANCE;

  // With no berth to release it, a caution is the most that can be done to slow the train.
  if (kind !== 'free' && route.release.kind === 'free') route.bestAspect = 'yellow';
}

function approachRelease(
  layout: Layout,
  routes: Route[],
  route: Route,
  kind: 'from-red' | 'flashing',
): Release {
  const signal = layout.signals[route.entrance];
  const triggers = triggersWithin(layout, signal, RELEASE_DISTANCE, true);
  if (triggers.length === 0) return { kind: 'free' };

  const leadingIn = routes.filter(
    (it) => it.class === 'main' && layout.exits[it.exit].signal === route.entrance,
  );
  const canFlash = ({ entrance, distants }: Route) =>
    entrance !== NONE &&
    distants.length === 0 &&
    isStopSignal(layout.signals[entrance]) &&
    layout.signals[entrance].aspects > 2;

  if (kind === 'from-red' || signal.aspects === 2 || leadingIn.length === 0 || !leadingIn.every(canFlash)) {
    return { kind: 'from-red', triggers, slow: route.turnoutSpeed + GRACE < SLOW_TURNOUT };
  }

  const passedRear = triggersWithin(layout, signal, Infinity, false);
  const nearRear = [...new Set(leadingIn.map(({ entrance }) => entrance))].flatMap((rear) =>
    triggersWithin(layout, layout.signals[rear], LEAST_FLASHING_DISTANCE, false),
  );

  return { kind: 'flashing', triggers, passedRear, tooLate: [...nearRear, ...passedRear] };
}

/** By route letter. */
function chooseIndicators(
  layout: Layout,
  main: Route[],
  speedOf: (route: Route) => number,
): Map<string, RouteIndicator> {
  const ways = main.filter(
    (route, index) => main.findIndex(({ letter }) => letter === route.letter) === index,
  );
  if (ways.length < 2) return new Map();

  const top = Math.max(...ways.map(speedOf));
  const fastest = ways.filter((route) => speedOf(route) === top);
  const unmarked = fastest.length === 1 ? fastest[0] : fastest.find((route) => !takesTurnout(route));

  // Between equal routes with no straight one, the parting falls in the middle of them.
  const parting = ways.indexOf(unmarked ?? fastest[Math.floor(fastest.length / 2)]);
  const left = ways.slice(0, parting).reverse();
  const right = ways.slice(parting).filter((route) => route !== unmarked);
  const allSlow = top <= THEATRE_SPEED + GRACE && layout.practice !== 'indian';

  if (allSlow || left.length > POSITIONS_A_SIDE || right.length > POSITIONS_A_SIDE) {
    const texts = ways.map((route) => theatreText(layout, route));
    const unique = new Set(texts).size === texts.length;

    return new Map(
      ways.map(({ letter }, at) => [letter, { kind: 'theatre', text: unique ? texts[at] : letter }]),
    );
  }

  const junction = (routes: Route[], first: number) =>
    routes.map(({ letter }, at): [string, RouteIndicator] => [
      letter,
      { kind: 'junction', position: first + at },
    ]);

  return new Map([...junction(left, 1), ...junction(right, POSITIONS_A_SIDE + 1)]);
}

/** The platform's number, or the initials of the line. */
function theatreText(layout: Layout, route: Route): string {
  const [platform] = platformsAlong(layout, route.courses);
  if (platform !== undefined) return layout.platforms[platform].id.slice(0, 2);

  const words = lineOf(layout, route.courses.at(-1)!).name.split(/\s+/);

  return words
    .map((word) => word.charAt(0).toUpperCase())
    .join('')
    .slice(0, 2);
}
