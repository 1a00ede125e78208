/** What has been said with one party, and the means to say more. */

import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { LONGEST_CHAT, type PlayerCommand } from '../../shared/protocol.ts';
import { timeAt } from '../shell/posts.ts';
import { hoursAndMinutes } from '../shell/wording.ts';
import type { Reply, Script } from './replies.ts';
import type { Speech } from './speech.ts';
import type { Telephone } from './telephone.ts';

export function Transcript(props: { telephone: Telephone; said: Speech[]; silence: string }) {
  const { telephone, said, silence } = props;
  const log = useRef<HTMLDivElement>(null);

  // The replies below come and go, and the latest words must stay in view as they do.
  useLayoutEffect(() => {
    const element = log.current!;
    const sizing = new ResizeObserver(() => element.scrollTo(0, element.scrollHeight));
    sizing.observe(element);

    return () => sizing.disconnect();
  }, [said.at(-1)]);

  return (
    <div ref={log} class="calls-transcript" role="log" aria-label="Conversation" tabIndex={0}>
      {said.map((speech) => (
        <p key={speech} class="calls-speech" data-mine={speech.mine}>
          <small>
            {speech.mine ? 'You' : speech.speaker}{' '}
            <time>{hoursAndMinutes(timeAt(telephone.session.chart, speech.tick))}</time>
          </small>
          {speech.words}
        </p>
      ))}
      {said.length === 0 && <p class="calls-silence">{silence}</p>}
    </div>
  );
}

export function Refusal({ telephone: { refusal } }: { telephone: Telephone }) {
  return refusal.value === '' ? null : (
    <p class="calls-refusal" role="alert">
      {refusal.value}
    </p>
  );
}

interface Props {
  telephone: Telephone;
  script: Script;
  /** The command that says some free text. */
  saying: (text: string) => PlayerCommand;
}

export function Mouthpiece({ telephone, script, saying }: Props) {
  const { replies } = script;
  const { advice, next } = telephone.prompts ? script : { advice: '', next: undefined };
  const [weighed, setWeighed] = useState('');
  const weighing = replies.find(({ label }) => label === weighed);

  // A doubt is about the train as it stood, and must not come back at the next signal.
  useLayoutEffect(() => (weighing ? undefined : setWeighed('')), [weighing === undefined]);

  function give({ command }: Reply) {
    setWeighed('');
    void telephone.send(command);
  }

  if (weighing)
    return <SecondThought reply={weighing} onGive={() => give(weighing)} onLeave={() => setWeighed('')} />;

  return (
    <div class="calls-mouthpiece">
      <Refusal telephone={telephone} />
      <p class="calls-advice" role="status" aria-label="What to say next">
        {advice}
      </p>
      <div class="calls-replies" role="group" aria-label="Set phrases">
        {replies.map((reply) => (
          <button
            key={reply.label}
            type="button"
            data-next={reply.label === next || undefined}
            data-order={reply.command.kind !== 'call'}
            onClick={() => (reply.checks ? setWeighed(reply.label) : give(reply))}
          >
            {reply.label}
            {reply.checks && '…'}
          </button>
        ))}
      </div>
      <FreeText onSay={(text) => telephone.send(saying(text))} />
    </div>
  );
}

function SecondThought({
  reply,
  onGive,
  onLeave,
}: {
  reply: Reply;
  onGive: () => void;
  onLeave: () => void;
}) {
  const leave = useRef<HTMLButtonElement>(null);
  useLayoutEffect(() => leave.current?.focus(), []);

  return (
    <div class="calls-mouthpiece calls-checks" role="group" aria-label={reply.label}>
      <strong>No interlocking checks this. Be sure that:</strong>
      <ul>
        {reply.checks?.map((check) => (
          <li key={check}>{check}</li>
        ))}
      </ul>
      <div class="calls-replies">
        <button ref={leave} type="button" onClick={onLeave}>
          Not yet
        </button>
        <button type="button" class="calls-danger" onClick={onGive}>
          I am sure
        </button>
      </div>
    </div>
  );
}

function FreeText({ onSay }: { onSay: (text: string) => Promise<boolean> }) {
  const [text, setText] = useState('');

  async function say(event: Event) {
    event.preventDefault();
    if (text.trim() === '') return;

    // What is refused is given back, unless something else has been typed meanwhile.
    setText('');
    if (!(await onSay(text.trim()))) setText((typed) => typed || text);
  }

  return (
    <form class="calls-row" onSubmit={(event) => void say(event)}>
      <input
        aria-label="What to say"
        placeholder="Or in your own words"
        autocomplete="off"
        maxLength={LONGEST_CHAT}
        value={text}
        onInput={({ currentTarget }) => setText(currentTarget.value)}
      />
      <button>Say</button>
    </form>
  );
}
