/** Where daylight does not reach, and where station lamps do. */

import type { Platform } from '../../../shared/layout.ts';
import type { Place } from './alignment.ts';
import { ease, plateau } from './easing.ts';
import type { Land } from './land.ts';
import { Profile, type Span } from './profile.ts';

/** Light is measured in whole numbers up to this, as a vertex holds it. */
export const FULL_LIGHT = 0xff;

/** Nothing higher than this is inside a tunnel, or in the light of a platform's lamps. */
const HEADROOM = 7.5;
/** Daylight dwindles over this distance into a tunnel, to this share. */
const TUNNEL = { mouth: 35, light: 0.04 };
/** Lamps light the ground this far beyond the ends of a platform, and out from the formation. */
const SPILL = { along: 40, out: 5 };

export class Lighting {
  private readonly tunnels: Span[];
  /** The strength of the lamps, and the formation's reach to the left and right. */
  private readonly profiles: Profile[];
  private readonly read = new Float64Array(3);

  constructor(platforms: Platform[], land: Land, span: Span) {
    const lamps = (at: number) =>
      Math.max(0, ...platforms.map(({ from, to }) => plateau(at, from, to, SPILL.along)));

    this.tunnels = land.scenery.filter((item) => item.kind === 'tunnel');
    this.profiles = [new Profile(span, lamps), land.left, land.right];
  }

  daylightAt({ position, height }: Place): number {
    for (let index = 0; index < this.tunnels.length && height < HEADROOM; index++) {
      const depth = Math.min(position - this.tunnels[index].from, this.tunnels[index].to - position);
      if (depth > 0) return Math.round(FULL_LIGHT * (1 - (1 - TUNNEL.light) * ease(depth / TUNNEL.mouth)));
    }

    return FULL_LIGHT;
  }

  lamplightAt(place: Place): number {
    if (place.height >= HEADROOM) return 0;

    const { read } = this;
    Profile.readAll(this.profiles, place, read);
    const out = Math.max(0, -read[1] - place.across, place.across - read[2]);

    return Math.round(FULL_LIGHT * read[0] * Math.max(0, 1 - out / SPILL.out));
  }
}
