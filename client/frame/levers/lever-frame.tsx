/** The row of levers in their quadrants, each with its description on the floor in front. */

import { useWatched } from '../../shell/use-watched.ts';
import { marksOf } from '../control.tsx';
import { leverControl, plateControl } from '../logic/controls.ts';
import { LEVER_KINDS, pullsOf, stateOf } from '../logic/levers.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { Locker, Stove } from '../room/furniture.tsx';
import { LeverPicture } from './lever-picture.tsx';
import './levers.css';

export function LeverFrame({ box }: { box: SignalBox }) {
  return (
    // Anywhere else, a screen reader keeps the arrows, letters and figures for itself.
    <section class="sb-frame" role="application" aria-label="Lever frame">
      <Stove />
      <Locker />
      <ol class="sb-lever-row">
        {box.levers.map((lever) => (
          <FrameLever key={lever} box={box} index={lever} />
        ))}
      </ol>
    </section>
  );
}

function FrameLever({ box, index }: { box: SignalBox; index: number }) {
  const { session } = box;
  const lever = session.chart.levers[index];
  const { number, kind, plate } = lever;
  const shown = useWatched(session, () => session.observed.levers[index]);
  const pulls = pullsOf(session.chart, lever);
  const control = leverControl(number);
  const refused = box.notice.value?.control === control;
  const about = [plate, LEVER_KINDS[kind], pulls.length > 0 && `first pull ${pulls.join(', ')}`];

  function askWhy(event: Event) {
    event.preventDefault();
    box.inspect(index);
  }

  return (
    // From -1 at the left of the frame to 1 at the right: a lever that is pulled leans out that way.
    <li
      class="sb-lever-place"
      data-kind={kind}
      style={{ '--aside': (2 * number - 1) / box.levers.length - 1 }}
    >
      <div class="sb-lever-stand" data-lie={shown.lie} data-checked={shown.checked} data-refused={refused}>
        <button
          type="button"
          class="sb-lever"
          aria-label={`Lever ${number}`}
          aria-description={[stateOf(shown), ...about].filter(Boolean).join('. ')}
          aria-pressed={shown.lie === 'R'}
          data-blamed={!refused && box.blames('lever', String(number))}
          onClick={box.works ? () => void box.move(index, shown.lie === 'N' ? 'R' : 'N') : askWhy}
          onContextMenu={askWhy}
          {...marksOf(box, control)}
        >
          <span class="sb-quadrant" />
        </button>
        {/* Beside the button, so that the figures on its plate are no part of its label. */}
        <LeverPicture lever={lever} pulls={pulls} collar={shown.collar} />
        {shown.checked && <span class="sb-held">Held</span>}
      </div>
      <button
        type="button"
        class="sb-description"
        aria-label={`About lever ${number}: ${plate}`}
        aria-current={box.page.value === 'lever' && box.inspected.value === index}
        tabIndex={-1}
        onClick={askWhy}
        {...marksOf(box, plateControl(number))}
      >
        {plate}
      </button>
    </li>
  );
}
