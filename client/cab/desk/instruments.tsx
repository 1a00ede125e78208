/** The speedometer, the brake gauge and the AWS indicator. */

import type { DeskSight } from '../../../shared/observed.ts';
import { speedFigure, speedReading, speedUnit } from '../../scene/speed-figure.ts';
import type { Situation } from '../situation.ts';
import { Bezel, Dial } from './dial.tsx';

/** Pounds to the square inch in the brake cylinders, at full service. */
const FULL_PRESSURE = 60;
const PETALS = 10;

export function Speedometer({ now }: { now: Situation }) {
  const { practice } = now.chart.layout;
  const top = speedFigure(now.train.stock.maxSpeed, practice);
  const major = top > 130 ? 40 : top > 60 ? 20 : 10;
  const speed = speedFigure(now.speed, practice);
  const limit = speedFigure(now.desk.limit, practice);
  const unit = speedUnit(practice);

  return (
    <Dial
      name="Speed"
      text={`${speed} ${unit}, ${now.restricted ? 'temporary ' : ''}limit ${limit}`}
      value={speedReading(now.speed, practice)}
      most={(Math.floor(top / major) + 1) * major}
      major={major}
      minor={major / (major === 10 ? 2 : 4)}
      redFrom={limit}
    >
      <text y="-25" class="cab-dial-legend">
        {unit}
      </text>
      <text y="37" class="cab-dial-figure" data-over={speed > limit + 1}>
        {speed}
      </text>
      {now.restricted ? (
        <rect x="-19" y="57" width="38" height="28" rx="3" fill="var(--yellow)" />
      ) : (
        <circle cy="71" r="16" fill="#fff" stroke="#d0201a" stroke-width="4" />
      )}
      <text y="71.5" class="cab-dial-limit">
        {limit}
      </text>
    </Dial>
  );
}

export function BrakeGauge({ desk }: { desk: DeskSight }) {
  return (
    <Dial
      name="Brake cylinder"
      text={`${Math.round(desk.brakeForce * 100)}% of full service`}
      value={desk.brakeForce * FULL_PRESSURE}
      most={80}
      major={20}
      minor={5}
      redFrom={FULL_PRESSURE}
    >
      <text y="-25" class="cab-dial-legend">
        lb/in²
      </text>
      <text y="66" class="cab-dial-legend">
        BRAKE
      </text>
    </Dial>
  );
}

function awsInWords({ awsSound, sunflower, awsBraking, awsIsolated }: DeskSight): string {
  if (awsIsolated) return 'AWS: isolated';
  if (awsBraking) return 'AWS: brakes applied';
  if (awsSound) return `AWS: ${awsSound}`;

  return sunflower ? 'AWS: sunflower' : 'AWS: black';
}

/** Black until a warning is acknowledged; then the black and yellow sunflower. */
export function AwsIndicator({ desk }: { desk: DeskSight }) {
  return (
    <svg class="cab-sunflower" viewBox="-100 -100 200 200" role="img" aria-label={awsInWords(desk)}>
      <Bezel />
      {Array.from({ length: PETALS }, (_, petal) => (
        <path
          key={petal}
          d="M-5-30L-13-79A80 80 0 0 1 13-79L5-30Z"
          transform={`rotate(${(360 * petal) / PETALS})`}
          fill={desk.sunflower ? 'var(--yellow)' : '#1c1f22'}
        />
      ))}
      <circle r="24" fill="#24272b" />
    </svg>
  );
}
