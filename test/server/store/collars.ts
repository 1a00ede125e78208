/** Collars go on one by one, and then come off, so the railway itself shows how many commands it has had. */

import type { GameState } from '../../../shared/game-state.ts';
import { signalIndex } from '../two-boxes/two-boxes.ts';

const SIGNALS = ['1', '5', '3'];

export const nthCommand = (count: number) =>
  ({
    kind: 'collar-signal',
    signal: SIGNALS[count % SIGNALS.length],
    on: Math.floor(count / SIGNALS.length) % 2 === 0,
  }) as const;

export const collarsAfter = (count: number) =>
  SIGNALS.map((_, place) => Math.ceil((count - place) / SIGNALS.length) % 2 === 1);

export const collarsOn = ({ state }: { state: GameState }) =>
  SIGNALS.map((id) => state.signals[signalIndex(id)].collar);
