/** One client's view of the ground: none from a panel, what is near from a cab or a frame, and all for a spectator. */

import { StateView, type Schema } from '@colyseus/schema';
import { positionOn } from '../../shared/courses.ts';
import type { GameState } from '../../shared/game-state.ts';
import type { Layout } from '../../shared/layout.ts';
import type { TrainSight } from '../../shared/observed.ts';
import type { Post } from '../../shared/posts.ts';

/** Metres along the plan, either way from the cab or the box. */
const DRIVERS_RANGE = 4000;
const SIGNALMANS_RANGE = 2000;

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
    if (post) return post.kind === 'train' ? this.inSightOfDriver(post.id) : this.inSightOfBox(post.id);

    const { signalSights, pointsSights, trains, desks } = this.state;

    return [...signalSights.values(), ...pointsSights.values(), ...trains.values(), ...desks.values()];
  }

  private inSightOfBox(id: string): Iterable<Schema> {
    const box = this.layout.boxes.find((it) => it.id === id);

    return box?.kind === 'frame' ? this.around(box.position, SIGNALMANS_RANGE) : [];
  }

  private inSightOfDriver(train: string): Iterable<Schema> {
    const own = this.state.trains.get(train);
    const desk = this.state.desks.get(train);

    return own && desk ? [desk, ...this.around(frontOf(this.layout, own), DRIVERS_RANGE)] : [];
  }

  private *around(here: number, range: number): Iterable<Schema> {
    const { state, layout } = this;
    const isNear = (position: number) => Math.abs(position - here) <= range;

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
