/** Small railways with the kinds of block working that no shipped map has. */

import { compiled } from '../plan/compiled.ts';
import { SINGLE_LINE, THREE_BOXES } from '../railway/boxes/frames.ts';

export const FRAME_RAILWAYS = {
  'three-position block': compiled(`${THREE_BOXES}
sections:
  - { between: [ashby, birch], working: absolute }
  - { between: [birch, crane], working: absolute }`),
  'a single line': compiled(SINGLE_LINE),
  'a double line with no controls': compiled(`${THREE_BOXES}\nblock-controls: []`),
  'a single line with no controls': compiled(`${SINGLE_LINE}\nblock-controls: []`),
};
