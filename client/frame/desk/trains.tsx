/** The trains booked past the box, each with the code that offers it. */

import { useMemo } from 'preact/hooks';
import { useWatched } from '../../shell/use-watched.ts';
import { hoursAndMinutes } from '../../shell/wording.ts';
import type { SignalBox } from '../logic/signal-box.ts';
import { bookingsAt, trainsDue, type TrainDue } from '../logic/trains-due.ts';
import { Authority } from './authority.tsx';

export function Trains({ box }: { box: SignalBox }) {
  const { session, index } = box;
  const bookings = useMemo(() => bookingsAt(session.chart, index), [session, index]);
  const trains = useWatched(session, () => trainsDue(session, index, bookings));

  return (
    <ul class="sb-trains">
      {trains.map((due) => (
        <Train key={due.working} box={box} due={due} />
      ))}
      {trains.length === 0 && <li>No more trains are booked past this box.</li>}
    </ul>
  );
}

function Train({ box, due }: { box: SignalBox; due: TrainDue }) {
  const { headcode, heading, time, stops, journey, offer, status, late, standing, held, train } = due;
  const minutes = Math.trunc(late / 60);

  return (
    <li data-running={status === 'running'}>
      <b>
        {headcode}{' '}
        <span role="img" aria-label={`going ${heading}`}>
          {heading === 'left' ? '←' : '→'}
        </span>
      </b>
      <span>
        {stops ? 'stops' : 'passes'} {hoursAndMinutes(time)}
        {minutes > 0 && <em>, {minutes} late</em>}
      </span>
      <b title="The code that offers it">{offer}</b>
      <small>{journey}</small>
      {standing !== '' && <small>{standing}</small>}
      {held && box.works && <Authority box={box} train={train} />}
    </li>
  );
}
