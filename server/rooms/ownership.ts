/** What games need from a cluster. A server whose store is its own has none of this. */

import type { Lease } from '../store/leases.ts';
import type { SavedCopy } from '../store/save-format.ts';
import type { GameRoom } from './game-room.ts';

export interface Ownership {
  /** False while this process cannot renew its leases. */
  readonly inTouch: boolean;
  /** Whether there may be other processes, which carry on the games of one that stops. */
  readonly handsOver: boolean;
  /** It rejects with `LeaseLost`, with the work not begun, if another process has one of the leases. */
  whileOwning<Result>(leases: Lease[], work: () => Promise<Result>): Promise<Result>;
  /** Keeps a room's leases, and closes it if one is lost. Returns a function that lets them go. */
  adopt(room: GameRoom): () => void;
}

/** A class comes first, and all its copies run where it does. */
export const leasesOf = (code: string, copy?: SavedCopy): Lease[] => [
  ...(copy ? [{ kind: 'class', code: copy.class } as const] : []),
  { kind: 'game', code },
];
