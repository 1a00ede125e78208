/** One trainee or team on the class board. */

import type { Board, CopyStanding, Flag } from '../../../shared/classes.ts';
import { copyAddress, debriefAddress } from '../../shell/address.ts';
import { Icon } from '../../shell/icon.tsx';
import { Link } from '../../shell/link.tsx';
import { counted } from '../../shell/wording.ts';
import { VerdictPlate } from '../verdict.tsx';
import { clockFrom, roleAt, stopwatchText } from '../wording.ts';
import { Controls } from './controls.tsx';
import { nameOfCopy, stateOf } from './standing.ts';

const MOST_FLAGS = 3;

const isGrave = ({ kind }: Flag): boolean => kind === 'unsafe' || kind === 'broken';

interface Props {
  board: Board;
  copy: CopyStanding;
}

export function CopyCard({ board, copy }: Props) {
  const { code, arrangement } = board.card;
  const { trainees, flags, verdict, phase } = copy;
  const name = nameOfCopy(board, copy);
  const inTeams = arrangement === 'teams';
  const worry = verdict || flags.length === 0 ? 'none' : flags.some(isGrave) ? 'grave' : 'some';

  return (
    <li class="card copy-card" aria-label={name} data-worry={worry}>
      <header>
        <h2>{name}</h2>
        <span class="copy-state" data-going={phase === 'running' && !copy.paused}>
          {stateOf(copy)}
        </span>
      </header>
      {board.card.briefing.posts.length > 1 && (
        <p class="note">
          {trainees.map((each) => `${inTeams ? `${each.name}: ` : ''}${roleAt(each.post)}`).join(' · ')}
        </p>
      )}
      <Progress board={board} copy={copy} />
      <div class="copy-news">
        {verdict ? <VerdictPlate verdict={verdict} /> : <Flags flags={flags} most={MOST_FLAGS} />}
      </div>
      {verdict && (
        <div class="controls">
          {trainees.map((trainee) => (
            <Link key={trainee.id} class="btn btn-primary" to={debriefAddress(code, trainee.id)}>
              Debrief {trainee.name}
            </Link>
          ))}
        </div>
      )}
      <footer>
        <Link class="btn" to={copyAddress(code, copy.code)} aria-label={`Look in on ${name}`}>
          <Icon name="watch" size={18} /> Look in
        </Link>
        <Controls board={board} copy={copy} />
      </footer>
    </li>
  );
}

export function Flags({ flags, most = flags.length }: { flags: Flag[]; most?: number }) {
  return (
    <ul class="flags" aria-label="Flags">
      {flags.slice(0, most).map((flag, index) => (
        <li key={index} data-grave={isGrave(flag)}>
          <Icon name="warning" size={17} />
          <span>
            {flag.kind === 'unsafe' && <b>Unsafe: </b>}
            {flag.text}
          </span>
        </li>
      ))}
      {flags.length > most && <li class="note">And {flags.length - most} more.</li>}
      {flags.length === 0 && <li class="note">Nothing needs you.</li>}
    </ul>
  );
}

/** The exercise's time as a line, with a notch wherever a mark was lost. */
function Progress({ board, copy }: Props) {
  const { startTick, tick, endTick, objectives, marks, lateSeconds, rewinds, phase } = copy;
  const clock = clockFrom(board.timetableStart);
  const along = (at: number) => `${(100 * (at - startTick)) / Math.max(1, endTick - startTick)}%`;
  const met = objectives.filter(({ state }) => state === 'met').length;
  const facts = [
    objectives.length > 0 && `${met} of ${counted(objectives.length, 'objective')}`,
    marks.length > 0 && `${counted(marks.length, 'mark')} against`,
    lateSeconds >= 60 && `${Math.floor(lateSeconds / 60)} min late`,
    rewinds > 0 && counted(rewinds, 'rewind'),
  ];

  return (
    <div class="copy-progress">
      <div class="copy-line" aria-hidden="true">
        <b style={{ width: along(tick) }} />
        {marks.map((mark, index) => (
          <i
            key={index}
            style={{ left: along(mark.tick) }}
            data-grave={mark.heading === 'safety'}
            title={mark.text}
          />
        ))}
      </div>
      <span>{facts.filter(Boolean).join(' · ')}</span>
      <time>{phase === 'ended' ? clock(tick) : `${stopwatchText(endTick - tick)} left`}</time>
    </div>
  );
}
