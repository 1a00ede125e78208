/** Keeps each driver's outlook until something in it changes, since most ticks see nothing new. */

import { goesOnSight } from '../../shared/authority.ts';
import { headingOf, lengthOf, segmentOf } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import type { Hazard } from '../../shared/observed.ts';
import { sightingIn } from '../../shared/weather.ts';
import { tokenWanted } from '../railway/boxes/key-token.ts';
import { equipmentAt } from '../railway/boxes/sections.ts';
import { routeForCrew } from '../railway/lineside/ground-frames.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { trainWithin } from '../railway/trains/accidents.ts';
import { lookAhead, SHORT_OF_SIGNAL, type Outlook, type Target } from '../railway/trains/lookout.ts';
import {
  distanceToBerth,
  fallUnder,
  gradientOf,
  headCourse,
  nextCourse,
  trainAhead,
} from '../railway/trains/path.ts';

/** How far along the line a driver going on sight can see, and how far short of another train they stop. */
const SIGHT = 250;
const SHORT_OF_TRAIN = 8;

/** Metres by which a driver who overruns aims beyond his mark. */
const MISJUDGEMENT = 70;

/** An outlook, with everything that it was made from. */
interface Kept extends Outlook {
  head: number;
  fall: number;
  working: number;
  call: number;
  stop: Train['stop'];
  authority: Train['authority'];
  mayPass: number;
  lastAspect: Train['lastAspect'];
  lastSignal: number;
  bladeMoves: number;
  fog: boolean;
  hazards: Hazard[];
}

/** Less the hazards that are passed or out of sight, and with a careless driver's idea of where the signals are. */
function asJudged({ head, overruns }: Train, targets: Target[]): Target[] {
  const counts = ({ within, distance, speed }: Target) =>
    within === undefined ||
    (distance - head <= within && distance + (speed > 0 ? 0 : SHORT_OF_SIGNAL) > head);

  return targets
    .filter(counts)
    .map((it) => (overruns && it.kind === 'signal' ? { ...it, distance: it.distance + MISJUDGEMENT } : it));
}

export class Lookouts {
  private readonly kept = new WeakMap<Train, Kept>();

  constructor(private readonly railway: Railway) {}

  targetsOf(train: Train): Target[] {
    let kept = this.kept.get(train);
    if (!kept || !this.stillHolds(train, kept)) this.kept.set(train, (kept = this.look(train)));

    const known = kept.hazards.length > 0 || train.overruns ? asJudged(train, kept.targets) : kept.targets;
    const targets = train.authority === 'main' ? known : [...known, ...this.inSight(train)];

    // A driver with work at a ground frame stops at its signal, whatever that shows.
    const mustStop = this.lacksToken(train) || routeForCrew(this.railway, train) !== NONE;

    return mustStop ? [...targets, this.atNextSignal(train)] : targets;
  }

  /** A signal that is off is no authority for a single line without its token. */
  private lacksToken(train: Train): boolean {
    const block = this.railway.tables.sections.length > 0 ? tokenWanted(this.railway, train) : NONE;
    if (block === NONE) return false;

    const { token, tokenAt } = equipmentAt(this.railway, block);

    return token !== 'held-out' || tokenAt === block;
  }

  private atNextSignal(train: Train): Target {
    const distance = train.head + distanceToBerth(this.railway, train) - SHORT_OF_SIGNAL;

    return {
      kind: 'signal',
      distance,
      speed: 0,
      fall: Math.min(0, gradientOf(this.railway.layout, headCourse(train))),
    };
  }

  private look(train: Train): Kept {
    const { layout, state, bladeMoves } = this.railway;
    const { working, stop, authority, mayPass, lastAspect, lastSignal } = train;
    const { targets, sightings } = lookAhead(this.railway, train);
    const [head, fall, call] = [headCourse(train), fallUnder(layout, train), state.workings[working].call];

    return {
      targets,
      sightings,
      head,
      fall,
      working,
      call,
      stop,
      authority,
      mayPass,
      lastAspect,
      lastSignal,
      bladeMoves,
      fog: state.weather.fog,
      hazards: state.hazards,
    };
  }

  private stillHolds(train: Train, kept: Kept): boolean {
    const { layout, state, bladeMoves } = this.railway;

    for (const { signal, from, aspect } of kept.sightings) {
      if ((train.head >= from ? state.signals[signal].aspect : '') !== aspect) return false;
    }

    return (
      kept.head === headCourse(train) &&
      kept.fall === fallUnder(layout, train) &&
      kept.working === train.working &&
      kept.call === state.workings[train.working].call &&
      kept.stop === train.stop &&
      kept.authority === train.authority &&
      kept.mayPass === train.mayPass &&
      kept.lastAspect === train.lastAspect &&
      kept.lastSignal === train.lastSignal &&
      kept.hazards === state.hazards &&
      kept.fog === state.weather.fog &&
      kept.bladeMoves === bladeMoves
    );
  }

  /** Without a main aspect, the line is clear only as far as the driver can see that it is. */
  private inSight(train: Train): Target[] {
    const { railway } = this;
    const { layout, state } = railway;
    const sight = Math.min(SIGHT, sightingIn(state.weather));
    const ahead = trainAhead(railway, train, sight);
    let nearest = Math.min(goesOnSight(train) ? sight : Infinity, (ahead?.gap ?? Infinity) - SHORT_OF_TRAIN);
    let fall = 0;
    let start = -train.head;

    for (
      let course = headCourse(train);
      course !== NONE && start <= sight;
      course = nextCourse(railway, course)
    ) {
      const length = lengthOf(layout, course);

      for (const { from, to, fouls } of railway.wiring.foulingZones[segmentOf(course)]) {
        const [near, far] = headingOf(course) === 'right' ? [from, to] : [length - to, length - from];
        if (start + far > 0 && trainWithin(railway, fouls, train))
          nearest = Math.min(nearest, start + near - SHORT_OF_TRAIN);
      }

      fall = Math.min(fall, gradientOf(layout, course));
      start += length;
    }

    return nearest === Infinity
      ? []
      : [{ distance: train.head + nearest, speed: 0, fall, kind: 'obstruction' }];
  }
}
