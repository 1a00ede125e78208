/**
 * The driver's hands. Each movement goes to the server at once, and the handles show it meanwhile, so that
 * quick key presses add up however slow the line is. The server's desk has the last word.
 */

import type { DriverCommand, Reverser } from '../../shared/commands.ts';
import type { Refusal } from '../../shared/refusals.ts';
import { EMERGENCY, FULL_POWER, FULL_SERVICE } from '../../shared/stock.ts';
import type { Session } from '../net/session.ts';
import { clamp } from '../scene/site/easing.ts';

export interface Handles {
  power: number;
  brake: number;
}

export type HeldButton = 'aws' | 'horn';

export class Controls {
  readonly held: Record<HeldButton, boolean> = { aws: false, horn: false };
  /** Where the handles have been put, until the server answers. By then its desk shows the outcome. */
  private wish: Handles | undefined;

  constructor(
    private readonly session: Session,
    private readonly train: string,
    private readonly listener: { onMove(): void; onRefusal(refusal: Refusal): void },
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

  hold(button: HeldButton, down: boolean): void {
    if (this.held[button] === down) return;
    const { train } = this;

    this.held[button] = down;
    void this.send(
      button === 'aws' ? { kind: 'aws-button', train, pressed: down } : { kind: 'horn', train, on: down },
    );
  }

  letGo(): void {
    this.hold('aws', false);
    this.hold('horn', false);
  }

  workDoors(): void {
    const own = [...this.session.observed.trainsInSight()].find(([id]) => id === this.train);

    void this.send({ kind: 'doors', train: this.train, open: !own?.[1].doorsOpen });
  }

  changeEnds(): void {
    void this.send({ kind: 'change-ends', train: this.train });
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

  private async send(command: DriverCommand): Promise<void> {
    this.listener.onMove();
    const refusal = await this.session.send(command);
    if (refusal) this.listener.onRefusal(refusal);
  }
}
