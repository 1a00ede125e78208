/** Speed limits, in whichever unit the file's author seems to have thought in. */

import { kmh, toKmh, toMph } from '../../../shared/units.ts';
import type { Piece } from './graph.ts';
import { leftOf, rightOf, type Road } from './roads.ts';
import type { Simulation } from './simulation.ts';

const USUAL_SPEED = kmh(100);

export class Speeds {
  private readonly ofPlaces = new Map<string, number>();
  private readonly inMiles: boolean;

  constructor(private readonly simulation: Simulation) {
    const items = [...simulation.items.values()];
    const all = [...new Set([simulation.options.defaultMaxSpeed, ...items.map(({ maxSpeed }) => maxSpeed)])];
    const unroundness = (to: (speed: number) => number) =>
      all.reduce((sum, it) => sum + Math.abs(to(it) / 5 - Math.round(to(it) / 5)), 0);

    this.inMiles = unroundness(toMph) <= unroundness(toKmh);
    for (const { __type__, placeCode, maxSpeed } of items)
      if (__type__ === 'Place' && placeCode) this.ofPlaces.set(placeCode, maxSpeed);
  }

  readonly text = (speed: number): string => {
    const within = Math.min(kmh(490), Math.max(kmh(5), speed));

    return this.inMiles ? `${Math.round(toMph(within))} mph` : `${Math.round(toKmh(within))} km/h`;
  };

  /** The limits on a road between two positions, from left to right. */
  along({ pieces }: Road, from: number, to: number): { from: number; to: number; speed: number }[] {
    const limits: ReturnType<Speeds['along']> = [];

    pieces.forEach((piece, at) => {
      if (rightOf(piece) <= from || leftOf(piece) >= to) return;

      // Between two nodes that touch, the limit is that of the track beside them.
      const speed = this.over([piece, pieces[at - 1], pieces[at + 1]].find((it) => it?.item) ?? piece);
      const last = limits.at(-1);
      const end = Math.min(to, rightOf(piece));

      if (last && this.text(last.speed) === this.text(speed)) last.to = end;
      else limits.push({ from: Math.max(from, leftOf(piece)), to: end, speed });
    });

    return limits;
  }

  private over({ item, ends }: Piece): number {
    const { maxSpeed = 0, placeCode = '' } = item ?? ends[0].node.item ?? {};

    return maxSpeed || this.ofPlaces.get(placeCode) || this.simulation.options.defaultMaxSpeed || USUAL_SPEED;
  }
}
