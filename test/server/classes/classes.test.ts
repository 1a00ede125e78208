import { setImmediate } from 'node:timers/promises';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Game } from '../../../server/game/game.ts';
import { LONGEST_EXERCISE } from '../../../shared/classes.ts';
import { seconds } from '../../../shared/units.ts';
import { eventually } from '../rooms/table.ts';
import { apiFor, expectRefusal, premises, railwayOf } from '../store/premises.ts';
import { EAST, FIRST_TRAIN, signalIndex, trackIndex, WEST } from '../two-boxes/two-boxes.ts';
import { classesFor, openClass, SET_ROUTE, textOf } from './classroom.ts';
import { shippedMaps } from '../shipped-maps.ts';

const TEAM = { posts: [{ box: 'west' }, { train: '2A01' }] };

const yaml = (trigger: string) => `lineclear: 1
title: Faulty
briefing: Cope.
start: 10:00
limit: 5 min
posts: [{ box: west }]
triggers:
  - ${trigger}
`;

test.each([
  ['signal', '{ at: 10:01, fail: [{ fault: lamp-out, signal: S99 }] }', 'S99'],
  ['train', '{ when: { train: 9Z99, passes: 1 }, fail: [{ fault: mains }] }', '9Z99'],
  ['time', '{ at: 23:00, fail: [{ fault: mains }] }', '23:00'],
])(
  'an exercise that names an unknown %s is refused with its line, and makes no class',
  async (_, trigger, name) => {
    const server = await premises().start();
    const routes = classesFor(server);
    const text = yaml(trigger);
    const { briefing, errors } = await routes.check('two-boxes', text);

    expect(briefing).toBeUndefined();
    expect(errors).toEqual([{ line: 8, message: expect.stringContaining(name) }]);
    await expectRefusal(
      routes.create({ railway: 'two-boxes', text, arrangement: 'each' }),
      422,
      `Line 8: ${errors[0].message}`,
    );
    expect(await server.db.selectFrom('classes').selectAll().execute()).toEqual([]);
  },
);

test('other bad requests are refused with their cause', async () => {
  const room = await openClass(await premises().start());
  const routes = room.instructor();
  const create = (wanted: object) =>
    routes.create({ railway: 'two-boxes', arrangement: 'each', ...wanted } as any);

  await room.enrol('Ann');
  expect(
    (await routes.check('two-boxes', yaml('{ at: 10:01, fail: [{ fault: mains }] }'))).briefing?.title,
  ).toBe('Faulty');

  await expectRefusal(create({ text: '{ not yaml' }), 422, 'Line 1');
  await expectRefusal(create({ text: '' }), 422, 'Line 1');
  await expectRefusal(create({ text: 'é'.repeat(LONGEST_EXERCISE + 1) }), 400, 'longer than');
  await expectRefusal(create({ exercise: '../map' }), 404, 'no exercise called');
  await expectRefusal(create({ railway: 'nowhere', text: textOf() }), 404, 'nowhere');
  await expectRefusal(create({}), 400, 'one of');
  await expectRefusal(routes.card('XXXXXX'), 404, 'XXXXXX');
  await expectRefusal(room.enrol('ann'), 409, 'already called');
  await expectRefusal(room.enrol('Instructor'), 409, 'already called');
  await expectRefusal(room.enrol(' '), 400, 'empty');
  await expectRefusal(room.enrol('Bob', { post: EAST }), 404, 'not one of the posts');
  await expectRefusal(room.order({ kind: 'clock', speed: 99 }), 400, 'speed');
  await expectRefusal(room.order({ kind: 'stop', copy: 'XXXXX' }), 404, 'no copy');
  await expectRefusal(room.order({ kind: 'command', command: SET_ROUTE as any }), 400, 'must be fail');
  await expectRefusal(routes.debrief(room.code, 2), 404, 'no such trainee');
});

