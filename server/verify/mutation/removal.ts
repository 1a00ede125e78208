/** Makes a mutant: a copy of the map with one condition taken out. */

import { sectionOf } from '../../../shared/frames.ts';
import type { RailwayMap } from '../../plan/railway-map.ts';
import { claimsOf } from '../../plan/routes/claims.ts';
import type { Route, Setting, Tables, TrackControl } from '../../plan/tables.ts';
import type { Condition, RouteCondition } from './conditions.ts';
import { isOfFrame, type FrameCondition } from './frame-conditions.ts';

export function without(map: RailwayMap, condition: Condition): RailwayMap {
  if (condition.kind === 'track-locking') {
    const points = map.layout.points.map((it, index) =>
      index === condition.points
        ? { ...it, tracks: it.tracks.filter((track) => track !== condition.track) }
        : it,
    );

    return { ...map, layout: { ...map.layout, points } };
  }

  if (isOfFrame(condition)) return { ...map, tables: withoutInFrame(map.tables, condition) };

  const tables = copyFor(map.tables, condition.route);

  remove(tables, tables.routes[condition.route], condition);

  return { ...map, tables: withoutTappets(tables, condition) };
}

function withoutInFrame(tables: Tables, condition: FrameCondition): Tables {
  if (condition.kind !== 'block-control') return unlocked(tables, condition.lever, condition.other);

  const index = sectionOf(condition.end);
  const section = tables.sections[index];
  const controls = section.controls.filter((control) => control !== condition.control);

  return { ...tables, sections: tables.sections.with(index, { ...section, controls }) };
}

/** A frame's locking is read off the control tables, so what they lack it lacks too. */
function withoutTappets(tables: Tables, condition: RouteCondition): Tables {
  const leverFor = (route: number) => tables.levers.findIndex((it) => it.route === route);
  const lever = leverFor(condition.route);

  if ('rival' in condition) return unlocked(tables, lever, leverFor(condition.rival));
  if (condition.kind === 'crossing-proof')
    return unlocked(
      tables,
      lever,
      tables.levers.findIndex((it) => it.crossing === condition.crossing),
    );
  if (!('setting' in condition)) return tables;

  const { points } = condition.setting;

  return unlocked(
    tables,
    lever,
    tables.levers.findIndex((it) => it.kind === 'points' && it.points === points),
  );
}

/** With no lock between two levers, either way. */
function unlocked(tables: Tables, one: number, other: number): Tables {
  const levers = tables.levers.map((lever, index) => {
    if (index !== one && index !== other) return lever;

    const freed = index === one ? other : one;

    return {
      ...lever,
      needs: lever.needs.filter((need) => need.lever !== freed),
      holds: lever.holds.filter((held) => held !== freed),
    };
  });

  return { ...tables, levers };
}

/** Only this route is copied. Other rows still name its old claims, which stand for the same locks. */
function copyFor(tables: Tables, index: number): Tables {
  const row = tables.routes[index];
  const copy = {
    ...row,
    sections: row.sections.map((section) => ({ ...section })),
    overlaps: row.overlaps.map((overlap) => ({ ...overlap })),
  };

  return { ...tables, routes: tables.routes.with(index, copy) };
}

function remove(tables: Tables, route: Route, condition: RouteCondition): void {
  const otherThan = (item: number) => (other: number) => other !== item;

  switch (condition.kind) {
    case 'detection':
      for (const claim of claimsOf(route)) {
        claim.points = otherSettings(claim.points, condition.setting);
        claim.flank = otherSettings(claim.flank, condition.setting);
      }
      return;
    case 'locking': {
      const { points, lie } = condition.setting;
      const kept = tables.locks[points].filter((it) => it.claim.route !== condition.route || it.lie !== lie);

      tables.locks = tables.locks.with(points, kept);
      return;
    }
    case 'crossing-proof':
      route.crossings = route.crossings.filter(otherThan(condition.crossing));
      return;
    case 'crossing-holding': {
      const controls = tables.crossings[condition.crossing];
      const lockedBy = controls.lockedBy.filter((it) => it.route !== condition.route);

      tables.crossings = tables.crossings.with(condition.crossing, { ...controls, lockedBy });
      return;
    }
    case 'route-track':
      route.provedTracks = route.provedTracks.filter(otherThan(condition.track));
      return;
    case 'overlap-track':
      for (const overlap of route.overlaps)
        overlap.tracks = overlap.tracks.filter(otherThan(condition.track));
      return;
    case 'flank-track':
      route.flankTracks = route.flankTracks.filter((control) => control !== condition.control);
      return;
    case 'foul-track':
      for (const overlap of route.overlaps)
        overlap.foulTracks = overlap.foulTracks.filter(({ track }) => track !== condition.control.track);
      return;
    case 'opposing-lock':
      for (const claim of claimsOf(route))
        claim.opposing = claim.opposing.filter((other) => other.route !== condition.rival);
      return;
    case 'exclusion':
      route.excludes = route.excludes.filter(otherThan(condition.rival));
      return;
    case 'slot':
      route.slots = route.slots.filter(otherThan(condition.box));
      return;
    case 'lamp-proving':
      route.provedLit = route.provedLit.filter(otherThan(condition.signal));
      return;
    case 'opposing-signal':
      route.opposingSignals = route.opposingSignals.filter(otherThan(condition.signal));
      return;
    case 'preset':
      route.presets = route.presets.filter(({ signal }) => signal !== condition.signal);
      tables.presetBy = tables.presetBy.with(
        condition.signal,
        tables.presetBy[condition.signal].filter(otherThan(condition.route)),
      );
      return;
    case 'approach-track':
      route.approach = [...route.approach.filter((control) => control !== condition.control), beyond(route)];
      return;
    case 'approach-locking':
      route.approach = [beyond(route)];
      return;
    case 'approach-timer':
      route.approachTicks = 0;
      return;
    case 'section-holding': {
      // It waits for the track in rear to clear, in place of its own. Past a signal in mid-track those are the same.
      const section = route.sections[condition.section];
      const inRear = route.sections[condition.section - 1]?.track ?? route.berth;

      section.track = inRear === section.track ? beyond(route).track : inRear;
      return;
    }
    case 'overlap-timer':
      route.overlapTicks = 0;
      return;
    case 'approach-release':
      route.release = { kind: 'free' };
      return;
    case 'aspect-limit':
      route.bestAspect = 'green';
      return;
    case 'indicator':
      route.indicator = null;
      return;
    case 'platform-occupied':
      route.platformTracks = [];
      return;
    case 'read-through':
      route.holdsExit = false;
  }
}

const otherSettings = (settings: Setting[], { points, lie }: Setting): Setting[] =>
  settings.filter((it) => it.points !== points || it.lie !== lie);

/** An empty list of approach tracks would lock always, so a track that no approaching train is on stands in. */
const beyond = ({ provedTracks, sections }: Route): TrackControl => ({
  track: provedTracks.at(-1) ?? Math.max(0, ...sections.map(({ track }) => track)),
  unless: [],
});
