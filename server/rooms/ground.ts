/** Where on the plan everything that can be seen is. It is worked out once, for all who look. */

import type { Schema } from '@colyseus/schema';
import { positionOn } from '../../shared/courses.ts';
import type { GameState } from '../../shared/game-state.ts';
import type { Layout } from '../../shared/layout.ts';
import type { TrainSight } from '../../shared/observed.ts';
import { TICK_SECONDS } from '../../shared/units.ts';

export type SeenTrain = Schema & TrainSight;

export class Ground {
  /** Goes up whenever a train comes or goes. */
  revision = 0;
  trains: SeenTrain[] = [];
  /** Points are here once for each of their ends. */
  readonly equipment: { sight: Schema; position: number }[];

  /** The state must hold the railway already. */
  constructor(
    readonly state: GameState,
    readonly layout: Layout,
  ) {
    const signals = layout.signals.map(({ position }, index) => ({
      sight: state.signalSights.get(String(index))!,
      position,
    }));
    const points = layout.points.flatMap(({ turnouts }, index) =>
      turnouts.map((turnout) => ({
        sight: state.pointsSights.get(String(index))!,
        position: positionOn(layout, layout.turnouts[turnout].toe, 0),
      })),
    );

    this.equipment = [...signals, ...points];
  }

  refresh(): void {
    const trains = [...this.state.trains.values()];
    if (trains.length === this.trains.length && trains.every((train, at) => train === this.trains[at]))
      return;

    this.trains = trains;
    this.revision++;
  }

  /** A train is reported seldom, so it has run on since. */
  frontNow(train: TrainSight): number {
    const { offset, speed, acceleration, tick } = train;
    const time = (this.state.tick - tick) * TICK_SECONDS;

    return positionOn(
      this.layout,
      frontCourse(train),
      offset + speed * time + (acceleration * time * time) / 2,
    );
  }
}

export const frontCourse = ({ path }: TrainSight): number => Number(path.slice(path.lastIndexOf(',') + 1));

/** Its position on the plan. */
export const frontOf = (layout: Layout, train: TrainSight): number =>
  positionOn(layout, frontCourse(train), train.offset);
