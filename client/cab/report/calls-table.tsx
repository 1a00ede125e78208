/** Each call of a run, booked against actual. */

import type { Chart } from '../../../shared/chart.ts';
import type { Call } from '../../../shared/timetable.ts';
import { clockText } from '../../../shared/units.ts';
import { nameOf } from '../schedule.ts';
import { bookedText } from '../wording.ts';
import { durationText, latenessAt, latenessGrade, stoppingGrade } from './assessment.ts';
import type { CallRecord, Run } from './run.ts';

/** Seconds either way that count as right time. */
const RIGHT_TIME = 15;

export function CallsTable({ chart: { layout, timetable }, run }: { chart: Chart; run: Run }) {
  const { calls } = timetable.workings[run.working];
  if (run.calls.length === 0) return <p class="run-no-calls">No calls have been made.</p>;

  return (
    <table class="run-calls" aria-label="Calls">
      <thead>
        <tr>
          {['Place', 'Booked', 'Actual', 'Running', 'Stop'].map((heading) => (
            <th key={heading} scope="col">
              {heading}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {run.calls.map((record) => (
          <tr key={record.call}>
            <th scope="row">{nameOf(layout, calls[record.call].place)}</th>
            <Times call={calls[record.call]} record={record} />
            <Running call={calls[record.call]} record={record} />
            <Stop metres={record.beyondMark} />
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface RowProps {
  call: Call;
  record: CallRecord;
}

function Times({ call, record }: RowProps) {
  const times = [
    {
      word: call.stops ? 'arr' : 'pass',
      booked: call.stops ? call.arrive : (call.arrive ?? call.depart),
      actual: record.arrived,
    },
    { word: 'dep', booked: call.depart, actual: record.departed },
  ].filter(({ booked, actual }) => actual !== undefined || (record.missed && booked !== null));

  return (
    <>
      <td>
        {times.map(({ word, booked }) => (
          <div key={word}>
            <small>{word}</small> {booked === null ? '–' : bookedText(booked)}
          </div>
        ))}
      </td>
      <td>
        {times.map(({ word, actual }) => (
          <div key={word}>{actual === undefined ? '–' : clockText(actual)}</div>
        ))}
      </td>
    </>
  );
}

function Running({ call, record }: RowProps) {
  const late = latenessAt(call, record);
  if (record.missed)
    return <td data-grade="poor">{record.arrived === undefined ? 'Missed' : 'Left too soon'}</td>;
  if (late === undefined) return <td>–</td>;

  return (
    <td data-grade={latenessGrade(late)}>
      {Math.abs(late) < RIGHT_TIME
        ? 'Right time'
        : `${durationText(Math.abs(late))} ${late > 0 ? 'late' : 'early'}`}
    </td>
  );
}

function Stop({ metres }: { metres: number | undefined }) {
  if (metres === undefined) return <td>–</td>;
  const whole = Math.round(Math.abs(metres));

  return (
    <td data-grade={stoppingGrade(metres)}>
      {whole ? `${whole} m ${metres > 0 ? 'past' : 'short'}` : 'Spot on'}
    </td>
  );
}
