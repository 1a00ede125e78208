/** The card for a panel's level crossings: one at a time, with its monitor and its buttons. */

import { useState } from 'preact/hooks';
import type { CrossingAction } from '../../../shared/crossings.ts';
import { NONE } from '../../../shared/layout.ts';
import { useWatched } from '../../shell/use-watched.ts';
import { FaultControls } from '../desk/fault-controls.tsx';
import { NoticeLine } from '../desk/notice-line.tsx';
import type { Panel } from '../logic/panel.ts';
import { Picture } from './picture.tsx';
import { standingOf } from './standing.ts';
import './crossings.css';

export function CrossingDesk({ panel }: { panel: Panel }) {
  const { session, box } = panel;
  const { crossings } = session.chart.layout;
  const isAutomatic = (index: number) => Number(crossings[index].kind === 'half-barriers');
  const own = [...crossings.keys()]
    .filter((index) => (box === NONE ? crossings[index].kind === 'cctv' : crossings[index].box === box))
    .sort((one, other) => isAutomatic(one) - isAutomatic(other));
  const [chosen, setChosen] = useState(0);
  const standings = useWatched(session, () =>
    own.map((index) => standingOf(crossings[index], session.observed.crossings[index])),
  );
  if (own.length === 0) return null;

  const { id, kind } = crossings[own[chosen]];

  return (
    <section class="nx-card nx-crossings" aria-label="Level crossings">
      <header>
        {own.map((index, at) => (
          <button
            key={index}
            type="button"
            data-lamp={standings[at].lamp}
            aria-pressed={at === chosen}
            title={`${crossings[index].id} crossing`}
            onClick={() => setChosen(at)}
          >
            {crossings[index].id}
          </button>
        ))}
      </header>
      <div class="nx-scroll" tabIndex={0}>
        <NoticeLine panel={panel} origin="crossings" />
        <p class="crossing-standing" role="status">
          {standings[chosen].text}
        </p>
        {kind === 'cctv' && <Console key={id} panel={panel} index={own[chosen]} />}
        {session.isHost && (
          <FaultControls
            key={`faults ${id}`}
            panel={panel}
            equipment={{ kind: 'crossing', id }}
            origin="crossings"
          />
        )}
      </div>
    </section>
  );
}

function Console({ panel, index }: { panel: Panel; index: number }) {
  const { session, works } = panel;
  const { id } = session.chart.layout.crossings[index];
  const { picture, held, clear } = useWatched(session, () => {
    const shown = session.observed.crossings[index];

    return { picture: shown?.picture, held: shown?.held, clear: shown?.clear };
  });
  const [pushed, setPushed] = useState(false);
  const press = (action: CrossingAction) =>
    void panel.send({ kind: 'crossing', crossing: id, action }, 'crossings');
  const hold = (down: boolean) => {
    if (down !== pushed) press(down ? 'lower' : 'let-go');
    setPushed(down);
  };
  const isPush = ({ key }: KeyboardEvent) => key === ' ' || key === 'Enter';

  return (
    <div class="crossing-console">
      <div class="crossing-monitor">
        {picture ? <Picture session={session} index={index} /> : <span>No picture</span>}
      </div>
      <fieldset disabled={!works} aria-label={`${id} crossing`}>
        <button
          type="button"
          aria-pressed={picture}
          onClick={() => press(picture ? 'picture-off' : 'picture-on')}
        >
          Picture
        </button>
        <button
          type="button"
          aria-pressed={held}
          title="Hold it in until the barriers are down"
          onPointerDown={({ currentTarget, pointerId }) => {
            currentTarget.setPointerCapture(pointerId);
            hold(true);
          }}
          onLostPointerCapture={() => hold(false)}
          onContextMenu={(event) => event.preventDefault()}
          onKeyDown={(event) => isPush(event) && hold(true)}
          onKeyUp={(event) => isPush(event) && hold(false)}
          onBlur={() => hold(false)}
        >
          Lower
        </button>
        <button type="button" aria-pressed={clear} onClick={() => press('clear')}>
          Clear
        </button>
        <button type="button" onClick={() => press('raise')}>
          Raise
        </button>
      </fieldset>
    </div>
  );
}
