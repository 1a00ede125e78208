import { useEffect, useRef, useState } from 'preact/hooks';
import { LONGEST_NOTES, type Debrief } from '../../../shared/classes.ts';
import { classes } from '../../shell/address.ts';
import { Trouble } from '../../shell/trouble.tsx';
import { useAttempt } from '../../shell/use-attempt.ts';

const SAVE_AFTER_MS = 800;

/** The instructor's notes, which are saved as they are written. A trainee only reads them. */
export function Notes({ debrief: { card, trainee, notes } }: { debrief: Debrief }) {
  const [text, setText] = useState(notes);
  const [saved, setSaved] = useState(notes);
  const { trouble, attempt } = useAttempt();
  // Each waits for the one before, so that the latest is written last.
  const writing = useRef<Promise<unknown>>(Promise.resolve());

  function save() {
    if (text === saved) return;

    const written = writing.current.then(() => classes.writeNotes(card.code, trainee.id, text));

    writing.current = written.catch(() => undefined);
    attempt(() => written.then(() => setSaved(text)));
  }

  useEffect(() => {
    const timer = setTimeout(save, SAVE_AFTER_MS);

    return () => clearTimeout(timer);
  }, [text, saved]);

  if (!card.instructs && !notes) return null;

  return (
    <section class="debrief-notes" data-writing={card.instructs}>
      <h2>Instructor's notes</h2>
      {card.instructs && (
        <div class="field">
          <textarea
            class="text-field"
            aria-label="Instructor's notes"
            rows={5}
            maxLength={LONGEST_NOTES}
            value={text}
            onInput={({ currentTarget }) => setText(currentTarget.value)}
            onBlur={save}
          />
          <span role="status">
            {text === saved ? `${text && 'Saved. '}${trainee.name} can read these.` : 'Not saved yet.'}
          </span>
          <Trouble text={trouble} />
        </div>
      )}
      <p class="debrief-written">{text}</p>
    </section>
  );
}
