/** One client's view of the ground: none from a panel, what is near from a cab or a frame, and all for a spectator. */

import { StateView, type Schema } from '@colyseus/schema';
import { headingOf, positionOn } from '../../shared/courses.ts';
import { DEFECTS, type GameState } from '../../shared/game-state.ts';
import type { Layout } from '../../shared/layout.ts';
import type { TrainSight } from '../../shared/observed.ts';
import type { Post } from '../../shared/posts.ts';
import { TICK_SECONDS } from '../../shared/units.ts';

/** Metres along the plan, either way from the cab or the box. */
export const DRIVERS_RANGE = 4000;
const SIGNALMANS_RANGE = 2000;
/** A trainee is sent a train's tail lamp and axle boxes only from when it has come this near. */
const CLOSE_RANGE = 400;

/** Where someone looks from, as a position on the plan. A driver has his own train and its desk. */
interface Eye {
  here: number;
  range: number;
  own?: TrainSight;
  desk?: Schema;
}

export class Outlook {
  readonly view = new StateView();
  private seen = new Set<Schema>();
  private readonly seenClosely = new Set<Schema>();

  constructor(
    private readonly state: GameState,
    private readonly layout: Layout,
  ) {}

  /** Someone who is not `trusted` sees nothing without a post, and no defect that could not be seen from it. */
  lookFrom(post: Post | undefined, trusted = true): void {
    const eye = post && this.eyeAt(post);
    const inSight = new Set(post ? this.inSightFrom(eye) : trusted ? this.everything() : []);
    const trains = [...this.state.trains.values()].filter((train) => inSight.has(train));

    for (const train of trusted ? [] : trains) {
      if (this.isLeftBehind(train, eye!)) inSight.delete(train);
    }
    this.show(inSight);

    for (const train of trains) {
      if (!inSight.has(train) || this.seenClosely.has(train)) continue;
      if (!trusted && !this.showsDefects(train, eye!)) continue;

      this.view.add(train, DEFECTS);
      this.seenClosely.add(train);
    }
  }

  private show(inSight: Set<Schema>): void {
    for (const thing of this.seen) {
      if (inSight.has(thing)) continue;

      this.view.remove(thing);
      this.seenClosely.delete(thing);
    }
    for (const thing of inSight) {
      if (!this.seen.has(thing)) this.view.add(thing);
    }
    this.seen = inSight;
  }

  /** Undefined at a panel, which has no window. */
  private eyeAt({ kind, id }: Post): Eye | undefined {
    const { state, layout } = this;

    if (kind === 'box') {
      const box = layout.boxes.find((it) => it.id === id);

      return box?.kind === 'frame' ? { here: box.position, range: SIGNALMANS_RANGE } : undefined;
    }

    const [own, desk] = [state.trains.get(id), state.desks.get(id)];

    return own && desk && { here: this.frontOf(own), range: DRIVERS_RANGE, own, desk };
  }

  private everything(): Schema[] {
    const { signalSights, pointsSights, trains, desks } = this.state;

    return [...signalSights.values(), ...pointsSights.values(), ...trains.values(), ...desks.values()];
  }

  private inSightFrom(eye: Eye | undefined): Schema[] {
    return eye ? [...(eye.desk ? [eye.desk] : []), ...this.around(eye.here, eye.range)] : [];
  }

  /** A driver cannot see the back of his own train. That another is short can be seen from afar. */
  private showsDefects(train: TrainSight, { here, own }: Eye): boolean {
    return train !== own && (train.share < 1 || Math.abs(this.frontOf(train) - here) <= CLOSE_RANGE);
  }

  /** Whether it has come off the driver's own train, and lies behind him. */
  private isLeftBehind(train: TrainSight, { here, own }: Eye): boolean {
    if (!train.loose || train.working !== own?.working) return false;

    return (this.frontOf(train) < here ? 'right' : 'left') === headingOf(frontCourse(own));
  }

  /** A train is reported seldom, so it has run on since. */
  private frontOf(train: TrainSight): number {
    const { offset, speed, acceleration, tick } = train;
    const time = (this.state.tick - tick) * TICK_SECONDS;

    return positionOn(
      this.layout,
      frontCourse(train),
      offset + speed * time + (acceleration * time * time) / 2,
    );
  }

  private *around(here: number, range: number): Iterable<Schema> {
    const { state, layout } = this;
    const isNear = (position: number) => Math.abs(position - here) <= range;

    for (const other of state.trains.values()) {
      if (isNear(this.frontOf(other))) yield other;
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

const frontCourse = ({ path }: TrainSight): number => Number(path.slice(path.lastIndexOf(',') + 1));

/** Its position on the plan. */
export const frontOf = (layout: Layout, train: TrainSight): number =>
  positionOn(layout, frontCourse(train), train.offset);
