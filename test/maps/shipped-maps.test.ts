import { expect, test } from 'vitest';
import { Game } from '../../server/game/game.ts';
import { listMaps, loadMap } from '../../server/library/load-map.ts';
import { lastTime, timetableFrom } from '../../server/plan/cut-timetable.ts';

test.each(listMaps())('$id has trains, and no error or warning', ({ map, errors, warnings }) => {
  expect({ errors, warnings }).toEqual({ errors: [], warnings: [] });
  expect(map!.timetable.workings.length).toBeGreaterThan(10);
});

test('Kesterby has flashing yellows for its junction, and releases from red for its loops and bay', () => {
  const { routes } = loadMap('kesterby-junction').map!.tables;
  const released = (kind: string) =>
    routes.filter(({ release }) => release.kind === kind).map(({ id }) => id);

  expect(released('flashing')).toEqual(['21B']);
  expect(released('from-red')).toEqual(['11A', '12A', '12B']);
});

test('Kesterby has a diamond, two hours of trains, and a shuttle that turns round', () => {
  const { layout, timetable } = loadMap('kesterby-junction').map!;
  const { start, workings } = timetable;

  expect(layout.diamonds).toHaveLength(1);
  expect(workings.length).toBeGreaterThanOrEqual(30);
  expect(workings.at(-1)!.calls.at(-1)!.arrive! - start).toBeGreaterThanOrEqual(2 * 3600);
  expect(workings.some(({ forms }) => forms.length > 0)).toBe(true);
});

test('the Wend Valley takes in the other railways, and has enough for a club until after midnight', () => {
  const { map } = loadMap('wend-valley');
  const { layout, timetable, source } = map!;
  const boxes = (kind) => layout.boxes.filter((box) => box.kind === kind).length;

  expect(Object.keys(source.parts!)).toEqual(
    expect.arrayContaining(['orrendale-line', 'kesterby-junction', 'wendmouth-central']),
  );
  expect(Math.min(boxes('panel'), boxes('frame'))).toBeGreaterThanOrEqual(4);
  expect(layout.signals.length).toBeGreaterThanOrEqual(150);
  expect(timetable.workings.length).toBeGreaterThanOrEqual(200);
  expect(Math.max(...timetable.workings.map((it) => lastTime(timetable, it)))).toBeGreaterThan(24 * 3600);

  const peak = 8 * 3600;
  const game = new Game({ ...map!, timetable: timetableFrom(timetable, peak) }, 1);
  const moving = () => game.railway.state.trains.filter(({ speed }) => speed > 0).length;

  while (moving() < 40 && game.railway.time < peak + 900) game.step();
  expect(moving()).toBeGreaterThanOrEqual(40);
});
