/** The trains on the railway and to come. Choosing one shows its booked path on the panel. */

import { useEffect, useRef } from 'preact/hooks';
import { NONE } from '../../../shared/layout.ts';
import type { Panel } from '../logic/panel.ts';
import { bookedButtons, trainsDue, type TrainDue } from '../logic/trains-due.ts';
import { useReading } from '../use-reading.ts';
import { ArsSwitch, hasArs } from './ars-switch.tsx';
import { ConfirmButton } from './confirm-button.tsx';
import { FaultControls } from './fault-controls.tsx';
import { NoticeLine } from './notice-line.tsx';

export function TrainList({ panel }: { panel: Panel }) {
  const { session } = panel;
  const trains = useReading(session, () => trainsDue(session.chart, session.observed, panel.box));

  return (
    <section class={`nx-card nx-trains ${hasArs(panel) ? 'nx-with-ars' : ''}`} aria-label="Trains">
      <header class="nx-train-columns">
        <h2>Trains</h2>
        <span class="nx-journey">Journey</span>
        <span>Booked at</span>
        <span>Plat</span>
        <span>Time</span>
        <span>Running</span>
        {hasArs(panel) && <ArsSwitch panel={panel} />}
      </header>
      <NoticeLine panel={panel} origin="trains" />
      <ul class="nx-scroll">
        {trains.map((train) => (
          <TrainRow key={train.working} panel={panel} due={train} />
        ))}
        {trains.length === 0 && <li class="nx-quiet">The timetable is done.</li>}
      </ul>
    </section>
  );
}

function TrainRow({ panel, due }: { panel: Panel; due: TrainDue }) {
  const { working, train, headcode } = due;
  const chosen = panel.chosen.value === working;
  const row = useRef<HTMLLIElement>(null);

  useEffect(() => {
    if (chosen) row.current?.scrollIntoView({ block: 'nearest' });
  }, [chosen]);

  return (
    <li ref={row} class={`nx-train ${due.running ? 'nx-running' : ''} ${chosen ? 'nx-chosen' : ''}`}>
      <button
        type="button"
        class="nx-train-columns"
        aria-pressed={chosen}
        onClick={() => panel.choose(chosen ? NONE : working)}
      >
        <span class="nx-headcode">{headcode}</span>
        <span class="nx-journey">{due.journey}</span>
        <span>{due.next}</span>
        <span>{due.platform}</span>
        <span>{due.time}</span>
        <span class={due.isLate ? 'nx-late' : ''}>{due.lateness}</span>
      </button>
      {hasArs(panel) && <ArsSwitch panel={panel} working={working} />}
      {due.plan !== '' && (
        <div class="nx-train-note">
          <p>ARS: {due.plan}</p>
        </div>
      )}
      {due.standing !== '' && (
        <div class="nx-train-note">
          <p class={due.held ? 'nx-held' : ''}>{due.standing}</p>
          {due.held && panel.works && (
            <ConfirmButton
              label="Authorise"
              warning={`${headcode} will pass the signal in front of it at danger and go on at caution. The interlocking will not protect it: see that the points ahead lie right.`}
              onConfirm={() => void panel.send({ kind: 'authorise', train }, 'trains')}
            />
          )}
        </div>
      )}
      {chosen && (
        <div class="nx-train-note">
          <p>{bookedButtons(panel.session.chart, working, panel.box)}</p>
          {panel.session.isHost && train !== '' && (
            <ConfirmButton
              label="Remove"
              warning={`${headcode} will be taken off the railway for good.`}
              onConfirm={() => void panel.send({ kind: 'remove-train', train }, 'trains')}
            />
          )}
        </div>
      )}
      {chosen && panel.session.isHost && train !== '' && (
        <div class="nx-train-note">
          <FaultControls panel={panel} origin="trains" equipment={{ kind: 'train', id: train }} />
        </div>
      )}
    </li>
  );
}
