/** The front of the block shelf. Over each lever whose work is out of sight is a brass case that shows it. */

import type { ComponentChildren } from 'preact';
import { useWatched } from '../../shell/use-watched.ts';
import type { SignalBox } from '../logic/signal-box.ts';

interface Props {
  box: SignalBox;
  index: number;
}

export function Repeaters({ box }: { box: SignalBox }) {
  const { levers } = box.session.chart;

  return (
    <section class="sb-plank" aria-label="Repeaters">
      <div class="sb-lever-row">
        {box.levers.map((index) => (
          <div key={index}>
            {levers[index].repeated && levers[index].kind !== 'points' && (
              <ArmRepeater box={box} index={index} />
            )}
            {levers[index].kind === 'points' && <PointsIndicator box={box} index={index} />}
          </div>
        ))}
      </div>
    </section>
  );
}

function Case({ label, number, children }: { label: string; number: number; children: ComponentChildren }) {
  return (
    <svg class="sb-repeater" viewBox="-22 -22 44 44" role="img" aria-label={label}>
      <title>{label}</title>
      <circle r="21" cy="1" opacity="0.45" />
      <circle r="21" fill="url(#sb-brass)" />
      <circle r="17.5" fill="#f5efdc" stroke="#4a3510" stroke-width="0.8" />
      <text y="14.5" font-size="9">
        {number}
      </text>
      {children}
    </svg>
  );
}

function ArmRepeater({ box: { session }, index }: Props) {
  const { number, kind } = session.chart.levers[index];
  const { arm, lampOut } = useWatched(session, () => session.observed.levers[index]);
  const distant = kind === 'distant';

  return (
    <Case number={number} label={`Repeater ${number}: arm ${arm}${lampOut ? ', lamp out' : ''}`}>
      <path d="M7 -11V7" stroke="#222" stroke-width="2" />
      <g class="sb-repeater-arm" data-arm={arm}>
        <path d={distant ? 'M9-9H-12l3 3-3 3H9z' : 'M9-9H-12v6H9z'} fill={distant ? '#f2b705' : '#cf2418'} />
        <path d={distant ? 'M-7-9l3 3-3 3' : 'M-7-9v6'} fill="none" stroke={distant ? '#111' : '#fff'} />
      </g>
      {(lampOut || arm === 'wrong') && (
        <g class="sb-repeater-flag">
          <rect x="-21" y="-2" width="42" height="10" rx="2" />
          <text y="5.8">{arm === 'wrong' ? 'WRONG' : 'LAMP'}</text>
        </g>
      )}
    </Case>
  );
}

function PointsIndicator({ box: { session }, index }: Props) {
  const { number, points } = session.chart.levers[index];
  const detected = useWatched(session, () => session.observed.points[points].detected);
  const lie = { N: 'normal', R: 'reverse', '': 'not detected' }[detected];

  return (
    <Case number={number} label={`Points indicator ${number}: ${lie}`}>
      <text x="-10" y="-3" font-size="9">
        N
      </text>
      <text x="10" y="-3" font-size="9">
        R
      </text>
      <path class="sb-points-needle" data-lie={detected} d="M0-13l1.8 16h-3.6z" />
      <circle cy="3" r="2.2" fill="url(#sb-brass)" />
    </Case>
  );
}
