/** Where a train is booked to be next, and how it stands to that place. */

import type { Chart } from '../../shared/chart.ts';
import { headingOf, lengthOf, positionOn, segmentOf } from '../../shared/courses.ts';
import { NONE, type Layout, type Platform } from '../../shared/layout.ts';
import type { Call, Place, Working } from '../../shared/timetable.ts';
import type { CourseSpot } from '../scene/motion.ts';
import { holds, middleOf } from '../scene/site/profile.ts';
import type { RoadAhead } from './road-ahead.ts';

export interface NextCall {
  call: Call;
  name: string;
  /** The platform that the train is at or heading into, else the booked one. */
  platform: Platform | undefined;
  /** To the stopping mark or the edge; negative when that is behind. */
  distance: number;
  /** Whether the front of the train is within one of the station's platforms. */
  alongside: boolean;
  /** Whether the place that it must run to next, from here, lies behind the driver. */
  wayOutIsBehind: boolean;
  /** Sidings, where no doors are worked. */
  yard: boolean;
  /** The working's last call. */
  final: boolean;
}

export const nameOf = (layout: Layout, { kind, index }: Place): string =>
  kind === 'edge' ? layout.edges[index].name : layout.stations[index].name;

/** The next booked stop from call number `from` on or, with none left, where the train leaves the map. */
export function nextCall(
  { layout }: Chart,
  { calls }: Working,
  from: number,
  front: CourseSpot,
  marksAhead: RoadAhead['marks'],
  arrived: boolean,
): NextCall {
  const stop = calls.findIndex((call, index) => index >= from && call.stops);
  const number = stop < 0 ? calls.length - 1 : stop;
  const call = calls[number];
  const position = positionOn(layout, front.course, front.offset);
  const distanceTo = (place: number) => (place - position) * (headingOf(front.course) === 'right' ? 1 : -1);

  const { line } = layout.segments[segmentOf(front.course)];
  const platforms = platformsAt(layout, call.place);
  const here = platforms.find((platform) => platform.line === line && holds(platform, position));
  const ahead = marksAhead.find((mark) => platforms.includes(layout.platforms[mark.platform]));
  const platform =
    here ??
    (ahead && layout.platforms[ahead.platform]) ??
    (call.platform === NONE ? undefined : layout.platforms[call.platform]);
  const mark = (platform ?? platforms[0])?.marks.find(
    ({ course }) => headingOf(course) === headingOf(front.course),
  );
  // After changing ends, the front of a train that has arrived may be off the end of the platform.
  const onward = here || arrived ? calls[number + 1] : call;

  return {
    call,
    name: nameOf(layout, call.place),
    platform,
    distance:
      ahead && !here
        ? ahead.distance
        : distanceTo(mark ? positionOn(layout, mark.course, mark.offset) : positionOf(layout, call.place)),
    alongside: here !== undefined,
    wayOutIsBehind: onward !== undefined && distanceTo(positionOf(layout, onward.place)) < 0,
    yard: call.place.kind === 'station' && layout.stations[call.place.index].yard,
    final: number === calls.length - 1,
  };
}

function platformsAt(layout: Layout, { kind, index }: Place): Platform[] {
  return kind === 'station'
    ? layout.stations[index].platforms.map((platform) => layout.platforms[platform])
    : [];
}

function positionOf(layout: Layout, place: Place): number {
  if (place.kind === 'station') return middleOf(platformsAt(layout, place)[0]);
  const course = layout.ends.findIndex((end) => end.kind === 'edge' && end.edge === place.index);

  return positionOn(layout, course, lengthOf(layout, course));
}
