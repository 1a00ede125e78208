import { afterAll, beforeAll, expect, test } from 'vitest';
import { apiFor } from '../store/premises.ts';
import { startTestServer, type TestServer } from '../test-server.ts';
import { classesFor } from './classroom.ts';

let server: TestServer;

beforeAll(async () => {
  server = await startTestServer();
});
afterAll(() => server.close());

test('lessons are offered with their railways, and can be neither listed nor set as exercises', async () => {
  const { id: railway, lessons } = (await apiFor(server).railways()).find((card) => card.lessons.length > 0)!;
  const exercises = (await classesFor(server).exercises()).map(({ id }) => id);
  const choice = { railway, exercise: lessons[0].id };

  expect(lessons.filter(({ id }) => exercises.includes(id))).toEqual([]);
  await expect(classesFor(server).create({ ...choice, arrangement: 'each' })).rejects.toThrow(
    'A lesson is taken alone',
  );

  const { code } = await classesFor(server).create({ ...choice, arrangement: 'alone' });
  const { token } = await classesFor(server).enrol(code, { name: 'Ada' });

  expect((await classesFor(server, token).card(code)).you?.name).toBe('Ada');
  expect(await classesFor(server, token).list()).toEqual([]);
});
