import { useCallback, useState } from 'preact/hooks';
import type { LiveSession } from '../../net/live-session.ts';
import { classes, debriefAddress } from '../../shell/address.ts';
import { Link } from '../../shell/link.tsx';
import { Trouble } from '../../shell/trouble.tsx';
import { useLoaded } from '../../shell/use-loaded.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { ownPart } from '../debrief/own-part.ts';
import { Objectives } from '../objectives.tsx';
import { RewindDialog } from '../rewind-dialog.tsx';
import { VerdictPlate } from '../verdict.tsx';
import { clockFrom, ENDINGS } from '../wording.ts';
import { useOwnOrders } from './alone.ts';

export function ResultSheet({ session, onClose }: { session: LiveSession; onClose: () => void }) {
  const { class: code, briefing, trainee } = session.tuition!;
  const { id } = trainee!;
  const marked = useWatched(session, () => session.state.marked);
  const { value: debrief, error } = useLoaded(
    useCallback(async () => (marked ? classes.debrief(code, id) : undefined), [marked, code, id]),
  );
  const { alone, busy, trouble, order } = useOwnOrders(session);
  const [rewinding, setRewinding] = useState(false);
  const clock = clockFrom(session.chart.timetable.start);

  return (
    <section class="card sheet" aria-label="Result">
      <p class="eyebrow">{briefing.title}</p>
      <h1>{debrief?.result.ending ? ENDINGS[debrief.result.ending] : 'Marking…'}</h1>
      <Trouble text={error?.message ?? trouble} />
      {debrief && (
        <>
          <VerdictPlate verdict={ownPart(debrief).verdict} />
          <Objectives objectives={debrief.result.objectives} clock={clock} />
          <footer>
            <Link class="btn btn-primary" to={debriefAddress(code, id)}>
              Open your debrief
            </Link>
            {alone && (
              <button class="btn" disabled={busy} onClick={() => setRewinding(true)}>
                Rewind and try again
              </button>
            )}
            <button class="btn" onClick={onClose}>
              Look at the railway
            </button>
          </footer>
          {rewinding && (
            <RewindDialog
              title="Try again"
              from={debrief.result.startTick}
              to={debrief.result.endTick}
              moments={debrief.result.marks}
              clock={clock}
              onRewind={(tick) => order({ kind: 'rewind', tick })}
              onClose={() => setRewinding(false)}
            />
          )}
        </>
      )}
    </section>
  );
}
