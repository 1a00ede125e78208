/**
 * The robot driver. It keeps no memory of its own beyond what the train's state holds, so that it can take over
 * from a person, or from a save, at any tick.
 */

import type { DriverCommand } from '../../shared/commands.ts';
import { opposite } from '../../shared/courses.ts';
import { NONE } from '../../shared/layout.ts';
import { EMERGENCY } from '../../shared/stock.ts';
import { seconds } from '../../shared/units.ts';
import { usableNotches } from '../../shared/weather.ts';
import { plungerAt } from '../railway/boxes/working.ts';
import { crewWork, obstacleTo } from '../railway/lineside/ground-frames.ts';
import type { Railway } from '../railway/railway.ts';
import { NEVER, type Train } from '../railway/state.ts';
import { hornSounds, tpwsIsBraking } from '../railway/trains/aws.ts';
import {
  hasDoorsToWork,
  hasRightAway,
  isDueToDivide,
  isLastCall,
  isReady,
  legAhead,
} from '../railway/trains/calls.ts';
import { COUPLING_GAP, portionAhead } from '../railway/trains/coupling.ts';
import { stockOf, wayAhead } from '../railway/trains/path.ts';
import { isPortion } from '../railway/trains/workings.ts';
import { chooseHandles, type Handles } from './handles.ts';
import { Lookouts } from './lookouts.ts';
import { nextWord } from './reports.ts';

/** Ticks between one look at the line and the next: when running freely, and when drawing up. */
const GLANCE = 5;
const DRAWING_UP_SPEED = 4;

/** Ticks between his chances to use the radio. */
const SPEAKING = seconds(3);

const AWS_REACTION = seconds(1.6);

/** How long it takes to walk to the other end. */
const WALK = seconds(20);

/** And to get down to a train-waiting plunger. */
const CLIMBING_DOWN = seconds(30);

/** Between one lever of a ground frame and the next. */
const LEVER_WORK = seconds(15);

const WALKING_PACE = 1.6;

const ALL_ON: Handles = { power: 0, brake: EMERGENCY };

export type Give = (command: DriverCommand) => void;

export class Drivers {
  private readonly lookouts: Lookouts;

  constructor(
    private readonly railway: Railway,
    private readonly give: Give,
  ) {
    this.lookouts = new Lookouts(railway);
  }

  drive(train: Train): void {
    const { state } = this.railway;
    if (train.wrecked) return;

    // Drivers take turns, so that they do not all look up in one tick.
    const beat = state.tick + train.working;
    const word = beat % SPEAKING === 0 && nextWord(this.railway, train);

    if (word) this.give(word);
    if (train.loose) return;

    this.answerAws(train);
    if (train.speed === 0 && beat % LEVER_WORK === 0) this.workGroundFrame(train);

    const drawingUp = train.speed > 0 && train.speed < DRAWING_UP_SPEED;
    if (!drawingUp && beat % GLANCE !== 0) return;

    const { power, brake } = this.handlesFor(train);

    if (power !== train.power || brake !== train.brake)
      this.give({ kind: 'drive', train: train.id, power, brake });
    if (train.horn) this.give({ kind: 'horn', train: train.id, on: false });
    if (
      train.speed === 0 &&
      state.tick - train.stoodSince >= CLIMBING_DOWN &&
      plungerAt(this.railway, train) !== NONE
    )
      this.give({ kind: 'train-waiting', train: train.id });
  }

  private workGroundFrame(train: Train): void {
    const work = crewWork(this.railway, train);
    if (!work || work.step === 'stop' || work.step === 'wait') return;

    if (work.step === 'ask' || !obstacleTo(this.railway, work))
      this.give({ kind: 'ground-frame', train: train.id, action: work.step });
  }

  private answerAws(train: Train): void {
    const { state } = this.railway;
    const { id, aws } = train;
    const heard = hornSounds(state, train) && state.tick >= aws.warnedAt + AWS_REACTION;
    const tripped = tpwsIsBraking(train) && !aws.tripAcknowledged && train.speed === 0;

    if (aws.failed !== aws.isolated && train.speed === 0)
      this.give({ kind: 'isolate-aws', train: id, on: aws.failed });
    else if (aws.pressed || (heard && !aws.failed) || tripped)
      this.give({ kind: 'aws-button', train: id, pressed: !aws.pressed });
  }

