/** A refusal, beside the control that was refused. */

import { useEffect, useLayoutEffect, useRef } from 'preact/hooks';
import { Explained } from '../glossary/explained.tsx';
import { clamp } from '../scene/site/easing.ts';
import { findControl } from './control.tsx';
import { DESK } from './logic/controls.ts';
import type { SignalBox } from './logic/signal-box.ts';

const SHOWN_MS = 10_000;
/** Pixels from its control, and from the edge of the view. */
const GAP = 10;

export function Callout({ box }: { box: SignalBox }) {
  const callout = useRef<HTMLParagraphElement>(null);
  const notice = box.notice.value;

  useLayoutEffect(() => {
    const control = notice && (findControl(notice.control) ?? findControl(DESK));

    if (control && callout.current) placeBeside(callout.current, control);
  }, [notice]);

  useEffect(() => {
    const timer = setTimeout(() => (box.notice.value = undefined), SHOWN_MS);

    return () => clearTimeout(timer);
  }, [box, notice]);

  return notice ? (
    <p ref={callout} class="sb-callout" role="alert">
      <Explained text={notice.text} />
    </p>
  ) : null;
}

/** It goes towards the window, where it hides no other control. */
function placeBeside(callout: HTMLElement, control: HTMLElement): void {
  const view = callout.parentElement!.getBoundingClientRect();
  const { left, width, top, bottom } = control.getBoundingClientRect();
  const { offsetWidth, offsetHeight, style, dataset } = callout;
  const middle = left + width / 2 - view.left;
  const x = clamp(middle - offsetWidth / 2, GAP, view.width - offsetWidth - GAP);
  const below = control.closest('.sb-shelf') !== null || top - view.top < offsetHeight + 2 * GAP;

  dataset.below = String(below);
  style.left = `${x}px`;
  style.top = `${(below ? bottom + GAP : top - GAP - offsetHeight) - view.top}px`;
  style.setProperty('--point', `${middle - x}px`);
}
