import { useEffect, useRef, useState } from 'preact/hooks';
import type { Folder } from '../../shared/workshop.ts';
import { isUnstored, saveProject, type Project } from './projects.ts';

/** A project's files, stored as they change. */
export function useFolder(project: Project) {
  const [files, setFiles] = useState(project.files);
  const [stored, setStored] = useState(!isUnstored(project.id));
  const kept = useRef({ saved: project, latest: project.files, writing: false }).current;

  async function write(): Promise<void> {
    kept.writing = true;
    while (kept.saved.files !== kept.latest) kept.saved = await saveProject(kept.saved, kept.latest);

    kept.writing = false;
    setStored(!isUnstored(project.id));
  }

  function change(changed: (files: Folder) => Folder): void {
    setFiles((kept.latest = changed(kept.latest)));
    if (!kept.writing) void write();
  }

  useEffect(() => {
    const warn = (event: Event) => (kept.writing || isUnstored(project.id)) && event.preventDefault();

    addEventListener('beforeunload', warn);

    return () => removeEventListener('beforeunload', warn);
  }, []);

  return { files, change, stored };
}
