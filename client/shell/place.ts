/** Where a player is. */

import type { Chart } from '../../shared/chart.ts';
import { NONE } from '../../shared/layout.ts';
import type { LiveSession } from '../net/live-session.ts';
import type { Watching } from './memory.ts';

/** `box` is NONE for someone who only watches the panel. */
export type Place =
  | { kind: 'panel'; box: number }
  | { kind: 'frame'; box: number; readOnly: boolean }
  | { kind: 'lineside' }
  | { kind: 'cab'; train: string; readOnly: boolean };

/** Where somebody stands in a box: at its lever frame, or else at its panel. */
export const placeInBox = ({ layout }: Chart, box: number, readOnly: boolean): Place =>
  layout.boxes[box].kind === 'frame' ? { kind: 'frame', box, readOnly } : { kind: 'panel', box };

/** Where a spectator starts. A railway with no panel at all is best met at the lineside. */
export const firstSight = ({ layout }: Chart): Watching =>
  layout.boxes.some(({ kind }) => kind === 'panel') ? { kind: 'panel' } : { kind: 'lineside' };

/** Undefined while they have yet to choose, or their train has gone. */
export function placeOf(session: LiveSession, watching: Watching | undefined): Place | undefined {
  const { post, chart, observed } = session;
  const boxWith = (id: string) => chart.layout.boxes.findIndex((box) => box.id === id);

  if (post?.kind === 'box') return placeInBox(chart, boxWith(post.id), false);
  if (post?.kind === 'train') return { kind: 'cab', train: post.id, readOnly: false };
  if (watching?.kind === 'panel') return { kind: 'panel', box: NONE };
  if (watching?.kind === 'frame') return { kind: 'frame', box: boxWith(watching.box), readOnly: true };
  if (watching?.kind === 'lineside') return watching;

  return watching && observed.desk(watching.train) && { kind: 'cab', train: watching.train, readOnly: true };
}
