/** Lists the conditions in a map's control tables, one by one. */

import { NONE, type Layout } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { claimsOf } from '../../plan/routes/claims.ts';
import { distinct } from '../../plan/routes/ways.ts';
import type { Overlap, Route, Setting, TrackControl } from '../../plan/tables.ts';
import { frameConditionsOf, isOfFrame, nameInFrame, type FrameCondition } from './frame-conditions.ts';

type Term =
  /** The route neither sets nor detects the points; or it does both, but does not lock them. */
  | { kind: 'detection' | 'locking'; setting: Setting }
  | { kind: 'route-track' | 'overlap-track'; track: number }
  | { kind: 'flank-track' | 'foul-track' | 'approach-track'; control: TrackControl }
  | { kind: 'opposing-lock' | 'exclusion'; rival: number }
  | { kind: 'lamp-proving' | 'opposing-signal' | 'preset'; signal: number }
  | { kind: 'section-holding'; section: number }
  | { kind: 'slot'; box: number }
  | { kind: 'crossing-proof' | 'crossing-holding'; crossing: number }
  | { kind: 'approach-locking' | 'approach-timer' | 'overlap-timer' }
  | { kind: 'approach-release' | 'aspect-limit' | 'indicator' | 'platform-occupied' | 'read-through' };

export type RouteCondition = Term & { route: number };
export type Condition =
  RouteCondition | FrameCondition | { kind: 'track-locking'; points: number; track: number };

export const settingsHeldBy = (route: Route): Setting[] =>
  distinct(claimsOf(route).flatMap(({ points, flank }) => [...points, ...flank]));

export const rivalsOf = (route: Route): number[] => [
  ...new Set(claimsOf(route).flatMap(({ opposing }) => opposing.map((claim) => claim.route))),
];

/** Ways in from the edges are left out, as no signal shows what they would allow. */
export function conditionsOf({ layout, tables }: RailwayMap): Condition[] {
  return [
    ...tables.routes.flatMap((row, route) =>
      (row.entrance === NONE ? clearingTermsOf(row) : termsOf(layout, row)).map((term) => ({
        ...term,
        route,
      })),
    ),
    ...frameConditionsOf(tables),
    ...layout.points.flatMap(({ tracks }, points) =>
      tracks.map((track): Condition => ({ kind: 'track-locking', points, track })),
    ),
  ];
}

/** Line Clear proves and holds the line to the clearing point. Facing points there may lie either way. */
function clearingTermsOf(route: Route): Term[] {
  const { block, overlaps } = route;
  if (block === NONE) return [];

  const trailing = overlaps.flatMap(({ points, hinges }) =>
    points.filter((it) => !hinges.includes(it.points)),
  );

  return [...distinct(trailing).flatMap(termsOfSetting), ...termsOfTracks(overlaps), ...termsOfRivals(route)];
}

const termsOfSetting = (setting: Setting): Term[] => [
  { kind: 'detection', setting },
  { kind: 'locking', setting },
];

const termsOfTracks = (overlaps: Overlap[]): Term[] =>
  [...new Set(overlaps.flatMap((it) => it.tracks))].map((track) => ({ kind: 'overlap-track', track }));

const termsOfRivals = (route: Route): Term[] =>
  rivalsOf(route).map((rival) => ({ kind: 'opposing-lock', rival }));

function termsOf(layout: Layout, route: Route): Term[] {
  const { overlaps } = route;
  const hasAspects = route.class === 'main' && !layout.signals[route.entrance].semaphore;
  const only = (present: boolean, term: Term) => (present ? [term] : []);
  const proved = route.class === 'shunt' ? [] : overlaps;
  const fouls = new Map(proved.flatMap((it) => it.foulTracks).map((control) => [control.track, control]));

  return [
    ...settingsHeldBy(route).flatMap(termsOfSetting),
    ...route.provedTracks.map((track): Term => ({ kind: 'route-track', track })),
    ...termsOfTracks(proved),
    ...route.flankTracks.map((control): Term => ({ kind: 'flank-track', control })),
    ...[...fouls.values()].map((control): Term => ({ kind: 'foul-track', control })),
    ...termsOfRivals(route),
    ...route.excludes.map((rival): Term => ({ kind: 'exclusion', rival })),
    ...route.slots.map((box): Term => ({ kind: 'slot', box })),
    ...route.crossings.flatMap((crossing): Term[] => [
      { kind: 'crossing-proof', crossing },
      // Gates are held by the lever lock that goes with their proof.
      ...only(layout.crossings[crossing].kind === 'cctv', { kind: 'crossing-holding', crossing }),
    ]),
    ...route.provedLit.map((signal): Term => ({ kind: 'lamp-proving', signal })),
    ...route.opposingSignals.map((signal): Term => ({ kind: 'opposing-signal', signal })),
    ...route.presets.map(({ signal }): Term => ({ kind: 'preset', signal })),
    ...route.approach.map((control): Term => ({ kind: 'approach-track', control })),
    ...only(route.approach.length === 0, { kind: 'approach-locking' }),
    { kind: 'approach-timer' },
    ...route.sections.map((_, section): Term => ({ kind: 'section-holding', section })),
    ...only(overlaps.length > 0, { kind: 'overlap-timer' }),
    ...only(route.release.kind !== 'free', { kind: 'approach-release' }),
    ...only(hasAspects && route.bestAspect === 'yellow', { kind: 'aspect-limit' }),
    ...only(route.class !== 'call-on' && route.indicator !== null, { kind: 'indicator' }),
    ...only(route.platformTracks.length > 0, { kind: 'platform-occupied' }),
    ...only(route.holdsExit, { kind: 'read-through' }),
  ];
}

/** Such as "route 12A: detection 101N". */
export function nameOf(map: RailwayMap, condition: Condition): string {
  if (isOfFrame(condition)) return nameInFrame(map, condition);

  const { layout, tables } = map;
  const trackName = (track: number) => layout.tracks[track]?.id ?? 'with no track';
  const kind = condition.kind.replaceAll('-', ' ');

  if (condition.kind === 'track-locking')
    return `points ${layout.points[condition.points].id}: ${kind} ${trackName(condition.track)}`;

  const route = tables.routes[condition.route];
  let subject = '';

  if ('setting' in condition) subject = layout.points[condition.setting.points].id + condition.setting.lie;
  if ('track' in condition) subject = trackName(condition.track);
  if ('control' in condition) subject = trackName(condition.control.track);
  if ('rival' in condition) subject = tables.routes[condition.rival].id;
  if ('signal' in condition) subject = layout.signals[condition.signal].id;
  if (condition.kind === 'slot') subject = layout.boxes[condition.box].id;
  if ('crossing' in condition) subject = layout.crossings[condition.crossing].id;
  if ('section' in condition) subject = trackName(route.sections[condition.section].track);

  return `route ${route.id}: ${kind} ${subject}`.trimEnd();
}
