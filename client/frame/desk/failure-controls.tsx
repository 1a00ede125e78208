/** For what a failure has left locked: the release of a route that its train has left, and points worked by hand. */

import { useWatched } from '../../shell/use-watched.ts';
import { Control } from '../control.tsx';
import type { SignalBox } from '../logic/signal-box.ts';

const LIES = ['N', 'R'] as const;
const LIE_NAMES = { N: 'normal', R: 'reverse' };

/** It is offered while the lever is back and the tracks still hold its route. */
export function EmergencyRelease({ box, signal }: { box: SignalBox; signal: number }) {
  const { session } = box;
  const { id } = session.chart.layout.signals[signal];
  const holding = useWatched(session, () => session.observed.signals[signal].holding);
  if (!holding) return null;

  return (
    <Control
      box={box}
      class="sb-button"
      command={{ kind: 'emergency-release', signal: id }}
      label="Emergency release"
      warning="After a delay, this frees all that the tracks still hold beyond this signal. Be sure that no train is moving there. It is logged."
    >
      Emergency release…
    </Control>
  );
}

export function CrankHandle({ box, points }: { box: SignalBox; points: number }) {
  const { session } = box;
  const { id } = session.chart.layout.points[points];
  const { crankHandleOut: out, secured, called } = useWatched(session, () => session.observed.points[points]);
  const handle = `${out ? 'Return' : 'Take'} crank handle`;

  return (
    <>
      <div class="sb-actions">
        <Control
          box={box}
          class="sb-button"
          command={{ kind: 'crank-handle', points: id, out: !out }}
          label={handle}
        >
          {handle}
        </Control>
        {(out ? LIES : []).map((lie) => (
          <Control
            key={lie}
            box={box}
            class="sb-button"
            command={{ kind: 'wind-points', points: id, lie }}
            label={`Wind ${LIE_NAMES[lie]}`}
          >
            Wind {LIE_NAMES[lie]}
          </Control>
        ))}
      </div>
      {secured && <p>The points are clipped {LIE_NAMES[called]}.</p>}
    </>
  );
}
