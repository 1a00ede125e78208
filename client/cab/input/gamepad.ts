/** Turns readings of a gamepad with the standard mapping into presses and releases. */

import { REPEATING, type Action, type Hands } from './actions.ts';
import { PAD_BUTTONS } from './keys.ts';

/** As much of the browser's `Gamepad` as is read. */
export interface PadReading {
  mapping: string;
  buttons: readonly { value: number }[];
  axes: readonly number[];
}

const LEFT_STICK_DOWN = 1;
/** A trigger or stick takes effect beyond the first and lets go within the second, so that it cannot chatter. */
const TRAVEL = { on: 0.6, off: 0.35 };
/** Milliseconds until a held button repeats, and between repeats. */
const REPEAT = { first: 400, then: 220 };

export class PadReader {
  /** What is held, and when it next repeats. */
  private readonly held = new Map<Action, number>();

  constructor(private readonly hands: Hands) {}

  /** A pad that has gone lets go of all that it held. `time` is in milliseconds. */
  read(pads: readonly (PadReading | null)[], time: number): void {
    const usable = pads.filter((pad): pad is PadReading => pad?.mapping === 'standard');

    PAD_BUTTONS.forEach(({ action }, button) => {
      const travel = Math.max(0, ...usable.map((pad) => travelOf(pad, button, action)));

      this.follow(action, travel > (this.held.has(action) ? TRAVEL.off : TRAVEL.on), time);
    });
  }

  private follow(action: Action, down: boolean, time: number): void {
    const repeatsAt = this.held.get(action);

    if (!down) {
      if (this.held.delete(action)) this.hands.release(action);
    } else if (repeatsAt === undefined || (REPEATING.includes(action) && time >= repeatsAt)) {
      this.held.set(action, time + (repeatsAt === undefined ? REPEAT.first : REPEAT.then));
      this.hands.press(action);
    }
  }
}

function travelOf({ buttons, axes }: PadReading, button: number, action: Action): number {
  const pull = axes[LEFT_STICK_DOWN] ?? 0;
  const stick = action === 'faster' ? -pull : action === 'slower' ? pull : 0;

  return Math.max(buttons[button]?.value ?? 0, stick);
}
