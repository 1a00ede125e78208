/** The instruments for each section, on the side of the shelf that their trains come from. */

import { NONE } from '../../../shared/layout.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { Control } from '../control.tsx';
import { sectionAt, sideOf } from '../logic/neighbours.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { Bell, Slate } from './bell.tsx';
import { BlockInstruments } from './block-instruments.tsx';
import { TokenInstrument } from './token-instrument.tsx';
import { TokenlessInstrument } from './tokenless-instrument.tsx';
import './shelf.css';
import './bell.css';
import './instruments.css';

export function BlockShelf({ box }: { box: SignalBox }) {
  const { ends, session } = box;
  const switches = ends.length > 0 && ends.every((end) => session.chart.sectionEnds[end].through !== NONE);
  const on = (side: string) =>
    ends.filter((end) => sideOf(end) === side).map((end) => <Section key={end} box={box} end={end} />);

  return (
    <section
      class="sb-shelf"
      aria-label="Block shelf"
      style={{ '--sections': ends.length + (switches ? 0.35 : 0) }}
    >
      {on('left')}
      {switches && <BlockSwitch box={box} />}
      {on('right')}
    </section>
  );
}

function Section({ box, end }: { box: SignalBox; end: number }) {
  const neighbour = useWatched(box.session, () => box.neighbourAt(end));
  const { id, working } = sectionAt(box.session.chart, end);
  const bell = box.bells.find((each) => each.end === end);
  const props = { box, end, neighbour };

  return (
    <div
      class="sb-section"
      role="group"
      aria-label={neighbour}
      data-working={working}
      data-blamed={box.blames('section', id)}
      data-last-rung={box.lastRung.value === end}
    >
      {bell && <Slate box={box} bell={bell} neighbour={neighbour} />}
      {bell && <Bell box={box} bell={bell} neighbour={neighbour} />}
      {(working === 'absolute' || working === 'rotary') && <BlockInstruments {...props} />}
      {working === 'token' && <TokenInstrument {...props} />}
      {working === 'tokenless' && <TokenlessInstrument {...props} />}
    </div>
  );
}

function BlockSwitch({ box }: { box: SignalBox }) {
  const out = useWatched(box.session, () => box.session.observed.boxes[box.index].switchedOut);

  return (
    <Control
      box={box}
      class="sb-case sb-block-switch"
      command={{ kind: 'block-switch', box: box.id, out: !out }}
      label="Block switch, in/out: switch the box out"
      pressed={out}
    >
      <span class="sb-nameplate">Block switch</span>{' '}
      <svg viewBox="-40 -32 80 52" aria-hidden="true">
        <path d="M-38 18V-4A38 27 0 0 1 38-4V18z" fill="#f0e8d0" stroke="#a87c24" stroke-width="2" />
        <text x="-23" y="12">
          IN
        </text>{' '}
        <text x="23" y="12">
          OUT
        </text>
        <g class="sb-switch-arm">
          <path d="M-3 6L-2-20H2L3 6z" fill="url(#sb-brass)" stroke="#3d2a08" stroke-width="0.7" />
          <circle cy="-21" r="5.5" fill="url(#sb-iron)" />
        </g>
        <circle cy="6" r="6" fill="url(#sb-brass)" stroke="#3d2a08" stroke-width="0.7" />
      </svg>
    </Control>
  );
}
