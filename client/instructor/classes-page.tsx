/** Where an instructor's link leads: all their classes, and any that they have sat themselves. */

import { useState } from 'preact/hooks';
import { classes, LOBBY, MAKER } from '../shell/address.ts';
import { CopyableLink } from '../shell/copyable-link.tsx';
import { Link } from '../shell/link.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useAttempt } from '../shell/use-attempt.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { ClassList } from './class-list.tsx';
import { Confirm } from './confirm.tsx';
import { Page } from './page.tsx';
import { adoptLink, instructorsLink, revokeLink } from './tokens.ts';

async function load() {
  const badLink = await adoptLink().catch((error: Error) => error.message);

  return { badLink: badLink ?? undefined, cards: await classes.list() };
}

export function ClassesPage() {
  const { value, error } = useLoaded(load);
  const instructed = value?.cards.filter(({ instructs }) => instructs) ?? [];
  const sat = value?.cards.filter(({ instructs }) => !instructs) ?? [];

  return (
    <Page title="Your classes">
      <div class="page-heading">
        <h1>Your classes and results</h1>
        <Link class="btn" to={LOBBY}>
          Choose an exercise
        </Link>
        <Link class="btn" to={MAKER}>
          Make an exercise
        </Link>
      </div>
      <Trouble text={error?.message ?? value?.badLink} />
      {value?.cards.length === 0 && (
        <p class="page-empty">
          This browser has no classes. Set an exercise, or open your instructor's link.
        </p>
      )}
      {instructed.length > 0 && (
        <>
          <section class="card">
            <h2 class="eyebrow">Your instructor's link</h2>
            <InstructorsLink />
          </section>
          <h2>Classes that you instruct</h2>
          <ClassList cards={instructed} />
        </>
      )}
      {sat.length > 0 && (
        <>
          <h2>Exercises that you have taken</h2>
          <ClassList cards={sat} />
        </>
      )}
    </Page>
  );
}

export function InstructorsLink() {
  const [confirming, setConfirming] = useState(false);
  const { busy, trouble, attempt } = useAttempt();

  return (
    <>
      <p class="note">
        Keep it, and keep it from your trainees. It brings back all your classes and their results, on any
        computer.
      </p>
      <CopyableLink key={instructorsLink()} label="Instructor's link" link={instructorsLink()} />
      <div class="dialog-buttons">
        <button class="btn" disabled={busy} onClick={() => setConfirming(true)}>
          Revoke this link
        </button>
      </div>
      <Trouble text={trouble} />
      {confirming && (
        <Confirm
          title="Revoke your instructor's link?"
          warning="It stops working everywhere, and any other browser that has opened it loses your classes. You get a new link, and your trainees notice nothing."
          action="Revoke"
          onConfirm={() => attempt(revokeLink)}
          onClose={() => setConfirming(false)}
        />
      )}
    </>
  );
}
