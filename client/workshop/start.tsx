/** The workshop's front: the railways in hand, and the ways to begin another. */

import { useCallback, useState } from 'preact/hooks';
import type { Folder } from '../../shared/workshop.ts';
import { Confirm } from '../instructor/confirm.tsx';
import { Page } from '../instructor/page.tsx';
import { projectAddress } from '../shell/address.ts';
import { Icon } from '../shell/icon.tsx';
import { Link } from '../shell/link.tsx';
import { Trouble } from '../shell/trouble.tsx';
import { useAttempt } from '../shell/use-attempt.ts';
import { useLoaded } from '../shell/use-loaded.ts';
import { counted, howLongAgo } from '../shell/wording.ts';
import { Chooser, type Arrival } from './bringing-in.tsx';
import { allProjects, deleteProject, titleOf, type Project } from './projects.ts';
import { requests } from './requests.ts';
import { TEMPLATES } from './templates.ts';

interface Props {
  onBegin: (files: Folder) => Promise<void>;
  onArrive: (arrival: Arrival) => void;
}

export function Start({ onBegin, onArrive }: Props) {
  const { value: shipped = [] } = useLoaded(requests.shippedMaps);
  const { busy, trouble, attempt } = useAttempt();

  return (
    <Page title="Workshop">
      <div class="page-heading">
        <div>
          <h1>Workshop</h1>
          <p class="note">
            Write down the lines, points and signals, and see them drawn as you type. The routes and the
            locking are worked out for you. Your work stays in this browser.
          </p>
        </div>
      </div>
      <Trouble text={trouble} />
      <InHand />

      <h2>Start from a template</h2>
      <div class="workshop-cards">
        {TEMPLATES.map(({ title, words, files, sketch, platforms }) => (
          <button key={title} class="card" disabled={busy} onClick={() => attempt(() => onBegin(files))}>
            <svg viewBox="0 0 200 60" aria-hidden="true">
              <path d={sketch} />
              <path d={platforms} />
            </svg>
            <b>{title}</b> <span class="note">{words}</span>
          </button>
        ))}
      </div>

      {shipped.length > 0 && <h2>Or from a copy of a shipped railway</h2>}
      <div class="workshop-cards" aria-busy={busy}>
        {shipped.map(({ id, name, signals, workings }) => (
          <button
            key={id}
            class="card"
            disabled={busy}
            onClick={() => attempt(() => requests.shippedMap(id).then(onBegin))}
          >
            <b>{name}</b>{' '}
            <span class="note">
              {counted(signals, 'signal')}, {counted(workings, 'train')}
            </span>
          </button>
        ))}
      </div>

      <h2>Or bring your own</h2>
      <div class="page-empty workshop-own">
        Drop a map's folder, a zip of one, or a TS2 simulation anywhere on this page.
        <div class="dialog-buttons">
          <Chooser onArrive={onArrive}>Open files</Chooser>
          <Chooser folder onArrive={onArrive}>
            Open a folder
          </Chooser>
          <Chooser importer="ts2" onArrive={onArrive}>
            Import TS2
          </Chooser>
        </div>
      </div>
    </Page>
  );
}

function InHand() {
  const [deletions, setDeletions] = useState(0);
  const [doomed, setDoomed] = useState<Project>();
  const { value: projects = [] } = useLoaded(useCallback(() => allProjects(), [deletions]));

  if (projects.length === 0) return null;

  return (
    <>
      <h2>Your railways</h2>
      <ul class="workshop-cards" aria-label="Your railways">
        {projects.map((project) => (
          <li key={project.id}>
            <Link class="card" to={projectAddress(project.id)}>
              <b>{titleOf(project.files)}</b>{' '}
              <span class="note">
                {[howLongAgo(project.changed), project.note].filter(Boolean).join(', ')}
              </span>
            </Link>
            <button
              class="btn top-bar-icon"
              aria-label={`Delete ${titleOf(project.files)}`}
              onClick={() => setDoomed(project)}
            >
              <Icon name="bin" size={18} />
            </button>
          </li>
        ))}
      </ul>
      {doomed && (
        <Confirm
          title={`Delete ${titleOf(doomed.files)}?`}
          warning="Unless you have downloaded it, this browser has the only copy."
          action="Delete it"
          onConfirm={() => void deleteProject(doomed.id).then(() => setDeletions(deletions + 1))}
          onClose={() => setDoomed(undefined)}
        />
      )}
    </>
  );
}
