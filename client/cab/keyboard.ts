/** Works the controls from the keys, wherever the focus is, unless the player is typing. */

import { EMERGENCY, FULL_SERVICE } from '../../shared/stock.ts';
import type { Controls } from './controls.ts';
import { KEY_ACTIONS, type KeyAction } from './keys.ts';

const TYPING =
  'input:not([type=range], [type=radio], [type=checkbox]), textarea, select, [contenteditable], dialog';
/** A handle or switch that has the focus keeps the arrow keys for itself. */
const OWNS_ARROWS = 'input';
/** Holding one of these down runs the handle through its notches. */
const REPEATING: KeyAction[] = ['faster', 'slower', 'more-power', 'less-power', 'more-brake', 'less-brake'];

/** Without `controls`, as for a passenger, only route knowledge answers. Returns a function that stops listening. */
export function listenToKeys(controls: Controls | undefined, toggleRouteKnowledge: () => void): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal };

  const onKeyDown = (event: KeyboardEvent) => {
    const action = actionOf(event);
    if (!action || (!controls && action !== 'route-knowledge')) return;

    event.preventDefault();
    if (event.repeat && !REPEATING.includes(action)) return;
    if (action === 'route-knowledge') toggleRouteKnowledge();
    else if (controls) act(controls, action);
  };

  const onKeyUp = (event: KeyboardEvent) => {
    const action = KEY_ACTIONS.get(event.key.toLowerCase());
    if ((action !== 'aws' && action !== 'horn') || !controls?.held[action]) return;

    // Otherwise Space would also click whichever button has the focus.
    event.preventDefault();
    controls.hold(action, false);
  };

  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', onKeyUp, { ...options, capture: true });
  addEventListener('blur', () => controls?.letGo(), options);

  return () => stop.abort();
}

function actionOf(event: KeyboardEvent): KeyAction | undefined {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;

  if (target instanceof Element) {
    if (target.closest(TYPING) || (key.startsWith('Arrow') && target.matches(OWNS_ARROWS))) return undefined;
  }

  return KEY_ACTIONS.get(key.toLowerCase());
}

function act(controls: Controls, action: Exclude<KeyAction, 'route-knowledge'>): void {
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
    case 'aws':
    case 'horn':
      return controls.hold(action, true);
    case 'doors':
      return controls.workDoors();
    case 'change-ends':
      return controls.changeEnds();
  }
}
