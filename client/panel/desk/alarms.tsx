/** Alarms, which sound until acknowledged and show until mended, over a register of what has happened. */

import { useEffect, useState } from 'preact/hooks';
import type { EventKind, RailwayEvent } from '../../../shared/events.ts';
import { clockText, TICK_SECONDS } from '../../../shared/units.ts';
import type { Panel } from '../logic/panel.ts';
import { useReading } from '../use-reading.ts';
import { soundBuzzer } from './buzzer.ts';
import { NoticeLine } from './notice-line.tsx';

const REGISTER_LINES = 60;
const GRAVE: EventKind[] = ['spad', 'accident', 'incident', 'violation', 'train-misrouted'];

export function Alarms({ panel }: { panel: Panel }) {
  const { session, box, works } = panel;
  const alarms = useReading(session, () =>
    session.observed.alarms
      .filter((alarm) => !works || alarm.box === box)
      .map(({ text, acknowledged }) => ({ text, acknowledged })),
  );
  const sounding = works && alarms.some(({ acknowledged }) => !acknowledged);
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
      <div class="nx-scroll">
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

function Register({ panel: { session } }: { panel: Panel }) {
  const { seeks } = useReading(session, () => ({ seeks: session.replay?.seeks }));
  const [events, setEvents] = useState<RailwayEvent[]>([]);
  useEffect(() => {
    setEvents(session.replay?.eventsSoFar(REGISTER_LINES).reverse() ?? []);

    return session.onEvent((event) => setEvents((earlier) => [event, ...earlier].slice(0, REGISTER_LINES)));
  }, [session, seeks]);

  return (
    <ol class="nx-register" aria-label="Register">
      {events.map(({ kind, tick, text }) => (
        <li key={`${tick} ${text}`} class={GRAVE.includes(kind) ? 'nx-grave' : ''}>
          <time>{clockText(session.chart.timetable.start + tick * TICK_SECONDS)}</time>
          {text}
        </li>
      ))}
      {events.length === 0 && <li class="nx-quiet">Arrivals and departures are written here.</li>}
    </ol>
  );
}
