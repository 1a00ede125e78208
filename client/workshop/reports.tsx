/** What stands under the diagram: the problems, the routes, the trains, and `verify`. */

import { useState } from 'preact/hooks';
import { placeName } from '../../shared/timetable.ts';
import type { Drawing, Finding, Folder, Verification } from '../../shared/workshop.ts';
import { Icon } from '../shell/icon.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { counted, hoursAndMinutes } from '../shell/wording.ts';
import { ProgressBar } from './progress-bar.tsx';
import { requests } from './requests.ts';
import { useLongJob } from './use-long-job.ts';
import type { Checked } from './use-preview.ts';

const MOST_ROWS = 200;

interface ProblemsProps {
  checked: Checked;
  onGo: (finding: Finding) => void;
  onGuide: () => void;
}

export function ProblemList({ checked, onGo, onGuide }: ProblemsProps) {
  const all = [
    ...checked.errors.map((finding) => ({ finding, severity: 'Error' })),
    ...checked.warnings.map((finding) => ({ finding, severity: 'Warning' })),
  ];

  if (all.length === 0)
    return (
      <div class="workshop-verify">
        <p class="workshop-verdict">
          <Icon name="tick" /> No errors and no warnings.{' '}
          {checked.drawing?.chart.timetable.workings.length
            ? 'It is ready to play.'
            : 'Book some trains in timetable.csv.'}
        </p>
        <button class="btn" onClick={onGuide}>
          How to add signals, junctions and trains
        </button>
      </div>
    );

  return (
    <ul class="workshop-problems">
      {all.map(({ finding, severity }, index) => (
        <li key={index}>
          <button
            data-severity={severity}
            disabled={!Object.hasOwn(checked.of, finding.file)}
            onClick={() => onGo(finding)}
          >
            <b>{severity}</b> <span>{finding.message}</span>{' '}
            <small>
              {finding.file}:{finding.line}
            </small>
          </button>
        </li>
      ))}
    </ul>
  );
}

interface Lighting {
  drawing: Drawing;
  /** The ID of the route or train that is lit. */
  lit: string | undefined;
  onLight: (id: string | undefined) => void;
}

export function RouteList({ drawing: { chart, routes }, ...lighting }: Lighting) {
  const rows = routes.map(({ route, exit, points, tracks, flank, overlaps }) => {
    const { id, entrance, class: kind } = chart.routes[route];
    const overlap = [...new Set(overlaps.map((each) => each.join(' ')))].join(' or ');

    return [
      id,
      chart.layout.signals[entrance].id,
      exit,
      kind,
      points.join(' '),
      tracks.join(' '),
      overlap,
      flank.join(' '),
    ];
  });
  const heads = ['Route', 'From', 'To', 'Class', 'Points', 'Tracks', 'Overlap', 'Flank'];

  return (
    <LightingTable {...{ heads, rows }} {...lighting} empty="There are no routes, as there are no signals." />
  );
}

export function TrainList({ drawing: { chart }, ...lighting }: Lighting) {
  const { layout, timetable } = chart;
  const rows = timetable.workings.map(({ id, stock, calls }) => [
    id,
    timetable.stock[stock].id,
    hoursAndMinutes(calls[0].depart ?? calls[0].arrive ?? 0),
    calls.map((call) => placeName(layout, call)).join(' – '),
  ]);
  const heads = ['Train', 'Stock', 'Starts', 'Journey'];

  return (
    <LightingTable
      {...{ heads, rows }}
      {...lighting}
      empty="No train can run yet. Book them in timetable.csv."
    />
  );
}

interface TableProps extends Omit<Lighting, 'drawing'> {
  heads: string[];
  /** Each begins with its ID. */
  rows: string[][];
  empty: string;
}

function LightingTable({ heads, rows, empty, lit, onLight }: TableProps) {
  const [sought, setSought] = useState('');
  const found = rows.filter((row) => row.join(' ').toLowerCase().includes(sought.trim().toLowerCase()));

  if (rows.length === 0) return <p class="note">{empty}</p>;

  return (
    <>
      <div class="workshop-find">
        <p class="note">
          Choose one to light it on the diagram.
          {found.length > MOST_ROWS && ` These are the first ${MOST_ROWS} of ${found.length}.`}
        </p>
        <input
          class="text-field"
          type="search"
          aria-label="Find"
          placeholder="Find"
          value={sought}
          onInput={({ currentTarget }) => setSought(currentTarget.value)}
        />
      </div>
      <table class="workshop-table">
        <thead>
          <tr>
            {heads.map((head) => (
              <th key={head}>{head}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {found.slice(0, MOST_ROWS).map(([id, ...cells]) => (
            <tr key={id} onClick={() => onLight(id === lit ? undefined : id)}>
              <th scope="row">
                <button aria-pressed={id === lit}>{id}</button>
              </th>
              {cells.map((cell, index) => (
                <td key={index}>{cell}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function Verify({ files, ready }: { files: Folder; ready: boolean }) {
  const { progress, trouble, begin } = useLongJob();
  const [last, setLast] = useState<Verification & { of: Folder }>();
  const run = () =>
    begin(async (following) => setLast({ ...(await requests.verify(files, following)), of: files }));

  return (
    <div class="workshop-verify">
      <p class="note">
        Tries the interlocking with hours of random play, while the safety monitor watches for anything
        unsafe.
      </p>
      {progress ? (
        <ProgressBar progress={progress} doing="Playing" />
      ) : (
        <button class="btn" disabled={!ready} onClick={run}>
          Run verify
        </button>
      )}
      <Trouble text={trouble} />
      {last && !progress && (
        <>
          <p class="workshop-verdict" role="status" data-failed={last.violations.length > 0}>
            <Icon name={last.violations.length > 0 ? 'warning' : 'tick'} />
            {counted(last.violations.length, 'violation')} in {counted(last.hours, 'hour')}, with{' '}
            {counted(last.commands, 'command')} and {counted(last.moves, 'signalled move')}.
            {last.of !== files && ' The text has changed since.'}
          </p>
          {last.violations.map(({ text, seed }, index) => (
            <p key={index} class="trouble">
              {text} <code>verify --seed {seed} --hours 1</code> lists the commands.
            </p>
          ))}
        </>
      )}
    </div>
  );
}
