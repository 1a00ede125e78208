/** Every train in sight, each moving smoothly. It needs no canvas, so a desk works with or without a scene. */

import { NONE, type Lie } from '../../shared/layout.ts';
import type { TrainSight } from '../../shared/observed.ts';
import type { Stock } from '../../shared/stock.ts';
import type { Working } from '../../shared/timetable.ts';
import type { Session } from '../net/session.ts';
import { formationOf, portionOf, type Vehicle } from './models/formations.ts';
import { Motion } from './motion.ts';

export interface SeenTrain {
  id: string;
  sight: TrainSight;
  working: Working;
  /** What it is made of now, as a whole and from front to rear. A portion has only its share of each. */
  stock: Stock;
  parts: string;
  share: number;
  vehicles: Vehicle[];
  motion: Motion;
}

export class Traffic {
  readonly trains = new Map<string, SeenTrain>();
  private readonly present = new Set<string>();
  private seeks: number | undefined;

  constructor(private readonly session: Session) {}

  /** Points out of sight are taken to lie normal. */
  readonly lieOf = (points: number): Lie | '' => this.session.observed.pointsSight(points)?.lie ?? 'N';

  /** Brings every train up to the present moment. */
  advance(): void {
    const { observed } = this.session;
    const now = this.session.now();
    this.present.clear();

    // A replay that jumps puts each train straight where it was.
    if (this.seeks !== this.session.replay?.seeks) this.trains.clear();
    this.seeks = this.session.replay?.seeks;

    for (const [id, sight] of observed.trainsInSight()) {
      if (!sight.path || sight.working === NONE) continue;
      this.present.add(id);
      this.see(id, sight).motion.follow(sight, now, observed.speed);
    }

    if (this.trains.size === this.present.size) return;
    for (const id of this.trains.keys()) if (!this.present.has(id)) this.trains.delete(id);
  }

  private see(id: string, sight: TrainSight): SeenTrain {
    const { layout, timetable } = this.session.chart;
    const working = timetable.workings[sight.working];
    const whole = timetable.stock[sight.stock];
    let train = this.trains.get(id);

    if (!train) {
      const motion = new Motion(layout, this.lieOf);
      train = { id, sight, working, stock: whole, parts: '', share: 1, vehicles: [], motion };
      this.trains.set(id, train);
    }

    if (train.parts !== sight.parts || train.share !== sight.share) {
      const { parts, share, loose } = sight;
      const vehicles = formationOf(parts.split(',').map((part) => timetable.stock[Number(part)]));

      train.parts = parts;
      train.share = share;
      train.stock = share < 1 ? { ...whole, length: whole.length * share, mass: whole.mass * share } : whole;
      train.vehicles = share < 1 ? portionOf(vehicles, train.stock.length, loose) : vehicles;
    }

    if (sight.share === 1) train.stock = whole;
    train.sight = sight;
    train.working = working;
    return train;
  }
}
