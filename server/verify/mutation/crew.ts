/** A crew at a ground frame, for engines that have no timetable to send them there. Each move obeys the locking. */

import { NONE } from '../../../shared/layout.ts';
import type { Setting } from '../../plan/tables.ts';
import { book } from '../../railway/interlocking/availability.ts';
import { lockRoute } from '../../railway/interlocking/route-setting.ts';
import { isObstacle } from '../../railway/interlocking/swinging-overlap.ts';
import { obstacleTo, restoreFrame, takeFrame } from '../../railway/lineside/ground-frames.ts';
import type { Stage } from './stage.ts';

export function throwOnTheGround(stage: Stage, { points: index, lie }: Setting): void {
  const { railway } = stage;
  const points = railway.layout.points[index].id;
  const frame = railway.state.points[index];
  if (frame.called === lie) return;

  if (lie === 'R') {
    const isReleased = stage.give({ kind: 'release-ground-frame', points, on: true });

    if (isReleased && !obstacleTo(railway, { step: 'points', route: NONE, points: index }))
      stage.byHand(() => takeFrame(railway, index));
  } else {
    // First the points go back, and then the release.
    stage.byHand(() => restoreFrame(railway, index));
    stage.waitForPoints();
    stage.byHand(() => restoreFrame(railway, index));
    stage.give({ kind: 'release-ground-frame', points, on: false });
  }
}

/** Says whether the route was set. */
export function clearFromTheGround(stage: Stage, route: number): boolean {
  const { railway } = stage;
  const frames = railway.wiring.lineside.framesOf[route];

  for (const points of frames) throwOnTheGround(stage, { points, lie: 'R' });
  stage.waitForPoints();

  const booking = book(railway, route);
  if (isObstacle(booking) || obstacleTo(railway, { step: 'signal', route, points: frames[0] })) return false;

  stage.byHand(() => lockRoute(railway, booking));

  return true;
}
