/** The framed diagram of the box's lines, with every lever's number and a lamp for each track circuit. */

import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../../shared/diagram/diagram.ts';
import { drawDiagram } from '../../../shared/diagram/draw-diagram.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { extentOf, numbersOf, planOf, type BoxPlan } from '../logic/box-plan.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import './box-diagram.css';

/** Track circuits are told apart by these, in turn. */
const TINTS = ['#3f7fbf', '#d9a520', '#4f9a5c', '#a8653a'];
const UNTRACKED = '#fffdf4';

const through = (path: Point[]): string => path.map(({ x, y }) => `${x},${y}`).join(' ');

export function BoxDiagram({ box }: { box: SignalBox }) {
  const { chart } = box.session;
  const sheet = useRef<HTMLDivElement>(null);
  const [size, setSize] = useState<{ width: number; height: number }>();
  const diagram = useMemo(() => drawDiagram(chart.layout), [chart]);
  const lanes = useMemo(() => extentOf(chart, diagram, box.index).lanes.length, [chart, diagram, box]);
  const plan = useMemo(() => size && planOf(chart, diagram, box.index, size), [chart, diagram, box, size]);

  useLayoutEffect(() => {
    const sizing = new ResizeObserver(([{ contentRect }]) => {
      // It is drawn at a scale that follows the room's, though never too small to read.
      const scale = Math.max(0.85, Number.parseFloat(getComputedStyle(sheet.current!).fontSize) / 10);

      setSize({ width: contentRect.width / scale, height: contentRect.height / scale });
    });

    sizing.observe(sheet.current!);

    return () => sizing.disconnect();
  }, []);

  return (
    <div class="sb-diagram" ref={sheet} style={{ '--lanes': lanes }}>
      <h2 class="sb-name-board">{chart.layout.boxes[box.index].name}</h2>
      {size && plan && (
        <svg viewBox={`0 0 ${size.width} ${size.height}`} role="group" aria-label="Box diagram">
          <Ground plan={plan} height={size.height} />
          <Numbers box={box} plan={plan} />
          <Lamps box={box} plan={plan} />
        </svg>
      )}
    </div>
  );
}

function Ground({ plan, height }: { plan: BoxPlan; height: number }) {
  const tintOf = (track: number) =>
    TINTS[plan.lamps.findIndex((lamp) => lamp.track === track) % TINTS.length] ?? UNTRACKED;

  return (
    <g aria-hidden="true">
      {plan.tunnels.map(({ x, width, ys }) => (
        <rect
          key={x}
          class="sb-diagram-tunnel"
          x={x}
          y={Math.min(...ys) - 8}
          width={width}
          height={Math.max(...ys) - Math.min(...ys) + 16}
        />
      ))}
      {plan.crossings.map(({ id, x, top, bottom }) => (
        <rect
          key={id}
          x={x - 4}
          y={top - 17}
          width="8"
          height={bottom - top + 34}
          fill="#b08a58"
          stroke="#241d12"
          stroke-width="0.8"
        />
      ))}
      {plan.platforms.map(({ x, y, width }, at) => (
        <rect key={at} class="sb-diagram-platform" x={x} y={y - 3} width={width} height="6" />
      ))}
      {plan.lines.map(({ path }, at) => (
        <polyline key={at} points={through(path)} stroke="#241d12" stroke-width="6" />
      ))}
      {plan.lines.map(({ path, track }, at) => (
        <polyline
          key={at}
          points={through(path)}
          stroke={tintOf(track)}
          stroke-linecap="round"
          stroke-width="4"
        />
      ))}
      {plan.buffers.map(({ x, y }, at) => (
        <path key={at} d={`M${x} ${y - 6}v12`} stroke="#241d12" stroke-width="3" />
      ))}
      {plan.signposts.map(({ x, y, side, text }, at) => (
        <text
          key={at}
          class="sb-diagram-signpost"
          y={y - 8 - 5.5 * (text.split(' ').length - 1)}
          data-side={side}
        >
          {text.split(' ').map((word) => (
            <tspan key={word} x={x + (side === 'left' ? -8 : 8)} dy="11.5">
              {word}
            </tspan>
          ))}
        </text>
      ))}
      <g transform={`translate(${plan.boxX} ${height - 11})`}>
        <rect x="-11" width="22" height="9" fill="#bd2418" stroke="#241d12" />
        <path d="M-7 2.5H7M0 6h0" stroke="#fff" stroke-width="1.6" stroke-linecap="round" />
      </g>
    </g>
  );
}

