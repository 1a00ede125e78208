/** What can go wrong with whatever has been picked. */

import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Chart } from '../../../shared/chart.ts';
import { LATEST } from '../../../shared/faults.ts';
import { speedUnit } from '../../scene/speed-figure.ts';
import {
  lateness,
  mishapsOf,
  obstruction,
  restriction,
  type Mishap,
  type Spot,
} from '../../faults/mishaps.ts';
import type { Picked } from './picked.ts';

interface Props {
  chart: Chart;
  picked: Picked;
  /** A train that has yet to enter can only be made late. */
  due?: boolean;
  onChoose: (mishap: Mishap) => void;
}

export function FaultMenu({ chart, picked: { equipment, spot }, due, onChoose }: Props) {
  const [minutes, setMinutes] = useState(5);
  const mishaps = equipment && !due ? mishapsOf(chart, equipment) : [];

  return (
    <div class="fault-menu" role="group" aria-label="Faults">
      {mishaps.map((mishap) => (
        <button key={mishap.name} class="btn" onClick={() => onChoose(mishap)}>
          {mishap.name}
        </button>
      ))}
      {equipment?.kind === 'train' && (
        <Measured action="Make late" onSubmit={() => onChoose(lateness(equipment.id, minutes))}>
          <Figure label="Minutes" least={1} most={LATEST / 60} value={minutes} onInput={setMinutes} />
        </Measured>
      )}
      {spot && <LineMenu key={`${spot.line} ${spot.at}`} chart={chart} spot={spot} onChoose={onChoose} />}
    </div>
  );
}

function LineMenu({ chart: { layout }, spot, onChoose }: Pick<Props, 'chart' | 'onChoose'> & { spot: Spot }) {
  const { line } = spot;
  const span = layout.lines.find(({ id }) => id === line)!;
  const [at, setAt] = useState(spot.at);
  const [metres, setMetres] = useState(400);
  const [figure, setFigure] = useState(20);

  return (
    <>
      <Measured action="Fell a tree" onSubmit={() => onChoose(obstruction({ line, at }))}>
        <Figure
          label={`Metres along ${line}`}
          least={Math.ceil(span.from)}
          most={span.to}
          value={at}
          onInput={setAt}
        />
      </Measured>
      <Measured
        action="Restrict"
        onSubmit={() => onChoose(restriction(layout, { line, at }, metres, figure))}
      >
        <Figure
          label={`To, ${speedUnit(layout.practice)}`}
          least={5}
          most={200}
          value={figure}
          onInput={setFigure}
        />
        <Figure label="Over, metres" least={10} most={20_000} value={metres} onInput={setMetres} />
      </Measured>
    </>
  );
}

function Measured({
  action,
  onSubmit,
  children,
}: {
  action: string;
  onSubmit: () => void;
  children: ComponentChildren;
}) {
  function submit(event: Event) {
    event.preventDefault();
    onSubmit();
  }

  return (
    <form onSubmit={submit}>
      {children}
      <button class="btn">{action}</button>
    </form>
  );
}

interface FigureProps {
  label: string;
  least: number;
  most: number;
  value: number;
  onInput: (value: number) => void;
}

/** It keeps the last good figure, and its form cannot be sent while it holds a bad one. */
function Figure({ label, least, most, value, onInput }: FigureProps) {
  const [first] = useState(value);

  return (
    <label class="field">
      {label}
      <input
        class="text-field"
        type="number"
        required
        min={least}
        max={most}
        defaultValue={first}
        onInput={({ currentTarget }) => currentTarget.validity.valid && onInput(currentTarget.valueAsNumber)}
      />
    </label>
  );
}
