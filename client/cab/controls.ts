/**
 * The driver's hands. Each movement goes to the server at once, and the handles show it meanwhile, so that
 * quick key presses add up however slow the line is. The server's desk has the last word.
 */

import type { DriverCommand, Reverser } from '../../shared/commands.ts';
import { CREW_ACTIONS } from '../../shared/lineside.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { EMERGENCY, FULL_POWER, FULL_SERVICE } from '../../shared/stock.ts';
import type { Session } from '../net/session.ts';
import { clamp } from '../scene/site/easing.ts';
import { sightOf } from './own-train.ts';

export interface Handles {
  power: number;
  brake: number;
}

export type HeldButton = 'aws' | 'horn';

interface Listener {
  onMove(): void;
  onRefusal(refusal: Refusal): void;
}

const REVERSER: Reverser[] = ['reverse', 'neutral', 'forward'];

export class Controls {
  readonly held: Record<HeldButton, boolean> = { aws: false, horn: false };
  /** Where the handles have been put, until the server answers. By then its desk shows the outcome. */
  private wish: Handles | undefined;

  constructor(
    private readonly session: Session,
    private readonly train: string,
    private readonly listener: Listener,
  ) {}

  get handles(): Handles {
    const { power, brake } = this.wish ?? this.session.observed.desk(this.train) ?? { power: 0, brake: 0 };

    return { power, brake };
  }

  setPower(notch: number): void {
    this.drive({ ...this.handles, power: clamp(notch, 0, FULL_POWER) });
  }

  setBrake(notch: number): void {
    const brake = clamp(notch, 0, EMERGENCY);

    this.drive({ power: brake === EMERGENCY ? 0 : this.handles.power, brake });
  }

  /** One step of a combined handle, which stops short of emergency. */
  step(way: 'faster' | 'slower'): void {
    const { power, brake } = this.handles;

    if (way === 'faster') return brake > 0 ? this.setBrake(brake - 1) : this.setPower(power + 1);
    if (power > 0) this.setPower(power - 1);
    else if (brake < FULL_SERVICE) this.setBrake(brake + 1);
  }

  setReverser(position: Reverser): void {
    void this.send({ kind: 'reverser', train: this.train, position });
  }

  /** One notch towards forward (1) or reverse (-1). */
  stepReverser(way: 1 | -1): void {
    const desk = this.session.observed.desk(this.train);
    const position = desk && REVERSER[REVERSER.indexOf(desk.reverser) + way];

    if (position) this.setReverser(position);
  }

  hold(button: HeldButton, down: boolean): void {
    if (this.held[button] === down) return;
    const { train } = this;

    this.held[button] = down;
    if (button === 'aws') this.workAwsButton(down);
    else void this.send({ kind: 'horn', train, on: down });
  }

  workDoors(): void {
    void this.send({ kind: 'doors', train: this.train, open: !sightOf(this.session, this.train)?.doorsOpen });
  }

  changeEnds(): void {
    void this.send({ kind: 'change-ends', train: this.train });
  }

  couple(): void {
    void this.send({ kind: 'couple', train: this.train });
  }

  divide(): void {
    void this.send({ kind: 'divide', train: this.train });
  }

  pressPlunger(): void {
    void this.send({ kind: 'train-waiting', train: this.train });
  }

  /** Does whatever is next there. When nothing is, the railway says why. */
  workGroundFrame(): void {
    const next = this.session.observed.desk(this.train)?.groundFrame;
    const action = CREW_ACTIONS.find((each) => each === next) ?? 'points';

    void this.send({ kind: 'ground-frame', train: this.train, action });
  }

  speak(word: DriverCommand): void {
    void this.send(word);
  }

  turnIsolatingSwitch(): void {
    const on = !this.session.observed.desk(this.train)?.awsIsolated;

    void this.send({ kind: 'isolate-aws', train: this.train, on });
  }

  private workAwsButton(pressed: boolean): void {
    void this.send({ kind: 'aws-button', train: this.train, pressed });
  }

  private drive(to: Handles): void {
    const from = this.handles;
    if (to.power === from.power && to.brake === from.brake) return;

    this.wish = to;

    void this.send({ kind: 'drive', train: this.train, ...to }).then(() => {
      if (this.wish !== to) return;

      this.wish = undefined;
      this.listener.onMove();
    });
  }

  private async send(command: DriverCommand): Promise<boolean> {
    this.listener.onMove();
    const refusal = await this.session.send(command);
    if (refusal) this.listener.onRefusal(refusal);

    return !refusal;
  }
}
