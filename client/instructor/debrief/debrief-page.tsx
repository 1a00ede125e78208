/** One trainee's debrief, made to be printed. */

import { useCallback } from 'preact/hooks';
import type { Debrief } from '../../../shared/classes.ts';
import { HEADINGS, type Heading } from '../../../shared/exercise.ts';
import { boardAddress, classes, debriefAddress, goTo } from '../../shell/address.ts';
import { FailedPage } from '../../shell/failed-page.tsx';
import { Icon } from '../../shell/icon.tsx';
import { Waiting } from '../../shell/lazily.tsx';
import { Link } from '../../shell/link.tsx';
import { useLoaded } from '../../shell/use-loaded.ts';
import { counted } from '../../shell/wording.ts';
import { Objectives } from '../objectives.tsx';
import { Page } from '../page.tsx';
import { VerdictPlate } from '../verdict.tsx';
import { clockFrom, ENDINGS, lengthText, roleAt } from '../wording.ts';
import { DebriefGraph } from './debrief-graph.tsx';
import { Happenings, MarksLost, replayAt } from './moments.tsx';
import { Notes } from './notes.tsx';
import { ownPart } from './own-part.ts';
import './debrief.css';

export function DebriefPage({ code, trainee }: { code: string; trainee: number }) {
  const { value: debrief, error } = useLoaded(
    useCallback(() => classes.debrief(code, trainee), [code, trainee]),
  );

  if (error) return <FailedPage title="This debrief cannot be opened" error={error} />;
  if (!debrief) return <Waiting>Opening the debrief…</Waiting>;

  return (
    <Page title={`Debrief of ${debrief.trainee.name}`} bar={<Bar debrief={debrief} />}>
      <Sheet debrief={debrief} />
    </Page>
  );
}

function Bar({ debrief }: { debrief: Debrief }) {
  const { card, trainee, result } = debrief;

  return (
    <>
      {card.instructs && (
        <>
          <Link class="btn" to={boardAddress(card.code)}>
            Class board
          </Link>
          <select
            class="btn"
            aria-label="Trainee"
            value={trainee.id}
            onChange={({ currentTarget }) => goTo(debriefAddress(card.code, Number(currentTarget.value)))}
          >
            {card.trainees.map(({ id, name }) => (
              <option key={id} value={id}>
                {name}
              </option>
            ))}
          </select>
        </>
      )}
      <div class="page-bar-end">
        <a class="btn" href={replayAt(debrief, result.startTick)} target="_blank">
          <Icon name="play" size={18} /> Replay
        </a>
        <button class="btn btn-primary" onClick={() => print()}>
          <Icon name="print" size={18} /> Print
        </button>
      </div>
    </>
  );
}

function Sheet({ debrief }: { debrief: Debrief }) {
  const { card, trainee, result } = debrief;
  const { verdict, marks } = ownPart(debrief);
  const clock = clockFrom(debrief.timetableStart);

  return (
    <article class="debrief">
      <header>
        <p class="eyebrow">
          Debrief · {card.briefing.title} · {card.railwayName}
        </p>
        <h1>{trainee.name}</h1>
        <p class="note">{particularsOf(debrief).join(' · ')}</p>
      </header>
      <VerdictPlate verdict={verdict} />
      <dl class="debrief-headings">
        {(Object.keys(HEADINGS) as Heading[]).map((heading) => (
          <div key={heading} data-lost={verdict.lost[heading] > 0}>
            <dt>{HEADINGS[heading]}</dt>
            <dd>{verdict.lost[heading] > 0 ? `−${verdict.lost[heading]}` : 'None lost'}</dd>
          </div>
        ))}
      </dl>
      <section>
        <h2>Time and distance</h2>
        <p class="note">
          Dashed lines are booked, and solid ones actual. The numbers are the marks lost.{' '}
          {result.delaySeconds >= 1
            ? `In all, the trains lost ${lengthText(result.delaySeconds)} more than with robots at every post.`
            : 'The trains lost no more time than with robots at every post.'}
        </p>
        <DebriefGraph debrief={debrief} marks={marks} />
      </section>
      <section>
        <h2>Marks lost</h2>
        <MarksLost debrief={debrief} marks={marks} />
      </section>
      {result.objectives.length > 0 && (
        <section>
          <h2>Objectives</h2>
          <Objectives objectives={result.objectives} clock={clock} />
        </section>
      )}
      {result.happenings.length > 0 && (
        <section>
          <h2>What really happened</h2>
          <Happenings debrief={debrief} />
        </section>
      )}
      <Notes debrief={debrief} />
    </article>
  );
}

function particularsOf({ card, trainee, result, rewinds, seed, timetableStart }: Debrief): string[] {
  const clock = clockFrom(timetableStart);

  return [
    roleAt(trainee.post),
    card.arrangement === 'teams' && `Team ${trainee.team}`,
    new Date(card.madeAt).toLocaleDateString('en-GB', { dateStyle: 'long' }),
    `${clock(result.startTick)} to ${clock(result.endTick)}`,
    result.ending && ENDINGS[result.ending],
    rewinds > 0 && counted(rewinds, 'rewind'),
    `Pass mark ${result.passMark}`,
    `Seed ${seed}`,
  ].filter((each) => typeof each === 'string');
}
