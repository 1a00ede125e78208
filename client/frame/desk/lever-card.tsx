/** One lever: what it works, what holds it, its collar, and the means of working it through a failure. */

import { useEffect, useState } from 'preact/hooks';
import { NONE } from '../../../shared/layout.ts';
import type { Explanation } from '../../../shared/refusals.ts';
import { Explained } from '../../glossary/explained.tsx';
import { useWatched } from '../../shell/use-watched.ts';
import { Control } from '../control.tsx';
import { LEVER_KINDS, secondsUntil, stateOf } from '../logic/levers.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { CrankHandle, EmergencyRelease } from './failure-controls.tsx';

/** What holds a lever can be out of this box's sight, so it is asked again and again. */
const ASK_EVERY_MS = 1000;

export function LeverCard({ box }: { box: SignalBox }) {
  const index = box.inspected.value;

  return index === NONE ? <Colours /> : <Particulars key={index} box={box} index={index} />;
}

function Colours() {
  return (
    <div class="sb-form">
      <p>Choose the description under a lever to see what holds it.</p>
      <p>
        Red levers work stop signals, and yellow ones distants. Black ones move points, and blue ones bolt
        them. A brown one shuts the crossing gates, and white ones are spare.
      </p>
      <p>Under the number on each brass plate are the levers to pull first, in order.</p>
    </div>
  );
}

function useExplanation({ session, id }: SignalBox, lever: number): Explanation | undefined {
  const [explanation, setExplanation] = useState<Explanation>();

  useEffect(() => {
    const ask = () => void session.why({ kind: 'lever', box: id, lever }).then(setExplanation);
    const timer = setInterval(ask, ASK_EVERY_MS);

    ask();

    return () => clearInterval(timer);
  }, [session, id, lever]);

  return explanation;
}

function Particulars({ box, index }: { box: SignalBox; index: number }) {
  const { session } = box;
  const { chart, observed } = session;
  const { number, kind, plate, route, signal, points, needs } = chart.levers[index];
  const shown = useWatched(session, () => observed.levers[index]);
  const freeIn = useWatched(session, () => secondsUntil(observed, observed.levers[index].freeAt));
  const explanation = useExplanation(box, number);
  const at = { box: box.id, lever: number };
  const wants = needs.map(
    ({ lever, lie }) => `${chart.levers[lever].number} ${lie === 'N' ? 'normal' : 'reversed'}`,
  );

  return (
    <div class="sb-form">
      <h3>
        {number} · {LEVER_KINDS[kind]}
      </h3>
      <p>
        <Explained text={explanation?.summary ?? `${plate} is ${stateOf(shown)}.`} />
      </p>
      {/* A recording holds no answers, but its chart still has the locking. */}
      {!explanation && wants.length > 0 && <p>To pull it: {wants.join(', ')}.</p>}
      {freeIn > 0 && <p>The back lock frees it in {freeIn} s.</p>}
      {explanation?.rows.map(({ title, conditions }) => (
        <section key={title}>
          <h3>{title}</h3>
          <ul class="sb-conditions">
            {conditions.map(({ text, met }) => (
              <li key={text} data-met={met}>
                <span role="img" aria-label={met ? 'Met:' : 'Not met:'}>
                  {met ? '✓' : '✗'}
                </span>
                <span>
                  <Explained text={text} />
                </span>
              </li>
            ))}
          </ul>
        </section>
      ))}
      {box.works && (
        <div class="sb-actions">
          <button
            type="button"
            class="sb-button"
            aria-pressed={shown.collar}
            onClick={() => void box.toggleCollar(index)}
          >
            Collar
          </button>
          {route !== NONE && (
            <Control
              box={box}
              class="sb-button"
              command={{ kind: 'release-lever', ...at }}
              label={`Sealed release of lever ${number}`}
              pressed={shown.released}
              warning="This frees the lever, for one pull, from the track circuits that lock it. See for yourself that the line is clear. It goes in the register."
            >
              Sealed release…
            </Control>
          )}
          {route !== NONE && <EmergencyRelease box={box} signal={signal} />}
        </div>
      )}
      {box.works && points !== NONE && <CrankHandle box={box} points={points} />}
    </div>
  );
}
