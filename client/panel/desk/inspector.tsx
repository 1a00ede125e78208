/** "Why?": a signal's or points' rows of the control table as they stand now, and its rarer controls. */

import { useEffect, useState } from 'preact/hooks';
import { NONE } from '../../../shared/layout.ts';
import type { Condition, Explanation } from '../../../shared/refusals.ts';
import { Explained } from '../../glossary/explained.tsx';
import { stateOf } from '../logic/controls.ts';
import type { Panel } from '../logic/panel.ts';
import { idOf, titleOf, type Subject } from '../logic/subject.ts';
import { useReading } from '../use-reading.ts';
import { Describer } from './describer.tsx';
import { FaultControls, MainsControls } from './fault-controls.tsx';
import { LinkFaultControls } from './lineside-controls.tsx';
import { NoticeLine } from './notice-line.tsx';
import { RareControls } from './rare-controls.tsx';

const ASK_EVERY_MS = 300;

interface Props {
  panel: Panel;
  subject: Subject;
}

export function Inspector({ panel }: { panel: Panel }) {
  const subject = panel.inspected.value;
  const berth = panel.berth.value;

  return (
    <section class="nx-card nx-inspector" aria-label="Why?">
      {subject ? (
        <Inspection key={`${subject.kind} ${subject.index}`} panel={panel} subject={subject} />
      ) : berth !== NONE ? (
        <Describer key={berth} panel={panel} exit={berth} />
      ) : (
        <Guide panel={panel} />
      )}
    </section>
  );
}

function Guide({ panel }: { panel: Panel }) {
  return (
    <>
      <header>
        <h2>Why?</h2>
        {panel.session.isHost && <MainsControls panel={panel} />}
      </header>
      <NoticeLine panel={panel} origin="inspector" />
      <div class="nx-scroll nx-guide" tabIndex={0}>
        <p>
          Choose a signal, points or a track to see {panel.session.replay ? 'how it stands' : 'what holds it'}
          .
        </p>
        {panel.works && (
          <p>
            <b>To set a route,</b> push the button at its signal, then the one where it ends.{' '}
            <b>To cancel,</b> right-click or hold the first.
          </p>
        )}
        <ul class="nx-legend">
          <li class="nx-legend-occupied">Train</li>
          <li class="nx-legend-route">Route</li>
          <li class="nx-legend-overlap">Overlap</li>
        </ul>
      </div>
    </>
  );
}

function Inspection({ panel, subject }: Props) {
  const { session } = panel;
  const { state } = useReading(session, () => ({ state: stateOf(session.chart, session.observed, subject) }));
  const explanation = useExplanation(panel, subject);

  return (
    <>
      <header>
        <h2>{titleOf(session.chart.layout, subject)}</h2>
        <span class="nx-state">{state}</span>
        <button type="button" aria-label="Close" onClick={() => (panel.inspected.value = undefined)}>
          ×
        </button>
      </header>
      <NoticeLine panel={panel} origin="inspector" />
      <div class="nx-inspection">
        <div class="nx-scroll" tabIndex={0}>
          {subject.kind === 'track' ? (
            <p class="nx-summary">
              {titleOf(session.chart.layout, subject)} shows {state}.
            </p>
          ) : (
            explanation && <Rows panel={panel} explanation={explanation} />
          )}
        </div>
        <div class="nx-drawer">
          {panel.works && <RareControls panel={panel} subject={subject} />}
          {session.isHost && (
            <FaultControls
              panel={panel}
              origin="inspector"
              equipment={{ kind: subject.kind, id: idOf(session.chart.layout, subject) }}
            />
          )}
          {session.isHost && subject.kind === 'signal' && (
            <LinkFaultControls panel={panel} signal={subject.index} />
          )}
        </div>
      </div>
    </>
  );
}

function useExplanation({ session }: Panel, subject: Subject): Explanation | undefined {
  const [explanation, setExplanation] = useState<Explanation>();

  useEffect(() => {
    const { kind } = subject;
    if (kind === 'track') return undefined;

    let open = true;
    let timer: ReturnType<typeof setTimeout> | undefined;
    const ask = async (): Promise<void> => {
      const answer = await session.why({ kind, id: idOf(session.chart.layout, subject) });
      if (!open) return;

      setExplanation(answer ?? { summary: 'The interlocking is not answering.', rows: [] });
      timer = setTimeout(() => void ask(), ASK_EVERY_MS);
    };
    void ask();

    return () => {
      open = false;
      clearTimeout(timer);
    };
  }, [session, subject]);

  return explanation;
}

function Rows({ panel, explanation: { summary, rows } }: { panel: Panel; explanation: Explanation }) {
  const [picked, setPicked] = useState<string>();
  const [shown, setShown] = useState<string>();
  const isBlocked = ({ conditions }: Explanation['rows'][number]): boolean =>
    conditions.some(({ met }) => !met);
  const isSignal = panel.inspected.value?.kind === 'signal';
  // Of points, what is asked is mostly why they will not go the other way.
  const row =
    rows.find(({ title }) => title === picked) ??
    rows.find((candidate) => (isSignal ? candidate.current : isBlocked(candidate))) ??
    rows.at(0);
  const conditions = row?.conditions.toSorted((a, b) => Number(a.met) - Number(b.met)) ?? [];
  const failing = conditions.filter(({ met }) => !met);
  // Most conditions of a route that is not set are unmet only for that reason, so just the first is lit up.
  const telling = isSignal && !row?.current ? failing.slice(0, 1) : failing;
  const singledOut = failing.filter(({ text }) => text === shown);
  const unmet = (singledOut.length > 0 ? singledOut : telling).flatMap(({ things }) => things);

  const show = ({ text, things }: Condition): void => {
    setShown(text);
    panel.show(panel.placesOf(things.slice(0, 1)));
  };

  useEffect(() => {
    panel.unmet.value = unmet;

    return () => (panel.unmet.value = []);
  }, [panel, JSON.stringify(unmet)]);

  return (
    <>
      <p class="nx-summary">
        <Explained text={summary} />
      </p>
      <div class="nx-rows">
        {rows.map((each) => (
          <button
            type="button"
            key={each.title}
            aria-pressed={each === row}
            onClick={() => setPicked(each.title)}
          >
            {each.title}
          </button>
        ))}
      </div>
      <ul class="nx-conditions" aria-label="Conditions">
        {conditions.map((condition, at) => (
          <ConditionLine key={at} condition={condition} onShow={() => show(condition)} />
        ))}
      </ul>
    </>
  );
}

function ConditionLine({ condition, onShow }: { condition: Condition; onShow: () => void }) {
  const { text, met, things, secondsLeft } = condition;

  return (
    <li class={met ? 'nx-met' : 'nx-unmet'}>
      <span role="img" aria-label={met ? 'Met:' : 'Not met:'}>
        {met ? '✓' : '✕'}
      </span>
      <p>{met ? text : <Explained text={text} />}</p>
      {secondsLeft !== undefined && <time>{Math.ceil(secondsLeft)} s</time>}
      {!met && things.length > 0 && (
        <button type="button" onClick={onShow}>
          Show
        </button>
      )}
    </li>
  );
}
