/** The trains in sight of a box, and what its signalman can tell of each as it goes by. */

import { placeOnTrain } from '../../scene/camera.ts';
import type { Place } from '../../scene/site/alignment.ts';
import type { Site } from '../../scene/site/site.ts';
import type { SeenTrain, Traffic } from '../../scene/traffic.ts';
import type { Passer } from './lookout.ts';

/** Metres. A line further off than this is another box's, and a tail lamp is remarked on for this far. */
const OWN_LINES = 45;
const TAIL_IN_VIEW = 400;

export type SeenPasser = Passer & { train: SeenTrain };

export function passersAt(site: Site, traffic: Traffic, eye: Place): SeenPasser[] {
  return [...traffic.trains.values()]
    .map((train) => {
      const at = { position: 0, across: 0, height: 0 };
      const way = placeOnTrain(site, train.motion, 0, at);
      const front = (at.position - eye.position) * way;

      return {
        train,
        way,
        front,
        across: at.across,
        length: train.stock.length,
        moving: train.motion.speed !== 0,
      };
    })
    .filter(({ across }) => Math.abs(across - eye.across) < OWN_LINES);
}

/** What is to be seen of a train, in words; or nothing until it has reached the box. */
export function remarkOn({ train: { sight, working }, front, length, moving }: SeenPasser): string {
  if (front < 0 || front - length > TAIL_IN_VIEW) return '';

  const smoke = sight.hotBox ? ' An axle box is smoking.' : '';
  if (front < length) return `${working.headcode} is ${moving ? 'passing' : 'standing outside'}.${smoke}`;

  return `${working.headcode} has gone by ${sight.tailLamp ? 'with its tail lamp' : 'with no tail lamp'}.${smoke}`;
}
