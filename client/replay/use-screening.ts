/** Ties a replay to a screening: while this viewer drives it tells the others, and otherwise it follows. */

import { useEffect, useRef, useState } from 'preact/hooks';
import type { ScreeningMessages } from '../../shared/protocol.ts';
import { Screening } from '../net/screening.ts';
import { api } from '../shell/address.ts';
import { recallPerson } from '../shell/memory.ts';
import type { ReplaySession } from './replay-session.ts';

/** Scrubbing moves the timeline more often than the server allows. */
const TELL_EVERY_MS = 100;
const LOST = 'The connection to the others is lost, so you are watching alone.';

export interface Seat {
  audience?: ScreeningMessages['audience'];
  trouble?: string;
}

/** With no code, the viewer is alone. */
export function useScreening(session: ReplaySession, recording: string, code: string | undefined) {
  const [seat, setSeat] = useState<Seat>({});
  const screening = useRef<Screening>(undefined);

  useEffect(() => {
    if (code === undefined) return undefined;

    let wanted = true;
    let timer: ReturnType<typeof setTimeout> | undefined;

    const tell = () => {
      timer ??= setTimeout(() => {
        timer = undefined;
        if (!session.led) screening.current?.drive(session.timeline);
      }, TELL_EVERY_MS);
    };
    const show = (now: Seat) => {
      if (!wanted) return;

      session.setLed(now.audience !== undefined && now.audience.driver !== now.audience.you);
      setSeat(now);
    };

    // Whoever opens the screening brings their own place in the recording to it.
    let isFirst = false;

    const joining = Screening.join(
      api,
      { recording, code, name: recallPerson().name },
      {
        audience(audience) {
          isFirst = audience.viewers.length === 1;
          show({ audience });
          tell();
        },
        timeline: (timeline) => wanted && !isFirst && session.follow(timeline),
        lost: () => show({ trouble: LOST }),
      },
    );
    const stopListening = session.onSteer(tell);

    joining.then(
      (joined) => {
        screening.current = joined;
        tell();
      },
      (error: Error) => show({ trouble: error.message }),
    );

    return () => {
      show({});
      wanted = false;
      stopListening();
      clearTimeout(timer);
      joining.then((joined) => joined.leave()).catch(() => undefined);
    };
  }, [session, recording, code]);

  return { ...seat, handOver: (viewer: string) => screening.current?.handOver(viewer) };
}
