/** The whole panel in a strip, with its trains and routes. Pressing or dragging on it moves the panel there. */

import { useRef } from 'preact/hooks';
import {
  boundsOf,
  centreOf,
  isShown,
  showsSegment,
  type Point,
  type Rect,
} from '../../shared/diagram/diagram.ts';
import { builtPlatforms } from '../../shared/diagram/platforms.ts';
import { HEADROOM, ROW_PITCH } from '../../shared/diagram/sheet.ts';
import { useSize } from '../shell/use-size.ts';
import type { Panel } from './logic/panel.ts';
import { trackLights } from './logic/track-lights.ts';
import { useReading } from './use-reading.ts';
import { tilesIn, type Viewport } from './viewport.ts';

interface Props {
  panel: Panel;
  viewport: Viewport;
}

/** Pixels that a headcode takes up, and that a row needs for its lines to be at their full thickness. */
const LABEL = { letter: 6.5, height: 11 };
const ROOMY_ROW = 7;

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

  const strip = useRef<HTMLDivElement>(null);
  const size = useSize(strip) ?? { width: 0, height: 0 };
  const sheet = { x, y: y - 1, width, height: height + 2 };
  const labels = headcodes.flatMap((headcode, exit) => {
    const at = centreOf(diagram.berths[exit]);
    const [left, top] = [((at.x - x) / width) * size.width, ((at.y - sheet.y) / sheet.height) * size.height];

    return headcode === '' ? [] : { exit, headcode, left, top };
  });
  const weight = Math.min(1, Math.max(0.4, (size.height * ROW_PITCH) / sheet.height / ROOMY_ROW));

  const pathOf = (segments: number[]): string =>
    segments
      .filter((segment) => showsSegment(diagram, segment))
      .map((segment) => through(diagram.paths[segment]))
      .join('');
  const lit = (light: string): number[] => [...lights.keys()].filter((segment) => lights[segment] === light);
  const moveTo = (event: PointerEvent & { currentTarget: HTMLElement }): void => {
    const bounds = event.currentTarget.getBoundingClientRect();
    viewport.centreOn({
      x: x + ((event.clientX - bounds.left) / bounds.width) * width,
      y: y + ((event.clientY - bounds.top) / bounds.height) * height,
    });
  };

  return (
    <div
      ref={strip}
      class="nx-overview"
      style={{ '--weight': weight }}
      role="img"
      aria-label="Overview of the whole panel"
      onPointerDown={(event) => {
        event.currentTarget.setPointerCapture(event.pointerId);
        moveTo(event);
      }}
      onPointerMove={(event) => event.currentTarget.hasPointerCapture(event.pointerId) && moveTo(event)}
    >
      <InView sheet={sheet} viewport={viewport} />
      <svg viewBox={`${x} ${sheet.y} ${width} ${sheet.height}`} preserveAspectRatio="none">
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
      {withoutClashes(labels).map(({ exit, headcode, left, top }) => (
        <span key={exit} class="nx-o-headcode" style={{ left: `${left}px`, top: `${top}px` }}>
          {headcode}
        </span>
      ))}
    </div>
  );
}

/** Where trains stand side by side, only those that can be read are named. */
function withoutClashes<Label extends { headcode: string; left: number; top: number }>(
  labels: Label[],
): Label[] {
  const shown: Label[] = [];
  const clash = (one: Label, other: Label) =>
    Math.abs(one.top - other.top) < LABEL.height &&
    Math.abs(one.left - other.left) < (LABEL.letter * (one.headcode.length + other.headcode.length)) / 2 + 2;

  for (const label of labels) if (!shown.some((other) => clash(label, other))) shown.push(label);

  return shown;
}

function InView({ sheet, viewport }: { sheet: Rect; viewport: Viewport }) {
  if (!viewport.view.value) return null;

  const seen = tilesIn(viewport.view.value);
  const share = (along: number, length: number) => Math.min(1, Math.max(0, along / length));
  const [left, right] = [seen.x, seen.x + seen.width].map((it) => share(it - sheet.x, sheet.width));
  const [top, bottom] = [seen.y, seen.y + seen.height].map((it) => share(it - sheet.y, sheet.height));
  const style = {
    left: percent(left),
    top: percent(top),
    width: percent(right - left),
    height: percent(bottom - top),
  };

  return <div class="nx-o-window" style={style} />;
}
