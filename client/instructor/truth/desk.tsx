/** Beside the railway: the means to fail and mend it, to speak, and to see how the trainee is doing. */

import { useEffect, useState } from 'preact/hooks';
import type { Board, CopyStanding } from '../../../shared/classes.ts';
import type { LiveSession } from '../../net/live-session.ts';
import { debriefAddress } from '../../shell/address.ts';
import { keepKeys } from '../../shell/keep-keys.ts';
import { Link } from '../../shell/link.tsx';
import { Flags } from '../board/copy-card.tsx';
import { Objectives } from '../objectives.tsx';
import type { Picked } from '../picking/picked.ts';
import { VerdictPlate } from '../verdict.tsx';
import { clockFrom } from '../wording.ts';
import { Faults } from './faults.tsx';
import { Speaking } from './speaking.tsx';

const PAPERS = ['Faults', 'Speak', 'Progress'] as const;

interface Props {
  session: LiveSession;
  board: Board;
  copy: CopyStanding;
  picked: Picked | undefined;
  onPick: (picked: Picked) => void;
}

export function InstructorsDesk({ session, board, copy, picked, onPick }: Props) {
  const [paper, setPaper] = useState<(typeof PAPERS)[number]>('Faults');
  const hasEnded = copy.phase === 'ended';

  useEffect(() => picked && setPaper('Faults'), [picked]);
  // Nothing can be failed once it is over, and the way on to the debrief is under Progress.
  useEffect(() => {
    if (hasEnded) setPaper('Progress');
  }, [hasEnded]);

  return (
    <aside class="instructors-desk" aria-label="Instructor's desk" onKeyDown={keepKeys}>
      <div class="choice-row" role="group" aria-label="Desk">
        {PAPERS.map((each) => (
          <button key={each} aria-pressed={each === paper} onClick={() => setPaper(each)}>
            {each}
            {each === 'Progress' && copy.flags.length > 0 && ` (${copy.flags.length})`}
          </button>
        ))}
      </div>
      {paper === 'Faults' && <Faults session={session} board={board} picked={picked} onPick={onPick} />}
      {paper === 'Speak' && <Speaking session={session} trainees={copy.trainees} />}
      {paper === 'Progress' && <Progress board={board} copy={copy} />}
    </aside>
  );
}

function Progress({ board, copy }: Pick<Props, 'board' | 'copy'>) {
  const { verdict, trainees, flags, objectives, marks } = copy;
  const clock = clockFrom(board.timetableStart);

  return (
    <>
      {verdict ? <VerdictPlate verdict={verdict} /> : <Flags flags={flags} />}
      {verdict &&
        trainees.map(({ id, name }) => (
          <Link key={id} class="btn btn-primary" to={debriefAddress(board.card.code, id)}>
            Debrief {name}
          </Link>
        ))}
      <h2 class="eyebrow">Objectives</h2>
      <Objectives objectives={objectives} clock={clock} />
      <h2 class="eyebrow">Marks lost</h2>
      {marks.length === 0 && <p class="note">None so far.</p>}
      <ul class="desk-list">
        {marks.map(({ tick, text, ruleText, points }, index) => (
          <li key={index}>
            <span>
              {text}
              <small>
                {clock(tick)} · {ruleText}
              </small>
            </span>
            <b>−{points}</b>
          </li>
        ))}
      </ul>
    </>
  );
}
