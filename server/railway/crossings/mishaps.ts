/** Failed barriers, smashed gates, and vehicles stuck on the rails. Once its driver has telephoned, a vehicle is an obstruction. */

import { crossingAt, linesOf } from '../../../shared/crossings.ts';
import { hazardId, type CrossingFault } from '../../../shared/faults.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Hazard } from '../../../shared/observed.ts';
import { seconds } from '../../../shared/units.ts';
import { boxPost, say } from '../calls/speech.ts';
import { headcodeOf, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { beginClosing, crossingName, crossingThing, enterPhase } from './locking.ts';
import { stuckLane, takeAway } from './road.ts';

/** How long a driver takes to get to the telephone. One who is shut in first expects to be let out. */
const TO_TELEPHONE = { stalled: seconds(15), caught: seconds(60) };

export function failCrossing(railway: Railway, index: number, fault: CrossingFault): void {
  const { layout, state } = railway;
  const { kind } = layout.crossings[index];
  const crossing = state.crossings[index];

  if (fault !== 'barriers') {
    crossing.fated = fault;
    return;
  }
  if (crossing.failed) return;

  putOutOfOrder(railway, index, kind === 'gated' ? 'gates have jammed' : 'barriers have failed');

  // Barriers are held up by power, and fall without it.
  if (kind !== 'gated') beginClosing(railway, index);
}

function putOutOfOrder(railway: Railway, index: number, how: string): void {
  const { layout, state } = railway;
  const text = `${crossingName(railway, index)}: its ${how}.`;

  Object.assign(state.crossings[index], { failed: true, clear: false });
  state.alarms.push({
    signal: NONE,
    crossing: index,
    box: layout.crossings[index].box,
    text,
    acknowledged: false,
  });
  railway.report('alarm', text, [crossingThing(railway, index)]);
}

/** Gates never stop of themselves in mid-swing. Their wreckage blocks the road, and frees no signal. */
const areSmashed = ({ layout, state }: Railway, index: number): boolean =>
  layout.crossings[index].kind === 'gated' && state.crossings[index].phase === 'halted';

/** Gates that are not across the road are across the line. The train goes on through them. */
export function smashGates(railway: Railway, index: number, train: Train): void {
  const { layout, state } = railway;
  const isInTheWay = layout.crossings[index].kind === 'gated' && state.crossings[index].phase !== 'closed';
  if (!isInTheWay || areSmashed(railway, index)) return;

  railway.report(
    'accident',
    `${headcodeOf(railway, train)} ran through the gates of ${crossingName(railway, index)}.`,
    [trainThing(train), crossingThing(railway, index)],
  );
  enterPhase(railway, index, 'halted');
  putOutOfOrder(railway, index, 'gates are smashed');
}

export function mendCrossing(railway: Railway, index: number): void {
  const { state } = railway;
  const crossing = state.crossings[index];

  if (areSmashed(railway, index)) beginClosing(railway, index);
  crossing.failed = false;
  crossing.fated = '';
  for (const lane of crossing.lanes) if (lane.stuck) takeAway(lane);
  forgetVehicle(railway, index);
  state.alarms = state.alarms.filter((alarm) => alarm.crossing !== index);
}

export function troublesAt(railway: Railway, index: number): (string | false | undefined)[] {
  const { layout, state } = railway;
  const crossing = state.crossings[index];
  const stuck = stuckLane(crossing)?.stuck;
  const gates = areSmashed(railway, index) ? 'gates smashed' : 'gates jammed';

  return [
    crossing.failed && (layout.crossings[index].kind === 'gated' ? gates : 'barriers failed'),
    stuck && `a road vehicle ${stuck} on it`,
    crossing.fated && `a road vehicle is to be ${crossing.fated} on it`,
  ];
}

/** Whether an obstruction is a vehicle on a crossing, and not a tree. */
export const isVehicle = ({ layout, state }: Railway, hazard: Hazard): boolean =>
  hazard.kind === 'obstruction' && (state.crossings[crossingAt(layout, hazard)]?.reported ?? false);

function obstructionsAt({ layout }: Railway, index: number): Hazard[] {
  const { position } = layout.crossings[index];

  return linesOf(layout, layout.crossings[index]).map((line) => {
    const id = hazardId(layout.lines[line].id, position);

    return { id, kind: 'obstruction', line, from: position, to: position, speed: 0 };
  });
}

export function seeToStuckVehicle(railway: Railway, index: number): void {
  const { layout, state } = railway;
  const crossing = state.crossings[index];
  const lane = stuckLane(crossing);
  if (!lane?.stuck) return;

  const missing = obstructionsAt(railway, index).filter(
    ({ id }) => !state.hazards.some((it) => it.id === id),
  );

  if (crossing.reported) {
    // Whoever has cleared one line of it has cleared them all.
    if (missing.length === 0) return;

    takeAway(lane);
    forgetVehicle(railway, index);
  } else if (state.tick - lane.enteredAt >= TO_TELEPHONE[lane.stuck]) {
    const plight = lane.stuck === 'stalled' ? 'has stalled on' : 'is shut in on';
    const words = `My car ${plight} ${crossingName(railway, index)}. Stop the trains!`;

    crossing.reported = true;
    state.hazards = [...state.hazards, ...missing];
    say(railway, 'A motorist', boxPost(railway, layout.crossings[index].box), words);
  }
}

/** Lifts the obstruction, if the vehicle that made it has gone. */
export function forgetVehicle(railway: Railway, index: number): void {
  const { state } = railway;
  const crossing = state.crossings[index];
  if (!crossing.reported || stuckLane(crossing)) return;

  const ids = obstructionsAt(railway, index).map(({ id }) => id);

  crossing.reported = false;
  state.hazards = state.hazards.filter(({ id }) => !ids.includes(id));
  state.revision++;
}
