/** The railways that are being made, which stay in this browser. Opening one never takes the place of another. */

import { createStore, del, get, set, update, values } from 'idb-keyval';
import { MAP_FILE, type Folder } from '../../shared/workshop.ts';

export interface Project {
  id: string;
  files: Folder;
  /** Milliseconds since 1970. */
  changed: number;
  /** Why it was put by, if it is an earlier state of another. */
  note?: string;
}

const store = createStore('lineclear-workshop', 'projects');

/** Where storage is forbidden or full, a project lasts as long as the page. */
const unstored = new Map<string, Project>();

export const isUnstored = (id: string): boolean => unstored.has(id);

export function titleOf(files: Folder): string {
  const [, name = ''] = /^name:(.*)$/m.exec(files[MAP_FILE]) ?? [];

  return (
    name
      .replace(/\s#.*/, '')
      .trim()
      .replace(/^(["'])(.*)\1$/, '$2') || 'Untitled'
  );
}

export async function allProjects(): Promise<Project[]> {
  const stored = await attempt(() => values<Project>(store));
  const others = (stored ?? []).filter(({ id }) => !unstored.has(id));

  return [...unstored.values(), ...others].sort((one, other) => other.changed - one.changed);
}

export const findProject = async (id: string): Promise<Project | undefined> =>
  unstored.get(id) ?? attempt(() => get<Project>(id, store));

export async function addProject(files: Folder, note?: string): Promise<Project> {
  const id = crypto.getRandomValues(new Uint32Array(1))[0].toString(36);
  const project = { id, files, changed: Date.now(), note };

  if (!(await attempt(() => set(id, project, store).then(() => true)))) unstored.set(id, project);

  return project;
}

/** If another tab has written to it since `before`, that tab's text is put by as a project of its own. */
export async function saveProject(before: Project, files: Folder): Promise<Project> {
  const project = { id: before.id, files, changed: Math.max(Date.now(), before.changed + 1) };
  let rival: Project | undefined;

  function replace(stored: Project | undefined): Project {
    if (stored && stored.changed !== before.changed && !unstored.has(stored.id)) rival = stored;

    return project;
  }

  if (await attempt(() => update(project.id, replace, store).then(() => true))) unstored.delete(project.id);
  else unstored.set(project.id, project);

  if (rival) await addProject(rival.files, 'as it was in another tab');

  return project;
}

export async function deleteProject(id: string): Promise<void> {
  if (!unstored.delete(id)) await del(id, store);
}

async function attempt<Result>(work: () => Promise<Result>): Promise<Result | undefined> {
  try {
    return await work();
  } catch {
    return undefined;
  }
}
