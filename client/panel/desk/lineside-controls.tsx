/** The release of each ground frame, and the override switch of each remote interlocking. */

import {
  frameName,
  isReleased,
  OVERRIDE_NAMES,
  OVERRIDES,
  type FrameRelease,
} from '../../../shared/lineside.ts';
import type { Origin, Panel } from '../logic/panel.ts';
import { useReading } from '../use-reading.ts';
import './lineside-controls.css';

const STANDINGS: Record<FrameRelease, string> = {
  '': 'is locked',
  asked: 'is asked for',
  given: 'is released',
  taken: 'is in use',
  returned: 'is given back',
};

/** Only those that want attention, so that an ordinary day shows none. */
export function LinesideControls({ panel }: { panel: Panel }) {
  const { session, box, works } = panel;
  const { layout } = session.chart;
  const { frames, remotes } = useReading(session, () => ({
    frames: [...layout.points.keys()].filter(
      (points) => layout.points[points].box === box && session.observed.points[points].release,
    ),
    remotes: [...layout.remotes.keys()].filter((remote) => {
      const { failed, override } = session.observed.remotes[remote] ?? {};

      return layout.remotes[remote].box === box && (failed || (override ?? 'normal') !== 'normal');
    }),
  }));
  if (!works) return null;

  return (
    <>
      {remotes.map((remote) => (
        <OverrideSwitch key={`remote ${remote}`} panel={panel} remote={remote} />
      ))}
      {frames.map((points) => (
        <div key={`frame ${points}`} class="nx-lineside">
          <Release panel={panel} points={points} origin="alarms" />
        </div>
      ))}
    </>
  );
}

export function Release({ panel, points, origin }: { panel: Panel; points: number; origin: Origin }) {
  const { chart, observed } = panel.session;
  const fitted = chart.layout.points[points];
  const { release } = useReading(panel.session, () => ({ release: observed.points[points].release }));
  const on = !isReleased(release);

  return (
    <>
      {origin === 'alarms' && (
        <p>
          {frameName(fitted)} {STANDINGS[release]}.
        </p>
      )}
      <button
        type="button"
        class="nx-release"
        disabled={release === 'taken'}
        onClick={() => void panel.send({ kind: 'release-ground-frame', points: fitted.id, on }, origin)}
      >
        {on ? 'Release' : 'Lock'} {frameName(fitted)}
      </button>
    </>
  );
}

function OverrideSwitch({ panel, remote }: { panel: Panel; remote: number }) {
  const { chart, observed } = panel.session;
  const { id } = chart.layout.remotes[remote];
  const { failed, override } = useReading(panel.session, () => {
    const now = observed.remotes[remote];

    return { failed: now.failed, override: now.override };
  });
  const call = () =>
    panel.send(
      { kind: 'call-technician', box: chart.layout.boxes[panel.box].id, equipment: { kind: 'remote', id } },
      'alarms',
    );

  return (
    <div class="nx-lineside" role="group" aria-label={`${id} override`}>
      <p>
        <b>{id} override.</b>{' '}
        {failed ? 'Auto sends every train straight on.' : 'The link is sound: turn it to Normal.'}
      </p>
      <div class="nx-override">
        {OVERRIDES.map((to) => (
          <button
            key={to}
            type="button"
            aria-pressed={to === override}
            onClick={() => void panel.send({ kind: 'override-switch', remote: id, to }, 'alarms')}
          >
            {OVERRIDE_NAMES[to]}
          </button>
        ))}
      </div>
      {failed && (
        <button type="button" onClick={() => void call()}>
          Call technician
        </button>
      )}
    </div>
  );
}

/** For the host, at any signal of a remote interlocking. */
export function LinkFaultControls({ panel, signal }: { panel: Panel; signal: number }) {
  const { chart, observed } = panel.session;
  const remote = chart.layout.remotes.findIndex(({ signals }) => signals.includes(signal));
  const id = chart.layout.remotes[remote]?.id as string | undefined;
  const { failed } = useReading(panel.session, () => ({ failed: observed.remotes[remote]?.failed }));
  if (id === undefined) return null;

  const order = () =>
    panel.send(
      failed
        ? { kind: 'mend', equipment: { kind: 'remote', id } }
        : { kind: 'fail', fault: { kind: 'link', remote: id } },
      'inspector',
    );

  return (
    <div class="nx-actions">
      <button type="button" onClick={() => void order()}>
        {failed ? 'Mend' : 'Fail'} the link
      </button>
    </div>
  );
}
