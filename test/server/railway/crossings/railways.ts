/** Small railways with one crossing each, and a hand on its buttons. */

import { isOccupied } from '../../../../server/railway/crossings/road.ts';
import { signalBox } from '../signal-box.ts';

export const lineWith = (crossing: string, type = 'main') => `
lines:
  main:
    span: 0..8000
    direction: right
    speed: 60 mph
    tracks: { A: 0..2000, B: 2000..2200, C: 2200..4000, D: 4000..4300, E: 4300..6000, F: 6000..6200, G: 6200..8000 }
edges: { West: [main@0], East: [main@8000] }
signals:
  1: { at: main@2000, aspects: 3, type: auto }
  3: { at: main@4000, aspects: 3, type: ${type} }
  5: { at: main@6000, aspects: 3, type: auto }
crossings:
  Mill Lane: { ${crossing} }
`;

export const CCTV = lineWith('kind: cctv, at: 4200');
export const HALF_BARRIERS = lineWith('kind: half-barriers, at: 5000', 'auto, replacement: true');

export const GATED = `
practice: midland
lines:
  main:
    span: 0..8000
    direction: right
    speed: 60 mph
    tracks: { A: 0..3800, B: 3800..4000, C: 4000..4300, D: 4300..4600, E: 4600..8000 }
edges: { West: [main@0], East: [main@8000] }
signals:
  1: { at: main@3000, type: distant }
  3: { at: main@4000 }
  5: { at: main@4600 }
boxes:
  mill: { span: 0..8000, at: 4170 }
crossings:
  Mill Lane: { kind: gated, at: 4200 }
`;

export function crossingOn(map, options?) {
  const box = signalBox(map, options);
  const road = box.state.crossings[0];
  const press = (action) => box.give({ kind: 'crossing', crossing: 'Mill Lane', action });

  return {
    box,
    road,
    press,
    fail: (kind) => box.fail({ kind, crossing: 'Mill Lane' }),
    isOccupied: () => isOccupied(road, box.state.tick),
    lower() {
      press('picture-on');
      press('lower');
      box.until(() => road.phase === 'closed');
    },
  };
}
