/**
 * Protects a route from the side, by searching outward from each unused leg of its points and each road that it
 * crosses. A move from there is turned away by points where it can be; otherwise its tracks are proved clear.
 */

import { courseOf, lengthOf, opposite, segmentOf, trackOf } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { spend } from '../effort.ts';
import type { Setting, TrackControl } from '../tables.ts';
import { indexOf } from './layout-index.ts';
import {
  clash,
  includesSetting,
  inverse,
  openToMainMoves,
  signalOn,
  stepsFrom,
  withRequired,
  type Step,
} from './ways.ts';

/** Where a search starts: `offset` into a course that leads away from the route. */
export interface Side {
  /** The index of the route's step that it guards. */
  step: number;
  course: number;
  offset: number;
  clearance: number;
  diamond: boolean;
}

/** The sides of a way that starts at the end of the course `before` (NONE at an edge). */
export function sidesOf(layout: Layout, before: number, steps: Step[]): Side[] {
  return steps.flatMap(({ course, setting, facing }, index): Side[] => {
    const sides: Side[] = [];
    const end = setting && layout.ends[index === 0 ? before : steps[index - 1].course];

    if (setting && end && 'turnout' in end) {
      const { normal, reverse, clearance } = layout.turnouts[end.turnout];
      const step = facing ? index : Math.max(0, index - 1);
      sides.push({
        step,
        course: setting.lie === 'N' ? reverse : normal,
        offset: 0,
        clearance,
        diamond: false,
      });
    }

    for (const { roads, clearance } of indexOf(layout).diamonds[segmentOf(course)]) {
      const own = roads.findIndex(({ segment }) => segment === segmentOf(course));
      const { segment, offset } = roads[1 - own];
      sides.push(
        { step: index, course: courseOf(segment, 'right'), offset, clearance, diamond: true },
        {
          step: index,
          course: courseOf(segment, 'left'),
          offset: layout.segments[segment].length - offset,
          clearance,
          diamond: true,
        },
      );
    }

    return sides;
  });
}

export interface Protection {
  points: Setting[];
  tracks: TrackControl[];
}

/** `own` are the route's courses, and `fixed` is what the route already needs; `travelled` holds the courses that some signalled move takes. */
export function protect(
  layout: Layout,
  side: Side,
  own: number[],
  fixed: Setting[],
  travelled: Set<number>,
): Protection {
  const found: Protection = { points: [], tracks: [] };
  const visited = new Set<number>();

  function search(course: number, unless: Setting[], passed: TrackControl[]): void {
    const inwards = opposite(course);
    if (visited.has(course) || !(travelled.has(inwards) || openToMainMoves(layout, inwards))) return;

    const signal = signalOn(layout, inwards);
    const atRoute = course === side.course && side.offset > 0;
    if (signal && signal.type !== 'distant' && !atRoute) {
      // A track that runs back past the signal cannot tell an overrun from a train that is waiting there.
      found.tracks.push(...passed.filter(({ track }) => track !== trackOf(layout, inwards)));
      return;
    }

    visited.add(course);
    const tracks = [...passed, ...controlOn(layout, course, unless)];

    for (const { course: next, setting, facing } of stepsFrom(layout, course)) {
      if (!setting) search(next, unless, tracks);
      else if (facing) search(next, [...unless, inverse(setting)], tracks);
      else if (!divert(course, inverse(setting))) search(next, unless, tracks);
    }
  }

  /** For the points at the end of this course. Returns whether that ends the search. */
  function divert(course: number, setting: Setting): boolean {
    // They are not moved against a move that no signal gives. An overrun may still come from further off.
    if (!travelled.has(opposite(course))) return includesSetting([...fixed, ...found.points], setting);

    const needed = withRequired(layout, [setting]);
    if (clash(needed, [...fixed, ...found.points, ...needed]) || opensTrap(layout, setting)) return false;

    // The box cannot reverse a ground frame's points.
    if (setting.lie === 'R' && layout.points[setting.points].workedBy !== 'box') return false;

    // In a scissors crossover both lies lead into the route. The one that keeps off its diamond is the lesser evil.
    const end = layout.ends[course];
    const turnout = end.kind === 'trailing' ? layout.turnouts[end.turnout] : undefined;
    const leg = setting.lie === 'N' ? turnout?.normal : turnout?.reverse;
    const turnsAway = includesSetting(fixed, setting) || leg === undefined || !leadsInto(layout, leg, own);

    if (turnsAway || side.diamond) found.points.push(...needed);

    return turnsAway;
  }

  search(side.course, [], []);

  return found;
}

