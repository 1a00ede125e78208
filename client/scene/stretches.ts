/**
 * The fixed scenery near the camera, built a stretch at a time. A stretch left behind is rebuilt as one ahead,
 * a part in each frame before it comes into sight, so that no one frame has all of it to do.
 */

import { Builder } from './drawing/builder.ts';
import type { Lettering } from './drawing/pictures.ts';
import { newModel, type Model } from './drawing/quads.ts';
import { buildSettlements } from './models/buildings.ts';
import { buildGround, buildGreenery } from './models/countryside.ts';
import { buildCrossingRoads } from './models/crossings.ts';
import { buildSigns } from './models/lineside-signs.ts';
import { buildSignalPosts, type SignalPost } from './models/signal-posts.ts';
import { buildStations } from './models/stations.ts';
import { buildStructures } from './models/structures.ts';
import { buildTermini } from './models/termini.ts';
import { buildTrack } from './models/track.ts';
import { holds, type Span } from './site/profile.ts';
import type { Site } from './site/site.ts';

const STRETCH_LENGTH = 400;
/** As many as a cab ever needs at once. A view across the line takes a few more. */
const FIRST_STOCK = 8;

/** Whatever is likely to hide other things comes first. */
const PARTS: ((builder: Builder, stretch: Span, posts: SignalPost[]) => void)[] = [
  buildStations,
  buildTermini,
  buildStructures,
  buildSignalPosts,
  buildSigns,
  buildCrossingRoads,
  buildTrack,
  buildSettlements,
  buildGround,
  buildGreenery,
];

interface Stretch {
  number: number;
  model: Model;
  builder: Builder;
  partsBuilt: number;
}

export class Stretches {
  private readonly all: Stretch[] = [];
  /** The numbers of the first and last that may not be rebuilt. */
  private readonly kept = { from: 0, to: 0 };

  constructor(
    private readonly site: Site,
    private readonly posts: SignalPost[],
    private readonly lettering: Lettering,
    private readonly onBuilt: (model: Model) => void,
  ) {
    for (let count = 0; count < FIRST_STOCK; count++) this.newStretch();
  }

  /** Adds the models that cover `from` to `to` to a list, starting with the one at `position`. */
  gather(position: number, from: number, to: number, into: Model[]): void {
    const here = Math.floor(position / STRETCH_LENGTH);
    const first = Math.floor(from / STRETCH_LENGTH);
    const last = Math.floor(to / STRETCH_LENGTH);

    this.kept.from = first - 1;
    this.kept.to = last + 1;

    for (let number = here; number <= last; number++) into.push(this.build(number, PARTS.length));
    for (let number = here - 1; number >= first; number--) into.push(this.build(number, PARTS.length));
    this.build(to - position < position - from ? first - 1 : last + 1, 1);
  }

  /** Builds up to so many more of its parts. */
  private build(number: number, parts: number): Model {
    const stretch = this.numbered(number);

    for (let count = 0; count < parts && stretch.partsBuilt < PARTS.length; count++) {
      const span = { from: number * STRETCH_LENGTH, to: (number + 1) * STRETCH_LENGTH };
      PARTS[stretch.partsBuilt++](stretch.builder, span, this.posts);
      if (stretch.partsBuilt === PARTS.length) this.onBuilt(stretch.model);
    }

    return stretch.model;
  }

  private numbered(number: number): Stretch {
    for (const stretch of this.all) if (stretch.number === number) return stretch;

    const stretch = this.all.find((each) => !holds(this.kept, each.number)) ?? this.newStretch();
    stretch.number = number;
    stretch.partsBuilt = 0;
    stretch.builder.clear();

    return stretch;
  }

  private newStretch(): Stretch {
    const model = newModel();
    const stretch = {
      number: NaN,
      model,
      builder: new Builder(this.site, model, this.lettering),
      partsBuilt: 0,
    };
    this.all.push(stretch);

    return stretch;
  }
}
