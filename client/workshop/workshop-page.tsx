/** Where a railway is made. The address names the one that is open, so that a reload comes back to it. */

import { useCallback, useRef, useState } from 'preact/hooks';
import { MAP_FILE, TIMETABLE_FILE, type Folder } from '../../shared/workshop.ts';
import { goTo, projectAddress } from '../shell/address.ts';
import { Waiting } from '../shell/lazily.tsx';
import { useLoaded } from '../shell/use-loaded.ts';
import { Bench, type BenchHandle } from './bench.tsx';
import { ArrivalDialog, DropCover, type Arrival } from './bringing-in.tsx';
import { addProject, findProject } from './projects.ts';
import { Start } from './start.tsx';
import './workshop.css';
import './preview.css';

const NO_TRAINS = 'train,stock,place,platform,arrive,depart\n';

/** The editor knows one kind of line end, and places in the text are counted as it counts them. */
const tidied = (files: Folder): Folder =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(/\r\n?/g, '\n')]));

async function begin(files: Folder): Promise<void> {
  goTo(projectAddress((await addProject({ [TIMETABLE_FILE]: NO_TRAINS, ...tidied(files) })).id));
}

export function WorkshopPage({ project: id }: { project: string | undefined }) {
  const { value } = useLoaded(
    useCallback(async () => ({ id, project: id && (await findProject(id)) }), [id]),
  );
  const [arrival, setArrival] = useState<Arrival & { count: number }>();
  const bench = useRef<BenchHandle>(null);
  const arrive = useCallback(
    (next: Arrival) => setArrival((last) => ({ ...next, count: (last?.count ?? 0) + 1 })),
    [],
  );

  /** A map begins a new railway. Other files join the one that is open, which is first copied if they would overwrite. */
  async function takeIn(brought: Folder): Promise<string | undefined> {
    if (MAP_FILE in brought || !bench.current) return void (await begin(brought));

    const { files, add } = bench.current;
    const added = tidied(brought);
    const replaced = Object.keys(added).filter(
      (path) => ![undefined, '', NO_TRAINS, added[path]].includes(files[path]),
    );

    if (replaced.length > 0) await addProject(files, `before ${replaced.join(', ')} was replaced`);
    add(added);

    return replaced.length > 0 ? 'The railway as it was before is kept among your railways.' : undefined;
  }

  function content() {
    if (!value || value.id !== id) return <Waiting>Loading…</Waiting>;

    return value.project ? (
      <Bench key={id} project={value.project} handle={bench} onArrive={arrive} />
    ) : (
      <Start onBegin={begin} onArrive={arrive} />
    );
  }

  return (
    <>
      {content()}
      <DropCover onArrive={arrive} />
      {arrival && (
        <ArrivalDialog
          key={arrival.count}
          arrival={arrival}
          files={() => bench.current?.files}
          onIntake={takeIn}
          onClose={() => setArrival(undefined)}
        />
      )}
    </>
  );
}
