/** One railway on the bench: its text beside its drawing. */

import { useImperativeHandle, useMemo, useRef, useState } from 'preact/hooks';
import type { RefObject } from 'preact';
import { MAP_FILE, type Folder } from '../../shared/workshop.ts';
import { Page } from '../instructor/page.tsx';
import { gameAddress, goTo, WORKSHOP } from '../shell/address.ts';
import { Icon } from '../shell/icon.tsx';
import { Link } from '../shell/link.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useAttempt } from '../shell/use-attempt.ts';
import { counted } from '../shell/wording.ts';
import { Chooser, type Arrival } from './bringing-in.tsx';
import { downloadFolder } from './dropped.ts';
import { Editor } from './editor/editor.tsx';
import { FileTabs } from './file-tabs.tsx';
import { entryAt, entryFor, outlineOf, type TextPlace, type Thing } from './outline.ts';
import { PreviewPane } from './preview-pane.tsx';
import { titleOf, type Project } from './projects.ts';
import { requests } from './requests.ts';
import { useFolder } from './use-folder.ts';
import { usePreview, type Checked } from './use-preview.ts';

const UNSTORED = 'This browser is not keeping your work. Download it before you leave.';

/** How files that are brought in reach the railway that is open. */
export interface BenchHandle {
  files: Folder;
  add: (files: Folder) => void;
}

interface Props {
  project: Project;
  handle: RefObject<BenchHandle | null>;
  onArrive: (arrival: Arrival) => void;
}

function standingOf({ errors, warnings, trouble }: Checked): string {
  if (trouble) return 'Not checked';
  if (errors.length > 0) return counted(errors.length, 'error');

  return warnings.length > 0 ? `Ready, with ${counted(warnings.length, 'warning')}` : 'Ready';
}

export function Bench({ project, handle, onArrive }: Props) {
  const { files, change, stored } = useFolder(project);
  const { checked, retry } = usePreview(files);
  const [open, setOpen] = useState(MAP_FILE);
  const [goal, setGoal] = useState<TextPlace>();
  const [chosen, setChosen] = useState<Thing>();
  const [remark, setRemark] = useState<string>();
  const { busy, trouble, attempt } = useAttempt();
  const outline = useMemo(() => (checked ? outlineOf(checked.of) : []), [checked]);
  const isCurrent = checked?.of === files;
  const chart = checked?.drawing?.chart;

  // The diagram is not drawn again as the text changes, so its handlers must not hold an old one.
  const latest = useRef({ files, outline, isCurrent });

  latest.current = { files, outline, isCurrent };

  useImperativeHandle(handle, () => ({
    files,
    add(added) {
      change((all) => ({ ...all, ...added }));
      setOpen(Object.keys(added)[0] ?? open);
    },
  }));

  function go(place: TextPlace) {
    setOpen(place.file);
    setGoal({ ...place });
  }

  function choose(thing: Thing) {
    const now = latest.current;
    const entry = entryFor(now.isCurrent ? now.outline : outlineOf(now.files), thing);

    setChosen(thing);
    setRemark(
      entry
        ? undefined
        : `${thing.id} is not written in this folder. It may belong to a shipped map that is a part of it.`,
    );
    if (entry) go(entry);
  }

  function follow(offset: number) {
    setRemark(undefined);
    if (isCurrent) setChosen(entryAt(outline, open, offset));
  }

  const play = () => attempt(async () => goTo(gameAddress((await requests.play(files)).code)));

  const bar = (
    <>
      <Link class="btn" to={WORKSHOP}>
        <Icon name="step-back" size={16} /> Workshop
      </Link>
      <h1 class="workshop-title">{titleOf(files)}</h1>
      <span
        class="workshop-standing"
        role="status"
        data-sound={checked?.playable && checked.errors.length === 0}
        data-current={isCurrent}
      >
        {checked && isCurrent ? standingOf(checked) : 'Checking…'}
      </span>
      <div class="page-bar-end">
        <Chooser onArrive={onArrive}>Add files</Chooser>
        <Chooser importer="cif" onArrive={onArrive}>
          Import CIF
        </Chooser>
        <button class="btn" onClick={() => downloadFolder(files)}>
          <Icon name="download" size={18} /> Download
        </button>
        <button class="btn btn-primary" disabled={busy || !checked?.playable} onClick={play}>
          <Icon name="play" size={16} /> {busy ? 'Starting…' : 'Play it'}
        </button>
      </div>
    </>
  );

  return (
    <div class="workshop">
      <Page title={titleOf(files)} bar={bar}>
        <Trouble text={trouble ?? (stored ? undefined : UNSTORED)} />
        <div class="workshop-bench">
          <div class="workshop-text">
            <FileTabs
              {...{ files, open, chart }}
              errors={checked?.errors ?? []}
              onOpen={setOpen}
              onChange={change}
            />
            <Editor
              file={open}
              text={files[open] ?? ''}
              findings={isCurrent ? checked : undefined}
              chart={chart}
              goal={goal}
              onChange={(file, text) => change((all) => ({ ...all, [file]: text }))}
              onCursor={follow}
            />
            <p class="workshop-hint">
              {remark ?? (
                <>
                  Choose anything on the diagram to find its text.{' '}
                  <span class="workshop-keys">
                    Ctrl+Space lists what may be typed. Esc, then Tab, leaves the editor.
                  </span>
                </>
              )}
            </p>
          </div>
          <PreviewPane {...{ files, checked, outline, chosen }} onChoose={choose} onGo={go} onRetry={retry} />
        </div>
      </Page>
    </div>
  );
}
