/** Every train that is not moving, with why. The host can do something about each. */

import { useState } from 'preact/hooks';
import { NONE } from '../../shared/layout.ts';
import type { PlayerCommand } from '../../shared/protocol.ts';
import { Confirm } from '../instructor/confirm.tsx';
import type { LiveSession } from '../net/live-session.ts';
import { Dialog } from '../shell/dialog.tsx';
import { journeyOf } from '../shell/posts.ts';
import { useWatched } from '../shell/use-watched.ts';
import { Lateness } from './lateness.tsx';

const WAITS_IN_MINUTES = [0, 1, 2, 5, 10, 30];

const GRAVE = {
  Authorise: {
    kind: 'authorise',
    warning: 'It will pass the signal at danger, and go at caution. Nothing checks that the line is safe.',
  },
  Reverse: {
    kind: 'reverse-train',
    warning:
      'It will change ends and go back at caution until something stops it. Over points it must be authorised too. Nothing protects it from a train behind.',
  },
  Remove: {
    kind: 'remove-train',
    warning: 'It is taken off the railway for good, and any train that it was to form is cancelled.',
  },
} as const;

type Act = keyof typeof GRAVE | 'Re-time';
type Standing = ReturnType<typeof standingIn>[number];

/** In the timetable's order, so that a row does not move from under the pointer as its train gets later. */
function standingIn({ chart, state, isHost }: LiveSession) {
  return [...state.workings].flatMap(({ status, train, call, standing, held, late, box }, index) => {
    if (standing === '') return [];

    const working = chart.timetable.workings[index];
    const running = status === 'running';
    const possible: [Act, boolean][] = [
      ['Authorise', held],
      ['Reverse', running],
      ['Re-time', !running || (!held && working.calls[call]?.stops)],
      ['Remove', running],
    ];

    return {
      id: train || working.id,
      headcode: working.headcode,
      journey: journeyOf(chart, working),
      where: box === NONE ? 'Outside' : chart.layout.boxes[box].name,
      running,
      standing,
      held,
      late,
      acts: possible.flatMap(([act, may]) => (may && isHost ? act : [])),
    };
  });
}

export function StandingList({ session }: { session: LiveSession }) {
  const trains = useWatched(session, () => standingIn(session));
  const [asking, setAsking] = useState<{ act: Act; train: Standing }>();
  const [trouble, setTrouble] = useState<string>();

  return (
    <>
      {trouble && (
        <p class="trouble" role="alert">
          {trouble}
        </p>
      )}
      {trains.length === 0 && <p class="control-note">No train is standing.</p>}
      <ul class="control-rows">
        {trains.map((train) => (
          <li key={train.id} data-held={train.held}>
            <span class="lit-code">{train.headcode}</span>
            <span class="control-words">
              <strong>{train.journey}</strong>
              <small>{train.where}</small>
            </span>
            <Lateness seconds={train.late} />
            <p>{train.standing}</p>
            {train.acts.length > 0 && (
              <div class="control-acts">
                {train.acts.map((act) => (
                  <button
                    key={act}
                    class="btn"
                    aria-label={`${act} ${train.headcode}`}
                    onClick={() => setAsking({ act, train })}
                  >
                    {act}
                  </button>
                ))}
              </div>
            )}
          </li>
        ))}
      </ul>
      {asking && (
        <Question
          {...asking}
          onGive={(command) => void session.send(command).then((refusal) => setTrouble(refusal?.text))}
          onClose={() => setAsking(undefined)}
        />
      )}
    </>
  );
}

interface QuestionProps {
  act: Act;
  train: Standing;
  onGive: (command: PlayerCommand) => void;
  onClose: () => void;
}

function Question({ act, train, onGive, onClose }: QuestionProps) {
  const title = `${act} ${train.headcode}?`;

  if (act !== 'Re-time') {
    const { kind, warning } = GRAVE[act];

    return (
      <Confirm
        title={title}
        warning={warning}
        action={act}
        onConfirm={() => onGive({ kind, train: train.id })}
        onClose={onClose}
      />
    );
  }

  function retime(minutes: number) {
    onClose();
    onGive({ kind: 'retime-train', train: train.id, seconds: minutes * 60 });
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <p>
        When is it to {train.running ? 'be ready to leave' : 'be offered'}? It still obeys the signals, and
        its lateness is still reckoned from the timetable.
      </p>
      <div class="control-acts">
        {WAITS_IN_MINUTES.map((minutes) => (
          <button key={minutes} class="btn" onClick={() => retime(minutes)}>
            {minutes === 0 ? 'Now' : `In ${minutes} min`}
          </button>
        ))}
      </div>
    </Dialog>
  );
}
