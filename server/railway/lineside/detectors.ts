/** Hot axle box detectors. Each alarm names its train, and shows until that has been seen to. */

import { positionOn } from '../../../shared/courses.ts';
import type { Marker } from '../../../shared/layout.ts';
import { boxOver } from '../calls/speech.ts';
import { soundAlarm } from '../equipment/alarms.ts';
import { headcodeOf, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Alarm, Train } from '../state.ts';

const trainOf = ({ about }: Alarm): string | undefined => (about?.kind === 'train' ? about.id : undefined);

export const hasSetOffDetector = ({ state }: Railway, { id, hotBox }: Train): boolean =>
  hotBox && state.alarms.some((alarm) => trainOf(alarm) === id);

/** It sounds in the box that can stop the train. */
export function passDetector(railway: Railway, train: Train, { course, offset }: Marker): void {
  if (!train.hotBox || hasSetOffDetector(railway, train)) return;

  const kilometres = (positionOn(railway.layout, course, offset) / 1000).toFixed(1);
  const text = `Hot axle box on ${headcodeOf(railway, train)}, detected at ${kilometres} km. Stop it, and have it examined.`;

  soundAlarm(railway, boxOver(railway, train), { kind: 'train', id: train.id }, text, [trainThing(train)]);
}

/** However the train came to be put right, or to leave the railway. */
export function resetDetectors({ state, trainById }: Railway): void {
  const isOver = (alarm: Alarm) => trainOf(alarm) !== undefined && !trainById.get(trainOf(alarm)!)?.hotBox;

  if (state.alarms.some(isOver)) state.alarms = state.alarms.filter((alarm) => !isOver(alarm));
}
