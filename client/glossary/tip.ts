/** The one tip that says what a word means. It is a popover, so no view can clip it, and Esc or a tap elsewhere shuts it. */

import type { Word } from './words.ts';

/** Pixels from its word, and from the edge of the window. */
const GAP = 8;

let open: { tip: HTMLElement; anchor: Element } | undefined;

// A view may take Esc for itself, which would keep the browser from shutting the tip.
const shutOnEscape = ({ key }: KeyboardEvent) => key === 'Escape' && open?.tip.remove();

export function showTip(anchor: Element, { name, meaning }: Word): void {
  const tip = Object.assign(document.createElement('p'), {
    className: 'word-tip',
    role: 'tooltip',
    popover: 'auto',
  });

  open?.tip.remove();
  open = { tip, anchor };
  tip.append(Object.assign(document.createElement('b'), { textContent: name }), ' ', meaning);
  document.body.append(tip);
  tip.showPopover();
  addEventListener('keydown', shutOnEscape, { capture: true });

  const { left, width, top, bottom } = anchor.getBoundingClientRect();
  const { offsetWidth, offsetHeight, style } = tip;
  const fitsBelow = bottom + offsetHeight + 2 * GAP < innerHeight;

  style.left = `${Math.max(GAP, Math.min(left + (width - offsetWidth) / 2, innerWidth - offsetWidth - GAP))}px`;
  style.top = `${fitsBelow ? bottom + GAP : top - GAP - offsetHeight}px`;
}

/** Leaves alone a tip that has since moved to another word. */
export function hideTip(anchor: Element | null): void {
  if (open?.anchor !== anchor) return;

  open.tip.remove();
  open = undefined;
}
