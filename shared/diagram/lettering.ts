/** How much room words take. There is no font here to measure, so this errs a little wide for bold Helvetica. */

import { rectAround, type Label, type LabelKind, type Point } from './diagram.ts';

const TYPE_SIZE: Record<LabelKind, number> = {
  signal: 0.48,
  track: 0.35,
  points: 0.37,
  overlap: 0.35,
  edge: 0.44,
  line: 0.35,
  station: 0.7,
  scenery: 0.4,
  box: 0.55,
};

function letterWidth(letter: string): number {
  if (/[ .,:'/()Iijl-]/.test(letter)) return 0.34;
  if (/[0-9]/.test(letter)) return 0.57;
  if (/[MWmw]/.test(letter)) return 0.95;
  if (/[a-z]/.test(letter)) return 0.62;

  return /[A-Z]/.test(letter) ? 0.75 : 1;
}

export const widthOf = (kind: LabelKind, text: string): number =>
  [...text].reduce((width, letter) => width + letterWidth(letter), 0) * TYPE_SIZE[kind];

export const labelAt = (centre: Point, kind: LabelKind, text: string, index: number): Label => ({
  ...rectAround(centre, widthOf(kind, text), TYPE_SIZE[kind]),
  kind,
  text,
  index,
});
