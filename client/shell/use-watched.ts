import { useLayoutEffect, useReducer, useRef } from 'preact/hooks';
import type { Session } from '../net/session.ts';

/** Reads plain data from a session, and draws the component again only when that data differs. */
export function useWatched<Value>(session: Session, read: () => Value): Value {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const value = read();
  const shown = useRef({ read, text: '' });

  shown.current = { read, text: JSON.stringify(value) };

  useLayoutEffect(
    () =>
      session.onChange(() => {
        if (JSON.stringify(shown.current.read()) !== shown.current.text) redraw();
      }),
    [session],
  );

  return value;
}
