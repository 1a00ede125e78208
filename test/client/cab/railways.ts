/** Small railways for the cab's tests. */

import { plainLine, terminus } from '../../server/layouts.ts';
import { compiled } from '../../server/plan/compiled.ts';

export const joining = compiled(
  terminus,
  `
2A01,suburban,Town,,,10:00,
2A01,,Quay,1,10:04,,2B03
2A02,suburban,Town,,,10:04,
2A02,,Quay,1,10:09,,2B03
2B03,suburban+suburban,Quay,1,,10:15,
2B03,,Town,,10:19,,`,
);

export const dividing = compiled(
  terminus,
  `
2A01,suburban+suburban,Town,,,10:00,
2A01,,Quay,1,10:04,,2B03 2B02
2B02,suburban,Quay,1,,10:08,
2B02,,Town,,10:12,,
2B03,suburban,Quay,1,,10:14,
2B03,,Town,,10:18,,`,
);

export const runningRound = compiled(
  terminus,
  `
1A01,locomotive+coaches,Town,,,10:00,
1A01,,Quay,1,10:04,,0A01 1B02
0A01,locomotive,Quay,1,,10:06,
0A01,,Stops,1,10:08,10:09,
0A01,,Neck,1,10:12,10:13,
0A01,,Quay,1,10:15,,1B02
1B02,locomotive+coaches,Quay,1,,10:22,
1B02,,Town,,10:26,,`,
);

/**
 * Two stations and a restriction, with TPWS. S1 is automatic, and S2 is a controlled signal beyond Beck.
 *
 *   [ Ash ] --- S1 --- [ Beck ] S2 --- 20 mph ---
 */
export const twoStations = compiled(
  plainLine(['type: auto', 'type: main'], {
    line: 'restrictions: { 3200..3500: 20 mph },',
    more: `aspects: 3
tpws: true
stations:
  Ash: { platforms: { 1: main@300..450 } }
  Beck: { platforms: { 1: main@1800..1950 } }`,
  }),
  `
2C01,suburban,Ash,1,,10:00,
2C01,,Beck,1,10:02,10:03,
2C01,,East,,10:06,,`,
);
