/** One client's view of the ground: none from a box, what is near from a cab, and all of it for a spectator. */

import { StateView, type Schema } from '@colyseus/schema';
import { positionOn } from '../../shared/courses.ts';
import type { GameState } from '../../shared/game-state.ts';
import type { Layout } from '../../shared/layout.ts';
import type { TrainSight } from '../../shared/observed.ts';
import type { Post } from '../../shared/posts.ts';

/** Metres along the plan, either way from the cab. */
const DRIVERS_RANGE = 4000;

export class Outlook {
  readonly view = new StateView();
  private seen = new Set<Schema>();

  constructor(
    private readonly state: GameState,
    private readonly layout: Layout,
  ) {}

  lookFrom(post: Post | undefined): void {
    const inSight = new Set(this.inSightFrom(post));

    for (const thing of this.seen) {
      if (!inSight.has(thing)) this.view.remove(thing);
    }
    for (const thing of inSight) {
      if (!this.seen.has(thing)) this.view.add(thing);
    }
    this.seen = inSight;
  }

  private inSightFrom(post: Post | undefined): Iterable<Schema> {
    if (post) return post.kind === 'train' ? this.inSightOfDriver(post.id) : [];

    const { signalSights, pointsSights, trains, desks } = this.state;

    return [...signalSights.values(), ...pointsSights.values(), ...trains.values(), ...desks.values()];
  }

  private *inSightOfDriver(train: string): Iterable<Schema> {
    const { state, layout } = this;
    const own = state.trains.get(train);
    const desk = state.desks.get(train);
    if (!own || !desk) return;

    const cab = frontOf(layout, own);
    const isNear = (position: number) => Math.abs(position - cab) <= DRIVERS_RANGE;

    yield desk;

    for (const other of state.trains.values()) {
      if (isNear(frontOf(layout, other))) yield other;
    }
    for (const [signal, sight] of state.signalSights) {
      if (isNear(layout.signals[Number(signal)].position)) yield sight;
    }
    for (const [points, sight] of state.pointsSights) {
      const { turnouts } = layout.points[Number(points)];

      if (turnouts.some((turnout) => isNear(positionOn(layout, layout.turnouts[turnout].toe, 0))))
        yield sight;
    }
  }
}

/** Its position on the plan. */
export function frontOf(layout: Layout, { path, offset }: TrainSight): number {
  return positionOn(layout, Number(path.slice(path.lastIndexOf(',') + 1)), offset);
}
