import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import Ajv from 'ajv';
import { strToU8, zipSync } from 'fflate';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { parse } from 'yaml';
import { loadMap, withExercises } from '../../../server/library/load-map.ts';
import { Apart } from '../../../server/workshop/apart.ts';
import { cifFile, schedule, tiploc } from '../importers/cif-file.ts';
import { terminus } from '../importers/ts2-file.ts';
import { scratchFolder } from '../library/scratch-folder.ts';
import { startTestServer, type TestServer } from '../test-server.ts';

const templateFile = (name: string) => readFileSync(`client/workshop/templates/station/${name}`, 'utf8');
const MAP = templateFile('map.yaml');
const TRAINS = templateFile('timetable.csv');
const files = { 'map.yaml': MAP, 'timetable.csv': TRAINS };
const PICTURE = Buffer.from('89504e470d0a1a0a0000000d49484452000000010000000108060000', 'hex');

let server: TestServer;

beforeAll(async () => {
  server = await startTestServer({ maps: [loadMap('kesterby-junction').map] });
});
afterAll(() => server.close());

/** The answer, or the last line of a long job's. */
async function heard(request: Promise<Response>) {
  const response = await request;
  const lines = (await response.text()).trim().split('\n');

  return { status: response.status, lines: lines.length, ...JSON.parse(lines.at(-1)) };
}

const get = async (route: string): Promise<any> => (await fetch(`${server.url}/api/${route}`)).json();
const send = (route: string, files: object) => heard(server.post(`/api/workshop/${route}`, { files }));
const upload = (route: string, body, type = 'application/octet-stream') =>
  heard(
    fetch(`${server.url}/api/workshop/${route}`, { method: 'POST', headers: { 'content-type': type }, body }),
  );
const zipOf = (texts: Record<string, string>) =>
  zipSync(Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)])));
const refusal = (status: number, words: string) => ({ status, error: expect.stringContaining(words) });

describe('a check', () => {
  test('draws a sound railway and derives its routes', async () => {
    const { errors, playable, drawing } = await send('check', files);

    expect([errors, playable]).toEqual([[], true]);
    expect(drawing.routes).toContainEqual(
      expect.objectContaining({ exit: '15', points: ['101R'], tracks: ['DD', 'DE', 'LA'] }),
    );
  });

  test('still draws the map when only its timetable is wrong', async () => {
    const answer = await send('check', {
      ...files,
      'timetable.csv': TRAINS.replace('Middleton', 'Midleton'),
    });

    expect(answer.errors).toEqual([
      { file: 'timetable.csv', line: 3, message: expect.stringContaining('Did you mean "Middleton"') },
    ]);
    expect([answer.playable, answer.drawing.routes.length]).toEqual([false, 8]);
  });

  test("takes no part from the server's disk", async () => {
    const folder = scratchFolder(files);
    const { errors } = await send('check', {
      'map.yaml': `lineclear: 1\nname: X\nparts: { a: { map: ${JSON.stringify(folder)} } }`,
    });

    expect(errors[0].message).toContain('neither a file of this folder nor a shipped map');
  });
});

test.each(['kesterby-junction', 'wend-valley'])(
  'a copy of %s is the same railway once downloaded',
  async (id) => {
    const copy = loadMap(scratchFolder(await get(`workshop/maps/${id}`)));
    const contents = ({ map }) => [
      map.tables.routes.length,
      map.timetable.workings.length,
      ...[map.exercises, map.lessons].map((all) => all.map(({ exercise }) => exercise.id)),
    ];

    expect(withExercises(copy).errors).toEqual([]);
    expect(contents(copy as any)).toEqual(contents(loadMap(id) as any));
  },
);

test('lessons are handed out as lessons', async () => {
  const paths = Object.keys(await get('workshop/maps/kesterby-junction'));

  expect(paths.filter((path) => path.startsWith('lessons/')).sort()).toEqual(
    readdirSync('maps/kesterby-junction/lessons').map((name) => `lessons/${name}`),
  );
});

test('the schemas accept every shipped file, and refuse a misspelt key', async () => {
  const shipped = readdirSync('maps', { recursive: true, encoding: 'utf8' }).filter((it) =>
    it.endsWith('.yaml'),
  );

  for (const kind of ['map', 'exercise', 'lesson']) {
    const accepts = new Ajv({ strict: false }).compile(await get(`schemas/${kind}.json`));
    const own = shipped.filter((path) => (/(exercise|lesson)s[/\\]/.exec(path)?.[1] ?? 'map') === kind);
    const documents = own.map((path) => parse(readFileSync(join('maps', path), 'utf8')));

    expect(own.filter((_, index) => !accepts(documents[index]))).toEqual([]);
    expect(accepts({ ...documents[0], singals: {} })).toBe(false);
  }
});

test('files that are brought in find their places in a folder', async () => {
  const zip = zipOf({
    'mine/map.yaml': MAP,
    'mine/Trains.CSV': TRAINS,
    'mine/plan.png': '',
    'mine/.git/x': '',
  });
  const opened = await upload('files?name=mine.zip', zip);

  expect(opened.files).toEqual(files);
  expect(opened.skipped.map(({ what }) => what)).toEqual(['mine/plan.png']);
  expect((await upload('files?name=t.csv', Buffer.from(`\ufeff${TRAINS}`, 'utf16le'))).files).toEqual({
    'timetable.csv': TRAINS,
  });
});

