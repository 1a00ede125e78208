import { useEffect, useRef, useState } from 'preact/hooks';
import type { Following } from './requests.ts';

export interface JobProgress {
  stage: 'sending' | 'working';
  /** Undefined until there is something to measure. */
  done?: number;
}

/** Something that the server takes a while over, and that stops when its view goes. */
export function useLongJob() {
  const [progress, setProgress] = useState<JobProgress>();
  const [trouble, setTrouble] = useState<string>();
  const wanting = useRef<AbortController>(undefined);

  useEffect(() => () => wanting.current?.abort(), []);

  function begin(work: (following: Following) => Promise<void>): void {
    const { signal } = (wanting.current = new AbortController());

    setTrouble(undefined);
    setProgress({ stage: 'working' });
    work({ signal, onProgress: (stage, done) => setProgress({ stage, done: done < 1 ? done : undefined }) })
      .catch((error: Error) => setTrouble(error.message))
      .finally(() => setProgress(undefined));
  }

  return { progress, trouble, begin };
}
