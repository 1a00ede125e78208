/** The form's fields. Each shows and changes one path of the draft. */

import { createContext, type ComponentChildren } from 'preact';
import { useContext, useId } from 'preact/hooks';
import type { Chart } from '../../../shared/chart.ts';
import type { ExerciseProblem } from '../../../shared/classes.ts';
import { Icon } from '../../shell/icon.tsx';
import type { Draft, Path } from './draft.ts';
import { inFormWords } from './form-wording.ts';

export interface Making {
  chart: Chart;
  draft: Draft;
  /** Those that were last found, and the draft whose lines they count. */
  errors: ExerciseProblem[];
  checked: Draft;
  change: (draft: Draft) => void;
  /** Lets the next click on the diagram fill this field. */
  aim: (aimed: Aim) => void;
  aimed: Aim | undefined;
}

export interface Aim {
  path: Path;
  kind: 'signal' | 'track' | 'points' | 'section' | 'crossing';
}

export const MakingContext = createContext<Making | undefined>(undefined);

export const useMaking = (): Making => useContext(MakingContext)!;

export type Options = readonly (string | readonly [value: string, name: string])[];

interface FieldProps {
  path: Path;
  label: string;
}

/** An emptied value is taken out of the file, unless its key must be kept. */
function useValue(path: Path, keep = false): [string, (value: string) => void] {
  const { draft, change } = useMaking();

  return [draft.textAt(path), (value) => change(draft.with(path, value || keep ? value : undefined))];
}

interface TextProps extends FieldProps {
  example?: string;
  rows?: number;
  /** Its key says which fields the form shows, and so stays when it is empty. */
  keep?: boolean;
}

export function TextField({ path, label, example, rows, keep }: TextProps) {
  const [value, set] = useValue(path, keep);
  const Control = rows ? 'textarea' : 'input';

  return (
    <label class="field">
      {label}
      <Control
        class="text-field"
        autocomplete="off"
        rows={rows}
        placeholder={example}
        value={value}
        onInput={({ currentTarget }: { currentTarget: { value: string } }) => set(currentTarget.value)}
      />
    </label>
  );
}

interface SelectProps {
  label: string;
  value: string;
  options: Options;
  /** What no value is called, where that is allowed. */
  none?: string;
  onChange: (value: string) => void;
  children?: ComponentChildren;
}

export function Select({ label, value, options, none, onChange, children }: SelectProps) {
  const id = useId();
  const named = options.map((option) => (typeof option === 'string' ? [option, option] : option));
  // What a file holds is shown even when it is wrong, so that its error makes sense.
  const stray = value !== '' && !named.some(([each]) => each === value);

  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="field-row">
        <select
          id={id}
          class="text-field"
          value={value}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        >
          {(none !== undefined || value === '') && <option value="">{none ?? 'Choose…'}</option>}
          {stray && <option value={value}>{value}</option>}
          {named.map(([each, name]) => (
            <option key={each} value={each}>
              {name}
            </option>
          ))}
        </select>
        {children}
      </div>
    </div>
  );
}

export function ChoiceField({
  path,
  ...rest
}: FieldProps & Pick<SelectProps, 'options' | 'none' | 'children'>) {
  const [value, set] = useValue(path);

  return <Select {...rest} value={value} onChange={set} />;
}

export type Nameable = Aim['kind'] | 'train' | 'box' | 'remote';

export function namesOf({ layout, sections, timetable }: Chart, kind: Nameable): Options {
  const ids = (things: { id: string }[]) =>
    things.map(({ id }) => id).sort((one, other) => one.localeCompare(other, 'en', { numeric: true }));

  if (kind === 'box') return layout.boxes.map(({ id, name }) => [id, name] as const);
  if (kind === 'train') return timetable.workings.map(({ id }) => id);

  return ids(
    {
      signal: layout.signals,
      track: layout.tracks,
      points: layout.points,
      section: sections,
      crossing: layout.crossings,
      remote: layout.remotes,
    }[kind],
  );
}

/** Names something of the railway: from a list, or by a click on the diagram. */
export function NameField({ path, label, kind, none }: FieldProps & { kind: Nameable; none?: string }) {
  const { chart, aim, aimed } = useMaking();

  return (
    <ChoiceField path={path} label={label} options={namesOf(chart, kind)} none={none}>
      {kind !== 'train' && kind !== 'box' && kind !== 'remote' && (
        <button
          class="btn top-bar-icon"
          aria-label={`Pick the ${kind} on the diagram`}
          title="Pick it on the diagram"
          aria-pressed={aimed?.path.join() === path.join()}
          onClick={() => aim({ path, kind })}
        >
          <Icon name="aim" />
        </button>
      )}
    </ChoiceField>
  );
}

function Tick({ label, on, onToggle }: { label: string; on: boolean; onToggle: () => void }) {
  return (
    <label class="check">
      <input type="checkbox" checked={on} onChange={onToggle} />
      {label}
    </label>
  );
}

export function FlagField({ path, label }: FieldProps) {
  const [value, set] = useValue(path);
  const on = /^(true|yes)$/i.test(value);

  return <Tick label={label} on={on} onToggle={() => set(on ? '' : 'true')} />;
}

/** Whether a list of plain values holds this one. */
export function MemberField({ path, label, value }: FieldProps & { value: string }) {
  const { draft, change } = useMaking();
  const item = draft.itemsAt(path).find((each) => draft.textAt(each) === value);

  return (
    <Tick
      label={label}
      on={!!item}
      onToggle={() => change(item ? draft.removing(item) : draft.adding(path, value))}
    />
  );
}

export function RemoveButton({ label, onClick }: { label: string; onClick: () => void }) {
  return (
    <button class="btn top-bar-icon" aria-label={label} title={label} onClick={onClick}>
      <Icon name="bin" size={18} />
    </button>
  );
}

export function AddButton({ children, onClick }: { children: string; onClick: () => void }) {
  return (
    <button class="btn" onClick={onClick}>
      <Icon name="add" size={16} /> {children}
    </button>
  );
}

/** The errors that the server found in these parts of the file. */
export function Errors({ within }: { within: Path[] }) {
  const { checked, errors } = useMaking();

  return (
    <>
      {errors
        .filter(({ line }) => within.some((path) => checked.covers(path, line)))
        .map(({ message }, index) => (
          <p key={index} class="trouble">
            {inFormWords(message)}
          </p>
        ))}
    </>
  );
}
