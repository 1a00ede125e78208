import { useLayoutEffect, useRef } from 'preact/hooks';

const TYPING = 'input:not([type=range], [type=checkbox]), textarea, select, dialog';
const PRESSED_BY_SPACE = 'button, a, input[type=checkbox], [role=button]';

/** Actions go by `KeyboardEvent.key`, with `Shift ` before an arrow. They are heard first, and kept from the views. */
export function useReplayKeys(actions: Partial<Record<string, () => void>>): void {
  const latest = useRef(actions);
  latest.current = actions;

  useLayoutEffect(() => {
    const listen = (event: KeyboardEvent) => {
      const { key, target, shiftKey, ctrlKey, metaKey, altKey } = event;
      const name = key.length === 1 ? key.toLowerCase() : `${shiftKey ? 'Shift ' : ''}${key}`;
      const action = latest.current[name];
      const isIn = (selector: string) => target instanceof Element && target.closest(selector);
      if (!action || ctrlKey || metaKey || altKey || isIn(TYPING)) return;

      event.stopPropagation();
      if (key === ' ' && isIn(PRESSED_BY_SPACE)) return;

      event.preventDefault();
      action();
    };

    addEventListener('keydown', listen, true);

    return () => removeEventListener('keydown', listen, true);
  }, []);
}
