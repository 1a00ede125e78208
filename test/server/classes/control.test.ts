import { expect, test } from 'vitest';
import { CLOSED_AS_REWOUND } from '../../../shared/protocol.ts';
import { openRecording } from '../../../shared/recording/recording.ts';
import { seconds } from '../../../shared/units.ts';
import { eventually } from '../rooms/table.ts';
import { apiFor, expectRefusal, premises, railwayOf } from '../store/premises.ts';
import { trackIndex } from '../two-boxes/two-boxes.ts';
import { openClass, SET_ROUTE, type Classroom, type Pupil } from './classroom.ts';

const FAIL_AD = { kind: 'fail', fault: { kind: 'stuck-occupied', track: 'AD' } } as const;

const newClass = async (...args: Parameters<typeof openClass> extends [any, ...infer Rest] ? Rest : never) =>
  openClass(await premises().start(), ...args);

/** How many ticks each trainee is shown to pass in so many beats. */
async function ticksIn({ server }: Classroom, beats: number, ...pupils: Pupil[]) {
  const ticks = () => Promise.all(pupils.map((pupil) => pupil.catchUp().then(() => pupil.state.tick)));

  await server.store.scribe.finish();

  const before = await ticks();

  await server.play(beats);
  await server.store.scribe.finish();

  return (await ticks()).map((tick, index) => tick - before[index]);
}

test('trainees wait at their posts with the briefing, until a countdown that they all see runs out', async () => {
  const room = await newClass();
  const [ann, bob] = [await room.seat('Ann'), await room.seat('Bob')];

  expect(ann.welcome.tuition).toMatchObject({ class: room.code, briefing: { title: 'Through West' } });
  expect(await ticksIn(room, 20, ann, bob)).toEqual([0, 0]);
  expect([ann.state.phase, ann.me().postId, ann.me().host]).toEqual(['briefing', 'west', false]);
  expect((await ann.ask('command', SET_ROUTE)).refusal?.kind).toBe('paused');

  await room.order({ kind: 'start', countdown: 3 });
  expect(await ticksIn(room, 15, ann, bob)).toEqual([0, 0]);
  expect([ann.state.startsIn, bob.state.startsIn, (await room.standing()).startsIn]).toEqual([2, 2, 2]);
  expect(ann.state.phase).toBe('briefing');

  await room.server.play(15);
  expect(await ticksIn(room, 10, ann, bob)).toEqual([10, 10]);
  expect([bob.state.phase, bob.state.startsIn]).toEqual(['running', 0]);
  expect(bob.state.endTick - (await room.standing()).startTick).toBe(seconds(6 * 60));
  expect(railwayOf(room.server, ann.copy)).toEqual(railwayOf(room.server, bob.copy));
});

test('the instructor pauses and speeds up the whole class, or one copy', async () => {
  const room = await newClass();
  const [ann, bob] = [await room.seat('Ann'), await room.seat('Bob')];

  await room.order({ kind: 'start' });
  await room.order({ kind: 'clock', speed: 4 });
  expect(await ticksIn(room, 5, ann, bob)).toEqual([20, 20]);

  await room.order({ kind: 'clock', paused: true, copy: bob.copy });
  expect(await ticksIn(room, 5, ann, bob)).toEqual([20, 0]);

  await room.order({ kind: 'clock', paused: true });
  expect(await ticksIn(room, 5, ann, bob)).toEqual([0, 0]);

  await room.order({ kind: 'clock', paused: false, speed: 1 });
  expect(await ticksIn(room, 5, ann, bob)).toEqual([5, 5]);
});

test("a trainee keeps the clock only with that aid, and never against the instructor's word", async () => {
  const room = await newClass({ aids: ['pause'] });
  const strict = await openClass(room.server, { aids: [] });
  const [ann, bob] = [await room.seat('Ann'), await strict.seat('Bob')];
  const refusalOf = async (pupil: Pupil, type: string, message: object) =>
    (await pupil.ask(type, message)).refusal?.text;

  expect(await refusalOf(ann, 'clock', { paused: false })).toContain('not started');

  for (const each of [room, strict]) await each.order({ kind: 'start' });
  expect(await refusalOf(ann, 'clock', { paused: true })).toBeUndefined();
  expect(await refusalOf(bob, 'clock', { paused: true })).toContain('does not allow');
  expect(await refusalOf(bob, 'why', { kind: 'signal', id: '1' })).toContain('does not allow');
  expect(await ticksIn(room, 5, ann, bob)).toEqual([0, 5]);

  await room.order({ kind: 'clock', paused: true });
  expect(await refusalOf(ann, 'clock', { paused: false })).toContain('instructor has paused');
});

