/** The lobby's picture: a main line at dusk, with a signal stepping up to green behind a train that has gone by. */

import './dusk-scene.css';

const WIDTH = 1600;
const HEIGHT = 480;
const VANISHING = { x: 1130, y: 290 };
/** Picture units to a metre, for something one metre away. */
const FOCAL = 900;
const EYE_HEIGHT = 2.6;
const FAR = 900;
const GAUGE = 1.5;
const SLEEPER_SPACING = 0.75;
/** Metres to the right of the eye. */
const LINES = [-0.3, 3.4];

/** Where a spot on the ground falls in the picture, and how large a metre is there. */
function project(across: number, ahead: number) {
  const scale = FOCAL / ahead;

  return { x: VANISHING.x + across * scale, y: VANISHING.y + EYE_HEIGHT * scale, scale };
}

/** A rectangle that lies on the ground, as a path. */
function patch(left: number, right: number, near: number, far: number): string {
  const corners = [project(left, near), project(right, near), project(right, far), project(left, far)];

  return `M${corners.map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join('L')}Z`;
}

/** A transform under which a thing is drawn in metres, with its foot at the origin. */
function standing(across: number, ahead: number): string {
  const { x, y, scale } = project(across, ahead);

  return `translate(${x} ${y}) scale(${scale})`;
}

const steps = (count: number): number[] => Array.from({ length: count }, (_, step) => step);

const SLEEPERS = LINES.flatMap((line) =>
  steps(110).map((step) => {
    const near = 11.5 + step * SLEEPER_SPACING;

    return patch(line - 1.25, line + 1.25, near, near + 0.3);
  }),
).join('');

const railsOfWidth = (width: number): string =>
  LINES.flatMap((line) => [line - GAUGE / 2, line + GAUGE / 2])
    .map((rail) => patch(rail - width / 2, rail + width / 2, 10, FAR))
    .join('');

export function DuskScene() {
  return (
    <svg
      class="dusk-scene"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      preserveAspectRatio="xMaxYMax slice"
      aria-hidden="true"
    >
      <Paints />
      <rect width={WIDTH} height={VANISHING.y + 4} fill="url(#dusk-sky)" />
      <ellipse cx={VANISHING.x + 40} cy={VANISHING.y} rx="620" ry="170" fill="url(#dusk-afterglow)" />
      <path
        d="M0 250Q180 205 400 240T760 250Q900 232 1040 270T1260 268Q1420 222 1600 244V300H0Z"
        fill="#263850"
      />
      <path
        d="M0 268Q240 244 480 272T900 274Q1030 280 1120 291Q1260 280 1380 272T1600 266V300H0Z"
        fill="#182637"
      />
      <rect y={VANISHING.y} width={WIDTH} height={HEIGHT - VANISHING.y} fill="url(#dusk-ground)" />

      <path d={patch(-2.6, 5.7, 10, FAR)} fill="url(#dusk-ballast)" />
      <path d={SLEEPERS} fill="#0d1218" opacity="0.85" />
      <path d={railsOfWidth(0.17)} fill="#0a0e12" />
      <path d={railsOfWidth(0.07)} fill="url(#dusk-rail)" />

      {steps(7).map((step) => (
        <TelegraphPole key={step} ahead={330 - step * 42} />
      ))}
      <SignalBox />
      <ColourLight />
    </svg>
  );
}

function Paints() {
  return (
    <defs>
      <Fade id="dusk-sky" colours={['#0c1522', '#15294a', '#2c4d78', '#8a7a86']} />
      <Fade id="dusk-ground" colours={['#17222e', '#12191f', '#12171d']} />
      <Fade id="dusk-ballast" colours={['#3c4353', '#272e39', '#1d242d']} />
      <Fade id="dusk-rail" colours={['#ffd9a0', '#b9a79c', '#6f86a1', '#4a5f78']} />
      <Glow id="dusk-afterglow" colour="#ffa24d" strength={0.85} />
      <Glow id="dusk-red" colour="#ff4433" />
      <Glow id="dusk-yellow" colour="#ffb820" />
      <Glow id="dusk-green" colour="#2fe8a0" />
    </defs>
  );
}

function Fade({ id, colours }: { id: string; colours: string[] }) {
  return (
    <linearGradient id={id} x2="0" y2="1">
      {colours.map((colour, index) => (
        <stop key={colour} offset={index / (colours.length - 1)} stop-color={colour} />
      ))}
    </linearGradient>
  );
}

function Glow({ id, colour, strength = 0.8 }: { id: string; colour: string; strength?: number }) {
  return (
    <radialGradient id={id}>
      <stop stop-color={colour} stop-opacity={strength} />
      <stop offset="0.35" stop-color={colour} stop-opacity={strength * 0.35} />
      <stop offset="1" stop-color={colour} stop-opacity="0" />
    </radialGradient>
  );
}

