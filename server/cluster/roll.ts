/** Reports this process to the store every second, and knows which others are there. */

import { log } from '../operations/log.ts';
import { LEASE_MS, type Process, type Processes } from '../store/processes.ts';

const REPORT_EVERY_MS = 1000;
/** Counted in reports, not time, so that a busy process does not take its own delay for the store's. */
const MOST_OVERDUE = 2;
/** After a break in its own reports, a process gives the others this long to make theirs. */
const GRACE_MS = LEASE_MS / 2;

export class Roll {
  /** False while its reports are not getting through. */
  inTouch = true;
  /** With those that have lately died. */
  others: (Process & { alive: boolean })[] = [];

  private timer: NodeJS.Timeout | undefined;
  private reporting: Promise<void> | undefined;
  private overdue = 0;
  private reportedAt = performance.now();
  private backAt = -Infinity;

  constructor(
    readonly self: Process,
    private readonly processes: Processes,
  ) {}

  /** While the store is away, everyone's leases run out. That is no reason to take them. */
  get believesDeaths(): boolean {
    const now = performance.now();

    return now - this.reportedAt < GRACE_MS && now - this.backAt >= GRACE_MS;
  }

  /** `reported` is called after each report that gets through. */
  async join(reported: () => void): Promise<void> {
    await this.processes.forgetLongDead();
    await this.processes.report(this.self);
    await this.read();
    this.reportedAt = performance.now();

    this.timer = setInterval(() => {
      if (this.reporting)
        return void (++this.overdue >= MOST_OVERDUE && this.loseTouch('it does not answer'));

      this.overdue = 0;
      this.reporting = this.report()
        .then(reported)
        .catch((error: unknown) => this.loseTouch(error))
        .finally(() => (this.reporting = undefined));
    }, REPORT_EVERY_MS);
  }

  async read(): Promise<void> {
    this.others = (await this.processes.list()).filter(({ id }) => id !== this.self.id);
  }

  async leave(): Promise<void> {
    clearInterval(this.timer);
    // If the store is away, the leases run out by themselves.
    if (!this.inTouch) return;

    await this.reporting;
    await this.processes.leave(this.self.id).catch((error: unknown) => this.loseTouch(error));
  }

  private async report(): Promise<void> {
    await this.processes.report(this.self);

    const now = performance.now();

    if (now - this.reportedAt >= GRACE_MS) this.backAt = now;
    this.reportedAt = now;

    await this.read();
    if (!this.inTouch) log.warn('PostgreSQL is back');
    this.inTouch = true;
  }

  private loseTouch(err: unknown): void {
    if (this.inTouch) log.error({ err }, 'PostgreSQL cannot be reached, so games are paused');
    this.inTouch = false;
  }
}
