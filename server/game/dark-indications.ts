/** What a panel shows of a remote interlocking whose link has failed: its own keys and collars, and nothing else. */

import { NONE } from '../../shared/layout.ts';
import type { PointsIndication, SignalIndication } from '../../shared/observed.ts';

export const DARK_SIGNAL = {
  lamp: 'blank',
  route: NONE,
  used: false,
  auto: false,
  holding: false,
} satisfies Partial<SignalIndication>;

export const DARK_POINTS = {
  detected: '',
  called: 'N',
  locked: false,
  release: '',
} satisfies Partial<PointsIndication>;
