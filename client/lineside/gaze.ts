/** How a spectator has turned from the way that their viewpoint first faces. */

import { clamp } from '../scene/site/easing.ts';

/** Radians up or down. */
const STEEPEST = 0.6;
const MAGNIFICATION = { least: 0.55, usual: 0.72, most: 4 };

export class Gaze {
  /** Radians to the right, and up. */
  turn = 0;
  tilt = 0;
  magnification = MAGNIFICATION.usual;

  /** The more that the view is magnified, the less the same movement turns it. */
  move(right: number, up: number): void {
    this.turn += right / this.magnification;
    this.tilt = clamp(this.tilt + up / this.magnification, -STEEPEST, STEEPEST);
  }

  turnRound(): void {
    this.turn += Math.PI;
  }

  magnify(factor: number): void {
    this.magnification = clamp(this.magnification * factor, MAGNIFICATION.least, MAGNIFICATION.most);
  }
}
