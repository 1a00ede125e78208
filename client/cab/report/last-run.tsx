/** The report on the train that a player has just driven to its end. */

import { useLayoutEffect, useReducer } from 'preact/hooks';
import type { Session } from '../../net/session.ts';
import { logbookOf } from './logbook.ts';
import { RunReport } from './run-report.tsx';

export function LastRun({ session }: { session: Session }) {
  const [, redraw] = useReducer<number, void>((count) => count + 1, 0);
  const run = logbookOf(session).finished;

  // The time of leaving the map comes just after the train has gone.
  useLayoutEffect(() => session.onEvent(() => redraw()), [session]);

  return run ? <RunReport chart={session.chart} run={run} /> : null;
}