test('a trainee cannot leave the work to a robot, change the railway, or give orders', async () => {
  const room = await newClass();
  const ann = await room.seat('Ann');

  await room.order({ kind: 'start' });

  for (const [type, message] of Object.entries({
    post: { post: null },
    name: { name: 'Instructor' },
    privacy: { private: false },
    save: {},
  }))
    expect((await ann.ask(type, message)).refusal?.kind, type).toBe('not-in-exercise');
  expect((await ann.ask('command', FAIL_AD)).refusal?.kind).toBe('not-host');

  await expectRefusal(ann.routes().order(room.code, { kind: 'stop' }), 403, 'instructor');
  await expectRefusal(ann.routes().board(room.code), 403, 'instructor');
  await expectRefusal(ann.routes().delete(room.code), 403, 'instructor');
});

test('the clock stands while a trainee is away, and the board says so', async () => {
  const room = await newClass();
  const ann = await room.seat('Ann');

  await room.order({ kind: 'start' });
  await room.lookIn(ann.copy);
  await ann.drop();

  const { tick } = await room.standing();

  await room.server.play(30);
  expect(await room.standing()).toMatchObject({
    tick,
    flags: [{ kind: 'away', text: 'Ann is not connected.' }],
  });
  expect(await ticksIn(room, 5, await room.seatAgain(ann))).toEqual([5]);
});

test("a latecomer is counted in at the class's speed, and has the whole time", async () => {
  const room = await newClass();
  const ann = await room.seat('Ann');

  await room.order({ kind: 'clock', speed: 2 });
  await room.order({ kind: 'start' });
  await room.server.play(50);

  const enrolled = await room.enrol('Bob');

  await room.server.play(20);

  const bob = await room.seatAgain(enrolled);

  await bob.catchUp();
  expect(bob.state).toMatchObject({
    phase: 'briefing',
    startsIn: 10,
    tick: (await room.standing()).startTick,
  });

  await room.server.play(seconds(10));
  expect(await ticksIn(room, 5, ann, bob)).toEqual([10, 10]);
});

test('over a shoulder, the instructor sees the ground and the truth, and speaks as a driver', async () => {
  const room = await newClass();
  const ann = await room.seat('Ann');

  await room.order({ kind: 'start' });
  await room.server.runUntil(() => ann.sitting().state.trains.has('2A01'));

  const instructor = await room.lookIn(ann.copy);
  const give = (command: object) => room.server.judge(ann.copy, () => instructor.ask('command', command));

  expect(await give(FAIL_AD)).toEqual({});
  expect(await give({ kind: 'call', from: { kind: 'train', id: '2A01' }, text: 'Cows on the line' })).toEqual(
    {},
  );
  await room.order({ kind: 'announce', text: 'Five minutes left' });
  await Promise.all([instructor.catchUp(), ann.catchUp()]);

  expect(instructor.me()).toMatchObject({ name: 'Instructor', host: true });
  expect([...instructor.state.trains.keys()]).toEqual(['2A01']);
  expect(instructor.heard('truth').at(-1).troubles).toMatchObject([
    { equipment: { kind: 'track', id: 'AD' } },
  ]);
  expect(ann.state.tracks[trackIndex('AD')].occupied).toBe(true);
  expect(ann.heard('log').slice(-2)).toMatchObject([
    { kind: 'telephone', text: expect.stringMatching(/^2A01 to West: .*Cows on the line/) },
    { kind: 'chat', from: 'Instructor', text: 'Five minutes left' },
  ]);
  expect((await instructor.ask('command', SET_ROUTE)).refusal?.kind).toBe('not-your-post');
});

