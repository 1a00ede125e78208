/** Keeps count of the trains that are stuck, and knows when there is nothing more to wait for. */

import { seconds } from '../../shared/units.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { isPortion } from '../railway/trains/workings.ts';

/** A train that stands this long with no booked reason is stuck. */
const STUCK_AFTER = seconds(30 * 60);

export interface ProgressState {
  stuck: number[];
  finished: boolean;
}

const isMoving = ({ stoodSince }: Train): boolean => stoodSince === NEVER;

export class Progress {
  /** Workings that have been stuck at any time. */
  readonly stuck: Set<number>;
  finished: boolean;

  constructor(
    private readonly railway: Railway,
    saved?: ProgressState,
  ) {
    this.stuck = new Set(saved?.stuck);
    this.finished = saved?.finished ?? false;
    if (!saved) this.review();
  }

  get state(): ProgressState {
    return { stuck: [...this.stuck], finished: this.finished };
  }

  watch(): void {
    const { state, events } = this.railway;

    if (state.tick % seconds(10) === 0) this.review();
    else if (events.length > 0 && (this.finished || !state.trains.some(isMoving))) this.review();
  }

  private review(): void {
    const { timetable, state } = this.railway;
    let hopeful = false;

    const judge = (working: number, since: number) => {
      if (since !== NEVER && state.tick - since >= STUCK_AFTER) this.stuck.add(working);
      else hopeful = true;
    };

    for (const train of state.trains) judge(train.working, idleSince(this.railway, train));

    state.workings.forEach(({ status, dueAt }, working) => {
      const outside = status === 'due' || status === 'admitted';
      if (outside && timetable.workings[working].formedFrom.length === 0) judge(working, dueAt);
    });

    this.finished = !hopeful;
  }
}

/** A portion that waits to be joined has a booked reason until its working is due out. */
function idleSince(railway: Railway, train: Train): number {
  const { stoodSince, stop, working } = train;
  const booked = isPortion(railway, train)
    ? railway.tickAt(railway.timetable.workings[working].calls[0].depart!)
    : (stop?.readyAt ?? 0);

  return stoodSince === NEVER ? NEVER : Math.max(stoodSince, booked);
}
