const LONGEST_WORK_MS = 40;

/** For long work to await as it goes: now and then it lets the page draw and answer. */
export function breathing(): () => Promise<void> {
  let since = performance.now();

  return async () => {
    if (performance.now() - since < LONGEST_WORK_MS) return;

    // A hidden tab holds a timer back for a second, but not a message.
    await new Promise((resolve) => {
      const { port1, port2 } = new MessageChannel();

      port1.onmessage = resolve;
      port2.postMessage(undefined);
    });
    since = performance.now();
  };
}
