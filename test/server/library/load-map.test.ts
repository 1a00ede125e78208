import { join } from 'node:path';
import { expect, test } from 'vitest';
import { listMaps, loadMap } from '../../../server/library/load-map.ts';
import { WAYSIDE, WAYSIDE_TRAINS } from '../plan/reading/wayside.ts';
import { scratchFolder } from './scratch-folder.ts';

const FILES = { 'wayside/map.yaml': WAYSIDE, 'wayside/timetable.csv': WAYSIDE_TRAINS };

test('a name, a folder and its map.yaml are the same map', () => {
  const folder = scratchFolder(FILES);
  const byName = loadMap('wayside', { mapsFolder: folder });

  expect(byName.map?.id).toBe('wayside');
  expect(byName.map?.timetable.workings).toHaveLength(2);
  expect(loadMap(join(folder, 'wayside/'))).toEqual(byName);
  expect(loadMap(join(folder, 'wayside/map.yaml'))).toEqual(byName);
});

test('any other YAML file has no trains, unless a timetable is named', () => {
  const folder = scratchFolder({
    'draft.yaml': WAYSIDE,
    'timetable.csv': Buffer.from(`\ufeff${WAYSIDE_TRAINS}`, 'utf16le'),
  });
  const draft = join(folder, 'draft.yaml');

  expect(loadMap(draft).map).toMatchObject({ id: 'draft', timetable: { start: 0, workings: [] } });
  expect(loadMap(draft, { timetable: join(folder, 'timetable.csv') }).map?.timetable.workings).toHaveLength(
    2,
  );
});

test('a journey that no route allows is an error at its row', () => {
  const folder = scratchFolder({
    'map.yaml': WAYSIDE,
    'timetable.csv': WAYSIDE_TRAINS.replace('hauled,West', 'hauled,East'),
  });
  const { map, errors } = loadMap(folder);

  expect(map).toBeUndefined();
  expect(errors).toMatchObject([{ file: join(folder, 'timetable.csv'), line: 6 }]);
});

test('errors come in the order of their lines', () => {
  const folder = scratchFolder({ 'map.yaml': WAYSIDE.replace('down@0', 'dwn@0').replace('type:', 'typ:') });

  expect(loadMap(folder).errors.map(({ line }) => line)).toEqual([13, 23]);
});

test('what is missing is an error that names it', () => {
  const folder = scratchFolder(FILES);
  const complaint = (...args: Parameters<typeof loadMap>) =>
    loadMap(...args)
      .errors.map(({ file, message }) => `${file} ${message}`)
      .join();

  expect(complaint('waysde', { mapsFolder: folder })).toContain('Did you mean "wayside"?');
  expect(complaint(folder)).toContain('map.yaml There is no such file');
  expect(complaint(join(folder, 'wayside'), { timetable: 'none.csv' })).toContain(
    'none.csv There is no such file',
  );
  expect(complaint(join(folder, 'wayside'), { timetable: folder })).toContain('not a file');
});

test('a broken map in a folder does not hide the others', () => {
  const folder = scratchFolder({ ...FILES, 'broken/map.yaml': 'name: [', 'notes/readme.txt': '' });

  expect(listMaps(folder).map(({ id, map, errors }) => [id, map !== undefined, errors.length])).toEqual([
    ['broken', false, 1],
    ['wayside', true, 0],
  ]);
});

test("a map's errors come with those of its timetable that do not depend on it", () => {
  const errorsWith = (timetable: string) =>
    loadMap(
      scratchFolder({ 'map.yaml': WAYSIDE.replace('20 mph', '20'), 'timetable.csv': timetable }),
    ).errors.map(({ message }) => message);
  const speed = expect.stringContaining('speed');

  expect(errorsWith(WAYSIDE_TRAINS)).toEqual([speed]);
  expect(errorsWith(WAYSIDE_TRAINS.replace('06:05', '6.5'))).toEqual([
    speed,
    expect.stringContaining('HH:MM'),
  ]);
  expect(errorsWith(WAYSIDE_TRAINS.replace('stock,', ''))).toEqual([
    speed,
    expect.stringContaining('no stock column'),
  ]);
});
