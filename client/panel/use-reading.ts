import { useComputed, useSignal } from '@preact/signals';
import { useLayoutEffect, useMemo } from 'preact/hooks';
import type { Session } from '../net/session.ts';

/**
 * Plain data read from the game and from signals. The game changes ten times a second, but the component is
 * rendered again only when what it read does. `read` must not depend on props that change.
 */
export function useReading<T extends object>(session: Session, read: () => T): T {
  const changes = useSignal(0);
  useLayoutEffect(() => session.onChange(() => changes.value++), [session, changes]);

  const text = useComputed(() => {
    void changes.value;

    return JSON.stringify(read());
  }).value;

  return useMemo(() => JSON.parse(text) as T, [text]);
}
