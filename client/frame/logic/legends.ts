/** What is written on an instrument's face at each position of its needle. */

import type { Needle } from '../../../shared/frames.ts';

export type Legend = Record<Needle, string>;

export const BLOCK_LEGEND: Legend = {
  normal: 'Normal',
  'line-clear': 'Line Clear',
  'train-on-line': 'Train on Line',
};

export const TOKENLESS_LEGEND: Legend = {
  normal: 'Normal',
  'line-clear': 'Train Accepted',
  'train-on-line': 'Train in Section',
};
