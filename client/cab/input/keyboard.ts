/** Works the cab from the keys, wherever the focus is, unless the player is typing. */

import { isHeldButton, REPEATING, type Action, type Hands } from './actions.ts';
import { KEY_ACTIONS } from './keys.ts';

const TYPING =
  'input:not([type=range], [type=radio], [type=checkbox]), textarea, select, [contenteditable], dialog';
/** A handle or switch that has the focus keeps the arrow keys for itself. */
const OWNS_ARROWS = 'input';

/** Returns a function that stops listening. */
export function listenToKeys(hands: Hands): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal };
  const held = new Set<Action>();

  const release = (action: Action) => {
    held.delete(action);
    hands.release(action);
  };

  const onKeyDown = (event: KeyboardEvent) => {
    const action = actionOf(event);
    if (!action) return;

    event.preventDefault();
    if (isHeldButton(action)) held.add(action);
    if (!event.repeat || REPEATING.includes(action)) hands.press(action);
  };

  const onKeyUp = (event: KeyboardEvent) => {
    const action = KEY_ACTIONS.get(event.key.toLowerCase());
    if (!action || !held.has(action)) return;

    // Otherwise Space would also click whichever button has the focus.
    event.preventDefault();
    release(action);
  };

  addEventListener('keydown', onKeyDown, options);
  addEventListener('keyup', onKeyUp, { ...options, capture: true });
  addEventListener('blur', () => held.forEach(release), options);

  return () => stop.abort();
}

function actionOf(event: KeyboardEvent): Action | undefined {
  const { target, key } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return undefined;

  if (target instanceof Element) {
    if (target.closest(TYPING) || (key.startsWith('Arrow') && target.matches(OWNS_ARROWS))) return undefined;
  }

  return KEY_ACTIONS.get(key.toLowerCase());
}
