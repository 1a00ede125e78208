import { useEffect, useRef } from 'preact/hooks';

/** Does what is listed under each key, unless the key is meant for a list or the browser. Letters are lower case. */
export function useKeys(actions: Record<string, () => void>): void {
  const latest = useRef(actions);
  latest.current = actions;

  useEffect(() => {
    const listen = (event: KeyboardEvent) => {
      const { key, target, ctrlKey, metaKey, altKey } = event;
      const action = latest.current[key.length === 1 ? key.toLowerCase() : key];
      if (!action || ctrlKey || metaKey || altKey || target instanceof HTMLSelectElement) return;

      event.preventDefault();
      action();
    };

    addEventListener('keydown', listen);
    return () => removeEventListener('keydown', listen);
  }, []);
}
