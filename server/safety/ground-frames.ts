/** Ground frames: their points stay normal until released, and no signal reads straight over them while they are. */

import { isOff } from '../../shared/aspects.ts';
import { segmentOf } from '../../shared/courses.ts';
import { frameName, isReleased } from '../../shared/lineside.ts';
import { pointsThing } from '../railway/names.ts';
import { endanger, holderOf, report, type Watch } from './watch.ts';

export function judgeGroundFrames(watch: Watch, frames: number[]): void {
  const { layout, state, changed } = watch.railway;

  for (const points of frames) if (isReleased(state.points[points].release)) judgeSignalsOver(watch, points);

  for (let at = 0; at < changed.points.size; at++) {
    const points = changed.points.at(at);
    const { lie, release, damaged } = state.points[points];

    if (frames.includes(points) && lie === 'R' && !isReleased(release) && !damaged) {
      const text = `the points of ${frameName(layout.points[points])} were reversed with no release`;

      report(watch, { kind: 'locking', text, things: [pointsThing(watch.railway, points)] });
    }
  }
}

function judgeSignalsOver(watch: Watch, points: number): void {
  const { layout, state } = watch.railway;
  const straight = layout.points[points].turnouts.map((turnout) =>
    segmentOf(layout.turnouts[turnout].normal),
  );

  for (const authority of watch.register.state.authorities) {
    const { stage, signal, courses } = authority;
    const isOffered = stage === 'offered' && signal in state.signals && isOff(state.signals[signal].aspect);
    if (!isOffered || !courses.some((course) => straight.includes(segmentOf(course)))) continue;

    const text = `${holderOf(watch, authority).name} is off while ${frameName(layout.points[points])} is released`;

    endanger(watch, authority, { kind: 'locking', text, things: [pointsThing(watch.railway, points)] });
  }
}
