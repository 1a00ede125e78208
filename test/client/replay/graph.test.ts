import { expect, test } from 'vitest';
import { actualPaths, bookedPaths, type Fix } from '../../../client/replay/graph/paths.ts';
import { timeOf } from '../../../shared/recording/moments.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { whereabouts } from '../../../shared/recording/whereabouts.ts';
import { seconds } from '../../../shared/units.ts';
import { Studio } from '../../server/recording/studio.ts';
import { twoBoxes } from '../../server/two-boxes/two-boxes.ts';

const TEN = 10 * 3600;

function positionAt(path: Fix[], time: number): number {
  const next = path.findIndex((fix) => fix.time >= time);
  const [from, to] = [path[next - 1], path[next]];

  return from.position + ((to.position - from.position) * (time - from.time)) / (to.time - from.time);
}

test('the booked line joins the calls, and the actual one passes where the train was', async () => {
  const studio = new Studio(twoBoxes);
  const sightings = [33, 71, 88].map((gap) => {
    const { tick, trains } = studio.run(seconds(gap)).state;

    return { tick, ...whereabouts(twoBoxes.layout, trains.get('2A01')!, tick) };
  });
  const recording = await openRecording(studio.run(seconds(30)).file());
  const { length } = twoBoxes.timetable.stock[twoBoxes.timetable.workings[0].stock];
  const [first, notYetRun] = await actualPaths(recording);

  expect(bookedPaths(recording.chart)[0]).toEqual([
    { time: TEN, position: 0 },
    { time: TEN + 8 * 60, position: 10_000 },
  ]);
  for (const { tick, position: front } of sightings)
    expect(Math.abs(positionAt(first, timeOf(recording, tick)) - (front - length / 2))).toBeLessThan(20);
  expect(notYetRun).toEqual([]);
});
