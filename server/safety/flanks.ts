/** Looks sideways from a way: down each leg of its points that it does not use, and along each road that it crosses. */

import { lengthOf, opposite, otherLie, segmentOf, trackOf } from '../../shared/courses.ts';
import { NONE, type Lie } from '../../shared/layout.ts';
import type { Train } from '../railway/state.ts';
import { branchesFrom, signalEnding, type Branch } from './geography.ts';
import type { Ground } from './ground.ts';
import { endsShunt } from './ways.ts';

/** It begins `offset` into a course that leads away from the way. */
export interface Flank {
  course: number;
  offset: number;
  clearance: number;
  /** The course of the way that is open to it. */
  beside: number;
}

/** A train, and the course where it was found. */
export interface Sighting {
  train: Train;
  course: number;
}

export interface Protection {
  /** Points that could turn a move away, with the lie that does so. */
  needs: { points: number; lie: Lie; beside: number }[];
  /** The courses on which only a signal, already passed, would hold a vehicle back. */
  exposed: number[];
}

/** `before` is the course that leads into the first step. */
export function flanksOf({ layout, geography }: Ground, before: number, steps: Branch[]): Flank[] {
  const flanks: Flank[] = [];

  steps.forEach(({ course, points, lie }, at) => {
    for (const road of geography.crossings[segmentOf(course)]) {
      const offset = lengthOf(layout, road.course) - road.offset;

      flanks.push(
        { course: road.course, offset: road.offset, clearance: road.clearance, beside: course },
        { course: opposite(road.course), offset, clearance: road.clearance, beside: course },
      );
    }

    const from = at === 0 ? before : steps[at - 1].course;
    const end = points === NONE ? undefined : layout.ends[from];

    if (end && 'turnout' in end) {
      const { normal, reverse, clearance } = layout.turnouts[end.turnout];
      const beside = end.kind === 'facing' || at === 0 ? course : from;

      flanks.push({ course: lie === 'N' ? reverse : normal, offset: 0, clearance, beside });
    }
  });

  return flanks;
}

export function standingFoul(ground: Ground, { course, offset, clearance }: Flank): Sighting[] {
  function search(course: number, from: number, to: number): Sighting[] {
    const beyond = to - lengthOf(ground.layout, course);
    const further = beyond > 0 ? branchesAsTheyLie(ground, course) : [];

    return [
      ...ground.trainsBetween(course, from, to).map((train) => ({ train, course })),
      ...further.flatMap((branch) => search(branch.course, 0, beyond)),
    ];
  }

  return search(course, offset, offset + clearance);
}

/** `spokenFor` are the points that the move itself runs over, or may overrun. */
export function protectionOf(ground: Ground, flanks: Flank[], spokenFor: Set<number>): Protection {
  const { layout, geography } = ground;
  const protection: Protection = { needs: [], exposed: [] };
  if (layout.openFlanks) return protection;

  const wanted = liesThatDivert(ground, flanks);
  const seen = new Set<number>();

  const canDivert = (points: number, lie: Lie) =>
    !spokenFor.has(points) &&
    !geography.tied.has(points) &&
    !(lie === 'R' && (geography.traps.has(points) || layout.points[points].workedBy !== 'box')) &&
    !wanted.has(points + otherLie(lie));

  /** `passed` is undefined on a branch that the blades do not now lead to. */
  function search(flank: Flank, course: number, passed: number[] | undefined): void {
    if (!geography.open[opposite(course)] || (!passed && seen.has(course))) return;
    if (isGuarded(ground, flank, course)) {
      // A track that runs back past the signal cannot tell an overrun from a train that is waiting there.
      const berth = trackOf(layout, course);

      protection.exposed.push(
        ...(passed ?? []).filter((it) => berth === NONE || trackOf(layout, it) !== berth),
      );
      return;
    }

    const end = layout.ends[course];
    seen.add(course);
    if (end.kind === 'trailing' && !geography.approached[opposite(course)]) return;

    if (end.kind === 'trailing' && canDivert(end.points, otherLie(end.lie))) {
      protection.needs.push({ points: end.points, lie: otherLie(end.lie), beside: flank.beside });
    } else if (end.kind !== 'trailing' || ground.lie(end.points) === end.lie) {
      const live = branchesAsTheyLie(ground, course).map((branch) => branch.course);

      for (const { course: next } of branchesFrom(layout, course))
        search(flank, next, passed && live.includes(next) ? [...passed, course] : undefined);
    }
  }

  for (const flank of flanks) search(flank, flank.course, []);

  return protection;
}

/** Whether a signal stops whatever comes in along this course, before it can reach the way. */
const isGuarded = ({ layout }: Ground, flank: Flank, course: number): boolean =>
  endsShunt(signalEnding(layout, opposite(course))) && !(course === flank.course && flank.offset > 0);

/** Over every branch, however it lies. Points that are wanted both ways can be held neither way. */
function liesThatDivert(ground: Ground, flanks: Flank[]): Set<string> {
  const { layout } = ground;
  const wanted = new Set<string>();
  const seen = new Set<number>();

  function search(flank: Flank, course: number): void {
    if (seen.has(course) || isGuarded(ground, flank, course)) return;
    seen.add(course);

    const end = layout.ends[course];
    if (end.kind === 'trailing') wanted.add(end.points + otherLie(end.lie));
    for (const next of branchesFrom(layout, course)) search(flank, next.course);
  }

  for (const flank of flanks) search(flank, flank.course);

  return wanted;
}

/** Facing points in mid-stroke could lead either way. */
function branchesAsTheyLie(ground: Ground, course: number): Branch[] {
  const branches = branchesFrom(ground.layout, course);

  return branches.length < 2 ? branches : branches.filter((it) => ground.lie(it.points) !== otherLie(it.lie));
}