test('a fault that is given while the clock stands is checked at once, and waits for it to start', async () => {
  const room = await newClass();
  const [ann, bob] = [await room.seat('Ann'), await room.seat('Bob')];
  const occupied = () => [ann, bob].map((pupil) => pupil.sitting().state.tracks[trackIndex('AD')].occupied);

  expect(await room.order({ kind: 'command', command: FAIL_AD })).toEqual([]);
  expect(
    await room.order({
      kind: 'command',
      copy: bob.copy,
      command: { ...FAIL_AD, fault: { ...FAIL_AD.fault, track: 'ZZ' } },
    }),
  ).toEqual([{ copy: bob.copy, team: 2, text: expect.stringContaining('ZZ') }]);
  expect(occupied()).toEqual([false, false]);

  await room.order({ kind: 'start' });
  room.server.beat(5);
  expect(occupied()).toEqual([true, true]);
});

test('a rewind puts the railway back as it was, forgets the result, and lets the trainee try again', async () => {
  const room = await newClass({ limit: '3 min' });
  const first = await room.seat('Ann');
  const { copy } = first;

  await room.order({ kind: 'start' });
  await room.server.play(seconds(10));

  const { tick } = await room.standing();
  const asItWas = railwayOf(room.server, copy);

  expect(await room.order({ kind: 'rewind', tick: tick + 1 })).toMatchObject([
    { text: expect.stringContaining('not gone past') },
  ]);

  await room.order({ kind: 'clock', speed: 16 });
  await room.finish(copy);
  expect(await room.standing()).toMatchObject({ ending: 'time', verdict: { passed: false } });

  expect(await room.order({ kind: 'rewind', tick, copy })).toEqual([]);
  expect(await first.closed).toBe(CLOSED_AS_REWOUND);
  expect(railwayOf(room.server, copy)).toEqual(asItWas);
  await expectRefusal(first.routes().debrief(room.code, first.id), 409, 'not finished');
  await expectRefusal(
    apiFor(room.server, first.token).recordingFile(first.welcome.recording),
    403,
    'exercise',
  );

  const again = await room.seatAgain(first);

  expect(await ticksIn(room, 5, again)).toEqual([0]);
  expect(again.state).toMatchObject({ tick, phase: 'running', marked: false });

  await room.order({ kind: 'start' });
  expect(await again.command(SET_ROUTE)).toBeUndefined();
  await room.finish(copy);

  const { result, rewinds, recording } = await again.routes().debrief(room.code, again.id);
  const file = await apiFor(room.server, again.token).recordingFile(recording);

  expect([result.passed, result.ending, rewinds]).toEqual([true, 'objectives', 1]);
  expect((await openRecording(file)).lastTick).toBe(result.endTick);
});

test('a rewind to the start goes back to the briefing, and the script plays out the same', async () => {
  const room = await newClass({
    triggers: [{ between: '10:00:02..10:00:15', fail: [{ fault: 'stuck-occupied', track: 'AD' }] }],
  });
  const enrolled = await room.enrol('Ann');

  async function tickOfFailure() {
    const { state } = (await room.seatAgain(enrolled)).sitting();

    expect(state.phase).toBe('briefing');
    await room.order({ kind: 'start' });
    await room.server.runUntil(() => state.tracks[trackIndex('AD')].occupied, seconds(20));

    return state.tick;
  }

  const first = await tickOfFailure();

  await room.order({ kind: 'rewind', tick: 0 });
  expect(await tickOfFailure()).toBe(first);
});

test('stopping ends and marks it, and nothing more can be done', async () => {
  const room = await newClass();
  const ann = await room.seat('Ann');

  await room.order({ kind: 'start' });
  await room.server.play(10);
  await room.order({ kind: 'stop' });
  await eventually(() => ann.state.marked).toBe(true);

  expect(await room.standing()).toMatchObject({
    phase: 'ended',
    ending: 'stopped',
    verdict: { passed: false },
  });
  expect(await ticksIn(room, 5, ann)).toEqual([0]);
  expect((await ann.ask('command', SET_ROUTE)).refusal?.text).toBe('The exercise has ended.');
});

test('a game that takes over from an exercise is an ordinary one, with no time limit', async () => {
  const room = await newClass({ limit: '1 min' });
  const ann = await room.seat('Ann');

  await room.order({ kind: 'start' });
  await room.finish(ann.copy);

  const { endTick } = await room.standing();
  const { code } = await apiFor(room.server, ann.token).takeOver(ann.welcome.recording, endTick - 5);
  const player = await room.seatAgain({ ...ann, copy: code });

  await player.ask('clock', { paused: false });
  expect(await ticksIn(room, 15, player)).toEqual([15]);
  expect(player.state.phase).toBe('');
});
