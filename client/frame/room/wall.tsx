/** The wall over the block shelf: the clock, the diagram and the telephone. */

import { clockText } from '../../../shared/units.ts';
import { useCallers } from '../../calls/box-tray.tsx';
import { timeAt } from '../../shell/posts.ts';
import { useWatched } from '../../shell/use-watched.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { BoxDiagram } from './box-diagram.tsx';
import './room.css';

const HOURS = ['XII', 'I', 'II', 'III', 'IIII', 'V', 'VI', 'VII', 'VIII', 'IX', 'X', 'XI'];
/** The hands move on every so many seconds. */
const CLOCK_STEP = 15;

export function Wall({ box }: { box: SignalBox }) {
  return (
    <div class="sb-wall">
      <Clock box={box} />
      <BoxDiagram box={box} />
      <WallTelephone box={box} />
    </div>
  );
}

function Clock({ box: { session } }: { box: SignalBox }) {
  const time = useWatched(
    session,
    () => Math.floor(timeAt(session.chart, session.observed.tick) / CLOCK_STEP) * CLOCK_STEP,
  );

  return (
    <svg class="sb-clock" viewBox="-50 -50 100 100" role="img" aria-label={`Clock: ${clockText(time)}`}>
      <circle r="49" fill="#4a2411" />
      <circle r="45.5" fill="none" stroke="#85401f" stroke-width="3" />
      <circle r="41" fill="url(#sb-brass)" />
      <circle r="38.5" fill="#f8f3e2" />
      {HOURS.map((hour, at) => (
        <text key={hour} y="-27" transform={`rotate(${at * 30})`}>
          {hour}
        </text>
      ))}
      <path d="M0-21l3 8-2 18h-2l-2-18z" transform={`rotate(${time / 120})`} />
      <path d="M0-34l1.6 40h-3.2z" transform={`rotate(${time / 10})`} />
      <circle r="2.4" fill="url(#sb-brass)" />
    </svg>
  );
}

function WallTelephone({ box }: { box: SignalBox }) {
  const callers = useCallers(box.telephone);

  return (
    <button
      type="button"
      class="sb-telephone"
      aria-label="Pick up the telephone"
      aria-description={callers.length > 0 ? `${callers.join(', ')} calling` : undefined}
      aria-keyshortcuts="V"
      data-ringing={box.works && callers.length > 0}
      disabled={!box.works}
      onClick={() => (box.page.value = 'telephone')}
    >
      <svg viewBox="0 0 80 100" aria-hidden="true">
        <rect x="20" y="4" width="56" height="88" rx="4" fill="#5d2711" />
        <rect x="24" y="30" width="48" height="56" rx="2" fill="#85401f" stroke="#2e1207" />
        <circle cx="36" cy="17" r="10" fill="url(#sb-brass)" />
        <circle cx="60" cy="17" r="10" fill="url(#sb-brass)" />
        <path d="M36 17h0M60 17h0M48 19v8" stroke="#17181a" stroke-width="3.5" stroke-linecap="round" />
        <circle cx="48" cy="50" r="12" fill="url(#sb-iron)" stroke="#d9ac45" stroke-width="1.5" />
        <circle cx="48" cy="50" r="5" />
        <rect x="32" y="70" width="32" height="9" rx="1" fill="#f3ecd6" />
        <path d="M37 74.5h22" stroke="#675a43" stroke-dasharray="5 2" />
        <path d="M10 30C-2 60 4 104 30 92" fill="none" stroke="#4a3520" stroke-width="1.6" />
        <path d="M22 38H8" stroke="#d9ac45" stroke-width="3" />
        <path d="M7 30h8l1 28 4 5v4H2v-4l4-5z" fill="url(#sb-iron)" />
      </svg>
    </button>
  );
}
