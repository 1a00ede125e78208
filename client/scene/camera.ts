/** A camera that can stand anywhere and look at anything, and the one that a driver's eyes make. */

import { headingOf, positionOn, segmentOf } from '../../shared/courses.ts';
import type { CourseSpot, Motion } from './motion.ts';
import type { Place } from './site/alignment.ts';
import type { Site } from './site/site.ts';

export interface Camera {
  eye: Place;
  target: Place;
  /** How much larger things look than they do to a driver. */
  magnification: number;
  /** The train whose cab it is in. That train is not drawn, and its headlight lights the way. */
  aboard: string | undefined;
}

/** A British driver sits on the left. */
const SEAT = { back: 1.2, left: 0.45, height: 2.75 };
/** The cab points along the line from here to the front, as a vehicle does between its bogies. */
const WHEELBASE = 13;
/** The driver looks a little down, so that the horizon is above the middle of the windscreen. */
const DROOP = 0.02;

const spot: CourseSpot = { course: 0, offset: 0 };

export function newCamera(): Camera {
  return {
    eye: { position: 0, across: 0, height: 2 },
    target: { position: 1, across: 0, height: 2 },
    magnification: 1,
    aboard: undefined,
  };
}

/** Finds the middle of the track `behind` metres back from a train's front. Returns 1 if it heads right, else -1. */
export function placeOnTrain(site: Site, motion: Motion, behind: number, into: Place): number {
  motion.locate(behind, spot);
  into.position = positionOn(site.layout, spot.course, spot.offset);
  into.across = site.roads.bySegment[segmentOf(spot.course)].acrossAt(into.position);
  into.height = 0;

  return headingOf(spot.course) === 'right' ? 1 : -1;
}

export function sitInCab(camera: Camera, site: Site, motion: Motion): void {
  const { eye, target } = camera;
  const way = placeOnTrain(site, motion, SEAT.back, eye);
  placeOnTrain(site, motion, SEAT.back + WHEELBASE, target);

  target.position = 2 * eye.position - target.position;
  target.across = 2 * eye.across - target.across - way * SEAT.left;
  target.height = SEAT.height - DROOP * WHEELBASE;
  eye.across -= way * SEAT.left;
  eye.height = SEAT.height;
}