  private handlesFor(train: Train): Handles {
    const { railway } = this;

    if (train.reverser !== 'forward') {
      if (train.speed === 0 || train.forwards)
        this.give({ kind: 'reverser', train: train.id, position: 'forward' });
      return holding(railway, train);
    }
    if (isPortion(railway, train)) return this.joinUp(train) ?? holding(railway, train);

    const stopped = train.word.stoppedAt !== NEVER;

    if ((train.authority === 'none' || stopped) && train.speed > 0) return ALL_ON;
    if (train.failed || stopped) return holding(railway, train);
    if (train.speed > 0 ? !mayKeepGoing(railway, train) : !this.prepareToStart(train))
      return holding(railway, train);

    return chooseHandles(railway, train, this.lookouts.targetsOf(train));
  }

  /** Draws up to the other portion and couples. Of two that face each other, only one moves. */
  private joinUp(train: Train): Handles | undefined {
    const { railway, give } = this;
    const ahead =
      stockOf(railway, train).power > 0 && train.forwards ? portionAhead(railway, train) : undefined;

    if (train.doorsOpen) give({ kind: 'doors', train: train.id, open: false });
    if (!ahead || train.doorsOpen || ahead.other.speed > 0) return undefined;

    const cameFirst = train.speed === 0 && train.stoodSince < ahead.other.stoodSince;
    if (cameFirst && portionAhead(railway, ahead.other) && stockOf(railway, ahead.other).power > 0)
      return undefined;

    if (train.speed === 0 && ahead.gap <= COUPLING_GAP) {
      give({ kind: 'couple', train: train.id });
      return undefined;
    }

    return chooseHandles(railway, train, [
      { kind: 'limit', distance: train.head, speed: WALKING_PACE, fall: 0 },
      { kind: 'coupling', distance: train.head + ahead.gap - COUPLING_GAP / 2, speed: 0, fall: 0 },
    ]);
  }

  /** Does the next thing that a standing train needs done. True once there is none. */
  private prepareToStart(train: Train): boolean {
    const { railway, give } = this;
    const { id, stop } = train;
    const boarding = stop !== null && (!isReady(railway, train) || isLastCall(railway, train));
    const wantsDoors = boarding && hasDoorsToWork(railway, train);

    if (isDueToDivide(railway, train)) {
      give({ kind: 'divide', train: id });
    } else if (wantsDoors !== train.doorsOpen) {
      give({ kind: 'doors', train: id, open: wantsDoors });
    } else if (train.forwards && facesWrongWay(railway, train)) {
      if (railway.state.tick - train.stoodSince >= WALK) give({ kind: 'change-ends', train: id });
    } else {
      return (!stop || hasRightAway(railway, train)) && train.forwards && train.authority !== 'none';
    }

    return false;
  }
}

const holding = (railway: Railway, train: Train): Handles => ({
  power: 0,
  brake: usableNotches(stockOf(railway, train), railway.state.weather.rail),
});

/** False for whatever a person may have left it doing that a robot would not. */
function mayKeepGoing(railway: Railway, train: Train): boolean {
  if (!train.forwards || train.doorsOpen || (train.stop && !isReady(railway, train))) return false;

  return train.authority !== 'draw-up' || !facesWrongWay(railway, train);
}

/** Booked to turn back here; or left somewhere from which the only way on is back. */
function facesWrongWay(railway: Railway, train: Train): boolean {
  const { call } = railway.state.workings[train.working];
  if (train.sentBack || (train.stop && isLastCall(railway, train))) return false;

  const leg = legAhead(railway, train);
  if (train.stop && leg.turnsAt === call) return true;
  if (leg.cost < Infinity) return false;

  const back = wayAhead(railway, train, opposite(train.path[0]));

  return railway.journeys.of[train.working].along(back, train.stop ? call + 1 : call).cost < Infinity;
}
