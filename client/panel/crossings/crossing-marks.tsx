/** Each level crossing on the mosaic: its road across the lines, its name, and a lamp for how it stands. */

import { isShown } from '../../../shared/diagram/diagram.ts';
import type { Panel } from '../logic/panel.ts';
import { useReading } from '../use-reading.ts';
import { standingOf } from './standing.ts';
import './crossings.css';

/** Tiles from the middle of a track to where the road stops short of it, so that its lights still show. */
const CLEAR_OF_TRACK = 0.24;

const LETTERS = { cctv: 'CCTV', gated: 'Gates', 'half-barriers': 'AHB' };

/** For an SVG that is measured in the diagram's tiles. */
export function CrossingMarks({ panel: { session, diagram } }: { panel: Panel }) {
  const { layout } = session.chart;
  const standings = useReading(session, () =>
    layout.crossings.map((crossing, index) => standingOf(crossing, session.observed.crossings[index])),
  );

  return layout.crossings.map(({ id, kind, spots }, index) => {
    const { x, y, width, height } = diagram.crossings[index];
    if (!isShown(diagram, diagram.crossings[index])) return null;

    const { lamp, text } = standings[index];
    const tracks = spots.map(({ segment }) => diagram.paths[segment][0].y).sort((one, other) => one - other);
    const gaps = tracks.map((track) => `V${track - CLEAR_OF_TRACK}m0 ${2 * CLEAR_OF_TRACK}`).join('');
    const down = (across: number) => `M${across} ${y}${gaps}V${y + height}`;
    const middle = x + width / 2;

    return (
      <g key={id} class="crossing-mark" data-lamp={lamp} role="img" aria-label={`${id} crossing. ${text}`}>
        <path class="crossing-road" d={down(middle)} stroke-width={width} />
        <path d={down(x) + down(x + width)} />
        {lamp !== 'blank' && <circle cx={middle} cy={y - 0.3} r="0.2" />}
        <text x={middle} y={y + height + 0.4}>
          {id}
        </text>
        <text x={middle} y={y + height + 0.78}>
          {LETTERS[kind]}
        </text>
      </g>
    );
  });
}
