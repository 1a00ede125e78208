/** The diagram with true aspects and trains on it: either the whole railway, or one strip that scrolls. */

import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import { svgBounds } from '../../shared/diagram/diagram-svg.ts';
import { centreOf, type Diagram, type Rect } from '../../shared/diagram/diagram.ts';
import { clamp } from '../scene/site/easing.ts';
import { DiagramStrip, type Showing } from './diagram-strip.tsx';
import { stripsFor } from './strips.ts';
import { trimmed } from './trimmed-strip.ts';
import './live-diagram.css';

/** Under a view, the diagram takes about this share of the window's height. */
const SHARE_UNDER_VIEW = 0.22;
const TILE_UNDER_VIEW = { least: 16, most: 22 };

export function LiveDiagram(showing: Showing) {
  const { diagram, viewpoint } = showing;
  const frame = useRef<HTMLElement>(null);
  const [space, setSpace] = useState<{ width: number; height: number }>();
  const bounds = useMemo(() => svgBounds(diagram, true), [diagram]);
  const whole = viewpoint.kind === 'railway';
  const cutUp = useMemo(
    () => (whole && space?.width ? inStrips(diagram, bounds, space) : undefined),
    [diagram, bounds, whole, space],
  );
  const { tile, strips } = cutUp ?? {
    tile: clamp(
      (innerHeight * SHARE_UNDER_VIEW) / bounds.height,
      TILE_UNDER_VIEW.least,
      TILE_UNDER_VIEW.most,
    ),
    strips: [{ diagram, part: bounds }],
  };

  useLayoutEffect(() => {
    const sizing = new ResizeObserver(([{ contentRect }]) => setSpace(contentRect));
    sizing.observe(frame.current!);

    return () => sizing.disconnect();
  }, []);

  // The strip goes to each new viewpoint, and keeps up with a train, but can be scrolled away meanwhile.
  const here = whereIs(showing);
  useLayoutEffect(() => {
    const { clientWidth, clientHeight } = frame.current!;
    const { x, y } = here ?? bounds;
    frame.current!.scrollTo(
      (x - bounds.x) * tile - clientWidth / 2,
      (y - bounds.y) * tile - clientHeight / 2,
    );
  }, [viewpoint, tile, space?.width, here && Math.round(here.x / 4)]);

  return (
    <section ref={frame} class="live-diagram" data-whole={whole} aria-label="Diagram">
      {strips.map((strip, index) => (
        <DiagramStrip key={index} {...showing} {...strip} tile={tile} />
      ))}
    </section>
  );
}

function inStrips(diagram: Diagram, bounds: Rect, space: { width: number; height: number }) {
  const trim = ({ x, width }: Rect) => trimmed(diagram, x, width);
  const { tile, parts } = stripsFor(bounds, space, (part) => trim(part).part.height);

  return { tile, strips: parts.map(trim) };
}

function whereIs({ diagram, survey, viewpoint }: Showing) {
  switch (viewpoint.kind) {
    case 'signal':
      return centreOf(diagram.signals[viewpoint.index]);
    case 'platform':
      return centreOf(diagram.platforms[viewpoint.index]);
    case 'box':
      return diagram.labels.find(({ kind, index }) => kind === 'box' && index === viewpoint.index);
    case 'crossing':
      return centreOf(diagram.crossings[viewpoint.index]);
    case 'train':
      return survey.trains.find(({ id }) => id === viewpoint.id)?.trace[0];
    case 'railway':
      return undefined;
  }
}
