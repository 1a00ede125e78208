/** A round instrument with a needle. */

import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import { clamp } from '../../scene/site/easing.ts';

interface Props {
  name: string;
  /** The reading, in words. */
  text: string;
  value: number;
  most: number;
  /** Between figures, and between the smaller marks. */
  major: number;
  minor: number;
  /** Where the red starts. */
  redFrom: number;
  children: ComponentChildren;
}

/** Degrees, from one end of the scale to the other. */
const SWEEP = 260;

const angleOf = (share: number): number => SWEEP * (clamp(share, 0, 1) - 0.5);

function pointAt(share: number, radius: number): { x: number; y: number } {
  const angle = (angleOf(share) * Math.PI) / 180;

  return { x: radius * Math.sin(angle), y: -radius * Math.cos(angle) };
}

function arc(from: number, radius: number): string {
  const start = pointAt(from, radius);
  const end = pointAt(1, radius);

  return `M${start.x} ${start.y}A${radius} ${radius} 0 ${SWEEP * (1 - from) > 180 ? 1 : 0} 1 ${end.x} ${end.y}`;
}

export function Dial({ name, text, value, most, major, minor, redFrom, children }: Props) {
  const scale = useMemo(() => <Scale most={most} major={major} minor={minor} />, [most, major, minor]);

  return (
    <div
      class="cab-dial"
      role="meter"
      aria-label={name}
      aria-valuemin={0}
      aria-valuemax={most}
      aria-valuenow={Math.round(value)}
      aria-valuetext={text}
    >
      <svg viewBox="-100 -100 200 200" aria-hidden="true">
        <Bezel />
        <path d={arc(redFrom / most, 83)} class="cab-dial-red" />
        {scale}
        {children}
        <g transform={`rotate(${angleOf(value / most).toFixed(1)})`}>
          <path d="M-4 16L-1.2-78h2.4L4 16Z" class="cab-dial-needle" />
        </g>
        <circle r="9" fill="#2b2f34" stroke="#0a0b0c" />
      </svg>
    </div>
  );
}

/** The rim and black face that every instrument shares. */
export function Bezel() {
  return (
    <>
      <circle r="99" fill="#0a0c0e" />
      <circle r="94" fill="#101214" stroke="#7e868d" stroke-width="6" />
      <path
        d="M-81-47A94 94 0 0 1 47-81"
        fill="none"
        stroke="#d5dadd"
        stroke-width="4"
        stroke-linecap="round"
      />
    </>
  );
}

function Scale({ most, major, minor }: Pick<Props, 'most' | 'major' | 'minor'>) {
  const values = Array.from({ length: Math.floor(most / minor) + 1 }, (_, step) => step * minor);

  return (
    <g class="cab-dial-scale">
      {values.map((value) => (
        <line
          key={value}
          y1={-86}
          y2={value % major ? -79 : -73}
          transform={`rotate(${angleOf(value / most)})`}
        />
      ))}
      {values
        .filter((value) => value % major === 0)
        .map((value) => (
          <text key={`figure ${value}`} {...pointAt(value / most, 57)}>
            {value}
          </text>
        ))}
    </g>
  );
}
