/** Things wrong with the line itself: an obstruction, or a temporary speed limit. */

import { headingOf, lengthOf, segmentOf } from '../../../shared/courses.ts';
import { hazardId, type Fault } from '../../../shared/faults.ts';
import type { Layout } from '../../../shared/layout.ts';
import type { Hazard } from '../../../shared/observed.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { boxNear, boxPost, say } from '../calls/speech.ts';
import { isVehicle } from '../crossings/mishaps.ts';
import { refusal, unknown } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { wreck } from '../trains/accidents.ts';
import { coverOf, lowestLimit } from '../trains/path.ts';

const MOST_HAZARDS = 50;

export function placeHazard(railway: Railway, fault: Extract<Fault, { line: string }>): Refusal | undefined {
  const { layout, state } = railway;
  const line = layout.lines.findIndex(({ id }) => id === fault.line);
  const { from, to, speed } =
    fault.kind === 'obstruction' ? { from: fault.at, to: fault.at, speed: 0 } : fault;
  const hazard: Hazard = { id: hazardId(fault.line, from), kind: fault.kind, line, from, to, speed };
  const others = state.hazards.filter(({ id }) => id !== hazard.id);

  if (line < 0) return unknown('line', fault.line);
  if (others.length >= MOST_HAZARDS)
    return refusal('not-fitted', `There are already ${MOST_HAZARDS} obstructions and restrictions.`);
  if (fault.kind === 'obstruction' && state.trains.some((train) => isOver(layout, train, hazard)))
    return refusal('track-occupied', 'A train is standing or passing just there.');

  // A new list, so that whatever was worked out from the old one can tell.
  state.hazards = [...others, hazard];
  state.revision++;

  if (fault.kind === 'obstruction') {
    const words = `A tree is down across the ${fault.line} line, ${placeOf(layout, hazard)}.`;
    say(railway, 'A passer-by', boxPost(railway, boxNear(railway, from)), words);
  }

  return undefined;
}

export function liftHazard(railway: Railway, id: string): Refusal | undefined {
  const { state } = railway;
  if (!state.hazards.some((it) => it.id === id)) return unknown('obstruction or restriction at', id);

  state.hazards = state.hazards.filter((it) => it.id !== id);
  state.revision++;
  for (const train of state.trains) meetHazards(railway, train, 0);

  return undefined;
}

/** Such as "400 m from signal 12". */
export function placeOf(layout: Layout, { line, from }: Hazard): string {
  const distance = ({ position }: { position: number }) => Math.round(Math.abs(position - from) / 10) * 10;
  const [nearest] = layout.signals.filter((it) => it.line === line).sort((a, b) => distance(a) - distance(b));

  return nearest ? `${distance(nearest)} m from signal ${nearest.id}` : `at ${Math.round(from)} m`;
}

/** How far into a course the hazard begins; undefined if it is not on it. */
export function offsetOn(layout: Layout, course: number, hazard: Hazard): number | undefined {
  const { line, link, from, to } = layout.segments[segmentOf(course)];
  if (link || line !== hazard.line || hazard.to < from || hazard.from > to) return undefined;

  const offset = headingOf(course) === 'right' ? hazard.from - from : to - hazard.to;

  return Math.min(Math.max(0, offset), lengthOf(layout, course));
}

export const obstructionOn = ({ layout, state }: Railway, courses: readonly number[]): Hazard | undefined =>
  state.hazards.find(
    (it) => it.kind === 'obstruction' && courses.some((course) => offsetOn(layout, course, it) !== undefined),
  );

function isOver(layout: Layout, train: Train, hazard: Hazard): boolean {
  return train.path.some((course) => {
    const { from } = layout.segments[segmentOf(course)];
    const cover = offsetOn(layout, course, hazard) !== undefined && coverOf(layout, train, segmentOf(course));

    return cover && from + cover.from <= hazard.to && from + cover.to >= hazard.from;
  });
}

/** No train is shorter than it moves in a tick, so none can jump an obstruction. */
export function meetHazards(railway: Railway, train: Train, speed = train.speed): void {
  train.limit = lowestLimit(railway, train);

  for (const hazard of railway.state.hazards) {
    if (!isOver(railway.layout, train, hazard)) continue;

    if (hazard.kind === 'restriction') train.limit = Math.min(train.limit, hazard.speed);
    else if (speed > 0 && !isVehicle(railway, hazard)) wreck(railway, train, 'ran into a fallen tree');
  }
}
