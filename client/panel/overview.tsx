/** The whole panel in a strip, with its trains and routes. Pressing or dragging on it moves the panel there. */

import { boundsOf, centreOf, isShown, showsSegment, type Point } from '../../shared/diagram/diagram.ts';
import { builtPlatforms } from '../../shared/diagram/platforms.ts';
import { HEADROOM } from '../../shared/diagram/sheet.ts';
import type { Panel } from './logic/panel.ts';
import { trackLights } from './logic/track-lights.ts';
import { useReading } from './use-reading.ts';
import { tilesIn, type Viewport } from './viewport.ts';

interface Props {
  panel: Panel;
  viewport: Viewport;
}

const through = (points: Point[]): string => `M${points.map(({ x, y }) => `${x} ${y}`).join('L')}`;
const percent = (share: number): string => `${share * 100}%`;

export function Overview({ panel, viewport }: Props) {
  const { session, diagram } = panel;
  const { x, width } = diagram.bounds;
  const [y, height] = [diagram.bounds.y + HEADROOM - 1, diagram.bounds.height - HEADROOM + 1];
  const { lights, headcodes, booked, obstacles } = useReading(session, () => ({
    lights: trackLights(session.chart.layout, session.observed).map((light, at) =>
      light && showsSegment(diagram, at) ? light : '',
    ),
    headcodes: diagram.berths.map((berth, exit) =>
      isShown(diagram, berth) ? session.observed.berths[exit].headcode : '',
    ),
    booked: panel.bookedSegments(),
    obstacles: panel.obstacles(),
  }));

  const pathOf = (segments: number[]): string =>
    segments
      .filter((segment) => showsSegment(diagram, segment))
      .map((segment) => through(diagram.paths[segment]))
      .join('');
  const lit = (light: string): number[] => [...lights.keys()].filter((segment) => lights[segment] === light);
  const moveTo = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const strip = event.currentTarget.getBoundingClientRect();
    viewport.centreOn({
      x: x + ((event.clientX - strip.left) / strip.width) * width,
      y: y + ((event.clientY - strip.top) / strip.height) * height,
    });
  };

  return (
    <div
      class="nx-overview"
      role="img"
      aria-label="Overview of the whole panel"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        moveTo(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(event)}
    >
      <InView panel={panel} viewport={viewport} />
      <svg viewBox={`${x} ${y - 1} ${width} ${height + 2}`} preserveAspectRatio="none">
        {builtPlatforms(panel.session.chart.layout)
          .filter((at) => isShown(diagram, diagram.platforms[at]))
          .map((at) => (
            <rect key={at} class="nx-o-platform" {...boundsOf([diagram.platforms[at]])} />
          ))}
        <path class="nx-o-booked" d={pathOf(booked)} />
        <path class="nx-o-obstacle" d={pathOf(obstacles.segments)} />
        {obstacles.rects.map((rect, at) => (
          <rect key={at} class="nx-o-obstacle" {...rect} />
        ))}
        <path class="nx-o-track" d={pathOf([...lights.keys()])} />
        <path class="nx-o-route" d={pathOf(lit('route'))} />
        <path class="nx-o-occupied" d={pathOf(lit('occupied'))} />
      </svg>
      {headcodes.map((headcode, exit) => {
        const at = centreOf(diagram.berths[exit]);
        const style = { left: percent((at.x - x) / width), top: percent((at.y - y + 1) / (height + 2)) };

        return (
          headcode !== '' && (
            <span key={exit} class="nx-o-headcode" style={style}>
              {headcode}
            </span>
          )
        );
      })}
    </div>
  );
}

function InView({ panel, viewport }: Props) {
  if (!viewport.view.value) return null;

  const seen = tilesIn(viewport.view.value);
  const { x, width } = panel.diagram.bounds;
  const left = Math.max((seen.x - x) / width, 0);
  const right = Math.min((seen.x + seen.width - x) / width, 1);

  return <div class="nx-o-window" style={{ left: percent(left), width: percent(right - left) }} />;
}
