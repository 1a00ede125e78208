/** The lie of the land on either side of the railway: cuttings, embankments and the hills beyond. */

import { ROAD_WIDTH } from '../../../shared/crossings.ts';
import type { Layout, Scenery } from '../../../shared/layout.ts';
import { PLATFORM_OFFSET, PLATFORM_WIDTH, type CrossSection, type Hand } from './cross-section.ts';
import { clamp, ease, mix, plateau, undulation } from './easing.ts';
import { holds, middleOf, Profile, type Span } from './profile.ts';
import type { Roads } from './roads.ts';

/** The height of the ground beside the ballast. */
export const CESS = -0.55;
/** The earthworks lie between these distances out from the formation. */
export const BANK = { foot: 2, top: 11 };

/** From the middle of the outermost track to the edge of the formation. */
const SHOULDER = 3.2;
/** Tracks further apart than this have ground of their own between them. */
const SHARED_FORMATION = 16;
/** How fast the formation may narrow, per metre along. */
const TAPER = 0.08;
const SHORTEST_BRIDGE = 9;

/** How the land beside each kind of scenery stands to the rails, and the distance that it takes to get there. */
const RELIEF: Record<Scenery['kind'], { height: number; ramp: number } | undefined> = {
  town: { height: 0, ramp: 200 },
  wood: undefined,
  overbridge: { height: 6.4, ramp: 190 },
  underbridge: { height: -5, ramp: 190 },
  viaduct: { height: -15, ramp: 260 },
  tunnel: { height: 11, ramp: 330 },
};

export class Land {
  readonly scenery: Scenery[];
  private readonly relief: Profile;
  /** How far the formation reaches on each hand. */
  readonly left: Profile;
  readonly right: Profile;

  constructor(
    private readonly layout: Layout,
    private readonly section: CrossSection,
    private readonly roads: Roads,
    span: Span,
    private readonly seed: number,
  ) {
    this.scenery = layout.scenery.map(withRoomToBuild);
    this.relief = new Profile(span, (position) => this.naturalRelief(position));
    this.left = this.reach(span, -1);
    this.right = this.reach(span, 1);
  }

  /** Across, to a spot `out` metres beyond the edge of the formation. */
  acrossAt(position: number, hand: Hand, out: number): number {
    return hand * ((hand < 0 ? this.left : this.right).at(position) + out);
  }

  heightAt(position: number, hand: Hand, out: number): number {
    const earthworks = this.isIn('viaduct', position, -1)
      ? 1
      : clamp((out - BANK.foot) / (BANK.top - BANK.foot), 0, 1);
    const rolling = undulation(this.seed + 1, position / 520, (hand * out) / 330) - 0.3;
    const hills = rolling * 46 * ease((out - 30) / 520) + 22 * ease((out - 300) / 700);

    return CESS + this.relief.at(position) * earthworks + hills;
  }

  isIn(kind: Scenery['kind'], position: number, margin = 0): boolean {
    return this.scenery.some(
      (item) => item.kind === kind && position > item.from - margin && position < item.to + margin,
    );
  }

  /** Whether the road of a level crossing runs within `margin` of here. */
  isByRoad(position: number, margin: number): boolean {
    return this.layout.crossings.some((it) => Math.abs(it.position - position) < ROAD_WIDTH / 2 + margin);
  }

  /** Each group of tracks that run together, as a span across, from left to right. */
  formationsAt(position: number): Span[] {
    const formations: Span[] = [];

    for (const across of this.occupied(position).sort((first, second) => first - second)) {
      const last = formations.at(-1);
      if (last && across - last.to < SHARED_FORMATION) last.to = across + SHOULDER;
      else formations.push({ from: across - SHOULDER, to: across + SHOULDER });
    }

    return formations;
  }

  /** Across, to every track and to the back of every platform. */
  private occupied(position: number): number[] {
    const { lines } = this.layout;
    const tracks = this.roads.all
      .filter((road) => holds(road, position))
      .map((road) => road.acrossAt(position));
    const backs = this.section.platforms.flatMap((platform, index) => {
      if (!holds(platform, position)) return [];
      const depth = this.section.platformHands[index] * (PLATFORM_OFFSET + PLATFORM_WIDTH);

      return [this.section.acrossAt(lines[platform.line].row, position) + depth];
    });

    return [...tracks, ...backs];
  }

  /** How far the formation extends on one hand, tapering so that the fence does not jump where a siding ends. */
  private reach(span: Span, hand: Hand): Profile {
    const profile = new Profile(
      span,
      (position) => SHOULDER + Math.max(-1000, ...this.occupied(position).map((across) => across * hand)),
    );
    const { values } = profile;
    const fall = TAPER * Profile.STEP;

    for (let step = 1; step < values.length; step++)
      values[step] = Math.max(values[step], values[step - 1] - fall);
    for (let step = values.length - 2; step >= 0; step--)
      values[step] = Math.max(values[step], values[step + 1] - fall);

    return profile;
  }

  private naturalRelief(position: number): number {
    let relief = (undulation(this.seed, position / 640) - 0.56) * 8;

    for (const { from, to } of this.layout.platforms) relief *= 1 - plateau(position, from, to, 250);

    // Small things are laid over large ones, as a bridge is in a town.
    for (const { kind, from, to } of this.scenery.toSorted((a, b) => b.to - b.from - (a.to - a.from))) {
      const shape = RELIEF[kind];
      if (shape) relief = mix(relief, shape.height, plateau(position, from, to, shape.ramp));
    }
    for (const { position: road } of this.layout.crossings)
      relief *= 1 - plateau(position, road - 30, road + 30, 150);

    return relief;
  }
}

/** A plan may give a bridge as a single position. */
function withRoomToBuild(item: Scenery): Scenery {
  const half = Math.max(item.to - item.from, SHORTEST_BRIDGE) / 2;

  return { ...item, from: middleOf(item) - half, to: middleOf(item) + half };
}