test('anyone can take a shipped exercise alone, and start and stop it for themselves', async () => {
  const server = await premises().start({ maps: shippedMaps() });
  const [{ map, id, title }] = await classesFor(server).exercises();
  const { code, token } = await classesFor(server).create({
    railway: map,
    exercise: id,
    arrangement: 'alone',
  });
  const enrolled = await classesFor(server).enrol(code, { name: 'Ann' });
  const routes = classesFor(server, enrolled.token);

  expect(token).toBeUndefined();
  expect((await apiFor(server).chartOfGame(enrolled.copy, enrolled.token)).timetable.workings).toHaveLength(
    server.sitting(enrolled.copy).state.workings.length,
  );
  await expectRefusal(routes.enrol(code, { name: 'Bob' }), 409, 'full');
  await expectRefusal(routes.board(code), 403, 'instructor');
  await expectRefusal(
    routes.order(code, { kind: 'command', command: { kind: 'mend', equipment: { kind: 'mains' } } }),
    403,
    'instructor',
  );

  await routes.order(code, { kind: 'start' });
  expect(server.sitting(enrolled.copy).state.phase).toBe('running');

  await routes.order(code, { kind: 'stop' });
  expect(await routes.debrief(code, 1)).toMatchObject({
    card: { briefing: { title } },
    result: { ending: 'stopped' },
  });
});

test("an instructor's own exercise is compiled and warmed up once, without holding up the server", async () => {
  const room = await openClass(await premises().start(), {
    start: '10:06',
    objectives: undefined,
    trains: ['2A01', '2B02'],
  });
  const steps = vi.spyOn(Game.prototype, 'step');
  const stepsSeen = new Set<number>();
  let enrolling = true;

  onTestFinished(() => steps.mockRestore());

  const enrolled = Promise.all(['Ann', 'Bob', 'Cat'].map((name) => room.enrol(name))).finally(
    () => (enrolling = false),
  );

  for (; enrolling; await setImmediate()) stepsSeen.add(steps.mock.calls.length);

  const sittings = (await enrolled).map(({ copy }) => room.server.sitting(copy));

  expect(new Set(sittings.map(({ map }) => map)).size).toBe(1);
  expect(steps.mock.calls.length).toBe(seconds(6 * 60));
  expect(stepsSeen.size).toBeGreaterThan(10);
});

test('teams fill in order or by choice, and no post is given twice', async () => {
  const room = await openClass(await premises().start(), TEAM, { arrangement: 'teams' });
  const together = await Promise.all(['Ann', 'Bob', 'Cat'].map((name) => room.enrol(name)));
  const places = together.map(({ team, post }) => `${team} ${post.id}`);

  expect(places.sort()).toEqual(['1 2A01', '1 west', '2 west']);
  expect(new Set(together.map(({ copy }) => copy)).size).toBe(2);
  expect(await room.enrol('Dan', { post: WEST })).toMatchObject({ team: 3 });
  expect(await room.enrol('Eve', { team: 3 })).toMatchObject({ team: 3, post: FIRST_TRAIN });
  await expectRefusal(room.enrol('Fay', { team: 1 }), 409, 'no such post free');
  await expectRefusal(room.enrol('Fay', { team: 9 }), 404, 'next new team is 4');
});

test('a team shares one railway, each at their own post, and a robot covers until the second comes', async () => {
  const room = await openClass(await premises().start(), TEAM, { arrangement: 'teams' });
  const ann = await room.seat('Ann');

  await room.order({ kind: 'start' });
  await room.server.runUntil(() => ann.sitting().state.trains.has('2A01'));
  await room.server.play(seconds(5));

  const bob = await room.seat('Bob');

  expect(bob.copy).toBe(ann.copy);
  expect((await bob.ask('command', SET_ROUTE)).refusal?.kind).toBe('not-your-post');
  expect(await ann.command(SET_ROUTE)).toBeUndefined();
  expect(await bob.command({ kind: 'horn', train: '2A01', on: true })).toBeUndefined();
  expect(bob.state.signals[signalIndex('1')].route).not.toBe(-1);

  await room.order({ kind: 'stop' });

  const { posts } = (await bob.routes().debrief(room.code, bob.id)).result;

  expect(posts.map(({ post }) => post.id)).toEqual(['west', '2A01']);
  expect(posts[0].attended).toBeCloseTo(1, 1);
  expect(posts[1].attended).toBeLessThan(0.5);
});

