/** Where each train has lately been, for the live train graph. */

import { GRAPH_KEPT, type Trace } from '../../shared/control.ts';
import { headingOf, positionOn } from '../../shared/courses.ts';
import { seconds } from '../../shared/units.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { headCourse, stockOf } from '../railway/trains/path.ts';

const LOOK_EVERY = seconds(5);
const FORGET_EVERY = seconds(5 * 60);
/** Seconds between the fixes of a train that keeps moving. It has another whenever it stops or starts. */
const FIX_EVERY = 60;

type Fix = Trace['fixes'][number];

/** By working. The last fix of each is the latest look at it, and is moved on until it is worth keeping. */
export type TracesState = Record<number, Fix[] | undefined>;

export class Traces {
  constructor(
    private readonly railway: Railway,
    readonly state: TracesState = {},
  ) {}

  watch(): void {
    const { tick, trains } = this.railway.state;
    if (tick % LOOK_EVERY !== 0) return;

    for (const train of trains)
      if (!train.loose) extend((this.state[train.working] ??= []), this.fixOf(train));
    if (tick % FORGET_EVERY === 0) this.forgetBefore(this.railway.time - GRAPH_KEPT);
  }

  /** Each trace that has gone on since then, from its last fix before then. */
  since(time: number): Trace[] {
    return Object.entries(this.state).flatMap(([working, fixes = []]) => {
      const first = fixes.findIndex(([at]) => at >= time);

      return first < 0 ? [] : { working: Number(working), fixes: fixes.slice(Math.max(0, first - 1)) };
    });
  }

  /** Of its middle, since its head would jump whenever it changed ends. */
  private fixOf(train: Train): Fix {
    const { railway } = this;
    const course = headCourse(train);
    const back = (headingOf(course) === 'right' ? -1 : 1) * (stockOf(railway, train).length / 2);

    return [Math.round(railway.time), Math.round(positionOn(railway.layout, course, train.head) + back) || 0];
  }

  private forgetBefore(time: number): void {
    const kept = new Map(this.since(time).map(({ working, fixes }) => [working, fixes]));

    for (const working of Object.keys(this.state).map(Number)) {
      if (kept.has(working)) this.state[working] = kept.get(working);
      else delete this.state[working];
    }
  }
}

function extend(fixes: Fix[], next: Fix): void {
  const [before, last] = [fixes.at(-2), fixes.at(-1)];

  if (before && last) {
    const [stood, stands] = [before[1] === last[1], last[1] === next[1]];

    if (stood === stands && (stands || last[0] - before[0] < FIX_EVERY)) fixes.pop();
  }
  fixes.push(next);
}
