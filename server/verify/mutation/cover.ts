/** The conditions whose removal can do no harm, because others do the same work. Each rule says which. */

import { otherEnd } from '../../../shared/frames.ts';
import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { claimsOf } from '../../plan/routes/claims.ts';
import { clash, includesSetting } from '../../plan/routes/ways.ts';
import type { Claim, Route, Setting } from '../../plan/tables.ts';
import { rivalsOf, settingsHeldBy, type Condition } from './conditions.ts';
import { isOfFrame } from './frame-conditions.ts';

const RULES = {
  points: 'opposing locks and exclusions between routes that need the same points in different lies',
  signal: 'proving an opposing signal on, where all its routes are locked out anyway',
  proved: 'opposing locks on a route whose signal is proved on, and whose berth is proved clear',
  exit: 'a limit of yellow, where the route holds points so that the signal ahead cannot clear',
  nothing: 'holding a route, or what is left of one, that locks nothing beyond the reach of track locking',
  overlap: 'approach tracks behind the berth, where the overlap of the route in rear holds the whole route',
  twice: 'proving a track in one column that is proved in another',
  bolt: "a signal lever's lock on facing points, where it holds the bolt that holds them",
  single: 'opposing locks between the two ends of a single line, which its instruments keep apart',
};

const settingsOf = (claims: Claim[]): Setting[] =>
  claims.flatMap(({ points, flank }) => [...points, ...flank]);

/** The rule that leaves this condition out, if any does. */
export function coveringRule(map: RailwayMap, condition: Condition): string | undefined {
  if (condition.kind === 'track-locking' || isOfFrame(condition)) return undefined;

  const { routes, routesFrom, presetBy } = map.tables;
  const route = routes[condition.route];
  const unless = (covered: boolean, rule: keyof typeof RULES) => (covered ? RULES[rule] : undefined);

  switch (condition.kind) {
    case 'opposing-lock': {
      const rival = routes[condition.rival];
      const isProvedOn =
        route.opposingSignals.includes(rival.entrance) && route.provedTracks.includes(rival.berth);

      return (
        unless(areKeptApart(route, rival), 'points') ??
        unless(isProvedOn, 'proved') ??
        unless(shareSingleLine(route, rival), 'single')
      );
    }
    case 'locking':
      return unless(isBoltedFor(map, condition.route, condition.setting), 'bolt');
    case 'aspect-limit': {
      const onward = routesFrom[map.layout.exits[route.exit].signal] ?? [];
      return unless(onward.length > 0 && onward.every((other) => areKeptApart(route, routes[other])), 'exit');
    }
    case 'exclusion':
      return unless(areKeptApart(route, routes[condition.rival]), 'points');
    case 'opposing-signal': {
      const isLockedOut = (other: number) =>
        rivalsOf(route).includes(other) || areKeptApart(route, routes[other]);
      return unless(
        [...routesFrom[condition.signal], ...presetBy[condition.signal]].every(isLockedOut),
        'signal',
      );
    }
    case 'approach-track':
      return (
        unless(locksNothing(claimsOf(route)), 'nothing') ??
        unless(condition.control.track !== route.berth && isHeldFromRear(map, route), 'overlap')
      );
    case 'approach-locking':
    case 'approach-timer':
      return unless(locksNothing(claimsOf(route)), 'nothing');
    case 'overlap-timer':
      return unless(locksNothing(route.overlaps), 'nothing');
    case 'section-holding':
      return unless(isHeldByTrack(map, route, condition.section), 'nothing');
    case 'route-track':
      return unless(isInEveryOverlap(route, condition.track), 'twice');
    case 'overlap-track':
      return unless(route.provedTracks.includes(condition.track), 'twice');
    default:
      return undefined;
  }
}

const locksNothing = (claims: Claim[]): boolean =>
  claims.every(({ points, flank, opposing }) => points.length + flank.length + opposing.length === 0);

const isInEveryOverlap = ({ class: kind, overlaps }: Route, track: number): boolean =>
  kind !== 'shunt' && overlaps.length > 0 && overlaps.every(({ tracks }) => tracks.includes(track));

/** What the route holds, whichever overlap it has. */
function alwaysHeld(route: Route): Setting[] {
  const inSections = settingsOf(route.sections);
  const inEveryOverlap = (setting: Setting) =>
    route.overlaps.every((overlap) => includesSetting(settingsOf([overlap]), setting));

  return settingsHeldBy(route).filter(
    (setting) => includesSetting(inSections, setting) || inEveryOverlap(setting),
  );
}

const areKeptApart = (a: Route, b: Route): boolean => clash(alwaysHeld(a), alwaysHeld(b));

/** Each is a section signal's route, or an acceptance, and they are for the two directions of one section. */
const shareSingleLine = (a: Route, b: Route): boolean => a.block !== NONE && b.block === otherEnd(a.block);

function isBoltedFor({ tables: { levers } }: RailwayMap, route: number, { points }: Setting): boolean {
  const needs = levers.find((lever) => lever.route === route)?.needs ?? [];

  return needs.some(({ lever }) => levers[lever].kind === 'lock' && levers[lever].points === points);
}

/** With a train on this section, its track locks all the points that are left, and no move can oppose it further on. */
function isHeldByTrack({ layout, tables }: RailwayMap, route: Route, index: number): boolean {
  const section = route.sections[index];
  const ahead = claimsOf(route).slice(index + 1);

  // An occupied track locks a lever, though it would not stop a panel's route from being set.
  const isShutOut = (rival: Route) =>
    shareSingleLine(route, rival) ||
    (layout.signals[rival.entrance]?.semaphore && rival.provedTracks.includes(section.track));

  return (
    ahead.every(({ opposing }) => opposing.every((claim) => isShutOut(tables.routes[claim.route]))) &&
    settingsOf([section, ...ahead]).every(({ points }) =>
      layout.points[points].tracks.includes(section.track),
    )
  );
}

/** Any train that comes up under a main aspect brings an overlap that cannot swing, and holds all that this route does. */
function isHeldFromRear({ layout, tables }: RailwayMap, route: Route): boolean {
  const exit = layout.exitAt[layout.signals[route.entrance].course];
  const inRear = tables.routesTo[exit]
    .map((index) => tables.routes[index])
    .filter((it) => it.class === 'main' || it.class === 'warning');
  const holdsAll = (overlap: Claim) =>
    route.courses.every((course) => overlap.courses.includes(course)) &&
    settingsHeldBy(route).every((setting) => includesSetting(settingsOf([overlap]), setting));

  return (
    exit !== NONE &&
    route.overlaps.length === 0 &&
    inRear.every(({ overlaps }) => overlaps.length === 1 && holdsAll(overlaps[0]))
  );
}
