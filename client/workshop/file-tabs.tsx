/** The folder's files, and the ways to add or remove one. */

import { useState } from 'preact/hooks';
import type { Chart } from '../../shared/chart.ts';
import { MAP_FILE, TIMETABLE_FILE, type Finding, type Folder } from '../../shared/workshop.ts';
import { Confirm } from '../instructor/confirm.tsx';
import { firstDraft } from '../instructor/maker/first-draft.ts';
import { Icon } from '../shell/icon.tsx';

const ALWAYS = [MAP_FILE, TIMETABLE_FILE];

interface Props {
  files: Folder;
  open: string;
  errors: Finding[];
  chart: Chart | undefined;
  onOpen: (file: string) => void;
  onChange: (changed: (files: Folder) => Folder) => void;
}

export function FileTabs({ files, open, errors, chart, onOpen, onChange }: Props) {
  const [removing, setRemoving] = useState(false);
  const others = Object.keys(files)
    .filter((file) => !ALWAYS.includes(file))
    .sort();
  const errorsIn = (file: string) => errors.filter((error) => error.file === file).length;

  function addExercise() {
    let number = 1;
    while (`exercises/exercise-${number}.yaml` in files) number++;

    const file = `exercises/exercise-${number}.yaml`;

    onChange((all) => ({ ...all, [file]: firstDraft(chart!) }));
    onOpen(file);
  }

  function remove() {
    onOpen(MAP_FILE);
    onChange((all) => Object.fromEntries(Object.entries(all).filter(([file]) => file !== open)));
  }

  return (
    <div class="workshop-tabs" role="group" aria-label="Files">
      {ALWAYS.map((file) => (
        <button key={file} aria-pressed={file === open} onClick={() => onOpen(file)}>
          {file} {errorsIn(file) > 0 && <small data-bad>{errorsIn(file)}</small>}
        </button>
      ))}
      {others.length > 0 && (
        <select
          aria-label="Other files"
          data-open={others.includes(open)}
          value={others.includes(open) ? open : ''}
          onChange={({ currentTarget }) => onOpen(currentTarget.value)}
        >
          <option value="" disabled>
            {others.length} more
          </option>
          {others.map((file) => (
            <option key={file} value={file}>
              {file}
            </option>
          ))}
        </select>
      )}
      <span class="workshop-tabs-end">
        {others.includes(open) && (
          <button aria-label={`Remove ${open}`} title="Remove this file" onClick={() => setRemoving(true)}>
            <Icon name="bin" size={17} />
          </button>
        )}
        <button aria-label="Add an exercise" disabled={!chart} onClick={addExercise}>
          <Icon name="add" size={16} /> Exercise
        </button>
      </span>
      {removing && (
        <Confirm
          title="Remove this file?"
          warning={`${open} will be gone for good.`}
          action="Remove it"
          onConfirm={remove}
          onClose={() => setRemoving(false)}
        />
      )}
    </div>
  );
}
