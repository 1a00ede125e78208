import { useState } from 'preact/hooks';

/** For buttons that ask something of the server: whether one is at work, and why the last one failed. */
export function useAttempt() {
  const [busy, setBusy] = useState(false);
  const [trouble, setTrouble] = useState<string>();

  function attempt(work: () => Promise<unknown>): void {
    setBusy(true);
    setTrouble(undefined);
    work()
      .catch((error: Error) => setTrouble(error.message))
      .finally(() => setBusy(false));
  }

  return { busy, trouble, attempt };
}
