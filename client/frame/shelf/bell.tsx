/** A block bell on its case, with the tapper in front; and the slate that shows what it has said. */

import { BELL_CODES } from '../../../shared/bell-codes.ts';
import { NONE } from '../../../shared/layout.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { Beats } from '../beats.tsx';
import { marksOf } from '../control.tsx';
import { TAPPER_KEYS } from '../keys.ts';
import { isEmergency, readingOf } from '../logic/bell-words.ts';
import type { BlockBell } from '../logic/block-bell.ts';
import { tapperControl } from '../logic/controls.ts';
import type { Ringing } from '../logic/listener.ts';
import type { SignalBox } from '../logic/signal-box.ts';

/** Each bell has a shape of its own, as it has a tone: a dome, a church bell, a sheep bell and a flat gong. */
const SHAPES = [
  'M12 52C12 26 30 16 50 16S88 26 88 52z',
  'M18 54C30 44 28 10 50 10S70 44 82 54z',
  'M26 54L33 16Q34 11 40 11H60Q66 11 67 16L74 54z',
  'M8 50C10 32 30 27 50 27S90 32 92 50z',
];
const CROWNS = [16, 10, 11, 27];

interface Props {
  box: SignalBox;
  bell: BlockBell;
  neighbour: string;
}

const isPressingKey = ({ key }: KeyboardEvent) => key === ' ' || key === 'Enter';

export function Bell({ box, bell, neighbour }: Props) {
  const place = box.bells.indexOf(bell);
  const key = TAPPER_KEYS.at(place)?.toUpperCase();
  const strokes = bell.heard.strokes.value;
  const release = () => bell.tapper.release();

  function onKeyDown(event: KeyboardEvent) {
    if (!isPressingKey(event)) return;

    event.preventDefault();
    if (!event.repeat) box.tap(bell, event.timeStamp);
  }

  function onKeyUp(event: KeyboardEvent) {
    if (!isPressingKey(event)) return;

    event.preventDefault();
    release();
  }

  return (
    <div class="sb-bell">
      {/* A new element for each stroke starts its animation afresh. */}
      <svg key={strokes} class="sb-gong" data-struck={strokes > 0} viewBox="0 0 100 62" aria-hidden="true">
        <rect x="46" y="40" width="8" height="22" fill="url(#sb-iron)" />
        <path class="sb-hammer" d="M84 62L90 52" />
        <circle cx="50" cy={CROWNS[place % SHAPES.length] - 3} r="4.5" fill="url(#sb-brass)" />
        <path d={SHAPES[place % SHAPES.length]} fill="url(#sb-brass)" stroke="#5f420f" stroke-width="0.8" />
        <path class="sb-peal" d="M14 28Q17 19 24 14M6 24Q10 12 19 6M86 28Q83 19 76 14M94 24Q90 12 81 6" />
      </svg>
      <button
        type="button"
        class="sb-case sb-tapper"
        aria-label={`Tapper to ${neighbour}`}
        aria-keyshortcuts={key}
        disabled={!box.works}
        data-down={bell.tapper.down.value}
        onPointerDown={(event) => {
          if (event.button !== 0) return;

          event.currentTarget.setPointerCapture(event.pointerId);
          box.tap(bell, event.timeStamp);
        }}
        onLostPointerCapture={release}
        onContextMenu={(event) => event.preventDefault()}
        onKeyDown={onKeyDown}
        onKeyUp={onKeyUp}
        onClick={(event) => {
          // A screen reader's click comes with neither pointer nor key.
          if (event.detail > 0) return;

          box.tap(bell, event.timeStamp);
          release();
        }}
        {...marksOf(box, tapperControl(box.at(bell.end).section))}
      >
        <span class="sb-nameplate">{neighbour}</span>
        <span class="sb-tapper-key">{box.works && <kbd data-key={key} />}</span>
      </button>
    </div>
  );
}

export function Slate({ box, bell, neighbour }: Props) {
  const { session } = box;
  const [ours, theirs] = useWatched(session, () => {
    const { far, unanswered } = session.observed.sectionEnds[bell.end];

    return [unanswered, far === NONE ? '' : session.observed.sectionEnds[far].unanswered];
  });

  return (
    <div class="sb-slate">
      <SlateLine
        way="Heard"
        label={`Heard from ${neighbour}`}
        ringing={bell.heard.ringing.value}
        owed={theirs}
      />
      <SlateLine way="Sent" label={`Sent to ${neighbour}`} ringing={bell.sent} owed={ours} />
    </div>
  );
}

/** `owed` is the code that waits to be repeated. */
function SlateLine({
  way,
  label,
  ringing,
  owed,
}: {
  way: string;
  label: string;
  ringing: Ringing;
  owed: string;
}) {
  const { groups, state, words } = readingOf(ringing);
  const { understood } = ringing;

  return (
    <p
      role="status"
      aria-label={label}
      aria-busy={state === 'ringing'}
      data-state={state}
      data-owed={understood === owed && owed in BELL_CODES}
      data-emergency={isEmergency(understood)}
    >
      <span class="sb-slate-way">{way}</span>
      <Beats groups={groups} />
      <span class="sb-slate-words">{words}</span>
    </p>
  );
}
