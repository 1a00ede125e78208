/** Obstructions and speed restrictions, marked over the mosaic as a signaller would with a magnet. */

import type { Diagram, Point } from '../../shared/diagram/diagram.ts';
import { lengthAlong, partOf } from '../../shared/diagram/paths.ts';
import type { Layout } from '../../shared/layout.ts';
import type { Hazard } from '../../shared/observed.ts';
import { coverOn, hazardInWords } from '../scene/hazards.ts';
import { speedFigure } from '../scene/speed-figure.ts';
import './hazard-marks.css';

/** Tiles from the middle of the track to the band that runs along a restriction. */
const BESIDE = 0.3;

export function traceOf(layout: Layout, diagram: Diagram, hazard: Hazard): Point[] {
  return layout.segments
    .flatMap((segment, index) => {
      const cover = coverOn(segment, hazard);
      const path = diagram.paths[index];
      const along = (at: number) =>
        (lengthAlong(path) * (at - segment.from)) / (segment.to - segment.from || 1);

      return cover ? partOf(path, along(cover.from), along(cover.to)) : [];
    })
    .sort((one, other) => one.x - other.x);
}

interface Props {
  layout: Layout;
  diagram: Diagram;
  hazards: readonly Hazard[];
}

/** For an SVG that is measured in the diagram's tiles. */
export function HazardMarks({ layout, diagram, hazards }: Props) {
  return hazards.map((hazard) => {
    const trace = traceOf(layout, diagram, hazard);
    if (trace.length === 0) return null;

    const middle = `translate(${(trace[0].x + trace.at(-1)!.x) / 2} ${trace[0].y})`;

    return (
      <g key={hazard.id} class="hazard-mark" role="img" aria-label={hazardInWords(layout, hazard)}>
        {hazard.kind === 'obstruction' ? (
          <g transform={middle}>
            <circle r="0.42" />
            <path d="M-.24 0h.48" />
          </g>
        ) : (
          <>
            <polyline points={trace.map(({ x, y }) => `${x},${y + BESIDE}`).join(' ')} />
            <g transform={middle}>
              <rect x="-0.45" y={BESIDE - 0.12} width="0.9" height="0.56" rx="0.08" />
              <text y={BESIDE + 0.33}>{speedFigure(hazard.speed, layout.practice)}</text>
            </g>
          </>
        )}
      </g>
    );
  });
}