/** Whether a move on this course would join or cross the route before any signal or points could stop it. */
function leadsInto(layout: Layout, start: number, route: number[]): boolean {
  const isOwn = (segment: number) => route.some((course) => segmentOf(course) === segment);

  for (let course = start; ;) {
    const segment = segmentOf(course);
    const crosses = layout.diamonds.some(({ roads }) =>
      roads.some((road, at) => road.segment === segment && isOwn(roads[1 - at].segment)),
    );
    if (isOwn(segment) || crosses) return true;

    const end = layout.ends[course];
    if (signalOn(layout, course) || (end.kind !== 'plain' && end.kind !== 'trailing')) return false;

    course = end.next;
  }
}

/** Points that lie normal for an overrun spur guard another line, and are never reversed just to guard this one. */
function opensTrap(layout: Layout, { points, lie }: Setting): boolean {
  function leadsToSpur(course: number): boolean {
    const end = layout.ends[course];

    return (
      end.kind === 'overrun' || (end.kind === 'plain' && !signalOn(layout, course) && leadsToSpur(end.next))
    );
  }

  return (
    lie === 'R' &&
    layout.points[points].turnouts.some((turnout) => leadsToSpur(layout.turnouts[turnout].normal))
  );
}

/** The tracks on which a vehicle would stand foul of the route at this side. */
export function foulTracks(layout: Layout, side: Side): TrackControl[] {
  function search(course: number, remaining: number, unless: Setting[]): TrackControl[] {
    const beyond = remaining - lengthOf(layout, course);
    const further = beyond > 0 ? stepsFrom(layout, course) : [];

    return [
      ...controlOn(layout, course, unless),
      ...further.flatMap(({ course: next, setting, facing }) =>
        search(next, beyond, setting && facing ? [...unless, inverse(setting)] : unless),
      ),
    ];
  }

  return search(side.course, side.clearance + side.offset, []);
}

function controlOn(layout: Layout, course: number, unless: Setting[]): TrackControl[] {
  const track = trackOf(layout, course);
  if (track === NONE) return [];

  // Nothing can be on the reverse leg of a turnout that lies normal, whatever else is on the same track.
  const turnout = layout.turnouts.find(({ reverse }) => segmentOf(reverse) === segmentOf(course));

  return [{ track, unless: turnout ? [...unless, { points: turnout.points, lie: 'N' }] : unless }];
}

/** Leaves out the controls that say nothing new, given the route's own tracks and points. */
export function simplify(controls: TrackControl[], ownTracks: number[], fixed: Setting[]): TrackControl[] {
  const live = controls
    .filter(
      ({ track, unless }) => !ownTracks.includes(track) && !unless.some((it) => includesSetting(fixed, it)),
    )
    .map(({ track, unless }) => ({
      track,
      unless: unless.filter(
        (it, index) => !includesSetting(fixed, inverse(it)) && !includesSetting(unless.slice(0, index), it),
      ),
    }))
    .sort((a, b) => a.unless.length - b.unless.length);
  const covers = (a: TrackControl, b: TrackControl) =>
    a.track === b.track && a.unless.every((it) => includesSetting(b.unless, it));

  spend(live.length ** 2);

  return live.filter((control, index) => !live.slice(0, index).some((other) => covers(other, control)));
}
