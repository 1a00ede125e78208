/**
 * The robot driver. It keeps no memory of its own beyond what the train's state holds, so that it can take over
 * from a person, or from a save, at any tick.
 */

import type { DriverCommand } from '../../shared/commands.ts';
import { opposite } from '../../shared/courses.ts';
import { EMERGENCY, FULL_SERVICE } from '../../shared/stock.ts';
import { seconds } from '../../shared/units.ts';
import type { Railway } from '../railway/railway.ts';
import type { Train } from '../railway/state.ts';
import { hornSounds } from '../railway/trains/aws.ts';
import { isLastCall, isReady, legAhead } from '../railway/trains/calls.ts';
import { stockOf, wayAhead } from '../railway/trains/path.ts';
import { chooseHandles, type Handles } from './handles.ts';
import { Lookouts } from './lookouts.ts';

/** Ticks between one look at the line and the next: when running freely, and when drawing up. */
const GLANCE = 5;
const DRAWING_UP_SPEED = 4;

const AWS_REACTION = seconds(1.6);

/** How long it takes to walk to the other end. */
const WALK = seconds(20);

const HOLD: Handles = { power: 0, brake: FULL_SERVICE };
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

    this.answerAws(train);

    const drawingUp = train.speed > 0 && train.speed < DRAWING_UP_SPEED;
    if (!drawingUp && (state.tick + train.working) % GLANCE !== 0) return;

    const { power, brake } = this.handlesFor(train);

    if (power !== train.power || brake !== train.brake)
      this.give({ kind: 'drive', train: train.id, power, brake });
    if (train.horn) this.give({ kind: 'horn', train: train.id, on: false });
  }

  private answerAws(train: Train): void {
    const { state } = this.railway;
    const heard = hornSounds(state, train) && state.tick >= train.aws.warnedAt + AWS_REACTION;

    if (train.aws.pressed || heard)
      this.give({ kind: 'aws-button', train: train.id, pressed: !train.aws.pressed });
  }

  private handlesFor(train: Train): Handles {
    if (train.speed > 0) {
      if (train.authority === 'none') return ALL_ON;
      if (!train.forwards || train.doorsOpen || (train.stop && !isReady(this.railway, train))) return HOLD;
      if (train.authority === 'draw-up' && facesWrongWay(this.railway, train)) return HOLD;
      if (train.reverser !== 'forward') this.give({ kind: 'reverser', train: train.id, position: 'forward' });
    } else if (!this.prepareToStart(train)) {
      return HOLD;
    }

    return chooseHandles(this.railway, train, this.lookouts.targetsOf(train));
  }

  /** Does the next thing that a standing train needs done. True once there is none. */
  private prepareToStart(train: Train): boolean {
    const { railway, give } = this;
    const { id, stop } = train;

    if (train.reverser !== 'forward') {
      give({ kind: 'reverser', train: id, position: 'forward' });
      return false;
    }

    const boarding = stop !== null && (!isReady(railway, train) || isLastCall(railway, train));
    const wantsDoors = boarding && stockOf(railway, train).passenger;

    if (wantsDoors !== train.doorsOpen) {
      give({ kind: 'doors', train: id, open: wantsDoors });
      return false;
    }

    if (train.forwards && facesWrongWay(railway, train)) {
      if (railway.state.tick - train.stoodSince >= WALK) give({ kind: 'change-ends', train: id });
      return false;
    }

    return !boarding && train.forwards && train.authority !== 'none';
  }
}

/** Booked to turn back here; or left somewhere from which the only way on is back. */
function facesWrongWay(railway: Railway, train: Train): boolean {
  const { call } = railway.state.workings[train.working];
  if (train.stop && isLastCall(railway, train)) return false;

  const leg = legAhead(railway, train);
  if (train.stop && leg.turnsAt === call) return true;
  if (leg.cost < Infinity) return false;

  const back = wayAhead(railway, train, opposite(train.path[0]));

  return railway.journeys.of[train.working].along(back, train.stop ? call + 1 : call).cost < Infinity;
}
