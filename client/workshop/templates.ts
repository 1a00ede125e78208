/** The folders under `templates/`, each a small railway with comments that say how to go on. */

import type { Folder } from '../../shared/workshop.ts';

const TEXTS = import.meta.glob<string>('./templates/*/*', { query: '?raw', import: 'default', eager: true });

const filesOf = (id: string): Folder =>
  Object.fromEntries(
    Object.entries(TEXTS).flatMap(([path, text]) => {
      const [, , folder, file] = path.split('/');

      return folder === id ? [[file, text]] : [];
    }),
  );

/** `sketch` is an SVG path in a box of 200 by 60, and `platforms` another. */
export const TEMPLATES = [
  {
    title: 'One line',
    words: 'The least that runs, for you to build on.',
    files: filesOf('one-line'),
    sketch: 'M4 30h192',
    platforms: '',
  },
  {
    title: 'A through station',
    words: 'Double track, two platforms and a loop.',
    files: filesOf('station'),
    sketch: 'M4 30h192M4 46h192M50 30l16-16h68l16 16',
    platforms: 'M78 6h44M78 22h44M78 54h44',
  },
  {
    title: 'A terminus',
    words: 'Two platforms, where trains turn round.',
    files: filesOf('terminus'),
    sketch: 'M4 22h186M4 38h186M50 38l16-16M84 22l16 16M190 17v10M190 33v10',
    platforms: 'M130 30h56',
  },
  {
    title: 'Two signal boxes',
    words: 'Levers, semaphores and block bells.',
    files: filesOf('signal-boxes'),
    sketch: 'M4 34h192M4 48h192M40 24V13l9-7 9 7v11zM142 24V13l9-7 9 7v11z',
    platforms: '',
  },
  {
    title: 'A lone signal box',
    words: 'A goods loop, and king levers for the through trains.',
    files: filesOf('lone-box'),
    sketch: 'M4 34h192M4 48h192M80 34l12-12h66l12 12M36 24V13l9-7 9 7v11z',
    platforms: '',
  },
  {
    title: 'A goods yard',
    words: 'Shunt signals, a headshunt, and two branches that converge.',
    files: filesOf('goods-yard'),
    sketch: 'M4 34h192M40 34l12-12h60l12 12M30 8h74M62 8l14 14M110 46h42l12-12M110 56h26l10-10',
    platforms: '',
  },
  {
    title: 'Two Indian stations',
    words: 'Double distants, and a block instrument between panels.',
    files: filesOf('indian-stations'),
    sketch: 'M4 36h192',
    platforms: 'M28 26h36M136 26h36',
  },
  {
    title: 'A balloon loop',
    words: 'Trains come back the other way round.',
    files: filesOf('balloon-loop'),
    sketch: 'M4 18h168a14 14 0 0 1 0 28h-72L72 18',
    platforms: 'M112 54h44',
  },
];
