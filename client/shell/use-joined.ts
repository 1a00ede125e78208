import { useEffect, useState } from 'preact/hooks';
import type { LiveSession } from '../net/live-session.ts';
import type { Loaded } from './use-loaded.ts';

/** A place in a game, which is given up when the component goes. */
export function useJoined(join: () => Promise<LiveSession>): Loaded<LiveSession> {
  const [joined, setJoined] = useState<Loaded<LiveSession>>({});

  useEffect(() => {
    const joining = join();

    joining.then(
      (value) => setJoined({ value }),
      (error: Error) => setJoined({ error }),
    );

    return () => void joining.then((session) => session.leave()).catch(() => undefined);
  }, [join]);

  return joined;
}
