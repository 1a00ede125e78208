/** What wants the signalman's attention: the next step, the buzzer, and what he has been told. */

import { BELL_CODES } from '../../../shared/bell-codes.ts';
import type { PlayerCommand } from '../../../shared/protocol.ts';
import { Explained } from '../../glossary/explained.tsx';
import { useWatched } from '../../shell/use-watched.ts';
import { Beats } from '../beats.tsx';
import { Control } from '../control.tsx';
import { groupsOf } from '../logic/bell-words.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { warningsIn } from '../logic/warnings.ts';
import { Authority } from './authority.tsx';

export function Prompt({ box }: { box: SignalBox }) {
  const { session, index } = box;
  const { advice, switchedOut } = useWatched(session, () => session.observed.boxes[index]);
  const step = box.step.value;

  return (
    <div class="sb-prompt">
      {box.works && box.aids.value.prompt && (
        <div class="sb-slip">
          <p role="status" aria-label="Next step">
            <Explained text={advice || 'Nothing to do until the next bell.'} />
          </p>
          {step && <Shortcut box={box} step={step} />}
        </div>
      )}
      {!box.works && <p class="sb-note">You are looking in. Choose a lever to see what holds it.</p>}
      {switchedOut && <p class="sb-note">The box is switched out. Its neighbours work straight through.</p>}
      <Warnings box={box} />
      {box.messages.value.map((message) => (
        <p key={message} class="sb-note" role="alert" data-kind={message.kind}>
          <span>
            <strong>{message.kind === 'breach' ? 'Breach of rule.' : 'Telephone.'}</strong>{' '}
            <Explained text={message.text} />
          </span>
          {message.kind === 'telephone' && box.works && (
            <button type="button" class="sb-button" onClick={() => (box.page.value = 'telephone')}>
              Answer
            </button>
          )}
          <button type="button" class="sb-button" onClick={() => box.dismiss(message)}>
            Noted
          </button>
        </p>
      ))}
    </div>
  );
}

/** A step that takes a practised hand, or typing, or a paper that may not be open, can be given from here. */
function Shortcut({ box, step }: { box: SignalBox; step: PlayerCommand }) {
  if (step.kind === 'telephone' || step.kind === 'crank-handle') {
    return (
      <button type="button" class="sb-button" onClick={() => void box.send(step)}>
        {step.kind === 'telephone' ? 'Say it' : 'Return it'}
      </button>
    );
  }
  if (step.kind === 'authorise') return <Authority box={box} train={step.train} />;
  if (step.kind !== 'ring') return null;

  const end = box.ends.find((each) => box.at(each).section === step.section)!;

  return (
    <div class="sb-actions">
      <Beats groups={groupsOf(BELL_CODES[step.code].beats)} />
      <button type="button" class="sb-button" onClick={() => void box.ring(end, step.code)}>
        Ring it for me
      </button>
    </div>
  );
}

function Warnings({ box }: { box: SignalBox }) {
  const { session, index } = box;
  const warnings = useWatched(session, () => warningsIn(box));
  const unheeded = useWatched(session, () =>
    session.observed.alarms.some((alarm) => alarm.box === index && !alarm.acknowledged),
  );
  if (warnings.length === 0) return null;

  return (
    <div class="sb-note" role="alert" data-kind="warning">
      <ul>
        {warnings.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
      {unheeded && box.works && (
        <Control
          box={box}
          class="sb-button"
          command={{ kind: 'acknowledge-alarms', box: box.id }}
          label="Acknowledge"
        >
          Acknowledge
        </Control>
      )}
    </div>
  );
}
