/** What a key or a gamepad button can do in the cab. */

import { EMERGENCY, FULL_SERVICE } from '../../../shared/stock.ts';
import type { Controls, HeldButton } from '../controls.ts';

/** These change only what is shown, so a passenger has them too. */
export type ViewAction = 'route-knowledge' | 'report';

export type DeskAction =
  | 'faster'
  | 'slower'
  | 'more-power'
  | 'less-power'
  | 'more-brake'
  | 'less-brake'
  | 'emergency'
  | 'forward'
  | 'neutral'
  | 'reverse'
  | 'reverser-up'
  | 'reverser-down'
  | HeldButton
  | 'doors'
  | 'change-ends'
  | 'couple'
  | 'divide'
  | 'isolate'
  | 'ground-frame'
  | 'plunger';

/** `speak` says whatever is due to be said. */
export type RadioAction = 'radio' | 'speak';

/** `occasional` works whichever of the occasional controls is showing. */
export type Action = ViewAction | DeskAction | RadioAction | 'occasional';

export interface Hands {
  press(action: Action): void;
  release(action: Action): void;
}

/** Holding one of these down runs the handle through its notches. */
export const REPEATING: Action[] = [
  'faster',
  'slower',
  'more-power',
  'less-power',
  'more-brake',
  'less-brake',
];

export const isHeldButton = (action: Action | undefined): action is HeldButton =>
  action === 'aws' || action === 'horn';

export function work(controls: Controls, action: DeskAction): void {
  const { power, brake } = controls.handles;

  switch (action) {
    case 'faster':
    case 'slower':
      return controls.step(action);
    case 'more-power':
      return controls.setPower(power + 1);
    case 'less-power':
      return controls.setPower(power - 1);
    case 'more-brake':
      return controls.setBrake(brake < FULL_SERVICE ? brake + 1 : brake);
    case 'less-brake':
      return controls.setBrake(brake - 1);
    case 'emergency':
      return controls.setBrake(EMERGENCY);
    case 'forward':
    case 'neutral':
    case 'reverse':
      return controls.setReverser(action);
    case 'reverser-up':
      return controls.stepReverser(1);
    case 'reverser-down':
      return controls.stepReverser(-1);
    case 'aws':
    case 'horn':
      return controls.hold(action, true);
    case 'doors':
      return controls.workDoors();
    case 'change-ends':
      return controls.changeEnds();
    case 'couple':
      return controls.couple();
    case 'divide':
      return controls.divide();
    case 'isolate':
      return controls.turnIsolatingSwitch();
    case 'ground-frame':
      return controls.workGroundFrame();
    case 'plunger':
      return controls.pressPlunger();
  }
}
