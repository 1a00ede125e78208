import { useEffect, useState } from 'preact/hooks';
import type { ExerciseCheck } from '../../../shared/classes.ts';
import { classes } from '../../shell/address.ts';
import type { Draft } from './draft.ts';

const CHECK_AFTER_MS = 350;

interface Checked extends ExerciseCheck {
  /** The draft that was checked, which may since have been changed. */
  of: Draft;
}

/** What the server makes of the draft, asked whenever the typing stops. */
export function useCheck(railway: string, draft: Draft): Checked | undefined {
  const [checked, setChecked] = useState<Checked>();

  useEffect(() => {
    let wanted = true;

    async function check() {
      const answer = await classes
        .check(railway, draft.text)
        .catch(({ message }: Error) => ({ errors: [{ line: 0, message }], warnings: [] }));

      if (wanted) setChecked({ ...answer, of: draft });
    }

    const timer = setTimeout(() => void check(), CHECK_AFTER_MS);

    return () => {
      wanted = false;
      clearTimeout(timer);
    };
  }, [railway, draft]);

  return checked;
}
