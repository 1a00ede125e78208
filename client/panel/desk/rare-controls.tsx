/** Controls that a real box keeps in a drawer or under a seal. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Panel } from '../logic/panel.ts';
import { idOf, type Subject } from '../logic/subject.ts';
import { useReading } from '../use-reading.ts';
import { ConfirmButton } from './confirm-button.tsx';
import { Release } from './lineside-controls.tsx';

export function RareControls({ panel, subject }: { panel: Panel; subject: Subject }) {
  const { layout } = panel.session.chart;
  const equipment = { kind: subject.kind, id: idOf(layout, subject) };

  return (
    <div class="nx-actions">
      <OwnControls panel={panel} subject={subject} />
      <Order
        panel={panel}
        label="Call technician"
        command={{ kind: 'call-technician', box: layout.boxes[panel.box].id, equipment }}
      />
    </div>
  );
}

function OwnControls({ panel, subject: { kind, index } }: { panel: Panel; subject: Subject }) {
  if (kind === 'points') return <PointsControls panel={panel} index={index} />;

  const hasButton = kind === 'signal' && panel.diagram.buttons.some(({ signal }) => signal === index);

  return hasButton ? <SignalControls panel={panel} index={index} /> : null;
}

export function Order({ panel, command, label }: { panel: Panel; command: SignallerCommand; label: string }) {
  return (
    <button type="button" onClick={() => void panel.send(command, 'inspector')}>
      {label}
    </button>
  );
}

export const collarLabel = (on: boolean): string => (on ? 'Take collar off' : 'Put collar on');

function SignalControls({ panel, index }: { panel: Panel; index: number }) {
  const { chart, observed } = panel.session;
  const signal = chart.layout.signals[index].id;
  const { collar, route, holding } = useReading(panel.session, () => {
    const now = observed.signals[index];

    return { collar: now.collar, route: now.route, holding: now.holding };
  });
  const onSight = route !== NONE && ['shunt', 'call-on'].includes(chart.routes[route].class);

  return (
    <>
      {route !== NONE && chart.layout.signals[index].type !== 'auto' && (
        <Order panel={panel} label="Pull button" command={{ kind: 'cancel-route', signal }} />
      )}
      <Order
        panel={panel}
        label={collarLabel(collar)}
        command={{ kind: 'collar-signal', signal, on: !collar }}
      />
      {onSight && (
        <Order panel={panel} label="Override tracks" command={{ kind: 'override-tracks', signal }} />
      )}
      {holding && (
        <ConfirmButton
          label="Emergency release"
          warning={`After a delay, this frees all that the cancelled routes from ${signal} still hold. Be sure that no train is moving in them. It is logged.`}
          onConfirm={() => void panel.send({ kind: 'emergency-release', signal }, 'inspector')}
        />
      )}
    </>
  );
}

function PointsControls({ panel, index }: { panel: Panel; index: number }) {
  const { chart, observed } = panel.session;
  const points = chart.layout.points[index].id;
  const { collar, out } = useReading(panel.session, () => ({
    collar: observed.points[index].collar,
    out: observed.points[index].crankHandleOut,
  }));

  return (
    <>
      {chart.layout.points[index].workedBy !== 'box' && (
        <Release panel={panel} points={index} origin="inspector" />
      )}
      <Order
        panel={panel}
        label={collarLabel(collar)}
        command={{ kind: 'collar-points', points, on: !collar }}
      />
      <Order
        panel={panel}
        label={out ? 'Return crank handle' : 'Take crank handle'}
        command={{ kind: 'crank-handle', points, out: !out }}
      />
      {out && <Order panel={panel} label="Wind normal" command={{ kind: 'wind-points', points, lie: 'N' }} />}
      {out && (
        <Order panel={panel} label="Wind reverse" command={{ kind: 'wind-points', points, lie: 'R' }} />
      )}
    </>
  );
}
