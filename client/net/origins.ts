/** Where the server is. In a cluster with no load balancer, any of its processes will do when one stops answering. */

import { OTHERS_HEADER } from '../../shared/cluster.ts';

export class Origins {
  private readonly known: string[];
  private onSeveral!: () => void;
  /** Resolves if ever it learns that there is more than one. */
  readonly several = new Promise<void>((resolve) => (this.onSeveral = resolve));

  constructor(public current: string) {
    this.known = [current];
  }

  learnFrom({ headers }: Response): void {
    for (const origin of headers.get(OTHERS_HEADER)?.split(',') ?? [])
      if (!this.known.includes(origin)) this.known.push(origin);
    if (this.known.length > 1) this.onSeveral();
  }

  /** Several requests may fail together, and only the first moves on. */
  giveUpOn(origin: string): void {
    if (origin === this.current)
      this.current = this.known[(this.known.indexOf(origin) + 1) % this.known.length];
  }
}
