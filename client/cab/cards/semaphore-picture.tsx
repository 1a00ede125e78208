/** A semaphore's arms and dolls as a flat picture, seen from the front. */

import type { SignalSight } from '../../../shared/observed.ts';
import { GLASS_COLOURS, lightOf } from '../../scene/arm-shapes.ts';
import { settingOf, STROKE, type Arm, type SemaphoreFace } from '../../scene/semaphore-face.ts';
import { cssColour, LAMP_COLOURS } from '../../scene/signal-face.ts';

/** Metres that the picture takes in, beyond the pivots. */
const ROUND_ARM = { left: 1.5, right: 0.62, upOrDown: 1.2 };
const ROUND_DISC = { left: 0.36, right: 0.36, upOrDown: 0.36 };
const POST = '#f2f0e6';

export function SemaphorePicture({ face, sight }: { face: SemaphoreFace; sight: SignalSight }) {
  const { arms, dolls } = face;
  const round = dolls.length > 0 ? ROUND_ARM : ROUND_DISC;
  const left = Math.min(...arms.map(({ right }) => right)) - round.left;
  const right = Math.max(...arms.map(({ right }) => right)) + round.right;
  const top = Math.max(...arms.map(({ up }) => up)) + round.upOrDown;
  const bottom = Math.min(...arms.map(({ up }) => up)) - round.upOrDown;
  const [deck, post] = dolls.length > 1 ? [0, `M${dolls[0].right} 0H${dolls.at(-1)!.right}`] : [bottom, ''];

  return (
    <svg
      class="cab-semaphore"
      viewBox={[left, -top, right - left, top - bottom].join(' ')}
      aria-hidden="true"
    >
      <g transform="scale(1 -1)">
        <path
          d={
            dolls.map((doll) => `M${doll.right} ${doll.top}V${deck}`).join('') +
            (post && `${post}M0 0V${bottom}`)
          }
          stroke={POST}
          stroke-width={0.17}
          stroke-linecap="square"
        />
        {arms.map((arm, index) => (
          <Blade key={index} arm={arm} stroke={STROKE[settingOf(face, arm, sight)]} lit={!sight.lampOut} />
        ))}
      </g>
    </svg>
  );
}

function Blade({ arm: { shape, right, up }, stroke, lit }: { arm: Arm; stroke: number; lit: boolean }) {
  const light = lit ? lightOf(shape, stroke) : undefined;

  return (
    <g transform={`translate(${right} ${up})`}>
      <g class="cab-semaphore-arm" style={{ rotate: `${stroke * shape.swing}rad` }}>
        {shape.roundels.map(({ at, radius, front }, index) => (
          <circle key={index} cx={at[0]} cy={at[1]} r={radius} fill={cssColour(front)} />
        ))}
        {shape.patches.map(({ corners, front }, index) => (
          <path key={index} d={`M${corners.join('L')}Z`} fill={cssColour(front)} />
        ))}
        {shape.glasses.map(({ at, radius, colour }) => (
          <circle
            key={colour}
            cx={at[0]}
            cy={at[1]}
            r={radius}
            fill={cssColour((colour === light ? LAMP_COLOURS : GLASS_COLOURS)[colour])}
            opacity={colour === light ? 1 : 0.5}
          />
        ))}
      </g>
    </g>
  );
}
