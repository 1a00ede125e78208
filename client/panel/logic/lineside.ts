/** What the equipment out on the line has to tell a panel. */

import { NONE, type Layout } from '../../../shared/layout.ts';
import type { FrameRelease } from '../../../shared/lineside.ts';
import type { Observed } from '../../net/session.ts';

export interface LinesideLamps {
  /** The signals at which a train is ready to start, and those whose telephones are ringing. */
  ready: number[];
  telephones: number[];
  frames: { points: number; release: FrameRelease }[];
  /** The remote interlockings whose links are down. */
  dark: number[];
}

export function linesideLamps(layout: Layout, observed: Observed): LinesideLamps {
  const lamps: LinesideLamps = { ready: [], telephones: [], frames: [], dark: [] };

  for (const { readyAt, telephone } of Array.from(observed.workings)) {
    if (readyAt > NONE) lamps.ready.push(readyAt);
    if (telephone > NONE) lamps.telephones.push(telephone);
  }
  layout.points.forEach(({ workedBy }, points) => {
    if (workedBy !== 'box') lamps.frames.push({ points, release: observed.points[points].release });
  });
  lamps.dark = [...layout.remotes.keys()].filter((remote) => observed.remotes[remote]?.failed);

  return lamps;
}
