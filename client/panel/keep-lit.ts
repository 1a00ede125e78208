/** Keeps a mosaic showing what the game and the panel say. */

import { effect } from '@preact/signals';
import type { Mosaic } from './art/mosaic.ts';
import { flashAt } from './logic/flashing.ts';
import type { Panel } from './logic/panel.ts';
import { showingOn } from './logic/showing.ts';
import type { Viewport } from './viewport.ts';

const SOONEST_MS = 30;

/** Returns a way to stop. */
export function keepLit(mosaic: Mosaic, panel: Panel, viewport: Viewport): () => void {
  const { session } = panel;
  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  let shown = '';
  let flasher: ReturnType<typeof setTimeout> | undefined;

  // Whatever flashes has a steady mark too, so nothing is lost when it is held lit.
  const flash = (): void => {
    const { lit, changesInMs } = flashAt(session.now(), session.observed.speed);
    const steady = !mosaic.hasFlashing || session.observed.paused || reducedMotion.matches;

    clearTimeout(flasher);
    mosaic.flash(steady || lit);
    if (!steady) flasher = setTimeout(flash, Math.max(changesInMs, SOONEST_MS));
  };

  const refresh = (): void => {
    const showing = showingOn(panel);
    const text = JSON.stringify(showing);
    if (text !== shown) mosaic.show(showing);

    shown = text;
    flash();
  };

  const stops = [
    effect(() => {
      if (viewport.view.value) mosaic.look(viewport.view.value);
    }),
    effect(refresh),
    session.onChange(refresh),
    () => clearTimeout(flasher),
  ];

  return () => stops.forEach((stop) => stop());
}
