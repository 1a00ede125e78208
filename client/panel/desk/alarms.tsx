/** Alarms, which sound until acknowledged and show until mended, over a register of what has happened. */

import { useEffect, useState } from 'preact/hooks';
import type { RailwayEvent } from '../../../shared/events.ts';
import { clockText, TICK_SECONDS } from '../../../shared/units.ts';
import type { Panel } from '../logic/panel.ts';
import { concerns, lineOfEntry, lineOfEvent } from '../logic/register.ts';
import { useReading } from '../use-reading.ts';
import { soundBuzzer } from './buzzer.ts';
import { LinesideControls } from './lineside-controls.tsx';
import { NoticeLine } from './notice-line.tsx';

const REGISTER_LINES = 60;

export function Alarms({ panel }: { panel: Panel }) {
  const { session, box, works } = panel;
  const alarms = useReading(session, () =>
    session.observed.alarms
      .filter((alarm) => !works || alarm.box === box)
      .map(({ text, acknowledged }) => ({ text, acknowledged })),
  );
  const sounding = panel.hasAlarmSounding;
  useEffect(() => (sounding ? soundBuzzer() : undefined), [sounding]);

  return (
    <section class={`nx-card nx-alarms ${sounding ? 'nx-sounding' : ''}`} aria-label="Alarms and register">
      <header>
        <h2>{alarms.length > 0 ? 'Alarms' : 'Register'}</h2>
        {sounding && (
          <button type="button" class="nx-danger" onClick={() => void panel.acknowledgeAlarms()}>
            Acknowledge
          </button>
        )}
        {alarms.length === 0 && <span class="nx-state">No alarms</span>}
      </header>
      <NoticeLine panel={panel} origin="alarms" />
      <div class="nx-scroll" tabIndex={0} role="group" aria-label="Alarms, then the register">
        <LinesideControls panel={panel} />
        <ul aria-label="Alarms" aria-live="assertive">
          {alarms.map(({ text, acknowledged }) => (
            <li key={text} class={`nx-alarm ${acknowledged ? '' : 'nx-new'}`}>
              {!acknowledged && <b>New </b>}
              {text}
            </li>
          ))}
        </ul>
        <Register panel={panel} />
      </div>
    </section>
  );
}

function Register({ panel: { session, box, works } }: { panel: Panel }) {
  const { seeks } = useReading(session, () => ({ seeks: session.replay?.seeks }));
  const written = useReading(session, () =>
    session.observed.register(box).slice(-REGISTER_LINES).map(lineOfEntry),
  );
  const [events, setEvents] = useState<RailwayEvent[]>([]);

  useEffect(() => {
    const isOurs = (event: RailwayEvent) => concerns(session.chart, session.observed, box, event);

    setEvents(session.replay?.eventsSoFar(REGISTER_LINES).filter(isOurs) ?? []);

    return session.onEvent((event) => {
      if (isOurs(event)) setEvents((earlier) => [...earlier, event].slice(-REGISTER_LINES));
    });
  }, [session, box, seeks]);

  const lines = [...written, ...events.map(lineOfEvent)]
    .sort((a, b) => a.tick - b.tick)
    .slice(-REGISTER_LINES)
    .reverse();

  return (
    <ol class="nx-register" aria-label="Register" aria-live={works ? 'polite' : 'off'}>
      {lines.map(({ tick, text, tone }) => (
        <li key={`${tick} ${text}`} class={tone && `nx-${tone}`}>
          <time>{clockText(session.chart.timetable.start + tick * TICK_SECONDS)}</time>
          {text}
        </li>
      ))}
      {lines.length === 0 && (
        <li class="nx-quiet">Passing times, arrivals and departures are written here.</li>
      )}
    </ol>
  );
}
