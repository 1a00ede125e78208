/** A layout set out on the ground. It needs no canvas, and is the same on every client. */

import type { Layout } from '../../../shared/layout.ts';
import { Alignment } from './alignment.ts';
import { seedOf } from './chance.ts';
import { CrossSection } from './cross-section.ts';
import { ease, plateau } from './easing.ts';
import { Land } from './land.ts';
import { Profile, type Span } from './profile.ts';
import { Roads } from './roads.ts';

/** How far the world goes on past the ends of the map. */
const MARGIN = 2400;
/** Daylight reaches this far into a tunnel. */
const TUNNEL_MOUTH = 35;

export class Site {
  readonly seed: number;
  readonly span: Span;
  readonly alignment: Alignment;
  readonly section: CrossSection;
  readonly roads: Roads;
  readonly land: Land;
  /** From 0 to 1: how strongly station lamps light the railway. */
  readonly lamplight: Profile;
  private readonly tunnels: Span[];

  constructor(readonly layout: Layout) {
    this.seed = seedOf(layout.name);
    this.span = {
      from: Math.min(...layout.lines.map((line) => line.from)) - MARGIN,
      to: Math.max(...layout.lines.map((line) => line.to)) + MARGIN,
    };
    this.alignment = new Alignment(layout, this.span, this.seed);
    this.section = new CrossSection(layout, this.span);
    this.roads = new Roads(layout, this.section, this.span);
    this.land = new Land(layout, this.section, this.roads, this.span, this.seed);
    this.tunnels = this.land.scenery.filter((item) => item.kind === 'tunnel');
    this.lamplight = new Profile(this.span, (position) =>
      Math.max(0, ...layout.platforms.map(({ from, to }) => plateau(position, from, to, 40))),
    );
  }

  /** From 0 in the open to 1 deep in a tunnel. */
  gloomAt(position: number): number {
    for (const { from, to } of this.tunnels) {
      if (position > from && position < to)
        return ease(Math.min(position - from, to - position) / TUNNEL_MOUTH);
    }

    return 0;
  }
}
