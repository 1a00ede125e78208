import { useEffect, useRef, useState } from 'preact/hooks';
import type { Drawing, Folder, Preview } from '../../shared/workshop.ts';
import { requests } from './requests.ts';

const CHECK_AFTER_MS = 350;

export interface Checked extends Preview {
  /** The files that were checked, which may since have been changed. */
  of: Folder;
  /** The drawing is of an earlier text. */
  outdated: boolean;
  /** Why there is no answer, if there is none. */
  trouble?: string;
}

/** What the server makes of the files, asked whenever the typing stops, and one question at a time. */
export function usePreview(files: Folder): { checked: Checked | undefined; retry: () => void } {
  const [checked, setChecked] = useState<Checked>();
  const [tries, setTries] = useState(0);
  const asking = useRef<Promise<void>>(Promise.resolve());
  const lastGood = useRef<Drawing>(undefined);

  useEffect(() => {
    let wanted = true;

    async function check() {
      if (!wanted) return;

      const answer: Preview & { trouble?: string } = await requests
        .check(files)
        .catch(({ message }: Error) => ({ errors: [], warnings: [], playable: false, trouble: message }));

      lastGood.current = answer.drawing ?? lastGood.current;
      setChecked({ ...answer, drawing: lastGood.current, outdated: !answer.drawing, of: files });
    }

    const timer = setTimeout(
      () => void (asking.current = asking.current.then(check)),
      checked ? CHECK_AFTER_MS : 0,
    );

    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [files, tries]);

  return { checked, retry: () => setTries(tries + 1) };
}
