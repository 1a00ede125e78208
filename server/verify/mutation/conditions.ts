/** Lists the conditions in a map's control tables, one by one. */

import { NONE } from '../../../shared/layout.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { claimsOf } from '../../plan/routes/claims.ts';
import { distinct } from '../../plan/routes/ways.ts';
import type { Route, Setting, TrackControl } from '../../plan/tables.ts';

type Term =
  /** The route neither sets nor detects the points; or it does both, but does not lock them. */
  | { kind: 'detection' | 'locking'; setting: Setting }
  | { kind: 'route-track' | 'overlap-track'; track: number }
  | { kind: 'flank-track' | 'foul-track' | 'approach-track'; control: TrackControl }
  | { kind: 'opposing-lock' | 'exclusion'; rival: number }
  | { kind: 'lamp-proving' | 'opposing-signal' | 'preset'; signal: number }
  | { kind: 'section-holding'; section: number }
  | { kind: 'approach-locking' | 'approach-timer' | 'overlap-timer' }
  | { kind: 'approach-release' | 'aspect-limit' | 'indicator' | 'platform-occupied' | 'read-through' };

export type RouteCondition = Term & { route: number };
export type Condition = RouteCondition | { kind: 'track-locking'; points: number; track: number };

export const settingsHeldBy = (route: Route): Setting[] =>
  distinct(claimsOf(route).flatMap(({ points, flank }) => [...points, ...flank]));

export const rivalsOf = (route: Route): number[] => [
  ...new Set(claimsOf(route).flatMap(({ opposing }) => opposing.map((claim) => claim.route))),
];

/** Ways in from the edges are left out, as no signal shows what they would allow. */
export function conditionsOf({ layout, tables }: RailwayMap): Condition[] {
  return [
    ...tables.routes.flatMap((row, route) =>
      row.entrance === NONE ? [] : termsOf(row).map((term) => ({ ...term, route })),
    ),
    ...layout.points.flatMap(({ tracks }, points) =>
      tracks.map((track): Condition => ({ kind: 'track-locking', points, track })),
    ),
  ];
}

function termsOf(route: Route): Term[] {
  const { overlaps } = route;
  const only = (present: boolean, term: Term) => (present ? [term] : []);
  const proved = route.class === 'shunt' ? [] : overlaps;
  const fouls = new Map(proved.flatMap((it) => it.foulTracks).map((control) => [control.track, control]));

  return [
    ...settingsHeldBy(route).flatMap((setting): Term[] => [
      { kind: 'detection', setting },
      { kind: 'locking', setting },
    ]),
    ...route.provedTracks.map((track): Term => ({ kind: 'route-track', track })),
    ...[...new Set(proved.flatMap((it) => it.tracks))].map((track): Term => ({
      kind: 'overlap-track',
      track,
    })),
    ...route.flankTracks.map((control): Term => ({ kind: 'flank-track', control })),
    ...[...fouls.values()].map((control): Term => ({ kind: 'foul-track', control })),
    ...rivalsOf(route).map((rival): Term => ({ kind: 'opposing-lock', rival })),
    ...route.excludes.map((rival): Term => ({ kind: 'exclusion', rival })),
    ...route.provedLit.map((signal): Term => ({ kind: 'lamp-proving', signal })),
    ...route.opposingSignals.map((signal): Term => ({ kind: 'opposing-signal', signal })),
    ...route.presets.map(({ signal }): Term => ({ kind: 'preset', signal })),
    ...route.approach.map((control): Term => ({ kind: 'approach-track', control })),
    ...only(route.approach.length === 0, { kind: 'approach-locking' }),
    { kind: 'approach-timer' },
    ...route.sections.map((_, section): Term => ({ kind: 'section-holding', section })),
    ...only(overlaps.length > 0, { kind: 'overlap-timer' }),
    ...only(route.release.kind !== 'free', { kind: 'approach-release' }),
    ...only(route.class === 'main' && route.bestAspect === 'yellow', { kind: 'aspect-limit' }),
    ...only(route.class !== 'call-on' && route.indicator !== null, { kind: 'indicator' }),
    ...only(route.platformTracks.length > 0, { kind: 'platform-occupied' }),
    ...only(route.holdsExit, { kind: 'read-through' }),
  ];
}

/** Such as "route 12A: detection 101N". */
export function nameOf({ layout, tables }: RailwayMap, condition: Condition): string {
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
  if ('section' in condition) subject = trackName(route.sections[condition.section].track);

  return `route ${route.id}: ${kind} ${subject}`.trimEnd();
}