test('verify tells of its progress, and then of its findings', async () => {
  const { lines, result } = await send('verify', files);

  expect(lines).toBeGreaterThan(1);
  expect(result).toMatchObject({ hours: 5, violations: [] });
  expect(result.moves).toBeGreaterThan(0);
});

test('the game of an uploaded map runs slow once it has had its share of the thread', async () => {
  const uploaded = server.sitting((await send('games', files)).code);
  const served = server.sitting(await server.createGame());
  const ticksOf = ({ running }) => {
    const before = running.tick;

    running.speed = 10;
    running.advance(100);

    return running.tick - before;
  };
  let now = 0;

  // Every tick seems to take 60 ms or more.
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => (now += 60));
  const ticks = [uploaded, served].map(ticksOf);

  clock.mockRestore();
  expect(uploaded.map.layout.name).toBe('My Station');
  expect(ticks).toEqual([1, 10]);
});

describe('an import', () => {
  const CIF = cifFile(
    tiploc('MID', 'MIDDLETON'),
    schedule('A00001', '2A01', ['WEST 0900', 'MID 0903-0904 2', 'EAST 0908']),
  );
  const importCif = (file: Uint8Array, date = '2025-06-11') =>
    upload(`import/cif?date=${date}`, new Blob([JSON.stringify({ files }), '\n', file as any]));

  test('of TS2 gives a folder that can be played', async () => {
    const { result } = await upload('import/ts2', terminus().bytes);

    expect((await send('games', result.files)).status).toBe(201);
  });

  test('of CIF gives a timetable, and leaves nothing on the disk however it ends', async () => {
    const spool = mkdtempSync(join(tmpdir(), 'lineclear-'));
    const packed = gzipSync(CIF);

    for (const name of ['TMPDIR', 'TEMP']) vi.stubEnv(name, spool);
    onTestFinished(() => {
      vi.unstubAllEnvs();
      rmSync(spool, { recursive: true });
    });

    expect((await importCif(packed)).result.files['timetable.csv']).toMatch(/2A01,.*Middleton,2,09:03/);
    expect((await importCif(packed.subarray(0, -20))).error).toContain('cannot be unpacked');
    expect((await importCif(packed, '2030-01-01')).error).toContain('No train crosses this map');
    expect((await importCif(PICTURE)).error).toContain('CIF');
    expect(await importCif(packed, '2025-02-30')).toMatchObject(refusal(400, 'a date that exists'));
    await expect
      .poll(() => readdirSync(spool).filter((it) => it.startsWith('lineclear')), { timeout: 60_000 })
      .toEqual([]);
  });
});

describe('it refuses, naming the cause,', () => {
  const manyFiles = Object.fromEntries(Array.from({ length: 201 }, (_, index) => [`${index}.yaml`, '']));

  test.each<[string, () => Promise<object>, number, string]>([
    ['a folder with no map', () => send('check', { 'a.yaml': MAP }), 422, 'no map.yaml'],
    ['too many files', () => send('check', manyFiles), 422, '200 files'],
    ['what is not JSON', () => upload('check', '{', 'application/json'), 422, 'not valid JSON'],
    ["a form's type", () => upload('check', '{}', 'text/plain'), 415, 'application/json'],
    ['too large a file', () => upload('files?name=map.yaml', Buffer.alloc(25 * 2 ** 20)), 413, '24 MB'],
    [
      'a zip that swells',
      () => upload('files?name=a.zip', zipOf({ 'map.yaml': ' '.repeat(26e6) })),
      422,
      '24 MB',
    ],
    ['a picture', () => upload('files?name=plan.png', PICTURE), 422, 'is a YAML file'],
    ['a picture called a map', () => upload('files?name=map.yaml', PICTURE), 422, 'cannot be opened'],
    ['a picture called a workbook', () => upload('files?name=t.xlsx', PICTURE), 422, 'cannot be opened'],
    ['a picture called a zip', () => upload('files?name=a.zip', PICTURE), 422, 'cannot be unpacked'],
    ['a map as TS2', () => upload('import/ts2', MAP), 422, 'nor a .ts2 zip'],
    [
      'to play a broken map',
      () => send('games', { 'map.yaml': MAP.replace('down@950', 'dwn@950') }),
      422,
      'map.yaml, line',
    ],
  ])('%s', async (_, request, status, words) => {
    expect(await request()).toMatchObject(refusal(status, words));
  });
});

test('a job is stopped at its time limit, and only so many may wait', async () => {
  const apart = new Apart({ seconds: 0.001, megabytes: 320, mostWaiting: 1 });
  const verifying = apart.run('verify', strToU8(JSON.stringify({ files })));

  await expect(apart.run('shipped', 'kesterby-junction')).rejects.toThrow('busy');
  await expect(verifying).rejects.toThrow('more than the 0.001 s');
});

test('a job that runs out of memory is refused, and the next is done', async () => {
  const apart = new Apart({ seconds: 300, megabytes: 64, mostWaiting: 2 });
  const check = (map: string) => apart.run('check', strToU8(JSON.stringify({ files: { 'map.yaml': map } })));

  onTestFinished(() => apart.stop());
  await expect(check(']'.repeat(390_000))).rejects.toThrow('more than the 64 MB');
  expect(JSON.parse(await check(MAP)).playable).toBe(true);
});