test('the board flags what a trainee has left undone, and an unsafe act as it happens', async () => {
  const room = await openClass(await premises().start(), {
    triggers: [{ at: '10:00:05', fail: [{ fault: 'mains' }] }],
  });
  const ann = await room.seat('Ann');
  const flags = async () => (await room.standing()).flags.map(({ kind }) => kind);

  await room.order({ kind: 'start' });
  expect(await flags()).toEqual([]);

  await room.server.play(seconds(6));
  expect(await flags()).toEqual(['alarm']);

  await ann.command({ kind: 'acknowledge-alarms', box: 'west' });
  expect(await flags()).toEqual([]);

  await ann.command({ kind: 'key-points', points: '101', key: 'R' });
  await room.server.runUntil(() => ann.sitting().state.workings[0].calling);
  expect(await flags()).toContain('call');

  expect(await ann.command({ kind: 'authorise', train: '2A01' })).toBeUndefined();
  expect((await flags())[0]).toBe('unsafe');
});

test("an instructor's token brings back all their classes, and nobody else's", async () => {
  const room = await openClass(await premises().start());
  const other = await openClass(room.server);
  const second = await room
    .instructor()
    .create({ railway: 'two-boxes', text: textOf(), arrangement: 'teams' });
  const ann = await room.enrol('Ann');

  expect(second.token).toBe(room.token);
  expect((await room.instructor().list()).map(({ code }) => code).sort()).toEqual(
    [room.code, second.code].sort(),
  );
  expect(await classesFor(room.server, ann.token).list()).toMatchObject([
    { code: room.code, instructs: false, you: { name: 'Ann' } },
  ]);
  expect(await classesFor(room.server).list()).toEqual([]);
  await expectRefusal(other.instructor().board(room.code), 403, 'instructor');
});

test('a restart keeps the class, each copy where it stood, the script still to come, and the results', async () => {
  const { start } = premises();
  const room = await openClass(await start(), {
    triggers: [{ at: '10:00:30', fail: [{ fault: 'stuck-occupied', track: 'BA' }] }],
  });
  const [ann, bob] = [await room.seat('Ann'), await room.seat('Bob')];

  await room.order({ kind: 'start' });
  await ann.command(SET_ROUTE);
  await room.server.play(seconds(10));
  await room.order({ kind: 'stop', copy: bob.copy });
  await room.instructor().writeNotes(room.code, bob.id, 'Slow to begin.');

  const debrief = await bob.routes().debrief(room.code, bob.id);
  const railway = railwayOf(room.server, ann.copy);
  const { tick } = await room.standing();

  room.server = await start();

  expect((await room.board()).copies).toMatchObject([
    { code: ann.copy, phase: 'running', tick, paused: true, trainees: [{ name: 'Ann', connected: false }] },
    { code: bob.copy, phase: 'ended', verdict: { score: debrief.result.score } },
  ]);
  expect(await bob.routes().debrief(room.code, bob.id)).toEqual(debrief);

  const [annAgain, bobAgain] = [await room.seatAgain(ann), await room.seatAgain(bob)];

  expect(railwayOf(room.server, ann.copy)).toEqual(railway);
  await room.finish(ann.copy);
  await eventually(() => bobAgain.state.marked).toBe(true);

  expect(bobAgain.state).toMatchObject({ phase: 'ended', tick });
  expect(annAgain.sitting().state.tracks[trackIndex('BA')].occupied).toBe(true);
  expect((await room.standing()).verdict?.passed).toBe(true);
});

test('deleting a class closes its copies, and takes their recordings', async () => {
  const room = await openClass(await premises().start());
  const ann = await room.seat('Ann');

  await room.instructor().delete(room.code);
  await ann.closed;

  await expectRefusal(room.board(), 404, 'deleted');
  await expectRefusal(apiFor(room.server, room.token).recording(ann.welcome.recording), 404, 'no such');
  await expectRefusal(apiFor(room.server).seat(ann.copy, { token: ann.token }), 404, 'deleted');
});

test('results outlast a recording that is deleted for its age', async () => {
  const { start } = premises();
  const room = await openClass(await start());
  const ann = await room.seat('Ann');

  await room.order({ kind: 'stop' });

  const { result } = await room.instructor().debrief(room.code, ann.id);

  room.server = await start();
  await room.server.db.updateTable('recordings').set({ saved_at: 0 }).execute();
  await room.server.games.makeRoom();

  await expectRefusal(apiFor(room.server, room.token).recording(ann.welcome.recording), 404, 'no such');
  expect((await room.instructor().debrief(room.code, ann.id)).result).toEqual(result);
  expect(await room.order({ kind: 'rewind', tick: 0 })).toMatchObject([
    { text: expect.stringContaining('deleted') },
  ]);
});
