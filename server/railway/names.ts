/** The railway's things, named for people. */

import { NONE, type Lie } from '../../shared/layout.ts';
import type { Refusal, RefusalKind, Thing } from '../../shared/refusals.ts';
import { TICKS_PER_SECOND } from '../../shared/units.ts';
import type { Railway } from './railway.ts';
import type { Train } from './state.ts';

export const signalThing = ({ layout }: Railway, signal: number): Thing => ({
  kind: 'signal',
  id: layout.signals[signal].id,
});
export const pointsThing = ({ layout }: Railway, points: number): Thing => ({
  kind: 'points',
  id: layout.points[points].id,
});
export const trackThing = ({ layout }: Railway, track: number): Thing => ({
  kind: 'track',
  id: layout.tracks[track].id,
});
export const routeThing = ({ tables }: Railway, route: number): Thing => ({
  kind: 'route',
  id: tables.routes[route].id,
});
export const boxThing = ({ layout }: Railway, box: number): Thing => ({
  kind: 'box',
  id: layout.boxes[box].id,
});
export const leverThing = ({ tables }: Railway, lever: number): Thing => ({
  kind: 'lever',
  id: String(tables.levers[lever].number),
});
export const trainThing = ({ id }: Train): Thing => ({ kind: 'train', id });

export const refusal = (kind: RefusalKind, text: string, ...things: Thing[]): Refusal => ({
  kind,
  text,
  things,
});

export const lieName = (lie: Lie): string => (lie === 'N' ? 'normal' : 'reverse');

export const headcodeOf = ({ timetable }: Railway, train: Train): string =>
  timetable.workings[train.working].headcode;

/** Such as "route 12A"; a train's way in from an edge has no name that a signaller would know. */
export function routeName({ layout, tables }: Railway, route: number): string {
  const { id, entrance, exit, block } = tables.routes[route];
  if (entrance === NONE && block !== NONE) return `the acceptance of a train to ${layout.exits[exit].id}`;

  return entrance === NONE ? `the way in to ${layout.exits[exit].id}` : `route ${id}`;
}

export const secondsUntil = ({ state }: Railway, tick: number): number =>
  Math.max(0, Math.ceil((tick - state.tick) / TICKS_PER_SECOND));

export const unknown = (what: string, id: string): Refusal =>
  refusal('unknown', `There ${what === 'points' ? 'are' : 'is'} no ${what} ${id} on this railway.`);
