/** One client's view of the ground: none from a panel, what is near from a cab or a frame, and all for a spectator. */

import { StateView, type Schema } from '@colyseus/schema';
import { headingOf } from '../../shared/courses.ts';
import { DEFECTS } from '../../shared/game-state.ts';
import type { TrainSight } from '../../shared/observed.ts';
import type { Post } from '../../shared/posts.ts';
import { seconds } from '../../shared/units.ts';
import { frontCourse, type Ground } from './ground.ts';

/** Metres along the plan, either way from the cab or the box. */
export const DRIVERS_RANGE = 4000;
const SIGNALMANS_RANGE = 2000;
/** A trainee is sent a train's tail lamp and axle boxes only from when it has come this near. */
const CLOSE_RANGE = 400;
/** Little comes into such long ranges in this time. A trainee's view is exact, and is taken at every tick. */
const LOOK_EVERY = seconds(1);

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
  private last: { post?: Post; trusted: boolean; revision: number; tick: number } | undefined;

  constructor(private readonly ground: Ground) {}

  /** Someone who is not `trusted` sees nothing without a post, and no defect that could not be seen from it. */
  lookFrom(post: Post | undefined, trusted = true): void {
    const { revision, state } = this.ground;
    if (this.isFresh(post, trusted)) return;

    this.last = { post, trusted, revision, tick: state.tick };

    const eye = post && this.eyeAt(post);
    const inSight = new Set(post ? this.inSightFrom(eye) : trusted ? this.everything() : []);
    const trains = this.ground.trains.filter((train) => inSight.has(train));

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

  private isFresh(post: Post | undefined, trusted: boolean): boolean {
    const { last, ground } = this;
    if (!last || last.post !== post || last.trusted !== trusted || last.revision !== ground.revision)
      return false;

    return !post || (trusted && ground.state.tick - last.tick < LOOK_EVERY);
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
    const { state, layout } = this.ground;

    if (kind === 'box') {
      const box = layout.boxes.find((it) => it.id === id);

      return box?.kind === 'frame' ? { here: box.position, range: SIGNALMANS_RANGE } : undefined;
    }

    const [own, desk] = [state.trains.get(id), state.desks.get(id)];

    return own && desk && { here: this.ground.frontNow(own), range: DRIVERS_RANGE, own, desk };
  }

  private everything(): Schema[] {
    const { signalSights, pointsSights, trains, desks } = this.ground.state;

    return [...signalSights.values(), ...pointsSights.values(), ...trains.values(), ...desks.values()];
  }

  private inSightFrom(eye: Eye | undefined): Schema[] {
    return eye ? [...(eye.desk ? [eye.desk] : []), ...this.around(eye.here, eye.range)] : [];
  }

  /** A driver cannot see the back of his own train. That another is short can be seen from afar. */
  private showsDefects(train: TrainSight, { here, own }: Eye): boolean {
    return train !== own && (train.share < 1 || Math.abs(this.ground.frontNow(train) - here) <= CLOSE_RANGE);
  }

  /** Whether it has come off the driver's own train, and lies behind him. */
  private isLeftBehind(train: TrainSight, { here, own }: Eye): boolean {
    if (!train.loose || train.working !== own?.working) return false;

    return (this.ground.frontNow(train) < here ? 'right' : 'left') === headingOf(frontCourse(own));
  }

  private around(here: number, range: number): Schema[] {
    const { ground } = this;
    const isNear = (position: number) => Math.abs(position - here) <= range;

    return [
      ...ground.trains.filter((train) => isNear(ground.frontNow(train))),
      ...ground.equipment.filter(({ position }) => isNear(position)).map(({ sight }) => sight),
    ];
  }
}
