import { useState } from 'preact/hooks';
import type { LiveSession } from '../../net/live-session.ts';
import { Trouble } from '../../shell/trouble.tsx';
import { useWatched } from '../../shell/use-watched.ts';
import { BriefingText } from '../briefing.tsx';
import { Confirm } from '../confirm.tsx';
import { START, useOwnOrders } from './alone.ts';

export function BriefingSheet({ session, onClose }: { session: LiveSession; onClose: () => void }) {
  const { briefing } = session.tuition!;
  const begun = useWatched(session, () => session.state.phase !== 'briefing');
  const { alone, busy, trouble, order } = useOwnOrders(session);
  const [stopping, setStopping] = useState(false);

  return (
    <section class="card sheet" aria-label="Briefing">
      <p class="eyebrow">Briefing · {session.chart.layout.name}</p>
      <h1>{briefing.title}</h1>
      <BriefingText briefing={briefing} />
      <Trouble text={trouble} />
      <footer>
        {alone && !begun && (
          <button class="btn btn-primary" disabled={busy} onClick={() => order(START)}>
            Start the exercise
          </button>
        )}
        <button class="btn" onClick={onClose}>
          {begun ? 'Back to work' : 'Look round first'}
        </button>
        {alone && begun && (
          <button class="btn" onClick={() => setStopping(true)}>
            End it now
          </button>
        )}
        {!alone && !begun && <p class="note">Your instructor will start the clock.</p>}
      </footer>
      {stopping && (
        <Confirm
          title="End the exercise?"
          warning="It is marked as it stands, and objectives that are still open are missed."
          action="End and mark it"
          onConfirm={() => order({ kind: 'stop' })}
          onClose={() => setStopping(false)}
        />
      )}
    </section>
  );
}
