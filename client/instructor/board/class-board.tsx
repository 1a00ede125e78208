import { useState } from 'preact/hooks';
import type { Board } from '../../../shared/classes.ts';
import { classAddress, classes, CLASSES, goTo } from '../../shell/address.ts';
import { CopyableLink } from '../../shell/copyable-link.tsx';
import { Dialog } from '../../shell/dialog.tsx';
import { download } from '../../shell/download.ts';
import { Icon } from '../../shell/icon.tsx';
import { LOOPBACK } from '../../shell/invitation.tsx';
import { Link } from '../../shell/link.tsx';
import { Trouble } from '../../shell/trouble.tsx';
import { useAttempt } from '../../shell/use-attempt.ts';
import { counted } from '../../shell/wording.ts';
import { BriefingText } from '../briefing.tsx';
import { InstructorsLink } from '../classes-page.tsx';
import { Confirm } from '../confirm.tsx';
import { Countdown } from '../countdown.tsx';
import { ExerciseFacts } from '../exercise-facts.tsx';
import { Page } from '../page.tsx';
import { Controls } from './controls.tsx';
import { CopyCard } from './copy-card.tsx';
import { isAttended } from './standing.ts';
import './board.css';

interface Props {
  board: Board;
  /** Why the board is out of date, if it is. */
  stale: string | undefined;
}

export function ClassBoard({ board, stale }: Props) {
  const { card, copies } = board;
  const { code, briefing } = card;
  const [open, setOpen] = useState<'briefing' | 'link' | 'delete'>();
  const { trouble, attempt } = useAttempt();
  const close = () => setOpen(undefined);
  const counting = copies.filter((copy) => copy.startsIn > 0 && isAttended(copy));

  const saveResults = async () => download(await classes.resultsFile(code), `class-${code}.csv`);
  const deleteClass = () => classes.delete(code).then(() => goTo(CLASSES));

  const bar = (
    <>
      <Link class="btn" to={CLASSES}>
        Your classes
      </Link>
      <div class="page-bar-end">
        <button class="btn" onClick={() => setOpen('briefing')}>
          Briefing
        </button>
        <button class="btn" onClick={() => setOpen('link')}>
          <Icon name="lock" size={18} /> Instructor's link
        </button>
        <button class="btn" disabled={copies.length === 0} onClick={() => attempt(saveResults)}>
          <Icon name="download" size={18} /> Results as CSV
        </button>
        <button
          class="btn top-bar-icon"
          aria-label="Delete the class"
          title="Delete the class"
          onClick={() => setOpen('delete')}
        >
          <Icon name="bin" />
        </button>
      </div>
    </>
  );

  return (
    <Page title={`Class ${code}`} bar={bar}>
      <div class="page-heading">
        <div>
          <p class="eyebrow">{card.railwayName}</p>
          <h1>{briefing.title}</h1>
          <ExerciseFacts card={briefing} />
        </div>
        <div class="class-invitation">
          <span class="lit-code">{code}</span>
          <p class="note">Trainees follow this link, or type the code in the lobby.</p>
          <CopyableLink label="Link for trainees" link={location.origin + classAddress(code)} />
        </div>
      </div>
      <Trouble text={stale ? `The board is out of date. ${stale}` : trouble} />
      <section class="card class-controls" aria-label="The whole class">
        <p>
          <strong>The whole class</strong> <span class="note">{tallyOf(board)}</span>
        </p>
        <Controls board={board} />
      </section>
      {copies.length > 0 ? (
        <ul class="copy-cards" aria-label="Class board">
          {copies.map((copy) => (
            <CopyCard key={copy.code} board={board} copy={copy} />
          ))}
        </ul>
      ) : (
        <p class="page-empty">
          Nobody has joined yet. Each {card.arrangement === 'teams' ? 'team' : 'trainee'} appears here, and
          waits for you to start.
          {LOOPBACK.test(location.hostname) && (
            <>
              <br />
              This link works only on this computer. For a class, start the server with{' '}
              <code>--host 0.0.0.0</code>.
            </>
          )}
        </p>
      )}
      {/* A latecomer's own countdown is no reason to cover the board. */}
      {counting.length > 0 && copies.every(({ paused }) => paused) && (
        <Countdown seconds={counting[0].startsIn} />
      )}
      {open === 'briefing' && (
        <Dialog title={briefing.title} onClose={close}>
          <BriefingText briefing={briefing} />
        </Dialog>
      )}
      {open === 'link' && (
        <Dialog title="Your instructor's link" onClose={close}>
          <InstructorsLink />
        </Dialog>
      )}
      {open === 'delete' && (
        <Confirm
          title="Delete this class?"
          warning="Its results, notes and recordings go with it, for good."
          action="Delete it"
          onConfirm={() => attempt(deleteClass)}
          onClose={close}
        />
      )}
    </Page>
  );
}

function tallyOf({ card, copies }: Board): string {
  const flagged = copies.filter(({ flags, phase }) => flags.length > 0 && phase !== 'ended').length;
  const marked = copies.flatMap(({ verdict }) => verdict ?? []);

  return [
    counted(card.trainees.length, 'trainee'),
    flagged > 0 && `${flagged} to look at`,
    marked.length > 0 && `${marked.filter(({ passed }) => passed).length} of ${marked.length} passed`,
  ]
    .filter(Boolean)
    .join(' · ');
}
