/** The lines of a train graph: where each working was booked to be, and where it was. */

import type { Chart } from '../../../shared/chart.ts';
import { headingOf, lengthOf, positionOn } from '../../../shared/courses.ts';
import { NONE, type Layout } from '../../../shared/layout.ts';
import { timeOf } from '../../../shared/recording/moments.ts';
import { Playhead } from '../../../shared/recording/playhead.ts';
import type { Pause, Recording } from '../../../shared/recording/recording.ts';
import { whereabouts } from '../../../shared/recording/whereabouts.ts';
import type { Stock } from '../../../shared/stock.ts';
import type { Call, Place, Working } from '../../../shared/timetable.ts';
import { seconds } from '../../../shared/units.ts';

const TICKS_BETWEEN_SAMPLES = seconds(5);
/** A recording of days is sampled more thinly. */
const MOST_SAMPLES = 6000;
/** Metres. A point that lies this near to the line between its neighbours is left out. */
const STRAIGHT = 3;

export interface Fix {
  /** Seconds after the first midnight. */
  time: number;
  /** Of the train's middle, on the plan. Its front would jump whenever it changed ends. */
  position: number;
}

/** By working. One that did not run has no fixes. */
export type Paths = Fix[][];

export interface Landmark {
  name: string;
  from: number;
  to: number;
}

export function landmarkOf(layout: Layout, { kind, index }: Place): Landmark {
  if (kind === 'station') {
    const { name, platforms } = layout.stations[index];
    const ends = platforms.flatMap((platform) => [
      layout.platforms[platform].from,
      layout.platforms[platform].to,
    ]);

    return { name, from: Math.min(...ends), to: Math.max(...ends) };
  }

  const course = layout.ends.findIndex((end) => end.kind === 'edge' && end.edge === index);
  const position = course === NONE ? 0 : positionOn(layout, course, lengthOf(layout, course));

  return { name: layout.edges[index].name, from: position, to: position };
}

export const extentOf = ({ lines }: Layout): { from: number; to: number } => ({
  from: Math.min(...lines.map((line) => line.from)),
  to: Math.max(...lines.map((line) => line.to)),
});

const middleOf = (front: number, course: number, { length }: Stock): number =>
  front + (headingOf(course) === 'right' ? -length : length) / 2;

export function bookedPaths(chart: Chart): Paths {
  return chart.timetable.workings.map((working) =>
    working.calls.flatMap((call, index) => {
      const position = bookedPosition(chart, working, call, index);

      return [...new Set([call.arrive, call.depart])]
        .filter((time) => time !== null)
        .map((time) => ({ time, position }));
    }),
  );
}

/** A train stands with its front at the stop mark for the way that it is going. */
function bookedPosition(
  { layout, timetable }: Chart,
  { calls, stock }: Working,
  call: Call,
  index: number,
): number {
  const here = landmarkOf(layout, call.place);
  const other = landmarkOf(layout, calls[index === 0 ? 1 : index - 1].place);
  const heading = other.from < here.from === index > 0 ? 'right' : 'left';
  const mark = layout.platforms[call.platform]?.marks.find(({ course }) => headingOf(course) === heading);

  if (mark)
    return middleOf(positionOn(layout, mark.course, mark.offset), mark.course, timetable.stock[stock]);

  return (here.from + here.to) / 2;
}

/** Plays the whole recording through, so it takes a while. */
export async function actualPaths(recording: Recording, pause?: Pause): Promise<Paths> {
  const { chart, firstTick, lastTick } = recording;
  const paths: Paths = chart.timetable.workings.map(() => []);
  const { from, to } = extentOf(chart.layout);
  const playhead = new Playhead(recording);
  const stride = Math.max(TICKS_BETWEEN_SAMPLES, Math.ceil((lastTick - firstTick) / MOST_SAMPLES));

  for (let wanted = firstTick; wanted < lastTick + stride; wanted += stride) {
    playhead.seek(wanted);

    const { tick, trains } = playhead.state;

    for (const sight of trains.values()) {
      const { position: front, course } = whereabouts(chart.layout, sight, tick);
      const position = Math.min(
        to,
        Math.max(from, middleOf(front, course, chart.timetable.stock[sight.stock])),
      );

      if (sight.working !== NONE) extend(paths[sight.working], { time: timeOf(recording, tick), position });
    }
    await pause?.((tick - firstTick) / Math.max(1, lastTick - firstTick));
  }

  return paths;
}

function extend(path: Fix[], next: Fix): void {
  const [before, last] = [path.at(-2), path.at(-1)];

  if (before && last) {
    const onLine =
      before.position +
      ((last.position - before.position) * (next.time - before.time)) / (last.time - before.time);

    if (Math.abs(onLine - next.position) < STRAIGHT) path.pop();
  }
  path.push(next);
}
