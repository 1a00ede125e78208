/** What robots would do at the boxes that people hold. Each answer is thought out afresh once a second at most. */

import { NONE } from '../../shared/layout.ts';
import { seconds } from '../../shared/units.ts';
import { isUnderArs, usesArs } from '../railway/interlocking/ars-switches.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { planFor, signalWanted } from '../robots/ars.ts';
import { crossingLeftTo } from '../robots/crossings.ts';
import type { Robots } from '../robots/robots.ts';
import type { Duty } from '../robots/signalman/shift.ts';
import { hasSignalman, nextDuty } from '../robots/signalman/signalman.ts';
import { Survey } from '../robots/survey.ts';

export class Counsel {
  private readonly duties: { moment: string; duty: Duty | undefined }[] = [];
  private plans = { second: NONE, byTrain: new Map<Train, string>() };

  constructor(
    private readonly railway: Railway,
    private readonly robots: Robots,
  ) {}

  /** The next thing to do at a frame or a block shelf. */
  dutyAt(box: number): Duty | undefined {
    const { railway, duties } = this;
    if (!hasSignalman(railway, box) || !this.isHeld(box)) return undefined;

    const moment = `${railway.state.revision} ${this.second}`;

    if (duties[box]?.moment !== moment)
      duties[box] = { moment, duty: nextDuty(railway, new Survey(railway), box) };

    return duties[box].duty;
  }

  /** What automatic route setting means to do for the train; empty if it is not under that. */
  planFor(train: Train): string {
    if (this.plans.second !== this.second) this.plans = { second: this.second, byTrain: this.makePlans() };

    return this.plans.byTrain.get(train) ?? '';
  }

  private get second(): number {
    return Math.floor(this.railway.state.tick / seconds(1));
  }

  private isHeld(box: number): boolean {
    return this.robots.isHeld({ kind: 'box', id: this.railway.layout.boxes[box].id });
  }

  private makePlans(): Map<Train, string> {
    const { railway } = this;
    const survey = new Survey(railway);
    const plans = new Map<Train, string>();

    for (const box of railway.layout.boxes.keys()) {
      for (const prospect of usesArs(railway, box) && this.isHeld(box) ? survey.approaching(box) : []) {
        const signal = signalWanted(railway, prospect);

        if (!isUnderArs(railway, box, prospect.train.working)) continue;

        const isOurs = railway.layout.signals[signal]?.box === box;
        const plan = [
          isOurs && planFor(railway, survey, prospect, signal),
          crossingLeftTo(railway, box, prospect),
        ].filter(Boolean);

        if (plan.length > 0) plans.set(prospect.train, plan.join(' '));
      }
    }

    return plans;
  }
}
