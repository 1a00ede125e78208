/**
 * Where the plan's straight, level diagram lies in the world. A plan has no curves, so they are invented:
 * long sweeps, too gentle to hide a signal at its sighting distance.
 */

import type { Layout } from '../../../shared/layout.ts';
import { chance } from './chance.ts';
import { holds, integral, Profile, type Span } from './profile.ts';

/** A place in the railway's own terms, all in metres. */
export interface Place {
  /** Along the plan, growing to the right. */
  position: number;
  /** Growing with the rows, which is to the right hand of a train heading right. */
  across: number;
  /** Above the rails. */
  height: number;
}

/** A place in the world. `y` is up. */
export interface Vector {
  x: number;
  y: number;
  z: number;
}

/** Together these never curve more tightly than a radius of 4 km. */
const SWEEPS = [
  { wavelength: 9100, radius: 9000 },
  { wavelength: 3700, radius: 7500 },
];

/** A change of gradient is rounded off over this distance each way. */
const VERTICAL_CURVE = 40;

export class Alignment {
  /** The world's x, y and z, then the cosine and sine of the bearing. */
  private readonly profiles: Profile[];
  private readonly read = new Float64Array(5);

  constructor(layout: Layout, span: Span, seed: number) {
    const gradient = rulingGradient(layout, span);
    const rounded = (at: number) =>
      (gradient.at(at - VERTICAL_CURVE) + gradient.at(at) + gradient.at(at + VERTICAL_CURVE)) / 3;
    const cosine = (at: number) => Math.cos(bearingAt(at, seed));
    const sine = (at: number) => Math.sin(bearingAt(at, seed));

    this.profiles = [
      integral(span, cosine),
      integral(span, rounded),
      integral(span, sine),
      new Profile(span, cosine),
      new Profile(span, sine),
    ];
  }

  toWorld(place: Place, into: Vector): Vector {
    const { read } = this;
    Profile.readAll(this.profiles, place, read);

    into.x = read[0] - read[4] * place.across;
    into.y = read[1] + place.height;
    into.z = read[2] + read[3] * place.across;
    return into;
  }
}

function bearingAt(position: number, seed: number): number {
  return SWEEPS.reduce((bearing, { wavelength, radius }, index) => {
    const turn = 2 * Math.PI;

    return (
      bearing + (wavelength / turn / radius) * Math.sin(turn * (position / wavelength + chance(seed, index)))
    );
  }, 0);
}

/** Lines side by side share one formation, so they all take the gradient of the longest. */
function rulingGradient(layout: Layout, span: Span): Profile {
  const lengthOf = (line: number) => layout.lines[line].to - layout.lines[line].from;
  const segments = layout.segments
    .filter((segment) => !segment.link)
    .sort((first, second) => lengthOf(second.line) - lengthOf(first.line));

  return new Profile(span, (position) => segments.find((segment) => holds(segment, position))?.gradient ?? 0);
}
