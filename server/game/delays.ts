/**
 * Puts each second of lateness down to where it arose. Lateness shows only when a booked time is missed, perhaps miles
 * on, so each working carries the checks that it has met since it was last timed, and they answer for it.
 */

import type { Delay } from '../../shared/control.ts';
import { positionOn } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { placeName } from '../../shared/timetable.ts';
import { seconds } from '../../shared/units.ts';
import { boxNear, boxOver } from '../railway/calls/speech.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { signalHolding } from '../railway/trains/authority.ts';
import { callOf, isReady } from '../railway/trains/calls.ts';
import { boxAtStart } from '../railway/trains/controller.ts';
import { headCourse } from '../railway/trains/path.ts';

/** Seconds. A train that is less late than this is on time. */
const RIGHT_TIME = 30;
/** A train that is offered takes a moment to be let in, even on a clear line. */
const LETTING_IN = seconds(3);
/** Metres. A train that slows further than this from a signal is slowing for something else. */
const BRAKING_REACH = 2500;

type Blame = Omit<Delay, 'seconds'>;

interface Account {
  /** Whole seconds of lateness that have been put down to something, and have not been made up. */
  counted: number;
  /** Its lateness when it was last timed. */
  timed: number;
  /** The oldest first, each with the seconds that it has yet to answer for. */
  checks: Delay[];
}

export interface DelaysState {
  totals: Delay[];
  /** By working, for those that are running or overdue. */
  accounts: Record<number, Account | undefined>;
}

const isSame = (one: Blame, other: Blame): boolean =>
  one.cause === other.cause && one.box === other.box && one.place === other.place;

/** Seconds. A train is at least as late as the time that it has yet to keep. */
export function latenessOf(railway: Railway, working: number, train: Train | undefined): number {
  const { status, call, late, completed } = railway.state.workings[working];
  const { calls } = railway.timetable.workings[working];
  const next = status !== 'running' || train?.stop ? calls[call]?.depart : calls[call]?.arrive;

  return status === 'finished' || completed || next === null || next === undefined
    ? late
    : Math.max(late, railway.time - next);
}

export class Delays {
  /** Goes up whenever the totals change. */
  revision = 0;
  private readonly platformBoxes: number[] = [];

  constructor(
    private readonly railway: Railway,
    readonly state: DelaysState = { totals: [], accounts: {} },
  ) {}

  watch(): void {
    const { timetable, state, time } = this.railway;
    if (state.tick % seconds(1) !== 0) return;

    for (const train of state.trains) if (!train.loose) this.review(train.working, train);

    for (let working = 0; working < state.workings.length; working++) {
      const { status } = state.workings[working];
      const { calls, formedFrom } = timetable.workings[working];

      if (status === 'finished') {
        if (this.state.accounts[working]) delete this.state.accounts[working];
      } else if (status !== 'running' && calls[0].depart! < time && formedFrom.length === 0) {
        this.review(working, undefined);
      }
    }
  }

  private review(working: number, train: Train | undefined): void {
    const { railway } = this;
    const lateness = Math.floor(latenessOf(railway, working, train));
    const late = lateness < RIGHT_TIME ? 0 : lateness;
    const timed = railway.state.workings[working].late;
    // What a train brings from its last working has been counted once already.
    const brought = railway.timetable.workings[working].formedFrom.length > 0 ? late : 0;
    const account = (this.state.accounts[working] ??= { counted: brought, timed, checks: [] });
    const check = train ? this.checkOn(train) : this.checkOutside(working);
    const last = account.checks.at(-1);

    if (check && last && isSame(check, last)) last.seconds++;
    else if (check) account.checks.push({ ...check, seconds: 1 });

    if (late > account.counted) this.charge(account, late - account.counted, working, train);
    if (timed !== account.timed) account.checks = [];

    account.counted = late;
    account.timed = timed;
  }

  /** The latest check answers first. What is left over went in slowing for it and starting again. */
  private charge({ checks }: Account, lost: number, working: number, train: Train | undefined): void {
    let left = lost;

    for (const check of checks.toReversed()) {
      const share = Math.min(left, check.seconds);

      this.add(check, share);
      check.seconds -= share;
      left -= share;
    }

    if (left > 0) this.add(checks.at(-1) ?? this.atCall('running', working, train), left);
  }

  private add({ cause, box, place }: Blame, lost: number): void {
    if (lost === 0) return;

    const total = this.state.totals.find((it) => isSame(it, { cause, box, place }));

    if (total) total.seconds += lost;
    else this.state.totals.push({ cause, box, place, seconds: lost });
    this.revision++;
  }

  private checkOutside(working: number): Blame {
    const { tick, workings } = this.railway.state;

    return this.atCall(tick <= workings[working].dueAt + LETTING_IN ? 'entry' : 'held', working, undefined);
  }

  private checkOn(train: Train): Blame | undefined {
    const { railway } = this;
    const { layout } = railway;
    const heldAt = (signal: number): Blame => {
      return { cause: 'held', box: layout.signals[signal].box, place: `Signal ${layout.signals[signal].id}` };
    };

    if (train.stop && !isReady(railway, train)) return this.atCall('dwell', train.working, train);

    const signal = train.speed > 0 ? signalSlowedFor(railway, train) : signalHolding(railway, train);
    if (signal !== NONE) return heldAt(signal);

    return train.stop ? this.atCall('dwell', train.working, train) : undefined;
  }

  private atCall(cause: Delay['cause'], working: number, train: Train | undefined): Blame {
    const { railway } = this;
    const { calls } = railway.timetable.workings[working];
    const call = calls[Math.min(railway.state.workings[working].call, calls.length - 1)];

    const place = placeName(railway.layout, call);

    if (!train) return { cause, place, box: boxAtStart(railway, working) };
    if (!train.stop) return { cause, place, box: boxOver(railway, train) };

    // The signal ahead of a station may be the next box's.
    const { platform } = train.stop;
    const box = (this.platformBoxes[platform] ??= boxNear(railway, railway.layout.platforms[platform].from));

    return { cause, place, box };
  }
}

/** The signal at danger that it is slowing for, which is not one beyond a station where it stops; or NONE. */
function signalSlowedFor(railway: Railway, train: Train): number {
  const { layout, state } = railway;
  const signal = layout.exits[train.berth]?.signal ?? NONE;
  if (signal === NONE || train.acceleration >= 0 || state.signals[signal].aspect !== 'red') return NONE;

  const here = positionOn(layout, headCourse(train), train.head);
  const call = callOf(railway, train);
  const platforms = call?.stops ? layout.stations[call.place.index].platforms : [];
  const stops = platforms.map((it) =>
    Math.abs((layout.platforms[it].from + layout.platforms[it].to) / 2 - here),
  );

  return Math.abs(layout.signals[signal].position - here) < Math.min(BRAKING_REACH, ...stops) ? signal : NONE;
}
