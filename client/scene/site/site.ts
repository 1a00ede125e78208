/** A layout set out on the ground. It needs no canvas, and is the same on every client. */

import type { Layout } from '../../../shared/layout.ts';
import { Alignment, type Place } from './alignment.ts';
import { siteBoxes } from './boxes.ts';
import { seedOf } from './chance.ts';
import { CrossSection } from './cross-section.ts';
import { Land } from './land.ts';
import { Lighting } from './lighting.ts';
import type { Span } from './profile.ts';
import { Roads } from './roads.ts';

/** How far the world goes on past the ends of the map. */
const MARGIN = 2400;

export class Site {
  readonly seed: number;
  readonly span: Span;
  readonly alignment: Alignment;
  readonly section: CrossSection;
  readonly roads: Roads;
  readonly land: Land;
  readonly lighting: Lighting;
  /** By box: its signalman's eyes, just within the front window. He faces the smaller rows. */
  readonly boxes: Place[];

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
    this.lighting = new Lighting(this.section.platforms, this.land, this.span);
    this.boxes = siteBoxes(layout, this.section, this.land);
  }
}
