/** The leases that this process has. Each is kept for as long as a room or a request holds it. */

import { log } from '../operations/log.ts';
import { Queue } from '../rooms/queue.ts';
import type { Lease, Leases } from '../store/leases.ts';

/** It lets go of a lease. Calling it again does nothing. */
export type Release = () => void;

interface Holder {
  lost?: () => void;
}

const nameOf = ({ kind, code }: Lease): string => `${kind} ${code}`;

export class Tenancy {
  private readonly holders = new Map<string, Set<Holder>>();
  /** Taking, giving up and checking must not overtake one another. */
  private readonly queue = new Queue();
  private auditing = false;
  private closed = false;

  constructor(private readonly leases: Leases) {}

  /** Holds a lease that this process has already, without asking the store. Undefined if it has not. */
  share(lease: Lease, lost?: () => void): Release | undefined {
    const holders = this.holders.get(nameOf(lease));
    const holder = { lost };

    holders?.add(holder);

    return holders && (() => void holders.delete(holder));
  }

  /** Undefined if another process has it. */
  async take(lease: Lease, fromTheDead: boolean): Promise<Release | undefined> {
    return (
      this.share(lease) ??
      this.queue.run(async () => {
        const name = nameOf(lease);

        if (!this.closed && !this.holders.has(name) && (await this.leases.take(lease, fromTheDead)))
          this.holders.set(name, new Set());

        return this.share(lease);
      })
    );
  }

  /** Tells the holders of any that another process has taken, and gives up those that nothing holds. */
  audit(): void {
    if (this.auditing || this.closed) return;

    this.auditing = true;
    void this.queue
      .run(async () => this.reconcile(await this.leases.held()))
      .catch((err: unknown) => log.debug({ err }, 'Leases could not be checked'))
      .finally(() => (this.auditing = false));
  }

  /** No more are taken. */
  close(): void {
    this.closed = true;
  }

  private async reconcile(held: Lease[]): Promise<void> {
    const names = new Set(held.map(nameOf));

    for (const [name, holders] of this.holders) {
      if (names.has(name)) continue;

      log.warn({ lease: name }, 'Another process has taken over');
      this.holders.delete(name);
      for (const { lost } of holders) lost?.();
    }

    for (const lease of held) {
      if (this.holders.get(nameOf(lease))?.size) continue;

      this.holders.delete(nameOf(lease));
      await this.leases.giveUp(lease);
    }
  }
}
