/** The trains that are booked past one box, and when. */

import { BELL_CODES, offerFor } from '../../../shared/bell-codes.ts';
import type { Chart } from '../../../shared/chart.ts';
import { positionOn, segmentOf } from '../../../shared/courses.ts';
import { NONE, type Layout, type Side } from '../../../shared/layout.ts';
import type { WorkingIndication } from '../../../shared/observed.ts';
import { placeName, type Call } from '../../../shared/timetable.ts';
import type { Session } from '../../net/session.ts';
import { tracksOf } from './box-plan.ts';

export interface Booking {
  working: number;
  headcode: string;
  /** The beats by which it is offered. */
  offer: string;
  journey: string;
  heading: Side;
  /** Booked if it `stops` here; otherwise reckoned from the times on either side. */
  time: number;
  stops: boolean;
  /** The exits that it makes for once it has left the section ahead. */
  beyond: number[];
}

export type TrainDue = Booking &
  Pick<WorkingIndication, 'status' | 'train' | 'late' | 'standing'> & {
    /** It stands at one of this box's signals, and could be authorised past. */
    held: boolean;
  };

const MOST_LISTED = 12;

function positionOf(layout: Layout, { place }: Call): number {
  if (place.kind === 'station') {
    const { from, to } = layout.platforms[layout.stations[place.index].platforms[0]];

    return (from + to) / 2;
  }

  const course = layout.ends.findIndex((end) => end.kind === 'edge' && end.edge === place.index);

  return positionOn(layout, course ^ 1, 0);
}

/** `isHere` tells whether a call is at the box's own station. */
function timeAt(layout: Layout, calls: Call[], position: number, isHere: (call: Call) => boolean) {
  const timed = calls
    .filter(({ arrive, depart }) => (arrive ?? depart) !== null)
    .map((call) => ({ ...call, at: positionOf(layout, call) }));
  const here = timed.find(isHere);
  if (here) return { time: (here.arrive ?? here.depart)!, stops: here.stops };

  const next = timed.findIndex(
    ({ at }, call) => call > 0 && (at - position) * (timed[call - 1].at - position) <= 0,
  );
  if (next === NONE) return { time: (timed.at(-1)!.depart ?? timed.at(-1)!.arrive)!, stops: false };

  const [from, to] = [timed[next - 1], timed[next]];
  const [left, arrives] = [(from.depart ?? from.arrive)!, (to.arrive ?? to.depart)!];

  return { time: left + ((arrives - left) * (position - from.at)) / (to.at - from.at || 1), stops: false };
}

/** In order of their times. */
export function bookingsAt(chart: Chart, box: number): Booking[] {
  const { layout, routes, timetable, bookedPaths } = chart;
  const isOurs = (signal: number) => signal !== NONE && layout.signals[signal].box === box;
  const limits = layout.signals
    .filter((signal) => signal.box === box && signal.type !== 'distant')
    .map(({ position }) => position);
  const tracks = tracksOf(chart, box);

  // A terminus lies beyond the box's last signal, though on its tracks.
  function isHere(call: Call): boolean {
    const at = positionOf(layout, call);
    const marks = layout.platforms[call.platform]?.marks ?? [];

    return (
      (at >= Math.min(...limits) && at <= Math.max(...limits)) ||
      marks.some(({ course }) => tracks.includes(layout.segments[segmentOf(course)].track))
    );
  }

  return timetable.workings
    .flatMap(({ headcode, calls, stock }, working): Booking[] => {
      const path = bookedPaths[working].map((route) => routes[route]);
      const last = path.findLastIndex(({ entrance }) => isOurs(entrance));
      if (last === NONE) return [];

      return [
        {
          working,
          headcode,
          offer: BELL_CODES[offerFor(headcode, timetable.stock[stock].passenger)].beats,
          journey: `${placeName(layout, calls[0])} to ${placeName(layout, calls.at(-1)!)}`,
          heading: layout.signals[path[last].entrance].facing,
          beyond: path.slice(last + 1).map(({ exit }) => exit),
          ...timeAt(layout, calls, layout.boxes[box].position, isHere),
        },
      ];
    })
    .sort((one, other) => one.time - other.time);
}

/** Those that have yet to get clear of the box, the soonest first. */
export function trainsDue(
  { chart: { layout }, observed }: Session,
  box: number,
  bookings: Booking[],
): TrainDue[] {
  return bookings
    .flatMap((booking) => {
      const { status, train, late, standing, held, berth } = observed.workings[booking.working];
      const gone = status === 'finished' || booking.beyond.includes(berth);
      const ours = layout.signals[layout.exits[berth]?.signal]?.box === box;

      return gone ? [] : [{ ...booking, status, train, late, standing, held: held && ours }];
    })
    .slice(0, MOST_LISTED);
}
