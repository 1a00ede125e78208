/** The instructor's hold on the clock: of one copy, or of the whole class. */

import { useState } from 'preact/hooks';
import type { Board, ClassOrder, CopyStanding } from '../../../shared/classes.ts';
import { LONGEST_CHAT } from '../../../shared/protocol.ts';
import { SPEEDS } from '../../shell/clock-controls.tsx';
import { Dialog } from '../../shell/dialog.tsx';
import { Icon, type IconName } from '../../shell/icon.tsx';
import { Trouble } from '../../shell/trouble.tsx';
import { useAttempt } from '../../shell/use-attempt.ts';
import { Confirm } from '../confirm.tsx';
import { giveOrder } from '../orders.ts';
import { RewindDialog } from '../rewind-dialog.tsx';
import { clockFrom } from '../wording.ts';
import { isGoing, nameOfCopy } from './standing.ts';
import './board.css';

/** Real seconds. */
const COUNTDOWN = { start: 5, resume: 3 };

interface Props {
  board: Board;
  /** With none, they are for the whole class, and are named in words. */
  copy?: CopyStanding;
}

export function Controls({ board, copy }: Props) {
  const { trouble, attempt } = useAttempt();
  const [open, setOpen] = useState<'rewind' | 'stop' | 'announce'>();
  const copies = copy ? [copy] : board.copies;
  const live = copies.filter(({ phase }) => phase !== 'ended');
  const begun = copies.filter(({ tick, startTick, phase }) => tick > startTick || phase === 'ended');
  const whom = copy ? nameOfCopy(board, copy) : 'the class';
  const order = (wanted: ClassOrder) =>
    attempt(() => giveOrder(board.card.code, { ...wanted, copy: copy?.code }));
  const close = () => setOpen(undefined);

  const button = (icon: IconName, word: string, enabled: boolean, act: () => void, look = '') => (
    <button
      class={`btn ${look} ${copy ? 'top-bar-icon' : ''}`}
      aria-label={`${word} ${whom}`}
      title={`${word} ${whom}`}
      disabled={!enabled}
      onClick={act}
    >
      <Icon name={icon} size={18} />
      {!copy && word.replace(/ to$/, '')}
    </button>
  );

  const fresh = live.every(({ phase }) => phase === 'briefing');
  const start = () => order({ kind: 'start', countdown: fresh ? COUNTDOWN.start : COUNTDOWN.resume });
  const anyGoing = live.some(isGoing);
  const mayStart = live.some((each) => !isGoing(each));
  const speeds = [...new Set(live.map(({ speed }) => speed))];

  return (
    <div class="controls">
      {(!copy || !anyGoing) &&
        button('play', fresh ? 'Start' : 'Resume', mayStart, start, !copy && mayStart ? 'btn-primary' : '')}
      {(!copy || anyGoing) &&
        button('pause', 'Pause', anyGoing, () => order({ kind: 'clock', paused: true }))}
      <select
        class="btn"
        aria-label={`Speed of ${whom}`}
        disabled={live.length === 0}
        // The board is drawn again every second, which must not undo a choice that is on its way.
        key={speeds.join()}
        onChange={({ currentTarget }) => order({ kind: 'clock', speed: Number(currentTarget.value) })}
      >
        {speeds.length > 1 && (
          <option disabled selected>
            Mixed
          </option>
        )}
        {SPEEDS.map((speed) => (
          <option key={speed} value={speed} selected={speeds.length === 1 && speed === speeds[0]}>
            {speed}×
          </option>
        ))}
      </select>
      {button('past', 'Rewind', begun.length > 0, () => setOpen('rewind'))}
      {button('stop', 'Stop', live.length > 0, () => setOpen('stop'))}
      {button('chat', 'Announce to', copies.length > 0, () => setOpen('announce'))}
      <Trouble text={trouble} />
      {open === 'rewind' && begun.length > 0 && (
        <RewindDialog
          title={`Rewind ${whom}`}
          from={begun[0].startTick}
          to={Math.max(...begun.map(({ tick }) => tick))}
          moments={copy?.marks ?? []}
          clock={clockFrom(board.timetableStart)}
          onRewind={(tick) => order({ kind: 'rewind', tick })}
          onClose={close}
        />
      )}
      {open === 'stop' && (
        <Confirm
          title={`Stop ${whom}?`}
          warning="The exercise ends now and is marked as it stands. A rewind would bring it back."
          action="Stop and mark"
          onConfirm={() => order({ kind: 'stop' })}
          onClose={close}
        />
      )}
      {open === 'announce' && (
        <Announcement whom={whom} onSend={(text) => order({ kind: 'announce', text })} onClose={close} />
      )}
    </div>
  );
}

function Announcement({
  whom,
  onSend,
  onClose,
}: {
  whom: string;
  onSend: (text: string) => void;
  onClose: () => void;
}) {
  const [text, setText] = useState('');

  function send(event: Event) {
    event.preventDefault();
    onClose();
    onSend(text.trim());
  }

  return (
    <Dialog title={`Announce to ${whom}`} onClose={onClose}>
      <p>It shows over their view for a moment, and stays in their chat.</p>
      <form class="invitation-link" onSubmit={send}>
        <input
          class="text-field"
          aria-label="Announcement"
          autofocus
          maxLength={LONGEST_CHAT}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        <button class="btn btn-primary" disabled={text.trim() === ''}>
          Send
        </button>
      </form>
    </Dialog>
  );
}
