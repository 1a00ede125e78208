/** The small things that go with an instrument: its release, and the indicators for plunger and tunnel wire. */

import { NONE } from '../../../shared/layout.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { Control } from '../control.tsx';
import { secondsUntil } from '../logic/levers.ts';
import { sectionAt } from '../logic/neighbours.ts';
import type { SignalBox } from '../logic/signal-box.ts';

export interface EndProps {
  box: SignalBox;
  end: number;
  neighbour: string;
}

export function Fittings({ box, end, neighbour }: EndProps) {
  const { session } = box;
  const { chart, observed } = session;
  const { home } = chart.sectionEnds[end];
  const { working, tunnelWire } = sectionAt(chart, end);
  const { trainWaiting, tunnelAlarm, releaseAt } = useWatched(session, () => observed.sectionEnds[end]);
  const left = useWatched(session, () => secondsUntil(observed, observed.sectionEnds[end].releaseAt));
  const release = working === 'absolute' ? 'Wind-down release' : 'Sealed release';

  return (
    <div class="sb-fittings">
      {chart.layout.signals[home]?.plunger && <Flag name="Train waiting" shown={trainWaiting} />}
      {/* With a box switched out, the alarm can come from a tunnel beyond it. */}
      {(tunnelWire || tunnelAlarm) && <Flag name="Tunnel alarm" shown={tunnelAlarm} />}
      {home !== NONE && (
        <Control
          box={box}
          class="sb-release"
          command={{ kind: 'release-block', ...box.at(end) }}
          label={`${release}, from ${neighbour}${releaseAt === NONE ? '' : `: ${left} s`}`}
          warning={`This frees the instrument although no train has been proved out of the section. Be sure that the line from ${neighbour} is clear. It goes in the register.`}
        >
          {releaseAt === NONE ? 'Release' : `${left} s`}
        </Control>
      )}
    </div>
  );
}

function Flag({ name, shown }: { name: string; shown: boolean }) {
  return (
    <span
      class="sb-flag"
      role="img"
      aria-label={`${name}: ${shown ? 'showing' : 'not showing'}`}
      data-shown={shown}
    >
      {name}
    </span>
  );
}
