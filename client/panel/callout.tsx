/** Words that point at a place on the mosaic, and stay within its frame. */

import type { ComponentChildren } from 'preact';
import { centreOf, type Rect } from '../../shared/diagram/diagram.ts';
import type { Viewport } from './viewport.ts';

interface Props {
  viewport: Viewport;
  at: Rect;
  kind: 'refusal' | 'coach';
  children: ComponentChildren;
}

/** Pixels that it needs over the place; with fewer it hangs underneath. */
const HEADROOM = { refusal: 130, coach: 70 };
/** Tiles left between it and the place, so that a signal's symbol is not covered. */
const STAND_OFF = 0.9;
const EDGE = 12;

export function Callout({ viewport, at, kind, children }: Props) {
  const view = viewport.view.value;
  if (!view) return null;

  const x = view.x + centreOf(at).x * view.tile;
  if (kind === 'coach' && (x < 0 || x > view.width)) return null;

  const top = view.y + (at.y - STAND_OFF) * view.tile;
  const below = top < HEADROOM[kind];
  const left = Math.min(Math.max(x, EDGE), view.width - EDGE);
  const style = {
    left: `${left}px`,
    top: `${below ? view.y + (at.y + at.height + STAND_OFF) * view.tile : top}px`,
    '--stalk': `${STAND_OFF * view.tile}px`,
    '--room-left': `${left - EDGE / 2}px`,
    '--room-right': `${view.width - left - EDGE / 2}px`,
  };

  return (
    <div class={`nx-callout nx-callout-${kind} ${below ? 'nx-below' : ''}`} style={style}>
      <p role={kind === 'refusal' ? 'alert' : undefined} aria-hidden={kind === 'coach'}>
        {children}
      </p>
    </div>
  );
}
