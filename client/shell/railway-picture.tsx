import type { ComponentChildren } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Diagram, Point } from '../../shared/diagram/diagram.ts';
import { diagramSvg, svgBounds } from '../../shared/diagram/diagram-svg.ts';
import type { Layout } from '../../shared/layout.ts';
import { StationNames, type StationName } from './station-names.tsx';
import './railway-picture.css';

/** Where a point of the diagram falls in the picture, as a style. */
export function placeOn(diagram: Diagram, point: Point): { left: string; top: string } {
  const { x, y, width, height } = svgBounds(diagram);

  return { left: `${(100 * (point.x - x)) / width}%`, top: `${(100 * (point.y - y)) / height}%` };
}

interface Props {
  layout: Layout;
  diagram: Diagram;
  /** Marks to lay over it, each put in place with `placeOn`. */
  children?: ComponentChildren;
}

/** A railway's lines, stretched to fill their space: most are far longer than a page is wide. */
export function RailwayPicture({ layout, diagram, children }: Props) {
  const svg = useMemo(
    () => diagramSvg(layout, { diagram }).replace('<svg ', '<svg preserveAspectRatio="none" '),
    [layout, diagram],
  );
  const stations = useMemo(() => stationsOn(layout, diagram), [layout, diagram]);

  return (
    <div class="railway-picture">
      <div class="railway-picture-lines" dangerouslySetInnerHTML={{ __html: svg }} />
      <StationNames stations={stations} />
      {children}
    </div>
  );
}

function stationsOn(layout: Layout, diagram: Diagram): StationName[] {
  return diagram.labels
    .filter(({ kind }) => kind === 'station')
    .map(({ index, x, width }) => ({
      name: layout.stations[index].name,
      platforms: layout.platforms.filter(({ station }) => station === index).length,
      left: placeOn(diagram, { x: x + width / 2, y: 0 }).left,
    }));
}
