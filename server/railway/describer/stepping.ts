/** Steps descriptions from berth to berth, by what the tracks and treadles report and the routes that are set. */

import { UNDESCRIBED } from '../../../shared/describer.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Route } from '../../plan/tables.ts';
import { writeUp } from '../boxes/register.ts';
import { hasPower } from '../equipment/power.ts';
import { isOccupied } from '../interlocking/route-state.ts';
import { headcodeOf } from '../names.ts';
import type { Railway } from '../railway.ts';
import { fillBerth } from './berths.ts';

/** Whether the first track's going occupied tells that a train has passed the signal. If not, the treadle does. */
const stepsByTrack = ({ berth, sections: [{ track }], provedTracks }: Route): boolean =>
  berth !== NONE && track !== berth && provedTracks.includes(track);

/** The track has just gone occupied. A power break drops every track, and steps nothing. */
export function stepByTrack(railway: Railway, track: number): void {
  const { tables, state, wiring } = railway;
  if (!hasPower(state)) return;

  for (const index of wiring.routesByTrack[track]) {
    const route = tables.routes[index];
    if (route.sections[0]?.track !== track || state.signals[route.entrance]?.route !== index) continue;

    const byHand = railway.layout.signals[route.entrance].semaphore;
    if (!byHand && stepsByTrack(route) && isOccupied(state, route.berth)) step(railway, route);
  }
}

export function stepByTreadle(railway: Railway, signal: number): void {
  const { tables, state } = railway;
  const index = state.signals[signal].route;

  if (index !== NONE && hasPower(state) && !stepsByTrack(tables.routes[index]))
    step(railway, tables.routes[index]);
}

function step(railway: Railway, route: Route): void {
  const { layout, state } = railway;
  const from = layout.exitAt[layout.signals[route.entrance].course];
  const [code = UNDESCRIBED, ...behind] = state.berths[from];
  const ahead = state.berths[route.exit];

  // Whatever is described on a line that shows no train has been left behind, and is written over.
  const mayHoldTrain = route.sections.some(
    ({ track }, at) => track === NONE || ((at > 0 || !stepsByTrack(route)) && isOccupied(state, track)),
  );
  const kept = mayHoldTrain ? ahead : [];

  // A track that bobs under one train must not describe a second.
  if (code === UNDESCRIBED && ahead.length > 0) return fillBerth(railway, from, behind);

  fillBerth(railway, route.exit, kept.includes(code) ? kept : [...kept, code]);
  fillBerth(railway, from, behind);
  if (route.class !== 'shunt' && layout.signals[route.entrance].type !== 'auto')
    notePassing(railway, route.entrance, code);
}

function notePassing(railway: Railway, signal: number, code: string): void {
  const { id, box } = railway.layout.signals[signal];

  writeUp(railway, box, { remark: `${code} passed ${id}`, late: Math.round(latenessOf(railway, code)) });
}

/** By the timetable of the working that the code stands for. It is at least as late as a time that it has yet to keep. */
function latenessOf(railway: Railway, code: string): number {
  const { timetable, state } = railway;
  const train = state.trains.find((it) => headcodeOf(railway, it) === code);
  if (!train) return 0;

  const { late, call } = state.workings[train.working];
  const next = timetable.workings[train.working].calls.at(call)?.[train.stop ? 'depart' : 'arrive'];

  return Math.max(late, railway.time - (next ?? Infinity));
}
