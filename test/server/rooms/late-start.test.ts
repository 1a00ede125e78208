import { expect, test } from 'vitest';
import { remakeMap } from '../../../server/library/load-map.ts';
import { timeInDay } from '../../../server/plan/cut-timetable.ts';
import { seconds } from '../../../shared/units.ts';
import { apiFor, expectRefusal, premises, railwayOf } from '../store/premises.ts';
import { twoBoxes } from '../two-boxes/two-boxes.ts';
import { sitDown } from './table.ts';

const HOUR = 3600;

const { map: overMidnight } = remakeMap({
  ...twoBoxes.source,
  timetable: `train,stock,place,platform,arrive,depart
2A01,suburban,Upton,,,22:00
2A01,suburban,Downham,,22:08,
2A03,suburban,Upton,,,23:58
2A03,suburban,Downham,,00:06,
2A05,suburban,Upton,,,00:30
2A05,suburban,Downham,,00:38,
`,
});

test('a time of day is found in the timetable, on either side of midnight', () => {
  const times = [22, 0.5, 24.5, 12].map((hours) => timeInDay(overMidnight!.timetable, hours * HOUR));

  expect(times).toEqual([
    22 * HOUR,
    24.5 * HOUR,
    24.5 * HOUR,
    expect.stringContaining('22:00:00 to 00:38:00'),
  ]);
});

test('a game starts at the time chosen with its trains in place, and its save keeps that, whatever is served', async () => {
  const { start } = premises();
  const first = await start({ maps: [overMidnight!] });
  const code = await first.createGame({ from: 60 });
  const guest = await sitDown(first, code, {});

  expect(first.games.open()).toMatchObject([{ time: 24 * HOUR + 60 }]);
  expect([...guest.state.workings].map(({ status }) => status)).toEqual(['running', 'due']);
  expect(guest.state.trains.get('2A03')!.speed).toBeGreaterThan(0);

  first.beat(seconds(30));

  const railway = railwayOf(first, code);

  for (const maps of [[overMidnight!], [twoBoxes]]) {
    const next = await start({ maps });
    const { timetable } = await apiFor(next).chartOfGame(code);

    expect(timetable.workings.map(({ id }) => id)).toEqual(['2A03', '2A05']);
    expect(railwayOf(next, code)).toEqual(railway);
  }
});

test('a game may start in a lull, but not outside its timetable', async () => {
  const server = await premises().start({ maps: [overMidnight!] });
  const { state } = server.sitting(await server.createGame({ from: 23 * HOUR }));

  expect([state.trains.size, state.finished, state.workings.length]).toEqual([0, false, 2]);
  await expectRefusal(apiFor(server).createGame({ from: 12 * HOUR }), 400, 'cannot start at 12:00:00');
});
