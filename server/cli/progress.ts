/** One line on standard error that shows long work going on. Anything but a terminal gets nothing. */

const MILLISECONDS_BETWEEN = 100;
const WIPE_LINE = '\r\x1b[K';

export class Progress {
  private shownAt = -Infinity;

  /** `describe` is called only when it is time to show something. */
  show(describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() - this.shownAt < MILLISECONDS_BETWEEN) return;

    this.shownAt = performance.now();
    process.stderr.write(WIPE_LINE + describe());
  }

  finish(): void {
    if (process.stderr.isTTY) process.stderr.write(WIPE_LINE);
  }
}
