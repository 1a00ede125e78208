/** A real, transparent button over every control on the canvas, for mouse, touch, keyboard and screen reader alike. */

import { effect } from '@preact/signals';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Point } from '../../shared/diagram/diagram.ts';
import { CrossingMarks } from './crossings/crossing-marks.tsx';
import { HazardMarks } from './hazard-marks.tsx';
import { controlTowards, stateOfControl, subjectOf, type Control } from './logic/controls.ts';
import type { Panel } from './logic/panel.ts';
import { PushOrPull } from './push-or-pull.ts';
import { useReading } from './use-reading.ts';
import type { Viewport } from './viewport.ts';

/** Pixels to a tile, before the layer is scaled. */
const LAID_OUT_AT = 32;

const ARROWS: Partial<Record<string, Point>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export function ControlLayer({ panel, viewport }: { panel: Panel; viewport: Viewport }) {
  const { session, controls, diagram } = panel;
  const { bounds } = diagram;
  const layer = useRef<HTMLDivElement>(null);
  const presses = useMemo(() => new PushOrPull(panel), [panel]);
  const states = useReading(session, () => controls.map((control) => describe(panel, control)));
  const hazards = useReading(session, () => session.observed.hazards);
  // The layer is one stop for the Tab key; arrows move within it.
  const [current, setCurrent] = useState(
    () => controls.find(({ kind }) => kind === 'button') ?? controls.at(0),
  );

  useLayoutEffect(
    () => (layer.current ? follow(layer.current, viewport, bounds) : undefined),
    [viewport, bounds],
  );

  const onKeyDown = (event: KeyboardEvent, control: Control): void => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;

    const towards = ARROWS[event.key];
    if (towards) {
      const next = controlTowards(controls, control, towards) ?? control;
      viewport.reveal(next.rect);
      layer.current?.querySelectorAll('button')[controls.indexOf(next)].focus({ preventScroll: true });
    } else if (event.key === 'Delete' || event.key === 'Backspace') void panel.pull(control);
    else if (event.key.toLowerCase() === 'w') panel.inspected.value = subjectOf(control);
    else return;

    event.preventDefault();
  };

  return (
    // In a mere group, a screen reader would keep the arrow keys for itself.
    <div class="nx-scroller" role="application" aria-label="Panel controls. Arrow keys move between them.">
      <div class="nx-controls" ref={layer} style={pixels({ width: bounds.width, height: bounds.height })}>
        {controls.map((control, at) => (
          <button
            type="button"
            key={at}
            class={`nx-control nx-control-${control.kind}`}
            style={pixels({
              left: control.rect.x - bounds.x,
              top: control.rect.y - bounds.y,
              width: control.rect.width,
              height: control.rect.height,
            })}
            tabIndex={control === current ? 0 : -1}
            title={control.name}
            aria-label={control.name}
            aria-description={states[at]}
            data-entrance={control.kind === 'button' && control.button === panel.entrance.value}
            onFocus={() => setCurrent(control)}
            onKeyDown={(event) => onKeyDown(event, control)}
            {...presses.handlersFor(control)}
          />
        ))}
        <svg class="hazard-marks" viewBox={`${bounds.x} ${bounds.y} ${bounds.width} ${bounds.height}`}>
          <CrossingMarks panel={panel} />
          <HazardMarks layout={session.chart.layout} diagram={diagram} hazards={hazards} />
        </svg>
      </div>
    </div>
  );
}

const pixels = (tiles: Record<string, number>): Record<string, string> =>
  Object.fromEntries(Object.entries(tiles).map(([name, length]) => [name, `${length * LAID_OUT_AT}px`]));

function describe(panel: Panel, control: Control): string {
  const button = control.kind === 'button' ? control.button : undefined;

  return [
    stateOfControl(panel.session.chart, panel.session.observed, control),
    button && button === panel.entrance.value && 'chosen as the entrance',
    button && panel.exitsOffered.value.includes(button) && 'possible exit',
  ]
    .filter(Boolean)
    .join(', ');
}

/**
 * Keeps the layer over the canvas. It pans by scrolling, so that when the browser scrolls to a control by itself,
 * for focus or for a screen reader, the canvas can go with it.
 */
function follow(layer: HTMLElement, viewport: Viewport, corner: Point): () => void {
  const scroller = layer.parentElement ?? layer;
  let placed = { left: 0, top: 0 };

  const onScroll = (): void => {
    const [dx, dy] = [placed.left - scroller.scrollLeft, placed.top - scroller.scrollTop];
    if (dx !== 0 || dy !== 0) viewport.panBy(dx, dy);
  };
  const stopFollowing = effect(() => {
    if (!viewport.view.value) return;

    const view = viewport.view.value;
    const { tile } = view;
    const [x, y] = [view.x + corner.x * tile, view.y + corner.y * tile];
    layer.style.transform = `translate(${Math.max(x, 0)}px, ${Math.max(y, 0)}px) scale(${tile / LAID_OUT_AT})`;
    scroller.scrollTo(Math.max(-x, 0), Math.max(-y, 0));
    placed = { left: scroller.scrollLeft, top: scroller.scrollTop };
  });
  scroller.addEventListener('scroll', onScroll);

  return () => {
    stopFollowing();
    scroller.removeEventListener('scroll', onScroll);
  };
}
