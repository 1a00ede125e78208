/** Rings over the things that a step points at. Each is brought into view, and followed wherever it is panned to. */

import { useEffect, useRef } from 'preact/hooks';

/** The share of the panel's width, at each side, in which a thing has too little round it to be understood. */
const MARGIN = 0.15;
/** Pixels: what the arrow needs over a ring, and the least that a ring measures. */
const HEADROOM = 70;
const SMALLEST = 26;

const MOSAIC = '.nx-scroller';
const BUSY = 'input:not([type=range]), textarea, select, dialog *';

interface Props {
  selector: string;
  /** It is the control to work now, rather than something to look at. */
  urgent?: boolean;
  /** What to give the focus to. */
  focus?: string;
  /** Whether to bring it into view. */
  reveal: boolean;
}

/** Give it a new `key` to have it brought into view again. */
export function Spotlight({ selector, urgent = false, focus, reveal }: Props) {
  const ring = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const element = ring.current!;
    const floor = element.closest('.game-main')!;
    let target: Element | null = null;
    let frame = 0;

    // A view is loaded late, and may draw a control afresh at any time.
    function follow() {
      const bounds = floor.getBoundingClientRect();

      if (!target?.isConnected) {
        target = floor.querySelector(`.stage ${selector}`);
        if (target && reveal) bringIntoView(target, bounds);
        if (target && focus && !document.activeElement?.matches(BUSY))
          floor.querySelector<HTMLElement>(`.stage ${focus}`)?.focus({ preventScroll: true });
      }

      element.hidden = !target;
      if (target) place(element, target, bounds);
      frame = requestAnimationFrame(follow);
    }

    follow();

    return () => cancelAnimationFrame(frame);
  }, [selector, focus, reveal]);

  return <div ref={ring} class="spotlight" data-urgent={urgent} />;
}

function bringIntoView(target: Element, bounds: DOMRect): void {
  const { left, right } = target.getBoundingClientRect();
  const atEdge = Math.min(left - bounds.left, bounds.right - right) < MARGIN * bounds.width;

  target.scrollIntoView({
    block: 'nearest',
    inline: atEdge && target.closest(MOSAIC) ? 'center' : 'nearest',
  });
}

function place({ style, dataset }: HTMLElement, target: Element, bounds: DOMRect): void {
  const rect = target.getBoundingClientRect();
  const mosaic = target.closest(MOSAIC)?.getBoundingClientRect() ?? bounds;
  const [width, height] = [Math.max(rect.width, SMALLEST), Math.max(rect.height, SMALLEST)];
  const left = rect.left + (rect.width - width) / 2 - bounds.left;
  const top = rect.top + (rect.height - height) / 2 - bounds.top;
  const below = String(top < HEADROOM);

  Object.assign(style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
  // Panned off the mosaic, a thing must not be ringed over the desk.
  style.opacity = rect.top < mosaic.bottom ? '' : '0';
  if (dataset.below !== below) dataset.below = below;
}
