/** A terminal platform measures the room that is left in it, and the train that would be called on. */

import { headingOf, lengthOf, opposite, segmentOf } from '../../../shared/courses.ts';
import { NONE } from '../../../shared/layout.ts';
import type { Refusal } from '../../../shared/refusals.ts';
import { headcodeOf, refusal, routeThing, trainThing } from '../names.ts';
import type { Railway } from '../railway.ts';
import type { Train } from '../state.ts';
import { coverOf, distanceToBerth, stockOf } from '../trains/path.ts';

export interface Measurement {
  train: Train;
  length: number;
  room: number;
}

/** Undefined unless the route is a call-on to a buffer stop, with a train making for its signal. */
export function measure(railway: Railway, route: number): Measurement | undefined {
  const { layout, tables, state } = railway;
  const { class: kind, entrance, exit, courses } = tables.routes[route];
  if (kind !== 'call-on' || layout.exits[exit].kind !== 'buffer') return undefined;

  const [train] = state.trains
    .filter(({ berth }) => berth === layout.exitAt[layout.signals[entrance].course])
    .sort((a, b) => distanceToBerth(railway, a) - distanceToBerth(railway, b));

  return train && { train, length: stockOf(railway, train).length, room: roomAlong(railway, courses) };
}

/** From the platform's own starting signal, or else the last points, to the nearest vehicle or the buffers. */
function roomAlong({ layout, trainsOn }: Railway, courses: number[]): number {
  const behind = courses.map(opposite);
  const starter = behind.findLastIndex((course) => layout.signalAt[course] !== NONE);
  const start =
    starter === NONE ? behind.findLastIndex((course) => 'turnout' in layout.ends[course]) : starter;
  let room = 0;

  for (const course of courses.slice(Math.max(0, start))) {
    const length = lengthOf(layout, course);
    const gaps = trainsOn[segmentOf(course)].map((train) => {
      const { from, to } = coverOf(layout, train, segmentOf(course));

      return headingOf(course) === 'right' ? from : length - to;
    });

    room += Math.min(length, ...gaps);
    if (gaps.length > 0) break;
  }

  return room;
}

export const fits = ({ length, room }: Measurement): boolean => length <= room;

export function lackOfRoom(railway: Railway, route: number): Refusal | undefined {
  const measured = measure(railway, route);
  if (!measured || fits(measured)) return undefined;

  const { train, length, room } = measured;
  const text = `${headcodeOf(railway, train)} measures ${Math.ceil(length)} m, and only ${Math.floor(room)} m of the platform is left.`;

  return refusal('no-room', text, trainThing(train), routeThing(railway, route));
}
