/** The fixed scenery near the camera, built a stretch at a time. A stretch left behind is rebuilt as one ahead. */

import { Builder } from './drawing/builder.ts';
import type { Lettering } from './drawing/pictures.ts';
import { newModel, type Model } from './drawing/quads.ts';
import { buildSettlements } from './models/buildings.ts';
import { buildCountryside } from './models/countryside.ts';
import { buildSigns } from './models/lineside-signs.ts';
import { buildSignalPosts, type SignalPost } from './models/signal-posts.ts';
import { buildStations } from './models/stations.ts';
import { buildStructures } from './models/structures.ts';
import { buildTrack } from './models/track.ts';
import type { Span } from './site/profile.ts';
import type { Site } from './site/site.ts';

export const STRETCH_LENGTH = 400;

export function buildStretch(builder: Builder, posts: SignalPost[], stretch: Span): void {
  builder.clear();

  // Whatever is likely to hide other things comes first.
  buildStations(builder, stretch);
  buildStructures(builder, stretch);
  buildSignalPosts(builder, posts, stretch);
  buildSigns(builder, stretch);
  buildTrack(builder, stretch);
  buildSettlements(builder, stretch);
  buildCountryside(builder, stretch);
}

export class Stretches {
  private readonly built: { number: number; model: Model; builder: Builder }[] = [];

  constructor(
    private readonly site: Site,
    private readonly posts: SignalPost[],
    private readonly lettering: Lettering,
    private readonly onBuilt: (model: Model) => void,
  ) {}

  /** Adds the models that cover a span to a list, starting from the one at `position`. */
  gather(position: number, from: number, to: number, into: Model[]): void {
    const here = Math.floor(position / STRETCH_LENGTH);
    const first = Math.floor(from / STRETCH_LENGTH);
    const last = Math.floor(to / STRETCH_LENGTH);

    for (let number = here; number <= last; number++) into.push(this.modelOf(number, first, last));
    for (let number = here - 1; number >= first; number--) into.push(this.modelOf(number, first, last));
  }

  private modelOf(number: number, first: number, last: number): Model {
    for (const stretch of this.built) if (stretch.number === number) return stretch.model;

    const stretch = this.spare(first, last);
    stretch.number = number;
    buildStretch(stretch.builder, this.posts, {
      from: number * STRETCH_LENGTH,
      to: (number + 1) * STRETCH_LENGTH,
    });
    this.onBuilt(stretch.model);

    return stretch.model;
  }

  private spare(first: number, last: number) {
    const unwanted = this.built.find(({ number }) => number < first || number > last);
    if (unwanted) return unwanted;

    const model = newModel();
    const stretch = { number: first, model, builder: new Builder(this.site, model, this.lettering) };
    this.built.push(stretch);

    return stretch;
  }
}
