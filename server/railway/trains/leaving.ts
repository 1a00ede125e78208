/** Trains leave at an edge, for the depot, or by the host's hand. */

import { lengthOf, segmentOf } from '../../../shared/courses.ts';
import { insertCodes } from '../describer/insertion.ts';
import { vacate } from '../equipment/tracks.ts';
import { headcodeOf, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';

export const hasLeftTheMap = ({ layout }: Railway, { path, tail }: Train): boolean =>
  path.length === 1 && tail > lengthOf(layout, path[0]);

export function leaveAtEdge(railway: Railway, train: Train): void {
  const { layout, state } = railway;
  const end = layout.ends[train.path[0]];
  const left = `${headcodeOf(railway, train)} has left for ${end.kind === 'edge' ? layout.edges[end.edge].name : 'elsewhere'}`;

  if (state.workings[train.working].completed)
    railway.report('train-finished', `${left}.`, [trainThing(train)]);
  else
    railway.report('train-misrouted', `${left}, which is not where it was booked to go.`, [
      trainThing(train),
    ]);

  takeOffRailway(railway, train);
}

export function removeByHost(railway: Railway, train: Train): undefined {
  railway.report('train-removed', `${headcodeOf(railway, train)} has been removed.`, [trainThing(train)]);
  takeOffRailway(railway, train);
}

/** Any workings that it was to form are cancelled with it. */
export function takeOffRailway(railway: Railway, train: Train): void {
  const ended = new Set(train.loose ? [] : [train.working]);

  for (const working of ended) {
    railway.state.workings[working].status = 'finished';
    for (const next of railway.timetable.workings[working].forms) ended.add(next.working);
  }

  lift(railway, train);
}

/** Takes its vehicles off the tracks, and leaves its working be. */
export function lift(railway: Railway, train: Train): void {
  const { state } = railway;

  for (const course of train.path) vacate(railway, segmentOf(course), train);

  state.trains.splice(state.trains.indexOf(train), 1);
  insertCodes(railway, train.berth);
  state.revision++;
  railway.trainById.delete(train.id);
}
