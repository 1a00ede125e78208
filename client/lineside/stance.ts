/** Puts the camera where a spectator stands, or beside the train that they follow. */

import { headingOf, segmentOf } from '../../shared/courses.ts';
import { placeOnTrain, type Camera } from '../scene/camera.ts';
import { formationOf } from '../scene/models/crossings.ts';
import { clearGround } from '../scene/models/signal-posts.ts';
import type { Motion } from '../scene/motion.ts';
import { isOnGround } from '../scene/signal-face.ts';
import type { Place } from '../scene/site/alignment.ts';
import { PLATFORM_OFFSET } from '../scene/site/cross-section.ts';
import { clamp, mix, plateau } from '../scene/site/easing.ts';
import { holds, middleOf } from '../scene/site/profile.ts';
import type { Site } from '../scene/site/site.ts';
import type { Gaze } from './gaze.ts';
import type { Stand } from './viewpoint.ts';

/** `bearing` is in radians, clockwise from looking right along the plan. */
export interface Stance {
  eye: Place;
  bearing: number;
}

/** Above the rails, for someone on a platform. It is the same elsewhere, since many signals stand on one. */
const EYE_HEIGHT = 2.55;
/** Metres short of a signal. */
const BY_SIGNAL = { main: 24, semaphore: 34, ground: 12 };
/** Metres along from a box, and radians turned from it towards the line. */
const BY_BOX = { along: 24, inwards: 0.12 };
/** Metres along from a crossing's road, and out from the formation. */
const BY_CROSSING = { along: 20, out: 8 };
/** Metres clear of any track: the first of these that can be had within `REACH` of the signal's own. */
const ROOM = [4.4, 2.4, 1.75];
const REACH = 6;
/** Metres in from the end of a platform and back from its edge, and radians turned towards its line. */
const ON_PLATFORM = { end: 1, back: 1.25, inwards: 0.16 };
/** The camera circles a spot this far behind the front of a train, and starts over its driver's shoulder. */
const CHASE = { behind: 10, height: 2.6, distance: 34, bearing: -0.3, elevation: 0.15, lowest: 0.02 };
/** It ducks to this height, over the train's own line, within this distance of a bridge or tunnel. */
const DUCK = { height: 4.4, within: 90 };
const ABOVE_GROUND = 2.5;

const bearingOf = (way: number): number => (way > 0 ? 0 : Math.PI);

export function stanceAt(site: Site, { kind, index }: Stand): Stance {
  return { signal: bySignal, platform: onPlatform, box: byBox, crossing: byCrossing }[kind](site, index);
}

/** Facing the signal, with its line in view. */
function bySignal(site: Site, index: number): Stance {
  const signal = site.layout.signals[index];
  const way = signal.facing === 'right' ? 1 : -1;
  const raised = signal.semaphore ? BY_SIGNAL.semaphore : BY_SIGNAL.main;
  const back = isOnGround(signal) ? BY_SIGNAL.ground : raised;
  const position = signal.position - way * back;
  const track = site.roads.bySegment[segmentOf(signal.course)].acrossAt(signal.position);
  const spots = ROOM.map((room) => clearGround(site, position, track, way, room));
  const right = spots.find((spot) => Math.abs(spot) < REACH) ?? spots[0];

  return {
    eye: { position, across: track + way * right, height: EYE_HEIGHT },
    bearing: bearingOf(way) - Math.atan2(right, back),
  };
}

/** Across the line from it, on whichever side is the more open. */
function byBox({ boxes, land, layout }: Site, index: number): Stance {
  const box = boxes[index];
  const way = isBuiltUp(box.position - BY_BOX.along) ? -1 : 1;
  const position = box.position - way * BY_BOX.along;
  const lines = land.formationsAt(position).findLast(({ from }) => from < box.across);
  const across = (lines?.from ?? land.acrossAt(position, -1, 0)) + 0.5;

  function isBuiltUp(at: number): boolean {
    return (
      layout.platforms.some((it) => holds(it, at)) ||
      land.isIn('tunnel', at) ||
      land.isIn('overbridge', at, 8)
    );
  }

  return {
    eye: { position, across, height: EYE_HEIGHT },
    bearing: Math.atan2(box.across - across, box.position - position) - way * BY_BOX.inwards,
  };
}

