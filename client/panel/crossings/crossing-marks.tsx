/** Each level crossing on the mosaic: its road across the lines, its name, and a lamp for how it stands. */

import { roadOf } from '../../../shared/diagram/crossings.ts';
import type { Panel } from '../logic/panel.ts';
import { useReading } from '../use-reading.ts';
import { standingOf } from './standing.ts';
import './crossings.css';

/** Tiles. */
const HALF_WIDTH = 0.26;
const CLEAR_OF_TRACK = 0.24;
const OVERHANG = 0.95;

const LETTERS = { cctv: 'CCTV', gated: 'Gates', 'half-barriers': 'AHB' };

/** For an SVG that is measured in the diagram's tiles. */
export function CrossingMarks({ panel: { session, diagram } }: { panel: Panel }) {
  const { layout } = session.chart;
  const standings = useReading(session, () =>
    layout.crossings.map((crossing, index) => standingOf(crossing, session.observed.crossings[index])),
  );

  return layout.crossings.map((crossing, index) => {
    const { x, y, height } = roadOf(layout, diagram, crossing);
    const { lamp, text } = standings[index];
    const side = (across: number) =>
      `M${across} ${-OVERHANG}V${-CLEAR_OF_TRACK}M${across} ${CLEAR_OF_TRACK}V${Math.max(CLEAR_OF_TRACK, height - CLEAR_OF_TRACK)}M${across} ${height + CLEAR_OF_TRACK}V${height + OVERHANG}`;

    return (
      <g
        key={crossing.id}
        class="crossing-mark"
        data-lamp={lamp}
        transform={`translate(${x} ${y})`}
        role="img"
        aria-label={`${crossing.id} crossing. ${text}`}
      >
        <path class="crossing-road" d={side(0)} stroke-width={2 * HALF_WIDTH} />
        <path d={side(-HALF_WIDTH) + side(HALF_WIDTH)} />
        {lamp !== 'blank' && <circle cy={height + 0.62} r="0.18" />}
        <text y={height + OVERHANG + 0.42}>{crossing.id}</text>
        <text y={height + OVERHANG + 0.8}>{LETTERS[crossing.kind]}</text>
      </g>
    );
  });
}
