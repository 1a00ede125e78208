/** A newcomer's hint: a line over the panel that says what to press, and flags on the buttons themselves. */

import { useEffect, useRef } from 'preact/hooks';
import type { Button } from '../../shared/diagram/diagram.ts';
import { NONE } from '../../shared/layout.ts';
import { Explained } from '../glossary/explained.tsx';
import { Callout } from './callout.tsx';
import { hintFor, type Hint } from './logic/coach.ts';
import type { Panel } from './logic/panel.ts';
import { useReading } from './use-reading.ts';
import type { Viewport } from './viewport.ts';

/** A hint stays as it is while an entrance flashes, so that it does not change between the two presses. */
export function useHint(panel: Panel, wanted: () => boolean): Hint | undefined {
  const { session, box } = panel;
  const latest = useRef<Hint | undefined>(undefined);

  return useReading(session, () => {
    if (!wanted()) return {};
    if (!latest.current || !panel.entrance.value)
      latest.current = hintFor(session.chart, session.observed, box);

    return { hint: latest.current };
  }).hint;
}

/** In the order that they are to be worked. */
function buttonsFor({ session, diagram }: Panel, hint: Hint): Button[] {
  if (hint.kind === 'wait') return [];

  const { entrance, exit } =
    hint.kind === 'set' ? session.chart.routes[hint.route] : { entrance: hint.signal, exit: NONE };
  const inLine = diagram.buttons.filter(({ kind }) => kind === 'route');

  return [
    ...inLine.filter((button) => button.signal === entrance),
    ...inLine.filter((button) => exit !== NONE && button.exit === exit),
  ];
}

export function HintBar({ panel, hint, onDismiss }: { panel: Panel; hint: Hint; onDismiss: () => void }) {
  const buttons = buttonsFor(panel, hint);
  const show = (): void => panel.show({ segments: [], rects: buttons });
  const hasEntrance = panel.entrance.value !== undefined && panel.entrance.value === buttons.at(0);

  // Where both buttons will not fit in view, the one to press next must. Someone asking why is left in peace.
  useEffect(() => {
    if (panel.inspected.value) return;

    show();
    panel.show({ segments: [], rects: buttons.slice(hasEntrance ? 1 : 0).slice(0, 1) });
  }, [hint.text, hasEntrance]);

  return (
    <div class={`nx-hint nx-hint-${hint.kind}`}>
      <strong>Hint</strong>
      <p role="status" aria-label="Hint">
        <Explained text={hint.text} />
      </p>
      {buttons.length > 0 && (
        <button type="button" onClick={show}>
          Show me
        </button>
      )}
      <button type="button" onClick={onDismiss}>
        No more hints
      </button>
    </div>
  );
}

export function HintFlag({ panel, viewport, hint }: { panel: Panel; viewport: Viewport; hint: Hint }) {
  const [first, second] = buttonsFor(panel, hint) as (Button | undefined)[];
  if (!first || panel.notice.value) return null;

  const next = second && panel.entrance.value === first ? second : first;

  return (
    <Callout viewport={viewport} at={next} kind="coach">
      {hint.kind === 'pull' ? 'Right-click or hold' : next === first ? 'Press this' : 'Now this'}
    </Callout>
  );
}
