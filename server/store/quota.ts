/** Keeps the store within its size, by deleting what has gone longest untouched. */

import type { Database } from './tables.ts';

const DAY_MS = 24 * 60 * 60 * 1000;
/** Uploads may take this much of the quota, so that they cannot push out everyone's games. */
const UPLOADS_SHARE = 1 / 4;
const DELETED_AT_ONCE = 100;

export interface Limits {
  bytes: number;
  /** How long anything is kept after it was last added to. */
  days: number;
}

export class Quota {
  constructor(
    private readonly db: Database,
    readonly limits: Limits,
  ) {}

  get uploadBytes(): number {
    return Math.floor(this.limits.bytes * UPLOADS_SHARE);
  }

  /**
   * Deletes what is too old, and then the oldest until the rest fits, with room for an upload of `coming` bytes.
   * The `spared` recordings stay, so it resolves to false if they alone are too much.
   */
  async sweep(spared: readonly string[], coming = 0): Promise<boolean> {
    const kept = ['', ...spared];

    await this.db
      .deleteFrom('recordings')
      .where('saved_at', '<', Date.now() - this.limits.days * DAY_MS)
      .where('id', 'not in', kept)
      .execute();
    await this.trim([1], this.uploadBytes - coming, kept);

    return this.trim([0, 1], this.limits.bytes - coming, kept);
  }

  private async trim(uploaded: number[], mostBytes: number, kept: string[]): Promise<boolean> {
    const recordings = this.db.selectFrom('recordings').where('uploaded', 'in', uploaded);
    const { bytes } = await recordings
      .select(({ fn }) => fn.sum('stored_bytes').as('bytes'))
      .executeTakeFirstOrThrow();
    const oldest = recordings.select(['id', 'stored_bytes']).where('id', 'not in', kept).orderBy('saved_at');

    for (let excess = Number(bytes) - mostBytes; excess > 0;) {
      const doomed: string[] = [];

      for (const { id, stored_bytes } of await oldest.limit(DELETED_AT_ONCE).execute()) {
        if (excess > 0) doomed.push(id);
        excess -= stored_bytes;
      }
      if (doomed.length === 0) return false;

      await this.db.deleteFrom('recordings').where('id', 'in', doomed).execute();
    }

    return true;
  }
}
