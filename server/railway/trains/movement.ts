/** Moves a train along the line, sweeping the whole distance for joints, magnets, signals and points. */

import { lengthOf, segmentOf } from '../../../shared/courses.ts';
import { NONE, type Marker } from '../../../shared/layout.ts';
import { occupy, vacate } from '../equipment/tracks.ts';
import { signalChanged } from '../interlocking/wake.ts';
import { passDetector } from '../lineside/detectors.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { collide, derailAtTrap, hitBuffers, takeFacingPoints, takeTrailingPoints } from './accidents.ts';
import { passSignal } from './authority.ts';
import { crossLoop, crossMagnet } from './aws.ts';
import { reachEdge } from './calls.ts';
import { headCourse, lowestLimit } from './path.ts';

export function advance(railway: Railway, train: Train, distance: number): void {
  const isPlain = meetsNothing(railway, train, distance);
  const moved = isPlain ? distance : advanceHead(railway, train, distance);

  if (isPlain) train.head += distance;
  train.odometer += train.forwards ? moved : -moved;
  advanceTail(railway, train, moved);
  collide(railway, train);
}

/** As in nearly every tick: the head stays on its course, and crosses no marker. */
function meetsNothing({ wiring }: Railway, train: Train, distance: number): boolean {
  const { lengths, firstMarkers, lastMarkers } = wiring.plainLine;
  const course = headCourse(train);
  const to = train.head + distance;

  return to <= lengths[course] && (to <= firstMarkers[course] || train.head > lastMarkers[course]);
}

/** Returns how far it got. */
function advanceHead(railway: Railway, train: Train, distance: number): number {
  const { layout } = railway;
  let left = distance;

  for (;;) {
    const course = headCourse(train);
    const length = lengthOf(layout, course);
    const from = train.head;

    // A marker at the very end of a course is met with the signal there, on leaving it.
    const leaves = from + left > length && from <= length;
    train.head = leaves ? length : from + left;
    left -= train.head - from;

    for (const marker of layout.markersOn[course]) {
      if (marker.offset >= from && (marker.offset < train.head || leaves)) cross(railway, train, marker);
    }
    if (!leaves || train.wrecked) return leaves ? distance - left : distance;

    if (layout.signalAt[course] !== NONE) passSignal(railway, train, layout.signalAt[course]);

    if (layout.ends[course].kind === 'edge') {
      train.head += left;
      reachEdge(railway, train);
      return distance;
    }

    const next = wayOn(railway, train, course);
    if (next === NONE) return distance - left;

    train.path.push(next);
    train.head = 0;
    train.limit = lowestLimit(railway, train);
    occupy(railway, segmentOf(next), train);
  }
}

/** The course that the train runs on to, or NONE if it is stopped dead. */
function wayOn(railway: Railway, train: Train, course: number): number {
  const end = railway.layout.ends[course];

  switch (end.kind) {
    case 'plain':
      return end.next;
    case 'facing':
      return takeFacingPoints(railway, train, end);
    case 'trailing':
      return takeTrailingPoints(railway, train, end);
    case 'buffer':
      hitBuffers(railway, train);
      return NONE;
    case 'overrun':
      derailAtTrap(railway, train, 'ran off the end of the spur');
      return NONE;
    case 'edge':
      return NONE;
  }
}

function cross(railway: Railway, train: Train, marker: Marker): void {
  switch (marker.kind) {
    case 'magnet':
      crossMagnet(railway, train, marker.signal);
      if (marker.signal === NONE) break;

      railway.state.signals[marker.signal].magnetCrossed = true;
      signalChanged(railway, marker.signal);
      break;
    case 'train-stop':
    case 'overspeed':
      crossLoop(railway, train, marker);
      break;
    case 'catch-points':
      derailAtTrap(railway, train, 'ran back into catch points');
      break;
    case 'hot-box-detector':
      passDetector(railway, train, marker);
      break;
    case 'board':
      break;
  }
}

export function advanceTail(railway: Railway, train: Train, distance: number): void {
  const { path } = train;
  const { lengths } = railway.wiring.plainLine;

  train.tail += distance;

  while (path.length > 1 && train.tail >= lengths[path[0]]) {
    const course = path.shift()!;

    train.tail -= lengths[course];
    train.limit = lowestLimit(railway, train);
    vacate(railway, segmentOf(course), train);
  }
}
