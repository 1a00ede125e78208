/** Keeps the logbook while a player drives, and decides when the cab shows a report. */

import { useLayoutEffect, useState } from 'preact/hooks';
import type { Session } from '../../net/session.ts';
import { logbookOf } from './logbook.ts';
import type { Run } from './run.ts';

/** A finished run's report comes up by itself, and gives way to the view once the train moves. */
export function useReport(session: Session, train: string, moving: boolean) {
  const logbook = logbookOf(session);
  const [asked, setAsked] = useState<Run>();
  const [read, setRead] = useState<Run>();
  const { finished, current } = logbook;

  useLayoutEffect(() => logbook.follow(train), [logbook, train]);
  useLayoutEffect(() => {
    if (moving) setRead(finished);
  }, [moving, finished]);

  const run = finished !== read ? finished : asked === current ? asked : undefined;

  function toggle(): void {
    setRead(finished);
    setAsked(run ? undefined : current);
  }

  return { run, toggle };
}
