/** Where a class's link leads: the briefing, and a place to give one's name. */

import { useCallback, useState } from 'preact/hooks';
import type { ClassCard, Trainee } from '../../../shared/classes.ts';
import { boardAddress, classes, debriefAddress, gameAddress } from '../../shell/address.ts';
import { FailedPage } from '../../shell/failed-page.tsx';
import { Waiting } from '../../shell/lazily.tsx';
import { Link } from '../../shell/link.tsx';
import { useLoaded } from '../../shell/use-loaded.ts';
import { BriefingText } from '../briefing.tsx';
import { Page } from '../page.tsx';
import { roleAt } from '../wording.ts';
import { EnrolForm } from './enrol-form.tsx';
import './trainee.css';

export function ClassPage({ code }: { code: string }) {
  const [refusals, setRefusals] = useState(0);
  const [asAnother, setAsAnother] = useState(false);
  // A refusal often means that someone else took the post first, so the card is fetched again.
  const { value: card, error } = useLoaded(useCallback(() => classes.card(code), [code, refusals]));

  if (error) return <FailedPage title="This class cannot be opened" error={error} />;
  if (!card) return <Waiting>Finding the class…</Waiting>;

  return (
    <Page
      title={card.briefing.title}
      bar={
        card.instructs && (
          <Link class="btn page-bar-end" to={boardAddress(code)}>
            Class board
          </Link>
        )
      }
    >
      <div class="class-door">
        <section class="card">
          <p class="eyebrow">{card.railwayName}</p>
          <h1>{card.briefing.title}</h1>
          <BriefingText briefing={card.briefing} />
        </section>
        {card.you && !asAnother ? (
          <Welcome card={card} you={card.you} onAnother={() => setAsAnother(true)} />
        ) : (
          <EnrolForm card={card} onRefused={() => setRefusals(refusals + 1)} />
        )}
      </div>
    </Page>
  );
}

function Welcome({ card, you, onAnother }: { card: ClassCard; you: Trainee; onAnother: () => void }) {
  const { value: debrief } = useLoaded(
    useCallback(async () => card.finished > 0 && classes.debrief(card.code, you.id), [card, you]),
  );

  return (
    <section class="card">
      <h2>Welcome back, {you.name}</h2>
      <p class="note">{roleAt(you.post)}</p>
      {debrief && (
        <Link class="btn btn-primary" to={debriefAddress(card.code, you.id)}>
          Open your debrief
        </Link>
      )}
      <Link class={debrief ? 'btn' : 'btn btn-primary'} to={gameAddress(you.copy)}>
        Go to your post
      </Link>
      {card.arrangement !== 'alone' && (
        <button class="btn" onClick={onAnother}>
          Join as somebody else
        </button>
      )}
    </section>
  );
}
