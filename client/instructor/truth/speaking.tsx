/** The instructor on the telephone, the radio or the block bell, as any driver or box that no trainee holds. */

import { useState } from 'preact/hooks';
import { ALL_CODES, BELL_CODES, type BellCode } from '../../../shared/bell-codes.ts';
import { ALL_PHRASES, PHRASES, type Phrase } from '../../../shared/calls.ts';
import type { Trainee } from '../../../shared/classes.ts';
import { sectionOf } from '../../../shared/frames.ts';
import type { Post } from '../../../shared/posts.ts';
import { LONGEST_CHAT, type PlayerCommand } from '../../../shared/protocol.ts';
import { isSame, keyOf } from '../../calls/speech.ts';
import type { LiveSession } from '../../net/live-session.ts';
import { LogLine } from '../../shell/log-line.tsx';
import { Trouble } from '../../shell/trouble.tsx';
import { useWatched } from '../../shell/use-watched.ts';

const LINES_SHOWN = 30;

function voicesIn({ chart, observed }: LiveSession): { post: Post; name: string }[] {
  return [
    ...[...observed.trainsInSight()].map(([id, { working, loose }]) => ({
      post: { kind: 'train', id } as const,
      name: `${loose ? 'Guard' : 'Driver'} of ${chart.timetable.workings[working].headcode}`,
    })),
    ...chart.layout.boxes.map(({ id, name }) => ({
      post: { kind: 'box', id } as const,
      name: `Signaller at ${name}`,
    })),
  ];
}

/** The section whose bell rings in the one box when it is tapped in the other. */
function bellBetween({ chart, observed }: LiveSession, from: Post, to: Post): string | undefined {
  const isAt = (end: number, post: Post) =>
    post.kind === 'box' && chart.layout.boxes[chart.sectionEnds[end]?.box]?.id === post.id;
  const end = chart.sectionEnds.findIndex(
    (_, own) => isAt(own, from) && isAt(observed.sectionEnds[own].far, to),
  );

  return chart.sections[sectionOf(end)]?.id;
}

export function Speaking({ session, trainees }: { session: LiveSession; trainees: Trainee[] }) {
  const [voiceKey, setVoiceKey] = useState<string>();
  const [hearerId, setHearerId] = useState<number>();
  const [text, setText] = useState('');
  const [code, setCode] = useState<BellCode>('call-attention');
  // A code is logged only once it has been repeated, so the instructor is told that it went.
  const [rung, setRung] = useState('');
  const [trouble, setTrouble] = useState<string>();
  const { voices, said } = useWatched(session, () => ({
    voices: voicesIn(session).filter(({ post }) => !trainees.some((trainee) => isSame(trainee.post, post))),
    said: session.log.filter(({ kind }) => ['telephone', 'bell', 'chat'].includes(kind)).slice(-LINES_SHOWN),
  }));
  const hearer = trainees.find(({ id }) => id === hearerId) ?? trainees.at(0);
  // A driver mostly hears from a box, and a box from a driver.
  const voice =
    voices.find(({ post }) => keyOf(post) === voiceKey) ??
    voices.find(({ post }) => post.kind !== hearer?.post.kind) ??
    voices.at(0);
  if (!voice || !hearer) return <p class="note">There is nobody to speak as until a train comes.</p>;

  const from = voice.post;
  const to = { kind: hearer.post.kind, id: hearer.post.id };
  const section = bellBetween(session, from, to);

  async function send(command: PlayerCommand) {
    const refusal = await session.send(command);

    setTrouble(refusal?.text);
    setRung(!refusal && command.kind === 'ring' ? `Rung: ${BELL_CODES[command.code].beats}.` : '');

    return !refusal;
  }

  const call = (words: { phrase: Phrase } | { text: string }) => send({ kind: 'call', from, to, ...words });

  async function say(event: Event) {
    event.preventDefault();
    if (await call({ text: text.trim() })) setText('');
  }

  return (
    <>
      <label class="field">
        Speak as
        <select
          class="text-field"
          value={keyOf(from)}
          onChange={({ currentTarget }) => setVoiceKey(currentTarget.value)}
        >
          {voices.map(({ post, name }) => (
            <option key={keyOf(post)} value={keyOf(post)}>
              {name}
            </option>
          ))}
        </select>
      </label>
      {trainees.length > 1 && (
        <label class="field">
          To
          <select
            class="text-field"
            value={hearer.id}
            onChange={({ currentTarget }) => setHearerId(Number(currentTarget.value))}
          >
            {trainees.map(({ id, name, post }) => (
              <option key={id} value={id}>
                {name}, {post.name}
              </option>
            ))}
          </select>
        </label>
      )}
      <div class="fault-menu" role="group" aria-label="Set phrases">
        {ALL_PHRASES.filter((phrase) => [from.kind, 'anyone'].includes(PHRASES[phrase].by)).map((phrase) => (
          <button key={phrase} class="btn" onClick={() => void call({ phrase })}>
            {PHRASES[phrase].label}
          </button>
        ))}
      </div>
      <form class="desk-row" onSubmit={(event) => void say(event)}>
        <input
          class="text-field"
          aria-label="What to say"
          placeholder="Or in your own words"
          autocomplete="off"
          maxLength={LONGEST_CHAT}
          value={text}
          onInput={({ currentTarget }) => setText(currentTarget.value)}
        />
        <button class="btn" disabled={text.trim() === ''}>
          Say
        </button>
      </form>
      {section !== undefined && (
        <div class="desk-row">
          <select
            class="text-field"
            aria-label="Bell code"
            value={code}
            onChange={({ currentTarget }) => setCode(currentTarget.value as BellCode)}
          >
            {ALL_CODES.map((each) => (
              <option key={each} value={each}>
                {BELL_CODES[each].beats} {BELL_CODES[each].name}
              </option>
            ))}
          </select>
          <button class="btn" onClick={() => void send({ kind: 'ring', box: from.id, section, code })}>
            Ring
          </button>
        </div>
      )}
      <Trouble text={trouble} />
      <p class="note" role="status">
        {rung}
      </p>
      <h2 class="eyebrow">Lately said</h2>
      <div class="desk-log" role="log" aria-label="Lately said">
        {said.toReversed().map((entry) => (
          <LogLine key={entry} chart={session.chart} entry={entry} />
        ))}
      </div>
    </>
  );
}
