/** What passes between this panel and its neighbours: slots, and block sections to lever frames. */

import { slotsOf } from '../../../shared/slots.ts';
import { endsOf } from '../../frame/logic/neighbours.ts';
import type { Panel } from '../logic/panel.ts';
import { slotCommand, slotNews } from '../logic/slots.ts';
import { useReading } from '../use-reading.ts';
import { BlockSection } from './block-section.tsx';
import { NoticeLine } from './notice-line.tsx';
import './fringes.css';

export function Fringes({ panel }: { panel: Panel }) {
  const { chart } = panel.session;
  const ends = endsOf(chart, panel.box);
  const hasSlots = slotsOf(chart.layout, chart.routes).some(({ box, askers }) =>
    [box, ...askers].includes(panel.box),
  );
  if (ends.length === 0 && !hasSlots) return null;

  return (
    <section class="nx-fringes" aria-label="Neighbouring boxes">
      {ends.map((end, place) => (
        <BlockSection key={end} panel={panel} end={end} place={place} />
      ))}
      {hasSlots && <Slots panel={panel} />}
      <NoticeLine panel={panel} origin="fringes" />
    </section>
  );
}

/** A green button may be out of view, so each slot is told of here too. */
function Slots({ panel }: { panel: Panel }) {
  const { session, box, works } = panel;
  const news = useReading(session, () => slotNews(session.chart, session.observed, box));
  const answer = (exit: number, on: boolean) => () =>
    void panel.send(slotCommand(session.chart, box, exit, on), 'fringes');

  return (
    <div class="nx-fringe" role="status" aria-label="Slots">
      <h2>Slots</h2>
      {news.map(({ exit, text, owed }) => (
        <p key={text} class="nx-slot" data-owed={owed}>
          {text}
          {owed && works && (
            <>
              <button type="button" onClick={answer(exit, true)}>
                Give
              </button>
              <button type="button" onClick={answer(exit, false)}>
                Not now
              </button>
            </>
          )}
        </p>
      ))}
      {news.length === 0 && (
        <p class="nx-faint">
          None is asked for or given. Push a green button to ask for one, or to give yours.
        </p>
      )}
    </div>
  );
}
