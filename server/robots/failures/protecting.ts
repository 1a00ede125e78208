/** Protecting an obstruction: stop what is coming by radio, put the signals back, and let the rest go on. */

import type { SignallerCommand } from '../../../shared/commands.ts';
import { lengthOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import { seconds } from '../../../shared/units.ts';
import { boxOver } from '../../railway/calls/speech.ts';
import { obstructionOn, offsetOn } from '../../railway/equipment/hazards.ts';
import { hasSetOffDetector } from '../../railway/lineside/detectors.ts';
import type { Railway } from '../../railway/railway.ts';
import { NEVER, type Train } from '../../railway/state.ts';
import type { Survey } from '../survey.ts';
import type { Prospect } from '../traffic.ts';

/** A train further off than this, in metres, will be stopped by the signals in the ordinary way. */
const TOO_NEAR = 4000;

/** How long a stop stands when the robot can see no reason for it, since a person may have had one. */
const BENEFIT_OF_DOUBT = seconds(60);

export function* protectLine(
  railway: Railway,
  survey: Survey,
  works: (box: number) => boolean,
): Generator<SignallerCommand> {
  const { layout, tables, state } = railway;
  const obstructed = state.hazards.some(({ kind }) => kind === 'obstruction');
  const runsFreely = (train: Train) => train.word.stoppedAt === NEVER && !hasSetOffDetector(railway, train);
  if (!obstructed && state.trains.every(runsFreely)) return;

  const threatened = survey.prospects.filter((it) => distanceToObstruction(railway, it) < TOO_NEAR);

  for (const prospect of survey.prospects) {
    const { train } = prospect;
    const { stoppedAt } = train.word;
    const box = boxOver(railway, train);
    const on = threatened.includes(prospect) || hasSetOffDetector(railway, train);
    const mayGo = train.speed === 0 && state.tick - stoppedAt >= BENEFIT_OF_DOUBT;

    if (works(box) && !train.loose && (stoppedAt === NEVER ? on : !on && mayGo))
      yield { kind: 'stop-trains', box: layout.boxes[box].id, train: train.id, on };
  }

  // A signal put back in front of a train that cannot stop for it would only add a SPAD.
  for (const [index, { id, type, box, semaphore, replacement }] of layout.signals.entries()) {
    const { route, replaced } = state.signals[index];
    if (route === NONE || semaphore || replaced || !works(box) || state.routes[route].phase !== 'set')
      continue;
    if ((type === 'auto' && !replacement) || !obstructionOn(railway, tables.routes[route].courses)) continue;
    if (threatened.some(({ train, routes }) => train.speed > 0 && routes.includes(route))) continue;

    yield type === 'auto'
      ? { kind: 'replace-signal', signal: id, on: true }
      : { kind: 'cancel-route', signal: id };
  }
}

/** Along the way that the train is signalled; Infinity if that is clear. */
function distanceToObstruction(
  { layout, tables, state }: Railway,
  { train, courses, routes }: Prospect,
): number {
  const barred = routes.find((route) => state.signals[tables.routes[route].entrance].replaced);
  let start = -train.head;

  for (const course of courses.slice(train.path.length - 1)) {
    if (barred !== undefined && course === tables.routes[barred].courses[0]) break;

    for (const hazard of state.hazards) {
      const offset = hazard.kind === 'obstruction' ? offsetOn(layout, course, hazard) : undefined;
      if (offset !== undefined && start + offset >= 0) return start + offset;
    }
    start += lengthOf(layout, course);
  }

  return Infinity;
}