function TelegraphPole({ ahead }: { ahead: number }) {
  return (
    <path
      transform={standing(-13, ahead)}
      d="M0 0V-7.5M-0.9 -7H0.9M-0.9 -6.4H0.9M-0.9 -5.8H0.9"
      stroke="#0d141d"
      stroke-width="0.18"
    />
  );
}

function SignalBox() {
  return (
    <g transform={standing(10.6, 31)}>
      <ellipse cy="-3.8" rx="6" ry="4" fill="url(#dusk-yellow)" opacity="0.3" />
      <path d="M-2.2 0V-5H2.2V0Z" fill="#10161e" />
      <path d="M-2.2 0L-3.5 -0.35V-4.7L-2.2 -5Z" fill="#18202b" />
      <path d="M-2.7 -4.9L0 -6.6L2.7 -4.9ZM-2.7 -4.9L-3.9 -4.6L-1.6 -6.1L0 -6.6Z" fill="#0a0f15" />
      <path d="M0 -6.5V-7.2M1.5 -5.5V-6.9" stroke="#0a0f15" stroke-width="0.16" />
      <path d="M-1.9 -4.6H1.9V-3.1H-1.9Z" fill="#ffcf70" />
      <path d="M-2.35 -4.58L-3.35 -4.38V-3.05L-2.35 -3.1Z" fill="#d9a24a" />
      <g stroke="#10161e" fill="none">
        <path d="M-0.95 -4.6V-3.1M0 -4.6V-3.1M0.95 -4.6V-3.1M-2.7 -4.6V-3M-3.05 -4.6V-3" stroke-width="0.1" />
        <path d="M-3.4 -4.05L-2.2 -4.2H1.9" stroke-width="0.05" />
        <path
          d="M-1.7 -3.1l0.1 -0.55M-1.45 -3.1l0.1 -0.55M-1.15 -3.1l-0.12 -0.5M-0.7 -3.1l0.1 -0.55"
          stroke-width="0.05"
        />
        <path d="M2.2 -2.5H3L5.2 0M2.2 -3.4H3L5.2 -0.9V0M3 -3.4V0M4.1 -2.15V-1.2" stroke-width="0.12" />
      </g>
      <path
        d="M0.2 -3.1V-3.5Q0.2 -3.75 0.48 -3.75T0.76 -3.5V-3.1ZM0.48 -3.77a0.16 0.16 0 1 0 -0.01 0"
        fill="#10161e"
      />
      <rect x="-1.2" y="-2.8" width="2.4" height="0.36" fill="#3a4856" />
    </g>
  );
}

/** From the top, as on a real four-aspect head: the second yellow, green, yellow, red. */
const LAMPS = [
  { name: 'second-yellow', glow: 'yellow', colour: '#ffe08a' },
  { name: 'green', glow: 'green', colour: '#a5ffd9' },
  { name: 'yellow', glow: 'yellow', colour: '#ffe08a' },
  { name: 'red', glow: 'red', colour: '#ff8f80' },
];

function ColourLight() {
  return (
    <g transform={standing(-3.3, 14.5)}>
      <path d="M-0.07 0V-4H0.07V0ZM-0.3 0V-0.25H0.3V0Z" fill="#2b3644" />
      <path
        d={`M-0.3 -3.9L-0.62 0M-0.52 -3.9L-0.9 0${steps(12)
          .map((rung) => `M${-0.31 - rung * 0.026} ${-3.75 + rung * 0.31}h${-0.22 - rung * 0.005}`)
          .join('')}M-0.6 -3.9H0.4`}
        stroke="#0a0f15"
        stroke-width="0.04"
      />
      <rect
        x="-0.36"
        y="-5.75"
        width="0.72"
        height="1.85"
        rx="0.34"
        fill="#06090c"
        stroke="#2b3644"
        stroke-width="0.02"
      />
      <rect x="-0.22" y="-3.5" width="0.44" height="0.36" rx="0.03" fill="#06090c" />
      <text
        transform="translate(0 -3.24) scale(0.02)"
        fill="#c5d3df"
        font-size="11"
        font-weight="700"
        text-anchor="middle"
      >
        L12
      </text>
      {LAMPS.map(({ name, glow, colour }, index) => (
        <g key={name} transform={`translate(0 ${-5.4 + index * 0.385})`}>
          <circle r="0.135" fill="#18202a" />
          <g class={`dusk-lamp dusk-lamp-${name}`}>
            <circle r="0.95" fill={`url(#dusk-${glow})`} />
            <circle r="0.125" fill={colour} />
          </g>
        </g>
      ))}
    </g>
  );
}
