/** The signal ahead, close up and in words. */

import { useMemo } from 'preact/hooks';
import type { Chart } from '../../../shared/chart.ts';
import { hasArms, semaphoreFaceOf } from '../../scene/semaphore-face.ts';
import { cssColour, faceOf, isLit, LAMP_COLOURS } from '../../scene/signal-face.ts';
import { signalInWords, type SeenSignal } from '../signal-ahead.ts';
import { distanceText } from '../wording.ts';
import { SemaphorePicture } from './semaphore-picture.tsx';

interface Props {
  chart: Chart;
  seen: SeenSignal | undefined;
  flashOn: boolean;
}

const MARGIN = 0.08;

export function SignalCard({ chart, seen, flashOn }: Props) {
  return (
    <section class="cab-card cab-signal" data-seen={seen !== undefined}>
      {seen && hasArms(seen.signal) && (
        <SemaphorePicture key={seen.index} face={semaphoreFaceOf(chart, seen.index)} sight={seen} />
      )}
      {seen && !hasArms(seen.signal) && <Face chart={chart} seen={seen} flashOn={flashOn} />}
      <div>
        <p role="status" aria-label="Signal ahead">
          {signalInWords(chart, seen)}
        </p>
        {seen && <b>{distanceText(seen.distance)}</b>}
      </div>
    </section>
  );
}

function Face({ chart, seen, flashOn }: Props & { seen: SeenSignal }) {
  const { aspect, indicator } = seen;
  const face = useMemo(() => faceOf(chart, seen.index), [chart, seen.index]);
  if (!face.lenses.length) return null;

  const reach = face.backboards.flat().map(([right]) => right);
  const left = Math.min(...reach) - MARGIN;
  const box = [
    left,
    -face.top - MARGIN,
    Math.max(...reach) + MARGIN - left,
    face.top - face.bottom + 2 * MARGIN,
  ];

  return (
    <svg viewBox={box.join(' ')} aria-hidden="true">
      {face.backboards.map((corners, index) => (
        <polygon key={index} points={corners.map(([right, up]) => `${right},${-up}`).join(' ')} />
      ))}
      {face.lenses.map((lens, index) => {
        const lit = isLit(lens, aspect, indicator, flashOn);
        const fill = lit ? cssColour(LAMP_COLOURS[lens.colour]) : '#2b2f34';

        return (
          <circle key={index} cx={lens.right} cy={-lens.up} r={lens.radius * (lit ? 1.35 : 1)} fill={fill} />
        );
      })}
      {face.theatre !== undefined && indicator?.kind === 'theatre' && (
        <text
          transform={`translate(0 ${-face.theatre}) scale(${0.01 / Math.max(1, indicator.text.length * 0.7)})`}
        >
          {indicator.text}
        </text>
      )}
    </svg>
  );
}
