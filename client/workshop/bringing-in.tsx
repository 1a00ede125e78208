/** Files coming in, by a drop, a chooser or an importer, and the account of what became of them. */

import type { ComponentChildren } from 'preact';
import { useEffect, useRef, useState } from 'preact/hooks';
import {
  LARGEST_CIF_MB,
  LARGEST_UPLOAD_MB,
  MAP_FILE,
  type Folder,
  type Intake,
  type Remark,
} from '../../shared/workshop.ts';
import { Dialog } from '../shell/dialog.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { chosenIn, droppedIn, importerFor, openDropped, type Dropped } from './dropped.ts';
import { ProgressBar } from './progress-bar.tsx';
import { requests, type Following } from './requests.ts';
import { useLongJob } from './use-long-job.ts';

const MOST_REMARKS = 500;
const NEEDS_A_MAP = 'That belongs with a map. Open or start its railway first.';

export interface Arrival {
  dropped: Promise<Dropped[]>;
  /** Otherwise the file's name decides. */
  importer?: 'ts2' | 'cif';
}

interface ChooserProps {
  importer?: Arrival['importer'];
  folder?: boolean;
  onArrive: (arrival: Arrival) => void;
  children: ComponentChildren;
}

export function Chooser({ importer, folder, onArrive, children }: ChooserProps) {
  function chosen({ currentTarget: input }: { currentTarget: HTMLInputElement }) {
    if (input.files?.length) onArrive({ dropped: Promise.resolve(chosenIn(input)), importer });

    input.value = '';
  }

  return (
    <label class="btn workshop-chooser">
      {children}
      <input
        class="read-aloud"
        type="file"
        multiple={!importer}
        {...(folder && { webkitdirectory: true })}
        onChange={chosen}
      />
    </label>
  );
}

/** The whole page takes a drop, ahead of the editor, which would paste the file's bytes. */
export function DropCover({ onArrive }: { onArrive: (arrival: Arrival) => void }) {
  const [over, setOver] = useState(false);

  useEffect(() => {
    const leaving = new AbortController();

    function follow(event: DragEvent) {
      if (!event.dataTransfer?.types.includes('Files')) return;

      event.preventDefault();
      event.stopPropagation();
      setOver(event.type === 'dragover');
      if (event.type === 'drop') onArrive({ dropped: droppedIn(event.dataTransfer) });
    }

    for (const type of ['dragover', 'dragleave', 'drop'] as const)
      addEventListener(type, follow, { capture: true, signal: leaving.signal });

    return () => leaving.abort();
  }, [onArrive]);

  return over ? (
    <div class="workshop-drop">Drop a map's folder, a zip, a timetable or an exercise</div>
  ) : null;
}

interface Props {
  arrival: Arrival;
  /** The railway that is open, if one is. */
  files: () => Folder | undefined;
  /** Resolves to a sentence on anything that was put by. */
  onIntake: (files: Folder) => Promise<string | undefined>;
  onClose: () => void;
}

export function ArrivalDialog({ arrival, files, onIntake, onClose }: Props) {
  const { progress, trouble, begin } = useLongJob();
  const [cif, setCif] = useState<File>();
  const [done, setDone] = useState<Intake & { putBy?: string }>();
  const date = useRef<HTMLInputElement>(null);

  async function take(intake: Intake, { signal }: Following) {
    signal.throwIfAborted();
    if (!files() && !(MAP_FILE in intake.files)) throw new Error(NEEDS_A_MAP);

    const putBy = await onIntake(intake.files);

    if (putBy ?? intake.summary ?? intake.skipped[0] ?? intake.changed[0]) setDone({ ...intake, putBy });
    else onClose();
  }

  useEffect(() => {
    begin(async (following) => {
      const dropped = await arrival.dropped;
      const importer = arrival.importer ?? importerFor(dropped);
      if (!importer) return take(await openDropped(dropped), following);

      const [{ file }] = dropped;
      const most = importer === 'cif' ? LARGEST_CIF_MB : LARGEST_UPLOAD_MB;

      if (file.size > most * 2 ** 20)
        throw new Error(`${file.name} is larger than ${most} MB. Zip it first.`);
      if (importer === 'ts2') return take(await requests.importTs2(file, following), following);
      if (!files()) throw new Error(NEEDS_A_MAP);

      setCif(file);
    });
  }, []);

  function importCif(event: Event) {
    const day = date.current!.value;

    event.preventDefault();
    begin(async (following) => take(await requests.importCif(files()!, cif!, day, following), following));
  }

  return (
    <Dialog title={cif ? 'Import the national timetable' : 'Bring files in'} onClose={onClose}>
      {cif && !done && (
        <form class="workshop-cif" onSubmit={importCif}>
          <p class="note">
            The trains in {cif.name} that cross this map become its timetable. A station or an edge is matched
            by its name or its <code>tiploc</code>.
          </p>
          <label class="field">
            Day
            <input
              ref={date}
              class="text-field"
              type="date"
              required
              defaultValue={new Date().toJSON().slice(0, 10)}
            />
          </label>
          <button class="btn btn-primary" disabled={!!progress}>
            Import
          </button>
        </form>
      )}
      {progress && <ProgressBar progress={progress} doing="Reading" />}
      <Trouble text={trouble} />
      {done && (
        <>
          <p role="status">
            {done.summary ?? `Opened ${Object.keys(done.files).join(', ')}.`} {done.putBy}
          </p>
          <Remarks heading="Left out" remarks={done.skipped} />
          <Remarks heading="Changed" remarks={done.changed} />
          <div class="dialog-buttons">
            <button class="btn btn-primary" onClick={onClose}>
              Done
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}

function Remarks({ heading, remarks }: { heading: string; remarks: Remark[] }) {
  if (remarks.length === 0) return null;

  return (
    <section class="workshop-remarks" aria-label={heading}>
      <h3 class="eyebrow">
        {heading}: {remarks.length}
      </h3>
      <ul tabIndex={0}>
        {remarks.slice(0, MOST_REMARKS).map(({ what, why }, index) => (
          <li key={index}>
            <b>{what}.</b> {why}
          </li>
        ))}
        {remarks.length > MOST_REMARKS && <li>And {remarks.length - MOST_REMARKS} more.</li>}
      </ul>
    </section>
  );
}
