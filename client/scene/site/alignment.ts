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
  private readonly x: Profile;
  private readonly y: Profile;
  private readonly z: Profile;
  private readonly cosine: Profile;
  private readonly sine: Profile;

  constructor(layout: Layout, span: Span, seed: number) {
    const gradient = rulingGradient(layout, span);
    const bearing = (position: number) => bearingAt(position, seed);

    this.cosine = new Profile(span, (position) => Math.cos(bearing(position)));
    this.sine = new Profile(span, (position) => Math.sin(bearing(position)));
    this.x = integral(span, (position) => this.cosine.at(position));
    this.z = integral(span, (position) => this.sine.at(position));
    this.y = integral(
      span,
      (position) =>
        (gradient.at(position - VERTICAL_CURVE) +
          gradient.at(position) +
          gradient.at(position + VERTICAL_CURVE)) /
        3,
    );
  }

  toWorld(position: number, across: number, height: number, into: Vector): Vector {
    into.x = this.x.at(position) - this.sine.at(position) * across;
    into.y = this.y.at(position) + height;
    into.z = this.z.at(position) + this.cosine.at(position) * across;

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