/** Outside the railway, where the road lights can be seen. */
function byCrossing(site: Site, index: number): Stance {
  const formation = formationOf(site, index);
  const position = site.layout.crossings[index].position + BY_CROSSING.along;
  const across = formation.from - BY_CROSSING.out;

  return {
    eye: { position, across, height: EYE_HEIGHT },
    bearing: Math.atan2(middleOf(formation) - across, -BY_CROSSING.along),
  };
}

/** At the end from which trains leave, looking back along it. */
function onPlatform({ layout, section }: Site, index: number): Stance {
  const platform = layout.platforms[index];
  const line = layout.lines[platform.line];
  const hand = section.platformHands[section.platforms.indexOf(platform)];
  const leadsOn = (course: number) =>
    !layout.ends.some(
      (end, other) =>
        end.kind === 'buffer' &&
        headingOf(other) === headingOf(course) &&
        layout.segments[segmentOf(other)].line === platform.line,
    );
  const { course } = platform.marks.find((mark) => leadsOn(mark.course)) ?? platform.marks[0];
  const way = headingOf(course) === 'right' ? 1 : -1;
  const position = (way > 0 ? platform.to : platform.from) - way * ON_PLATFORM.end;
  const across = section.acrossAt(line.row, position) + hand * (PLATFORM_OFFSET + ON_PLATFORM.back);

  return {
    eye: { position, across, height: EYE_HEIGHT },
    bearing: bearingOf(-way) + way * hand * ON_PLATFORM.inwards,
  };
}

export function lookFrom(camera: Camera, { eye, bearing }: Stance, gaze: Gaze): void {
  const { target } = camera;

  Object.assign(camera.eye, eye);
  target.position = eye.position + Math.cos(bearing + gaze.turn);
  target.across = eye.across + Math.sin(bearing + gaze.turn);
  target.height = eye.height + Math.tan(gaze.tilt);
  camera.magnification = gaze.magnification;
}

export function chase(camera: Camera, site: Site, motion: Motion, gaze: Gaze): void {
  const { eye, target } = camera;
  const bearing = bearingOf(placeOnTrain(site, motion, CHASE.behind, target)) + CHASE.bearing + gaze.turn;
  const elevation = Math.max(CHASE.elevation - gaze.tilt, CHASE.lowest);

  target.height = CHASE.height;
  eye.position = target.position - CHASE.distance * Math.cos(bearing);
  eye.across = target.across - CHASE.distance * Math.sin(bearing);
  eye.height = Math.max(
    CHASE.height + CHASE.distance * Math.tan(elevation),
    groundAt(site, eye) + ABOVE_GROUND,
  );

  const ducking = coverAt(site, eye.position);
  eye.across = mix(eye.across, target.across, ducking);
  eye.height = mix(eye.height, DUCK.height, ducking);
  camera.magnification = gaze.magnification;
}

function groundAt({ land }: Site, { position, across }: Place): number {
  const hand = across < land.acrossAt(position, -1, 0) ? -1 : 1;
  const out = (across - land.acrossAt(position, hand, 0)) * hand;

  return land.heightAt(position, hand, clamp(out, 0, CHASE.distance));
}

/** From 0 in the open to 1 under a bridge or in a tunnel, or where one would hide the train. */
function coverAt({ land }: Site, position: number): number {
  let cover = 0;

  for (const { kind, from, to } of land.scenery) {
    if (kind === 'tunnel' || kind === 'overbridge')
      cover = Math.max(cover, plateau(position, from - CHASE.distance, to + CHASE.distance, DUCK.within));
  }

  return cover;
}
