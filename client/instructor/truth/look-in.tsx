/** The instructor inside one copy: the railway as it truly is, or over a trainee's shoulder. */

import { useCallback, useState } from 'preact/hooks';
import type { Board, CopyStanding, Trainee } from '../../../shared/classes.ts';
import { clockText } from '../../../shared/units.ts';
import { LiveSession } from '../../net/live-session.ts';
import { api, boardAddress, copyAddress, goTo } from '../../shell/address.ts';
import { Banners } from '../../shell/banners.tsx';
import { KeysButton, MuteButton } from '../../shell/bar-buttons.tsx';
import { FailedPage } from '../../shell/failed-page.tsx';
import { Icon } from '../../shell/icon.tsx';
import { keepPressingKeys } from '../../shell/keep-keys.ts';
import { KeysHelp, useHelpKey } from '../../shell/keys-help.tsx';
import { Waiting } from '../../shell/lazily.tsx';
import { Link } from '../../shell/link.tsx';
import { placeInBox } from '../../shell/place.ts';
import { View } from '../../shell/view.tsx';
import { timeAt } from '../../shell/posts.ts';
import { Toasts } from '../../shell/toasts.tsx';
import { Connection } from '../../shell/top-bar.tsx';
import { useJoined } from '../../shell/use-joined.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { Controls } from '../board/controls.tsx';
import { isAttended, nameOfCopy, stateOf } from '../board/standing.ts';
import { Countdown } from '../countdown.tsx';
import { useTitle } from '../page.tsx';
import type { Picked } from '../picking/picked.ts';
import { tokenFor } from '../tokens.ts';
import { InstructorsDesk } from './desk.tsx';
import { TruthDiagram } from './truth-diagram.tsx';
import '../../shell/game-frame.css';
import './truth.css';

interface Props {
  board: Board;
  copy: CopyStanding;
}

export function LookIn({ board, copy }: Props) {
  const { code } = board.card;
  const join = useCallback(
    async () => LiveSession.join(api, copy.code, { token: await tokenFor(code) }),
    [code, copy.code],
  );
  const { value: session, error } = useJoined(join);

  useTitle(`${nameOfCopy(board, copy)} · Class ${code}`);
  if (error) return <FailedPage title="You could not look in" error={error} />;

  return session ? <Inside session={session} board={board} copy={copy} /> : <Waiting>Looking in…</Waiting>;
}

function Inside({ session, board, copy }: Props & { session: LiveSession }) {
  const { code } = board.card;
  const [shoulder, setShoulder] = useState<number>();
  const [picked, setPicked] = useState<Picked>();
  const [deskOut, setDeskOut] = useState(true);
  const [helping, setHelping] = useState(false);
  const { rewinds, startsIn, stale } = useWatched(session, () => ({
    rewinds: session.rewinds,
    startsIn: session.state.startsIn,
    stale: !['connected', 'slow'].includes(session.connection),
  }));
  const watched = copy.trainees.find(({ id }) => id === shoulder);
  const pick = useCallback((thing: Picked) => {
    setPicked(thing);
    setDeskOut(true);
  }, []);

  useHelpKey(() => setHelping(true));

  /** A trainee's view wants all the room that it can get. */
  function look(trainee: number | undefined) {
    setShoulder(trainee);
    setDeskOut(trainee === undefined);
  }

  return (
    <div class="game-frame">
      <header class="page-bar look-in-bar" onKeyDown={keepPressingKeys}>
        <Link class="btn" to={boardAddress(code)}>
          <Icon name="step-back" size={18} /> Class board
        </Link>
        <select
          class="btn"
          aria-label="Looking in on"
          value={copy.code}
          onChange={({ currentTarget }) => goTo(copyAddress(code, currentTarget.value))}
        >
          {board.copies.map((each) => (
            <option key={each.code} value={each.code}>
              {nameOfCopy(board, each)}
            </option>
          ))}
        </select>
        <div class="choice-row" role="group" aria-label="View">
          <button aria-pressed={!watched} onClick={() => look(undefined)}>
            The truth
          </button>
          {copy.trainees.map(({ id, name }) => (
            <button key={id} aria-pressed={id === shoulder} onClick={() => look(id)}>
              {name}'s view
            </button>
          ))}
        </div>
        <div class="page-bar-end">
          <span class="copy-state">{stateOf(copy)}</span>
          <GameClock session={session} />
          <Controls board={board} copy={copy} />
          <Connection session={session} />
          <MuteButton />
          <KeysButton onHelp={() => setHelping(true)} />
          <button class="btn" aria-expanded={deskOut} onClick={() => setDeskOut(!deskOut)}>
            Desk
          </button>
        </div>
      </header>
      <Banners session={session} />
      <div class="game-floor look-in-floor">
        <main class="game-main">
          <div key={rewinds} class="stage" data-stale={stale}>
            {watched ? (
              <Shoulder session={session} trainee={watched} />
            ) : (
              <TruthDiagram session={session} picked={picked} onPick={pick} />
            )}
          </div>
          {isAttended(copy) && <Countdown seconds={startsIn} />}
          <Toasts session={session} />
        </main>
        {deskOut && (
          <InstructorsDesk session={session} board={board} copy={copy} picked={picked} onPick={pick} />
        )}
      </div>
      {helping && <KeysHelp place={undefined} onClose={() => setHelping(false)} />}
    </div>
  );
}

function GameClock({ session }: { session: LiveSession }) {
  const { time, paused } = useWatched(session, () => ({
    time: clockText(timeAt(session.chart, session.state.tick)),
    paused: session.state.paused,
  }));

  return (
    <span class="game-clock" role="timer" aria-label="Game time" data-paused={paused}>
      {time}
    </span>
  );
}

function Shoulder({ session, trainee: { post } }: { session: LiveSession; trainee: Trainee }) {
  const { chart } = session;
  const running = useWatched(session, () => session.observed.desk(post.id) !== undefined);

  if (post.kind === 'box') {
    const box = chart.layout.boxes.findIndex(({ id }) => id === post.id);

    return <View session={session} place={placeInBox(chart, box, true)} />;
  }

  return running ? (
    <View session={session} place={{ kind: 'cab', train: post.id, readOnly: true }} />
  ) : (
    <Waiting>{`${post.name} is not on the railway just now.`}</Waiting>
  );
}