/** Signals lie along their lines, on the driver's left, with the foot of the post where they stand. */
function Numbers({ box, plan }: { box: SignalBox; plan: BoxPlan }) {
  const { levers, layout } = box.session.chart;
  const numbers = (of: number[]) => numbersOf(box.session.chart, of);
  const isPicked = (of: number[]) =>
    of.some((lever) => box.blames('lever', String(levers[lever].number))) ||
    (box.page.value === 'lever' && of.includes(box.inspected.value));

  return (
    <g class="sb-diagram-numbers">
      {plan.crossings.map(({ id, x, top, levers: own }) => (
        <g key={id} data-picked={isPicked(own) || box.blames('crossing', id)}>
          <title>{`${id} crossing`}</title>
          <text x={x} y={top - 21} text-anchor="middle">
            {numbers(own)}
          </text>
        </g>
      ))}
      {plan.signals.map(({ signal, facing, levers: own, x, y }) => {
        const { id, type } = layout.signals[signal];
        const way = facing === 'right' ? 1 : -1;

        return (
          <g
            key={id}
            transform={`translate(${x} ${y - way * 7.5})`}
            data-picked={isPicked(own) || box.blames('signal', id)}
          >
            <title>{`Signal ${id}: lever ${numbers(own)}`}</title>
            <g transform={`scale(${way})`} stroke="#241d12">
              <path d={`M0-3v6M0 0H${type === 'shunt' ? 7 : 17}`} stroke-width="1.4" />
              {type === 'shunt' && <circle cx="9" r="3.5" fill="#cf2418" />}
              {type === 'distant' && (
                <path d="M10 0V-8.5l2.5 2.5L15-8.5V0z" fill="#f2b705" stroke-width="0.7" />
              )}
              {type !== 'shunt' && type !== 'distant' && (
                <path d="M10 0V-8.5h5V0z" fill="#cf2418" stroke-width="0.7" />
              )}
            </g>
            <text x={-way * 3} y={way > 0 ? 1.5 : 7} text-anchor={way > 0 ? 'end' : 'start'}>
              {numbers(own)}
            </text>
          </g>
        );
      })}
      {plan.points.map(({ points, levers: own, x, y }) => (
        <g key={points} data-picked={isPicked(own) || box.blames('points', layout.points[points].id)}>
          <title>{`${layout.points[points].id} points: lever ${numbers(own)}`}</title>
          <text class="sb-diagram-points" x={x} y={y + 4}>
            {numbers(own)}
          </text>
        </g>
      ))}
    </g>
  );
}

function Lamps({ box, plan }: { box: SignalBox; plan: BoxPlan }) {
  const { chart, observed } = box.session;
  const occupied = useWatched(box.session, () =>
    plan.lamps.map(({ track }) => observed.tracks[track].occupied),
  );

  return (
    <g>
      {plan.lamps.map(({ track, x, y }, at) => {
        const { id } = chart.layout.tracks[track];
        const label = `Track ${id}: ${occupied[at] ? 'occupied' : 'clear'}`;

        return (
          <g
            key={id}
            class="sb-track-lamp"
            role="img"
            aria-label={label}
            data-lit={occupied[at]}
            data-picked={box.blames('track', id)}
            transform={`translate(${x} ${y})`}
          >
            <title>{label}</title>
            {occupied[at] && <circle r="13" />}
            <rect x="-9" y="-5.5" width="18" height="11" rx="5.5" />
            <text y="3">{id}</text>
          </g>
        );
      })}
    </g>
  );
}
