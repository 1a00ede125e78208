/** Listens to the keyboard and to gamepads for as long as the cab is shown. */

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import type { Hands } from './actions.ts';
import { PadReader } from './gamepad.ts';
import { listenToKeys } from './keyboard.ts';

export type Device = 'keyboard' | 'gamepad';

/** Milliseconds. Gamepads have no events, and frames may be far apart on a slow machine. */
const POLL_INTERVAL = 25;

/** Returns whichever was used last, so that prompts can name its buttons. */
export function useInput(hands: Hands): Device {
  const [device, setDevice] = useState<Device>('keyboard');
  const latest = useRef(hands);
  latest.current = hands;

  useLayoutEffect(() => {
    const on = (used: Device): Hands => ({
      press(action) {
        setDevice(used);
        latest.current.press(action);
      },
      release: (action) => latest.current.release(action),
    });
    const reader = new PadReader(on('gamepad'));
    const stopKeys = listenToKeys(on('keyboard'));
    // Some browsers have no `getGamepads` on a page served over plain HTTP.
    const timer = setInterval(
      () => reader.read(navigator.getGamepads?.() ?? [], performance.now()),
      POLL_INTERVAL,
    );

    return () => {
      stopKeys();
      clearInterval(timer);
    };
  }, []);

  return device;
}
