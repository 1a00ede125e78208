import { useState } from 'preact/hooks';
import type { ClassCard, Enrolment } from '../../../shared/classes.ts';
import { LONGEST_NAME } from '../../../shared/protocol.ts';
import { recallPerson, rememberPerson } from '../../shell/memory.ts';
import { Trouble } from '../../shell/trouble.tsx';
import { useAttempt } from '../../shell/use-attempt.ts';
import { enrol } from '../starting.ts';
import { roleAt } from '../wording.ts';

interface Seat extends Omit<Enrolment, 'name'> {
  label: string;
}

/** With teams, the free posts of each team, and then those of a new one. */
function seatsIn({ arrangement, briefing, trainees }: ClassCard): Seat[] {
  const posts = briefing.posts.map((post) => ({
    post: { kind: post.kind, id: post.id },
    label: roleAt(post),
  }));
  if (arrangement !== 'teams') return posts;

  const teams = Math.max(0, ...trainees.map(({ team }) => team));
  const seatsOf = (team: number) => {
    const mates = trainees.filter((each) => each.team === team);
    const company =
      mates.length > 0 ? `Team ${team}, with ${mates.map(({ name }) => name).join(', ')}` : 'A new team';

    return posts
      .filter(({ post }) => !mates.some((mate) => mate.post.kind === post.kind && mate.post.id === post.id))
      .map(({ post, label }) => ({ team, post, label: `${company}: ${label}` }));
  };

  return [
    { label: 'Wherever I am needed' },
    ...Array.from({ length: teams + 1 }, (_, index) => seatsOf(index + 1)).flat(),
  ];
}

export function EnrolForm({ card, onRefused }: { card: ClassCard; onRefused: () => void }) {
  const [name, setName] = useState(card.you ? '' : (recallPerson().name ?? ''));
  const [chosen, setChosen] = useState<string>();
  const { busy, trouble, attempt } = useAttempt();
  const seats = seatsIn(card);
  const seat = seats.find(({ label }) => label === chosen) ?? seats[0];

  async function join() {
    try {
      await enrol(card.code, { name: name.trim(), team: seat.team, post: seat.post });
      rememberPerson({ name: name.trim() });
    } catch (error) {
      onRefused();
      throw error;
    }
  }

  return (
    <form
      class="card"
      onSubmit={(event) => {
        event.preventDefault();
        attempt(join);
      }}
    >
      <h2>
        Join class <span class="lit-code">{card.code}</span>
      </h2>
      <label class="field">
        Your name
        <input
          class="text-field"
          autocomplete="name"
          required
          pattern=".*\S.*"
          maxLength={LONGEST_NAME}
          value={name}
          onInput={({ currentTarget }) => setName(currentTarget.value)}
        />
      </label>
      {seats.length > 1 ? (
        <fieldset class="field">
          <legend>Your post</legend>
          {seats.map(({ label }) => (
            <label key={label} class="check">
              <input
                type="radio"
                name="seat"
                checked={label === seat.label}
                onChange={() => setChosen(label)}
              />
              {label}
            </label>
          ))}
        </fieldset>
      ) : (
        <p class="note">Your post: {seat.label}</p>
      )}
      <Trouble text={trouble} />
      <button class="btn btn-primary" disabled={busy}>
        Join the class
      </button>
      <p class="note">Your instructor sees your name, your work and your result.</p>
    </form>
  );
}
